- id: key-rate-under-three-percent
  source: "26 CFR 1.416-1, M-7 and M-20. 7,200 / 360,000 = 2%; 2% of 60,000 less the 600 match, and 2 x 2% of 30,000"
  facts: &plan
    participants:
      - {name: Smith, key: true, pay: 500_000, deferrals: 7_200}
      - {name: Jones, pay: 60_000, deferrals: 3_000, match: 600}
      - {name: Clerks, headcount: 2, pay: 30_000}
      - {name: Brown, pay: 40_000, employed_at_year_end: false}
  expect: 1_800
  steps: {minimum_rate: 0.020}
- id: supporting-a-db-plan
  source: "IRC 416(c)(2)(B)(ii)(II): 3% of 120,000 less 600"
  facts: {<<: *plan, supports_db_plan: true}
  expect: 3_000
- id: a-match-did-not-count-before-2002
  source: "26 CFR 1.416-1, M-19: 3% of 120,000"
  law_year: 2001
  facts: {<<: *plan, pay_limit: 170_000}
  expect: 3_600
- id: both-plans-with-the-db-minimum
  source: "26 CFR 1.416-1, M-12: only Brown is owed, 3% of 40,000"
  facts: &both
    participants:
      - {name: Smith, key: true, pay: 200_000, allocation: 20_000}
      - {name: Jones, pay: 60_000, allocation: 1_000, in_db_plan: true}
      - {name: Brown, pay: 40_000}
  expect: 1_200
- id: both-plans-with-five-percent
  source: "26 CFR 1.416-1, M-12: 5% of 60,000 less 1,000, and 3% of 40,000"
  facts: {<<: *both, minimum_in: defined_contribution}
  expect: 3_200
- id: no-key-employee
  source: The rate cannot be found without the key employees
  facts: {participants: [{name: Jones, pay: 60_000}]}
  error: must include a key employee
