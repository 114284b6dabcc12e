- id: an-hce-alone-in-a-rate-group
  source: "26 CFR 1.401(a)(4)-2(c)(4) Ex. 3"
  facts:
    basis: contributions
    employees:
      - {name: H1, hce: true, rate: 5%}
      - {name: H2, hce: true, rate: 7.5%}
      - {name: N1-N4, headcount: 4, rate: 5%}
  expect: 0%
  steps: {passes_classification: false}

- id: the-plans-ratio-is-the-threshold
  source: "26 CFR 1.401(a)(4)-2(c)(4) Ex. 5, with counts that give its percentages"
  facts:
    basis: contributions
    tested_hce: H1
    employees:
      - {name: H1, hce: true, headcount: 100, rate: 6%}
      - {name: H2, hce: true, headcount: 200, rate: 4%}
      - {name: High, headcount: 176, rate: 6%}
      - {name: Low, headcount: 330, rate: 4%}
      - {name: Out, headcount: 1_794, rate: 0%}
  expect: 23%
  steps: {midpoint: 24.5%, threshold: 22%, passes_classification: true}

- id: one-hce-with-a-higher-most-valuable-rate
  source: "26 CFR 1.401(a)(4)-3(c)(4) Ex. 2"
  facts:
    employees:
      - {name: N1, headcount: 100, rate: 1%, most_valuable_rate: 1.4%}
      - {name: N101, headcount: 400, rate: 1.5%, most_valuable_rate: 3%}
      - {name: N501, headcount: 250, rate: 2%, most_valuable_rate: 2.65%}
      - {name: N751, headcount: 250, rate: 2.3%, most_valuable_rate: 2.8%}
      - {name: H1, hce: true, headcount: 50, rate: 1.5%, most_valuable_rate: 2%}
      - {name: H51, hce: true, headcount: 49, rate: 2%, most_valuable_rate: 2.65%}
      - {name: H96, hce: true, headcount: 1, rate: 2%, most_valuable_rate: 3.5%}
  expect: 0%
  steps: {hces_in_group: 1}

- id: allocations-as-accrual-rates
  source: "26 CFR 1.401(a)(4)-9(b)(2)(v)(F) Ex. 2, last column"
  facts:
    testing_interest: 8.5%
    annuity_factor: 8.888514
    employees:
      - {name: A, hce: true, age: 55, pay: 100_000, dc_allocation: 15_000}
      - {name: B, hce: true, age: 50, pay: 100_000, dc_allocation: 15_000}
      - {name: C, age: 60, pay: 100_000, dc_allocation: 3_000}
      - {name: D, age: 45, pay: 100_000, dc_allocation: 3_000}
      - {name: E, age: 35, pay: 100_000, dc_allocation: 3_000}
      - {name: F, age: 25, pay: 100_000, dc_allocation: 3_000}
  steps: {employee_a.rate: 3.82%, employee_b.rate: 5.74%, employee_c.rate: 0.51%, employee_d.rate: 1.73%, employee_e.rate: 3.90%, employee_f.rate: 8.82%}

- id: allocation-rates-grouped
  source: "26 CFR 1.401(a)(4)-2(c)(4) Ex. 2, taking the last employee as the HCE"
  facts:
    basis: contributions
    grouping_midpoints: [3%, 7%]
    employees:
      - {name: E1, rate: 2.75%}
      - {name: E2, rate: 2.8%}
      - {name: E3, rate: 2.85%}
      - {name: E4, rate: 3.25%}
      - {name: E5, rate: 6.65%}
      - {name: E6, rate: 7.33%}
      - {name: E7, rate: 7.34%}
      - {name: E8, hce: true, rate: 7.35%}
  steps: {employee_e1.grouped_rate: 3.00%, employee_e4.grouped_rate: 3.00%, employee_e5.grouped_rate: 7.00%, employee_e8.grouped_rate: 7.00%, nhces_in_group: 3}

- id: accrual-rates-grouped
  source: "26 CFR 1.401(a)(4)-3(d)(4) Ex. 1, taking the last employee as the HCE"
  facts:
    grouping_midpoints: [0.85%, 2%]
    employees:
      - {name: E1, rate: 0.8%}
      - {name: E2, rate: 0.83%}
      - {name: E3, rate: 0.9%}
      - {name: E4, rate: 1.9%}
      - {name: E5, rate: 2%}
      - {name: E6, hce: true, rate: 2.1%}
  steps: {employee_e1.grouped_rate: 0.85%, employee_e3.grouped_rate: 0.85%, employee_e4.grouped_rate: 2.00%, employee_e6.grouped_rate: 2.00%, nhces_in_group: 2}
