- id: tenth-anniversary-of-reentry
  source: "26 CFR 1.411(a)-7(b)(2), Example 3"
  note: Age 69, for someone who entered again at 59.
  law_year: 1986
  facts: {birth_date: 1927-01-01, participation_date: 1986-01-01, plan_age: 70}
  expect: 1996-01-01
