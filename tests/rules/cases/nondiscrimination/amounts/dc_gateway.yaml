- id: dc-gateway-reg51
  source: "26 CFR 1.401(a)(4)-8(b)(1)(viii) Ex. 5"
  law_year: 2002
  facts:
    pay_limit: 200000
    employees:
      - {name: X, hce: true, pay: 170000, dc_allocation: 30000}
      - {name: Y, hce: true, pay: 150000, dc_allocation: 30000}
      - {name: NHCEs, headcount: 7, pay: 40000, dc_allocation: 2000}
  expect: 0.05
  steps: {highest_hce_rate: 0.2, one_third_rate: 0.066667, passes: true}

- id: one-third-binds
  source: "Separate calculation: 43200/360000/3"
  facts:
    employees:
      - {name: Smith, hce: true, pay: 400000, dc_allocation: 43200}
      - {name: Jones, pay: 50000, dc_allocation: 1500}
      - {name: Brown, pay: 50000, dc_allocation: 3000}
  expect: 0.04
  steps: {additional_allocation: 500, passes: false}

- id: five-percent-of-415-pay
  source: "Separate calculation: 5% x 56,000 - 1,500, against 6% x 50,000 - 1,500"
  facts:
    employees:
      - {name: Smith, hce: true, pay: 400000, dc_allocation: 64800}
      - {name: Jones, pay: 50000, dc_allocation: 1500}
      - {name: Brown, pay: 50000, dc_allocation: 3000}
    pay_415: {Jones: 56000}
  expect: 0.05
  steps: {cost_of_one_third: 1500, additional_allocation: 1300}
