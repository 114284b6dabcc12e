- id: five-year-service-bands
  source: "26 CFR 1.401(a)(4)-8(b)(1)(viii) Ex. 1"
  facts:
    based_on: service
    bands:
      - {starts_at: 0, rate: 3%}
      - {starts_at: 6, rate: 4.5%}
      - {starts_at: 11, rate: 6.5%}
      - {starts_at: 16, rate: 8.5%}
      - {starts_at: 21, rate: 10%}
      - {starts_at: 26, rate: 11.5%}
  expect: true
