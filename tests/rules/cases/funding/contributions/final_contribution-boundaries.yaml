- id: minimum-already-paid
  source: "Separate calculation: 130,000 on the valuation date covers 125,000"
  facts:
    minimum: 125_000
    effective_interest_rate: 0.059
    contributions: [{date: 2026-01-01, amount: 130_000}]
  expect: 0
  steps:
    remaining: 0
