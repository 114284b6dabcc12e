- id: funding-balance-rollforward-reg01
  source: "26 CFR 1.430(f)-1(g) Ex. 1"
  law_year: 2010
  facts:
    find: largest_addition
    carryover_balance: 25_000
    minimum: 100_000
    effective_interest_rate: 0.06
    actual_return: 0.02
    contributions:
      - {date: 2010-12-01, amount: 150_000}
  expect: 44730.13
  steps:
    discounted_contributions: 142198.24
    excess_contribution: 42198.24
    next_carryover_balance: 25500

- id: excess-partly-from-a-balance
  source: "26 CFR 1.430(f)-1(g) Ex. 4"
  law_year: 2010
  facts:
    carryover_balance: 25_000
    minimum: 100_000
    effective_interest_rate: 0.06
    actual_return: 0.02
    balance_used: 15_000
    contributions:
      - {date: 2011-02-01, amount: 150_000}
  expect: 68773
  steps:
    addition_at_return: 15300
    largest_addition: 58573
    next_carryover_balance: 10200

- id: funding-balance-rollforward-reg03
  source: "26 CFR 1.430(f)-1(g) Ex. 5"
  law_year: 2010
  facts:
    find: carryover_balance
    valuation_date: 2010-07-01
    carryover_balance: 50_000
    minimum: 200_000
    effective_interest_rate: 0.0625
    actual_return: 0.1
    balance_used: 10_000
    contributions:
      - {date: 2010-07-01, amount: 190_000}
  expect: 44328.43
  steps:
    balances_at_valuation_date: 51538.82
    used_at_year_start: 9701.43

- id: excess-wholly-from-a-balance
  source: "26 CFR 1.430(f)-1(g) Ex. 6"
  law_year: 2010
  facts:
    find: largest_addition
    valuation_date: 2010-07-01
    carryover_balance: 50_000
    minimum: 200_000
    effective_interest_rate: 0.0625
    actual_return: 0.1
    balance_used: 10_000
    contributions:
      - {date: 2010-07-01, amount: 200_000}
  expect: 10671

- id: funding-balance-rollforward-reg04
  source: "26 CFR 1.430(f)-1(g) Ex. 11"
  law_year: 2010
  facts:
    find: prefunding_balance
    valuation_date: 2010-12-31
    prefunding_balance: 125_000
    balance_reduction: 15_000
    minimum: 45_000
    effective_interest_rate: 0.055
    actual_return: 0.1
    use_as_needed: true
    contributions:
      - {date: 2011-07-01, amount: 20_000}
  expect: 94382.81
  steps:
    balances_at_valuation_date: 116050
    discounted_contributions: 19471.70
    balance_used: 25528.30
    used_at_year_start: 24197.45

- id: funding-balance-use-reg01
  source: "26 CFR 1.430(f)-1(g) Ex. 7"
  law_year: 2012
  facts:
    plan_year_start: 2011-01-01
    carryover_balance: 10_200
    prefunding_balance: 58_573
    effective_interest_rate: 0.065
    actual_return: 0.07
    balance_used: 50_000
    balance_election_date: 2012-02-01
  expect: 20087.11
  steps:
    carryover_used: 10200
    prefunding_used: 39800

- id: a-loss-and-no-addition
  source: "Separate calculation: 25,000 x 0.88"
  facts:
    carryover_balance: 25_000
    minimum: 100_000
    effective_interest_rate: 0.06
    actual_return: -0.12
    addition_elected: 0
    contributions:
      - {date: 2026-01-01, amount: 150_000}
  expect: 22000

- id: more-used-than-held
  source: "IRC 430(f)(3)"
  facts:
    prefunding_balance: 100
    balance_used: 500
    actual_return: 0
  error: is more than the $100 available

- id: used-below-80
  source: "IRC 430(f)(3)(C)"
  facts:
    prefunding_balance: 100
    balance_used: 50
    actual_return: 0
    prior_year_funding_ratio: 0.79
  error: no balance may be used

- id: a-first-balance-needs-no-return
  source: "Separate calculation: (130,000 - 100,000) x 1.05"
  facts: {minimum: 100_000, effective_interest_rate: 0.05, contributions: [{date: 2026-01-01, amount: 130_000}]}
  expect: 31_500

- id: a-balance-needs-the-return
  source: An unused balance earns the actual return
  facts: {prefunding_balance: 50_000}
  error: "actual_return: is needed"
