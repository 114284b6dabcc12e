funding-target-415-at-early-retirement:
  - blind: 977949.691
    chain:
      - {name: limit, rule: limit_415b, facts: {commencement_age: 57, years_of_service: 16, years_of_participation: 6, high_three_pay: 220000, statutory_basis: {annuity_at_start: 14.75, annuity_at_limit_age: 13.41}, plan_benefit: 165000}}
      - {name: target, rule: funding_target, facts: {retirement_age: 57, participants: [{name: Smith, age: 46, accrued_benefit: '{{ limit.result }}', deferred_annuity_factors: {57: 7.89}}]}}
  - blind: 1146853.43
    chain:
      - {name: limit, rule: limit_415b, facts: {commencement_age: 56, years_of_service: 15, years_of_participation: 8, high_three_pay: 235000, statutory_basis: {annuity_at_start: 15, annuity_at_limit_age: 13.41}, plan_benefit: 220000}}
      - {name: target, rule: funding_target, facts: {retirement_age: 56, participants: [{name: Smith, age: 44, accrued_benefit: '{{ limit.result }}', deferred_annuity_factors: {56: 7.41}}]}}
funding-target-held-to-415:
  - blind: 469600.817
    chain:
      - {name: formula, rule: accrued_benefit, facts: {formula: {rate: 8.5%}, years_of_service: 9, pay_history: {pay: {2023: 220000, 2024: 228000, 2025: 235000}, years_averaged: 3}}}
      - {name: limit, rule: limit_415b, facts: {years_of_service: 9, years_of_participation: 5, high_three_pay: '{{ formula.pay.result }}', plan_benefit: '{{ formula.result }}'}}
      - {name: target, rule: funding_target, facts: {participants: [{name: Smith, age: 43, accrued_benefit: '{{ limit.result }}'}], segment_rates: [4.9%, 5.3%, 5.95%], annuity_factors: {65: 11.55}}}
  - blind: 539515.617
    chain:
      - {name: formula, rule: accrued_benefit, facts: {formula: {rate: 10%}, years_of_service: 11, pay_history: {pay: {2023: 140000, 2024: 151000, 2025: 161000}, years_averaged: 3}}}
      - {name: limit, rule: limit_415b, facts: {years_of_service: 11, years_of_participation: 6, high_three_pay: '{{ formula.pay.result }}', plan_benefit: '{{ formula.result }}'}}
      - {name: target, rule: funding_target, facts: {participants: [{name: Smith, age: 44, accrued_benefit: '{{ limit.result }}'}], segment_rates: [4.55%, 5.35%, 5.8%], annuity_factors: {65: 11.7}}}
funding-target-lump-sum-held-to-415:
  - blind: 1214057.51
    chain:
      - {name: lump, rule: limit_415b, facts: {years_of_service: 15, years_of_participation: 7, high_three_pay: 215000, form: lump_sum, small_employer: true, plan_lump_sum_factor: 14.41, lump_sum_factor_at_5_5: 12, plan_benefit: 2896410}}
    answer: "discount(lump.result, [percent(4.9), percent(5.1), percent(5.85)][1], 65 - 51)"
  - blind: 1662461.83
    chain:
      - {name: lump, rule: limit_415b, facts: {years_of_service: 12, years_of_participation: 9, high_three_pay: 230000, form: lump_sum, small_employer: true, plan_lump_sum_factor: 14.41, lump_sum_factor_at_5_5: 12, plan_benefit: 3155790}}
    answer: "discount(lump.result, [percent(4.5), percent(5.2), percent(5.7)][1], 65 - 55)"
  - blind: 1780063.41
    chain:
      - {name: lump, rule: limit_415b, facts: {years_of_service: 14, years_of_participation: 9, high_three_pay: 220000, form: lump_sum, small_employer: true, plan_lump_sum_factor: 14.41, lump_sum_factor_at_5_5: 12, plan_benefit: 3112560}}
    answer: "discount(lump.result, [percent(4.5), percent(5.05), percent(5.85)][1], 65 - 57)"
funding-target-of-adding-lump-sums:
  - blind: 11423.648
    chain:
      - {name: before, rule: funding_target, facts: {participants: [{name: Smith, age: 45, service: 9}], monthly_per_year_of_service: 280, segment_rates: [4.65%, 5.25%, 5.65%], annuity_factors: {65: 11.49}}}
      - {name: after, rule: funding_target, facts: {participants: [{name: Smith, age: 45, service: 9}], monthly_per_year_of_service: 280, segment_rates: [4.65%, 5.25%, 5.65%], annuity_factors: {65: 11.49}, forms: [{kind: life, probability: 0.3}, {kind: lump_sum, probability: 70%, annuity_factors: {65: 11.85}, plan_lump_sum_factors: {65: 13.11}}]}}
    answer: "after.result - before.result"
  - blind: 9674.40467
    chain:
      - {name: before, rule: funding_target, facts: {participants: [{name: Smith, age: 42, service: 12}], monthly_per_year_of_service: 230, segment_rates: [4.85%, 5.15%, 5.85%], annuity_factors: {65: 11.18}}}
      - {name: after, rule: funding_target, facts: {participants: [{name: Smith, age: 42, service: 12}], monthly_per_year_of_service: 230, segment_rates: [4.85%, 5.15%, 5.85%], annuity_factors: {65: 11.18}, forms: [{kind: life, probability: 0.2}, {kind: lump_sum, probability: 80%, annuity_factors: {65: 11.65}, plan_lump_sum_factors: {65: 12.53}}]}}
    answer: "after.result - before.result"
funding-target-with-top-heavy-minimum:
  - blind: 25300.7371
    chain:
      - {name: benefit, rule: top_heavy_minimum, facts: {hire_date: 2017-01-01, as_of: 2026-01-01, top_heavy_years: [2020, 2021, 2022, 2023, 2024, 2025, 2026], pay: {2021: 74000, 2022: 79000, 2023: 85000, 2024: 88000, 2025: 94000}, accrual_rate: 0.9%, plan_years_averaged: 3}}
      - {name: target, rule: funding_target, facts: {participants: [{name: Smith, age: 38, accrued_benefit: '{{ benefit.result }}'}], segment_rates: [4.8%, 5.1%, 5.85%], annuity_factors: {65: 11.65}}}
  - blind: 22568.7601
    chain:
      - {name: benefit, rule: top_heavy_minimum, facts: {hire_date: 2012-01-01, as_of: 2026-01-01, top_heavy_years: [2019, 2020, 2021, 2022, 2023, 2024, 2025, 2026], pay: {2021: 55000, 2022: 57000, 2023: 59000, 2024: 61000, 2025: 64000}, accrual_rate: 0.9%, plan_years_averaged: 3}}
      - {name: target, rule: funding_target, facts: {participants: [{name: Smith, age: 40, accrued_benefit: '{{ benefit.result }}'}], segment_rates: [4.75%, 5.3%, 5.95%], annuity_factors: {65: 11.55}}}
normal-cost-as-415-phases-in:
  - blind: 18076.9055
    chain:
      - {name: earned, rule: accrued_benefit, facts: {formula: {rate: 11%}, years_of_service: 10, average_pay: 180000}}
      - {name: opening, rule: limit_415b, facts: {years_of_service: 10, years_of_participation: 6, high_three_pay: 180000, plan_benefit: '{{ earned.result }}'}}
      - {name: expected, rule: accrued_benefit, facts: {formula: {rate: 11%}, years_of_service: 11, average_pay: 180000}}
      - {name: closing, rule: limit_415b, facts: {years_of_service: 11, years_of_participation: 7, high_three_pay: 180000, plan_benefit: '{{ expected.result }}'}}
      - {name: cost, rule: target_normal_cost, facts: {participants: [{name: Smith, age: 40, accrued_benefit: '{{ opening.result }}', year_end_accrued_benefit: '{{ closing.result }}'}], segment_rates: [4.85%, 5%, 6%], annuity_factors: {65: 11.5}, expenses: 2000}}
  - blind: 77781.1208
    chain:
      - {name: earned, rule: accrued_benefit, facts: {formula: {rate: 11%}, years_of_service: 9, average_pay: 155000}}
      - {name: opening, rule: limit_415b, facts: {years_of_service: 9, years_of_participation: 4, high_three_pay: 155000, plan_benefit: '{{ earned.result }}'}}
      - {name: expected, rule: accrued_benefit, facts: {formula: {rate: 11%}, years_of_service: 10, average_pay: 155000}}
      - {name: closing, rule: limit_415b, facts: {years_of_service: 10, years_of_participation: 5, high_three_pay: 155000, plan_benefit: '{{ expected.result }}'}}
      - {name: cost, rule: target_normal_cost, facts: {participants: [{name: Smith, age: 39, accrued_benefit: '{{ opening.result }}', year_end_accrued_benefit: '{{ closing.result }}'}], segment_rates: [4.65%, 5.05%, 5.9%], annuity_factors: {65: 11.6}, expenses: 2000}}
normal-cost-with-capped-pay:
  - blind: 23136.9875
    rule: target_normal_cost
    facts: {participants: [{name: Smith, age: 43, service: 10, pay: {2023: 320000, 2024: 340000, 2025: 360000}}], percent_of_pay: 1.5%, years_averaged: 3, salary_scale: 3.5%, segment_rates: [4.7%, 5.1%, 6%], annuity_factors: {65: 11.5}}
  - blind: 32975.5545
    rule: target_normal_cost
    facts: {participants: [{name: Smith, age: 43, service: 15, pay: {2023: 335000, 2024: 355000, 2025: 375000}}], percent_of_pay: 2%, years_averaged: 3, salary_scale: 5%, segment_rates: [4.65%, 5%, 5.9%], annuity_factors: {65: 11.6}}
normal-cost-with-top-heavy-minimum:
  - blind: 1590.54185
    chain:
      - {name: opening, rule: top_heavy_minimum, facts: {years_of_service: 11, pay: {2021: 56000, 2022: 58000, 2023: 60000, 2024: 64000, 2025: 66000}, accrual_rate: 1.4%}}
      - {name: closing, rule: top_heavy_minimum, facts: {years_of_service: 12, pay: {2021: 56000, 2022: 58000, 2023: 60000, 2024: 64000, 2025: 66000, 2026: 70000}, accrual_rate: 1.4%}}
      - {name: cost, rule: target_normal_cost, facts: {participants: [{name: Smith, age: 41, accrued_benefit: '{{ opening.result }}', year_end_accrued_benefit: '{{ closing.result }}'}], segment_rates: [4.55%, 5.4%, 6%], annuity_factors: {65: 11.5}}}
  - blind: 1912.91644
    chain:
      - {name: opening, rule: top_heavy_minimum, facts: {years_of_service: 13, pay: {2021: 62000, 2022: 64000, 2023: 68000, 2024: 72000, 2025: 75000}, accrual_rate: 1.35%}}
      - {name: closing, rule: top_heavy_minimum, facts: {years_of_service: 14, pay: {2021: 62000, 2022: 64000, 2023: 68000, 2024: 72000, 2025: 75000, 2026: 80000}, accrual_rate: 1.35%}}
      - {name: cost, rule: target_normal_cost, facts: {participants: [{name: Smith, age: 39, accrued_benefit: '{{ opening.result }}', year_end_accrued_benefit: '{{ closing.result }}'}], segment_rates: [4.9%, 5.3%, 5.85%], annuity_factors: {65: 11.65}}}
