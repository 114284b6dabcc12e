prohibited-lease-cost-of-delay:
  - blind: 13530
    chain:
      - {name: sooner, rule: prohibited_transaction_tax, facts: {kind: lease, transaction_date: 2024-04-01, end_date: 2025-12-31, amount: 49200, fair_value: 42000}}
      - {name: later, rule: prohibited_transaction_tax, facts: {kind: lease, transaction_date: 2024-04-01, end_date: 2026-01-31, amount: 49200, fair_value: 42000}}
    answer: "later.result - sooner.result"
  - blind: 25875
    chain:
      - {name: sooner, rule: prohibited_transaction_tax, facts: {kind: lease, transaction_date: 2024-04-01, end_date: 2025-12-31, amount: 60000, fair_value: 90000}}
      - {name: later, rule: prohibited_transaction_tax, facts: {kind: lease, transaction_date: 2024-04-01, end_date: 2026-02-28, amount: 60000, fair_value: 90000}}
    answer: "later.result - sooner.result"
prohibited-loan-total-tax:
  - blind: 44880
    rule: prohibited_transaction_tax
    facts: {transaction_date: 2023-04-01, end_date: 2026-06-30, amount: 440000, interest_rate: 5%, market_rate: 8%}
  - blind: 7848.75
    rule: prohibited_transaction_tax
    facts: {transaction_date: 2024-10-01, end_date: 2026-09-30, amount: 230000, interest_rate: 3.5%, market_rate: 6.5%}
prohibited-loan-unpaid-interest:
  - blind: 22447.968
    rule: prohibited_transaction_tax
    facts: {transaction_date: 2023-07-01, tax_year: 2025, amount: 770000, interest_rate: 8%, adds_unpaid_interest: true, principal_repayments: {2024-12-31: 180000}}
  - blind: 7934.45981
    rule: prohibited_transaction_tax
    facts: {transaction_date: 2023-01-01, tax_year: 2025, amount: 270000, interest_rate: 6.5%, adds_unpaid_interest: true, principal_repayments: {2024-12-31: 50000}}
prohibited-sale-both-tiers:
  - blind: 117000
    rule: prohibited_transaction_tax
    facts: {kind: sale, transaction_date: 2024-08-01, end_date: 2026-02-15, corrected: true, amount: 260000, fair_value: 240000, highest_value: 295000}
  - blind: 708000
    rule: prohibited_transaction_tax
    facts: {kind: sale, transaction_date: 2023-11-01, end_date: 2026-04-15, corrected: false, amount: 330000, fair_value: 380000, highest_value: 480000}
