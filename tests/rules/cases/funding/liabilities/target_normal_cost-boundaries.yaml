- id: no-accrual-once-service-is-capped
  source: "Separate calculation: 12 x 50 x 15 at both ends of the year, so nothing accrues"
  facts:
    participants: [{age: 40, service: 18}]
    monthly_per_year_of_service: 50
    most_service: 15
    segment_rates: {third: 6%}
    annuity_factors: {65: 10}
  expect: 0
  steps:
    participant_1.accrual: 0
