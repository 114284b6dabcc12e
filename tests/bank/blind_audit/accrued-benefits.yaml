career-average-with-high-pay:
  - blind: 40200
    rule: accrued_benefit
    facts: {formula: {kind: career_average, rate: 2%}, pay_history: {pay: {2022: 295000, 2023: 320000, 2024: 350000, 2025: 380000}}, prior_benefit: 14000}
  - blind: 27500
    rule: accrued_benefit
    facts: {formula: {kind: career_average, rate: 1.25%}, pay_history: {pay: {2022: 230000, 2023: 260000, 2024: 275000, 2025: 315000}}, prior_benefit: 14000}
does-formula-meet-133-rule:
  - blind: true
    rule: accrual_rule_test
    facts: {test: 133_percent, tiers: [{years: 10, rate: 1.2%}, {years: 10, rate: 1.4%}, {rate: 1.5%}]}
  - blind: false
    rule: accrual_rule_test
    facts: {test: 133_percent, tiers: [{years: 10, rate: 1.5%}, {years: 10, rate: 1.2%}, {rate: 1.7%}]}
does-level-formula-meet-3-percent-rule:
  - blind: false
    rule: accrual_rule_test
    facts: {test: 3_percent, tiers: [{years: 35, monthly_amount: 40}], normal_retirement_age: 65}
  - blind: true
    rule: accrual_rule_test
    facts: {test: 3_percent, tiers: [{years: 25, monthly_amount: 80}], normal_retirement_age: 65}
early-benefit-after-cutback:
  - blind: 22500
    rule: anti_cutback
    facts: {before: {formula: {rate: 2%}, years_of_service: 17, average_pay: 71000}, after: {formula: {rate: 2%}, years_of_service: 20, average_pay: 75000}, years_early: 5, reduction_before: 2%, reduction_after: 5%}
  - blind: 12831
    rule: anti_cutback
    facts: {before: {formula: {rate: 1.25%}, years_of_service: 15, average_pay: 80000}, after: {formula: {rate: 1.25%}, years_of_service: 21, average_pay: 94000}, years_early: 8, reduction_before: 4%, reduction_after: 6%}
employee-and-employer-derived-benefit:
  - blind: 1388.11919
    chain:
      - {name: vested, rule: vesting, facts: {years_of_service: 3, schedule: seven_year_graded}}
      - {name: split, rule: employee_derived_benefit, facts: {pay: {2023: 54000, 2024: 57000, 2025: 59000}, contribution_rate: 2.5%, mid_term_rates_120: {2023: 4.1%, 2024: 4.85%, 2025: 3.35%}, age: 40, rate_417e: 4.75%, annuity_factor: 12.82, vested_percent: '{{ vested.result }}', benefit: {formula: {rate: 1.5%}, years_of_service: 3, pay_history: {pay: {2023: 54000, 2024: 57000, 2025: 59000}, years_averaged: 3, period: final}}}}
  - blind: 3628.24652
    chain:
      - {name: vested, rule: vesting, facts: {years_of_service: 4, schedule: seven_year_graded}}
      - {name: split, rule: employee_derived_benefit, facts: {pay: {2022: 85000, 2023: 89000, 2024: 93000, 2025: 96000}, contribution_rate: 3%, mid_term_rates_120: {2022: 3.25%, 2023: 2.25%, 2024: 2.25%, 2025: 4.65%}, age: 52, rate_417e: 5%, annuity_factor: 12.53, vested_percent: '{{ vested.result }}', benefit: {formula: {rate: 1.75%}, years_of_service: 4, pay_history: {pay: {2022: 85000, 2023: 89000, 2024: 93000, 2025: 96000}, years_averaged: 3, period: final}}}}
employer-derived-benefit-from-balance:
  - blind: 11908.1832
    rule: employee_derived_benefit
    facts: {opening_balance: 32500, contributions: {2024: 2100, 2025: 2150}, mid_term_rates_120: {2024: 5.2%, 2025: 3.6%}, age: 54, rate_417e: 5.25%, annuity_factor: 12.26, accrued_benefit: 17600}
    answer: "steps.employer_derived"
  - blind: 4820.80049
    rule: employee_derived_benefit
    facts: {opening_balance: 19000, contributions: {2024: 2300, 2025: 2450}, mid_term_rates_120: {2024: 4.3%, 2025: 4.35%}, age: 58, rate_417e: 5.25%, annuity_factor: 12.26, accrued_benefit: 7800}
    answer: "steps.employer_derived"
excess-formula-prorated-on-service:
  - blind: 24618.1818
    rule: accrued_benefit
    facts: {formula: {rate: 1.5%, excess_rate: 0.6%, integration_level: 132000, service_cap: 30, accrual: fractional}, birth_date: 1984-01-01, hire_date: 2016-01-01, calculation_date: 2025-12-31, pay_history: {pay: {2022: 155000, 2023: 160000, 2024: 165000, 2025: 175000}, years_averaged: 3}}
  - blind: 26991
    rule: accrued_benefit
    facts: {formula: {rate: 1.5%, excess_rate: 0.4%, integration_level: 129000, service_cap: 35, accrual: fractional}, birth_date: 1983-01-01, hire_date: 2017-01-01, calculation_date: 2025-12-31, pay_history: {pay: {2022: 170000, 2023: 175000, 2024: 185000, 2025: 195000}, years_averaged: 3}}
final-average-benefit-with-cap:
  - blind: 1788.88889
    rule: accrued_benefit
    facts: {formula: {rate: 1.25%, service_cap: 25, service_basis: participation}, hire_date: 2001-01-01, participation_date: 2003-01-01, calculation_date: 2025-12-31, pay_history: {pay: {2019: 65000, 2020: 67000, 2021: 71000, 2022: 74000, 2023: 79000, 2024: 58000, 2025: 85000}, years_averaged: 3}, period: monthly}
  - blind: 1388.33333
    rule: accrued_benefit
    facts: {formula: {rate: 1%, service_cap: 30, service_basis: participation}, hire_date: 2003-01-01, participation_date: 2005-01-01, calculation_date: 2025-12-31, pay_history: {pay: {2019: 67000, 2020: 70000, 2021: 75000, 2022: 79000, 2023: 84000, 2024: 67000, 2025: 81000}, years_averaged: 3}, period: monthly}
flat-benefit-fractional-accrual:
  - blind: 840
    rule: accrued_benefit
    facts: {formula: {kind: flat, rate: 70%, years_for_full_benefit: 25, accrual: fractional, fraction_basis: participation}, birth_date: 1986-01-01, hire_date: 2016-01-01, participation_date: 2020-01-01, calculation_date: 2025-12-31, average_pay: 74400, period: monthly}
  - blind: 1164.70588
    rule: accrued_benefit
    facts: {formula: {kind: flat, rate: 55%, years_for_full_benefit: 25, accrual: fractional, fraction_basis: participation}, birth_date: 1972-01-01, hire_date: 2017-01-01, participation_date: 2020-01-01, calculation_date: 2025-12-31, average_pay: 90000, period: monthly}
formula-cut-adopted-late:
  - blind: 1530
    rule: anti_cutback
    facts: {before: {formula: {monthly_amount: 90}, hire_date: 2006-01-01, calculation_date: 2022-12-31, period: monthly}, after: {formula: {monthly_amount: 75}, hire_date: 2006-01-01, calculation_date: 2025-12-31, period: monthly}}
  - blind: 840
    rule: anti_cutback
    facts: {before: {formula: {monthly_amount: 60}, hire_date: 2009-01-01, calculation_date: 2022-12-31, period: monthly}, after: {formula: {monthly_amount: 35}, hire_date: 2009-01-01, calculation_date: 2025-12-31, period: monthly}}
fractional-rule-career-average:
  - blind: 3984.44444
    rule: minimum_accrued_benefit
    facts: {test: fractional, formula: {kind: career_average, tiers: [{years: 15, rate: 1%}, {rate: 1.5%}], service_basis: participation}, pay_history: {pay: {2020: 47000, 2021: 50000, 2022: 53000, 2023: 56000, 2024: 59000, 2025: 61000}}, years_of_participation: 6, age: 44}
  - blind: 15313.7143
    rule: minimum_accrued_benefit
    facts: {test: fractional, formula: {kind: career_average, tiers: [{years: 15, rate: 1.25%}, {rate: 2%}], service_basis: participation}, pay_history: {pay: {2014: 56000, 2015: 58000, 2016: 62000, 2017: 65000, 2018: 70000, 2019: 75000, 2020: 78000, 2021: 82000, 2022: 86000, 2023: 93000, 2024: 98000, 2025: 103000}}, years_of_participation: 12, age: 49}
one-year-accrual-across-tiers:
  - blind: 1559.16667
    chain:
      - {name: before, rule: accrued_benefit, facts: {formula: {tiers: [{years: 10, rate: 2%}, {years: 15, rate: 0.75%}]}, years_of_service: 24, pay_history: {pay: {2023: 66000, 2024: 69000, 2025: 72000}, years_averaged: 3, period: final}}}
      - {name: after, rule: accrued_benefit, facts: {formula: {tiers: [{years: 10, rate: 2%}, {years: 15, rate: 0.75%}]}, years_of_service: 25, pay_history: {pay: {2024: 69000, 2025: 72000, 2026: 76000}, years_averaged: 3, period: final}}}
    answer: "after.result - before.result"
  - blind: 1100
    chain:
      - {name: before, rule: accrued_benefit, facts: {formula: {tiers: [{years: 10, rate: 1.5%}, {years: 15, rate: 1%}]}, years_of_service: 25, pay_history: {pay: {2023: 53000, 2024: 57000, 2025: 59000}, years_averaged: 3, period: final}}}
      - {name: after, rule: accrued_benefit, facts: {formula: {tiers: [{years: 10, rate: 1.5%}, {years: 15, rate: 1%}]}, years_of_service: 26, pay_history: {pay: {2024: 57000, 2025: 59000, 2026: 64000}, years_averaged: 3, period: final}}}
    answer: "after.result - before.result"
three-percent-rule-minimum:
  - blind: 999
    rule: minimum_accrued_benefit
    facts: {test: 3_percent, formula: {tiers: [{years: 10, monthly_amount: 35}, {monthly_amount: 60}], service_cap: 35, service_basis: participation}, earliest_entry_age: 18, years_of_participation: 18, period: monthly}
  - blind: 414.75
    rule: minimum_accrued_benefit
    facts: {test: 3_percent, formula: {tiers: [{years: 10, monthly_amount: 35}, {monthly_amount: 65}], service_cap: 35, service_basis: participation}, earliest_entry_age: 18, years_of_participation: 7, period: monthly}
which-accrual-rules-are-met:
  - blind: 3% rule, 133 1/3% rule
    rule: accrual_rule_test
    facts: {tiers: [{years: 5, monthly_amount: 30}, {years: 10, monthly_amount: 36}, {years: 10, monthly_amount: 33}]}
    answer: "steps.rules_met"
  - blind: 133 1/3% rule
    rule: accrual_rule_test
    facts: {tiers: [{years: 15, monthly_amount: 42}, {years: 10, monthly_amount: 50}, {monthly_amount: 34}]}
    answer: "steps.rules_met"
