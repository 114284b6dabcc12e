asset-method-change-and-minimum:
  - blind: 317810.44
    chain:
      - {name: assets, rule: actuarial_value_of_assets, facts: {market_value: 7020000, earlier_values: [{date: 2025-01-01, market_value: 8300000, expected_return: 5.5%}], cash_flows: [{kind: benefit_payment, date: 2025-07-01, amount: 500000}]}}
      - {name: minimum, rule: minimum_contribution, facts: {funding_target: 8350000, target_normal_cost: 250000, assets: '{{ assets.result }}', amortization_factors: {15: 10.5962}}}
  - blind: 166762.993
    chain:
      - {name: assets, rule: actuarial_value_of_assets, facts: {market_value: 4990000, earlier_values: [{date: 2025-01-01, market_value: 6100000, expected_return: 4.75%}], cash_flows: [{kind: benefit_payment, date: 2025-07-01, amount: 370000}]}}
      - {name: minimum, rule: minimum_contribution, facts: {funding_target: 5990000, target_normal_cost: 120000, assets: '{{ assets.result }}', amortization_factors: {15: 10.7136}}}
assets-at-year-end-valuation:
  - blind: 410976.19
    rule: actuarial_value_of_assets
    facts: {valuation_date: 2026-12-31, market_value: 600000, effective_rate: 5%, current_year_contributions: [{date: 2026-03-01, amount: 60000}, {date: 2026-10-01, amount: 125000}]}
  - blind: 620242.299
    rule: actuarial_value_of_assets
    facts: {valuation_date: 2026-12-31, market_value: 810000, effective_rate: 5.35%, current_year_contributions: [{date: 2026-05-01, amount: 85000}, {date: 2026-09-01, amount: 100000}]}
assets-held-to-corridor:
  - blind: 6998821.41
    rule: actuarial_value_of_assets
    facts: {market_value: 5900000, prior_year_effective_rate: 4.9%, receivables: [{date: 2026-05-01, amount: 470000}], average_value: 7390000}
  - blind: 2750000
    rule: actuarial_value_of_assets
    facts: {market_value: 2350000, prior_year_effective_rate: 5.15%, receivables: [{date: 2026-05-01, amount: 240000}], average_value: 2750000}
assets-three-point-average:
  - blind: 5857883.25
    rule: actuarial_value_of_assets
    facts: {market_value: 4950000, receivables: [{date: 2026-04-01, amount: 380000}], prior_year_effective_rate: 5.05%, simple_interest: true, earlier_values: [{date: 2024-01-01, market_value: 6400000, expected_return: 5.5%, third_segment_rate: 6%}, {date: 2025-01-01, market_value: 5880000, expected_return: 5.5%, third_segment_rate: 6.1%}], cash_flows: [{kind: contribution, date: 2024-07-01, amount: 380000}, {kind: benefit_payment, date: 2024-07-01, amount: 320000}, {kind: contribution, date: 2025-07-01, amount: 260000}, {kind: benefit_payment, date: 2025-07-01, amount: 320000}]}
  - blind: 6837136.98
    rule: actuarial_value_of_assets
    facts: {market_value: 7250000, receivables: [{date: 2026-07-01, amount: 280000}], prior_year_effective_rate: 5.05%, simple_interest: true, earlier_values: [{date: 2024-01-01, market_value: 5500000, expected_return: 7.5%, third_segment_rate: 6.2%}, {date: 2025-01-01, market_value: 6050000, expected_return: 7.5%, third_segment_rate: 6%}], cash_flows: [{kind: contribution, date: 2024-07-01, amount: 280000}, {kind: benefit_payment, date: 2024-07-01, amount: 330000}, {kind: contribution, date: 2025-07-01, amount: 330000}, {kind: benefit_payment, date: 2025-07-01, amount: 390000}]}
assets-two-point-average:
  - blind: 5033943.14
    rule: actuarial_value_of_assets
    facts: {market_value: 4640000, earlier_values: [{date: 2025-01-01, market_value: 5000000, expected_return: 7%, third_segment_rate: 5.6%}], cash_flows: [{kind: contribution, date: 2025-10-01, amount: 450000}, {kind: benefit_payment, date: 2025-07-01, amount: 300000}]}
  - blind: 9032711.39
    rule: actuarial_value_of_assets
    facts: {market_value: 9700000, earlier_values: [{date: 2025-01-01, market_value: 7500000, expected_return: 5.5%, third_segment_rate: 5.7%}], cash_flows: [{kind: contribution, date: 2025-10-01, amount: 680000}, {kind: benefit_payment, date: 2025-07-01, amount: 230000}]}
assets-with-receivables:
  - blind: 1130151.08
    rule: actuarial_value_of_assets
    facts: {market_value: 830000, prior_year_effective_rate: 5.2%, receivables: [{date: 2026-03-01, amount: 220000}, {date: 2026-09-15, amount: 85000}]}
  - blind: 1122759.81
    rule: actuarial_value_of_assets
    facts: {market_value: 860000, prior_year_effective_rate: 5.55%, receivables: [{date: 2026-04-01, amount: 120000}, {date: 2026-09-15, amount: 150000}]}
dollar-weighted-return:
  - blind: 0.148932287
    rule: rate_of_return
    facts: {market_value_at_start: 990000, market_value_at_end: 1235000, cash_flows: [{kind: contribution, date: 2026-11-01, amount: 255000}, {kind: benefit_payment, date: 2026-03-01, amount: 139000}, {kind: expense, date: 2026-07-01, amount: 7000}]}
  - blind: 0.0941134048
    rule: rate_of_return
    facts: {market_value_at_start: 1010000, market_value_at_end: 1140000, cash_flows: [{kind: contribution, date: 2026-11-01, amount: 170000}, {kind: benefit_payment, date: 2026-02-01, amount: 121000}, {kind: expense, date: 2026-07-01, amount: 6000}]}
return-with-missing-contribution:
  - blind: 0.0401606426
    rule: rate_of_return
    facts: {market_value_at_start: 800000, market_value_at_end: 1064000, investment_income: 40000, cash_flows: [{kind: contribution, date: 2026-04-01}, {kind: benefit_payment, date: 2026-11-01, amount: 48000}]}
  - blind: 0.0589198036
    rule: rate_of_return
    facts: {market_value_at_start: 900000, market_value_at_end: 1188000, investment_income: 54000, cash_flows: [{kind: contribution, date: 2026-10-01}, {kind: benefit_payment, date: 2026-02-01, amount: 63000}]}
trust-earnings-from-reconciliation:
  - blind: 116000
    rule: asset_reconciliation
    facts: {market_value_at_start: 1190000, market_value_at_end: 1347000, contributions: 155000, receivable_at_start: 67000, receivable_at_end: 112000, benefit_payments: 60000, expenses: 9000}
  - blind: 141000
    rule: asset_reconciliation
    facts: {market_value_at_start: 980000, market_value_at_end: 1137000, contributions: 78000, receivable_at_start: 30000, receivable_at_end: 9000, benefit_payments: 69000, expenses: 14000}
