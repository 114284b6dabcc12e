- id: schedule-over-the-protected-percentage
  source: "Separate calculation: max(60% after 5 years under IRC 411(a)(2)(A)(iii), 40%)"
  facts: {years_of_service: 5, schedule: seven_year_graded, protected_percent: 40%}
  expect: 60%

- id: employee-derived-part-over-the-formula-benefit
  source: "Separate calculation: 4,000 - 4,500 is below zero, so none is employer-derived"
  facts:
    years_of_service: 2
    percent_by_years: {2: 25%, 4: 100%}
    accrued_benefit: 4_000
    employee_derived_benefit: 4_500
  steps: {employer_derived: 0}
