- id: actual-pay-is-not-prorated-again
  source: "29 CFR 2530.204-2(d)(1): 1.5% x 30,000 x 16"
  facts:
    formula: {rate: 1.5%}
    average_pay: 30_000
    hire_date: 2010-01-01
    calculation_date: 2025-12-31
    hours_for_year: 2000
    hours_per_week: 25
  expect: 7_200

- id: full-time-equivalent-pay-may-be
  source: "29 CFR 2530.204-2(d)(2)(ii): 1.5% x 30,000 x 16 x 1,300 / 2,000"
  facts:
    formula: {rate: 1.5%}
    average_pay: 30_000
    hire_date: 2010-01-01
    calculation_date: 2025-12-31
    hours_for_year: 2000
    hours_per_week: 25
    pay_is_full_time_equivalent: true
  expect: 4_680

- id: a-dollar-formula-earns-ratable-credit
  source: "29 CFR 2530.204-2(c)(4)(i): 50 x 16 x 1,300 / 2,000"
  facts:
    formula: {monthly_amount: 50}
    period: monthly
    hire_date: 2010-01-01
    calculation_date: 2025-12-31
    hours_for_year: 2000
    hours_per_week: 25
  expect: 520

- id: under-1000-hours-earns-nothing
  source: "IRC 411(b)(4)(C): 19 x 52 is 988 hours"
  facts:
    formula: {rate: 1.5%}
    average_pay: 30_000
    hire_date: 2010-01-01
    calculation_date: 2025-12-31
    hours_for_year: 2000
    hours_per_week: 19
  expect: 0

- id: a-full-timer-earns-part-of-the-year-of-hire
  source: "Separate calculation: 50 x (2 + 40 x 184 / 7 / 2,000)"
  facts:
    formula: {monthly_amount: 50}
    period: monthly
    hire_date: 2023-07-01
    calculation_date: 2025-12-31
    hours_for_year: 2000
    hours_per_week: 40
  expect: 126.29

- id: fractional-accrual-counts-part-time-years
  source: "Separate calculation: 40% x 30,000 x 16 / 40"
  facts:
    formula: {kind: flat, rate: 40%, accrual: fractional}
    average_pay: 30_000
    birth_date: 1985-01-01
    hire_date: 2010-01-01
    calculation_date: 2025-12-31
    hours_for_year: 2000
    hours_per_week: 25
  expect: 4_800
