- id: asset-reconciliation-db51
  source: "ASPPA DB guide 2017, chapter 12, sample 2"
  note: "The 1,500 is benefits and expenses together."
  law_year: 2016
  facts:
    market_value_at_start: 20_000
    market_value_at_end: 25_000
    contributions: 1_000
    benefit_payments: 1_500
  expect: 5_500

- id: closing-value-after-a-loss
  source: "Separate calculation: 1,000 + 200 + 50 - 80 - 120 - 10"
  facts:
    find: market_value_at_end
    market_value_at_start: 1_000
    contributions: 200
    transfers_in: 50
    earnings: -80
    benefit_payments: 120
    expenses: 10
  expect: 1_040

- id: earnings-with-receivables
  source: "Separate calculation: 1,390 - 1,060 - 250 + 40"
  facts:
    market_value_at_start: 1_000
    market_value_at_end: 1_300
    receivable_at_start: 60
    receivable_at_end: 90
    benefit_payments: 40
    contributions: 250
  expect: 120

- id: contributions-with-receivables
  source: "Separate calculation: 1,390 - 1,060 - 120 + 40"
  facts:
    market_value_at_start: 1_000
    market_value_at_end: 1_300
    receivable_at_start: 60
    receivable_at_end: 90
    benefit_payments: 40
    earnings: 120
    find: contributions
  expect: 250

- id: negative-benefits
  source: "The trust grew by more than came in"
  facts:
    find: benefit_payments
    market_value_at_start: 100
    market_value_at_end: 200
    earnings: 10
  error: "would be negative"
