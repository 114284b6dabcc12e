- id: cross-testing-reg51
  source: "26 CFR 1.401(a)(4)-8(b)(1)(viii) Ex. 4"
  law_year: 2002
  facts:
    testing_interest: 8.5%
    annuity_factor: 8.888514
    bands:
      - {starts_at: 0, rate: 3%}
      - {starts_at: 40, rate: 6%}
      - {starts_at: 45, rate: 9%}
      - {starts_at: 50, rate: 12%}
      - {starts_at: 55, rate: 16%}
      - {starts_at: 60, rate: 20%}
      - {starts_at: 65, rate: 25%}
  expect: false
  steps:
    band_1.lowest_accrual_rate: 0.028149
    band_2.lowest_accrual_rate: 0.037441
    lowest_hypothetical_rate: 0.0075

- id: age-bands
  source: "26 CFR 1.401(a)(4)-8(b)(1)(viii) Ex. 3"
  facts:
    bands:
      - {starts_at: 0, rate: 3%}
      - {starts_at: 25, rate: 6%}
      - {starts_at: 35, rate: 9%}
      - {starts_at: 45, rate: 12%}
      - {starts_at: 55, rate: 16%}
      - {starts_at: 65, rate: 21%}
  expect: true

- id: minimum-rate-over-service-bands
  source: "26 CFR 1.401(a)(4)-8(b)(1)(viii) Ex. 2"
  facts:
    based_on: service
    bands:
      - {starts_at: 0, rate: 4.5%}
      - {starts_at: 11, rate: 6.5%}
      - {starts_at: 16, rate: 8.5%}
      - {starts_at: 21, rate: 10%}
      - {starts_at: 26, rate: 11.5%}
  expect: true

- id: ratio-rises
  source: "26 CFR 1.401(a)(4)-8(b)(1)(iv)(B): 4/3 and then 6/4"
  facts:
    bands:
      - {starts_at: 0, rate: 3%}
      - {starts_at: 35, rate: 4%}
      - {starts_at: 45, rate: 6%}
  expect: false

- id: more-than-double
  source: "Separate calculation: 4.5 / 2 is over 2"
  facts:
    bands:
      - {starts_at: 0, rate: 2%}
      - {starts_at: 35, rate: 4.5%}
      - {starts_at: 45, rate: 7%}
  expect: false

- id: a-rise-of-over-five-points
  source: "Separate calculation: 15.5 - 10 is over 5, though the ratios fall"
  facts:
    bands:
      - {starts_at: 0, rate: 6%}
      - {starts_at: 35, rate: 10%}
      - {starts_at: 45, rate: 15.5%}
  expect: false
