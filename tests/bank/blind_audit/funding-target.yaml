allocation-of-minimum-death-benefit:
  - blind: 1659.16667
    rule: benefit_allocation
    facts: {participant: {age: 45, service: 12, pay: {2025: 90000, 2026: 94000}}, percent_of_pay: 1%, accrued_benefit_multiple: 1, minimum_benefit: 35000, decrement_age: 57, allocated_to: target_normal_cost}
  - blind: 2440.17857
    rule: benefit_allocation
    facts: {participant: {age: 55, service: 6, pay: {2025: 88000, 2026: 93000}}, percent_of_pay: 1.25%, accrued_benefit_multiple: 1, minimum_benefit: 30000, decrement_age: 63, allocated_to: target_normal_cost}
allocation-of-temporary-supplement:
  - blind: 191.645994
    chain:
      - {name: allocated, rule: benefit_allocation, facts: {participant: {age: 53, service: 17}, accrued_benefit_multiple: 0, flat_amount: 5400, decrement_age: 59, allocated_to: target_normal_cost}}
    answer: "discount(allocated.result * percent(40) * number(2.774), [percent(4.95), percent(5.25), percent(5.75)][1], 59 - 53)"
  - blind: 56.3532983
    chain:
      - {name: allocated, rule: benefit_allocation, facts: {participant: {age: 46, service: 21}, accrued_benefit_multiple: 0, flat_amount: 4800, decrement_age: 58, allocated_to: target_normal_cost}}
    answer: "discount(allocated.result * percent(20) * number(3.6), [percent(5.05), percent(5.3), percent(6.2)][1], 58 - 46)"
at-risk-normal-cost-load-and-phase-in:
  - blind: 2084000
    rule: at_risk_normal_cost
    facts: {earlier_at_risk_years: [2021, 2023], value_of_accruals: 1850000, at_risk_value_of_accruals: 2070000, expenses: 190000}
  - blind: 2160000
    rule: at_risk_normal_cost
    facts: {earlier_at_risk_years: [2023, 2025], value_of_accruals: 2000000, at_risk_value_of_accruals: 2520000, expenses: 190000, employee_contributions: 270000}
at-risk-status-by-head-count:
  - blind: true
    rule: at_risk_status
    facts: {prior_year_ftap: 72%, prior_year_at_risk_ftap: 62%, prior_year_participants: 400, other_plans_participants: 130}
  - blind: true
    rule: at_risk_status
    facts: {prior_year_ftap: 67%, prior_year_at_risk_ftap: 58%, prior_year_participants: 360, other_plans_participants: 170}
at-risk-status-from-last-year:
  - blind: false
    rule: at_risk_status
    facts: {prior_year_assets: 26400000, prior_year_prefunding_balance: 2100000, prior_year_funding_target: 30000000, prior_year_at_risk_funding_target: 35000000}
  - blind: true
    rule: at_risk_status
    facts: {prior_year_assets: 38200000, prior_year_prefunding_balance: 3900000, prior_year_funding_target: 49000000, prior_year_at_risk_funding_target: 56000000}
at-risk-target-from-participant-data:
  - blind: 202143.266
    chain:
      - {name: ordinary, rule: funding_target, facts: {participants: [{name: Smith, age: 55, accrued_benefit: 23400}], earliest_retirement_age: 55, early_retirement_reduction: 2%, segment_rates: [4.85%, 5.3%, 5.95%], commutation: {first: {d: {56: 68954, 60: 56445, 65: 43410, 75: 23826}, n: {56: 1051249, 60: 800591, 65: 551424, 75: 220497}}, second: {d: {56: 54250, 60: 43655, 65: 32862, 75: 17280}, n: {56: 787610, 60: 591983, 65: 401195, 75: 155397}}, third: {d: {56: 38436, 60: 30177, 65: 22028, 75: 10892}, n: {56: 521465, 60: 384453, 65: 254441, 75: 94074}}}}}
      - {name: harsher, rule: funding_target, facts: {participants: [{name: Smith, age: 55, accrued_benefit: 23400}], earliest_retirement_age: 55, early_retirement_reduction: 2%, segment_rates: [4.85%, 5.3%, 5.95%], commutation: {first: {d: {56: 68954, 60: 56445, 65: 43410, 75: 23826}, n: {56: 1051249, 60: 800591, 65: 551424, 75: 220497}}, second: {d: {56: 54250, 60: 43655, 65: 32862, 75: 17280}, n: {56: 787610, 60: 591983, 65: 401195, 75: 155397}}, third: {d: {56: 38436, 60: 30177, 65: 22028, 75: 10892}, n: {56: 521465, 60: 384453, 65: 254441, 75: 94074}}}, at_risk_assumptions: true}}
      - {name: phased, rule: at_risk_funding_target, facts: {earlier_at_risk_years: [2023, 2025], funding_target: '{{ ordinary.result }}', at_risk_funding_target: '{{ harsher.result }}', participant_count: 1}}
  - blind: 125776.269
    chain:
      - {name: ordinary, rule: funding_target, facts: {participants: [{name: Smith, age: 47, accrued_benefit: 26400}], earliest_retirement_age: 55, early_retirement_reduction: 4%, segment_rates: [4.95%, 5.15%, 5.9%], commutation: {first: {d: {55: 68723, 65: 40802, 67: 36464}, n: {55: 1052871, 65: 513692, 67: 436289}}, second: {d: {55: 61891, 65: 36052, 67: 32097}, n: {55: 927375, 65: 445951, 67: 377679}}, third: {d: {55: 41866, 65: 22714, 67: 19937}, n: {55: 578933, 65: 263468, 67: 220736}}}}}
      - {name: harsher, rule: funding_target, facts: {participants: [{name: Smith, age: 47, accrued_benefit: 26400}], earliest_retirement_age: 55, early_retirement_reduction: 4%, segment_rates: [4.95%, 5.15%, 5.9%], commutation: {first: {d: {55: 68723, 65: 40802, 67: 36464}, n: {55: 1052871, 65: 513692, 67: 436289}}, second: {d: {55: 61891, 65: 36052, 67: 32097}, n: {55: 927375, 65: 445951, 67: 377679}}, third: {d: {55: 41866, 65: 22714, 67: 19937}, n: {55: 578933, 65: 263468, 67: 220736}}}, at_risk_assumptions: true}}
      - {name: phased, rule: at_risk_funding_target, facts: {earlier_at_risk_years: [2025], funding_target: '{{ ordinary.result }}', at_risk_funding_target: '{{ harsher.result }}', participant_count: 1}}
at-risk-target-status-load-and-phase-in:
  - blind: 53448800
    rule: at_risk_funding_target
    facts: {status: {prior_year_assets: 32800000, prior_year_prefunding_balance: 3200000, prior_year_funding_target: 45500000, prior_year_at_risk_funding_target: 52300000}, earlier_at_risk_years: [2024, 2025], funding_target: 47300000, at_risk_funding_target: 54900000, participant_count: 1080}
  - blind: 75819200
    rule: at_risk_funding_target
    facts: {status: {prior_year_assets: 53300000, prior_year_prefunding_balance: 4100000, prior_year_funding_target: 67500000, prior_year_at_risk_funding_target: 78300000}, earlier_at_risk_years: [2024, 2025], funding_target: 68900000, at_risk_funding_target: 76500000, participant_count: 1680}
effective-rate-of-three-payments:
  - blind: 0.0553806687
    rule: effective_interest_rate
    facts: {segment_rates: [4.25%, 5.5%, 6.75%], payments: [{years: 2, amount: 400000}, {years: 12, amount: 550000}, {years: 22, amount: 150000}]}
  - blind: 0.0590683018
    rule: effective_interest_rate
    facts: {segment_rates: [4.25%, 5.5%, 6.5%], payments: [{years: 3, amount: 200000}, {years: 6, amount: 150000}, {years: 26, amount: 350000}]}
funding-target-across-segments:
  - blind: 414973.786
    rule: funding_target
    facts: {participants: [{name: Smith, birth_date: 1962-01-01, hire_date: 2001-01-01}], monthly_per_year_of_service: 120, segment_rates: [4.85%, 5.2%, 5.95%], commutation: {first: {d: {65: 43410, 69: 34674, 84: 11011}, n: {65: 551424, 69: 395324, 84: 65846}}, second: {d: {65: 34955, 69: 27551, 84: 8322}, n: {65: 430491, 69: 305576, 84: 49028}}, third: {d: {65: 22028, 69: 16876, 84: 4582}, n: {65: 254441, 69: 176757, 84: 26159}}}}
  - blind: 38748.4498
    rule: funding_target
    facts: {participants: [{name: Smith, birth_date: 1972-01-01, hire_date: 2017-01-01}], monthly_per_year_of_service: 55, segment_rates: [4.85%, 5.25%, 5.9%], commutation: {first: {d: {65: 43410, 74: 25480, 80: 16271}, n: {65: 551424, 74: 245219, 80: 120391}}, second: {d: {65: 33892, 74: 19224, 80: 11998}, n: {65: 415579, 74: 180161, 80: 86955}}, third: {d: {65: 22714, 74: 12189, 80: 7332}, n: {65: 263468, 74: 109537, 80: 51413}}}}
funding-target-average-pay:
  - blind: 11559.9618
    rule: funding_target
    facts: {participants: [{name: Smith, birth_date: 1989-01-01, hire_date: 2021-01-01, pay: {2022: 69000, 2023: 74000, 2024: 78000, 2025: 82000}}], percent_of_pay: 1.25%, years_averaged: 3, most_service: 15, salary_scale: 4%, segment_rates: [5.1%, 5.3%, 5.85%], annuity_factors: {65: 11.65}}
  - blind: 32347.9019
    rule: funding_target
    facts: {participants: [{name: Smith, birth_date: 1982-01-01, hire_date: 2016-01-01, pay: {2022: 66000, 2023: 71000, 2024: 75000, 2025: 78000}}], percent_of_pay: 1.25%, years_averaged: 2, most_service: 30, salary_scale: 4%, segment_rates: [4.75%, 5.35%, 6%], annuity_factors: {65: 11.5}}
funding-target-cash-balance:
  - blind: 106421.784
    rule: funding_target
    facts: {participants: [{name: Smith, birth_date: 1964-01-01, account_balance: 110000}], interest_crediting_rate: 3.75%, segment_rates: [4.9%, 5.2%, 5.75%]}
  - blind: 320483.188
    rule: funding_target
    facts: {participants: [{name: Smith, birth_date: 1984-01-01, account_balance: 440000}], interest_crediting_rate: 4.5%, segment_rates: [4.85%, 5.45%, 5.95%]}
funding-target-inactive-participants:
  - blind: 354609.088
    rule: funding_target
    facts: {participants: [{name: Smith, status: retired, age: 72, accrued_benefit: 20400}, {name: Jones, status: terminated, age: 56, accrued_benefit: 22200}], segment_rates: [4.75%, 5.45%, 6.1%], commutation: {first: {d: {56: 72738, 65: 46187, 72: 31020, 76: 23894, 77: 22244, 92: 3462}, n: {56: 1121326, 65: 591995, 72: 323422, 76: 213578, 77: 190440, 92: 12645}}, second: {d: {56: 50093, 65: 29958, 72: 19204, 76: 14403, 77: 13319, 92: 1876}, n: {56: 715768, 65: 361023, 72: 190502, 76: 123337, 77: 109430, 92: 6720}}, third: {d: {56: 35508, 65: 20093, 72: 12338, 76: 9029, 77: 8298, 92: 1066}, n: {56: 474494, 65: 229211, 72: 117054, 76: 74390, 77: 65696, 92: 3751}}}, mortality_before_retirement: true}
  - blind: 284380.383
    rule: funding_target
    facts: {participants: [{name: Smith, status: retired, age: 72, accrued_benefit: 21600}, {name: Jones, status: terminated, age: 49, accrued_benefit: 15600}], segment_rates: [5.05%, 5.55%, 5.85%], commutation: {first: {d: {49: 88229, 65: 38352, 69: 30402, 72: 25248, 77: 17847, 92: 2661}, n: {49: 1446141, 65: 478597, 69: 341176, 72: 257623, 77: 150100, 92: 9639}}, second: {d: {49: 69914, 65: 28168, 69: 21908, 72: 17937, 77: 12382, 92: 1719}, n: {49: 1078848, 65: 336549, 69: 236512, 72: 176701, 77: 101142, 92: 6142}}, third: {d: {49: 60837, 65: 23422, 69: 18012, 72: 14622, 77: 9951, 92: 1324}, n: {49: 906518, 65: 272822, 69: 190077, 72: 141098, 77: 79903, 92: 4692}}}, mortality_before_retirement: true}
funding-target-lump-sum-option:
  - blind: 213148.179
    rule: funding_target
    facts: {participants: [{name: Smith, age: 58, accrued_benefit: 23400, deferred_annuity_factors: {65: 7.539}}], segment_rates: [5.1%, 5.4%, 5.85%], forms: [{kind: life, probability: 20%}, {kind: lump_sum, probability: 80%, commutation: {first: {d: {65: 37184, 78: 15911}, n: {65: 461979, 78: 127662}}, second: {d: {65: 30896, 78: 12739}, n: {65: 373935, 78: 100508}}, third: {d: {65: 23422, 78: 9137}, n: {65: 272822, 78: 70325}}}, plan_lump_sum_factors: {65: 13.73}}]}
  - blind: 160398.594
    rule: funding_target
    facts: {participants: [{name: Smith, age: 58, accrued_benefit: 18600, deferred_annuity_factors: {65: 7.307}}], segment_rates: [4.9%, 5.6%, 6.1%], forms: [{kind: life, probability: 20%}, {kind: lump_sum, probability: 80%, commutation: {first: {d: {65: 42085, 78: 18460}, n: {65: 532216, 78: 149800}}, second: {d: {65: 27314, 78: 10988}, n: {65: 324955, 78: 85737}}, third: {d: {65: 20093, 78: 7602}, n: {65: 229211, 78: 57717}}}, plan_lump_sum_factors: {65: 13.11}}]}
funding-target-termination-and-vesting:
  - blind: 212011.495
    rule: funding_target
    facts: {participants: [{age: 35, service: 2, lives: 60}], monthly_per_year_of_service: 85, termination_rates: {35: 12%, 36: 11%, 37: 6%}, vesting: {3: 20%, 4: 40%, 5: 60%, 6: 80%, 7: 100%}, segment_rates: [4.75%, 5.6%, 5.7%], annuity_factors: {65: 11.8}}
  - blind: 153685.977
    rule: funding_target
    facts: {participants: [{age: 39, service: 3, lives: 35}], monthly_per_year_of_service: 70, termination_rates: {39: 20%, 40: 11%, 41: 4%}, vesting: {5: 100%}, segment_rates: [4.85%, 5.4%, 6.1%], annuity_factors: {65: 11.41}}
funding-target-with-stabilized-rates:
  - blind: 834487.986
    chain:
      - {name: corridor, rule: segment_rate_corridor, facts: {segment_rates: [4.2%, 5.4%, 5.7%], long_term_averages: [4.4%, 5.4%, 6.2%]}}
      - {name: target, rule: funding_target, facts: {participants: [{name: Smith, age: 61, account_balance: 580000}, {name: Jones, age: 57, account_balance: 290000}, {name: Brown, age: 44, account_balance: 50000}], interest_crediting_rate: 3.5%, segment_rates: ['{{ corridor.first.stabilized_rate }}', '{{ corridor.second.stabilized_rate }}', '{{ corridor.third.stabilized_rate }}']}}
  - blind: 524332.829
    chain:
      - {name: corridor, rule: segment_rate_corridor, facts: {segment_rates: [4.9%, 5.6%, 5.8%], long_term_averages: [3.4%, 5%, 6.4%]}}
      - {name: target, rule: funding_target, facts: {participants: [{name: Smith, age: 61, account_balance: 300000}, {name: Jones, age: 57, account_balance: 200000}, {name: Brown, age: 38, account_balance: 90000}], interest_crediting_rate: 4%, segment_rates: ['{{ corridor.first.stabilized_rate }}', '{{ corridor.second.stabilized_rate }}', '{{ corridor.third.stabilized_rate }}']}}
funding-target-year-end-valuation:
  - blind: 58173.0543
    rule: funding_target
    facts: {valuation_date: 2026-12-31, participants: [{name: Smith, birth_date: 1989-01-01, hire_date: 2019-01-01, pay: {2025: 93000, 2026: 101000}}], percent_of_pay: 3.5%, segment_rates: [4.75%, 5.6%, 5.8%], annuity_factors: {65: 11.7}}
  - blind: 63505.8279
    rule: funding_target
    facts: {valuation_date: 2026-12-31, participants: [{name: Smith, birth_date: 1985-01-01, hire_date: 2020-01-01, pay: {2025: 107000, 2026: 116000}}], percent_of_pay: 3%, segment_rates: [4.95%, 5.25%, 5.7%], annuity_factors: {65: 11.8}}
target-normal-cost-cash-balance:
  - blind: 123042.705
    rule: target_normal_cost
    facts: {participants: [{name: Smith, age: 62, account_balance: 650000, pay_credit: 115000}, {name: Jones, age: 40, account_balance: 31000, pay_credit: 18000}], interest_crediting_rate: 4.5%, pay_credit_at_start: false, segment_rates: [4.75%, 5.2%, 6.1%], expenses: 2000}
  - blind: 126133.441
    rule: target_normal_cost
    facts: {participants: [{name: Smith, age: 62, account_balance: 330000, pay_credit: 125000}, {name: Jones, age: 44, account_balance: 59000, pay_credit: 11000}], interest_crediting_rate: 3.5%, pay_credit_at_start: false, segment_rates: [4.75%, 5.15%, 5.85%], expenses: 3000}
target-normal-cost-retirement-rates:
  - blind: 13777.2356
    rule: target_normal_cost
    facts: {participants: [{name: Smith, age: 61, service: 21, prior_year_pay: 110000}], percent_of_pay: 1%, salary_scale: 2.5%, early_retirement_reduction: 3%, retirement_rates: {61: 20%, 62: 30%}, segment_rates: [4.75%, 5.2%, 6.2%], commutation: {first: {d: {62: 54032, 65: 46187, 66: 43767, 81: 16081}, n: {62: 742450, 65: 591995, 66: 546917, 81: 113741}}, second: {d: {62: 41421, 65: 34955, 66: 32982, 81: 11364}, n: {62: 545137, 65: 430491, 66: 396441, 81: 78597}}, third: {d: {62: 23040, 65: 18899, 66: 17664, 81: 5281}, n: {62: 276755, 65: 213826, 66: 195493, 81: 34807}}}}
  - blind: 27876.305
    rule: target_normal_cost
    facts: {participants: [{name: Smith, age: 60, service: 24, prior_year_pay: 112000}], percent_of_pay: 2%, salary_scale: 3%, early_retirement_reduction: 5%, retirement_rates: {60: 25%, 63: 60%}, segment_rates: [4.9%, 5.25%, 5.9%], commutation: {first: {d: {63: 46894, 65: 42085, 80: 15662}, n: {63: 621345, 65: 532216, 80: 115583}}, second: {d: {63: 38017, 65: 33892, 80: 11998}, n: {63: 487613, 65: 415579, 80: 86955}}, third: {d: {63: 25794, 65: 22714, 80: 7332}, n: {63: 312063, 65: 263468, 80: 51413}}}}
target-normal-cost-with-raise:
  - blind: 6373.92528
    rule: target_normal_cost
    facts: {participants: [{name: Smith, age: 39, service: 12, prior_year_pay: 84000}], percent_of_pay: 1.75%, salary_scale: 3.5%, segment_rates: [5%, 5.55%, 5.75%], annuity_factors: {65: 11.75}, expenses: 500}
  - blind: 5974.47135
    rule: target_normal_cost
    facts: {participants: [{name: Smith, age: 45, service: 12, prior_year_pay: 86000}], percent_of_pay: 1.25%, salary_scale: 3.5%, segment_rates: [4.9%, 5.45%, 5.65%], annuity_factors: {65: 11.85}, expenses: 600, employee_contributions: 800}
