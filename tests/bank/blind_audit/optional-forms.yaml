annuity-after-partial-lump-sum:
  - blind: 1254.30278
    rule: partial_lump_sum
    facts: {monthly_benefit: 2450, age: 61, partial_lump_sum: 113000, applicable_basis: {deferred_factor: 9.547, annuity_factors: {61: 13.013}}, full_lump_sum_offered: true, full_lump_sum_includes_subsidy: true, early_retirement_factor: 84%, form_factor: 94%}
  - blind: 727.867874
    rule: partial_lump_sum
    facts: {monthly_benefit: 1900, age: 56, partial_lump_sum: 95000, applicable_basis: {deferred_factor: 7.259, annuity_factors: {56: 14.14}}, full_lump_sum_offered: true, full_lump_sum_includes_subsidy: true, early_retirement_factor: 73%, form_factor: 88%}
change-of-form-purchase-rates:
  - blind: 1948.97427
    rule: optional_form
    facts: {monthly_benefit: 2150, normal_form: {years_certain: 10, annuity_factor: 133.89}, elected_form: {survivor_percent: 75%, annuity_factor: 147.7}}
  - blind: 2403.06274
    rule: optional_form
    facts: {monthly_benefit: 2400, normal_form: {years_certain: 15, annuity_factor: 141.23}, elected_form: {survivor_percent: 50%, annuity_factor: 141.05}}
deferred-pension-value:
  - blind: 37107.7702
    rule: present_value
    facts: {monthly_benefit: 650, vested_percent: 60%, age: 58, basis: {interest: 5%, preretirement_interest: 5.5%, monthly_annuity_factors: {65: 138.41}}}
  - blind: 26219.635
    rule: present_value
    facts: {monthly_benefit: 600, vested_percent: 80%, age: 50, basis: {interest: 4%, preretirement_interest: 7%, monthly_annuity_factors: {65: 150.71}}}
deferred-pension-value-commutation:
  - blind: 47708.6113
    rule: present_value
    facts: {annual_benefit: 22800, age: 43, commencement_age: 65, basis: {annuity_factors: {65: 9.569}, dx: {43: 65431, 65: 14308}}}
  - blind: 90559.6406
    rule: present_value
    facts: {annual_benefit: 24600, age: 50, commencement_age: 65, basis: {annuity_factors: {65: 9.917}, dx: {50: 52337, 65: 19428}}}
level-income-option:
  - blind: 918.111431
    rule: social_security_leveling
    facts: {monthly_benefit: 2100, age: 55, social_security_age: 65, monthly_social_security: 2300, basis: {nx: {55: 1019936, 65: 495827}}, find: payment_after}
  - blind: 3195.85991
    rule: social_security_leveling
    facts: {monthly_benefit: 1975, age: 57, social_security_age: 65, monthly_social_security: 2400, basis: {nx: {57: 341478, 65: 173707}}, find: payment_before}
lump-sum-across-segments:
  - blind: 180431.377
    chain:
      - {name: accrued, rule: accrued_benefit, facts: {formula: {rate: 2%}, years_of_service: 15, average_pay: 71000}}
      - {name: cash, rule: lump_sum_417e, facts: {annual_benefit: '{{ accrued.result }}', age: 59, plan_basis: {interest: 6%, annuity_factors: {65: 10.65}}, applicable_basis: {segment_rates: [4.5%, 5.5%, 6%], second_segment: {dx: {65: 29049}, nx: {65: 348566, 79: 81439}}, third_segment: {dx: {65: 21363}, nx: {79: 54601}}}}}
  - blind: 302967.542
    chain:
      - {name: accrued, rule: accrued_benefit, facts: {formula: {rate: 2%}, years_of_service: 22, average_pay: 106000}}
      - {name: cash, rule: lump_sum_417e, facts: {annual_benefit: '{{ accrued.result }}', age: 51, plan_basis: {interest: 4.5%, annuity_factors: {65: 12.03}}, applicable_basis: {segment_rates: [3.5%, 5.25%, 5.75%], second_segment: {dx: {65: 33892}, nx: {65: 415579, 71: 244310}}, third_segment: {dx: {65: 24906}, nx: {71: 168338}}}}}
lump-sum-amended-to-include-subsidy:
  - blind: 34089.6
    chain:
      - {name: before, rule: lump_sum_417e, facts: {monthly_benefit: 2000, age: 56, applicable_basis: {deferred_factor: 7.57, annuity_factors: {56: 14.56}}, plan_basis: {deferred_factor: 8.09, annuity_factors: {56: 14.86}}}}
      - {name: early, rule: early_retirement, facts: {monthly_benefit: 2000, commencement_age: 56, reduction_per_year: 4%}}
      - {name: after, rule: lump_sum_417e, facts: {monthly_benefit: '{{ early.result }}', age: 56, normal_retirement_age: 56, applicable_basis: {annuity_factors: {56: 14.56}}, plan_basis: {annuity_factors: {56: 14.86}}}}
    answer: "after.result - before.result"
  - blind: 196642.56
    chain:
      - {name: before, rule: lump_sum_417e, facts: {monthly_benefit: 4100, age: 57, applicable_basis: {deferred_factor: 7.99, annuity_factors: {57: 14.27}}, plan_basis: {deferred_factor: 6.68, annuity_factors: {57: 12.57}}}}
      - {name: early, rule: early_retirement, facts: {monthly_benefit: 4100, commencement_age: 57, reduction_per_year: 2%}}
      - {name: after, rule: lump_sum_417e, facts: {monthly_benefit: '{{ early.result }}', age: 57, normal_retirement_age: 57, applicable_basis: {annuity_factors: {57: 14.27}}, plan_basis: {annuity_factors: {57: 12.57}}}}
    answer: "after.result - before.result"
lump-sum-approximately-equal:
  - blind: false
    rule: relative_value
    facts: {qjsa_monthly: 2300, qjsa_factor: 12.5, lump_sum: 317500, find: approximately_equal}
  - blind: true
    rule: relative_value
    facts: {qjsa_monthly: 1900, qjsa_factor: 13.3, lump_sum: 297000, find: approximately_equal}
lump-sum-contributory-plan:
  - blind: 208631.16
    rule: lump_sum_417e
    facts: {monthly_benefit: 3550, monthly_employee_derived: 1920, age: 49, applicable_basis: {deferred_factor: 4.779, deferred_factor_without_mortality: 4.998}}
  - blind: 99195.84
    rule: lump_sum_417e
    facts: {monthly_benefit: 1200, monthly_employee_derived: 580, age: 55, applicable_basis: {deferred_factor: 6.761, deferred_factor_without_mortality: 7.025}}
lump-sum-lookback-factor:
  - blind: 749700
    rule: lump_sum_417e
    facts: {monthly_benefit: 5100, age: 65, plan_basis: {annuity_factors: {65: 11.07}}, timing: {annuity_starting_date: 2026-09-01, stability_period: calendar_quarter, lookback_months: 2, plan_year_begins: 2026-02-01}, rates_by_month: [{month: 2026-03-01, annuity_factor: 12.53}, {month: 2026-04-01, annuity_factor: 12.39}, {month: 2026-05-01, annuity_factor: 12.25}, {month: 2026-06-01, annuity_factor: 12.11}, {month: 2026-07-01, annuity_factor: 11.98}, {month: 2026-08-01, annuity_factor: 11.85}]}
  - blind: 649644
    rule: lump_sum_417e
    facts: {monthly_benefit: 4300, age: 65, plan_basis: {annuity_factors: {65: 11.53}}, timing: {annuity_starting_date: 2026-11-01, stability_period: plan_quarter, lookback_months: 2, plan_year_begins: 2026-03-01}, rates_by_month: [{month: 2026-05-01, annuity_factor: 12.26}, {month: 2026-06-01, annuity_factor: 12.42}, {month: 2026-07-01, annuity_factor: 12.59}, {month: 2026-08-01, annuity_factor: 12.76}, {month: 2026-09-01, annuity_factor: 12.93}, {month: 2026-10-01, annuity_factor: 13.11}]}
qosa-at-early-retirement:
  - blind: 3643.64
    rule: survivor_annuity
    facts: {annual_benefit: 54600, commencement_age: 62, reduction_per_year: 4%, form: qosa, qjsa_survivor_percent: 75%, joint_factors: [{survivor_percent: 50%, factor: 0.91}, {survivor_percent: 75%, factor: 0.87}, {survivor_percent: 100%, factor: 0.83}], find: participant_annuity}
  - blind: 1240.1025
    rule: survivor_annuity
    facts: {annual_benefit: 41400, commencement_age: 58, reduction_per_year: 3%, form: qosa, qjsa_survivor_percent: 75%, joint_factors: [{survivor_percent: 50%, factor: 0.91}, {survivor_percent: 75%, factor: 0.88}, {survivor_percent: 100%, factor: 0.84}], find: survivor_annuity}
qosa-instead-of-qjsa:
  - blind: 599.506035
    chain:
      - {name: automatic, rule: survivor_annuity, facts: {monthly_benefit: 3600, commencement_age: 61, reduction_per_year: 3%, qjsa_survivor_percent: 50%, joint_factors: [{survivor_percent: 50%, factor: 0.893}], find: survivor_annuity}}
      - {name: optional, rule: survivor_annuity, facts: {monthly_benefit: '{{ automatic.early.early_benefit }}', form: qosa, qjsa_survivor_percent: 50%, joint_factors: [{survivor_percent: 50%, factor: 0.893}], find: survivor_annuity}}
    answer: "optional.result - automatic.result if percent(50) < percent(75) else automatic.result - optional.result"
  - blind: 867.107119
    chain:
      - {name: automatic, rule: survivor_annuity, facts: {monthly_benefit: 5900, commencement_age: 61, reduction_per_year: 6%, qjsa_survivor_percent: 50%, joint_factors: [{survivor_percent: 50%, factor: 0.901}], find: survivor_annuity}}
      - {name: optional, rule: survivor_annuity, facts: {monthly_benefit: '{{ automatic.early.early_benefit }}', form: qosa, qjsa_survivor_percent: 50%, joint_factors: [{survivor_percent: 50%, factor: 0.901}], find: survivor_annuity}}
    answer: "optional.result - automatic.result if percent(50) < percent(75) else automatic.result - optional.result"
rates-of-the-lookback-month:
  - blind: false
    rule: lookback_month
    facts: {annuity_starting_date: 2026-05-01, stability_period: calendar_quarter, lookback_months: 3}
    answer: "steps.rate_month == date(2026, 2, 1)"
  - blind: true
    rule: lookback_month
    facts: {annuity_starting_date: 2026-11-01, stability_period: calendar_quarter, lookback_months: 4}
    answer: "steps.rate_month == date(2026, 6, 1)"
relative-value-of-a-lump-sum:
  - blind: 0.719855919
    chain:
      - {name: qjsa, rule: survivor_annuity, facts: {monthly_benefit: 1950, commencement_age: 59, reduction_per_year: 2%, joint_factors: [{survivor_percent: 50%, factor: 0.96}]}}
      - {name: cash, rule: lump_sum_417e, facts: {monthly_benefit: 1950, age: 59, applicable_basis: {deferred_factor: 9.42}}}
      - {name: compared, rule: relative_value, facts: {qjsa_monthly: '{{ qjsa.result }}', qjsa_factor: 15.49, lump_sum: '{{ cash.result }}'}}
  - blind: 0.822930828
    chain:
      - {name: qjsa, rule: survivor_annuity, facts: {monthly_benefit: 4500, commencement_age: 58, reduction_per_year: 4%, joint_factors: [{survivor_percent: 50%, factor: 0.93}]}}
      - {name: cash, rule: lump_sum_417e, facts: {monthly_benefit: 4500, age: 58, applicable_basis: {deferred_factor: 7.99}}}
      - {name: compared, rule: relative_value, facts: {qjsa_monthly: '{{ qjsa.result }}', qjsa_factor: 14.5, lump_sum: '{{ cash.result }}'}}
relative-value-of-an-annuity:
  - blind: 0.942102741
    rule: relative_value
    facts: {qjsa_monthly: 1490, qjsa_factor: 171.44, option_monthly: 1600, option_factor: 150.41, factors_per: month}
  - blind: 0.90921425
    rule: relative_value
    facts: {qjsa_monthly: 3590, qjsa_factor: 163.22, option_monthly: 3700, option_factor: 143.99, factors_per: month}
survivor-annuity-from-life-factors:
  - blind: 845.494462
    chain:
      - {name: early, rule: early_retirement, facts: {monthly_benefit: 1700, commencement_age: 60, reduction_per_year: 5%}}
      - {name: form, rule: optional_form, facts: {monthly_benefit: '{{ early.result }}', age: 60, beneficiary_age: 54, elected_form: {survivor_percent: 75%}, basis: {annuity_factors: {60: 13.97, 54: 15.47}}, joint_life_factor: 13.03, find: survivor_annuity}}
  - blind: 1441.11272
    chain:
      - {name: early, rule: early_retirement, facts: {monthly_benefit: 3300, commencement_age: 59, reduction_per_year: 6%}}
      - {name: form, rule: optional_form, facts: {monthly_benefit: '{{ early.result }}', age: 59, beneficiary_age: 56, elected_form: {survivor_percent: 75%}, basis: {annuity_factors: {59: 13.54, 56: 14.21}}, joint_life_factor: 12.42, find: survivor_annuity}}
