cash-balance-annuity-after-termination:
  - blind: 1200.14037
    rule: cash_balance
    facts: {opening_balance: 80000, rates_before_termination: [2.85%, 4.1%, 4.6%, 4.4%, 2.55%, 2.35%], age: 42, annuity_factor: 12.53, period: monthly}
  - blind: 1396.35897
    rule: cash_balance
    facts: {opening_balance: 85000, rates_before_termination: [2.6%, 2.35%, 4.95%, 4.5%, 5.15%, 5.05%], age: 44, annuity_factor: 12.53, period: monthly}
cash-balance-back-loading-ratio:
  - blind: 1.53301887
    rule: accrual_rule_test
    facts: {test: 133_percent, tiers: [{years: 5, rate: 3%}, {years: 5, rate: 4%}, {rate: 6.5%}], interest_credit_rate: 6.5%, variable_rate: true}
    answer: "steps.ratio.worst_ratio"
  - blind: 1.32850242
    rule: accrual_rule_test
    facts: {test: 133_percent, tiers: [{years: 10, rate: 4%}, {years: 10, rate: 5.5%}, {rate: 7%}], interest_credit_rate: 3.5%, variable_rate: false}
    answer: "steps.ratio.worst_ratio"
cash-balance-conversion-minimum:
  - blind: 22492.3039
    rule: cash_balance_conversion
    facts: {before: {formula: {rate: 1.5%}, years_of_service: 17, average_pay: 72000}, opening_account: {opening_balance: 145000, interest_credit_rate: 4%, age: 51, annuity_factor: 12.53}, new_account: {pay: {2023: 78000, 2024: 80000, 2025: 82000}, pay_credit_rate: 8%, interest_credit_rate: 4%, age: 54, annuity_factor: 12.53}}
  - blind: 21219.4349
    rule: cash_balance_conversion
    facts: {before: {formula: {rate: 1.25%}, years_of_service: 16, average_pay: 88000}, opening_account: {opening_balance: 87000, interest_credit_rate: 4.5%, age: 48, annuity_factor: 12.53}, new_account: {pay: {2023: 95000, 2024: 97000, 2025: 101000}, pay_credit_rate: 8%, interest_credit_rate: 4.5%, age: 51, annuity_factor: 12.53}}
cash-balance-payout-after-losses:
  - blind: 85129.338
    rule: cash_balance
    facts: {pay_credits: {2022: 21000, 2023: 21000, 2024: 21000, 2025: 21000}, interest_credit_rates: {2022: 6%, 2023: -1%, 2024: 13%, 2025: -6%}, paid_out: true}
  - blind: 72000
    rule: cash_balance
    facts: {pay_credits: {2022: 18000, 2023: 18000, 2024: 18000, 2025: 18000}, interest_credit_rates: {2022: 7%, 2023: 9%, 2024: -13%, 2025: 6%}, paid_out: true}
cash-balance-roll-forward:
  - blind: 134242.5
    rule: cash_balance
    facts: {opening_balance: 83000, pay: {2024: 385000, 2025: 419000}, pay_credit_rate: 6%, interest_credit_rates: {2024: 5%, 2025: 5%}}
  - blind: 132170.5
    rule: cash_balance
    facts: {opening_balance: 88000, pay: {2024: 370000, 2025: 386000}, pay_credit_rate: 5%, interest_credit_rates: {2024: 4.5%, 2025: 5%}}
cash-balance-vested-annuity:
  - blind: 180.666145
    chain:
      - {name: account, rule: cash_balance, facts: {pay: {2022: 80000, 2023: 85000, 2024: 89000, 2025: 94000}, pay_credit_rate: 5%, interest_credit_rate: 3.5%, age: 56, annuity_factor: 11.5, period: monthly}}
      - {name: vested, rule: vesting, facts: {years_of_service: 4, schedule: three_year_cliff, hybrid: true, accrued_benefit: '{{ account.annuity }}'}}
  - blind: 1197.05564
    chain:
      - {name: account, rule: cash_balance, facts: {pay: {2023: 325000, 2024: 354000, 2025: 374000}, pay_credit_rate: 8%, interest_credit_rate: 4.5%, age: 49, annuity_factor: 12, period: monthly}}
      - {name: vested, rule: vesting, facts: {years_of_service: 3, schedule: three_year_cliff, hybrid: true, accrued_benefit: '{{ account.annuity }}'}}
floor-offset-net-benefit:
  - blind: 727.695141
    rule: floor_offset
    facts: {benefit: {formula: {rate: 1.5%}, years_of_service: 15, average_pay: 100000, period: monthly}, account_balance: 80000, elective_deferrals: 0, age: 59, projection_rate: 8.5%, annuity_factor: 9.48, period: monthly}
  - blind: 1224.24344
    rule: floor_offset
    facts: {benefit: {formula: {rate: 2%}, years_of_service: 13, average_pay: 134000, period: monthly}, account_balance: 151000, elective_deferrals: 27000, age: 58, projection_rate: 7.5%, annuity_factor: 10.21, period: monthly}
pension-equity-deferred-annuity:
  - blind: 935.804211
    rule: pension_equity
    facts: {years_of_service: 12, age: 57, credits_by_age: {0: 4%, 40: 7%, 50: 12%}, pay_history: {pay: {2022: 81000, 2023: 83000, 2024: 88000, 2025: 90000}, years_averaged: 3, period: final}, projection_rate: 4.5%, monthly_annuity_factor: 157.33, period: monthly}
  - blind: 637.560604
    rule: pension_equity
    facts: {years_of_service: 12, age: 48, credits_by_age: {0: 5%, 40: 6%, 50: 12%}, pay_history: {pay: {2022: 74000, 2023: 77000, 2024: 79000, 2025: 82000}, years_averaged: 3, period: final}, projection_rate: 4%, monthly_annuity_factor: 164.82, period: monthly}
