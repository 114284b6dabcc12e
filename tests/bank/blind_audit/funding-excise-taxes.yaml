tax-after-late-installments:
  - blind: 37423.5582
    rule: unpaid_minimum_tax
    facts: {minimum: 625000, prior_year_minimum: 680000, effective_interest_rate: 5.55%, contributions: [{date: 2027-04-15, amount: 280000}]}
  - blind: 21296.7437
    rule: unpaid_minimum_tax
    facts: {minimum: 360000, prior_year_minimum: 308000, effective_interest_rate: 5.55%, contributions: [{date: 2027-01-15, amount: 160000}]}
tax-on-a-liquidity-shortfall:
  - blind: 19520
    chain:
      - {name: due, rule: liquidity_shortfall, facts: {annuity_payments: 830000, expenses: 40000, single_sums: [{amount: 320000, ftap: 81%}, {amount: 90000, ftap: 86%}], liquid_assets: 2470000, regular_installment: 165000}}
      - {name: tax, rule: liquidity_tax, facts: {liquidity_shortfall: '{{ due.liquidity_shortfall }}', paid_by_due_date: 165000}}
  - blind: 27020
    chain:
      - {name: due, rule: liquidity_shortfall, facts: {annuity_payments: 600000, expenses: 35000, single_sums: [{amount: 320000, ftap: 81%}, {amount: 110000, ftap: 84%}], liquid_assets: 1780000, regular_installment: 90000}}
      - {name: tax, rule: liquidity_tax, facts: {liquidity_shortfall: '{{ due.liquidity_shortfall }}', paid_by_due_date: 90000}}
tax-on-an-underpaid-minimum:
  - blind: 17016.2556
    rule: unpaid_minimum_tax
    facts: {minimum: 570000, effective_interest_rate: 5.35%, balance_used: 65000, contributions: [{date: 2026-12-31, amount: 160000}, {date: 2027-09-15, amount: 200000}]}
  - blind: 21004.0387
    rule: unpaid_minimum_tax
    facts: {minimum: 730000, effective_interest_rate: 5.2%, balance_used: 100000, contributions: [{date: 2026-07-01, amount: 205000}, {date: 2027-09-15, amount: 240000}]}
tax-on-nondeductible-contributions:
  - blind: 21000
    rule: nondeductible_contribution_tax
    facts: {contributions: 790000, deduction_limit: 740000, carryforward: 160000}
  - blind: 18000
    rule: nondeductible_contribution_tax
    facts: {contributions: 960000, deduction_limit: 1060000, carryforward: 280000}
tax-with-an-earlier-unpaid-minimum:
  - blind: 46715.6353
    rule: unpaid_minimum_tax
    facts: {minimum: 770000, effective_interest_rate: 5.85%, earlier_unpaid: [{year: 2025, amount: 400000, interest_rate: 6%}], contributions: [{date: 2026-12-31, amount: 770000}]}
  - blind: 43964.7839
    rule: unpaid_minimum_tax
    facts: {minimum: 740000, effective_interest_rate: 5.75%, earlier_unpaid: [{year: 2025, amount: 390000, interest_rate: 5.9%}], contributions: [{date: 2026-12-31, amount: 755000}]}
taxes-on-a-multiemployer-deficiency:
  - blind: 306000
    rule: funding_deficiency_tax
    facts: {funding_deficiency: 1520000, uncorrected: 230000}
  - blind: 561000
    rule: funding_deficiency_tax
    facts: {funding_deficiency: 1820000, uncorrected: 470000}
