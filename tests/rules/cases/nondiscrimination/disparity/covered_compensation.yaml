- id: covered-compensation-db51
  source: "ASPPA DB guide 2017, ch. 8 table for 2016"
  law_year: 2016
  facts: {birth_year: 1960}
  expect: 98580
  steps:
    social_security_retirement_age: 67
    first_year: 1993
    last_year: 2027
    unrounded_average: 98580

- id: reaches-retirement-age-in-1989
  source: "26 CFR 1.401(l)-3(d)(10) Ex. 1"
  law_year: 1989
  facts: {birth_year: 1924}
  expect: 16968

- id: fixed-once-the-period-ends
  source: "26 CFR 1.401(l)-1(c)(7)(i): as for 1989"
  law_year: 1995
  facts: {birth_year: 1924}
  expect: 16968

- id: period-not-begun
  source: "26 CFR 1.401(l)-1(c)(7)(i): the current wage base"
  facts: {birth_year: 2000}
  expect: 184500

- id: rounded-table
  source: "Separate calculation: 98,580 to the nearest 3,000"
  law_year: 2016
  facts: {birth_year: 1960, rounding: nearest_3000}
  expect: 99000
