- id: loaded-in-the-third-year
  source: "Separate calculation: 1,650,000 + 60% x (250,000 + 60,000)"
  facts:
    value_of_accruals: 1_500_000
    at_risk_value_of_accruals: 1_750_000
    expenses: 200_000
    employee_contributions: 50_000
    earlier_at_risk_years: [2024, 2025]
  expect: 1_836_000
  steps:
    load: 60_000

- id: first-year
  source: "Separate calculation: 1,650,000 + 20% x 250,000"
  facts:
    value_of_accruals: 1_500_000
    at_risk_value_of_accruals: 1_750_000
    expenses: 200_000
    employee_contributions: 50_000
    earlier_at_risk_years: []
  expect: 1_700_000

- id: not-at-risk
  source: "IRC 430(b)(1)"
  facts:
    value_of_accruals: 1_500_000
    at_risk_value_of_accruals: 1_750_000
    expenses: 200_000
    employee_contributions: 50_000
    earlier_at_risk_years: []
    status: {prior_year_participants: 400}
  expect: 1_650_000

- id: never-below-the-ordinary-cost
  source: "IRC 430(i)(3)(B)"
  facts:
    value_of_accruals: 1_000
    at_risk_value_of_accruals: 900
  expect: 1_000
