- id: relative-value-db01
  source: ASPPA DB guide 2017, ch. 3 relative value illustration
  law_year: 2016
  note: A life annuity of 100 converts to a QJSA of 90 under the plan, and of 96 on a reasonable basis.
  facts: {qjsa_monthly: 90, option_monthly: 100, equivalent_qjsa: 96, find: ratio_to_option}
  expect: 0.9375

- id: relative-value-db52
  source: ASPPA DB guide 2017, ch. 10 example 10-4
  law_year: 2016
  note: The guide prints 97%, but its own formula and figures give 85.65%.
  facts: {option_monthly: 1050, option_factor: 133.6831, qjsa_monthly: 1030, qjsa_factor: 159.1183, factors_per: month}
  expect: 0.8565
  steps: {option_value: 140_367.26, qjsa_value: 163_891.85}

- id: relative-value-db53
  source: ASPPA DB guide 2017, ch. 10 problems 2 and 3
  law_year: 2016
  facts: {lump_sum: 407_278, qjsa_monthly: 2700, qjsa_factor: 159.1183, factors_per: month, find: equivalent_qjsa}
  expect: 2559.59
  steps: {qjsa_value: 429_619.41, ratio_to_qjsa: 0.948}

- id: exactly-ninety-five-percent
  source: 26 CFR 1.417(a)(3)-1(c)(2)(iii)(C)
  facts: {lump_sum: 114_000, qjsa_monthly: 1000, qjsa_factor: 10, find: approximately_equal}
  expect: true

- id: just-over-one-hundred-five-percent
  source: 26 CFR 1.417(a)(3)-1(c)(2)(iii)(C)
  facts: {lump_sum: 126_001, qjsa_monthly: 1000, qjsa_factor: 10, find: approximately_equal}
  expect: false

- id: nothing-to-compare
  source: No optional form is given
  facts: {qjsa_monthly: 1000, qjsa_factor: 10}
  error: unless there is a lump sum
