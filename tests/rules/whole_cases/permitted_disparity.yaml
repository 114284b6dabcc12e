- id: permitted-disparity-db51
  source: ASPPA DB guide 2017, ch. 8 sample 5
  case:
    law_year: 2016
    plan: {formula: {rate: 2.5%, rate_above_level: 3%, service_cap: 30}}
    people: {A: {service: 35, average_pay: 74000, covered_compensation: 66000}}
  expect: {A.integrated_benefit: 56700, A.accrued_benefit: 56700}
- id: permitted-disparity-db53
  source: ASPPA DB guide 2017, ch. 8 sample 7
  case:
    law_year: 2016
    plan: {disparity: {plan_type: offset, normal_form_factor: 115.875, life_annuity_factor: 95.987}}
    people: {A: {start_age: 65, social_security_retirement_age: 67}}
  expect: {A.permitted_disparity: 0.005384}
- id: permitted-disparity-db54
  source: ASPPA DB guide 2017, ch. 8 example 8-4
  case:
    law_year: 2016
    plan: {disparity: {years_with_disparity: 40}}
    people: {A: {start_age: 65, social_security_retirement_age: 65}}
  expect: {A.permitted_disparity: 0.0065625}
- id: covered-compensation-db51
  source: ASPPA DB guide 2017, ch. 8 table for 2016
  case:
    law_year: 2016
    people: {A: {born: 1/1/1960}}
  expect: {A.covered_compensation: 98580, A.social_security_retirement_age: 67}
- id: permitted-disparity-reg51
  source: 26 CFR 1.401(l)-3(b)(5) Ex. 5
  case:
    law_year: 1994
    plan: {formula: {rate: 1%, offset_rate: 0.5%}}
    people:
      A: {average_pay: 20000, final_average_pay: 25000, covered_compensation: 32000, start_age: 65, social_security_retirement_age: 65}
  expect: {A.permitted_disparity: 0.00400, A.permitted_disparity.passes: false}
- id: permitted-disparity-reg53
  source: 26 CFR 1.401(l)-3(d)(10) Ex. 3
  case:
    law_year: 1990
    plan:
      formula: {rate: 2%, integration_level: 48000}
      disparity: {plan_type: offset, level_rounding: up, meets_demographic_tests: true}
    people: {A: {covered_compensation: 40000, start_age: 65, social_security_retirement_age: 66}}
  expect: {A.permitted_disparity.disparity_factor: 0.00644}
- id: permitted-disparity-reg54
  source: 26 CFR 1.401(l)-3(e)(5) Ex. 4
  case:
    law_year: 1994
    plan:
      formula: {rate: 1.25%, rate_above_level: 2%, service_cap: 35}
      early_retirement: {factors: {62: 0.8, 63: 0.85, 64: 0.9}}
    people: {A: {start_age: 62, social_security_retirement_age: 65}}
  expect: {A.permitted_disparity.disparity_provided: 0.00600, A.permitted_disparity.passes: true}
- id: the-earliest-start-sets-the-limit
  source: "Separate calculation: at 60, with a retirement age of 67, 0.45% / 0.85"
  case:
    plan: {formula: {rate: 1.5%, service_cap: 30}, early_retirement: {from_age: 60, reduction_per_year: 3%}}
    people: {A: {born: 1/1/1970}}
  expect: {A.permitted_disparity: 0.005294}
