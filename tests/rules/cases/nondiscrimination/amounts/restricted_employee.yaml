- id: restricted-employee-db51
  source: "ASPPA DB guide 2017, ch. 10 example 10-7"
  law_year: 2016
  facts:
    assets: 7750000
    current_liability: 7000000
    employee_liability: 1500000
    distribution: 2000000
  expect: true
  steps: {funded_ratio_after: 1.0455, share_of_liability: 0.2857, assets_to_add: 300000}

- id: exactly-110-after
  source: "26 CFR 1.401(a)(4)-5(b)(3)(iv)"
  facts: {assets: 1090000, current_liability: 1000000, distribution: 100000}
  expect: false

- id: exactly-one-percent
  source: "26 CFR 1.401(a)(4)-5(b)(3)(iv)"
  facts: {assets: 900000, current_liability: 1000000, distribution: 10000}
  expect: true

- id: under-one-percent
  source: "26 CFR 1.401(a)(4)-5(b)(3)(iv)"
  facts: {assets: 900000, current_liability: 1000000, distribution: 9999}
  expect: false

- id: within-the-cash-out-limit
  source: "26 CFR 1.401(a)(4)-5(b)(3)(iv)"
  facts: {assets: 90000, current_liability: 100000, distribution: 7000}
  expect: false

- id: over-the-earlier-cash-out-limit
  source: "26 CFR 1.401(a)(4)-5(b)(3)(iv)"
  law_year: 2023
  facts: {assets: 90000, current_liability: 100000, distribution: 7000}
  expect: true

- id: larger-than-the-plan
  source: "Impossible liabilities"
  facts: {assets: 9, current_liability: 10, distribution: 11}
  error: is less than the employee's part
