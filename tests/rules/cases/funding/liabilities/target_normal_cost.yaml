- id: the-raise-on-past-service-accrues-this-year
  source: "Separate calculation: (2% x 84,000 x 11 - 2% x 80,000 x 10) x 10 / 1.06^25 + 900 - 400"
  facts:
    participants: [{age: 40, service: 10, prior_year_pay: 80_000}]
    percent_of_pay: 2%
    salary_scale: 5%
    segment_rates: {third: 6%}
    annuity_factors: {65: 10}
    expenses: 900
    employee_contributions: 400
  expect: 6_278.37
  steps:
    participant_1.accrual: 2_480

- id: no-expenses-before-2009
  source: "Separate calculation: 2,480 x 10 / 1.06^25"
  law_year: 2008
  facts:
    participants: [{age: 40, service: 10, prior_year_pay: 80_000}]
    percent_of_pay: 2%
    salary_scale: 5%
    segment_rates: {third: 6%}
    annuity_factors: {65: 10}
    expenses: 900
  expect: 5_778.37

- id: never-below-zero
  source: "Employee contributions of 9,000 exceed accruals worth 5,778"
  facts:
    participants: [{age: 40, service: 10, prior_year_pay: 80_000}]
    percent_of_pay: 2%
    salary_scale: 5%
    segment_rates: {third: 6%}
    annuity_factors: {65: 10}
    employee_contributions: 9_000
  expect: 0

- id: three-year-average
  source: "26 CFR 1.430(d)-1(f)(9), example 1, for the accrual"
  law_year: 2010
  facts:
    participants:
      - {age: 60, service: 12, pay: {2007: 47_000, 2008: 50_000, 2009: 52_000}, current_year_pay: 54_000}
    percent_of_pay: 1%
    years_averaged: 3
    segment_rates: [4.75%, 5.25%, 5.75%]
    mortality_table: applicable_2024
  expect: 7_415.11
  steps:
    participant_1.accrued_benefit: 5_960
    participant_1.accrual: 800

- id: pay-limit-rises-during-the-year
  source: "Separate calculation: 2% x (360,000 x 11 - 350,000 x 10) x 10 / 1.06^25"
  facts:
    participants: [{age: 40, service: 10, prior_year_pay: 400_000}]
    percent_of_pay: 2%
    segment_rates: {third: 6%}
    annuity_factors: {65: 10}
  expect: 21_435.87

- id: retiring-on-the-valuation-date-earns-nothing
  source: "Separate calculation: a year-by-year sum of payments on the table"
  facts:
    participants: [{age: 60, service: 20}]
    monthly_per_year_of_service: 50
    retirement_rates: {60: 20%, 62: 50%}
    early_retirement_reduction: 6%
    segment_rates: [4.75%, 5.25%, 5.75%]
    mortality_table: applicable_2024
  expect: 4_516.18

- id: benefits-handed-over
  source: "Separate calculation: (58,000 - 29,000) x 10 / 1.06^25"
  facts:
    participants:
      - {age: 40, accrued_benefit: 29_000, year_end_accrued_benefit: 70_000, year_end_benefit_limit: 58_000}
      - {age: 70, status: retired, accrued_benefit: 9_000}
    segment_rates: {third: 6%}
    annuity_factors: {65: 10}
  expect: 67_569.60

- id: pay-credit-at-year-end
  source: "Separate calculation: 10,000 x 1.04^9 / 1.055^10"
  facts:
    participants: [{age: 55, account_balance: 50_000, pay_credit: 10_000}]
    interest_crediting_rate: 4%
    segment_rates: {second: 5.5%}
  expect: 8_332.50

- id: pay-credit-at-the-start
  source: "Separate calculation: 10,000 x 1.04^10 / 1.055^10"
  facts:
    participants: [{age: 55, account_balance: 50_000, pay_credit: 10_000}]
    interest_crediting_rate: 4%
    segment_rates: {second: 5.5%}
    pay_credit_at_start: true
  expect: 8_665.80

- id: a-year-end-benefit-or-formula-is-needed
  source: "The accrual cannot be found"
  facts:
    participants: [{age: 40, service: 5, accrued_benefit: 1_000}]
    segment_rates: {third: 6%}
    annuity_factors: {65: 10}
  error: "give the benefits, or the plan's formula"
