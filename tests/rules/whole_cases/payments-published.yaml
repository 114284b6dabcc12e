- id: quarterly-contribution-01
  source: "EA-2A 2009 Q19"
  case:
    valuation: {date: 1/1/2010}
    years:
      2009:
        assets: 25_500_000
        funding_target: 25_000_000
        prefunding_balance: 900_000
        carryover_balance: 1_250_000
  expect: {2009.funding_shortfall: 1650000.0, installments_required: true}

- id: funding-balance-rollforward-reg01
  source: "26 CFR 1.430(f)-1(g) Ex. 1"
  case:
    valuation:
      date: 1/1/2010
      carryover_balance: 25_000
      prefunding_balance: 0
      minimum_contribution: 100_000
      effective_interest_rate: 0.06
      rate_of_return: 0.02
      installments_required: false
      balance_used: 0
      contributions: [{date: 12/1/2010, amount: 150_000}]
  expect: {largest_prefunding_addition: 44730.13, 2011.carryover_balance: 25500.0}

- id: funding-balance-rollforward-reg03
  source: "26 CFR 1.430(f)-1(g) Ex. 5"
  case:
    plan: {year_start_month: 1}
    valuation:
      date: 7/1/2010
      prefunding_balance: 0
      minimum_contribution: 200_000
      effective_interest_rate: 0.0625
      rate_of_return: 0.1
      balance_used: 10_000
      contributions: [{date: 7/1/2010, amount: 190_000}]
      opening_carryover_balance: 50_000
  expect: {2011.opening_carryover_balance: 44328.43, carryover_balance: 51538.82}

- id: funding-balance-rollforward-reg04
  source: "26 CFR 1.430(f)-1(g) Ex. 11"
  case:
    valuation:
      date: 12/31/2010
      carryover_balance: 0
      minimum_contribution: 45_000
      effective_interest_rate: 0.055
      rate_of_return: 0.1
      installments_required: false
      balances_elected: as_needed
      contributions: [{date: 7/1/2011, amount: 20_000}]
      balance_reduction: 15_000
      opening_prefunding_balance: 125_000
  expect: {2011.opening_prefunding_balance: 94382.81, reduced_balances: 116050.0}

- id: funding-balance-use-reg01
  source: "26 CFR 1.430(f)-1(g) Ex. 7"
  case:
    valuation:
      date: 1/1/2011
      carryover_balance: 10_200
      prefunding_balance: 58_573
      effective_interest_rate: 0.065
      rate_of_return: 0.07
      balance_used: 50_000
      balance_election_date: 2/1/2012
  expect: {2012.prefunding_balance: 20087.11}

- id: quarterly-contribution-reg01
  source: "26 CFR 1.430(j)-1(f) Ex. 1"
  case:
    valuation:
      date: 1/1/2017
      minimum_contribution: 125_000
      effective_interest_rate: 0.059
      installments_required: true
      installments_paid_when_due: true
      balance_used: 0
      payment_date: 9/15/2018
    years: {2016: {minimum_contribution: 100_000}}
  expect: {final_contribution: 31693.87, quarterly_installment: 25000.0, unpaid_minimum: 28737.21}

- id: quarterly-contribution-reg03
  source: "26 CFR 1.430(j)-1(f) Ex. 5"
  case:
    valuation:
      date: 1/1/2017
      minimum_contribution: 125_000
      effective_interest_rate: 0.059
      installments_required: true
      carryover_balance: 17_000
      prefunding_balance: 0
      balance_used: 17_000
      balance_election_date: 3/15/2017
      contributions:
        - {date: 4/15/2017, amount: 7713}
        - {date: 7/15/2017, amount: 25_000}
        - {date: 10/15/2017, amount: 25_000}
        - {date: 1/15/2018, amount: 10_000}
        - {date: 9/15/2018, amount: 55_000}
    years: {2016: {minimum_contribution: 100_000}}
  expect: {discounted_contributions: 114589.12}

- id: quarterly-contribution-reg04
  source: "26 CFR 1.430(j)-1(f) Ex. 7"
  case:
    valuation:
      date: 1/1/2017
      minimum_contribution: 72_917
      effective_interest_rate: 0.059
      installments_required: true
      year_ends: 7/31/2017
      installments_paid_when_due: true
      balance_used: 0
      payment_date: 4/15/2018
    years: {2016: {minimum_contribution: 100_000}}
  expect: {final_contribution: 17428.78, quarterly_installment: 19444.44}

- id: quarterly-contribution-reg06
  source: "26 CFR 1.430(j)-1(f) Ex. 9"
  case:
    valuation:
      date: 1/1/2017
      minimum_contribution: 100_000
      effective_interest_rate: 0.059
      installments_required: true
      carryover_balance: 0
      prefunding_balance: 65_000
      standing_election: true
      installment_number: 2
    years: {2016: {minimum_contribution: 120_000}}
  expect: {balance_for_installment: 14436.44}

- id: quarterly-contribution-reg07
  source: "26 CFR 1.430(j)-1(f) Ex. 15"
  case:
    valuation:
      date: 12/31/2017
      quarterly_installment: 30_000
      effective_interest_rate: 0.059
      contributions:
        - {date: 5/15/2017, amount: 40_000}
        - {date: 7/15/2017, amount: 19_904}
        - {date: 10/15/2017, amount: 30_000}
        - {date: 1/15/2018, amount: 30_000}
  expect: {discounted_contributions: 122062.54}

- id: liquidity-shortfall-reg01
  source: "26 CFR 1.430(j)-1(f) Ex. 11"
  case:
    valuation:
      date: 1/1/2017
      quarterly_installment: 50_000
      market_value: 1_500_000
      ftap: 0.9
      liquidity:
        quarter_end: 3/31/2017
        annuity_payments: 425_000
        single_sums: {2016: 125_000, 2017: 75_000}
        expenses: 25_000
        liquid_assets: 1_300_000
        amount_to_full_funding: 500_000
    years: {2016: {ftap: 0.82}}
  expect: {liquidity_shortfall: 140000.0}

- id: liquidity-shortfall-reg03
  source: "26 CFR 1.430(j)-1(f) Ex. 13"
  case:
    valuation:
      date: 1/1/2017
      quarterly_installment: 50_000
      market_value: 1_500_000
      effective_interest_rate: 0.059
      contributions: [{date: 4/15/2017, amount: 30_000}, {date: 7/15/2017, amount: 75_000}]
      ftap: 0.9
      liquidity:
        quarter_end: 3/31/2017
        annuity_payments: 425_000
        single_sums: {2016: 125_000, 2017: 75_000}
        expenses: 25_000
        liquid_assets: 1_300_000
        amount_to_full_funding: 500_000
    years: {2016: {ftap: 0.82}}
  expect: {unpaid_liquidity_amount: 836.54}

- id: excise-tax-4971-01
  source: "EA-2A 2009 Q9"
  case:
    valuation:
      date: 1/1/2010
      minimum_contribution: 900_000
      effective_interest_rate: 0.06
      installments_required: false
      contributions: [{date: 9/15/2011, amount: 700_000}]
  expect: {unpaid_minimum_tax: 26632.41, unpaid_minimum: 266324.11}

- id: excise-tax-4971-reg01
  source: "26 CFR 54.4971(c)-1(g) Ex. 1"
  case:
    valuation:
      date: 1/1/2009
      minimum_contribution: 250_000
      effective_interest_rate: 0.059
      installments_required: false
      contributions: [{date: 7/1/2009, amount: 200_000}]
  expect: {unpaid_minimum_tax: 5565.11}

- id: excise-tax-4971-reg03
  source: "26 CFR 54.4971(c)-1(g) Ex. 5"
  case:
    valuation:
      date: 1/1/2008
      minimum_contribution: 125_000
      effective_interest_rate: 0.0575
      installments_required: true
      contributions: [{date: 12/31/2008, amount: 150_000}]
      quarterly_installment: 25_000
    years: {2007: {unpaid_minimum: 100_000, effective_interest_rate: 0.075}}
  expect: {unpaid_minimum_tax: 8591.87, unpaid_minimum: 85918.67}

- id: excise-tax-4971-reg04
  source: "26 CFR 54.4971(c)-1(g) Ex. 6"
  case:
    valuation: {date: 1/1/2011, unpaid_minimum: 135_000}
    years:
      2008: {unpaid_minimum: 100_000, corrected_on: 9/15/2012}
      2009: {unpaid_minimum: 110_000, corrected_on: 9/15/2012}
      2010: {unpaid_minimum: 125_000}
  expect: {unpaid_minimum_tax: 26000.0, 2009.unpaid_minimum_tax: 21000.0, 2010.unpaid_minimum_tax: 33500.0}
