- id: small-employer-cap-for-twenty
  source: 29 CFR 4006.3(b)(3)(i)
  facts: {find: variable_cap, controlled_group_employees: 20, participants: 20}
  expect: 2_000
