- id: benefit-percentage-01
  source: "EA-2B 2007 Q22"
  law_year: 2006
  facts:
    basis: contributions
    age: 40
    testing_interest: 8%
    annuity_factor: 9.35
    db_accrual: 1500
    db_pay: 80000
    pay: 75000
    dc_allocation: 12200
  expect: 0.1883
  steps: {db_equivalent_allocation: 2047.9, db_rate: 0.0256, dc_rate: 0.1627}

- id: pay-limit-binds
  source: "Separate calculation: 40000 x 1.085^10/8.9/360000"
  facts:
    age: 55
    testing_interest: 8.5%
    annuity_factor: 8.9
    pay: 500000
    dc_allocation: 40000
  expect: 0.028227

- id: no-disparity-on-deferrals
  source: "Separate calculation: 2 x 0.03+0.04"
  facts:
    basis: contributions
    pay: 50000
    dc_allocation: 1500
    deferrals_and_match: 2000
    imputes_disparity: true
  expect: 0.1

- id: nonstandard-interest
  source: "26 CFR 1.401(a)(4)-12"
  facts: {age: 55, testing_interest: 6%, annuity_factor: 9, pay: 50000, dc_allocation: 400}
  error: must be a standard rate
