- id: shortfall-base-exemption-01
  source: "EA-2A 2009 Q19"
  law_year: 2010
  facts:
    funding_target: 32_500_000
    assets: 32_400_000
    prefunding_balance: 1_100_000
  expect: true
  steps:
    exemption_assets: 31300000
    transition_target: 31200000

- id: transition-over-in-2011
  source: "Separate calculation"
  law_year: 2011
  facts:
    funding_target: 32_500_000
    assets: 32_400_000
    prefunding_balance: 1_100_000
  expect: false

- id: new-plan-had-no-transition
  source: "Separate calculation"
  law_year: 2010
  facts:
    funding_target: 32_500_000
    assets: 32_400_000
    prefunding_balance: 1_100_000
    transition_eligible: false
  expect: false

- id: unused-balance-at-exactly-100
  source: "Separate calculation"
  facts:
    funding_target: 500_000
    assets: 500_000
    prefunding_balance: 40_000
    prefunding_used: false
  expect: true
