- id: at-risk-status-01
  source: "EA-2A 2009 Q8"
  note: "The source says only that the at-risk FTAP was under 70%."
  law_year: 2010
  facts:
    prior_year_ftap: 78%
    prior_year_at_risk_ftap: 69%
  expect: false
  steps:
    ftap_threshold: 0.75
    ftap_below_threshold: false

- id: the-same-facts-from-2011
  source: "IRC 430(i)(4)(A)"
  law_year: 2011
  facts:
    prior_year_ftap: 78%
    prior_year_at_risk_ftap: 69%
  expect: true

- id: exactly-80-percent
  source: "IRC 430(i)(4)(A)(i)"
  facts:
    prior_year_ftap: 80%
  expect: false

- id: exactly-70-percent
  source: "IRC 430(i)(4)(A)(ii)"
  facts:
    prior_year_ftap: 79%
    prior_year_at_risk_ftap: 70%
  expect: false

- id: balances-and-the-controlled-group
  source: "Separate calculation: 770 / 1,000 and 770 / 1,120"
  facts:
    prior_year_assets: 820
    prior_year_prefunding_balance: 30
    prior_year_carryover_balance: 20
    prior_year_funding_target: 1_000
    prior_year_at_risk_funding_target: 1_120
    prior_year_participants: 300
    other_plans_participants: 201
  expect: true
  steps:
    ftap: 0.77
    at_risk_ftap: 0.6875

- id: exactly-500-participants
  source: "IRC 430(i)(6)"
  facts:
    prior_year_assets: 820
    prior_year_prefunding_balance: 30
    prior_year_carryover_balance: 20
    prior_year_funding_target: 1_000
    prior_year_at_risk_funding_target: 1_120
    prior_year_participants: 300
    other_plans_participants: 200
  expect: false

- id: at-risk-target-is-at-least-the-ordinary
  source: "Separate calculation: 650 / 1,000, not 650 / 900"
  facts:
    prior_year_assets: 650
    prior_year_funding_target: 1_000
    prior_year_at_risk_funding_target: 900
  expect: true

- id: zero-funding-target
  source: "26 CFR 1.430(i)-1(b)(5)(ii)"
  facts:
    prior_year_assets: 0
    prior_year_funding_target: 0
  expect: false

- id: the-second-ratio-is-needed
  source: "The first test alone does not decide"
  facts:
    prior_year_ftap: 60%
  error: "prior_year_at_risk_ftap: is needed"
