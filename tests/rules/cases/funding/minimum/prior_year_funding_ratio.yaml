- id: funding-balance-use-01
  source: "EA-2A 2009 Q19"
  law_year: 2010
  facts:
    funding_target: 25_000_000
    assets: 25_500_000
    prefunding_balance: 950_000
    carryover_balance: 1_250_000
  expect: 0.982
  steps:
    tested_assets: 24550000
    balances_usable: true

- id: exactly-80
  source: "Separate calculation"
  facts:
    funding_target: 1_000_000
    assets: 850_000
    prefunding_balance: 50_000
    carryover_balance: 90_000
  expect: 0.8
  steps:
    balances_usable: true

- id: a-dollar-short
  source: "Separate calculation"
  facts:
    funding_target: 1_000_000
    assets: 849_999
    prefunding_balance: 50_000
  steps:
    balances_usable: false

- id: second-year-of-a-new-plan
  source: "26 CFR 1.430(f)-1(d)(3)(ii)"
  facts:
    funding_target: 0
    assets: 0
  expect: 0.8
