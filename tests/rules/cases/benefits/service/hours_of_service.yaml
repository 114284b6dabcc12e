- id: service-credit-reg51
  source: "29 CFR 2530.200b-2(b)(2)(iii)(C)"
  facts: {absences: [{weeks_absent: 26, weeks_paid: 12, lump_sum: 1000, hourly_rate: 3}]}
  law_year: 1976
  expect: 501
  steps: {absence_1.hours_paid: 813.333, absence_1.scheduled_hours: 1040}

- id: service-credit-reg53
  source: "29 CFR 2530.200b-3(f)(4)(iii), method (B)"
  facts:
    earnings: [{earnings: 675, hourly_rate: 3}, {earnings: 1575, hourly_rate: 3.5}, {earnings: 810, hourly_rate: 3.6}]
  law_year: 1976
  note: The regulation prints 1,009.67, but its earnings add up to $3,060, and 3,060 / 3 is 1,020.
  expect: 1020
  steps: {total_earnings: 3060}

- id: earnings-rate-by-rate
  source: "29 CFR 2530.200b-3(f)(4)(iii), method (A)"
  facts:
    divide_by: each_rate
    earnings: [{earnings: 675, hourly_rate: 3}, {earnings: 1575, hourly_rate: 3.5}, {earnings: 810, hourly_rate: 3.6}]
  expect: 900

- id: no-more-than-scheduled
  source: "Separate calculation: 600 + 2 x 40"
  facts: {hours_worked: 600, absences: [{weeks_absent: 2, lump_sum: 5000, hourly_rate: 20}]}
  expect: 680

- id: months-equivalency
  source: "Separate calculation: 6 x 190"
  facts: {periods_worked: 6}
  expect: 1140

- id: two-methods
  source: "A plan uses one method"
  facts: {periods_worked: 6, hours_worked: 900}
  error: give just one
