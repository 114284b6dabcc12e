- id: accrued-benefit-db01
  source: ASPPA DB guide 2017, ch. 2 formula 3
  law_year: 2016
  facts:
    formula: {rate: 2%}
    years_of_service: 10
    pay_history:
      years_averaged: 5
      within_last_years: 10
      pay: {2006: 20000, 2007: 27000, 2008: 29000, 2009: 29000, 2010: 30000, 2011: 30000, 2012: 35000, 2013: 50000, 2014: 60000, 2015: 70000}
  expect: 9800
  steps: {pay.average_pay: 49000, formula.tier_1.accrual: 980}

- id: accrued-benefit-db03
  source: ASPPA DB guide 2017, ch. 2 formula 5
  law_year: 2016
  facts:
    formula: {rate: 1%, excess_rate: 0.25%, integration_level: 40000}
    years_of_service: 10
    pay_history:
      years_averaged: 5
      pay: {2006: 20000, 2007: 27000, 2008: 29000, 2009: 29000, 2010: 30000, 2011: 30000, 2012: 35000, 2013: 50000, 2014: 60000, 2015: 70000}
  expect: 5125
  steps: {pay.average_pay: 49000, formula.tier_1.excess_pay: 9000, formula.tier_1.accrual: 512.5}

- id: accrued-benefit-db04
  source: ASPPA DB guide 2017, ch. 2 NRB formula 2
  law_year: 2015
  facts:
    formula: {monthly_amount: 50, service_basis: participation}
    birth_date: 1950-01-01
    hire_date: 1990-01-01
    participation_date: 1995-01-01
  expect: 12000
  steps: {years: 20}

- id: accrued-benefit-db06
  source: ASPPA DB guide 2017, ch. 2 additional example 8
  law_year: 2015
  facts:
    formula: {tiers: [{years: 6, rate: 1%}, {rate: 1.25%}], accrual: fractional}
    average_pay: 30000
    hire_date: 2006-01-01
    participation_date: 2011-01-01
    normal_retirement_date: 2031-01-01
    calculation_date: 2015-12-31
  expect: 3570
  steps: {projected_benefit: 8925, numerator_years: 10, denominator_years: 25}

- id: accrued-benefit-db07
  source: ASPPA DB guide 2017, ch. 2 problem 1 (first participant, fractional)
  law_year: 2015
  facts:
    formula: {kind: flat, rate: 50%, accrual: fractional, service_basis: participation}
    average_pay: 60000
    birth_date: 1971-11-21
    hire_date: 1992-12-01
    participation_date: 1994-01-01
    calculation_date: 2015-12-31
    hours_per_week: 40
    period: monthly
  expect: 1279.07
  steps: {projected_benefit: 2500, numerator_years: 22, denominator_years: 43}

- id: service-cap-binds
  source: "Separate calculation: 2% x 50,000 x 25"
  facts: {formula: {rate: 2%, service_cap: 25}, average_pay: 50000, years_of_service: 31}
  expect: 25000

- id: service-cap-not-reached
  source: "Separate calculation: 2% x 50,000 x 20.5"
  facts:
    formula: {rate: 2%, service_cap: 25}
    average_pay: 50000
    hire_date: 2005-07-01
    calculation_date: 2025-12-31
  expect: 20500

- id: flat-benefit-prorated
  source: "Separate calculation: 60% x 50,000 x 15/25"
  facts:
    formula: {kind: flat, rate: 60%, years_for_full_benefit: 25}
    average_pay: 50000
    years_of_service: 15
  expect: 18000

- id: flat-benefit-in-full
  source: "Separate calculation: 60% x 50,000"
  facts:
    formula: {kind: flat, rate: 60%, years_for_full_benefit: 25}
    average_pay: 50000
    years_of_service: 30
  expect: 30000

- id: pay-below-integration-level
  source: "Separate calculation: 1% x 30,000 x 10"
  facts:
    formula: {rate: 1%, excess_rate: 0.5%, integration_level: 40000}
    average_pay: 30000
    years_of_service: 10
  expect: 3000

- id: offset-formula
  source: "Separate calculation: (2% x 60,000 - 0.5% x 40,000) x 10"
  facts:
    formula: {rate: 2%, offset_rate: 0.5%, integration_level: 40000}
    average_pay: 60000
    years_of_service: 10
  expect: 10000

- id: offset-exceeds-benefit
  source: "Separate calculation: 20% x 30,000 is less than 50% x 18,000"
  facts:
    formula: {kind: flat, rate: 20%, social_security_offset: 50%, social_security_benefit: 18000}
    average_pay: 30000
  expect: 0

- id: career-average-with-pay-limit
  source: "Separate calculation: 5,000 + 2% x (300,000 + 350,000)"
  facts:
    formula: {kind: career_average, rate: 2%}
    prior_benefit: 5000
    pay_history: {pay: {2024: 300000, 2025: 400000}}
  expect: 18000

- id: career-average-changes-tier
  source: "Separate calculation: 1% x 50,000 + 2% x 60,000"
  facts:
    formula: {kind: career_average, tiers: [{years: 5, rate: 1%}, {rate: 2%}]}
    years_of_service: 6
    pay_history: {pay: {2024: 50000, 2025: 60000}}
  expect: 1700

- id: fraction-on-capped-participation
  source: "Separate calculation: 1% x 60,000 x 37 x 10/25"
  facts:
    formula: {rate: 1%, accrual: fractional, fraction_basis: participation, fraction_cap: 25}
    average_pay: 60000
    years_of_service: 12
    years_of_participation: 10
    age: 40
  expect: 8880

- id: fraction-stops-at-one
  source: "Separate calculation: 100 x 12 x 10, past normal retirement age"
  facts: {formula: {monthly_amount: 100, accrual: fractional}, years_of_service: 10, age: 67}
  expect: 12000

- id: hired-before-birth
  source: "Dates must be in order"
  facts: {formula: {monthly_amount: 50}, birth_date: 1990-01-01, hire_date: 1980-01-01}
  error: is before the birth date

- id: no-pay
  source: "A pay-based formula needs pay"
  facts: {formula: {rate: 1%}, years_of_service: 10}
  error: give either average pay or a pay history

- id: endless-first-tier
  source: "A later tier could never be reached"
  facts: {formula: {tiers: [{rate: 1%}, {rate: 2%}]}, average_pay: 1, years_of_service: 10}
  error: only the last tier
- id: career-average-with-a-short-first-year
  source: "IRC 411(b)(4)(C): 13 weeks of 40 hours earn nothing; 2% × 50,000"
  facts: {formula: {kind: career_average, rate: 2%}, hire_date: 2024-10-01, calculation_date: 2025-12-31, hours_per_week: 40, pay_history: {pay: {2024: 12000, 2025: 50000}}}
  expect: 1000
- id: only-the-later-years
  source: "Separate calculation: years 9 and 10 at $20, and 11 to 14 at $30"
  facts: {formula: {tiers: [{years: 10, monthly_amount: 20}, {monthly_amount: 30}]}, years_of_service: 14, years_not_counted: 8, period: monthly}
  expect: 160
