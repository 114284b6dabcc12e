- id: part-time-pay-with-full-years
  source: "29 CFR 2530.204-2(d)(2)(i), Employee B"
  facts: {formula: {rate: 2%}, average_pay: 5000, hire_date: 1980-01-01, calculation_date: 1999-12-31, hours_per_week: 19.24}
  expect: 2000
