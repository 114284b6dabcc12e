combined-limit-nondeductible-amount:
  - blind: 134400
    chain:
      - {name: own, rule: deduction_404o, facts: {funding_target: 840000, target_normal_cost: 120000, actuarial_assets: 890000}}
      - {name: both, rule: combined_deduction_limit, facts: {employees: [{pay: 480000}, {pay: 190000}, {pay: 85000, plans: dc}, {pay: 55000, plans: db}], db_contribution: 270000, db_limit: '{{ own.result }}', minimum_required_contribution: 70000, dc_contribution: 75000, elective_deferrals: 36000}}
    answer: "both.nondeductible"
  - blind: 136750
    chain:
      - {name: own, rule: deduction_404o, facts: {funding_target: 1120000, target_normal_cost: 100000, actuarial_assets: 1200000}}
      - {name: both, rule: combined_deduction_limit, facts: {employees: [{pay: 460000}, {pay: 150000}, {pay: 90000, plans: dc}, {pay: 65000, plans: db}], db_contribution: 280000, db_limit: '{{ own.result }}', minimum_required_contribution: 20000, dc_contribution: 59000, elective_deferrals: 40000}}
    answer: "both.nondeductible"
combined-limit-reached-by-dc-contributions:
  - blind: false
    rule: combined_deduction_limit
    facts: {compensation: 1200000, db_contribution: 420000, minimum_required_contribution: 170000, dc_contribution: 96000, elective_deferrals: 48000}
    answer: "steps.nondeductible == 0"
  - blind: false
    rule: combined_deduction_limit
    facts: {compensation: 1300000, db_contribution: 490000, minimum_required_contribution: 250000, dc_contribution: 104000, elective_deferrals: 78000}
    answer: "steps.nondeductible == 0"
combined-limit-total-deduction:
  - blind: 596000
    rule: combined_deduction_limit
    facts: {compensation: 1450000, db_contribution: 465000, minimum_required_contribution: 390000, funding_target: 2680000, actuarial_assets: 2270000, dc_contribution: 131000, elective_deferrals: 73000, db_plan: pbgc_covered}
  - blind: 393000
    rule: combined_deduction_limit
    facts: {compensation: 1050000, db_contribution: 370000, minimum_required_contribution: 170000, funding_target: 2020000, actuarial_assets: 1690000, dc_contribution: 126000, elective_deferrals: 74000, db_plan: not_covered}
deduction-limit-after-hce-amendment:
  - blind: 1430000
    rule: deduction_404o
    facts: {funding_target: 3050000, target_normal_cost: 215000, actuarial_assets: 3360000, participant_count: 105, hce_amendment_liability: 370000}
  - blind: 865000
    rule: deduction_404o
    facts: {funding_target: 1550000, target_normal_cost: 110000, actuarial_assets: 1430000, participant_count: 100, hce_amendment_liability: 280000}
deduction-limit-at-risk-alternative:
  - blind: 1175000
    rule: deduction_404o
    facts: {funding_target: 3300000, target_normal_cost: 230000, expenses: 25000, at_risk_funding_target: 4590000, at_risk_target_normal_cost: 320000, actuarial_assets: 4030000, carryover_balance: 160000}
  - blind: 1955000
    rule: deduction_404o
    facts: {funding_target: 3900000, target_normal_cost: 235000, expenses: 35000, at_risk_funding_target: 6010000, at_risk_target_normal_cost: 360000, actuarial_assets: 4450000, carryover_balance: 90000}
deduction-limit-fiscal-tax-year:
  - blind: 795000
    rule: deduction_404o
    facts: {tax_year_end: 2026-06-30, plan_years: [{plan_year_end: 2025-12-31, funding_target: 1300000, target_normal_cost: 80000, future_increase: 195000, actuarial_assets: 1480000, undeducted_contributions: 50000}, {plan_year_end: 2026-12-31, funding_target: 1430000, target_normal_cost: 105000, future_increase: 210000, actuarial_assets: 1680000}]}
  - blind: 745000
    rule: deduction_404o
    facts: {tax_year_end: 2026-09-30, plan_years: [{plan_year_end: 2025-12-31, funding_target: 1250000, target_normal_cost: 75000, future_increase: 175000, actuarial_assets: 1380000}, {plan_year_end: 2026-12-31, funding_target: 1350000, target_normal_cost: 115000, future_increase: 200000, actuarial_assets: 1680000}]}
deduction-limit-from-participant-data:
  - blind: 58103.6735
    rule: deduction_404o
    facts: {valuation: {participants: [{name: Smith, age: 44, service: 6, prior_year_pay: 95000}], percent_of_pay: 2%, salary_scale: 3%, segment_rates: [4.75%, 5.6%, 6.1%], annuity_factors: {65: 11.41}}, actuarial_assets: 38000, prefunding_balance: 3500}
  - blind: 76830.4454
    rule: deduction_404o
    facts: {valuation: {participants: [{name: Smith, age: 45, service: 9, prior_year_pay: 80000}], percent_of_pay: 2.5%, salary_scale: 2.5%, segment_rates: [5%, 5.2%, 5.65%], annuity_factors: {65: 11.85}}, actuarial_assets: 85000, prefunding_balance: 7000}
deduction-limit-of-at-risk-plan:
  - blind: 28213000
    chain:
      - {name: liability, rule: at_risk_funding_target, facts: {earlier_at_risk_years: [2023, 2025], funding_target: 31000000, at_risk_funding_target: 34400000, participant_count: 1150}}
      - {name: cost, rule: at_risk_normal_cost, facts: {earlier_at_risk_years: [2023, 2025], value_of_accruals: 1250000, at_risk_value_of_accruals: 1440000}}
      - {name: limit, rule: deduction_404o, facts: {at_risk: true, funding_target: '{{ liability.result }}', target_normal_cost: '{{ cost.result }}', actuarial_assets: 22900000}}
  - blind: 67088400
    chain:
      - {name: liability, rule: at_risk_funding_target, facts: {earlier_at_risk_years: [2023, 2024, 2025], funding_target: 59000000, at_risk_funding_target: 68400000, participant_count: 950}}
      - {name: cost, rule: at_risk_normal_cost, facts: {earlier_at_risk_years: [2023, 2024, 2025], value_of_accruals: 1200000, at_risk_value_of_accruals: 1500000}}
      - {name: limit, rule: deduction_404o, facts: {at_risk: true, funding_target: '{{ liability.result }}', target_normal_cost: '{{ cost.result }}', actuarial_assets: 37800000}}
deduction-limit-with-cushion:
  - blind: 2030000
    rule: deduction_404o
    facts: {funding_target: 3390000, target_normal_cost: 235000, projected_funding_target: 4030000, actuarial_assets: 3930000, prefunding_balance: 275000}
  - blind: 1640000
    rule: deduction_404o
    facts: {funding_target: 2000000, target_normal_cost: 180000, projected_funding_target: 2340000, actuarial_assets: 1880000, prefunding_balance: 95000}
multiemployer-limit-with-current-liability:
  - blind: 17940000
    rule: multiemployer_deduction_limit
    facts: {interest_rate: 7.5%, normal_cost: 1040000, bases: [{original_amount: 3900000}], accrued_liability: 26000000, actuarial_assets: 22100000, market_assets: 23200000, year_end_current_liability: 29100000, year_end_actuarial_assets: 22800000}
  - blind: 49800000
    rule: multiemployer_deduction_limit
    facts: {interest_rate: 7%, normal_cost: 950000, bases: [{original_amount: 5700000}], accrued_liability: 47500000, actuarial_assets: 41800000, market_assets: 41000000, year_end_current_liability: 66000000, year_end_actuarial_assets: 42600000}
multiemployer-ten-year-limit:
  - blind: 1026502.6
    rule: multiemployer_deduction_limit
    facts: {interest_rate: 6%, normal_cost: 680000, bases: [{original_amount: 2200000}, {original_amount: 1100000}, {original_amount: -1050000}], minimum_contribution: 860000, full_funding_limit: 4100000}
  - blind: 1093855.74
    rule: multiemployer_deduction_limit
    facts: {interest_rate: 7%, normal_cost: 510000, bases: [{original_amount: 3100000}, {original_amount: 1050000}, {original_amount: -300000}], minimum_contribution: 660000, full_funding_limit: 4000000}
