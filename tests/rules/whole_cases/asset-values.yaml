- id: asset-value-01
  source: "EA-2A 2009 Q29"
  case:
    valuation: {date: 1/1/2010, market_value: 9_000_000}
    years:
      2009:
        effective_interest_rate: 0.056
        contributions: [{date: 4/1/2010, amount: 100_000}, {date: 9/1/2010, amount: 200_000}]
  expect: {highest_asset_value: 10220663.54, market_assets: 9291512.31}

- id: asset-value-db51
  source: "ASPPA DB guide 2017, example 12-1"
  case: {valuation: {date: 1/1/2017, market_value: 10_000, receivables: [{amount: 2000}]}}
  expect: {accrual_basis_assets: 12_000}

- id: rate-of-return-db51
  source: "ASPPA DB guide 2017, chapter 12"
  case:
    valuation:
      date: 1/1/2016
      market_value: 10_000
      market_value_at_end: 11_300
      cash_flows:
        - {kind: contribution, date: 4/1/2016, amount: 1000}
        - {kind: benefit_payment, date: 4/1/2016, amount: 400}
        - {kind: expense, date: 4/1/2016, amount: 100}
  expect: {rate_of_return: 0.0771}

- id: rate-of-return-db53
  source: "ASPPA DB guide 2017, chapter 12, problem 2"
  case:
    valuation:
      date: 1/1/2016
      market_value: 500
      market_value_at_end: 590
      investment_income: 75
      cash_flows:
        - {kind: benefit_payment, date: 4/1/2016, amount: 20}
        - {kind: expense, date: 10/1/2016, amount: 5}
        - {kind: contribution, date: 7/1/2016}
  expect: {rate_of_return: 0.1489, rate_of_return.missing_amount: 40}

- id: asset-reconciliation-db51
  source: "ASPPA DB guide 2017, chapter 12, sample 2"
  case:
    valuation:
      date: 1/1/2016
      market_value: 20_000
      market_value_at_end: 25_000
      cash_flows: [{kind: contribution, amount: 1000}, {kind: benefit_payment, amount: 1500}]
  expect: {asset_reconciliation: 5500}
