- id: three-payments
  source: "Separate calculation: bisection on the three discounted payments"
  facts:
    segment_rates: [4.75%, 5.25%, 5.75%]
    payments: [{years: 3, amount: 100_000}, {years: 12, amount: 200_000}, {years: 25, amount: 300_000}]
  expect: 0.054891
  steps:
    funding_target: 269_388.11

- id: one-segment
  source: "A single payment in 5 years takes the second segment rate"
  facts:
    segment_rates: [4.75%, 5.25%, 5.75%]
    payments: [{years: 5, amount: 1_000}]
  expect: 0.052500

- id: a-deferred-pension
  source: "Separate calculation: bisection on a year-by-year sum"
  facts:
    segment_rates: [4.75%, 5.25%, 5.75%]
    valuation: {participants: [{age: 55, accrued_benefit: 18_000}], mortality_table: applicable_2024}
  expect: 0.055097

- id: zero-funding-target-uses-the-accruals
  source: "Separate calculation: the same payments, in the normal cost"
  facts:
    segment_rates: [4.75%, 5.25%, 5.75%]
    valuation:
      participants: [{age: 55, service: 0}]
      monthly_per_year_of_service: 50
      mortality_table: applicable_2024
  expect: 0.055097

- id: factors-cannot-be-revalued
  source: "A factor holds at one rate"
  facts:
    segment_rates: [4.75%, 5.25%, 5.75%]
    valuation: {participants: [{age: 40, accrued_benefit: 1}], annuity_factors: {65: 10}}
  error: "needs a life table"
