base-value-after-a-short-plan-year:
  - blind: 1632085.37
    rule: amortization_base_value
    facts: {installment: 171000, first_installment_year_start: 2024-01-01, plan_year_start: 2026-04-01, segment_rates: [4.8%, 5.5%, 6%]}
  - blind: 703167.81
    rule: amortization_base_value
    facts: {installment: 78000, first_installment_year_start: 2023-01-01, plan_year_start: 2026-04-01, segment_rates: [4.95%, 5.45%, 5.9%]}
exempt-from-new-base-scenario:
  - blind: false
    rule: shortfall_base_exemption
    facts: {funding_target: 6350000, assets: 6655000, prefunding_balance: 380000, prefunding_used: true}
  - blind: true
    rule: shortfall_base_exemption
    facts: {funding_target: 3800000, assets: 3980000, prefunding_balance: 150000, prefunding_used: true}
first-year-minimum-with-past-service:
  - blind: 20586.0056
    chain:
      - {name: target, rule: funding_target, facts: {participants: [{name: Smith, age: 44, service: 9, prior_year_pay: 105000}, {name: Jones, age: 34, service: 5, prior_year_pay: 46000}], percent_of_pay: 1.75%, salary_scale: 3%, segment_rates: [5%, 5.35%, 5.55%], annuity_factors: {65: 11.95}}}
      - {name: cost, rule: target_normal_cost, facts: {participants: [{name: Smith, age: 44, service: 9, prior_year_pay: 105000}, {name: Jones, age: 34, service: 5, prior_year_pay: 46000}], percent_of_pay: 1.75%, salary_scale: 3%, segment_rates: [5%, 5.35%, 5.55%], annuity_factors: {65: 11.95}, expenses: 2500}}
      - {name: funding, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [5%, 5.35%, 5.55%], amortization_factors: {7: 6.048, 15: 10.7094}, funding_target: '{{ target.result }}', target_normal_cost: '{{ cost.result }}', assets: 0}}
  - blind: 12786.2918
    chain:
      - {name: target, rule: funding_target, facts: {participants: [{name: Smith, age: 41, service: 13, prior_year_pay: 105000}, {name: Jones, age: 28, service: 5, prior_year_pay: 80000}], percent_of_pay: 1%, salary_scale: 3.5%, segment_rates: [4.85%, 5.2%, 5.65%], annuity_factors: {65: 11.85}}}
      - {name: cost, rule: target_normal_cost, facts: {participants: [{name: Smith, age: 41, service: 13, prior_year_pay: 105000}, {name: Jones, age: 28, service: 5, prior_year_pay: 80000}], percent_of_pay: 1%, salary_scale: 3.5%, segment_rates: [4.85%, 5.2%, 5.65%], annuity_factors: {65: 11.85}, expenses: 1750}}
      - {name: funding, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.85%, 5.2%, 5.65%], amortization_factors: {7: 6.0722, 15: 10.8021}, funding_target: '{{ target.result }}', target_normal_cost: '{{ cost.result }}', assets: 0}}
installment-on-the-largest-waiver:
  - blind: 131726.746
    rule: funding_waiver
    facts: {valuation: {plan_year: 2026, segment_rates: [4.8%, 5.25%, 5.9%], amortization_factors: {3: 2.8647, 4: 3.7335, 5: 4.5625, 6: 5.3368, 14: 10.2908, 15: 10.7793}, funding_target: 8700000, target_normal_cost: 409000, assets: 6610000, shortfall_bases: [{year: 2025, installment: 94000}], waiver_bases: [{year: 2023, installment: 135000}]}}
  - blind: 104455.836
    rule: funding_waiver
    facts: {valuation: {plan_year: 2026, segment_rates: [4.85%, 5.35%, 5.95%], amortization_factors: {3: 2.8634, 4: 3.7309, 5: 4.5583, 6: 5.3289, 14: 10.2398, 15: 10.7218}, funding_target: 8050000, target_normal_cost: 233000, assets: 5555000, shortfall_bases: [{year: 2025, installment: 115000}], waiver_bases: [{year: 2023, installment: 70000}]}}
minimum-after-a-large-gain:
  - blind: 188013.339
    rule: minimum_contribution
    facts: {plan_year: 2026, segment_rates: [4.85%, 5.15%, 5.6%], amortization_factors: {3: 2.8634, 4: 3.7309, 5: 4.5583, 12: 9.2661, 13: 9.8135, 14: 10.334, 15: 10.8291}, funding_target: 5800000, target_normal_cost: 151000, assets: 5650000, shortfall_bases: [{year: 2025, installment: 76500}], waiver_bases: [{year: 2024, installment: 30000}]}
  - blind: 112232.352
    rule: minimum_contribution
    facts: {plan_year: 2026, segment_rates: [4.95%, 5.05%, 5.8%], amortization_factors: {3: 2.8607, 4: 3.7258, 5: 4.5501, 12: 9.2929, 13: 9.8465, 14: 10.3736, 15: 10.8753}, funding_target: 2050000, target_normal_cost: 92000, assets: 1965000, shortfall_bases: [{year: 2025, installment: 17000}], waiver_bases: [{year: 2025, installment: 20000}]}
minimum-after-the-fresh-start:
  - blind: 328929.467
    rule: minimum_contribution
    facts: {plan_year: 2026, segment_rates: [5%, 5.25%, 5.55%], amortization_factors: {11: 8.6493, 12: 9.2189, 15: 10.7628}, funding_target: 4950000, target_normal_cost: 218000, assets: 3910000, shortfall_bases: [{year: 2021, installment: 123300}, {year: 2022, installment: 71300}, {installment: 5400, present_value: 54900}]}
  - blind: 264542.684
    rule: minimum_contribution
    facts: {plan_year: 2026, segment_rates: [5%, 5.35%, 5.85%], amortization_factors: {11: 8.6208, 12: 9.1845, 15: 10.7094}, funding_target: 5400000, target_normal_cost: 167000, assets: 4480000, shortfall_bases: [{year: 2021, installment: 97700}, {year: 2022, installment: 51800}, {installment: 28100, present_value: 284500}]}
minimum-change-from-reducing-balances:
  - blind: 46800
    chain:
      - {name: kept, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.75%, 5.4%, 5.65%], amortization_factors: {13: 9.72, 14: 10.2248, 15: 10.7037}, funding_target: 5600000, target_normal_cost: 157000, assets: 5650000, carryover_balance: 80000, prefunding_balance: 210000, balances_elected: neither, shortfall_bases: [{year: 2024, installment: 29800}]}}
      - {name: reduced, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.75%, 5.4%, 5.65%], amortization_factors: {13: 9.72, 14: 10.2248, 15: 10.7037}, funding_target: 5600000, target_normal_cost: 157000, assets: 5650000, carryover_balance: 80000, prefunding_balance: 210000, balances_elected: neither, shortfall_bases: [{year: 2024, installment: 29800}], balance_reduction: 257000}}
    answer: "kept.result - reduced.result"
  - blind: 83400
    chain:
      - {name: kept, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.8%, 5.3%, 5.6%], amortization_factors: {13: 9.7563, 14: 10.2673, 15: 10.7526}, funding_target: 6650000, target_normal_cost: 246000, assets: 6739000, carryover_balance: 54000, prefunding_balance: 295000, balances_elected: neither, shortfall_bases: [{year: 2024, installment: 66400}]}}
      - {name: reduced, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.8%, 5.3%, 5.6%], amortization_factors: {13: 9.7563, 14: 10.2673, 15: 10.7526}, funding_target: 6650000, target_normal_cost: 246000, assets: 6739000, carryover_balance: 54000, prefunding_balance: 295000, balances_elected: neither, shortfall_bases: [{year: 2024, installment: 66400}], balance_reduction: 277000}}
    answer: "kept.result - reduced.result"
minimum-change-from-using-prefunding:
  - blind: 23546.0284
    chain:
      - {name: unused, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.95%, 5.45%, 5.9%], amortization_factors: {13: 9.6834, 14: 10.185, 15: 10.6608}, funding_target: 7450000, target_normal_cost: 253000, assets: 7590000, prefunding_balance: 445000, balances_elected: neither, shortfall_bases: [{year: 2025, installment: 5300}]}}
      - {name: used, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.95%, 5.45%, 5.9%], amortization_factors: {13: 9.6834, 14: 10.185, 15: 10.6608}, funding_target: 7450000, target_normal_cost: 253000, assets: 7590000, prefunding_balance: 445000, balances_elected: both, shortfall_bases: [{year: 2025, installment: 5300}]}}
    answer: "(used.result - unused.result) | abs"
  - blind: 28402.962
    chain:
      - {name: unused, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.75%, 5.15%, 5.75%], amortization_factors: {13: 9.8218, 14: 10.3423, 15: 10.8374}, funding_target: 4700000, target_normal_cost: 118000, assets: 4860000, prefunding_balance: 330000, balances_elected: neither, shortfall_bases: [{year: 2025, installment: 46200}]}}
      - {name: used, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.75%, 5.15%, 5.75%], amortization_factors: {13: 9.8218, 14: 10.3423, 15: 10.8374}, funding_target: 4700000, target_normal_cost: 118000, assets: 4860000, prefunding_balance: 330000, balances_elected: both, shortfall_bases: [{year: 2025, installment: 46200}]}}
    answer: "(used.result - unused.result) | abs"
minimum-for-a-short-plan-year:
  - blind: 172771.097
    rule: minimum_contribution
    facts: {plan_year: 2026, segment_rates: [4.8%, 5.5%, 5.65%], amortization_factors: {13: 9.6759, 14: 10.1744, 15: 10.647}, funding_target: 4450000, target_normal_cost: 92000, assets: 3340000, months_in_year: 9, shortfall_bases: [{year: 2025, installment: 77500}]}
  - blind: 285120.472
    rule: minimum_contribution
    facts: {plan_year: 2026, segment_rates: [4.9%, 5.5%, 5.7%], amortization_factors: {13: 9.6676, 14: 10.1661, 15: 10.6387}, funding_target: 8050000, target_normal_cost: 167000, assets: 6200000, months_in_year: 8, shortfall_bases: [{year: 2025, installment: 74000}]}
minimum-in-the-year-after-a-waiver:
  - blind: 481421.878
    chain:
      - {name: waiver, rule: funding_waiver, facts: {waived: 225000, segment_rates: [4.95%, 5.15%, 5.95%]}}
      - {name: now, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.9%, 5.15%, 5.6%], amortization_factors: {4: 3.7284, 5: 4.5542, 14: 10.3299, 15: 10.825}, funding_target: 6650000, target_normal_cost: 299000, assets: 5055000, shortfall_bases: [{year: 2025, installment: 108500}], waiver_bases: [{year: 2025, installment: '{{ waiver.result }}'}]}}
  - blind: 250254.372
    chain:
      - {name: waiver, rule: funding_waiver, facts: {waived: 110000, segment_rates: [4.9%, 5.15%, 5.95%]}}
      - {name: now, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.95%, 5.45%, 5.95%], amortization_factors: {4: 3.7258, 5: 4.5501, 14: 10.185, 15: 10.6608}, funding_target: 3850000, target_normal_cost: 135000, assets: 2810000, shortfall_bases: [{year: 2025, installment: 70500}], waiver_bases: [{year: 2025, installment: '{{ waiver.result }}'}]}}
minimum-in-two-successive-years:
  - blind: 214104.008
    chain:
      - {name: last, rule: minimum_contribution, facts: {find: shortfall_charge, plan_year: 2025, funding_target: 4320000, assets: 3800000, prefunding_balance: 59000, amortization_factors: {15: 10.6566}}}
      - {name: now, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.8%, 5.2%, 5.55%], amortization_factors: {14: 10.3144, 15: 10.8062}, funding_target: 4700000, target_normal_cost: 150000, assets: 4090000, prefunding_balance: 56000, shortfall_bases: [{year: 2025, installment: '{{ last.new_installment }}'}]}}
  - blind: 397886.617
    chain:
      - {name: last, rule: minimum_contribution, facts: {find: shortfall_charge, plan_year: 2025, funding_target: 6950000, assets: 6115000, prefunding_balance: 176000, amortization_factors: {15: 10.6732}}}
      - {name: now, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.75%, 5.05%, 6%], amortization_factors: {14: 10.3902, 15: 10.8919}, funding_target: 7550000, target_normal_cost: 294000, assets: 6570000, prefunding_balance: 104000, shortfall_bases: [{year: 2025, installment: '{{ last.new_installment }}'}]}}
minimum-increase-from-an-amendment:
  - blind: 24038.1037
    chain:
      - {name: target, rule: funding_target, facts: {participants: [{age: 45, service: 8, lives: 30}], monthly_per_year_of_service: 50, segment_rates: [4.8%, 5.15%, 5.75%], annuity_factors: {65: 11.75}}}
      - {name: before, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.8%, 5.15%, 5.75%], amortization_factors: {7: 6.0803, 15: 10.8332}, funding_target: '{{ target.result }}', target_normal_cost: '{{ target.result / number(8) }}', assets: 542000}}
      - {name: after, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.8%, 5.15%, 5.75%], amortization_factors: {7: 6.0803, 15: 10.8332}, funding_target: '{{ target.result * dollars(60) / dollars(50) }}', target_normal_cost: '{{ target.result / number(8) * dollars(60) / dollars(50) }}', assets: 542000}}
    answer: "after.result - before.result"
  - blind: 36864.674
    chain:
      - {name: target, rule: funding_target, facts: {participants: [{age: 39, service: 12, lives: 30}], monthly_per_year_of_service: 60, segment_rates: [4.95%, 5.25%, 6%], annuity_factors: {65: 11.5}}}
      - {name: before, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.95%, 5.25%, 6%], amortization_factors: {7: 6.06, 15: 10.7669}, funding_target: '{{ target.result }}', target_normal_cost: '{{ target.result / number(12) }}', assets: 681000}}
      - {name: after, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.95%, 5.25%, 6%], amortization_factors: {7: 6.06, 15: 10.7669}, funding_target: '{{ target.result * dollars(67) / dollars(60) }}', target_normal_cost: '{{ target.result / number(12) * dollars(67) / dollars(60) }}', assets: 681000}}
    answer: "after.result - before.result"
minimum-near-the-exemption:
  - blind: 369669.093
    rule: minimum_contribution
    facts: {plan_year: 2026, segment_rates: [5%, 5.15%, 5.95%], amortization_factors: {13: 9.8011, 14: 10.3216, 15: 10.8167}, funding_target: 8650000, target_normal_cost: 337000, assets: 8805000, carryover_balance: 125000, prefunding_balance: 330000, balances_elected: both, shortfall_bases: [{year: 2025, installment: 107800}]}
  - blind: 370968.838
    rule: minimum_contribution
    facts: {plan_year: 2026, segment_rates: [4.85%, 5.2%, 5.9%], amortization_factors: {13: 9.7929, 14: 10.3103, 15: 10.8021}, funding_target: 8250000, target_normal_cost: 322000, assets: 8350000, carryover_balance: 155000, prefunding_balance: 357000, balances_elected: both, shortfall_bases: [{year: 2024, installment: 115900}]}
minimum-of-an-at-risk-plan:
  - blind: 3163760.43
    chain:
      - {name: target, rule: at_risk_funding_target, facts: {funding_target: 65500000, at_risk_funding_target: 71400000, participant_count: 1100, earlier_at_risk_years: [2025]}}
      - {name: cost, rule: at_risk_normal_cost, facts: {value_of_accruals: 1440000, at_risk_value_of_accruals: 1700000, earlier_at_risk_years: [2025]}}
      - {name: funding, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.8%, 5.45%, 5.8%], amortization_factors: {14: 10.1975, 15: 10.6732}, funding_target: '{{ target.result }}', target_normal_cost: '{{ cost.result }}', assets: 51100000, shortfall_bases: [{year: 2025, installment: 1110000}]}}
  - blind: 4481738.41
    chain:
      - {name: target, rule: at_risk_funding_target, facts: {funding_target: 77500000, at_risk_funding_target: 89100000, participant_count: 1200, earlier_at_risk_years: [2023, 2025]}}
      - {name: cost, rule: at_risk_normal_cost, facts: {value_of_accruals: 1940000, at_risk_value_of_accruals: 2290000, earlier_at_risk_years: [2023, 2025]}}
      - {name: funding, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.8%, 5.15%, 6%], amortization_factors: {14: 10.3382, 15: 10.8332}, funding_target: '{{ target.result }}', target_normal_cost: '{{ cost.result }}', assets: 58900000, shortfall_bases: [{year: 2025, installment: 1750000}]}}
minimum-with-a-receivable-contribution:
  - blind: 138541.243
    chain:
      - {name: value, rule: actuarial_value_of_assets, facts: {market_value: 6760000, receivables: [{date: 2026-09-15, amount: 425000}], prior_year_effective_rate: 5.4%}}
      - {name: funding, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.8%, 5.4%, 5.95%], amortization_factors: {14: 10.2206, 15: 10.6995}, funding_target: 7000000, target_normal_cost: 308000, assets: '{{ value.result }}', shortfall_bases: [{year: 2025, installment: 101600}]}}
  - blind: 228247.028
    chain:
      - {name: value, rule: actuarial_value_of_assets, facts: {market_value: 4080000, receivables: [{date: 2026-04-01, amount: 280000}], prior_year_effective_rate: 5.55%}}
      - {name: funding, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.8%, 5.4%, 5.95%], amortization_factors: {14: 10.2206, 15: 10.6995}, funding_target: 4750000, target_normal_cost: 190000, assets: '{{ value.result }}', shortfall_bases: [{year: 2025, installment: 32300}]}}
minimum-with-excess-assets:
  - blind: 147000
    rule: minimum_contribution
    facts: {plan_year: 2026, funding_target: 5600000, target_normal_cost: 263000, assets: 5795000, carryover_balance: 42000, prefunding_balance: 37000, shortfall_bases: [{year: 2025, installment: 60500}]}
  - blind: 36000
    rule: minimum_contribution
    facts: {plan_year: 2026, funding_target: 3200000, target_normal_cost: 96000, assets: 3305000, carryover_balance: 13000, prefunding_balance: 32000, shortfall_bases: [{year: 2025, installment: 25000}]}
minimum-with-first-shortfall-base:
  - blind: 299236.643
    rule: minimum_contribution
    facts: {plan_year: 2026, segment_rates: [5%, 5.35%, 5.75%], amortization_factors: {7: 6.048, 15: 10.7094}, funding_target: 4550000, target_normal_cost: 214000, assets: 3960000, expenses: 19500, prefunding_balance: 114000}
  - blind: 243965.917
    rule: minimum_contribution
    facts: {plan_year: 2026, segment_rates: [4.75%, 5.1%, 5.7%], amortization_factors: {7: 6.0884, 15: 10.8646}, funding_target: 5550000, target_normal_cost: 189000, assets: 5275000, expenses: 24500, prefunding_balance: 56000}
minimum-with-one-earlier-base:
  - blind: 566218.1
    rule: minimum_contribution
    facts: {plan_year: 2026, segment_rates: [4.75%, 5.3%, 5.9%], amortization_factors: {11: 8.6557, 12: 9.2223, 13: 9.7604, 14: 10.2714, 15: 10.7567}, funding_target: 6600000, target_normal_cost: 205000, assets: 5545000, shortfall_bases: [{year: 2023, installment: 53000}]}
    answer: "steps.new_base"
  - blind: -243778
    rule: minimum_contribution
    facts: {plan_year: 2026, segment_rates: [4.75%, 5.4%, 5.7%], amortization_factors: {11: 8.6273, 12: 9.188, 13: 9.72, 14: 10.2248, 15: 10.7037}, funding_target: 8450000, target_normal_cost: 279000, assets: 7605000, shortfall_bases: [{year: 2023, installment: 118500}]}
    answer: "steps.new_base"
no-minimum-due-scenario:
  - blind: true
    rule: minimum_contribution
    facts: {funding_target: 8600000, target_normal_cost: 249000, assets: 9056000, prefunding_balance: 167000}
    answer: "steps.minimum == 0"
  - blind: true
    rule: minimum_contribution
    facts: {funding_target: 5750000, target_normal_cost: 167000, assets: 6036000, prefunding_balance: 72000}
    answer: "steps.minimum == 0"
shortfall-installment-from-segment-rates:
  - blind: 206847.053
    rule: minimum_contribution
    facts: {plan_year: 2026, segment_rates: [4.75%, 5.3%, 5.8%], funding_target: 8800000, target_normal_cost: 264000, assets: 6865000, carryover_balance: 0, prefunding_balance: 290000}
    answer: "steps.new_installment"
  - blind: 215460.072
    rule: minimum_contribution
    facts: {plan_year: 2026, segment_rates: [4.8%, 5.5%, 5.95%], funding_target: 7800000, target_normal_cost: 250000, assets: 5615000, carryover_balance: 0, prefunding_balance: 109000}
    answer: "steps.new_installment"
smallest-contribution-after-80-percent-test:
  - blind: 354984.216
    chain:
      - {name: test, rule: prior_year_funding_ratio, facts: {funding_target: 5220000, assets: 4239000, carryover_balance: 52000, prefunding_balance: 73000}}
      - {name: now, rule: minimum_contribution, facts: {find: smallest_contribution, plan_year: 2026, segment_rates: [5%, 5.15%, 6%], amortization_factors: {14: 10.3216, 15: 10.8167}, funding_target: 5550000, target_normal_cost: 239000, assets: 4495000, carryover_balance: 55100, prefunding_balance: 77400, balances_elected: '{{ ''both'' if test.balances_usable else ''neither'' }}', shortfall_bases: [{year: 2025, installment: 102400}], payment_date: 2026-02-01, effective_interest_rate: 5.26%}}
  - blind: 121041.945
    chain:
      - {name: test, rule: prior_year_funding_ratio, facts: {funding_target: 4940000, assets: 4041000, carryover_balance: 74000, prefunding_balance: 69000}}
      - {name: now, rule: minimum_contribution, facts: {find: smallest_contribution, plan_year: 2026, segment_rates: [4.85%, 5.2%, 5.6%], amortization_factors: {14: 10.3103, 15: 10.8021}, funding_target: 5200000, target_normal_cost: 156000, assets: 4160000, carryover_balance: 78400, prefunding_balance: 73100, balances_elected: '{{ ''both'' if test.balances_usable else ''neither'' }}', shortfall_bases: [{year: 2025, installment: 96500}], payment_date: 2026-04-15, effective_interest_rate: 5.41%}}
smallest-contribution-from-participant-data:
  - blind: 7452.88943
    chain:
      - {name: target, rule: funding_target, facts: {participants: [{name: Smith, age: 49, service: 21}], monthly_per_year_of_service: 115, segment_rates: [4.95%, 5.15%, 5.8%], commutation: {second: {d: {65: 36052}, n: {65: 445951, 69: 317001}}, third: {d: {65: 24153}, n: {65: 282517, 69: 197116}}}}}
      - {name: cost, rule: target_normal_cost, facts: {participants: [{name: Smith, age: 49, service: 21}], monthly_per_year_of_service: 115, segment_rates: [4.95%, 5.15%, 5.8%], commutation: {second: {d: {65: 36052}, n: {65: 445951, 69: 317001}}, third: {d: {65: 24153}, n: {65: 282517, 69: 197116}}}}}
      - {name: funding, rule: minimum_contribution, facts: {find: smallest_contribution, plan_year: 2026, segment_rates: [4.95%, 5.15%, 5.8%], amortization_factors: {14: 10.3258, 15: 10.8208}, funding_target: '{{ target.result }}', target_normal_cost: '{{ cost.result }}', assets: 120000, prefunding_balance: 1600, shortfall_bases: [{year: 2025, installment: 1270}]}}
  - blind: 14375.9344
    chain:
      - {name: target, rule: funding_target, facts: {participants: [{name: Smith, age: 58, service: 21}], monthly_per_year_of_service: 150, segment_rates: [4.85%, 5.2%, 5.8%], commutation: {second: {d: {65: 34955}, n: {65: 430491, 78: 117869}}, third: {d: {65: 24153}, n: {65: 282517, 78: 73164}}}}}
      - {name: cost, rule: target_normal_cost, facts: {participants: [{name: Smith, age: 58, service: 21}], monthly_per_year_of_service: 150, segment_rates: [4.85%, 5.2%, 5.8%], commutation: {second: {d: {65: 34955}, n: {65: 430491, 78: 117869}}, third: {d: {65: 24153}, n: {65: 282517, 78: 73164}}}}}
      - {name: funding, rule: minimum_contribution, facts: {find: smallest_contribution, plan_year: 2026, segment_rates: [4.85%, 5.2%, 5.8%], amortization_factors: {14: 10.3103, 15: 10.8021}, funding_target: '{{ target.result }}', target_normal_cost: '{{ cost.result }}', assets: 266000, prefunding_balance: 5800, shortfall_bases: [{year: 2025, installment: 4590}]}}
smallest-contribution-with-large-carryover:
  - blind: 128000
    rule: minimum_contribution
    facts: {find: smallest_contribution, plan_year: 2026, segment_rates: [5%, 5.2%, 5.75%], amortization_factors: {14: 10.2979, 15: 10.7897}, funding_target: 8300000, target_normal_cost: 149000, assets: 8451000, carryover_balance: 182000, prefunding_balance: 186000, shortfall_bases: [{year: 2025, installment: 161000}]}
  - blind: 64000
    rule: minimum_contribution
    facts: {find: smallest_contribution, plan_year: 2026, segment_rates: [4.95%, 5.15%, 6%], amortization_factors: {14: 10.3258, 15: 10.8208}, funding_target: 9000000, target_normal_cost: 126000, assets: 9125000, carryover_balance: 188000, prefunding_balance: 152000, shortfall_bases: [{year: 2025, installment: 126000}]}
smallest-contribution-with-several-bases:
  - blind: 113142.093
    rule: minimum_contribution
    facts: {find: smallest_contribution, plan_year: 2026, segment_rates: [4.75%, 5.4%, 6%], amortization_factors: {12: 9.188, 13: 9.72, 14: 10.2248, 15: 10.7037}, funding_target: 3650000, target_normal_cost: 157000, assets: 3430000, carryover_balance: 9000, prefunding_balance: 69000, shortfall_bases: [{year: 2023, installment: 52900}, {year: 2024, installment: -18300}, {year: 2025, installment: 11000}]}
  - blind: 253597.86
    rule: minimum_contribution
    facts: {find: smallest_contribution, plan_year: 2026, segment_rates: [4.8%, 5.35%, 6%], amortization_factors: {12: 9.201, 13: 9.736, 14: 10.2439, 15: 10.726}, funding_target: 6500000, target_normal_cost: 267000, assets: 6045000, carryover_balance: 0, prefunding_balance: 69000, shortfall_bases: [{year: 2023, installment: 53300}, {year: 2024, installment: -19500}, {year: 2025, installment: 21500}]}
waiver-installment-from-rates:
  - blind: 54095.7403
    rule: funding_waiver
    facts: {waived: 235000, segment_rates: [4.8%, 5.05%, 5.8%]}
  - blind: 61307.0986
    rule: funding_waiver
    facts: {waived: 265000, segment_rates: [4.95%, 5.3%, 5.65%]}
