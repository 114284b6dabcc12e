balance-drawn-after-a-standing-election:
  - blind: 91019.8324
    rule: installment_payment
    facts: {minimum: 500000, prior_year_minimum: 524000, effective_interest_rate: 5.6%, standing_election: true, installment_number: 2, paid_from_balance: true}
  - blind: 103751.178
    rule: installment_payment
    facts: {minimum: 900000, prior_year_minimum: 1188000, effective_interest_rate: 5.4%, standing_election: true, installment_number: 2, paid_from_balance: true}
balances-usable-scenario:
  - blind: true
    rule: prior_year_funding_ratio
    facts: {funding_target: 8100000, assets: 6960000, carryover_balance: 320000, prefunding_balance: 320000}
    answer: "steps.balances_usable"
  - blind: true
    rule: prior_year_funding_ratio
    facts: {funding_target: 6700000, assets: 5700000, carryover_balance: 200000, prefunding_balance: 270000}
    answer: "steps.balances_usable"
balances-when-use-creates-an-excess:
  - blind: 404610.346
    rule: balance_rollforward
    facts: {find: prefunding_balance, plan_year_start: 2025-01-01, carryover_balance: 109000, prefunding_balance: 297000, minimum: 495000, balance_used: 215000, effective_interest_rate: 5.65%, actual_return: 16%, contributions: [{date: 2025-07-01, amount: 450000}]}
  - blind: 239473.892
    rule: balance_rollforward
    facts: {find: prefunding_balance, plan_year_start: 2025-01-01, carryover_balance: 60000, prefunding_balance: 221000, minimum: 460000, balance_used: 140000, effective_interest_rate: 5.25%, actual_return: -6%, contributions: [{date: 2025-07-01, amount: 445000}]}
cost-of-missing-the-installments:
  - blind: 4184.51404
    chain:
      - {name: late, rule: final_contribution, facts: {minimum: 695000, prior_year_minimum: 728000, effective_interest_rate: 5.65%, final_payment_date: 2026-09-15}}
      - {name: free, rule: final_contribution, facts: {minimum: 695000, prior_year_minimum: 728000, effective_interest_rate: 5.65%, final_payment_date: 2026-09-15, installments_required: false}}
    answer: "late.result - free.result"
  - blind: 4957.55525
    chain:
      - {name: late, rule: final_contribution, facts: {minimum: 350000, prior_year_minimum: 388000, effective_interest_rate: 5.35%, final_payment_date: 2027-01-01}}
      - {name: free, rule: final_contribution, facts: {minimum: 350000, prior_year_minimum: 388000, effective_interest_rate: 5.35%, final_payment_date: 2027-01-01, installments_required: false}}
    answer: "late.result - free.result"
final-deposit-after-timely-installments:
  - blind: 173528.654
    rule: final_contribution
    facts: {minimum: 530000, prior_year_minimum: 380000, effective_interest_rate: 5.35%, installments_paid_when_due: true, final_payment_date: 2027-03-15}
  - blind: 120806.228
    rule: final_contribution
    facts: {minimum: 880000, prior_year_minimum: 924000, effective_interest_rate: 5.1%, installments_paid_when_due: true, final_payment_date: 2027-03-15}
final-deposit-with-missed-installments:
  - blind: 198962.591
    rule: final_contribution
    facts: {minimum: 280000, prior_year_minimum: 208000, effective_interest_rate: 5.15%, contributions: [{date: 2026-04-15, amount: 52000}, {date: 2026-10-01, amount: 52000}]}
  - blind: 195201.113
    rule: final_contribution
    facts: {minimum: 265000, prior_year_minimum: 184000, effective_interest_rate: 5.3%, contributions: [{date: 2026-04-15, amount: 46000}, {date: 2026-09-15, amount: 46000}]}
funding-lien-scenario:
  - blind: false
    rule: funding_lien
    facts: {ftap: 82%, missed: [{due_date: 2026-04-15, amount: 440000, effective_interest_rate: 5.15%}, {due_date: 2026-07-15, amount: 440000, effective_interest_rate: 5.15%}]}
  - blind: true
    rule: funding_lien
    facts: {ftap: 78%, missed: [{due_date: 2026-04-15, amount: 496000, effective_interest_rate: 5.15%}, {due_date: 2026-07-15, amount: 496000, effective_interest_rate: 5.15%}]}
funding-ratio-for-using-balances:
  - blind: 0.85
    rule: prior_year_funding_ratio
    facts: {funding_target: 32000000, assets: 29300000, carryover_balance: 650000, prefunding_balance: 2100000}
  - blind: 0.824657534
    rule: prior_year_funding_ratio
    facts: {funding_target: 36500000, assets: 32200000, carryover_balance: 1400000, prefunding_balance: 2100000}
installment-after-a-large-payment:
  - blind: 60637.1018
    rule: installment_payment
    facts: {minimum: 745000, prior_year_minimum: 544000, effective_interest_rate: 5.4%, contributions: [{date: 2026-06-01, amount: 345000}], installment_number: 3}
  - blind: 60770.3929
    rule: installment_payment
    facts: {minimum: 770000, prior_year_minimum: 748000, effective_interest_rate: 5.3%, contributions: [{date: 2026-02-15, amount: 450000}], installment_number: 3}
installment-met-partly-from-a-balance:
  - blind: 56257.6562
    rule: installment_payment
    facts: {minimum: 825000, prior_year_minimum: 596000, effective_interest_rate: 5.25%, balance_used: 237000, balance_election_date: 2026-04-01, installment_number: 2}
  - blind: 14536.5263
    rule: installment_payment
    facts: {minimum: 445000, prior_year_minimum: 352000, effective_interest_rate: 5.5%, balance_used: 158000, balance_election_date: 2026-03-15, installment_number: 2}
installment-with-a-liquidity-shortfall:
  - blind: 461800
    rule: liquidity_shortfall
    facts: {annuity_payments: 1160000, expenses: 45000, single_sums: [{amount: 310000, ftap: 84%}, {amount: 200000, ftap: 82%}], liquid_assets: 3410000, regular_installment: 195000}
  - blind: 225000
    rule: liquidity_shortfall
    facts: {annuity_payments: 1330000, expenses: 55000, single_sums: [{amount: 780000, ftap: 87%}, {amount: 280000, ftap: 86%}], liquid_assets: 4380000, regular_installment: 225000}
installments-required-scenario:
  - blind: false
    rule: installments_required
    facts: {funding_target: 4100000, assets: 4620000, carryover_balance: 210000, prefunding_balance: 250000}
  - blind: true
    rule: installments_required
    facts: {funding_target: 7500000, assets: 8000000, carryover_balance: 300000, prefunding_balance: 380000}
minimum-increase-from-unpaid-liquidity:
  - blind: 1781.20038
    chain:
      - {name: due, rule: liquidity_shortfall, facts: {annuity_payments: 1320000, expenses: 90000, single_sums: [{amount: 410000, ftap: 81%}, {amount: 220000, ftap: 86%}], liquid_assets: 4180000, regular_installment: 185000}}
      - {name: missed, rule: unpaid_liquidity_amount, facts: {valuation_date: 2026-01-01, due_date: 2026-04-15, effective_interest_rate: 5.7%, required_payment: '{{ due.result }}', regular_installment: 185000, paid_by_due_date: 185000}}
  - blind: 1642.61535
    chain:
      - {name: due, rule: liquidity_shortfall, facts: {annuity_payments: 620000, expenses: 25000, single_sums: [{amount: 280000, ftap: 83%}, {amount: 140000, ftap: 86%}], liquid_assets: 1880000, regular_installment: 80000}}
      - {name: missed, rule: unpaid_liquidity_amount, facts: {valuation_date: 2026-01-01, due_date: 2026-04-15, effective_interest_rate: 5.85%, required_payment: '{{ due.result }}', regular_installment: 80000, paid_by_due_date: 80000}}
prefunding-balance-after-use:
  - blind: 298100
    rule: balance_rollforward
    facts: {find: prefunding_balance, plan_year_start: 2025-01-01, carryover_balance: 56000, prefunding_balance: 330000, balance_reduction: 30000, balance_used: 85000, actual_return: 10%}
  - blind: 215830
    rule: balance_rollforward
    facts: {find: prefunding_balance, plan_year_start: 2025-01-01, carryover_balance: 76000, prefunding_balance: 215000, balance_reduction: 20000, balance_used: 80000, actual_return: 13%}
prefunding-balance-with-excess-contributions:
  - blind: 317688.523
    rule: balance_rollforward
    facts: {find: prefunding_balance, plan_year_start: 2025-01-01, prefunding_balance: 200000, minimum: 460000, effective_interest_rate: 5.45%, actual_return: -2%, contributions: [{date: 2026-09-15, amount: 630000}]}
  - blind: 267678.041
    rule: balance_rollforward
    facts: {find: prefunding_balance, plan_year_start: 2025-01-01, prefunding_balance: 85000, minimum: 455000, effective_interest_rate: 5.65%, actual_return: 11%, contributions: [{date: 2026-09-15, amount: 680000}]}
prefunding-balance-with-year-end-valuation:
  - blind: 31101.2617
    rule: balance_rollforward
    facts: {find: prefunding_balance, plan_year_start: 2025-01-01, valuation_date: 2025-12-31, prefunding_balance: 85000, minimum: 90000, use_as_needed: true, effective_interest_rate: 5%, actual_return: -7%, contributions: [{date: 2025-07-01, amount: 35000}]}
  - blind: 81471.3791
    rule: balance_rollforward
    facts: {find: prefunding_balance, plan_year_start: 2025-01-01, valuation_date: 2025-12-31, prefunding_balance: 140000, minimum: 105000, use_as_needed: true, effective_interest_rate: 5.75%, actual_return: 9%, contributions: [{date: 2025-07-01, amount: 35000}]}
quarterly-installment-amount:
  - blind: 57375
    rule: quarterly_installment
    facts: {minimum: 255000, prior_year_minimum: 284000}
  - blind: 165375
    rule: quarterly_installment
    facts: {minimum: 735000, prior_year_minimum: 728000}
quarterly-installment-from-valuation:
  - blind: 67750
    chain:
      - {name: funding, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.85%, 5.05%, 5.95%], amortization_factors: {14: 10.3819, 15: 10.8836}, funding_target: 5500000, target_normal_cost: 253000, assets: 4620000, prefunding_balance: 51000, shortfall_bases: [{year: 2025, installment: 53000}]}}
      - {name: quarterly, rule: quarterly_installment, facts: {minimum: '{{ funding.result }}', prior_year_minimum: 271000}}
  - blind: 44250
    chain:
      - {name: funding, rule: minimum_contribution, facts: {plan_year: 2026, segment_rates: [4.8%, 5.35%, 5.75%], amortization_factors: {14: 10.2439, 15: 10.726}, funding_target: 4550000, target_normal_cost: 168000, assets: 3870000, prefunding_balance: 52000, shortfall_bases: [{year: 2025, installment: 34000}]}}
      - {name: quarterly, rule: quarterly_installment, facts: {minimum: '{{ funding.result }}', prior_year_minimum: 177000}}
quarterly-installment-in-a-short-year:
  - blind: 68850
    rule: quarterly_installment
    facts: {minimum: 153000, prior_year_minimum: 468000, plan_year_end: 2026-04-30}
  - blind: 168600
    rule: quarterly_installment
    facts: {minimum: 562000, prior_year_minimum: 780000, plan_year_end: 2026-09-30}
smallest-contribution-after-rolling-balances:
  - blind: 58998.0131
    chain:
      - {name: rolled, rule: balance_rollforward, facts: {find: prefunding_balance, plan_year_start: 2025-01-01, prefunding_balance: 65000, minimum: 92000, effective_interest_rate: 5.4%, actual_return: -13%, contributions: [{date: 2025-10-01, amount: 130000}]}}
      - {name: funding, rule: minimum_contribution, facts: {find: smallest_contribution, plan_year: 2026, segment_rates: [4.9%, 5.3%, 5.9%], amortization_factors: {7: 6.0602, 15: 10.7443}, funding_target: 2700000, target_normal_cost: 119000, assets: 2455000, prefunding_balance: '{{ rolled.result }}'}}
  - blind: 58812.8066
    chain:
      - {name: rolled, rule: balance_rollforward, facts: {find: prefunding_balance, plan_year_start: 2025-01-01, prefunding_balance: 41000, minimum: 57000, effective_interest_rate: 5%, actual_return: -8%, contributions: [{date: 2025-04-01, amount: 80000}]}}
      - {name: funding, rule: minimum_contribution, facts: {find: smallest_contribution, plan_year: 2026, segment_rates: [4.85%, 5.3%, 6%], amortization_factors: {7: 6.0643, 15: 10.7484}, funding_target: 3600000, target_normal_cost: 94000, assets: 3385000, prefunding_balance: '{{ rolled.result }}'}}
value-of-late-contributions:
  - blind: 668913.33
    rule: discounted_contributions
    facts: {required_installment: 180000, effective_interest_rate: 5.15%, contributions: [{date: 2026-04-15, amount: 90000}, {date: 2026-07-15, amount: 270000}, {date: 2027-09-15, amount: 360000}]}
  - blind: 611770.741
    rule: discounted_contributions
    facts: {required_installment: 165000, effective_interest_rate: 5.45%, contributions: [{date: 2026-04-15, amount: 100000}, {date: 2026-07-15, amount: 230000}, {date: 2027-09-15, amount: 330000}]}
