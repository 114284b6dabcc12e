annual-benefit-415b-three-parts:
  - blind: 126052.595
    rule: annual_benefit_415b
    facts: {commencement_age: 58, form: qjsa, annual_payment: 87000, annual_supplement: 16800, lump_sum: 480000, plan_lump_sum_factor: 14.5, lump_sum_factor_at_5_5: 13.77, lump_sum_factor_417e: 14.89, statutory_basis: {annuity_at_start: 14.5, temporary_annuity: 3.62}}
  - blind: 110686.73
    rule: annual_benefit_415b
    facts: {commencement_age: 58, form: qjsa, annual_payment: 67000, annual_supplement: 15000, lump_sum: 550000, plan_lump_sum_factor: 14.5, lump_sum_factor_at_5_5: 13.77, lump_sum_factor_417e: 14.89, statutory_basis: {annuity_at_start: 14.5, temporary_annuity: 3.62}}
average-pay-amended-period:
  - blind: 27000
    chain:
      - {name: before, rule: average_pay, facts: {pay: {2021: 250000, 2022: 275000, 2023: 310000, 2024: 330000, 2025: 370000}, years_averaged: 5, period: final}}
      - {name: after, rule: average_pay, facts: {pay: {2021: 250000, 2022: 275000, 2023: 310000, 2024: 330000, 2025: 370000}, years_averaged: 3, period: final}}
    answer: "after.result - before.result"
  - blind: 17666.6667
    chain:
      - {name: before, rule: average_pay, facts: {pay: {2021: 290000, 2022: 325000, 2023: 360000, 2024: 385000, 2025: 420000}, years_averaged: 5, period: final}}
      - {name: after, rule: average_pay, facts: {pay: {2021: 290000, 2022: 325000, 2023: 360000, 2024: 385000, 2025: 420000}, years_averaged: 3, period: final}}
    answer: "after.result - before.result"
high-average-pay-limited:
  - blind: 341666.667
    rule: average_pay
    facts: {pay: {2021: 300000, 2022: 320000, 2023: 345000, 2024: 370000, 2025: 385000, 2026: 275000}, years_averaged: 3}
  - blind: 341666.667
    rule: average_pay
    facts: {pay: {2021: 300000, 2022: 320000, 2023: 340000, 2024: 350000, 2025: 380000, 2026: 265000}, years_averaged: 3}
limit-415b-accrual-for-the-year:
  - blind: 31000
    chain:
      - {name: old_formula, rule: accrued_benefit, facts: {formula: {rate: 7.25%}, hire_date: 2016-01-01, calculation_date: 2024-12-31, pay_history: {pay: {2022: 245000, 2023: 260000, 2024: 280000}, years_averaged: 3}}}
      - {name: old, rule: limit_415b, facts: {limitation_year: 2024, years_of_service: 9, years_of_participation: 6, high_three_pay: '{{ old_formula.pay.result }}', plan_benefit: '{{ old_formula.result }}'}}
      - {name: new_formula, rule: accrued_benefit, facts: {formula: {rate: 7.25%}, hire_date: 2016-01-01, calculation_date: 2025-12-31, pay_history: {pay: {2022: 245000, 2023: 260000, 2024: 280000, 2025: 300000}, years_averaged: 3}}}
      - {name: new, rule: limit_415b, facts: {limitation_year: 2025, years_of_service: 10, years_of_participation: 7, high_three_pay: '{{ new_formula.pay.result }}', plan_benefit: '{{ new_formula.result }}'}}
    answer: "new.result - old.result"
  - blind: 30000
    chain:
      - {name: old_formula, rule: accrued_benefit, facts: {formula: {rate: 6.5%}, hire_date: 2018-01-01, calculation_date: 2024-12-31, pay_history: {pay: {2022: 230000, 2023: 250000, 2024: 270000}, years_averaged: 3}}}
      - {name: old, rule: limit_415b, facts: {limitation_year: 2024, years_of_service: 7, years_of_participation: 4, high_three_pay: '{{ old_formula.pay.result }}', plan_benefit: '{{ old_formula.result }}'}}
      - {name: new_formula, rule: accrued_benefit, facts: {formula: {rate: 6.5%}, hire_date: 2018-01-01, calculation_date: 2025-12-31, pay_history: {pay: {2022: 230000, 2023: 250000, 2024: 270000, 2025: 290000}, years_averaged: 3}}}
      - {name: new, rule: limit_415b, facts: {limitation_year: 2025, years_of_service: 8, years_of_participation: 5, high_three_pay: '{{ new_formula.pay.result }}', plan_benefit: '{{ new_formula.result }}'}}
    answer: "new.result - old.result"
limit-415b-cost-of-leaving-the-qjsa:
  - blind: 33005
    chain:
      - {name: spouse, rule: limit_415b, facts: {commencement_age: 64, years_of_service: 7, years_of_participation: 5, high_three_pay: 205000, form: qjsa}}
      - {name: other, rule: limit_415b, facts: {commencement_age: 64, years_of_service: 7, years_of_participation: 5, high_three_pay: 205000, form: joint_and_survivor, plan_form_factor: 0.77, statutory_basis: {annuity_at_start: 12.83, form_annuity: 16}}}
    answer: "spouse.result - other.result"
  - blind: 35700
    chain:
      - {name: spouse, rule: limit_415b, facts: {commencement_age: 63, years_of_service: 12, years_of_participation: 9, high_three_pay: 170000, form: qjsa}}
      - {name: other, rule: limit_415b, facts: {commencement_age: 63, years_of_service: 12, years_of_participation: 9, high_three_pay: 170000, form: joint_and_survivor, plan_form_factor: 0.79, statutory_basis: {annuity_at_start: 13.13, form_annuity: 16.06}}}
    answer: "spouse.result - other.result"
limit-415b-deferred-contributory:
  - blind: 130259.414
    rule: limit_415b
    facts: {years_of_service: 10, high_three_pay: 113000, adjustments_since_severance: [1.034, 1.03, 1.035], employee_derived_benefit: 5700}
  - blind: 125128.8
    rule: limit_415b
    facts: {years_of_service: 10, high_three_pay: 108000, adjustments_since_severance: [1.024, 1.022, 1.031], employee_derived_benefit: 8600}
limit-415b-early-lump-sum-payable:
  - blind: 1455266.4
    chain:
      - {name: formula, rule: accrued_benefit, facts: {formula: {rate: 9%}, years_of_service: 9, average_pay: 190000}}
      - {name: accrued, rule: limit_415b, facts: {commencement_age: 62, years_of_service: 9, years_of_participation: 6, high_three_pay: 190000, plan_benefit: '{{ formula.result }}'}}
      - {name: value, rule: lump_sum_417e, facts: {annual_benefit: '{{ accrued.result }}', age: 55, normal_retirement_age: 62, applicable_basis: {deferred_factor: 9.93}}}
      - {name: limit, rule: limit_415b, facts: {commencement_age: 55, years_of_service: 9, years_of_participation: 6, high_three_pay: 190000, plan_benefit: '{{ value.result }}', unreduced_age: 62, early_reduction_per_year: 6%, statutory_basis: {annuity_at_start: 15.24, annuity_at_limit_age: 13.41}, form: lump_sum, small_employer: true, plan_lump_sum_factor: 15.67, lump_sum_factor_at_5_5: 14.42}}
  - blind: 1735271.95
    chain:
      - {name: formula, rule: accrued_benefit, facts: {formula: {rate: 8.5%}, years_of_service: 9, average_pay: 215000}}
      - {name: accrued, rule: limit_415b, facts: {commencement_age: 62, years_of_service: 9, years_of_participation: 6, high_three_pay: 215000, plan_benefit: '{{ formula.result }}'}}
      - {name: value, rule: lump_sum_417e, facts: {annual_benefit: '{{ accrued.result }}', age: 57, normal_retirement_age: 62, applicable_basis: {deferred_factor: 12.17}}}
      - {name: limit, rule: limit_415b, facts: {commencement_age: 57, years_of_service: 9, years_of_participation: 6, high_three_pay: 215000, plan_benefit: '{{ value.result }}', unreduced_age: 62, early_reduction_per_year: 4%, statutory_basis: {annuity_at_start: 14.75, annuity_at_limit_age: 13.41}, form: lump_sum, small_employer: true, plan_lump_sum_factor: 16.49, lump_sum_factor_at_5_5: 14}}
limit-415b-early-start:
  - blind: 196335.404
    rule: limit_415b
    facts: {commencement_age: 58, years_of_service: 12, years_of_participation: 10, pay: {2023: 195000, 2024: 204000, 2025: 210000}, early_reduction_per_year: 6.5%, statutory_basis: {annuity_at_start: 14.5, annuity_at_limit_age: 13.41}}
  - blind: 108658.228
    rule: limit_415b
    facts: {commencement_age: 56, years_of_service: 11, years_of_participation: 8, pay: {2023: 270000, 2024: 283000, 2025: 293000}, early_reduction_per_year: 7%, statutory_basis: {annuity_at_start: 15, annuity_at_limit_age: 13.41}}
limit-415b-early-start-by-commutation:
  - blind: 75640.6998
    rule: limit_415b
    facts: {commencement_age: 52, years_of_service: 14, years_of_participation: 6, high_three_pay: 215000, forfeited_on_death: true, plan_basis: {interest: 7%, commutation_n: {52: 373181, 62: 162228}, commutation_d: {52: 29164, 62: 14468}}, statutory_basis: {commutation_n: {52: 1237163, 62: 625175}, commutation_d: {52: 77798, 62: 46608}}}
  - blind: 145162.935
    rule: limit_415b
    facts: {commencement_age: 55, years_of_service: 14, years_of_participation: 8, high_three_pay: 210000, forfeited_on_death: false, plan_basis: {interest: 4%, commutation_n: {55: 1938697, 62: 1249317}, commutation_d: {55: 113319, 62: 84359}}, statutory_basis: {commutation_n: {55: 1019936, 62: 625175}, commutation_d: {55: 66946, 62: 46608}}}
limit-415b-floor-for-two:
  - blind: 14060
    chain:
      - {name: smith, rule: limit_415b, facts: {years_of_service: 6, years_of_participation: 4, high_three_pay: 10100, ever_in_dc_plan: true}}
      - {name: jones, rule: limit_415b, facts: {years_of_service: 8, years_of_participation: 7, high_three_pay: 6500, ever_in_dc_plan: false}}
    answer: "smith.result + jones.result"
  - blind: 10960
    chain:
      - {name: smith, rule: limit_415b, facts: {years_of_service: 5, years_of_participation: 4, high_three_pay: 10300, ever_in_dc_plan: false}}
      - {name: jones, rule: limit_415b, facts: {years_of_service: 7, years_of_participation: 6, high_three_pay: 8300, ever_in_dc_plan: true}}
    answer: "smith.result + jones.result"
limit-415b-largest-lump-sum:
  - blind: 2700000
    rule: limit_415b
    facts: {commencement_age: 65, years_of_service: 15, years_of_participation: 12, high_three_pay: 225000, form: lump_sum, small_employer: true, plan_lump_sum_factor: 12.53, lump_sum_factor_at_5_5: 12, lump_sum_factor_417e: 12}
  - blind: 1836800
    rule: limit_415b
    facts: {commencement_age: 62, years_of_service: 7, years_of_participation: 6, high_three_pay: 205000, form: lump_sum, small_employer: false, plan_lump_sum_factor: 13.41, lump_sum_factor_at_5_5: 12.8, lump_sum_factor_417e: 12.8}
limit-415b-late-start:
  - blind: 341666.667
    rule: limit_415b
    facts: {commencement_age: 70, years_of_service: 22, years_of_participation: 10, pay: {2023: 350000, 2024: 365000, 2025: 395000}, late_increase_per_year: 9%, statutory_basis: {annuity_at_start: 10.93, annuity_at_limit_age: 12.53}}
  - blind: 254581.39
    rule: limit_415b
    facts: {commencement_age: 70, years_of_service: 14, years_of_participation: 6, pay: {2023: 320000, 2024: 345000, 2025: 375000}, late_increase_per_year: 11%, statutory_basis: {annuity_at_start: 10.93, annuity_at_limit_age: 12.53}}
limit-415b-rehired-participant:
  - blind: 68666.6667
    rule: limit_415b
    facts: {years_of_service: 5, pay: {2018: 105000, 2019: 111000, 2020: 123000, 2024: 149000, 2025: 140000}}
  - blind: 98000
    rule: limit_415b
    facts: {years_of_service: 6, pay: {2017: 130000, 2018: 137000, 2019: 147000, 2020: 161000, 2024: 182000, 2025: 135000}}
limit-415b-second-plan:
  - blind: 89000
    chain:
      - {name: formula, rule: accrued_benefit, facts: {formula: {rate: 9.5%, service_basis: service}, years_of_service: 9, average_pay: 170000}}
      - {name: limit, rule: limit_415b, facts: {years_of_service: 14, years_of_participation: 11, high_three_pay: 170000, other_plans_benefit: 81000, plan_benefit: '{{ formula.result }}'}}
  - blind: 126000
    chain:
      - {name: formula, rule: accrued_benefit, facts: {formula: {rate: 9.5%, service_basis: service}, years_of_service: 7, average_pay: 220000}}
      - {name: limit, rule: limit_415b, facts: {years_of_service: 12, years_of_participation: 9, high_three_pay: 220000, other_plans_benefit: 94000, plan_benefit: '{{ formula.result }}'}}
limit-415b-small-pension-passes:
  - blind: false
    rule: limit_415b
    facts: {years_of_service: 8, high_three_pay: 5000, ever_in_dc_plan: true}
    answer: "dollars(7700) <= steps.maximum_benefit"
  - blind: false
    rule: limit_415b
    facts: {years_of_service: 6, high_three_pay: 7000, ever_in_dc_plan: false}
    answer: "dollars(6400) <= steps.maximum_benefit"
limit-415b-two-prorations:
  - blind: 203000
    rule: limit_415b
    facts: {commencement_age: 64, commencement_date: 2026-01-01, hire_date: 2016-01-01, participation_date: 2019-01-01, high_three_pay: 269000}
  - blind: 87000
    rule: limit_415b
    facts: {commencement_age: 63, commencement_date: 2026-01-01, hire_date: 2020-01-01, participation_date: 2023-01-01, high_three_pay: 265000}
