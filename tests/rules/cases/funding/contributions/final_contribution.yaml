- id: quarterly-contribution-reg01
  source: "26 CFR 1.430(j)-1(f) Ex. 1"
  law_year: 2017
  facts:
    minimum: 125_000
    prior_year_minimum: 100_000
    effective_interest_rate: 0.059
    installments_paid_when_due: true
    final_payment_date: 2018-09-15
  expect: 31693.87
  steps:
    installment: 25000
    discounted_contributions: 96262.79
    remaining: 28737.21

- id: quarterly-contribution-reg04
  source: "26 CFR 1.430(j)-1(f) Ex. 7"
  law_year: 2017
  facts:
    minimum: 72_917
    prior_year_minimum: 100_000
    effective_interest_rate: 0.059
    plan_year_end: 2017-07-31
    installments_paid_when_due: true
  expect: 17428.78
  steps:
    installment_count: 3
    installment: 19444.44
    discounted_contributions: 56732.11
    deadline: 2018-04-15

- id: every-installment-missed
  source: "Separate calculation"
  facts:
    minimum: 100_000
    required_installment: 20_000
    effective_interest_rate: 0.055
  expect: 113338.64

- id: overdue-installment-more-than-needed
  source: "Separate calculation"
  facts:
    minimum: 10_000
    required_installment: 20_000
    effective_interest_rate: 0.055
    final_payment_date: 2026-06-15
  expect: 10327.83

- id: short-year-with-a-larger-last-installment
  source: "Separate calculation: 27,000 / 1.06^(3.5/12) + 54,000 / 1.06^(6.5/12), the rest for 14.5 months"
  facts:
    minimum: 90_000
    full_year_minimum: 120_000
    prior_year_minimum: 200_000
    effective_interest_rate: 0.06
    plan_year_end: 2026-06-30
    installments_paid_when_due: true
  expect: 11944.83
  steps: {discounted_contributions: 78867.26}
