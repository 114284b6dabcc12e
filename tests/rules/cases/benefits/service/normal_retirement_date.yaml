- id: fifth-anniversary-binds
  source: "Separate calculation: five years from 1/1/2024"
  facts: {birth_date: 1962-04-01, participation_date: 2024-07-01, plan_age: 68}
  expect: 2029-01-01

- id: age-65-binds
  source: "IRC 411(a)(8)(B)(i)"
  facts: {birth_date: 1962-04-01, participation_date: 2000-07-01, plan_age: 68}
  expect: 2027-04-01

- id: plan-age-is-earlier
  source: "IRC 411(a)(8)(A)"
  facts: {birth_date: 1962-04-01, participation_date: 2023-07-01, plan_age: 62}
  expect: 2024-04-01

- id: entered-before-birth
  source: "Dates must be in order"
  facts: {birth_date: 1962-04-01, participation_date: 1960-07-01}
  error: is before the birth date

- id: tenth-anniversary-before-1988
  source: "Former IRC 411(a)(8)(B): ten years from 1/1/1985"
  law_year: 1987
  facts: {birth_date: 1925-04-01, participation_date: 1985-07-01, plan_age: 75}
  expect: 1995-01-01

- id: fifth-anniversary-from-1988
  source: "Separate calculation: five years from 1/1/1988"
  law_year: 1988
  facts: {birth_date: 1925-04-01, participation_date: 1988-07-01, plan_age: 75}
  expect: 1993-01-01
