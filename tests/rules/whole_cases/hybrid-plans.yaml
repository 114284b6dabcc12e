- id: cash-balance-db01
  source: ASPPA DB guide 2017, ch. 4 example 4-2
  case:
    law_year: 2016
    plan: {normal_retirement_age: 65, cash_balance: {interest_credit_rate: 0.05}, basis: {annuity_factors: {65: 11}}}
    people: {Smith: {age: 55, account_balance: 10000}}
  expect: {monthly_accrued_benefit: 123.4}
- id: cash-balance-db03
  source: ASPPA DB guide 2017, ch. 4 capital preservation example
  case:
    as_of: 12/31/2016
    plan: {cash_balance: {pay_credit: 0}}
    people:
      Smith: {account_balance: 12000, account_date: 1/1/2016, interest_credits: {2016: -1500}, total_pay_credits: 11000}
  expect: {cash_balance: 10500, cash_balance_payout: 11000}
- id: pension-equity-db01
  source: ASPPA DB guide 2017, ch. 4 sample 4
  note: Hire at 25 and termination at 55 are entered as dates.
  case:
    law_year: 2016
    plan:
      pension_equity: {credit_rate: 0.1}
      basis: {dx: {55: 683266, 65: 419466}, monthly_annuity_factors: {65: 141.53}}
    people: {Smith: {born: 1/1/1961, hired: 1/1/1986, left: 1/1/2016, average_pay: 50000}}
  expect: {pension_equity: 150000, monthly_accrued_benefit: 1726.38}
- id: an-account-from-hire
  source: >-
    Separate calculation: 5,000; 5,200 + 5,000; 10,608 + 6% × 350,000 after the amendment;
    31,608 × 1.04^15 / 12.5
  case:
    plan:
      cash_balance: {pay_credit_rate: 5%, interest_credit_rate: 4%}
      basis: {annuity_factors: {65: 12.5}}
      vesting: seven_year_graded
      amendments: [{effective: 1/1/2025, cash_balance: {pay_credit_rate: 6%}}]
    people: {Smith: {age: 50, hired: 1/1/2023, pay: [100000, 100000, 400000]}}
  expect: {cash_balance: 31608, accrued_benefit: 4553.94, vested_percent: 1}
- id: a-frozen-account-still-earns-interest
  source: "Separate calculation: (10,000 × 1.05 + 1,000) × 1.05"
  case:
    plan:
      cash_balance: {pay_credit: 1000, interest_credit_rate: 5%}
      amendments: [{effective: 1/1/2025, frozen: true}]
    people: {Smith: {account_balance: 10000, account_date: 1/1/2024}}
  expect: {cash_balance: 12075}
- id: a-given-account-rolls-forward
  source: "Separate calculation: 20,000 × 1.04 + 7% × 50,000, the rate from the sixth year"
  case:
    plan: {cash_balance: {tiers: [{years: 5, rate: 5%}, {rate: 7%}], interest_credit_rate: 4%}}
    people: {Smith: {service: 5, pay: 50000, cash_balance: 20000}}
  expect: {12/31/2026.cash_balance: 24300}
- id: a-conversion-adds-the-new-credits
  source: >-
    Separate calculation: the old 1% × 14 × 80,000 = 11,200 beats 70,000 × 1.04^12 / 12 = 9,339;
    new credits 8,160 × 1.04^10 / 12 = 1,006.57
  case:
    plan:
      formula: {rate: 1%}
      basis: {annuity_factors: {65: 12}}
      amendments: [{effective: 1/1/2024, cash_balance: {pay_credit_rate: 5%, interest_credit_rate: 4%}}]
    people: {Smith: {age: 55, hired: 1/1/2010, pay: 80000, account_balance: 70000, account_date: 1/1/2024}}
  expect: {accrued_benefit: 12206.57}
- id: a-formula-and-an-account-at-once
  source: A plan has one design at a time
  case:
    plan: {formula: {rate: 1%}, cash_balance: {pay_credit_rate: 5%}}
    ask: vesting_schedule_test
  error: "plan.cash_balance: give either this or formula"
- id: floor-offset-db01
  source: ASPPA DB guide 2017, ch. 4 problem 2 (first employee)
  case:
    law_year: 2016
    plan: {floor_offset: true}
    people: {Smith: {monthly_plan_benefit: 5000, monthly_account_annuity: 8500}}
  expect: {monthly_accrued_benefit: 0}
- id: an-offset-without-deferrals
  source: "Separate calculation: 2% × 20 × 100,000 less 60,000 × 1.075^10 / 10"
  case:
    plan: {formula: {rate: 2%}, floor_offset: true, offset_basis: {interest: 7.5%, annuity_factors: {65: 10}}}
    people: {Smith: {age: 55, service: 20, pay: 100000, dc_account: 90000, deferral_balance: 30000}}
  expect: {accrued_benefit: 27633.81}
- id: a-variable-rate-after-termination
  source: "IRC 411(b)(5)(B)(vi)(I): the last five rates average 4%; 100,000 × 1.04^10 / 12"
  case:
    as_of: 12/31/2025
    termination: {date: 12/31/2025}
    plan:
      cash_balance: {interest_credit_rates: {2020: 9%, 2021: 2%, 2022: 3%, 2023: 4%, 2024: 5%, 2025: 6%}}
      basis: {annuity_factors: {65: 12}}
    people: {Smith: {age: 55, account_balance: 100000}}
  expect: {accrued_benefit: 12335.37}
