- id: employee-contributions-above-the-normal-cost
  source: "Separate calculation: 60,000 covers the 50,000 of accruals, and there is no shortfall"
  facts:
    funding_target: 1_000_000
    target_normal_cost: 50_000
    employee_contributions: 60_000
    segment_rates: [0.05, 0.055, 0.06]
    assets: 1_000_000
  expect: 0
  steps:
    target_normal_cost: 0
