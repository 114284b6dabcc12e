aggregate-cost-of-investment-result:
  - blind: 77981.4776
    chain:
      - {name: assets_moved, rule: experience_gain, facts: {find: investment, interest_rate: 5%, prior_assets: 18800000, contributions: [{date: 2025-10-01, amount: 680000}], benefit_payments: [{date: 2025-07-01, amount: 1320000}], actuarial_assets: 18350000}}
      - {name: actual, rule: aggregate_method, facts: {present_value_of_benefits: 24600000, actuarial_assets: 18350000, present_value_of_future_pay: 69800000, pay: 7500000}}
      - {name: expected, rule: aggregate_method, facts: {present_value_of_benefits: 24600000, actuarial_assets: '{{ assets_moved.expected_assets }}', present_value_of_future_pay: 69800000, pay: 7500000}}
    answer: "actual.result - expected.result"
  - blind: 60533.4149
    chain:
      - {name: assets_moved, rule: experience_gain, facts: {find: investment, interest_rate: 7.5%, prior_assets: 11700000, contributions: [{date: 2025-04-01, amount: 450000}], benefit_payments: [{date: 2025-07-01, amount: 700000}], actuarial_assets: 11630000}}
      - {name: actual, rule: aggregate_method, facts: {present_value_of_benefits: 15800000, actuarial_assets: 11630000, present_value_of_future_pay: 51800000, pay: 4500000}}
      - {name: expected, rule: aggregate_method, facts: {present_value_of_benefits: 15800000, actuarial_assets: '{{ assets_moved.expected_assets }}', present_value_of_future_pay: 51800000, pay: 4500000}}
    answer: "actual.result - expected.result"
aggregate-normal-cost-from-census:
  - blind: 457000.153
    rule: aggregate_method
    facts: {present_value_of_benefits: 1500000, actuarial_assets: 4200000, credit_balance: 130000, assumptions: {interest_rate: 6.5%, annuity_factors: {65: 11.04}}, participants: [{name: Group 1, lives: 60, age: 40, projected_benefit: 24420}, {name: Group 2, lives: 35, age: 53, projected_benefit: 24420}]}
  - blind: 825308.604
    rule: aggregate_method
    facts: {present_value_of_benefits: 1400000, actuarial_assets: 4550000, credit_balance: 100000, assumptions: {interest_rate: 5%, annuity_factors: {65: 12.53}}, participants: [{name: Group 1, lives: 45, age: 38, projected_benefit: 33300}, {name: Group 2, lives: 35, age: 54, projected_benefit: 32400}]}
aggregate-normal-cost-from-totals:
  - blind: 280922.509
    rule: aggregate_method
    facts: {present_value_of_benefits: 9500000, actuarial_assets: 6350000, credit_balance: 160000, present_value_of_future_pay: 27100000, pay: 2300000}
  - blind: 789285.714
    rule: aggregate_method
    facts: {present_value_of_benefits: 20800000, actuarial_assets: 13500000, credit_balance: 350000, present_value_of_future_pay: 56700000, pay: 5850000}
early-retirement-gain-entry-age:
  - blind: 58184.9766
    chain:
      - {name: active, rule: entry_age_normal, facts: {find: accrued_liability, interest_rate: 5%, age: 58, service: 25, monthly_benefit_per_year: 70, annuity_factors: {65: 12.53}}}
      - {name: retired, rule: retirement_gain, facts: {interest_rate: 5%, early_reductions: [{rate: 7%}], annuity_factors: {58: 14.5, 65: 12.53}, participants: [{name: Smith, age: 58, monthly_accrued_benefit: 1750, active_liability: '{{ active.result }}'}]}}
  - blind: 34619.5561
    chain:
      - {name: active, rule: entry_age_normal, facts: {find: accrued_liability, interest_rate: 6%, age: 58, service: 27, monthly_benefit_per_year: 85, annuity_factors: {65: 11.5}}}
      - {name: retired, rule: retirement_gain, facts: {interest_rate: 6%, early_reductions: [{rate: 6%}], annuity_factors: {58: 13.1, 65: 11.5}, participants: [{name: Smith, age: 58, monthly_accrued_benefit: 2295, active_liability: '{{ active.result }}'}]}}
early-retirement-gain-unit-credit:
  - blind: -54738.549
    rule: retirement_gain
    facts: {interest_rate: 5.5%, early_reductions: [{years: 5, rate: 3%}, {rate: 4%}], annuity_factors: {57: 14, 65: 12}, participants: [{name: Smith, age: 57, monthly_accrued_benefit: 1900}]}
  - blind: -21110.0209
    rule: retirement_gain
    facts: {interest_rate: 5.5%, early_reductions: [{years: 5, rate: 3%}, {rate: 6%}], annuity_factors: {56: 14.21, 65: 12}, participants: [{name: Smith, age: 56, monthly_accrued_benefit: 1400}]}
entry-age-against-unit-credit:
  - blind: 40825.9197
    chain:
      - {name: level, rule: entry_age_normal, facts: {find: accrued_liability, interest_rate: 6.5%, age: 44, service: 18, monthly_benefit_per_year: 110, decrements_before_retirement: true, commutation_d: {26: 194031, 44: 61968, 65: 15733}, commutation_n: {26: 3069532, 44: 919040, 65: 180918}, annuity_factors: {65: 11.04}}}
      - {name: accrued, rule: unit_credit, facts: {find: accrued_liability, interest_rate: 6.5%, age: 44, service: 18, monthly_benefit_per_year: 110, decrements_before_retirement: true, commutation_d: {26: 194031, 44: 61968, 65: 15733}, commutation_n: {26: 3069532, 44: 919040, 65: 180918}, annuity_factors: {65: 11.04}}}
    answer: "level.result - accrued.result"
  - blind: 34757.3052
    chain:
      - {name: level, rule: entry_age_normal, facts: {find: accrued_liability, interest_rate: 5.5%, age: 41, service: 14, monthly_benefit_per_year: 100, decrements_before_retirement: true, commutation_d: {27: 234976, 41: 110399, 65: 29049}, commutation_n: {27: 4252374, 41: 1879876, 65: 361880}, annuity_factors: {65: 12}}}
      - {name: accrued, rule: unit_credit, facts: {find: accrued_liability, interest_rate: 5.5%, age: 41, service: 14, monthly_benefit_per_year: 100, decrements_before_retirement: true, commutation_d: {27: 234976, 41: 110399, 65: 29049}, commutation_n: {27: 4252374, 41: 1879876, 65: 361880}, annuity_factors: {65: 12}}}
    answer: "level.result - accrued.result"
entry-age-cost-level-percent:
  - blind: 10445.0547
    rule: entry_age_normal
    facts: {interest_rate: 7.5%, salary_scale: 3.5%, age: 52, service: 14, pay: 94000, years_averaged: 1, accrual_rate: 2%, annuity_factors: {65: 10.21}}
  - blind: 6941.24982
    rule: entry_age_normal
    facts: {interest_rate: 6.5%, salary_scale: 2.5%, age: 42, service: 8, pay: 72000, years_averaged: 1, accrual_rate: 1.75%, annuity_factors: {65: 11.04}}
entry-age-liability-level-dollar:
  - blind: 64345.1804
    rule: entry_age_normal
    facts: {find: accrued_liability, interest_rate: 6%, age: 47, service: 15, monthly_benefit_per_year: 65, first_years: 30, annuity_factors: {65: 11.5}}
  - blind: 66874.6636
    rule: entry_age_normal
    facts: {find: accrued_liability, interest_rate: 5%, age: 42, service: 16, monthly_benefit_per_year: 55, annuity_factors: {65: 12.53}}
frozen-liability-carried-forward:
  - blind: 386820.616
    rule: frozen_initial_liability
    facts: {interest_rate: 5%, prior_unfunded_liability: 3600000, prior_normal_cost: 360000, prior_contributions: [{date: 2025-04-01, amount: 830000}], liability_change: 830000, present_value_of_benefits: 16400000, actuarial_assets: 8250000, present_value_of_future_pay: 57200000, pay: 5500000}
  - blind: 318994.765
    rule: frozen_initial_liability
    facts: {interest_rate: 6.5%, prior_unfunded_liability: 2600000, prior_normal_cost: 285000, prior_contributions: [{date: 2025-01-01, amount: 750000}], liability_change: 350000, present_value_of_benefits: 13500000, actuarial_assets: 7400000, present_value_of_future_pay: 42500000, pay: 3900000}
future-benefits-with-retirement-rates:
  - blind: 165850.103
    rule: present_value_of_future_benefits
    facts: {interest_rate: 6%, age: 55, service: 12, monthly_benefit_per_year: 95, retirement_rates: {61: 25%}, early_reductions: [{rate: 0%}], annuity_factors: {61: 12.46, 65: 11.5}}
  - blind: 233253.994
    rule: present_value_of_future_benefits
    facts: {interest_rate: 5%, age: 54, service: 24, monthly_benefit_per_year: 75, retirement_rates: {63: 45%}, early_reductions: [{rate: 3%}], annuity_factors: {63: 13.13, 65: 12.53}}
future-benefits-with-turnover:
  - blind: 149583.354
    rule: present_value_of_future_benefits
    facts: {interest_rate: 7.5%, salary_scale: 2.5%, age: 46, service: 9, pay: 89000, accrual_rate: 1.75%, termination_rates: {47: 12%, 49: 9%}, annuity_factors: {65: 10.21}}
  - blind: 212021.088
    rule: present_value_of_future_benefits
    facts: {interest_rate: 5.5%, salary_scale: 4%, age: 42, service: 9, pay: 62000, accrual_rate: 1.5%, termination_rates: {43: 13%, 45: 4%}, annuity_factors: {65: 12}}
individual-aggregate-two-lives:
  - blind: 12333.2324
    rule: individual_aggregate
    facts: {interest_rate: 5%, annuity_factors: {65: 12.53}, actuarial_assets: 167000, credit_balance: 9000, inactive_liability: 0, participants: [{name: Smith, age: 52, projected_benefit: 31200, allocation_basis: 139000}, {name: Jones, age: 38, projected_benefit: 27600, allocation_basis: 41000}]}
  - blind: 26445.6997
    rule: individual_aggregate
    facts: {interest_rate: 6%, annuity_factors: {65: 11.5}, actuarial_assets: 156000, credit_balance: 11000, inactive_liability: 0, participants: [{name: Smith, age: 56, projected_benefit: 43200, allocation_basis: 188000}, {name: Jones, age: 44, projected_benefit: 18000, allocation_basis: 22000}]}
investment-gain-on-actuarial-value:
  - blind: -181981.231
    rule: experience_gain
    facts: {find: investment, interest_rate: 5%, prior_assets: 6500000, contributions: [{date: 2025-05-01, amount: 200000}, {date: 2025-12-31, amount: 260000}], benefit_payments: [{date: 2025-07-01, amount: 390000}], actuarial_assets: 6710000}
  - blind: 286812.336
    rule: experience_gain
    facts: {find: investment, interest_rate: 6%, prior_assets: 11400000, contributions: [{date: 2025-03-01, amount: 460000}, {date: 2025-10-01, amount: 460000}], benefit_payments: [{date: 2025-07-01, amount: 1030000}], actuarial_assets: 12260000}
mortality-gain-with-a-survivor:
  - blind: 43707
    rule: retiree_mortality_gain
    facts: {interest_rate: 7.5%, retirees: [{name: Smith's pension, deaths: 1, annual_benefit: 40800, factor_at_start: 11.55, factor_at_end: 9.6, liability_on_death: 419016}]}
  - blind: 61113.36
    rule: retiree_mortality_gain
    facts: {interest_rate: 6%, retirees: [{name: Smith's pension, deaths: 0, annual_benefit: 33600, factor_at_start: 11.2725, factor_at_end: 9.07, liability_on_death: 259812}]}
pay-gain-projected-unit-credit:
  - blind: 1450.31925
    chain:
      - {name: expected, rule: unit_credit, facts: {find: accrued_liability, interest_rate: 6.5%, salary_scale: 3.5%, age: 48, service: 13, last_year_pay: 68000, accrual_rate: 1%, annuity_factors: {65: 11.04}}}
      - {name: sources, rule: gain_by_source, facts: {salary_scale: 3.5%, groups: [{name: Smith, liability: '{{ expected.result }}', actual_raise: 1%}]}}
  - blind: -12267.4081
    chain:
      - {name: expected, rule: unit_credit, facts: {find: accrued_liability, interest_rate: 6%, salary_scale: 4%, age: 54, service: 19, last_year_pay: 80000, accrual_rate: 1.5%, annuity_factors: {65: 11.5}}}
      - {name: sources, rule: gain_by_source, facts: {salary_scale: 4%, groups: [{name: Smith, liability: '{{ expected.result }}', actual_raise: 10%}]}}
projected-unit-credit-liability:
  - blind: 65722.7016
    rule: unit_credit
    facts: {find: accrued_liability, interest_rate: 7.5%, salary_scale: 2.5%, age: 53, service: 10, last_year_pay: 76000, years_averaged: 1, accrual_rate: 1.5%, first_years: 15, later_accrual_rate: 0.75%, annuity_factors: {65: 10.21}}
  - blind: 110866.126
    rule: unit_credit
    facts: {find: accrued_liability, interest_rate: 6%, salary_scale: 4%, age: 56, service: 12, last_year_pay: 61000, years_averaged: 3, accrual_rate: 1.75%, first_years: 10, later_accrual_rate: 1%, annuity_factors: {65: 11.5}}
retiree-mortality-gain-for-a-group:
  - blind: 197510.4
    rule: retiree_mortality_gain
    facts: {interest_rate: 6.5%, retirees: [{name: The retirees, lives: 200, deaths: 10, annual_benefit: 9600, factor_at_start: 7.578, factor_at_end: 7.266}]}
  - blind: -277099.2
    rule: retiree_mortality_gain
    facts: {interest_rate: 7.5%, retirees: [{name: The retirees, lives: 220, deaths: 3, annual_benefit: 14400, factor_at_start: 8.07, factor_at_end: 7.794}]}
spread-gain-first-year:
  - blind: 851420.455
    rule: frozen_initial_liability
    facts: {method: frozen_initial_liability, present_value_of_benefits: 28900000, entry_age_liability: 20800000, unit_credit_liability: 16750000, actuarial_assets: 10900000, present_value_of_future_service: 3520, active_participants: 370}
  - blind: 1519484.54
    rule: frozen_initial_liability
    facts: {method: attained_age_normal, present_value_of_benefits: 35200000, entry_age_liability: 25000000, unit_credit_liability: 20750000, actuarial_assets: 15550000, present_value_of_future_service: 4850, active_participants: 510}
total-experience-gain:
  - blind: -99841.5855
    rule: experience_gain
    facts: {interest_rate: 5.5%, prior_assets: 9800000, prior_accrued_liability: 12400000, prior_normal_cost: 510000, contributions: [{date: 2025-07-01, amount: 770000}], actuarial_assets: 10410000, accrued_liability: 13250000, liability_changes: 250000}
  - blind: -231787.434
    rule: experience_gain
    facts: {interest_rate: 7%, prior_assets: 14100000, prior_accrued_liability: 17600000, prior_normal_cost: 840000, contributions: [{date: 2025-04-01, amount: 1260000}], actuarial_assets: 15170000, accrued_liability: 18720000, liability_changes: 0}
turnover-gain-against-expected:
  - blind: -59531.9349
    chain:
      - {name: stays, rule: unit_credit, facts: {find: accrued_liability, interest_rate: 6%, salary_scale: 4%, age: 42, service: 10, last_year_pay: 54000, accrual_rate: 1.25%, annuity_factors: {65: 11.5}}}
      - {name: leaves, rule: unit_credit, facts: {find: accrued_liability, interest_rate: 6%, age: 42, service: 10, accrual_rate: 1.25%, annuity_factors: {65: 11.5}, pay: 54000, termination_rates: {42: 1}}}
      - {name: sources, rule: gain_by_source, facts: {groups: [{name: The group, lives: 250, liability: '{{ stays.result }}', termination_rate: 4%, terminations: 8, liability_on_termination: '{{ leaves.result }}'}]}}
  - blind: -95094.6338
    chain:
      - {name: stays, rule: unit_credit, facts: {find: accrued_liability, interest_rate: 5.5%, salary_scale: 3.5%, age: 46, service: 4, last_year_pay: 76000, accrual_rate: 1.25%, annuity_factors: {65: 12}}}
      - {name: leaves, rule: unit_credit, facts: {find: accrued_liability, interest_rate: 5.5%, age: 46, service: 4, accrual_rate: 1.25%, annuity_factors: {65: 12}, pay: 76000, termination_rates: {46: 1}}}
      - {name: sources, rule: gain_by_source, facts: {groups: [{name: The group, lives: 300, liability: '{{ stays.result }}', termination_rate: 8%, terminations: 21, liability_on_termination: '{{ leaves.result }}'}]}}
unit-credit-new-retirement-assumption:
  - blind: 10432.5511
    chain:
      - {name: old, rule: unit_credit, facts: {find: accrued_liability, interest_rate: 6%, age: 58, service: 30, monthly_benefit_per_year: 70, early_reductions: [{rate: 4%}], annuity_factors: {60: 12.68, 65: 11.5}}}
      - {name: new, rule: unit_credit, facts: {find: accrued_liability, interest_rate: 6%, age: 58, service: 30, monthly_benefit_per_year: 70, early_reductions: [{rate: 4%}], annuity_factors: {60: 12.68, 65: 11.5}, retirement_rates: {60: 30%}}}
    answer: "new.result - old.result"
  - blind: 36663.9812
    chain:
      - {name: old, rule: unit_credit, facts: {find: accrued_liability, interest_rate: 6%, age: 58, service: 29, monthly_benefit_per_year: 70, early_reductions: [{rate: 2%}], annuity_factors: {60: 12.68, 65: 11.5}}}
      - {name: new, rule: unit_credit, facts: {find: accrued_liability, interest_rate: 6%, age: 58, service: 29, monthly_benefit_per_year: 70, early_reductions: [{rate: 2%}], annuity_factors: {60: 12.68, 65: 11.5}, retirement_rates: {60: 60%}}}
    answer: "new.result - old.result"
unit-credit-normal-cost-commutation:
  - blind: 4053.37627
    rule: unit_credit
    facts: {interest_rate: 5%, age: 45, service: 22, monthly_benefit_per_year: 55, first_years: 20, later_monthly_benefit_per_year: 75, decrements_before_retirement: true, commutation_d: {45: 110092, 65: 39558}, commutation_n_monthly: {65: 495827}}
  - blind: 1254.80997
    rule: unit_credit
    facts: {interest_rate: 7%, age: 45, service: 17, monthly_benefit_per_year: 40, first_years: 20, later_monthly_benefit_per_year: 50, decrements_before_retirement: true, commutation_d: {45: 47098, 65: 11604}, commutation_n_monthly: {65: 123123}}
