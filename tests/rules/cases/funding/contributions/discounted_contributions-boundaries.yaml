- id: nothing-unpaid-above-the-minimum
  source: "Separate calculation: 130,000 on the valuation date covers 125,000"
  facts:
    find: unpaid_minimum
    minimum: 125_000
    effective_interest_rate: 0.059
    contributions: [{date: 2026-01-01, amount: 130_000}]
  expect: 0

- id: no-excess-below-the-minimum
  source: "Separate calculation: 120,000 on the valuation date is short of 125,000"
  facts:
    find: excess_contribution
    minimum: 125_000
    effective_interest_rate: 0.059
    contributions: [{date: 2026-01-01, amount: 120_000}]
  expect: 0
