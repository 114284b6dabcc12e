- id: allocation-follows-the-accrual-rates
  source: 26 CFR 1.412(c)(3)-1(g), example 5
  note: >-
    The example takes final pay as $20,000 with 25 raises, so that figure is entered as last year's
    pay. Its result is the pension; the factors here are arbitrary.
  facts:
    {interest_rate: 6%, salary_scale: 5%, age: 40, service: 15, last_year_pay: 20_000, accrual_rate: 2%,
     first_years: 10, later_accrual_rate: 1%, annuity_factors: {65: 10}, find: accrued_liability}
  steps: {exit_65.pension: 16_932}

- id: normal-cost-at-the-later-rate
  source: "Separate calculation: 1% × 50,000 × 1.04^24 × 10 / 1.06^25"
  facts:
    {interest_rate: 6%, salary_scale: 4%, age: 40, service: 10, pay: 50_000, accrual_rate: 2%,
     first_years: 10, later_accrual_rate: 1%, annuity_factors: {65: 10}}
  expect: 2_986.23

- id: no-normal-cost-past-the-service-cap
  source: The 31st year earns nothing
  facts: {interest_rate: 6%, age: 55, service: 30, monthly_benefit_per_year: 50, first_years: 30, annuity_factors: {65: 10}}
  expect: 0

- id: no-normal-cost-for-an-immediate-retirement
  source: "Separate calculation: 70% × 600 × 10 / 1.07^3"
  facts:
    {interest_rate: 7%, age: 62, service: 20, monthly_benefit_per_year: 50, retirement_rates: {62: 30%},
     annuity_factors: {62: 11, 65: 10}}
  expect: 3_428.45

- id: unprojected-pay-puts-the-raise-in-the-normal-cost
  source: "Separate calculation: (1% × 11 × 52,000 − 1% × 10 × 50,000) × 10 / 1.06^20"
  facts:
    {interest_rate: 6%, salary_scale: 4%, age: 45, service: 10, pay: 52_000, accrual_rate: 1%,
     project_pay: false, annuity_factors: {65: 10}}
  expect: 2_244.99

- id: service-is-in-completed-months
  source: "Separate calculation: 248 months at $100, x 12 / 1.05^15, at age 50 to the nearest birthday"
  facts:
    {interest_rate: 5%, birth_date: 7/2/1975, hire_date: 5/1/2005, monthly_benefit_per_year: 100,
     annuity_factors: {65: 12}, find: accrued_liability}
  expect: 143_150.69

- id: service-to-the-nearest-year
  source: "Separate calculation: 21 x 1,200 x 12 / 1.05^15"
  facts:
    {interest_rate: 5%, birth_date: 1/1/1976, hire_date: 5/1/2005, monthly_benefit_per_year: 100,
     annuity_factors: {65: 12}, find: accrued_liability, part_years: nearest_year}
  expect: 145_459.57

- id: pay-is-capped
  source: "Separate calculation: 1% x 10 x the 2025 limit of 350,000"
  facts:
    {interest_rate: 5%, age: 50, service: 10, pay: 900_000, accrual_rate: 1%, annuity_factors: {65: 12},
     project_pay: false, find: accrued_liability}
  steps: {exit_65.pension: 35_000}

- id: projected-pay-stops-at-this-years-limit
  source: "Separate calculation: 1% x 10 x the 2026 limit of 360,000"
  facts:
    {interest_rate: 5%, salary_scale: 4%, age: 50, service: 10, pay: 300_000, accrual_rate: 1%,
     annuity_factors: {65: 12}, find: accrued_liability}
  steps: {exit_65.pension: 36_000}

- id: the-reductions-must-reach-the-age
  source: One tier of five years does not reach back to 55
  facts:
    {interest_rate: 5%, age: 50, service: 10, monthly_benefit_per_year: 100, retirement_age: 55,
     early_reductions: [{years: 5, rate: 1/15}], annuity_factors: {55: 14}}
  error: "early_reductions: do not reach back"

- id: a-factor-from-yearly-values
  source: "Separate calculation: 600 x ((11 - 1) x 1.05 / 0.98 - 11/24) / 1.05^15"
  facts:
    {interest_rate: 5%, age: 50, service: 10, monthly_benefit_per_year: 50, annual_annuity_factors: {64: 11}, qx: {64: 2%}}
  expect: 2_959.97
