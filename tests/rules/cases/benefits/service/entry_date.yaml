- id: age-comes-last
  source: "Separate calculation: 21 on 8/10/2025, next entry date 1/1/2026"
  facts: {birth_date: 2004-08-10, hire_date: 2024-03-15, entry_dates: semiannual}
  expect: 2026-01-01
  steps: {service_met: 2025-03-14, eligible: 2025-08-10}

- id: six-months-comes-first
  source: "IRC 410(a)(4)(B)"
  facts: {birth_date: 1990-01-01, hire_date: 2024-03-15}
  expect: 2025-09-14

- id: plan-year-comes-first
  source: "IRC 410(a)(4)(A)"
  facts: {birth_date: 1990-01-01, hire_date: 2024-03-15, plan_year_start_month: 7}
  expect: 2025-07-01

- id: shift-to-plan-year
  source: "Separate calculation: 999 hours fail, and the 2025 plan year has exactly 1,000"
  facts:
    birth_date: 1990-01-01
    hire_date: 2024-03-15
    entry_dates: quarterly
    hours_in_first_12_months: 999
    later_hours: {2025: 1000}
  expect: 2026-01-01

- id: anniversary-years
  source: "Separate calculation: the second period ends 3/14/2026"
  facts:
    birth_date: 1990-01-01
    hire_date: 2024-03-15
    entry_dates: monthly
    hours_in_first_12_months: 999
    later_hours: {2025: 1000}
    later_periods: anniversary
  expect: 2026-04-01

- id: never-enough-hours
  source: "No period given has 1,000 hours"
  facts: {birth_date: 1990-01-01, hire_date: 2024-03-15, hours_in_first_12_months: 600}
  error: the service is not yet met
- id: two-years-without-a-break
  source: "26 CFR 1.410(a)-5(c)(2)(ii), employee C, on a two-year condition: years 3 and 5 count"
  facts: {minimum_age: 0, hire_date: 2019-01-01, months_of_service: 24, break_restarts_service: true, hours_in_first_12_months: 1000, later_hours: {2020: 500, 2021: 1000, 2022: 700, 2023: 1000}}
  expect: 2024-01-01
