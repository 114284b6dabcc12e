- id: late-retirement-db01
  source: ASPPA DB guide 2017, ch. 5 practical example
  law_year: 2017
  facts:
    age: 67
    formula_benefits: {65: 2500}
    accrual_rate: 5%
    service_cap: 20
    years_of_service: {66: 11, 67: 12}
    average_pay: {66: 60_000, 67: 60_000}
    basis:
      monthly_annuity_factors: {65: 135.82, 66: 132.93, 67: 129.96}
      dx: {65: 238995, 66: 223271, 67: 208394}
  expect: 3013.65
  within: 0.01
  steps:
    age_66.formula_benefit: 2750
    age_66.increased_benefit: 2734.24
    age_67.formula_benefit: 3000
    age_67.increased_benefit: 3013.65

- id: late-retirement-db03
  source: ASPPA DB guide 2017, ch. 5 sample 7
  law_year: 2016
  facts:
    age: 66
    accrual_rate: 1%
    years_of_service: {65: 30, 66: 31}
    average_pay: {65: 60_000, 66: 61_200}
    basis: {monthly_annuity_factors: {65: 122.33, 66: 119.21}, dx: {65: 44984, 66: 43525}}
  expect: 1590.86
  steps: {normal.formula_benefit: 1500, age_66.formula_benefit: 1581, age_66.increased_benefit: 1590.86}

- id: suspended-at-the-service-cap
  source: "Separate calculation: 2% x 66,000 x 30 / 12"
  facts:
    age: 66
    accrual_rate: 2%
    years_of_service: {65: 30}
    service_cap: 30
    average_pay: {65: 60_000, 66: 66_000}
    benefits_suspended: true
    maximum_monthly_benefit: 5000
  expect: 3300

- id: suspension-ends-part-way-through-a-year
  source: "Separate calculation: 70 1/2 on 7/1/2024, so 1,000 x 1.1^(9/12) x 1.1"
  facts: {age: 73, formula_benefits: {65: 1000}, increase_per_year: 10%, benefits_suspended: true, birth_date: 1954-01-01}
  expect: 1181.51
  within: 0.01
  steps: {increase_required_from: 2025-04-01}

- id: both-accrual-and-increase-up-to-the-limit
  source: "Separate calculation: (1,000 x 1.1 + 50) x 1.1 + 70 = 1,335"
  facts:
    age: 67
    formula_benefits: {65: 1000, 66: 1050, 67: 1120}
    late_retirement_factors: {66: 1.1, 67: 1.21}
    method: sum
    maximum_monthly_benefit: 1300
  expect: 1300
  steps: {age_67.late_benefit: 1335}

- id: suspended-past-seventy-with-no-birth-date
  source: The start of the increase depends on the birth date
  facts: {age: 72, formula_benefits: {65: 1000}, increase_per_year: 10%, benefits_suspended: true}
  error: is needed when benefits are suspended past age 70

- id: under-the-limit
  source: "Separate calculation: 1,000 x 1.1 = 1,100"
  facts: {age: 66, formula_benefits: {65: 1000}, increase_per_year: 10%, maximum_monthly_benefit: 1300}
  expect: 1100

- id: monthly-increases-do-not-compound
  source: "Separate calculation: 2,000 x (1 + 36 x 0.5%)"
  facts: {age: 68, formula_benefits: {65: 2000}, increase_per_month: 0.5%}
  expect: 2360
- id: part-year-of-simple-increases
  source: "Separate calculation: 2,000 × (1 + 28 × 0.5%)"
  facts: {age: 67, months: 4, formula_benefits: {65: 2_000}, increase_per_month: 0.5%}
  expect: 2_280
- id: suspension-ends-with-work
  source: "Separate calculation: 2,000 × 1.08^2, for the years from 66 to 68"
  facts:
    age: 68
    birth_date: 1/1/1958
    separation_date: 12/31/2023
    formula_benefits: {65: 2_000}
    increase_per_year: 8%
    benefits_suspended: true
  expect: 2_332.80
