average-benefit-percentage-of-two-plans:
  - blind: 0.544272225
    rule: average_benefit_percentage
    facts: {testing_interest: 8%, annuity_factor: 8.2, employees: [{name: Smith, hce: true, age: 53, pay: 310000, db_accrual: 8000, dc_allocation: 19000}, {name: Office, headcount: 5, age: 47, pay: 75000, db_accrual: 950}, {name: Shop, headcount: 9, age: 33, pay: 55000, dc_allocation: 1700}, {name: Drivers, headcount: 5, pay: 45000}]}
  - blind: 0.439181424
    rule: average_benefit_percentage
    facts: {testing_interest: 7.5%, annuity_factor: 8.46, employees: [{name: Smith, hce: true, age: 54, pay: 400000, db_accrual: 11000, dc_allocation: 16000}, {name: Office, headcount: 3, age: 45, pay: 75000, db_accrual: 750}, {name: Shop, headcount: 8, age: 39, pay: 35000, dc_allocation: 1400}, {name: Drivers, headcount: 4, pay: 45000}]}
benefit-percentage-with-unlike-plan-years:
  - blind: 0.34677266
    rule: benefit_percentage
    facts: {basis: contributions, age: 51, pay: 98000, db_pay: 92000, db_accrual: 1400, dc_allocation: 4900, deferrals_and_match: 24500, testing_interest: 7.5%, annuity_factor: 8.46}
  - blind: 0.088151381
    rule: benefit_percentage
    facts: {basis: benefits, age: 58, pay: 82000, db_pay: 75000, db_accrual: 1450, dc_allocation: 2500, deferrals_and_match: 24500, testing_interest: 8%, annuity_factor: 8.2}
count-hces-with-top-paid-group:
  - blind: 5
    rule: highly_compensated
    facts: {top_paid_group_election: true, employees: [{name: Smith, prior_year_pay: 340000, ownership: 35%}, {name: Jones, prior_year_pay: 250000}, {name: Brown, prior_year_pay: 220000}, {name: Green, prior_year_pay: 175000}, {name: White, prior_year_pay: 120000, ownership: 0%}, {name: Black, prior_year_pay: 45000, family_ownership: 35%}, {name: Other full-time, headcount: 14, prior_year_pay: 30000}, {name: Part-time, headcount: 10, prior_year_pay: 12000, left_out_of_count: true}]}
  - blind: 6
    rule: highly_compensated
    facts: {top_paid_group_election: true, employees: [{name: Smith, prior_year_pay: 340000, ownership: 60%}, {name: Jones, prior_year_pay: 270000}, {name: Brown, prior_year_pay: 210000}, {name: Green, prior_year_pay: 185000}, {name: White, prior_year_pay: 120000, ownership: 8%}, {name: Black, prior_year_pay: 40000, family_ownership: 60%}, {name: Other full-time, headcount: 14, prior_year_pay: 30000}, {name: Part-time, headcount: 10, prior_year_pay: 12000, left_out_of_count: true}]}
minimum-participation-in-controlled-group:
  - blind: 27
    chain:
      - {name: group, rule: controlled_group, facts: {sponsor: A, ownership: {A: {Smith: 60%, Jones: 40%}, B: {Smith: 10%, Jones: 80%, Brown: 10%}, C: {Smith: 10%, Jones: 85%, Green: 5%}, D: {A: 80%}}, employees: {A: 27, B: 34, C: 44, D: 40}}}
      - {name: plan, rule: minimum_participation, facts: {nonexcludable_nhces: '{{ group.result }}'}}
  - blind: 27
    chain:
      - {name: group, rule: controlled_group, facts: {sponsor: A, ownership: {A: {Smith: 75%, Jones: 25%}, B: {Smith: 45%, Jones: 40%, Brown: 15%}, C: {Smith: 60%, Jones: 10%, Green: 30%}, D: {A: 75%}}, employees: {A: 21, B: 46, C: 21, D: 38}}}
      - {name: plan, rule: minimum_participation, facts: {nonexcludable_nhces: '{{ group.result }}'}}
minimum-participation-shortfall:
  - blind: 12
    rule: minimum_participation
    facts: {groups: [{name: In the defined benefit plan, hces: 9, nhces: 8}, {name: In the profit sharing plan only, nhces: 54, status: not_benefiting}, {name: Not yet eligible, nhces: 12, status: short_of_age_or_service}, {name: Union, nhces: 25, status: bargained}]}
    answer: "steps.additional_employees"
  - blind: 12
    rule: minimum_participation
    facts: {groups: [{name: In the defined benefit plan, hces: 12, nhces: 9}, {name: In the profit sharing plan only, nhces: 60, status: not_benefiting}, {name: Not yet eligible, nhces: 24, status: short_of_age_or_service}, {name: Union, nhces: 22, status: bargained}]}
    answer: "steps.additional_employees"
nhces-to-add-for-ratio-test:
  - blind: 9
    rule: ratio_percentage
    facts: {groups: [{name: Headquarters, hces: 17, nhces: 139}, {name: Plant, hces: 11, nhces: 208, status: not_benefiting}, {name: Not yet eligible, nhces: 57, status: short_of_age_or_service}, {name: Overseas, nhces: 13, status: nonresident_alien}]}
    answer: "steps.additional_nhces"
  - blind: 40
    rule: ratio_percentage
    facts: {groups: [{name: Headquarters, hces: 15, nhces: 94}, {name: Plant, hces: 11, nhces: 236, status: not_benefiting}, {name: Not yet eligible, nhces: 48, status: short_of_age_or_service}, {name: Overseas, nhces: 26, status: nonresident_alien}]}
    answer: "steps.additional_nhces"
nhces-to-add-for-safe-harbor:
  - blind: 38
    rule: classification_test
    facts: {groups: [{name: Employer A participants, hces: 77, nhces: 63}, {name: Employer A terminees, nhces: 6, status: terminated_with_500_hours}, {name: Employer B nonunion, hces: 25, nhces: 293, status: not_benefiting}, {name: Employer B union, nhces: 146, status: bargained}]}
    answer: "steps.additional_nhces"
  - blind: 76
    rule: classification_test
    facts: {groups: [{name: Employer A participants, hces: 52, nhces: 46}, {name: Employer A terminees, nhces: 12, status: terminated_with_500_hours}, {name: Employer B nonunion, hces: 15, nhces: 509, status: not_benefiting}, {name: Employer B union, nhces: 123, status: bargained}]}
    answer: "steps.additional_nhces"
passes-minimum-participation-scenario:
  - blind: true
    rule: minimum_participation
    facts: {nonexcludable_hces: 16, nonexcludable_nhces: 134, benefiting_hces: 16, benefiting_nhces: 36}
    answer: "steps.passes"
  - blind: true
    rule: minimum_participation
    facts: {nonexcludable_hces: 15, nonexcludable_nhces: 137, benefiting_hces: 15, benefiting_nhces: 36}
    answer: "steps.passes"
passes-ratio-test-scenario:
  - blind: true
    rule: ratio_percentage
    facts: {nonexcludable_hces: 18, nonexcludable_nhces: 195, benefiting_hces: 16, benefiting_nhces: 124}
    answer: "steps.passes"
  - blind: true
    rule: ratio_percentage
    facts: {nonexcludable_hces: 18, nonexcludable_nhces: 225, benefiting_hces: 16, benefiting_nhces: 148}
    answer: "steps.passes"
ratio-percentage-of-aggregated-plans:
  - blind: 0.743243243
    rule: ratio_percentage
    facts: {ratio_only: true, entry_conditions: [{age: 21, months_of_service: 6}, {age: 18, months_of_service: 12}], groups: [{name: 'All divisions, 19 with 9 months', nhces: 79, age: 19, months_of_service: 9, status: not_benefiting}, {name: 'A, 19 with 18 months', nhces: 21, age: 19, months_of_service: 18, status: not_benefiting}, {name: 'A, 25 with 9 months', nhces: 27, age: 25, months_of_service: 9}, {name: 'A, all others', hces: 31, nhces: 115}, {name: 'B, 19 with 18 months', nhces: 37, age: 19, months_of_service: 18}, {name: 'B, 25 with 9 months', nhces: 35, age: 25, months_of_service: 9, status: not_benefiting}, {name: 'B, all others', hces: 6, nhces: 228}, {name: 'C, 19 with 18 months', nhces: 32, age: 19, months_of_service: 18, status: not_benefiting}, {name: 'C, 25 with 9 months', nhces: 33, age: 25, months_of_service: 9, status: not_benefiting}, {name: 'C, all others', hces: 3, nhces: 64, status: not_benefiting}]}
  - blind: 0.987355394
    rule: ratio_percentage
    facts: {ratio_only: true, entry_conditions: [{age: 21, months_of_service: 6}, {age: 18, months_of_service: 12}], groups: [{name: 'All divisions, 19 with 9 months', nhces: 82, age: 19, months_of_service: 9, status: not_benefiting}, {name: 'A, 19 with 18 months', nhces: 9, age: 19, months_of_service: 18, status: not_benefiting}, {name: 'A, 25 with 9 months', nhces: 11, age: 25, months_of_service: 9}, {name: 'A, all others', hces: 23, nhces: 97}, {name: 'B, 19 with 18 months', nhces: 38, age: 19, months_of_service: 18}, {name: 'B, 25 with 9 months', nhces: 40, age: 25, months_of_service: 9, status: not_benefiting}, {name: 'B, all others', hces: 5, nhces: 221}, {name: 'C, 19 with 18 months', nhces: 37, age: 19, months_of_service: 18, status: not_benefiting}, {name: 'C, 25 with 9 months', nhces: 25, age: 25, months_of_service: 9, status: not_benefiting}, {name: 'C, all others', hces: 12, nhces: 53, status: not_benefiting}]}
ratio-percentage-with-terminees:
  - blind: 0.831168831
    rule: ratio_percentage
    facts: {ratio_only: true, groups: [{name: 'Salaried, accruing', hces: 20, nhces: 217}, {name: 'Salaried, at the service cap', hces: 1, nhces: 7}, {name: 'Salaried, terminated with 400 hours', nhces: 12, status: terminated_with_500_hours}, {name: 'Salaried, terminated with 700 hours', nhces: 17, status: not_benefiting}, {name: 'Hourly, active', hces: 9, nhces: 129, status: not_benefiting}, {name: 'Hourly, terminated with 400 hours', nhces: 15, status: not_benefiting}, {name: Not yet eligible, nhces: 22, status: short_of_age_or_service}, {name: Union, nhces: 119, status: bargained}]}
  - blind: 0.621585698
    rule: ratio_percentage
    facts: {ratio_only: true, groups: [{name: 'Salaried, accruing', hces: 39, nhces: 190}, {name: 'Salaried, at the service cap', hces: 2, nhces: 9}, {name: 'Salaried, terminated with 400 hours', nhces: 18, status: terminated_with_500_hours}, {name: 'Salaried, terminated with 700 hours', nhces: 15, status: not_benefiting}, {name: 'Hourly, active', hces: 6, nhces: 129, status: not_benefiting}, {name: 'Hourly, terminated with 400 hours', nhces: 24, status: not_benefiting}, {name: Not yet eligible, nhces: 41, status: short_of_age_or_service}, {name: Union, nhces: 225, status: bargained}]}
safe-harbor-percentage-from-census:
  - blind: 0.365
    rule: nhce_concentration
    facts: {groups: [{name: Salaried, hces: 41, nhces: 108}, {name: Nonunion hourly, hces: 20, nhces: 119, status: not_benefiting}, {name: Not yet eligible, nhces: 40, status: short_of_age_or_service}, {name: Union, nhces: 234, status: bargained}]}
    answer: "steps.safe_harbor"
  - blind: 0.35
    rule: nhce_concentration
    facts: {groups: [{name: Salaried, hces: 71, nhces: 190}, {name: Nonunion hourly, hces: 14, nhces: 166, status: not_benefiting}, {name: Not yet eligible, nhces: 61, status: short_of_age_or_service}, {name: Union, nhces: 103, status: bargained}]}
    answer: "steps.safe_harbor"
