- id: quarterly-contribution-01
  source: "EA-2A 2009 Q19"
  law_year: 2010
  facts:
    funding_target: 25_000_000
    assets: 25_500_000
    prefunding_balance: 900_000
    carryover_balance: 1_250_000
  expect: true
  steps:
    prior_net_assets: 23350000
    prior_shortfall: 1650000

- id: exactly-funded
  source: "Separate calculation"
  facts:
    funding_target: 900_000
    assets: 950_000
    prefunding_balance: 50_000
  expect: false
