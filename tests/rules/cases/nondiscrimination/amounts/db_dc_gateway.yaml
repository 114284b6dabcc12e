- id: db-dc-gateway-01
  source: "EA-2B 2007 Q18"
  law_year: 2007
  facts:
    testing_interest: 8.5%
    annuity_factor: 8.375
    find_accrual_for: D
    employees:
      - {name: A, hce: true, age: 55, pay: 225000, dc_allocation: 25000, db_accrual: 8000}
      - {name: B, age: 40, pay: 20000, dc_allocation: 1400, db_accrual: 400}
      - {name: C, age: 42, pay: 30000, dc_allocation: 2000, db_accrual: 475}
      - {name: D, age: 63, pay: 40000, dc_allocation: 1200}
  expect: 100.65
  steps:
    highest_hce_rate: 0.2428
    gateway_rate: 0.05
    accrual_without_averaging: 112.45
    db_rate_needed_with_averaging: 0.0179

- id: db-dc-gateway-reg51
  source: "26 CFR 1.401(a)(4)-9(b)(2)(v)(F) Ex. 2"
  law_year: 2002
  facts:
    testing_interest: 8.5%
    annuity_factor: 8.888514
    employees:
      - {name: A, hce: true, age: 55, pay: 100000, dc_allocation: 15000, db_accrual: 1000}
      - {name: B, hce: true, age: 50, pay: 100000, dc_allocation: 15000, db_accrual: 1000}
      - {name: C, age: 60, pay: 40000, dc_allocation: 1200, db_accrual: 400}
      - {name: D, age: 45, pay: 40000, dc_allocation: 1200, db_accrual: 400}
      - {name: E, age: 35, pay: 40000, dc_allocation: 1200, db_accrual: 400}
      - {name: F, age: 25, pay: 40000, dc_allocation: 1200, db_accrual: 400}
  expect: 0.05
  steps:
    highest_hce_rate: 0.189313
    lowest_rate_without_averaging: 0.033401
    average_nhce_db_rate: 0.021898
    lowest_rate_with_averaging: 0.051898
    nhces_with_db_above_dc: 1
    passes: true

- id: hce-allocation-of-12000
  source: "26 CFR 1.401(a)(4)-9(b)(2)(v)(D)"
  facts:
    employees:
      - {name: A, hce: true, age: 55, pay: 100000, dc_allocation: 12000}
      - {name: B, age: 30, pay: 40000, dc_allocation: 1200}
  expect: 0.04

- id: hce-allocation-of-25000
  source: "26 CFR 1.401(a)(4)-9(b)(2)(v)(D)"
  facts:
    employees:
      - {name: A, hce: true, age: 55, pay: 100000, dc_allocation: 25000}
      - {name: B, age: 30, pay: 40000, dc_allocation: 1200}
  expect: 0.05

- id: hce-allocation-of-25001
  source: "26 CFR 1.401(a)(4)-9(b)(2)(v)(D)"
  facts:
    employees:
      - {name: A, hce: true, age: 55, pay: 100000, dc_allocation: 25001}
      - {name: B, age: 30, pay: 40000, dc_allocation: 1200}
  expect: 0.06

- id: hce-allocation-of-30000
  source: "26 CFR 1.401(a)(4)-9(b)(2)(v)(D)"
  facts:
    employees:
      - {name: A, hce: true, age: 55, pay: 100000, dc_allocation: 30000}
      - {name: B, age: 30, pay: 40000, dc_allocation: 1200}
  expect: 0.06

- id: hce-allocation-of-35000
  source: "26 CFR 1.401(a)(4)-9(b)(2)(v)(D)"
  facts:
    employees:
      - {name: A, hce: true, age: 55, pay: 100000, dc_allocation: 35000}
      - {name: B, age: 30, pay: 40000, dc_allocation: 1200}
  expect: 0.07

- id: hce-allocation-of-35001
  source: "26 CFR 1.401(a)(4)-9(b)(2)(v)(D)"
  facts:
    employees:
      - {name: A, hce: true, age: 55, pay: 100000, dc_allocation: 35001}
      - {name: B, age: 30, pay: 40000, dc_allocation: 1200}
  expect: 0.075
