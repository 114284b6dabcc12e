- id: earliest-age-is-most-valuable
  source: "Separate calculation: max(0.9 x 0.93 x 11 x 1.08^5, 0.92 x 10.5 x 1.08^3) x 27000/20/9.2/90000"
  facts:
    average_pay: 90000
    accrued_benefit: 27000
    testing_service: 20
    testing_interest: 8%
    annuity_factor: 9.2
    starting_ages:
      - {age: 60, early_retirement_factor: 0.9, qjsa_conversion_factor: 0.93, qjsa_annuity_factor: 11}
      - {age: 62, qjsa_conversion_factor: 0.92, qjsa_annuity_factor: 10.5}
  expect: 0.02206
  steps: {most_valuable_benefit: 1985.10}
