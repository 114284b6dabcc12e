- id: accrual-freeze-436-01
  source: "EA-2L 2021 Q36"
  law_year: 2020
  note: "The late specific AFTAPs for 2014 and 2018 are stand-ins that never take effect."
  facts:
    plan_effective_date: 2002-01-01
    hire_date: 2010-01-01
    as_of: 2020-12-31
    accrual_rate: 1%
    average_pay: 65000
    certifications:
      - {plan_year: 2013, issued: 2013-03-31, aftap: 63%}
      - {plan_year: 2014, issued: 2014-03-31, aftap: 60%, is_range: true}
      - {plan_year: 2014, issued: 2015-02-28, aftap: 70%}
      - {plan_year: 2015, issued: 2015-02-28, aftap: 76%}
      - {plan_year: 2016, issued: 2016-09-30, aftap: 72%}
      - {plan_year: 2017, issued: 2017-05-31, aftap: 68%}
      - {plan_year: 2018, issued: 2018-03-31, aftap: 60%, is_range: true}
      - {plan_year: 2018, issued: 2019-03-31, aftap: 70%}
      - {plan_year: 2019, issued: 2019-03-31, aftap: 75%}
      - {plan_year: 2020, issued: 2020-09-30, aftap: 82%}
  expect: 546.18
  steps: {months_credited: 121, months_frozen: 11}

- id: twelve-month-freeze-restored
  source: "Separate calculation: 60 x 84/12"
  facts:
    hire_date: 2020-01-01
    as_of: 2026-12-31
    monthly_benefit_per_year: 60
    restores_accruals: true
    certifications:
      - {plan_year: 2025, issued: 2025-03-01, aftap: 55%}
      - {plan_year: 2026, issued: 2026-03-01, aftap: 70%}
  expect: 420.0

- id: thirteen-month-freeze-not-restored
  source: "Separate calculation: 60 x (84-13)/12"
  facts:
    hire_date: 2020-01-01
    as_of: 2026-12-31
    monthly_benefit_per_year: 60
    restores_accruals: true
    certifications:
      - {plan_year: 2025, issued: 2025-02-01, aftap: 55%}
      - {plan_year: 2026, issued: 2026-03-01, aftap: 70%}
  expect: 355.0

- id: hired-later
  source: "Service cannot begin after the date asked"
  facts:
    hire_date: 2027-01-01
    as_of: 2026-12-31
    monthly_benefit_per_year: 60
    restores_accruals: true
    certifications:
      - {plan_year: 2025, issued: 2025-02-01, aftap: 55%}
  error: is after the day in question

- id: service-is-in-completed-months
  source: "Separate calculation: 1/15/2025 to 12/31/2025 is 11 completed months, at $120 a year"
  facts: {hire_date: 1/15/2025, as_of: 12/31/2025, monthly_benefit_per_year: 120, certifications: [{plan_year: 2025, aftap: 90%}]}
  expect: 110
