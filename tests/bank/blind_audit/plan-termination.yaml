allocation-by-layers:
  - blind: 328322.148
    rule: asset_allocation
    facts: {assets: 880000, values: [{name: Smith, category_3: 310000, category_4: 65000, category_4_owner: 140000, category_5: 185000, category_5_amendments: [45000]}, {name: Others, category_3: 360000, category_4: 680000, category_5: 80000, category_5_amendments: [175000]}]}
  - blind: 725490.196
    rule: asset_allocation
    facts: {assets: 1650000, values: [{name: Smith, category_3: 290000, category_4: 125000, category_4_owner: 185000, category_5: 200000, category_5_amendments: [60000]}, {name: Others, category_3: 320000, category_4: 570000, category_5: 55000, category_5_amendments: [160000]}]}
allocation-from-plan-terms:
  - blind: 242142.649
    rule: asset_allocation
    facts: {assets: 495000, allocate_to: Jones, plan: {termination_date: 2026-12-31, provisions: [{monthly_per_year: 80, unreduced_age: 60}], participants: [{name: Smith, birth_date: 1953-12-31, service: 26, commencement_date: 2018-12-31, annuity_factor: 9.89}, {name: Jones, birth_date: 1963-12-31, service: 22, commencement_date: 2026-12-31, annuity_factor: 13.13}, {name: Brown, birth_date: 1974-12-31, service: 14, annuity_factor: 6.37}]}}
  - blind: 189263.621
    rule: asset_allocation
    facts: {assets: 405000, allocate_to: Jones, plan: {termination_date: 2026-12-31, provisions: [{monthly_per_year: 80, unreduced_age: 60}], participants: [{name: Smith, birth_date: 1955-12-31, service: 28, commencement_date: 2020-12-31, annuity_factor: 10.21}, {name: Jones, birth_date: 1963-12-31, service: 23, commencement_date: 2026-12-31, annuity_factor: 12.54}, {name: Brown, birth_date: 1978-12-31, service: 19, annuity_factor: 4.61}]}}
category-3-two-participants:
  - blind: 1668.48
    rule: priority_categories
    facts: {category: 3, termination_date: 2026-12-31, provisions: [{monthly_per_year: 44, early_retirement_age: 55, early_retirement_service: 10, early_reduction_per_year: 4%}, {monthly_per_year: 56, effective: 2022-07-01}, {monthly_per_year: 68, effective: 2025-01-01}], participants: [{name: Smith, birth_date: 1963-12-31, hire_date: 1995-01-01}, {name: Jones, birth_date: 1967-12-31, hire_date: 2001-01-01}]}
  - blind: 1432.08
    rule: priority_categories
    facts: {category: 3, termination_date: 2026-12-31, provisions: [{monthly_per_year: 66, early_retirement_age: 55, early_retirement_service: 10, early_reduction_per_year: 4%}, {monthly_per_year: 78, effective: 2020-07-01}, {monthly_per_year: 90, effective: 2025-01-01}], participants: [{name: Smith, birth_date: 1966-12-31, hire_date: 1997-01-01}, {name: Jones, birth_date: 1970-12-31, hire_date: 2010-01-01}]}
category-4-new-retiree:
  - blind: 1055.37928
    rule: priority_categories
    facts: {termination_date: 2026-12-31, provisions: [{pay_rate_per_year: 1.75%, early_retirement_age: 55, early_reduction_per_year: 3%}, {pay_rate_per_year: 2.25%, effective: 2022-07-01}], participants: [{birth_date: 1963-12-31, hire_date: 1995-01-01, commencement_date: 2026-12-31, high_five_average_pay: 177000, average_pay_by_date: {2021-12-31: 145000, 2023-12-31: 157000, 2026-12-31: 177000}}]}
  - blind: 1986.24167
    rule: priority_categories
    facts: {termination_date: 2026-12-31, provisions: [{pay_rate_per_year: 1.75%, early_retirement_age: 55, early_reduction_per_year: 5%}, {pay_rate_per_year: 2.25%, effective: 2024-07-01}], participants: [{birth_date: 1964-12-31, hire_date: 2005-01-01, commencement_date: 2026-12-31, high_five_average_pay: 156000, average_pay_by_date: {2021-12-31: 131000, 2023-12-31: 142000, 2026-12-31: 156000}}]}
category-5-present-value:
  - blind: 11827.2
    rule: priority_categories
    facts: {category: 5, measure: present_value, termination_date: 2026-12-31, provisions: [{monthly_per_year: 70, vesting: {3: 20%, 4: 40%, 5: 60%, 6: 80%, 7: 100%}}, {monthly_per_year: 95, effective: 2024-04-01, adopted: 2025-06-01}], participants: [{birth_date: 1987-12-31, hire_date: 2011-01-01, annuity_factor: 3.08}]}
  - blind: 5894.208
    rule: priority_categories
    facts: {category: 5, measure: present_value, termination_date: 2026-12-31, provisions: [{monthly_per_year: 70, vesting: {3: 20%, 4: 40%, 5: 60%, 6: 80%, 7: 100%}}, {monthly_per_year: 115, effective: 2024-04-01, adopted: 2023-11-01}], participants: [{birth_date: 1983-12-31, hire_date: 2021-01-01, annuity_factor: 3.79}]}
distress-notice-on-time:
  - blind: true
    rule: termination_deadline
    facts: {deadline: form_601, proposed_termination_date: 2026-04-30}
    answer: "date(2026, 8, 19) <= steps.result"
  - blind: true
    rule: termination_deadline
    facts: {deadline: form_601, proposed_termination_date: 2026-06-30}
    answer: "date(2026, 10, 16) <= steps.result"
facility-closing-contribution:
  - blind: 1100000
    rule: cessation_liability
    facts: {active_participants: 700, participants_separated: 270, eligible_employees: 950, eligible_employees_separated: 295, premium_funding_target: 131000000, market_assets: 94000000, minimum_required_contribution: 8150000}
  - blind: 1350000
    rule: cessation_liability
    facts: {active_participants: 1100, participants_separated: 390, eligible_employees: 1450, eligible_employees_separated: 420, premium_funding_target: 140000000, market_assets: 106000000, minimum_required_contribution: 7150000}
liability-beyond-net-worth:
  - blind: 17450000
    rule: termination_liability
    facts: {find: payable_on_terms, benefit_liabilities: 49500000, assets: 25000000, net_worths: {A: -3000000, B: 18000000, C: 5500000}}
  - blind: 7800000
    rule: termination_liability
    facts: {find: due_at_once, benefit_liabilities: 63500000, assets: 37500000, net_worths: {A: -5500000, B: 15500000, C: 10500000}}
missing-participant-from-factors:
  - blind: 46625
    rule: missing_participant
    facts: {lump_sum_elective: true, early_reduction_per_year: 3%, people: [{monthly_benefit: 625, expected_retirement_age: 60, pbgc_factors: {55: 116.8, 60: 82.9, 65: 56.8}, plan_factors: {65: 74.6}}]}
  - blind: 85176
    rule: missing_participant
    facts: {lump_sum_elective: true, early_reduction_per_year: 5%, people: [{monthly_benefit: 1300, expected_retirement_age: 58, pbgc_factors: {55: 122.7, 58: 100.8, 65: 60.8}, plan_factors: {65: 65}}]}
missing-participants-three-values:
  - blind: 66800
    rule: missing_participant
    facts: {elective_lump_sum_limit: 35000, people: [{name: Smith, plan_lump_sum: 5400, pbgc_value: 6000}, {name: Jones, plan_lump_sum: 14800, pbgc_value: 13300}, {name: Brown, plan_lump_sum: 53000, pbgc_value: 46600}]}
  - blind: 65100
    rule: missing_participant
    facts: {elective_lump_sum_limit: 35000, people: [{name: Smith, plan_lump_sum: 6000, pbgc_value: 7400}, {name: Jones, plan_lump_sum: 20800, pbgc_value: 17700}, {name: Brown, plan_lump_sum: 42100, pbgc_value: 38300}]}
notice-of-intent-in-window:
  - blind: true
    chain:
      - {name: window, rule: termination_deadline, facts: {deadline: latest_notice_of_intent, proposed_termination_date: 2026-08-31}}
    answer: "date(2026, 6, 26) >= window.result if 66 > 75 else date(2026, 6, 26) <= window.result"
  - blind: false
    chain:
      - {name: window, rule: termination_deadline, facts: {deadline: latest_notice_of_intent, proposed_termination_date: 2026-07-31}}
    answer: "date(2026, 6, 18) >= window.result if 43 > 75 else date(2026, 6, 18) <= window.result"
standard-termination-distribution-deadline:
  - blind: '2026-12-13'
    rule: termination_deadline
    facts: {deadline: distribution, form_500_filed: 2026-04-17, determination_requested: 2026-04-05, determination_received: 2026-06-28, skip_weekends: false}
  - blind: '2027-05-08'
    rule: termination_deadline
    facts: {deadline: distribution, form_500_filed: 2026-05-13, determination_requested: 2026-04-13, determination_received: 2027-01-08, skip_weekends: false}
