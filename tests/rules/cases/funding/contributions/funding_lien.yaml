- id: interest-tips-it-over
  source: "Separate calculation"
  facts:
    ftap: 0.9
    missed:
      - {due_date: 2026-04-15, amount: 495_000, effective_interest_rate: 0.055}
      - {due_date: 2026-07-15, amount: 495_000, effective_interest_rate: 0.055}
  expect: true
  steps:
    unpaid_balance: 1002511.36
    notice_due: 2026-07-25

- id: exactly-a-million
  source: "IRC 430(k)(1)(B)"
  facts:
    ftap: 0.5
    missed:
      - {due_date: 2026-04-15, amount: 1_000_000, effective_interest_rate: 0.055}
  expect: false

- id: fully-funded
  source: "IRC 430(k)(2)"
  facts:
    ftap: 1
    missed:
      - {due_date: 2026-04-15, amount: 495_000, effective_interest_rate: 0.055}
      - {due_date: 2026-07-15, amount: 495_000, effective_interest_rate: 0.055}
  expect: false

- id: not-insured
  source: "IRC 430(k)(2)"
  facts:
    ftap: 0.5
    covered_by_pbgc: false
    missed:
      - {due_date: 2026-04-15, amount: 495_000, effective_interest_rate: 0.055}
      - {due_date: 2026-07-15, amount: 495_000, effective_interest_rate: 0.055}
  expect: false
