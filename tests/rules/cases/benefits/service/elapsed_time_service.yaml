- id: ten-month-gap-bridged
  source: "26 CFR 1.410(a)-7(c)(6)(iii), with a last month added"
  facts:
    periods: [{first_day: 2020-01-01, last_day: 2020-03-31}, {first_day: 2021-02-01, last_day: 2021-02-28}]
  expect: 1
  steps: {months_of_service: 4, months_bridged: 10}

- id: gap-ignored-for-accrual
  source: "Separate calculation: (12 + 12) / 12"
  facts:
    purpose: accrual
    periods: [{first_day: 2020-01-01, last_day: 2020-12-31}, {first_day: 2021-07-01, last_day: 2022-06-30}]
  expect: 2

- id: quit-during-layoff
  source: "Separate calculation: back 14 months after the layoff began, so 18 + 10 months"
  facts:
    periods: [{first_day: 2020-01-01, last_day: 2021-06-30, absent_from: 2021-01-01}, {first_day: 2022-03-01, last_day: 2022-12-31}]
  expect: 2
  steps: {months_of_service: 28, months_bridged: 0}

- id: leave-counts-for-a-year
  source: "Separate calculation: 24 months at work and 12 of leave"
  facts: {periods: [{first_day: 2018-01-01, last_day: 2022-12-31, absent_from: 2020-01-01}]}
  expect: 3

- id: parity-after-five-years
  source: "Separate calculation: only 2017 and 2018"
  facts:
    periods: [{first_day: 2010-01-01, last_day: 2011-12-31}, {first_day: 2017-01-01, last_day: 2018-12-31}]
  expect: 2

- id: time-before-18
  source: "Separate calculation: 7/1/2020 to 12/31/2022"
  facts: {birth_date: 2002-07-01, periods: [{first_day: 2019-01-01, last_day: 2022-12-31}]}
  expect: 2

- id: overlapping-periods
  source: "Periods cannot overlap"
  facts:
    periods: [{first_day: 2010-01-01, last_day: 2012-12-31}, {first_day: 2012-01-01, last_day: 2018-12-31}]
  error: must not overlap
