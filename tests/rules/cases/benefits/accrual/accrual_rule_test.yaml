- id: accrual-rule-test-db01
  source: "ASPPA DB guide 2017, ch. 2 example 2-5"
  facts:
    test: 133_percent
    tiers: [{years: 10, rate: 1%}, {years: 10, rate: 1.25%}, {rate: 1.5%}]
  law_year: 2016
  expect: false
  steps: {ratio.worst_ratio: 1.5}

- id: accrual-rule-test-db03
  source: "ASPPA DB guide 2017, ch. 2 self-test 8"
  facts: {tiers: [{years: 5, rate: 3%}, {years: 5, rate: 2%}, {rate: 3%}]}
  law_year: 2016
  expect: false
  steps: {ratio.worst_ratio: 1.5, ratio.met: false}

- id: accrual-rule-test-db04
  source: "ASPPA DB guide 2017, ch. 2 additional example 13"
  facts: {test: 3_percent, tiers: [{years: 10, rate: 1%}, {years: 20, rate: 1.4%}]}
  law_year: 2016
  expect: false
  steps: {three_percent.full_career_benefit: 0.38, three_percent.required_per_year: 0.0114, three_percent.accrued: 0.01}

- id: accrual-rule-test-db07
  source: "ASPPA DB guide 2017, ch. 4 example 4-4"
  facts:
    test: 133_percent
    tiers: [{years: 10, rate: 5%}, {rate: 7.5%}]
    interest_credit_rate: 5%
    pay: 50000
    monthly_annuity_factor: 144.352
  law_year: 2016
  expect: false
  steps: {ratio.earlier_accrual: 90.98, ratio.later_accrual: 129.97, ratio.worst_ratio: 1.4286}

- id: accrual-rule-reg53
  source: "26 CFR 1.411(b)-1(b)(2)(iii), Example 1"
  facts: {test: 133_percent, tiers: [{years: 20, rate: 2%}, {rate: 1%}]}
  law_year: 1980
  expect: true
  steps: {ratio.worst_ratio: 0.5}

- id: accrual-rule-reg54
  source: "26 CFR 1.411(b)-1(b)(2)(iii), Example 2"
  facts: {test: 133_percent, tiers: [{years: 5, rate: 1%}, {years: 5, rate: 1/75}, {rate: 4/225}]}
  law_year: 1980
  expect: false
  steps: {ratio.worst_ratio: 1.777778}

- id: exactly-four-thirds
  source: "Separate calculation: 40 / 30 passes, but the rise fails the other two"
  facts: {tiers: [{years: 10, monthly_amount: 30}, {monthly_amount: 40}]}
  expect: true
  steps: {rules_met: 133 1/3% rule}

- id: complete-in-year-34
  source: "Separate calculation: 3% x (20 + 24) is under 2%, and year 33 has 43% against 43.56%"
  facts: {test: 3_percent, tiers: [{years: 10, rate: 2%}, {years: 24, rate: 1%}]}
  expect: false

- id: front-loaded-to-year-34
  source: "Separate calculation: year 33 has 50.6% against 99% x 50.8%"
  facts: {test: 3_percent, tiers: [{years: 22, rate: 2.2%}, {years: 12, rate: 0.2%}]}
  expect: true

- id: level-and-capped
  source: "Separate calculation: 2% a year is at least 3% x 60%"
  facts: {tiers: [{years: 30, rate: 2%}]}
  expect: true
  steps: {rules_met: "3% rule, 133 1/3% rule, fractional rule"}

- id: projected-rate-capped
  source: "Separate calculation: 7.1 / 5 / 1.06"
  facts:
    test: 133_percent
    tiers: [{years: 10, rate: 5%}, {rate: 7.1%}]
    interest_credit_rate: 7%
    variable_rate: true
  expect: false
  steps: {ratio.worst_ratio: 1.3396}

- id: projected-rate-before-2023
  source: "Separate calculation: 7.1 / 5 / 1.07"
  facts:
    test: 133_percent
    tiers: [{years: 10, rate: 5%}, {rate: 7.1%}]
    interest_credit_rate: 7%
    variable_rate: true
  law_year: 2022
  expect: true

- id: entry-at-retirement
  source: "There is no career to test"
  facts: {tiers: [{rate: 1%}], earliest_entry_age: 65}
  error: must be below 65

- id: projected-rate-under-the-cap
  source: "Separate calculation: 7% / (5% x 1.04) = 134.6%"
  facts: {test: 133_percent, tiers: [{years: 10, rate: 5%}, {rate: 7%}], interest_credit_rate: 4%, variable_rate: true}
  expect: false
  steps: {projected_rate: 0.04, ratio.worst_ratio: 1.346}
