key-employee-small-owner:
  - blind: false
    rule: key_employees
    facts: {employees: [{name: Smith, pay: 120000, ownership: 1%, relative: parent, relative_ownership: 3%}]}
    answer: "steps.person_smith.is_key"
  - blind: false
    rule: key_employees
    facts: {employees: [{name: Smith, pay: 150000, ownership: 0.5%, relative: parent, relative_ownership: 3%}]}
    answer: "steps.person_smith.is_key"
key-employees-count:
  - blind: 4
    rule: key_employees
    facts: {employee_count: 60, employees: [{name: Smith, officer: true, pay: 315000, ownership: 55%}, {name: Jones, officer: true, pay: 270000}, {name: Brown, officer: true, pay: 260000}, {name: Green, officer: true, pay: 240000}, {name: White, pay: 140000, ownership: 4%}, {name: Black, pay: 155000, ownership: 1%}, {name: Smith's grandchild, pay: 70000, relative: grandparent, relative_ownership: 55%}]}
  - blind: 4
    rule: key_employees
    facts: {employee_count: 26, employees: [{name: Smith, officer: true, pay: 305000, ownership: 65%}, {name: Jones, officer: true, pay: 275000}, {name: Brown, officer: true, pay: 260000}, {name: Green, officer: true, pay: 240000}, {name: White, pay: 95000, ownership: 4%}, {name: Black, pay: 155000, ownership: 3%}, {name: Smith's grandchild, pay: 65000, relative: grandparent, relative_ownership: 65%}]}
top-heavy-minimum-cash-balance:
  - blind: 16299.0832
    rule: top_heavy_minimum
    facts: {pay: {2021: 44000, 2022: 46000, 2023: 49000, 2024: 53000, 2025: 56000}, account: 19800, crediting_rate: 5%, years_to_retirement: 16, monthly_annuity_factor: 144}
    answer: "steps.account_shortfall"
  - blind: 12519.3287
    rule: top_heavy_minimum
    facts: {pay: {2023: 41000, 2024: 44000, 2025: 46000}, account: 9200, crediting_rate: 4.5%, years_to_retirement: 18, monthly_annuity_factor: 150.4}
    answer: "steps.account_shortfall"
top-heavy-minimum-frozen-plan-total:
  - blind: 26180
    chain:
      - {name: smith, rule: top_heavy_minimum, facts: {key_employee: false, hire_date: 2017-01-01, as_of: 2025-12-31, years_no_key_benefited: [2024, 2025], high_five_pay: 130000, plan_benefit: 13700}}
      - {name: jones, rule: top_heavy_minimum, facts: {key_employee: false, hire_date: 2017-01-01, as_of: 2025-12-31, years_no_key_benefited: [2024, 2025], high_five_pay: 57000, plan_benefit: 6000}}
    answer: "smith.result + jones.result"
  - blind: 10200
    chain:
      - {name: smith, rule: top_heavy_minimum, facts: {key_employee: true, hire_date: 2018-01-01, as_of: 2025-12-31, years_no_key_benefited: [2022, 2023, 2024, 2025], high_five_pay: 125000, plan_benefit: 5000}}
      - {name: jones, rule: top_heavy_minimum, facts: {key_employee: false, hire_date: 2018-01-01, as_of: 2025-12-31, years_no_key_benefited: [2022, 2023, 2024, 2025], high_five_pay: 65000, plan_benefit: 2600}}
    answer: "smith.result + jones.result"
top-heavy-minimum-or-formula:
  - blind: 10224
    rule: top_heavy_minimum
    facts: {hire_date: 2016-01-01, as_of: 2025-12-31, top_heavy_years: [2017, 2018, 2019, 2020, 2021, 2022, 2023, 2024, 2025], pay: {2020: 49000, 2021: 51000, 2022: 53000, 2023: 57000, 2024: 60000, 2025: 63000}, accrual_rate: 1.15%, plan_years_averaged: 3}
  - blind: 13376
    rule: top_heavy_minimum
    facts: {hire_date: 2016-01-01, as_of: 2025-12-31, top_heavy_years: [2018, 2019, 2020, 2021, 2022, 2023, 2024, 2025], pay: {2020: 70000, 2021: 76000, 2022: 78000, 2023: 82000, 2024: 88000, 2025: 94000}, accrual_rate: 0.95%, plan_years_averaged: 3}
top-heavy-minimum-vested-with-gaps:
  - blind: 2832
    rule: top_heavy_minimum
    facts: {pay: {2020: 52000, 2021: 57000, 2022: 28000, 2023: 68000, 2024: 71000, 2025: 74000}, hours: {2022: 750}, top_heavy_years: [2020, 2021, 2022, 2023], vesting: six_year_graded}
  - blind: 2568
    rule: top_heavy_minimum
    facts: {pay: {2021: 64000, 2022: 30000, 2023: 72000, 2024: 78000, 2025: 86000}, hours: {2022: 700}, top_heavy_years: [2021, 2022, 2023, 2024], vesting: six_year_graded}
top-heavy-ratio-distributions:
  - blind: 0.545454545
    rule: top_heavy_ratio
    facts: {people: [{name: Smith, key: true}, {name: Jones, key: false}, {name: Brown, key: false, last_day_worked: 2025-05-15}, {name: Green, key: false, last_day_worked: 2024-08-15}, {name: All others, key: false}], benefits: [{person: Smith, value: 540000}, {person: Jones, value: 205000, unrelated_rollover: 40000}, {person: All others, value: 330000}], distributions: [{person: Smith, paid_on: 2024-05-01, amount: 120000, reason: in_service}, {person: Brown, paid_on: 2025-08-15, amount: 55000}, {person: Green, paid_on: 2025-04-15, amount: 75000}]}
  - blind: 0.52970297
    rule: top_heavy_ratio
    facts: {people: [{name: Smith, key: true}, {name: Jones, key: false}, {name: Brown, key: false, last_day_worked: 2025-06-15}, {name: Green, key: false, last_day_worked: 2024-09-15}, {name: All others, key: false}], benefits: [{person: Smith, value: 535000}, {person: Jones, value: 190000, unrelated_rollover: 45000}, {person: All others, value: 225000}], distributions: [{person: Smith, paid_on: 2020-10-01, amount: 130000, reason: in_service}, {person: Brown, paid_on: 2025-07-15, amount: 105000}, {person: Green, paid_on: 2025-02-15, amount: 40000}]}
top-heavy-ratio-unlike-plan-years:
  - blind: 0.533834586
    rule: top_heavy_ratio
    facts: {plans: [{name: The defined benefit plan}, {name: The profit sharing plan, year_end_month: 3}], people: [{name: Key employees, key: true}, {name: Other employees, key: false}], benefits: [{person: Key employees, plan: The defined benefit plan, valuation_date: 2025-01-01, value: 430000}, {person: Key employees, plan: The defined benefit plan, valuation_date: 2026-01-01, value: 530000}, {person: Other employees, plan: The defined benefit plan, valuation_date: 2025-01-01, value: 320000}, {person: Other employees, plan: The defined benefit plan, valuation_date: 2026-01-01, value: 340000}, {person: Key employees, plan: The profit sharing plan, valuation_date: 2024-03-31, value: 260000}, {person: Key employees, plan: The profit sharing plan, valuation_date: 2025-03-31, value: 280000}, {person: Key employees, plan: The profit sharing plan, valuation_date: 2026-03-31, value: 300000}, {person: Other employees, plan: The profit sharing plan, valuation_date: 2024-03-31, value: 250000}, {person: Other employees, plan: The profit sharing plan, valuation_date: 2025-03-31, value: 300000}, {person: Other employees, plan: The profit sharing plan, valuation_date: 2026-03-31, value: 380000}]}
  - blind: 0.581967213
    rule: top_heavy_ratio
    facts: {plans: [{name: The defined benefit plan}, {name: The profit sharing plan, year_end_month: 6}], people: [{name: Key employees, key: true}, {name: Other employees, key: false}], benefits: [{person: Key employees, plan: The defined benefit plan, valuation_date: 2025-01-01, value: 460000}, {person: Key employees, plan: The defined benefit plan, valuation_date: 2026-01-01, value: 575000}, {person: Other employees, plan: The defined benefit plan, valuation_date: 2025-01-01, value: 230000}, {person: Other employees, plan: The defined benefit plan, valuation_date: 2026-01-01, value: 245000}, {person: Key employees, plan: The profit sharing plan, valuation_date: 2024-06-30, value: 230000}, {person: Key employees, plan: The profit sharing plan, valuation_date: 2025-06-30, value: 250000}, {person: Key employees, plan: The profit sharing plan, valuation_date: 2026-06-30, value: 260000}, {person: Other employees, plan: The profit sharing plan, valuation_date: 2024-06-30, value: 230000}, {person: Other employees, plan: The profit sharing plan, valuation_date: 2025-06-30, value: 280000}, {person: Other employees, plan: The profit sharing plan, valuation_date: 2026-06-30, value: 355000}]}
top-heavy-ratio-who-counts:
  - blind: 0.666666667
    rule: top_heavy_ratio
    facts: {people: [{name: Smith, ownership: 60%, value: 670000}, {name: Jones, ownership: 5%, pay: 130000, formerly_key: true, value: 120000}, {name: Brown, ownership: 2%, pay: 140000, value: 65000}, {name: Green, last_day_worked: 2023-07-15, value: 95000}, {name: All others, key: false, value: 270000}]}
  - blind: 0.629213483
    rule: top_heavy_ratio
    facts: {people: [{name: Smith, ownership: 60%, value: 600000}, {name: Jones, ownership: 8%, pay: 120000, formerly_key: true, value: 240000}, {name: Brown, ownership: 2%, pay: 140000, value: 130000}, {name: Green, last_day_worked: 2025-08-15, value: 100000}, {name: All others, key: false, value: 265000}]}
top-heavy-required-group:
  - blind: 0.668049793
    rule: top_heavy_ratio
    facts: {plans: [{name: Plan A}, {name: Plan B}, {name: Plan C, supports_key_plan: false}, {name: Plan D, supports_key_plan: true}], people: [{name: Key employees, key: true}, {name: Other employees, key: false}], benefits: [{person: Key employees, plan: Plan A, value: 790000}, {person: Key employees, plan: Plan B, value: 820000}, {person: Other employees, plan: Plan A, value: 400000}, {person: Other employees, plan: Plan B, value: 240000}, {person: Other employees, plan: Plan C, value: 390000}, {person: Other employees, plan: Plan D, value: 160000}]}
  - blind: 0.441025641
    rule: top_heavy_ratio
    facts: {plans: [{name: Plan A}, {name: Plan B}, {name: Plan C, supports_key_plan: true}, {name: Plan D, supports_key_plan: false}], people: [{name: Key employees, key: true}, {name: Other employees, key: false}], benefits: [{person: Key employees, plan: Plan A, value: 370000}, {person: Key employees, plan: Plan B, value: 490000}, {person: Other employees, plan: Plan A, value: 410000}, {person: Other employees, plan: Plan B, value: 260000}, {person: Other employees, plan: Plan C, value: 420000}, {person: Other employees, plan: Plan D, value: 260000}]}
