- id: the-last-day-for-the-notice-of-intent
  source: "Calendar: 60 days before 6/30"
  facts: {deadline: latest_notice_of_intent, proposed_termination_date: 2026-06-30}
  expect: 2026-05-01

- id: the-first-day-for-it
  source: "Calendar: 90 days before 6/30"
  facts: {deadline: earliest_notice_of_intent, proposed_termination_date: 2026-06-30}
  expect: 2026-04-01

- id: the-60th-day-is-a-saturday
  source: "29 CFR 4000.43(d)(2). Calendar: 60 days before 9/30/2026 is Saturday 8/1"
  facts: {deadline: latest_notice_of_intent, proposed_termination_date: 2026-09-30}
  expect: 2026-08-03

- id: the-90th-day-is-a-holiday
  source: "29 CFR 4000.43(d)(2). Calendar: 90 days before 10/2/2018 is Wednesday 7/4"
  facts: {deadline: earliest_notice_of_intent, proposed_termination_date: 2018-10-02}
  expect: 2018-07-03

- id: a-later-termination-date
  source: "Calendar: 90 days after 4/1"
  facts: {deadline: latest_termination_date, first_notice_of_intent: 2026-04-01}
  expect: 2026-06-30

- id: form-500-moves-past-a-sunday
  source: "Calendar: day 180 is Sunday 12/27/2026"
  facts: {deadline: form_500, proposed_termination_date: 2026-06-30}
  expect: 2026-12-28

- id: form-601
  source: "Calendar: 120 days after 6/30"
  facts: {deadline: form_601, proposed_termination_date: 2026-06-30}
  expect: 2026-10-28

- id: a-timely-request-extends-the-distribution
  source: "Calendar: 120 days after 9/1, against 240 days after 3/2"
  facts: {deadline: distribution, form_500_filed: 2026-03-02, determination_requested: 2026-03-02, determination_received: 2026-09-01}
  expect: 2026-12-30
  steps: {after_review: 2026-10-28}

- id: a-late-request-does-not
  source: "Calendar: 90 days after 10/28"
  facts: {deadline: form_501_without_penalty, form_500_filed: 2026-03-02, determination_requested: 2026-03-03, determination_received: 2026-09-01}
  expect: 2027-01-26

- id: form-501-after-a-short-certification
  source: "Calendar: 60 days after 10/2"
  facts: {deadline: form_501, last_distribution: 2026-10-02, certified_within_30_days: true}
  expect: 2026-12-01

- id: the-starting-date-is-needed
  source: There is nothing to count from
  facts: {deadline: form_501}
  error: is needed for this deadline

- id: notice-of-intent-on-the-monday-after
  source: "29 CFR 4000.43(d)(2): the 60th day before 9/30/2026 is Saturday, 8/1"
  facts: {deadline: notice_of_intent_in_time, proposed_termination_date: 2026-09-30, first_notice_of_intent: 2026-08-03}
  expect: true

- id: notice-of-intent-too-early
  source: "29 CFR 4041.23(a)(1): the 90th day before 9/30/2026 is 7/2"
  facts: {deadline: notice_of_intent_in_time, proposed_termination_date: 2026-09-30, first_notice_of_intent: 2026-07-01}
  expect: false
