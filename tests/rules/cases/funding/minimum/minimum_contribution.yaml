- id: surplus-exceeds-normal-cost
  source: "Separate calculation"
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 1_080_000
  expect: 0

- id: assets-exactly-at-target
  source: "Separate calculation"
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 1_000_000
    shortfall_bases: [{year: 2024, installment: 9_000}]
  expect: 50000

- id: exempt-but-earlier-base-continues
  source: "Separate calculation"
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 1_010_000
    carryover_balance: 30_000
    shortfall_bases: [{year: 2024, installment: 9_000}]
  expect: 59000
  steps:
    exempt: true

- id: unused-prefunding-keeps-exemption
  source: "Separate calculation"
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 1_010_000
    prefunding_balance: 30_000
    balances_elected: neither
  expect: 50000

- id: used-prefunding-loses-exemption
  source: "Separate calculation"
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 1_010_000
    prefunding_balance: 30_000
  expect: 51881.39

- id: carryover-alone-pays-the-minimum
  source: "Separate calculation"
  facts:
    find: smallest_contribution
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 1_010_000
    carryover_balance: 51_000
    prefunding_balance: 30_000
  expect: 0
  steps:
    minimum: 50000
    prefunding_used: 0

- id: ratio-of-exactly-80
  source: "Separate calculation"
  facts:
    find: smallest_contribution
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 900_000
    prefunding_balance: 20_000
    prior_year_funding_ratio: 0.8
  expect: 41288.33

- id: ratio-just-under-80
  source: "Separate calculation"
  facts:
    find: smallest_contribution
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 900_000
    prefunding_balance: 20_000
    prior_year_funding_ratio: 0.7999
  expect: 61288.33

- id: fresh-start-elected-for-2020
  source: "Separate calculation"
  law_year: 2020
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 800_000
    first_15_year_plan_year: 2020
    shortfall_bases: [{year: 2018, installment: 10_000}]
  expect: 68813.88

- id: fresh-start-not-elected-in-2020
  source: "Separate calculation"
  law_year: 2020
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 800_000
    shortfall_bases: [{year: 2018, installment: 10_000}]
  expect: 85601.73

- id: seven-year-base-paid-off
  source: "Separate calculation"
  law_year: 2019
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 800_000
    shortfall_bases: [{year: 2012, installment: 10_000}]
  expect: 83132.71

- id: todays-facts-under-2019-law
  source: "Separate calculation"
  law_year: 2019
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 800_000
    plan_year: 2026
    shortfall_bases: [{year: 2024, installment: 10_000}]
  expect: 85601.73

- id: last-installment-is-partial
  source: "Separate calculation"
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 800_000
    waiver_bases: [{installment: 12_000, installments_left: 0.5}]
  expect: 74249.47

- id: part-of-the-minimum-waived
  source: "Separate calculation"
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 800_000
    waived: 40_000
  expect: 28813.88

- id: employee-contributions-and-expenses
  source: "Separate calculation"
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 1_000_000
    expenses: 8_000
    employee_contributions: 3_000
  expect: 55000

- id: paid-on-the-last-day
  source: "Separate calculation"
  facts:
    find: smallest_contribution
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 1_000_000
    payment_date: 2027-09-15
    effective_interest_rate: 0.054
  expect: 54700.26

- id: base-from-the-future
  source: "A base cannot postdate the valuation"
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 1
    shortfall_bases: [{year: 2026, installment: 1}]
  error: must be before the plan year

- id: no-rates
  source: "A new base needs a factor"
  facts:
    funding_target: 100
    assets: 50
  error: give the 15-year factor

- id: before-2008
  source: "IRC 430 began in 2008"
  law_year: 2007
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 1
  error: from 2008 on

- id: reduction-beyond-balances
  source: "IRC 430(f)(5)(A)"
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 900_000
    prefunding_balance: 5
    balance_reduction: 6
  error: more than the two balances

- id: waiver-beyond-minimum
  source: "IRC 412(c)(1)"
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 1_000_000
    waived: 50_001
  error: cannot be more than

- id: a-base-first-charged-before-a-short-year
  source: "Separate calculation: 13.5 installments are left, worth 10,000 x 9.5; the new base is 105,000"
  facts:
    plan_year_start: 2026-07-01
    funding_target: 1_000_000
    assets: 800_000
    amortization_factors: {13: 9.25, 14: 9.75, 15: 10}
    shortfall_bases: [{first_charged: 2025-01-01, installment: 10_000}]
  expect: 20_500
