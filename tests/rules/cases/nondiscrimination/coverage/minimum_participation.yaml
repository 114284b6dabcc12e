- id: minimum-participation-01
  source: "EA-2B 2007 Q35"
  law_year: 2007
  facts:
    groups:
      - {name: Location A, nhces: 60}
      - {name: Location B, nhces: 40, status: not_benefiting}
  expect: 40
  steps: {nonexcludable_employees: 100, forty_percent: 40}

- id: 1-employees
  source: "IRC 401(a)(26)(A)"
  facts: {nonexcludable_nhces: 1}
  expect: 1

- id: 2-employees
  source: "IRC 401(a)(26)(A)"
  facts: {nonexcludable_nhces: 2}
  expect: 2

- id: 6-employees
  source: "IRC 401(a)(26)(A)"
  facts: {nonexcludable_nhces: 6}
  expect: 3

- id: 122-employees
  source: "IRC 401(a)(26)(A)"
  facts: {nonexcludable_nhces: 122}
  expect: 49

- id: 400-employees
  source: "IRC 401(a)(26)(A)"
  facts: {nonexcludable_nhces: 400}
  expect: 50
