- id: vested-benefit-01
  source: "EA-2L 2021 Q23"
  facts:
    years_of_service: 2
    schedule: five_year_cliff
    age: 65
    top_heavy_minimum: 3200
    benefit: {formula: {rate: 5%, service_basis: participation}, years_of_participation: 2, average_pay: 80000}
  law_year: 2020
  note: The schedule and the top-heavy minimum, 2% x 2 x 80,000, make no difference.
  expect: 8000
  steps: {accrued_benefit: 8000, vested_percent: 1}

- id: a-year-short-of-retirement-age
  source: "IRC 411(a)(2)(A)(ii)"
  facts: {years_of_service: 4.9, schedule: five_year_cliff, age: 64}
  expect: 0

- id: top-heavy-schedule-and-minimum
  source: "Separate calculation: 60% x 4,800"
  facts:
    years_of_service: 4
    schedule: seven_year_graded
    top_heavy_schedule: six_year_graded
    accrued_benefit: 3000
    top_heavy_minimum: 4800
  expect: 2880

- id: hybrid-at-three-years
  source: "IRC 411(a)(13)(B)"
  facts: {years_of_service: 3, schedule: five_year_cliff, hybrid: true}
  expect: 1

- id: hybrid-before-2008
  source: "IRC 411(a)(13)(B) began in 2008"
  facts: {years_of_service: 3, schedule: five_year_cliff, hybrid: true}
  law_year: 2007
  expect: 0

- id: percentage-kept-after-amendment
  source: "IRC 411(a)(10)(A)"
  facts: {years_of_service: 2, schedule: five_year_cliff, protected_percent: 20%}
  expect: 0.2

- id: plan-terminated
  source: "IRC 411(d)(3)"
  facts: {years_of_service: 1, schedule: five_year_cliff, plan_terminated: true}
  expect: 1

- id: employee-derived-part
  source: "Separate calculation: 1,000 + 25% x 3,000"
  facts:
    years_of_service: 2
    percent_by_years: {2: 25%, 4: 100%}
    accrued_benefit: 4000
    employee_derived_benefit: 1000
  expect: 1750

- id: falling-schedule
  source: "Vesting cannot fall with service"
  facts: {years_of_service: 2, percent_by_years: {2: 50%, 3: 40%}}
  error: must never fall
