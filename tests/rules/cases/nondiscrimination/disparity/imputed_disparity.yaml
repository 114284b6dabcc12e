- id: imputed-disparity-reg51
  source: "26 CFR 1.401(a)(4)-7(b)(5) Ex., employee N"
  law_year: 1990
  facts: {basis: contributions, pay: 100000, rate: 8%, taxable_wage_base: 51300}
  expect: 0.107599
  steps: {c_rate: 0.107599, d_rate: 0.109241}

- id: twice-the-rate
  source: "26 CFR 1.401(a)(4)-7(b)(5) Ex., employee M"
  law_year: 1990
  facts: {basis: contributions, pay: 30000, rate: 5%}
  expect: 0.1
  steps: {b_rate: 0.107}

- id: imputed-disparity-reg53
  source: "26 CFR 1.401(a)(4)-7(c)(6) Ex., employee N"
  law_year: 1994
  facts:
    covered_compensation: 25000
    social_security_retirement_age: 65
    pay: 106000
    rate: 1.7%
    testing_service: 10
  expect: 0.018769
  steps: {c_rate: 0.019273, d_rate: 0.018769}

- id: rate-plus-factor
  source: "26 CFR 1.401(a)(4)-7(c)(6) Ex., employee M"
  facts:
    covered_compensation: 25000
    social_security_retirement_age: 65
    pay: 21000
    rate: 1.48%
  expect: 0.0223

- id: none-after-35-years
  source: "Separate calculation: 0.0148"
  facts:
    covered_compensation: 25000
    social_security_retirement_age: 65
    pay: 21000
    rate: 1.48%
    testing_service: 36
  expect: 0.0148

- id: spread-over-40-years
  source: "Separate calculation: 0.0148+0.0075 x 35/40"
  facts:
    covered_compensation: 25000
    social_security_retirement_age: 65
    pay: 21000
    rate: 1.48%
    testing_service: 40
    accrued_to_date: true
  expect: 0.021362

- id: negative-rate
  source: "26 CFR 1.401(a)(4)-7(c)(5)"
  facts:
    covered_compensation: 25000
    social_security_retirement_age: 65
    pay: 21000
    rate: -0.2%
  expect: -0.002

- id: no-level
  source: "Benefits need covered compensation"
  facts: {pay: 21000, rate: 1%}
  error: is needed to impute
