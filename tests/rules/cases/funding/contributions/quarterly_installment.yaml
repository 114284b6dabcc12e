- id: last-year-is-the-lesser
  source: "26 CFR 1.430(j)-1(f) Ex. 1"
  law_year: 2017
  facts:
    minimum: 125_000
    prior_year_minimum: 100_000
  expect: 25000

- id: this-year-is-the-lesser
  source: "26 CFR 1.430(j)-1(f) Ex. 9"
  law_year: 2017
  facts:
    minimum: 100_000
    prior_year_minimum: 120_000
  expect: 22500

- id: no-minimum-last-year
  source: "Separate calculation"
  facts:
    minimum: 100_000
    prior_year_minimum: 0
  expect: 0

- id: last-year-was-short
  source: "Separate calculation: 40,000 x 12/6 / 4"
  facts:
    minimum: 100_000
    prior_year_minimum: 40_000
    prior_year_months: 6
  expect: 20000

- id: no-shortfall-last-year
  source: "Separate calculation"
  facts:
    minimum: 100_000
    prior_year_minimum: 90_000
    prior_valuation: {funding_target: 500_000, assets: 500_000}
  expect: 0

- id: year-too-long
  source: "A plan year is at most 12 months"
  facts:
    minimum: 1
    plan_year_end: 2027-03-31
  error: must be within the 12 months

- id: short-year-cannot-raise-an-installment
  source: "Separate calculation: 81,000 / 2 = 40,500 is over 25% x 90% x 120,000; 81,000 - 27,000 comes last"
  facts:
    minimum: 90_000
    full_year_minimum: 120_000
    prior_year_minimum: 200_000
    plan_year_end: 2026-06-30
  expect: 27000
  steps: {required_annual_payment: 81000, last_installment: 54000}

- id: short-year-installment-under-the-full-year-one
  source: "Separate calculation: 120,000 x 7/12 / 3 is under 25% x 120,000"
  facts:
    minimum: 90_000
    full_year_minimum: 150_000
    prior_year_minimum: 120_000
    plan_year_end: 2026-07-31
  expect: 23333.33
  steps: {full_year_installment: 30000, last_installment: 23333.33}
