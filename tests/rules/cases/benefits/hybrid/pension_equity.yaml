- id: pension-equity-db01
  source: "ASPPA DB guide 2017, ch. 4 sample 4"
  facts:
    years_of_service: 30
    credit_rate: 10%
    average_pay: 50000
    age: 55
    dx: {55: 683266, 65: 419466}
    monthly_annuity_factor: 141.53
    period: monthly
  law_year: 2016
  expect: 1726.38
  steps: {lump_sum: 150000, value_at_retirement: 244334.22}

- id: credits-by-age
  source: "Separate calculation: (5 x 4% + 10 x 7% + 5 x 10%) x 90,000"
  facts:
    years_of_service: 20
    credits_by_age: {0: 4%, 40: 7%, 50: 10%}
    average_pay: 90000
    age: 55
  expect: 126000

- id: credits-by-service
  source: "Separate calculation: (10 x 5% + 2 x 8%) x 50,000"
  facts: {years_of_service: 12, tiers: [{years: 10, rate: 5%}, {rate: 8%}], average_pay: 50000}
  expect: 33000

- id: more-service-than-age
  source: "Service cannot exceed age"
  facts: {years_of_service: 40, credit_rate: 5%, average_pay: 1, age: 30}
  error: less than the age
