- id: rate-group-01
  source: "EA-2B 2007 Q30"
  law_year: 2006
  facts:
    basis: contributions
    imputes_disparity: true
    taxable_wage_base: 94200
    tested_hce: H4
    employees:
      - {name: H1, hce: true, pay: 100000, dc_allocation: 4500}
      - {name: H2, hce: true, pay: 100000, dc_allocation: 3250}
      - {name: H3, hce: true, pay: 100000, dc_allocation: 2250}
      - {name: H4, hce: true, pay: 100000, dc_allocation: 1200}
      - {name: N1, pay: 50000, dc_allocation: 2500}
      - {name: N2, pay: 50000, dc_allocation: 2000}
      - {name: N3, pay: 50000, dc_allocation: 1750}
      - {name: N4, pay: 50000, dc_allocation: 1600}
      - {name: N5, pay: 50000, dc_allocation: 1500}
      - {name: N6, pay: 50000, dc_allocation: 1250}
      - {name: N7, pay: 50000, dc_allocation: 560}
      - {name: N8, pay: 50000, dc_allocation: 505}
      - {name: N9, pay: 50000, dc_allocation: 425}
      - {name: N10, pay: 50000, dc_allocation: 400}
  expect: 0.6
  steps: {employee_h4.adjusted_rate: 0.0227, nhces_in_group: 6, hces_in_group: 4}

- id: rate-group-reg51
  source: "26 CFR 1.401(a)(4)-3(c)(4) Ex. 1, rate group 1"
  law_year: 1994
  facts:
    employees:
      - {name: A, hce: false, headcount: 100, rate: 1%, most_valuable_rate: 1.4%}
      - {name: B, hce: false, headcount: 400, rate: 1.5%, most_valuable_rate: 3%}
      - {name: C, hce: false, headcount: 250, rate: 2%, most_valuable_rate: 2.65%}
      - {name: D, hce: false, headcount: 250, rate: 2.3%, most_valuable_rate: 2.8%}
      - {name: E, hce: true, headcount: 50, rate: 1.5%, most_valuable_rate: 2%}
      - {name: F, hce: true, headcount: 50, rate: 2%, most_valuable_rate: 2.65%}
    tested_hce: E
  expect: 0.9
  steps: {nhces_in_group: 900, hces_in_group: 100, passes_ratio_test: true}

- id: both-rates-must-be-reached
  source: "26 CFR 1.401(a)(4)-3(c)(4) Ex. 1, rate group 51"
  facts:
    employees:
      - {name: A, hce: false, headcount: 100, rate: 1%, most_valuable_rate: 1.4%}
      - {name: B, hce: false, headcount: 400, rate: 1.5%, most_valuable_rate: 3%}
      - {name: C, hce: false, headcount: 250, rate: 2%, most_valuable_rate: 2.65%}
      - {name: D, hce: false, headcount: 250, rate: 2.3%, most_valuable_rate: 2.8%}
      - {name: E, hce: true, headcount: 50, rate: 1.5%, most_valuable_rate: 2%}
      - {name: F, hce: true, headcount: 50, rate: 2%, most_valuable_rate: 2.65%}
    tested_hce: F
  expect: 1
  steps: {nhces_in_group: 500}

- id: midpoint-is-the-threshold
  source: "26 CFR 1.401(a)(4)-2(c)(4) Ex. 4"
  facts:
    basis: contributions
    employees:
      - {name: H1, hce: true, rate: 5%}
      - {name: H2, hce: true, rate: 7.5%}
      - {name: N1-N3, headcount: 3, rate: 5%}
      - {name: N4, rate: 8%}
  expect: 0.5
  steps: {safe_harbor: 0.455, threshold: 0.405, passes_classification: true}

- id: plan-ratio-is-the-threshold
  source: "Separate calculation: (22/100)/(13/13)"
  facts:
    employees:
      - {name: HCEs, hce: true, headcount: 13, rate: 2%}
      - {name: Covered, headcount: 22, rate: 2%}
      - {name: Left out, headcount: 78}
  expect: 0.22
  steps: {midpoint: 0.245, threshold: 0.22, passes_classification: true}

- id: short-of-the-midpoint
  source: "Separate calculation: concentration 80%, midpoint 30%, and 30% x 40 - 8 to add"
  facts:
    employees:
      - {name: HCEs, hce: true, headcount: 10, rate: 2%}
      - {name: Office, headcount: 8, rate: 2%}
      - {name: Plant, headcount: 32, rate: 1%}
  expect: 0.2
  steps: {threshold: 0.3, passes_classification: false, additional_nhces: 4}

- id: the-ratio-alone
  source: "Separate calculation: (8/40)/(10/10)"
  facts:
    ratio_only: true
    employees:
      - {name: HCEs, hce: true, headcount: 10, rate: 2%}
      - {name: Office, headcount: 8, rate: 2%}
      - {name: Plant, headcount: 32, rate: 1%}
  expect: 0.2

- id: most-valuable-rates-are-grouped-within-15-percent
  source: "Separate calculation: the range is 1.7% to 2.3%, so (3/4) / (1/1)"
  facts:
    most_valuable_midpoints: [2%]
    employees:
      - {name: H, hce: true, rate: 1%, most_valuable_rate: 2.1%}
      - {name: In, headcount: 3, rate: 1%, most_valuable_rate: 1.7%}
      - {name: Out, rate: 1%, most_valuable_rate: 1.69%}
  expect: 0.75

- id: overlapping-ranges
  source: "26 CFR 1.401(a)(4)-3(d)(3)(ii)(A)"
  facts:
    grouping_midpoints: [2%, 2.1%]
    employees: [{name: H, hce: true, rate: 2%}, {name: N1, rate: 2%}]
  error: ranges overlap
