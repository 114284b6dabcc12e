- id: accrual-rule-test-db01
  source: ASPPA DB guide 2017, ch. 2 example 2-5
  case:
    law_year: 2016
    plan: {formula: {tiers: [{years: 10, rate: 0.01}, {years: 10, rate: 0.0125}, {rate: 0.015}]}}
  expect: {meets_133_percent_rule: false}
- id: accrual-rule-test-db03
  source: ASPPA DB guide 2017, ch. 2 self-test 8
  case:
    law_year: 2016
    plan: {formula: {tiers: [{years: 5, rate: 0.03}, {years: 5, rate: 0.02}, {rate: 0.03}]}}
  expect: {meets_133_percent_rule: false}
- id: accrual-rule-test-db04
  source: ASPPA DB guide 2017, ch. 2 additional example 13
  case:
    law_year: 2016
    plan: {formula: {tiers: [{years: 10, rate: 0.01}, {years: 20, rate: 0.014}]}}
  expect: {meets_3_percent_rule: false}
- id: accrual-rule-test-db06
  source: ASPPA DB guide 2017, ch. 2 problem 1 (first participant, 3%)
  case:
    as_of: 2015-12-31
    plan: {formula: {kind: flat, rate: 0.5}}
    people: {Smith: {entered: 1994-01-01, average_pay: 60000}}
  expect: {monthly_three_percent_minimum: 1650}
- id: accrual-rule-test-db07
  source: ASPPA DB guide 2017, ch. 4 example 4-4
  case:
    law_year: 2016
    plan:
      eligibility: {minimum_age: 21}
      cash_balance: {tiers: [{years: 10, rate: 0.05}, {rate: 0.075}], pay_credit_timing: year_end, interest_credit_rate: 0.05}
      basis: {monthly_annuity_factors: {65: 144.352}}
    people: {Smith: {pay: 50000}}
  expect: {meets_133_percent_rule: false}
- id: accrual-rule-reg51
  source: 26 CFR 1.411(b)-1(b)(1)(iii) Ex. 1
  case:
    law_year: 1977
    plan: {normal_retirement_age: 65, eligibility: {minimum_age: 25}, formula: {monthly_amount: 4}}
    people: {A: {age: 40, participation: 12}}
  expect: {three_percent_minimum: 691.2}
- id: accrual-rule-reg53
  source: 26 CFR 1.411(b)-1(b)(2)(iii) Ex. 1
  case:
    law_year: 1980
    plan: {formula: {tiers: [{years: 20, rate: 0.02}, {rate: 0.01}]}}
  expect: {meets_133_percent_rule: true}
- id: accrual-rule-reg54
  source: 26 CFR 1.411(b)-1(b)(2)(iii) Ex. 2
  case:
    law_year: 1980
    plan: {formula: {tiers: [{years: 5, rate: 0.01}, {years: 5, rate: 4/3%}, {rate: 16/9%}]}}
  expect: {meets_133_percent_rule: false}
- id: accrual-rule-reg56
  source: 26 CFR 1.411(b)-1(b)(3)(iii) Ex. 2
  case:
    as_of: 12/31/1990
    plan: {formula: {kind: career_average, rate: 0.01, service_basis: participation}}
    people:
      B:
        age: 55
        participation: 11
        pay: {1980: 17000, 1981: 18000, 1982: 20000, 1983: 20000, 1984: 21000, 1985: 22000, 1986: 23000, 1987: 25000, 1988: 26000, 1989: 29000, 1990: 32000}
  expect: {fractional_minimum: 2561.43}
- id: a-cap-on-service-meets-the-3-percent-rule
  source: "Separate calculation: 3% × 30 × $40 × 12 years a month; the fractional rule asks 30 × $40 × 12/35"
  case:
    plan: {formula: {monthly_amount: 40, service_cap: 30}}
    people: {Smith: {age: 42, service: 12}}
  expect: {meets_3_percent_rule: true, accrual_rule_test: true, monthly_three_percent_minimum: 432, monthly_minimum_accrued_benefit: 411.43}
- id: credits-that-jump-at-50
  source: "Separate calculation: 8 / (5 × 1.04) is over 4/3"
  case:
    plan: {cash_balance: {credits_by_age: {0: 5%, 50: 8%}, interest_credit_rate: 4%}}
  expect: {meets_133_percent_rule.ratio.worst_ratio: 1.53846}
- id: a-flat-benefit-has-no-yearly-rates
  source: The three rules compare yearly accruals
  case:
    plan: {formula: {kind: flat, rate: 50%}}
    ask: accrual_rule_test
  error: "plan.formula.kind: has no yearly rates to test"
