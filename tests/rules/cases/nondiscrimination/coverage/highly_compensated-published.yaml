- id: part-timers-shrink-the-top-paid-group
  source: "26 CFR 1.414(q)-1T, A-9(d), with pay supplied"
  facts:
    top_paid_group_election: true
    employees:
      - {name: Others, headcount: 120, prior_year_pay: 200_000}
      - {name: Under 15 hours, headcount: 80, prior_year_pay: 20_000, left_out_of_count: true}
  expect: 24
  steps: {employees_counted: 120, top_paid_group_size: 24}

- id: only-the-look-back-year-counts
  source: "26 CFR 1.414(q)-1T, A-3(e) Ex. 1, for 1987"
  facts: {pay_threshold: 75_000, employees: [{name: A, prior_year_pay: 45_000}]}
  expect: 0
