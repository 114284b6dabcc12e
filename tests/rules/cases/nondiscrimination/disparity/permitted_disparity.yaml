- id: permitted-disparity-db53
  source: "ASPPA DB guide 2017, ch. 8 sample 7"
  law_year: 2016
  facts: {plan_type: offset, normal_form_factor: 115.875, life_annuity_factor: 95.987}
  expect: 0.005384
  steps: {factor_for_age: 0.0065, form_ratio: 1.2072}

- id: permitted-disparity-db54
  source: "ASPPA DB guide 2017, ch. 8 example 8-4"
  law_year: 2016
  facts: {social_security_retirement_age: 65, years_with_disparity: 40}
  expect: 0.0065625
  steps: {cumulative_share: 0.875}

- id: permitted-disparity-reg51
  source: "26 CFR 1.401(l)-3(b)(5) Ex. 5"
  law_year: 1994
  facts:
    social_security_retirement_age: 65
    plan_type: offset
    gross_rate: 1%
    offset_rate: 0.5%
    average_pay: 20000
    final_average_pay: 25000
    covered_compensation: 32000
  expect: 0.004
  steps: {factor_for_age: 0.0075, pay_ratio: 0.8, passes: false}

- id: permitted-disparity-reg53
  source: "26 CFR 1.401(l)-3(d)(10) Ex. 3"
  law_year: 1990
  facts:
    plan_type: offset
    gross_rate: 2%
    integration_level: 48000
    covered_compensation: 40000
    social_security_retirement_age: 66
  expect: 0.00644
  steps: {factor_for_age: 0.007, level_over_covered_compensation: 1.2, factor_for_level: 0.0069}

- id: permitted-disparity-reg54
  source: "26 CFR 1.401(l)-3(e)(5) Ex. 4"
  law_year: 1994
  facts:
    social_security_retirement_age: 65
    base_rate: 1.25%
    excess_rate: 2%
    commencement_age: 62
    early_retirement_factor: 0.8
  expect: 0.0075
  steps: {factor_for_age: 0.006, disparity_provided: 0.006, passes: true}

- id: base-rate-binds
  source: "26 CFR 1.401(l)-3(b)(5) Ex. 3"
  facts: {social_security_retirement_age: 65, base_rate: 0.5%, excess_rate: 1.25%}
  expect: 0.005
  steps: {passes: false}

- id: no-demographic-tests
  source: "26 CFR 1.401(l)-3(d)(10) Ex. 1"
  law_year: 1989
  facts: {integration_level: 20000, covered_compensation: 16968, meets_demographic_tests: false}
  expect: 0.0052

- id: wage-base-level
  source: "26 CFR 1.401(l)-3(d)(10) Ex. 2"
  facts: {social_security_retirement_age: 65, base_rate: 1%, level_is_wage_base: true}
  expect: 0.0042

- id: free-dollar-level
  source: "Separate calculation: 0.0065"
  facts: {integration_level: 50000, covered_compensation: 100000, meets_demographic_tests: false}
  expect: 0.0065

- id: interpolated-level
  source: "Separate calculation: 0.0069-0.0009 x 15/25"
  facts: {social_security_retirement_age: 65, level_percent: 140%, level_rounding: interpolate}
  expect: 0.00636

- id: between-birthdays
  source: "Separate calculation: (0.005+0.0055)/2"
  facts: {commencement_age: 62.5}
  expect: 0.00525

- id: shared-with-another-plan
  source: "Separate calculation: 0.0075 x (1-0.4)"
  facts: {social_security_retirement_age: 65, base_rate: 1%, other_plan_fraction: 40%}
  expect: 0.0045

- id: earlier-plan
  source: "Separate calculation: 0.0065 x (35-14)/30"
  facts: {years_with_disparity: 30, disparity_years_used: 14}
  expect: 0.00455

- id: start-before-55
  source: "The tables stop at 55"
  facts: {commencement_age: 50}
  error: outside the tables
