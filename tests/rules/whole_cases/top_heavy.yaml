- id: top-heavy-minimum-f01
  source: EA-2A 2009 Q34
  case:
    as_of: 1/1/2010
    plan: {formula: {rate: 1%, average_years: 5}, top_heavy_years: [2002, 2003, 2004, 2005, 2006, 2007, 2008, 2009]}
    people:
      A: {hired: 1/1/1997, key_employee: false, pay: {2005: 48000, 2006: 51000, 2007: 54000, 2008: 57000, 2009: 60000}}
  expect: {A.top_heavy_minimum: 8640, A.high_five_pay: 54000, A.formula_benefit: 7020, A.top_heavy_service: 8}
- id: hces-and-keys-from-a-raw-census
  source: >-
    Separate calculation. Smith owns 60%, and so does Smith's daughter by attribution, but not the brother.
    Jones is over the 2025 HCE threshold of $160,000 and owns 2%. Green is an officer over $230,000.
    White was hired in 2026.
  case:
    as_of: 1/1/2026
    employer:
      relatives: [{name: Daughter, relation: child, of: Smith}, {name: Brother, relation: sibling, of: Smith}]
    people:
      Smith: {ownership: 60%}
      Daughter: {}
      Brother: {pay: 50000}
      Jones: {pay: {2025: 161000}, ownership: 2%}
      Brown: {pay: {2025: 160000}, ownership: 1%, officer: true}
      Green: {pay: {2025: 231000}, officer: true}
      White: {hired: 3/1/2026, pay: {2026: 400000}}
  expect:
    Daughter.owned_share: 0.60
    Brother.hce: false
    Brown.hce: false
    White.hce: false
    highly_compensated: 4
    Brown.key_employee: false
    key_employees: 4
- id: top-heavy-minimum-01
  source: EA-2L 2021 Q41
  case:
    as_of: 12/31/2020
    plan: {top_heavy_years: [2016, 2017, 2018, 2019], vesting: {percent_by_years: {2: 20%, 3: 40%, 4: 60%, 5: 80%, 6: 100%}}}
    people:
      A: {hired: 1/1/2016, pay: {2016: 45000, 2017: 50000, 2018: 55000, 2019: 65000}}
  expect: {A.vested_top_heavy_minimum: 3440, A.top_heavy_minimum: 4300, A.high_five_pay: 53750}
- id: top-heavy-minimum-db01
  source: ASPPA DB guide 2017, ch. 2 example 2-1
  case:
    law_year: 2016
    plan: {formula: {rate: 1%, average_years: 3}, top_heavy: true}
    people:
      A:
        service: 10
        participation: 10
        key_employee: false
        latest_pay: [20000, 27000, 29000, 29000, 30000, 30000, 35000, 50000, 60000, 70000]
  expect: {A.accrued_benefit: 9800, A.plan_benefit: 6000}
- id: top-heavy-minimum-db03
  source: ASPPA DB guide 2017, ch. 4 example 4-5
  note: The source gives the account as projected, so the person stands at normal retirement age.
  case:
    law_year: 2016
    plan: {cash_balance: {interest_credit_rate: 0%}, basis: {monthly_annuity_factors: {65: 100}}, top_heavy: true}
    people:
      A: {age: 65, account_balance: 10000, high_five_pay: 25000, participation: 3, key_employee: false}
  expect: {A.monthly_accrued_benefit: 125, A.monthly_plan_benefit: 100, A.top_heavy_account_shortfall: 2500}
- id: top-heavy-ratio-01
  source: EA-2L 2021 Q39
  case:
    valuation: {date: 1/1/2021}
    employer:
      other_plans: [{name: Profit sharing, year_end_month: 3}]
      other_plan_values:
        - {person: A, plan: Profit sharing, valuation_date: 3/31/2020, value: 225000}
        - {person: B, plan: Profit sharing, valuation_date: 3/31/2020, value: 100000}
        - {person: C, plan: Profit sharing, valuation_date: 3/31/2020, value: 50000}
    people:
      A: {key_employee: true, top_heavy_value: 400000}
      B: {key_employee: false, top_heavy_value: 100000}
      C: {key_employee: false, left: 1/20/2019, top_heavy_value: 50000}
  expect: {top_heavy_ratio: 0.7576, top_heavy: true}
- id: top-heavy-ratio-db01
  source: ASPPA DB guide 2017, ch. 2 sample 11
  case:
    valuation: {date: 1/1/2016}
    people:
      A: {key_employee: true, present_value: 85000}
      B: {key_employee: true, present_value: 98000}
      C: {key_employee: false, present_value: 23000}
      D: {key_employee: false, present_value: 3000}
    given: {2015.A.present_value: 90000, 2015.B.present_value: 90000, 2015.C.present_value: 20000, 2015.D.present_value: 0}
  expect: {top_heavy_ratio: 0.9000}
- id: ratio-from-accrued-benefits
  source: >-
    Separate calculation at 1/1/2025, with a factor of 12 and 5%. Smith: 2% x 200,000 x 10 x 12 / 1.05^5 = 376,093.
    Staff: 3 x 2% x 50,000 x 5 x 12 / 1.05^20 = 67,840. Jones was key in 2020, and Brown left in 2024.
    With Smith's 30,000 in service and the accounts of 5,000 and 3 x 10,000: 411,093 / 508,933.
  case:
    valuation: {date: 1/1/2026}
    plan: {formula: {rate: 2%}, basis: {interest: 5%, annuity_factors: {65: 12}}}
    people:
      Smith: {born: 1/1/1965, hired: 1/1/2015, pay: 200000, ownership: 80%, dc_account: 5000}
      Jones: {ownership_by_year: {2020: 20%, 2022: 0%}}
      Brown: {left: 11/30/2024}
      Staff: {lives: 3, born: 1/1/1980, hired: 1/1/2020, pay: 50000, dc_account: 10000}
      New: {hired: 6/1/2025}
    past_distributions: [{person: Smith, paid_on: 6/1/2022, amount: 30000, reason: in_service}]
  expect: {Smith.top_heavy_value: 376093, top_heavy_ratio: 0.8078, top_heavy: true}
- id: a-freeze-stops-the-years-but-not-the-pay
  source: "Separate calculation: 2018 to 2022 count, so 10% of the average of 2021-2025, 60,000"
  case:
    as_of: 1/1/2026
    plan: {formula: {rate: 1%}, top_heavy_since: 2018, amendments: [{effective: 12/31/2022, frozen: true}]}
    people:
      A: {hired: 1/1/2015, pay: {2021: 50000, 2022: 55000, 2023: 60000, 2024: 65000, 2025: 70000}}
  expect: {A.top_heavy_minimum: 6000, A.accrued_benefit: 6000}
- id: plan-years-from-july
  source: "Separate calculation: 7/1/2022 to 7/1/2026 is four years, so 8% of 50,000"
  case:
    valuation: {date: 7/1/2026}
    plan: {top_heavy_since: 2022}
    people: {A: {hired: 1/1/2020, pay: 50000}}
  expect: {A.top_heavy_minimum: 4000}
- id: both-plans-with-five-percent
  source: "26 CFR 1.416-1, M-12. Jones, in both: 5% of 60,000 less 1,000. Brown, in one: 3% of 40,000"
  case:
    plan: {formula: {rate: 1%}, excluded_groups: [hourly], top_heavy: true, top_heavy_minimum_in: defined_contribution}
    people:
      Smith: {ownership: 100%, pay: 200000, allocation: 20000}
      Jones: {pay: 60000, allocation: 1000, service: 5}
      Brown: {group: hourly, pay: 40000, deferrals: 2000, service: 5}
      Green: {pay: 50000, service: 5}
  expect: {top_heavy_contribution: 3200, Jones.accrued_benefit: 3000, Green.accrued_benefit: 5000, Brown.accrued_benefit: 0}
- id: only-three-officers
  source: "IRC 416(i)(1)(A): with 20 employees, three officers are key"
  case:
    employer: {employees: 20}
    people:
      A: {officer: true, pay: 300000}
      B: {officer: true, pay: 290000}
      C: {officer: true, pay: 240000}
      D: {officer: true, pay: 280000}
  expect: {key_employees: 3, C.key_employee: false}
- id: no-pay-from-the-top-heavy-years
  source: The average stops with the last top-heavy year
  case:
    plan: {top_heavy_years: [2015]}
    people: {A: {hired: 1/1/2010, pay: {2025: 50000}}}
    ask: [A.top_heavy_minimum]
  error: people.A.pay.2015
- id: no-minimum-for-a-bargained-employee
  source: IRC 416(i)(4)
  case:
    plan: {formula: {rate: 1%}, top_heavy: true}
    people: {A: {service: 5, pay: 50000, excludable_as: bargained}}
  expect: {A.accrued_benefit: 2500}
