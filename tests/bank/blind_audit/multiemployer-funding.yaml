credit-balance-from-balance-equation:
  - blind: 495824.202
    rule: balance_equation
    facts: {interest_rate: 6%, bases: [{source: amendment, established: 2020, original_amount: 3300000}, {established: 2021, original_amount: -350000}], accrued_liability: 16850000, actuarial_assets: 15300000}
  - blind: 227589.307
    rule: balance_equation
    facts: {interest_rate: 6.5%, bases: [{source: amendment, established: 2019, original_amount: 3250000}, {established: 2024, original_amount: 550000}], accrued_liability: 16080000, actuarial_assets: 13700000}
multiemployer-benefit-after-suspension:
  - blind: 1822.79167
    rule: benefit_suspension
    facts: {monthly_benefit: 2050, guaranteed_benefit: 1144, proposed_reduction: 717.5, birth_date: 1948-02-09, effective_date: 2026-07-01}
  - blind: 1110
    rule: benefit_suspension
    facts: {monthly_benefit: 1500, guaranteed_benefit: 715, proposed_reduction: 450, birth_date: 1950-05-18, effective_date: 2026-01-01}
multiemployer-closing-credit-balance:
  - blind: 184908.667
    rule: funding_standard_account
    facts: {interest_rate: 6%, normal_cost: 610000, credit_balance: 260000, bases: [{installment: 600000}, {installment: -195000}], contributions: [{date: 2026-04-01, amount: 620000}, {date: 2027-02-15, amount: 250000}], withdrawal_payments: [{date: 2026-07-01, amount: 85000}]}
  - blind: 309821.395
    rule: funding_standard_account
    facts: {interest_rate: 5%, normal_cost: 520000, credit_balance: 330000, bases: [{installment: 410000}, {installment: -170000}], contributions: [{date: 2026-04-01, amount: 430000}, {date: 2026-10-01, amount: 190000}], withdrawal_payments: [{date: 2026-07-01, amount: 120000}]}
multiemployer-cost-of-new-interest-rate:
  - blind: 124591.693
    rule: interest_rate_change
    facts: {prior_interest_rate: 7.5%, interest_rate: 7%, normal_cost_increase: 38000, accrued_liability_increase: 920000, bases: [{source: amendment, established: 2024, installment: 385000}, {established: 2017, installment: -105000}]}
  - blind: 97335.7936
    rule: interest_rate_change
    facts: {prior_interest_rate: 6.5%, interest_rate: 6%, normal_cost_increase: 41000, accrued_liability_increase: 660000, bases: [{source: amendment, established: 2024, installment: 355000}, {established: 2019, installment: -50000}]}
multiemployer-critical-by-cash-flow:
  - blind: true
    rule: zone_status
    facts: {funded_percentage: 64%, market_assets: 57000000, contributions_7_years: 18000000, payments_7_years: 76000000}
    answer: "steps.status == \"critical\""
  - blind: false
    rule: zone_status
    facts: {funded_percentage: 68%, market_assets: 40000000, contributions_7_years: 16000000, payments_7_years: 57000000}
    answer: "steps.status == \"critical\""
multiemployer-declining-window:
  - blind: false
    rule: zone_status
    facts: {funded_percentage: 78%, first_deficiency_year: 2028, insolvency_year: 2046, active_participants: 1200, inactive_participants: 1800}
    answer: "steps.declining"
  - blind: true
    rule: zone_status
    facts: {funded_percentage: 80%, first_deficiency_year: 2028, insolvency_year: 2041, active_participants: 1700, inactive_participants: 3740}
    answer: "steps.declining"
multiemployer-full-funding-limitation:
  - blind: 3312150
    rule: full_funding_limit
    facts: {interest_rate: 6.5%, accrued_liability: 21900000, normal_cost: 850000, market_assets: 21200000, actuarial_assets: 20400000, credit_balance: 760000, year_end_current_liability: 26300000}
  - blind: 6918000
    rule: full_funding_limit
    facts: {interest_rate: 5.5%, accrued_liability: 39600000, normal_cost: 1540000, market_assets: 39200000, actuarial_assets: 38400000, credit_balance: 550000, year_end_current_liability: 52700000}
multiemployer-improvement-benchmark:
  - blind: 0.822895105
    rule: funding_improvement_benchmark
    facts: {actuarial_assets: 105200000, accrued_liability: 143000000, deficiency_projected: false}
  - blind: 0.782104348
    rule: funding_improvement_benchmark
    facts: {actuarial_assets: 77600000, accrued_liability: 115000000, deficiency_projected: false}
multiemployer-method-change-and-supplement:
  - blind: 1245500.78
    rule: multiemployer_minimum
    facts: {interest_rate: 7%, normal_cost: 750000, net_amortization: 360000, credit_balance: 180000, method_increase: 1350000, amendment_increase: 530000}
  - blind: 487183.775
    rule: multiemployer_minimum
    facts: {interest_rate: 5.5%, normal_cost: 470000, net_amortization: 390000, credit_balance: 270000, method_increase: -1350000, amendment_increase: 440000}
multiemployer-minimum-after-rate-change:
  - blind: 1340063
    rule: multiemployer_minimum
    facts: {prior_interest_rate: 7.5%, interest_rate: 6.5%, normal_cost: 660000, credit_balance: 240000, bases: [{source: amendment, established: 2021, installment: 530000}], accrued_liability: 19600000, actuarial_assets: 14850000, assumption_increase: 2200000}
  - blind: 1599533.58
    rule: multiemployer_minimum
    facts: {prior_interest_rate: 7%, interest_rate: 6%, normal_cost: 870000, credit_balance: 280000, bases: [{source: amendment, established: 2023, installment: 580000}], accrued_liability: 26300000, actuarial_assets: 20800000, assumption_increase: 2900000}
multiemployer-minimum-at-full-funding:
  - blind: 860000
    chain:
      - {name: limit, rule: full_funding_limit, facts: {interest_rate: 7.5%, accrued_liability: 24900000, normal_cost: 1050000, market_assets: 25150000, actuarial_assets: 25650000, credit_balance: 55000, year_end_current_liability: 31000000}}
      - {name: account, rule: multiemployer_minimum, facts: {interest_rate: 7.5%, credit_balance: 55000, actuarial_assets: 25650000, full_funding_limit: '{{ limit.result }}', spread_gain: {present_value_of_benefits: 37000000, present_value_of_future_pay: 169050000, pay: 14700000}}}
  - blind: 325500
    chain:
      - {name: limit, rule: full_funding_limit, facts: {interest_rate: 5%, accrued_liability: 19100000, normal_cost: 760000, market_assets: 19550000, actuarial_assets: 19650000, credit_balance: 120000, year_end_current_liability: 23200000}}
      - {name: account, rule: multiemployer_minimum, facts: {interest_rate: 5%, credit_balance: 120000, actuarial_assets: 19650000, full_funding_limit: '{{ limit.result }}', spread_gain: {present_value_of_benefits: 26300000, present_value_of_future_pay: 100700000, pay: 10600000}}}
multiemployer-minimum-from-base-history:
  - blind: 914163.114
    rule: multiemployer_minimum
    facts: {interest_rate: 7%, normal_cost: 650000, credit_balance: 105000, bases: [{source: amendment, established: 2007, original_amount: 2350000}, {established: 2017, original_amount: 640000}, {established: 2022, original_amount: -280000}], assumption_increase: 930000}
  - blind: 418386.358
    rule: multiemployer_minimum
    facts: {interest_rate: 7.5%, normal_cost: 360000, credit_balance: 195000, bases: [{source: amendment, established: 2007, original_amount: 1950000}, {established: 2011, original_amount: 560000}, {established: 2022, original_amount: -470000}], assumption_increase: 1140000}
multiemployer-minimum-over-two-years:
  - blind: 1142095.95
    chain:
      - {name: last_year, rule: funding_standard_account, facts: {valuation_date: 2025-01-01, interest_rate: 5%, normal_cost: 670000, net_amortization: 596000, credit_balance: 130000, contributions: [{date: 2025-04-01, amount: 1280000}]}}
      - {name: experience, rule: experience_gain, facts: {interest_rate: 5%, prior_assets: 12800000, prior_accrued_liability: 17500000, prior_normal_cost: 670000, contributions: [{date: 2025-04-01, amount: 1280000}], actuarial_assets: 14550000, accrued_liability: 18170000}}
      - {name: this_year, rule: multiemployer_minimum, facts: {interest_rate: 5%, normal_cost: 690000, net_amortization: 596000, credit_balance: '{{ last_year.result }}', experience_loss: '{{ -experience.result }}'}}
  - blind: 755476.525
    chain:
      - {name: last_year, rule: funding_standard_account, facts: {valuation_date: 2025-01-01, interest_rate: 6.5%, normal_cost: 580000, net_amortization: 462000, credit_balance: 190000, contributions: [{date: 2025-10-01, amount: 1160000}]}}
      - {name: experience, rule: experience_gain, facts: {interest_rate: 6.5%, prior_assets: 11850000, prior_accrued_liability: 15200000, prior_normal_cost: 580000, contributions: [{date: 2025-10-01, amount: 1160000}], actuarial_assets: 13730000, accrued_liability: 16020000}}
      - {name: this_year, rule: multiemployer_minimum, facts: {interest_rate: 6.5%, normal_cost: 590000, net_amortization: 462000, credit_balance: '{{ last_year.result }}', experience_loss: '{{ -experience.result }}'}}
multiemployer-minimum-under-aggregate:
  - blind: 450221.861
    rule: multiemployer_minimum
    facts: {interest_rate: 7%, credit_balance: 200000, actuarial_assets: 13000000, payment_date: 2026-07-01, spread_gain: {present_value_of_benefits: 20300000, present_value_of_future_pay: 73200000, pay: 6200000}}
  - blind: 376441.15
    rule: multiemployer_minimum
    facts: {interest_rate: 7%, credit_balance: -85000, actuarial_assets: 7200000, payment_date: 2026-12-31, spread_gain: {present_value_of_benefits: 10300000, present_value_of_future_pay: 33900000, pay: 3000000}}
multiemployer-minimum-with-experience-and-amendment:
  - blind: 749301.237
    rule: multiemployer_minimum
    facts: {interest_rate: 5.5%, normal_cost: 1495000/3, credit_balance: 190000, bases: [{outstanding_balance: 1850000, years_remaining: 9}], accrued_liability: 12300000, actuarial_assets: 10080000, amendment_increase: 1025000}
  - blind: 463696.722
    rule: multiemployer_minimum
    facts: {interest_rate: 5%, normal_cost: 346500, credit_balance: 400000, bases: [{outstanding_balance: 2700000, years_remaining: 8}], accrued_liability: 10800000, actuarial_assets: 7980000, amendment_increase: 540000}
multiemployer-new-plan-from-census:
  - blind: 1843658.56
    chain:
      - {name: each, rule: entry_age_normal, facts: {find: accrued_liability, interest_rate: 7.5%, age: 47, service: 12, monthly_benefit_per_year: 60, annuity_factors: {65: 10.21}}}
      - {name: plan, rule: multiemployer_minimum, facts: {interest_rate: 7.5%, normal_cost: '{{ count(280) * each.normal_cost }}', initial_liability: '{{ count(280) * each.result }}', payment_date: 2026-12-31}}
  - blind: 930106.227
    chain:
      - {name: each, rule: entry_age_normal, facts: {find: accrued_liability, interest_rate: 6.5%, age: 54, service: 10, monthly_benefit_per_year: 60, annuity_factors: {65: 11.04}}}
      - {name: plan, rule: multiemployer_minimum, facts: {interest_rate: 6.5%, normal_cost: '{{ count(100) * each.normal_cost }}', initial_liability: '{{ count(100) * each.result }}', payment_date: 2026-07-01}}
multiemployer-saving-from-extension:
  - blind: 208328.694
    chain:
      - {name: before, rule: multiemployer_minimum, facts: {interest_rate: 7.5%, normal_cost: 520000, bases: [{outstanding_balance: 3500000, years_remaining: 7}, {outstanding_balance: -600000, years_remaining: 10}]}}
      - {name: after, rule: multiemployer_minimum, facts: {interest_rate: 7.5%, normal_cost: 520000, bases: [{outstanding_balance: 3500000, years_remaining: 7, extension_years: 5}, {outstanding_balance: -600000, years_remaining: 10}]}}
    answer: "before.result - after.result"
  - blind: 347176.334
    chain:
      - {name: before, rule: multiemployer_minimum, facts: {interest_rate: 6%, normal_cost: 780000, bases: [{outstanding_balance: 5800000, years_remaining: 7}, {outstanding_balance: -1050000, years_remaining: 10}]}}
      - {name: after, rule: multiemployer_minimum, facts: {interest_rate: 6%, normal_cost: 780000, bases: [{outstanding_balance: 5800000, years_remaining: 7, extension_years: 5}, {outstanding_balance: -1050000, years_remaining: 10}]}}
    answer: "before.result - after.result"
multiemployer-status-from-projections:
  - blind: seriously_endangered
    rule: zone_status
    facts: {actuarial_assets: 70000000, accrued_liability: 100000000, first_deficiency_year: 2032, first_deficiency_year_without_extensions: 2030, insolvency_year: 2039, active_participants: 2000, inactive_participants: 3200, prior_status: endangered}
  - blind: critical_and_declining
    rule: zone_status
    facts: {actuarial_assets: 85800000, accrued_liability: 143000000, first_deficiency_year: 2031, first_deficiency_year_without_extensions: 2030, insolvency_year: 2039, active_participants: 1900, inactive_participants: 4560, prior_status: endangered}
