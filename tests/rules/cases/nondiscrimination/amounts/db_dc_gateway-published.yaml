- id: no-nhce-in-the-defined-benefit-plan
  source: "26 CFR 1.401(a)(4)-9(b)(2)(v)(F) Ex. 1, with the ages and assumptions of Ex. 2"
  facts:
    testing_interest: 8.5%
    annuity_factor: 8.888514
    employees:
      - {name: A, hce: true, age: 55, pay: 100_000, db_accrual: 1_000}
      - {name: D, age: 45, pay: 100_000, dc_allocation: 3_000}
  steps: {highest_hce_rate: 3.93%, primarily_defined_benefit: false}
