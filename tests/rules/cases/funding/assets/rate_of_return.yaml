- id: rate-of-return-db51
  source: "ASPPA DB guide 2017, chapter 12"
  note: "The guide calls this return time-weighted. It is dollar-weighted."
  law_year: 2016
  facts:
    market_value_at_start: 10_000
    market_value_at_end: 11_300
    cash_flows:
      - {kind: contribution, date: 2016-04-01, amount: 1_000}
      - {kind: benefit_payment, date: 2016-04-01, amount: 400}
      - {kind: expense, date: 2016-04-01, amount: 100}
  expect: 0.0771
  steps:
    investment_income: 800
    weighted_assets: 10_375

- id: rate-of-return-db53
  source: "ASPPA DB guide 2017, chapter 12, problem 2"
  law_year: 2016
  facts:
    market_value_at_start: 500
    market_value_at_end: 590
    investment_income: 75
    cash_flows:
      - {kind: contribution, date: 2016-07-01}
      - {kind: benefit_payment, date: 2016-04-01, amount: 20}
      - {kind: expense, date: 2016-10-01, amount: 5}
  expect: 0.1489
  steps:
    missing_amount: 40
    weighted_assets: 503.75

- id: compound
  source: "Separate calculation: 1,000 x 1.21 + 100 x 1.1 = 1,320"
  facts:
    market_value_at_start: 1_000
    market_value_at_end: 1_320
    cash_flows: [{kind: contribution, amount: 100}]
    method: compound
  expect: 0.21000

- id: time-weighted
  source: "Separate calculation: 0.9 x 1.2 - 1"
  facts:
    market_value_at_start: 1_000
    market_value_at_end: 1_800
    cash_flows: [{kind: contribution, date: 2026-05-01, amount: 600, value_before: 900}]
    method: time_weighted
  expect: 0.08000

- id: a-flow-outside-the-year
  source: "It belongs to another year"
  facts:
    market_value_at_start: 1
    market_value_at_end: 2
    cash_flows: [{kind: expense, date: 2027-01-01, amount: 1}]
  error: "within the plan year"
