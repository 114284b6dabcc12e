- id: quarterly-contribution-reg06
  source: "26 CFR 1.430(j)-1(f) Ex. 9"
  law_year: 2017
  facts:
    minimum: 100_000
    prior_year_minimum: 120_000
    effective_interest_rate: 0.059
    standing_election: true
    installment_number: 2
    paid_from_balance: true
  expect: 14436.44
  steps:
    payment_1.timely_value: 29502.58
    installment: 22500
    payment_1.ahead_2.available: 7608.26
    payment_needed: 14891.74

- id: balance-pays-part
  source: "26 CFR 1.430(j)-1(f) Ex. 3"
  law_year: 2017
  facts:
    minimum: 125_000
    prior_year_minimum: 100_000
    effective_interest_rate: 0.059
    balance_used: 17_000
    balance_election_date: 2017-03-15
    installment_number: 1
  expect: 7713

- id: paid-early
  source: "Separate calculation"
  facts:
    required_installment: 50_000
    effective_interest_rate: 0.06
    installment_number: 1
    payment_date: 2026-01-15
  expect: 49276.92

- id: earlier-installment-overdue
  source: "Separate calculation"
  facts:
    required_installment: 50_000
    effective_interest_rate: 0.06
    installment_number: 2
    contributions:
      - {date: 2026-04-15, amount: 20_000}
  expect: 80000

- id: no-fifth-installment
  source: "IRC 430(j)(3)(C)"
  facts:
    required_installment: 1
    installment_number: 5
  error: is not that of an installment
