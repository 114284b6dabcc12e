accrual-rate-with-imputed-disparity:
  - blind: 0.0157697422
    rule: imputed_disparity
    facts: {pay: 287000, amount: 3440, covered_compensation: 167064, testing_age: 65, social_security_retirement_age: 67}
  - blind: 0.0228076364
    rule: imputed_disparity
    facts: {pay: 220000, amount: 3960, covered_compensation: 162720, testing_age: 65, social_security_retirement_age: 67}
cross-tested-rate-group-shortfall:
  - blind: 10
    rule: rate_group
    facts: {testing_interest: 8%, annuity_factor: 8.2, tested_hce: Partners, employees: [{name: Partners, hce: true, headcount: 7, age: 51, pay: 440000, dc_allocation: 47000}, {name: Group A, headcount: 2, age: 27, pay: 40000, dc_allocation: 2000}, {name: Group B, headcount: 3, age: 43, pay: 60000, dc_allocation: 3000}, {name: Group C, headcount: 39, age: 58, pay: 70000, dc_allocation: 3500}]}
    answer: "steps.additional_nhces"
  - blind: 4
    rule: rate_group
    facts: {testing_interest: 8%, annuity_factor: 8.2, tested_hce: Partners, employees: [{name: Partners, hce: true, headcount: 10, age: 56, pay: 380000, dc_allocation: 58000}, {name: Group A, headcount: 6, age: 28, pay: 40000, dc_allocation: 2000}, {name: Group B, headcount: 6, age: 39, pay: 60000, dc_allocation: 3000}, {name: Group C, headcount: 44, age: 49, pay: 70000, dc_allocation: 3500}]}
    answer: "steps.additional_nhces"
db-dc-gateway-additional-allocation:
  - blind: 1519.50183
    rule: db_dc_gateway
    facts: {testing_interest: 8.5%, annuity_factor: 7.95, employees: [{name: Smith, hce: true, age: 54, pay: 270000, db_accrual: 11000, dc_allocation: 12000}, {name: Jones, age: 54, pay: 50000, db_accrual: 500, dc_allocation: 1000}, {name: Brown, age: 29, pay: 80000, db_accrual: 800, dc_allocation: 1600}]}
    answer: "steps.additional_allocation"
  - blind: 2459.87446
    rule: db_dc_gateway
    facts: {testing_interest: 8.5%, annuity_factor: 7.95, employees: [{name: Smith, hce: true, age: 53, pay: 340000, db_accrual: 15500, dc_allocation: 15000}, {name: Jones, age: 54, pay: 45000, db_accrual: 337.5, dc_allocation: 675}, {name: Brown, age: 28, pay: 70000, db_accrual: 525, dc_allocation: 1050}]}
    answer: "steps.additional_allocation"
db-dc-gateway-smallest-accrual:
  - blind: 3075.90641
    rule: db_dc_gateway
    facts: {testing_interest: 8%, annuity_factor: 8.2, find_accrual_for: Brown, employees: [{name: Smith, hce: true, age: 65, pay: 150000, db_accrual: 4800, dc_allocation: 12000}, {name: Jones, age: 51, pay: 80000, db_accrual: 950, dc_allocation: 2800}, {name: Brown, age: 31, pay: 50000, dc_allocation: 1750}]}
  - blind: 1611.24752
    rule: db_dc_gateway
    facts: {testing_interest: 8.5%, annuity_factor: 7.95, find_accrual_for: Brown, employees: [{name: Smith, hce: true, age: 65, pay: 150000, db_accrual: 2600, dc_allocation: 12000}, {name: Jones, age: 51, pay: 80000, db_accrual: 900, dc_allocation: 1600}, {name: Brown, age: 38, pay: 45000, dc_allocation: 900}]}
dc-gateway-additional-allocation:
  - blind: 2300
    rule: dc_gateway
    facts: {employees: [{name: Smith, hce: true, pay: 420000, dc_allocation: 54000}, {name: Jones, hce: true, pay: 220000, dc_allocation: 34000}, {name: Brown, pay: 66000, dc_allocation: 2000}, {name: Green, pay: 52000, dc_allocation: 1600}, {name: White, pay: 38000, dc_allocation: 2700}]}
    answer: "steps.additional_allocation"
  - blind: 2300
    rule: dc_gateway
    facts: {employees: [{name: Smith, hce: true, pay: 400000, dc_allocation: 47000}, {name: Jones, hce: true, pay: 230000, dc_allocation: 34500}, {name: Brown, pay: 64000, dc_allocation: 1600}, {name: Green, pay: 48000, dc_allocation: 1700}, {name: White, pay: 34000, dc_allocation: 1700}]}
    answer: "steps.additional_allocation"
gradual-schedule-scenario:
  - blind: false
    rule: gradual_schedule
    facts: {bands: [{starts_at: 0, rate: 2%}, {starts_at: 35, rate: 5%}, {starts_at: 45, rate: 7.5%}, {starts_at: 55, rate: 10.5%}]}
  - blind: false
    rule: gradual_schedule
    facts: {bands: [{starts_at: 0, rate: 3%}, {starts_at: 35, rate: 4.5%}, {starts_at: 45, rate: 6.5%}, {starts_at: 55, rate: 12%}]}
most-valuable-accrual-rate:
  - blind: 0.0214486788
    rule: accrual_rates
    facts: {average_pay: 95000, accrued_benefit: 33900, testing_service: 23, testing_interest: 7.5%, annuity_factor: 8.46, starting_ages: [{age: 58, early_retirement_factor: 0.64, qjsa_conversion_factor: 0.95, qjsa_annuity_factor: 10.6}, {age: 62, qjsa_conversion_factor: 0.95, qjsa_annuity_factor: 9.91}]}
  - blind: 0.0327239205
    rule: accrual_rates
    facts: {average_pay: 138000, accrued_benefit: 35200, opening_accrued_benefit: 32200, testing_interest: 8%, annuity_factor: 8.2, starting_ages: [{age: 58, early_retirement_factor: 0.76, qjsa_conversion_factor: 0.93, qjsa_annuity_factor: 10.19}, {age: 62, qjsa_conversion_factor: 0.93, qjsa_annuity_factor: 9.55}]}
rate-group-with-imputed-allocations:
  - blind: 0.774193548
    rule: rate_group
    facts: {basis: contributions, imputes_disparity: true, tested_hce: Smith, ratio_only: true, employees: [{name: Smith, hce: true, pay: 310000, rate: 9%}, {name: Jones, hce: true, pay: 220000, rate: 6%}, {name: Group A, headcount: 12, pay: 40000, rate: 4.5%}, {name: Group B, headcount: 7, pay: 50000, rate: 5.5%}, {name: Group C, headcount: 6, pay: 60000, rate: 7.5%}, {name: Group D, headcount: 6, pay: 75000, rate: 8%}]}
    answer: "steps.ratio_percentage"
  - blind: 0.814814815
    rule: rate_group
    facts: {basis: contributions, imputes_disparity: true, tested_hce: Smith, ratio_only: true, employees: [{name: Smith, hce: true, pay: 270000, rate: 8.5%}, {name: Jones, hce: true, pay: 230000, rate: 6.5%}, {name: Group A, headcount: 11, pay: 40000, rate: 4%}, {name: Group B, headcount: 5, pay: 50000, rate: 5.25%}, {name: Group C, headcount: 4, pay: 60000, rate: 7%}, {name: Group D, headcount: 7, pay: 75000, rate: 8.5%}]}
    answer: "steps.ratio_percentage"
rate-group-with-two-rates:
  - blind: 1.56097561
    rule: rate_group
    facts: {tested_hce: Group A, ratio_only: true, employees: [{name: Group A, hce: true, headcount: 4, rate: 1.85%, most_valuable_rate: 2.45%}, {name: Group B, hce: true, headcount: 5, rate: 1.95%, most_valuable_rate: 2.4%}, {name: Group C, hce: true, headcount: 7, rate: 1.7%, most_valuable_rate: 2.4%}, {name: Group D, headcount: 11, rate: 1.6%, most_valuable_rate: 2.6%}, {name: Group E, headcount: 18, rate: 1.9%, most_valuable_rate: 2.45%}, {name: Group F, headcount: 14, rate: 2.1%, most_valuable_rate: 2.85%}, {name: Group G, headcount: 23, rate: 1.95%, most_valuable_rate: 2.4%}, {name: Not in the plan, headcount: 16}]}
    answer: "steps.ratio_percentage"
  - blind: 0.65503876
    rule: rate_group
    facts: {tested_hce: Group A, ratio_only: true, employees: [{name: Group A, hce: true, headcount: 4, rate: 1.85%, most_valuable_rate: 2.85%}, {name: Group B, hce: true, headcount: 2, rate: 1.95%, most_valuable_rate: 2.85%}, {name: Group C, hce: true, headcount: 7, rate: 1.75%, most_valuable_rate: 2.9%}, {name: Group D, headcount: 26, rate: 1.65%, most_valuable_rate: 2.85%}, {name: Group E, headcount: 27, rate: 1.95%, most_valuable_rate: 3.15%}, {name: Group F, headcount: 12, rate: 1.9%, most_valuable_rate: 3.05%}, {name: Group G, headcount: 37, rate: 1.95%, most_valuable_rate: 2.7%}, {name: Not in the plan, headcount: 27}]}
    answer: "steps.ratio_percentage"
top-25-contribution-for-lump-sum:
  - blind: 458000
    rule: restricted_employee
    facts: {assets: 9490000, current_liability: 8950000, employee_liability: 1070000, distribution: 1280000}
    answer: "steps.assets_to_add"
  - blind: 186000
    rule: restricted_employee
    facts: {assets: 5210000, current_liability: 4850000, employee_liability: 490000, distribution: 600000}
    answer: "steps.assets_to_add"
top-25-restricted-scenario:
  - blind: false
    rule: restricted_employee
    facts: {assets: 29420000, current_liability: 26500000, distribution: 160000}
  - blind: false
    rule: restricted_employee
    facts: {assets: 27070000, current_liability: 24500000, distribution: 2155000}
