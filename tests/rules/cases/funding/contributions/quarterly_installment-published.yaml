- id: seven-month-year
  source: 26 CFR 1.430(j)-1(f) Ex. 7
  law_year: 2017
  facts: {plan_year_end: 2017-07-31, minimum: 72917, prior_year_minimum: 100000}
  expect: 19444
  steps: {current_year_basis: 65625, prior_year_basis: 58333}
