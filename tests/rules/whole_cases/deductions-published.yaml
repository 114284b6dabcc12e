- id: deduction-404o-03
  source: "EA-2A 2009 Q38"
  case:
    valuation:
      date: 1/1/2010
      at_risk_status: false
      funding_target: 1_100_000
      target_normal_cost: 90_000
      deduction: {future_increase: 0}
      at_risk_funding_target: 1_300_000
      at_risk_normal_cost: 100_000
      assets: 900_000
  expect: {deduction_404o: 840000.0, deduction_404o.limit_at_risk_basis: 500000.0}

- id: deduction-404o-04
  source: "EA-2A 2009 Q45"
  case:
    valuation:
      date: 1/1/2010
      at_risk_status: false
      funding_target: 400_000
      target_normal_cost: 50_000
      deduction: {future_increase: 65_000}
      at_risk_funding_target: 600_000
      at_risk_normal_cost: 60_000
      assets: 350_000
  expect: {deduction_404o: 365000.0, deduction_404o.limit_at_risk_basis: 310000.0}

- id: deduction-limit-404-db51
  source: "ASPPA DB guide 2017, chapter 14"
  case:
    valuation:
      date: 1/1/2016
      funding_target: 100_000
      value_of_accruals: 5000
      expenses: 1000
      assets: 85_000
      carryover_balance: 2000
      prefunding_balance: 1000
      projected_funding_target: 125_000
  expect: {deduction_404o: 96_000, deduction_404o.cushion: 75_000}
