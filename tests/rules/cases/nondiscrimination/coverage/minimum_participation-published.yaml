- id: two-of-six-are-eligible
  source: "26 CFR 1.401(a)(26)-6(b)(1)(iii) Ex. 1"
  facts:
    groups:
      - {name: Participants, nhces: 2}
      - {name: New, nhces: 4, status: short_of_age_or_service}
  expect: 2
  steps: {passes: true}

- id: bargained-employees-are-left-out
  source: "26 CFR 1.401(a)(26)-6(b)(6) Ex. 1"
  facts:
    groups:
      - {name: Office, nhces: 30}
      - {name: Union, nhces: 70, status: bargained}
  steps: {nonexcludable_employees: 30, passes: true}
