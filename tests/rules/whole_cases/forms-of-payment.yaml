- id: qosa-01
  source: EA-2L 2021 Q43
  case:
    law_year: 2021
    plan:
      early_retirement: {reduction_per_year: 0.02}
      qjsa_survivor_percent: 0.75
      joint_factors: [{survivor_percent: 0.5, factor: 0.93}]
    people: {A: {starts: 2022-01-01, start_age: 62, accrued_benefit: 36000}}
  expect: {qosa: 2622.60, qosa_percent: 0.5, annual_life_annuity: 33840}
- id: qosa-db51
  source: ASPPA DB guide 2017, ch. 10 example 10-1
  case: {law_year: 2016, plan: {qjsa_survivor_percent: 0.5}}
  expect: {qosa_percent: 0.75}
- id: optional-form-db01
  source: ASPPA DB guide 2017, ch. 3 example 3-5
  case:
    plan: {normal_form: {annuity_factor: 128}}
    people: {A: {monthly_accrued_benefit: 1000, form: {survivor_percent: 50%, annuity_factor: 138}}}
  expect: {optional_form: 927.54}
- id: present-value-db01
  source: ASPPA DB guide 2017, ch. 3 example 3-4
  case:
    plan:
      normal_retirement_age: 60
      basis: {preretirement_interest: 0.07, preretirement_mortality: false, interest: 0.05, monthly_annuity_factors: {60: 154.76}}
    people: {A: {age: 40, monthly_accrued_benefit: 1400}}
  expect: {present_value: 55990.09}
- id: present-value-db03
  source: ASPPA DB guide 2017, ch. 3 sample 6
  case:
    plan: {basis: {monthly_annuity_factors: {45: 146.38, 65: 102.14}, dx: {45: 50946.43, 65: 13165.52}}}
    people: {A: {age: 45, monthly_accrued_benefit: 2000}}
  expect: {present_value: 52789.81}
- id: relative-value-db01
  source: ASPPA DB guide 2017, ch. 3 relative value illustration
  case:
    people: {A: {life_annuity: 100, qjsa: 90, comparison: {equivalent_qjsa: 96}}}
  expect: {qjsa_relative_value: 0.9375}
- id: relative-value-db52
  source: ASPPA DB guide 2017, ch. 10 example 10-4
  note: The guide prints 97%, which its own formula does not give.
  case:
    people:
      A: {life_annuity: 1050, qjsa: 1030, comparison: {option_factor: 133.6831, qjsa_factor: 159.1183, factors_per: month}}
  expect: {relative_value: 0.8565}
- id: relative-value-db53
  source: ASPPA DB guide 2017, ch. 10 problems 2 and 3
  case:
    people:
      A: {form: lump_sum, lump_sum_417e: 407278, qjsa: 2700, comparison: {qjsa_factor: 159.1183, factors_per: month}}
  expect: {equivalent_qjsa: 2559.59, relative_value: 0.948, approximately_equal: false}
- id: lump-sum-417e-01
  source: EA-2A 2009 Q17
  case:
    law_year: 2009
    plan:
      lump_sums:
        stability_period: calendar_quarter
        lookback_months: 3
        rates_by_month: [{month: 2009-07-01, annuity_factor: 11.93}]
    people: {A: {starts: 2009-11-01, start_age: 65, monthly_accrued_benefit: 1000}}
  expect: {lump_sum_417e: 143160, lookback_month: 2009-07-01}
- id: lump-sum-417e-db01
  source: ASPPA DB guide 2017, ch. 3 example 3-7
  case:
    law_year: 2016
    plan: {basis: {deferred_factor: 0.3}, applicable_basis: {deferred_factor: 0.4}}
    people: {A: {age: 25, monthly_accrued_benefit: 20}}
  expect: {lump_sum_417e: 96, present_value: 72}
- id: lump-sum-417e-db03
  source: ASPPA DB guide 2017, ch. 3 lookback illustration
  case:
    law_year: 2016
    plan: {lump_sums: {stability_period: calendar_month, lookback_months: 2}}
    people: {A: {starts: 2016-05-01}}
  expect: {lookback_month: 2016-03-01}
- id: lump-sum-417e-reg51
  source: 26 CFR 1.417(e)-1(d)(3)(ii)(B) Ex. 2
  case:
    law_year: 2024
    plan:
      applicable_basis:
        segment_rates: [0.03, 0.04, 0.05]
        mortality_table: applicable_2024
        deferred_factor: 10.432
        deferred_factor_without_mortality: 10.704
    people: {A: {age: 60, monthly_accrued_benefit: 2000, monthly_employee_derived_benefit: 500}}
  expect: {lump_sum_417e: 252000, lump_sum_417e.employee.present_value: 64224}
- id: lump-sum-417e-reg53
  source: 26 CFR 1.417(e)-1(d)(7)(v)(B) Ex. 2
  case:
    law_year: 2016
    plan:
      early_retirement: {factors: {60: 0.75}}
      applicable_basis: {segment_rates: [0.0176, 0.0415, 0.0513], mortality_table: applicable_2016, deferred_factor_without_mortality: 10.209}
      lump_sums: {offered_in_full: false}
    people: {A: {age: 60, monthly_accrued_benefit: 1500, cash_taken: 32000, form: {years_certain: 15, conversion_factor: 0.98}}}
  expect: {partial_lump_sum: 910.51, partial_lump_sum.benefit_settled: 261.21}
- id: lump-sum-417e-reg54
  source: 26 CFR 1.417(e)-1(d)(7)(v)(C) Ex. 3
  case:
    law_year: 2016
    plan:
      early_retirement: {factors: {60: 0.75}}
      applicable_basis:
        segment_rates: [0.0176, 0.0415, 0.0513]
        mortality_table: applicable_2016
        annuity_factors: {60: 14.632}
        deferred_factor_without_mortality: 10.209
      lump_sums: {offered_in_full: true, includes_subsidy: true}
    people: {A: {age: 60, monthly_accrued_benefit: 1500, cash_taken: 32000, form: {years_certain: 15, conversion_factor: 0.98}}}
  expect: {partial_lump_sum: 923.90, lump_sum_417e: 197532}

- id: amended-normal-form-and-increases
  source: Separate calculation, summed year by year on the table
  case:
    plan: {basis: {interest: 6%, mortality_table: gam83_unisex}}
    people: {Smith: {age: 55, accrued_benefit: 12000}}
    versions:
      certain: {plan: {amendments: [{effective: 1/1/2026, normal_form: {years_certain: 10}}]}}
      rising: {plan: {amendments: [{effective: 1/1/2026, cost_of_living: 2%}]}}
  expect: {present_value: 71338.39, certain.present_value: 74762.90, rising.present_value: 84011.25}
- id: amendment-replaces-the-whole-form
  source: "Separate calculation: the life annuity is the accrued benefit again"
  case:
    plan: {normal_form: {years_certain: 10}, amendments: [{effective: 1/1/2020, normal_form: life}]}
    people: {Smith: {monthly_accrued_benefit: 1000}}
  expect: {life_annuity: 1000}
- id: lump-sum-of-a-certain-and-life-annuity
  source: Separate calculation, summed year by year on the 2024 applicable table
  case:
    as_of: 1/1/2024
    plan: {normal_form: {years_certain: 10}, applicable_basis: {segment_rates: [4.75%, 5.25%, 5.75%]}}
    people: {Smith: {age: 65, accrued_benefit: 12000}}
  expect: {lump_sum_417e: 150410.14}
- id: pop-up-and-its-survivor
  source: "Separate calculation: 2,000 × 10 / (10 + 50% × (13 − 10)), and half of that"
  case:
    plan: {basis: {annuity_factors: {65: 11.5, 60: 13}}}
    people:
      Smith: {age: 65, spouse_age: 60, monthly_accrued_benefit: 2000, joint_life_factor: 10, form: {kind: qjsa, pops_up: true}}
  expect: {optional_form: 1739.13, survivor_annuity: 869.57}
- id: too-much-for-a-young-beneficiary
  source: "26 CFR 1.401(a)(9)-6: 30 years less 10 gives 73%"
  case:
    people:
      Smith: {born: 1/1/1961, starts: 1/1/2026, accrued_benefit: 12000, beneficiary: other, spouse_born: 1/1/1991, form: {survivor_percent: 75%}}
    ask: optional_form
  error: "people.Smith.form.survivor_percent: is more than the 73%"
- id: level-income
  source: "Separate calculation: 1,600 + 1,200 × 800 / 1,000, and 1,200 less"
  case:
    plan: {early_retirement: {reduction_per_year: 4%}, basis: {nx: {60: 1000, 62: 800}}}
    people: {Smith: {age: 60, monthly_accrued_benefit: 2000, social_security_age: 62, monthly_social_security: 1200}}
  expect: {social_security_leveling: 2560, payment_after_leveling: 1360}
- id: account-is-the-lump-sum
  source: "IRC 411(a)(13)(A)"
  case:
    plan: {cash_balance: {pay_credit_rate: 5%, interest_credit_rate: 4%}}
    people: {Smith: {age: 45, service: 8, account_balance: 50000}}
  expect: {lump_sum_417e: 50000}
- id: one-deferred-factor-for-two-ages
  source: A deferred factor is for one age
  case:
    plan: {basis: {deferred_factor: 5}}
    people: {Smith: {age: 50, accrued_benefit: 1000}, Jones: {age: 40, accrued_benefit: 1000}}
    ask: Smith.present_value
  error: "plan.basis.deferred_factor: is for one age"
