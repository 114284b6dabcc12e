- id: level-factor-under-the-80-percent-cap
  source: "Separate calculation: 27000/16968 rounds up to 175%; min(0.53%, 80% x 0.75%) x 0.65/0.75"
  law_year: 1989
  facts: {integration_level: 27000, covered_compensation: 16968, meets_demographic_tests: false}
  expect: 0.004593
  steps: {factor_without_demographic_tests: 0.0053}

- id: final-pay-over-the-offset-level
  source: "Separate calculation: 1%/2 x 20000/min(25000, 22000)"
  law_year: 1994
  facts:
    social_security_retirement_age: 65
    plan_type: offset
    gross_rate: 1%
    offset_rate: 0.5%
    average_pay: 20000
    final_average_pay: 25000
    covered_compensation: 22000
  expect: 0.004545
  steps: {pay_ratio: 0.9091, passes: false}

- id: pay-ratio-held-to-one
  source: "Separate calculation: 1%/2 x min(30000/25000, 1)"
  law_year: 1994
  facts:
    social_security_retirement_age: 65
    plan_type: offset
    gross_rate: 1%
    offset_rate: 0.5%
    average_pay: 30000
    final_average_pay: 25000
    covered_compensation: 32000
  expect: 0.005
  within: 0.000001
  steps: {pay_ratio: 1, passes: true}

- id: earlier-plans-used-all-35-years
  source: "Separate calculation: 0.0065 x (35-35)/30"
  facts: {years_with_disparity: 30, disparity_years_used: 35}
  expect: 0
  within: 0.000001
  steps: {cumulative_share: 0}

- id: other-plans-use-the-whole-annual-limit
  source: "Separate calculation: 0.0075 x (1-1)"
  facts: {social_security_retirement_age: 65, base_rate: 1%, other_plan_fraction: 100%}
  expect: 0
  within: 0.000001
  steps: {annual_share: 0}
