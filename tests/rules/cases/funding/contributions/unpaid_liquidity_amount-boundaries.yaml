- id: required-payment-met-on-time
  source: "Separate calculation: 150,000 covers 140,000, so nothing is late"
  facts:
    valuation_date: 2026-01-01
    due_date: 2026-04-15
    effective_interest_rate: 0.059
    required_payment: 140_000
    regular_installment: 50_000
    paid_by_due_date: 150_000
  expect: 0
  steps:
    underpayment: 0

- id: only-the-regular-installment-is-met
  source: "Separate calculation: 60,000 covers the regular 50,000, so all of 140,000 - 60,000 lapses"
  facts:
    valuation_date: 2026-01-01
    due_date: 2026-04-15
    effective_interest_rate: 0.059
    required_payment: 140_000
    regular_installment: 50_000
    paid_by_due_date: 60_000
  steps:
    regular_part: 0
    lapsed: 80_000
