- id: quit-in-layoff-and-back-in-time
  source: 26 CFR 1.410(a)-7(c)(2)(v)
  note: Dates are supplied for the example's 6 months of work, 2 of layoff and 5 of severance.
  facts:
    periods: [{first_day: 2020-01-01, absent_from: 2020-07-01, last_day: 2020-08-31}, {first_day: 2021-02-01, last_day: 2021-02-01}]
  expect: 1
  steps: {months_of_service: 8, months_bridged: 5}

- id: quit-in-layoff-and-back-too-late
  source: 26 CFR 1.410(a)-7(c)(2)(v)
  note: The return comes after 11 months of severance.
  facts:
    periods: [{first_day: 2020-01-01, absent_from: 2020-07-01, last_day: 2020-08-31}, {first_day: 2021-08-01, last_day: 2021-08-01}]
  expect: 0
  steps: {months_of_service: 8, months_bridged: 0}

- id: back-on-the-anniversary-of-the-layoff
  source: "26 CFR 1.410(a)-7(a)(3)(vi): a return on or before the first anniversary of the absence"
  facts:
    periods: [{first_day: 2020-01-01, absent_from: 2020-07-01, last_day: 2020-08-31}, {first_day: 2021-07-01, last_day: 2021-07-01}]
  expect: 1
  steps: {months_of_service: 8, months_bridged: 10}

- id: odd-days-dropped
  source: 26 CFR 1.410(a)-7(d)(1)(iv)
  note: Five years and 321 days.
  facts: {periods: [{first_day: 2016-01-01, last_day: 2021-11-17}]}
  expect: 5
