- id: liquidity-shortfall-reg03
  source: "26 CFR 1.430(j)-1(f) Ex. 13"
  law_year: 2017
  note: "The required payment is that of liquidity-shortfall-reg01."
  facts:
    valuation_date: 2017-01-01
    due_date: 2017-04-15
    effective_interest_rate: 0.059
    required_payment: 140_000
    regular_installment: 50_000
    paid_by_due_date: 30_000
  expect: 836.54
  steps:
    underpayment: 110000
    lapsed: 90000
    at_effective_rate: 87456.99
    late_value: 86620.45

- id: paid-within-the-quarter
  source: "26 CFR 1.430(j)-1(f) Ex. 12"
  law_year: 2017
  facts:
    valuation_date: 2017-01-01
    due_date: 2017-04-15
    effective_interest_rate: 0.059
    required_payment: 140_000
    regular_installment: 50_000
    paid_by_due_date: 30_000
    late_payment_date: 2017-04-30
  expect: 106886
  steps:
    at_quarter_end: 111056

- id: paid-after-the-quarter
  source: "IRC 430(j)(4)(C)"
  law_year: 2017
  facts:
    valuation_date: 2017-01-01
    due_date: 2017-04-15
    effective_interest_rate: 0.059
    required_payment: 140_000
    regular_installment: 50_000
    paid_by_due_date: 30_000
    late_payment_date: 2017-07-01
  error: within its quarter
