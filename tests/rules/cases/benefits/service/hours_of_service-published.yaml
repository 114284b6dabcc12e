- id: short-week-vacation
  source: "29 CFR 2530.200b-2(b)(1), Employee B"
  facts: {absences: [{weeks_absent: 2, weeks_paid: 2, weekly_hours: 37.5}]}
  expect: 75

- id: reduced-disability-pay
  source: "29 CFR 2530.200b-2(b)(1), Employee E"
  facts: {absences: [{weeks_absent: 11, weeks_paid: 11}]}
  expect: 440

- id: lump-sum-for-five-weeks
  source: 29 CFR 2530.200b-2(b)(2)(iii)(A)
  note: The regulation rounds to the hour.
  facts: {absences: [{weeks_absent: 5, lump_sum: 500, hourly_rate: 3}]}
  expect: 167
  within: 0.5

- id: lump-sum-for-three-weeks
  source: 29 CFR 2530.200b-3(e)(4)
  facts: {absences: [{weeks_absent: 3, lump_sum: 500, hourly_rate: 3}]}
  expect: 120

- id: paid-for-more-than-was-taken
  source: "29 CFR 2530.200b-2(b)(3)(ii)(A), period II"
  facts: {absences: [{weeks_absent: 1, weeks_paid: 2}]}
  expect: 40

- id: twenty-weeks
  source: 29 CFR 2530.200b-3(e)(8)
  facts: {periods_worked: 20, period: week}
  expect: 900

- id: overtime-at-its-own-rate
  source: 29 CFR 2530.200b-3(f)(4)(iv)
  facts: {divide_by: each_rate, earnings: [{earnings: 7500, hourly_rate: 5}, {earnings: 750, hourly_rate: 7.5}]}
  expect: 1600

- id: weekly-salary
  source: 29 CFR 2530.200b-3(f)(4)(v)
  facts: {salaried: true, earnings: [{earnings: 7500, hourly_rate: 10}]}
  expect: 750
