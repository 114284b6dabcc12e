covered-compensation-from-wage-bases:
  - blind: 158288.571
    rule: covered_compensation
    facts: {birth_year: 1976, rounding: none, earlier_wage_base_total: 2219100}
  - blind: 142620
    rule: covered_compensation
    facts: {birth_year: 1970, rounding: none, earlier_wage_base_total: 2777700}
excess-formula-complies-scenario:
  - blind: false
    rule: permitted_disparity
    facts: {base_rate: 0.5%, excess_rate: 1.1%, commencement_age: 62}
    answer: "steps.passes"
  - blind: false
    rule: permitted_disparity
    facts: {base_rate: 1%, excess_rate: 1.7%, commencement_age: 63}
    answer: "steps.passes"
excess-plan-benefit-with-service-cap:
  - blind: 68532
    rule: integrated_benefit
    facts: {average_pay: 189000, integration_level: 113244, years_of_service: 27, service_cap: 25, base_rate: 1.25%, excess_rate: 1.75%}
  - blind: 86400.72
    rule: integrated_benefit
    facts: {average_pay: 202000, integration_level: 113244, years_of_service: 34, service_cap: 30, base_rate: 1.25%, excess_rate: 1.65%}
largest-disparity-with-early-retirement:
  - blind: 0.0167352941
    rule: permitted_disparity
    facts: {base_rate: 1.25%, commencement_age: 60, early_retirement_factor: 0.85, integration_level: 117000, covered_compensation: 105924, meets_demographic_tests: false}
    answer: "steps.maximum_excess_rate"
  - blind: 0.0160714286
    rule: permitted_disparity
    facts: {base_rate: 1.25%, commencement_age: 57, early_retirement_factor: 0.84, integration_level: 112000, covered_compensation: 105924, meets_demographic_tests: false}
    answer: "steps.maximum_excess_rate"
largest-excess-rate-for-level-and-age:
  - blind: 0.009375
    rule: permitted_disparity
    facts: {base_rate: 0.5%, commencement_age: 64, level_percent: 125%, level_rounding: up, years_with_disparity: 40}
    answer: "steps.maximum_excess_rate"
  - blind: 0.015808
    rule: permitted_disparity
    facts: {base_rate: 1%, commencement_age: 64, level_percent: 110%, level_rounding: interpolate, years_with_disparity: 30}
    answer: "steps.maximum_excess_rate"
largest-offset-with-optional-form:
  - blind: 0.005
    rule: permitted_disparity
    facts: {plan_type: offset, gross_rate: 1%, normal_form_factor: 143.66, life_annuity_factor: 122.96, years_with_disparity: 30}
  - blind: 0.00506886565
    rule: permitted_disparity
    facts: {plan_type: offset, gross_rate: 1.25%, normal_form_factor: 132.94, life_annuity_factor: 118.48, years_with_disparity: 40}
offset-formula-complies-scenario:
  - blind: true
    rule: permitted_disparity
    facts: {plan_type: offset, gross_rate: 1.5%, offset_rate: 0.55%, average_pay: 54000, final_average_pay: 58000}
    answer: "steps.passes"
  - blind: true
    rule: permitted_disparity
    facts: {plan_type: offset, gross_rate: 1.3%, offset_rate: 0.5%, average_pay: 52000, final_average_pay: 56000}
    answer: "steps.passes"
offset-plan-benefit-from-pay-history:
  - blind: 103546
    rule: integrated_benefit
    facts: {average_pay: 214000, integration_level: 113244, years_of_service: 39, disparity_service_cap: 35, gross_rate: 1.5%, offset_rate: 0.6%, recent_pay: {2023: 235000, 2024: 78000, 2025: 71000}}
  - blind: 90035
    rule: integrated_benefit
    facts: {average_pay: 177000, integration_level: 113244, years_of_service: 36, disparity_service_cap: 35, gross_rate: 1.8%, offset_rate: 0.65%, recent_pay: {2023: 195000, 2024: 88000, 2025: 77000}}
