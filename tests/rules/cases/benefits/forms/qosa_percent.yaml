- id: qosa-db51
  source: ASPPA DB guide 2017, ch. 10 example 10-1
  law_year: 2016
  facts: {qjsa_survivor_percent: 50%}
  expect: 75%
  steps: {qjsa_is_low: true}

- id: exactly-seventy-five
  source: IRC 417(g)(2)(A)(ii)
  facts: {qjsa_survivor_percent: 75%}
  expect: 50%

- id: not-a-qjsa
  source: IRC 417(b)(1)
  facts: {qjsa_survivor_percent: 40%}
  error: must be from 50% to 100%

- id: before-the-qosa
  source: The Pension Protection Act added it for 2008
  law_year: 2007
  facts: {qjsa_survivor_percent: 50%}
  error: before 2008
