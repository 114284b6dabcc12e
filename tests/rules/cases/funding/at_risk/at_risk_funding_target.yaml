- id: at-risk-funding-target-reg01
  source: "Computed from IRC 430(i) (model-labelled)"
  law_year: 2024
  facts:
    funding_target: 50_000_000
    at_risk_funding_target: 56_000_000
    participant_count: 1_200
    earlier_at_risk_years: [2022, 2023]
    status: {prior_year_ftap: 74%, prior_year_at_risk_ftap: 66%}
  expect: 55_304_000
  steps:
    transition_percentage: 0.6
    load: 2_840_000
    at_risk_target: 58_840_000

- id: one-recent-year-gives-no-load
  source: "Separate calculation: 50,000,000 + 40% x 6,000,000"
  facts:
    funding_target: 50_000_000
    at_risk_funding_target: 56_000_000
    participant_count: 1_200
    earlier_at_risk_years: [2021, 2025]
  expect: 52_400_000

- id: a-gap-restarts-the-phase-in
  source: "Separate calculation: 50,000,000 + 20% x 8,840,000"
  facts:
    funding_target: 50_000_000
    at_risk_funding_target: 56_000_000
    participant_count: 1_200
    earlier_at_risk_years: [2022, 2023, 2024]
  expect: 51_768_000

- id: fully-phased-in
  source: "Separate calculation: 56,000,000 + 2,840,000"
  facts:
    funding_target: 50_000_000
    at_risk_funding_target: 56_000_000
    participant_count: 1_200
    earlier_at_risk_years: [2020, 2021, 2022, 2023, 2024, 2025]
  expect: 58_840_000

- id: never-below-the-ordinary-target
  source: "IRC 430(i)(3)(A)"
  facts:
    funding_target: 1_000
    at_risk_funding_target: 900
  expect: 1_000

- id: not-at-risk-this-year
  source: "IRC 430(i)(4)(A)"
  facts:
    funding_target: 50_000_000
    at_risk_funding_target: 56_000_000
    participant_count: 1_200
    earlier_at_risk_years: [2024, 2025]
    status: {prior_year_ftap: 85%}
  expect: 50_000_000

- id: a-future-year-is-refused
  source: "The year is not an earlier one"
  facts:
    funding_target: 50_000_000
    at_risk_funding_target: 56_000_000
    participant_count: 1_200
    earlier_at_risk_years: [2026]
  error: "before 2026"
