- id: allocation-alone-clears-the-gateway
  source: "Separate calculation: 2400/40000 = 6%, and B and C have 7% and 6.67%, all over 5%"
  law_year: 2007
  facts:
    testing_interest: 8.5%
    annuity_factor: 8.375
    find_accrual_for: D
    employees:
      - {name: A, hce: true, age: 55, pay: 225000, dc_allocation: 25000, db_accrual: 8000}
      - {name: B, age: 40, pay: 20000, dc_allocation: 1400, db_accrual: 400}
      - {name: C, age: 42, pay: 30000, dc_allocation: 2000, db_accrual: 475}
      - {name: D, age: 63, pay: 40000, dc_allocation: 2400}
  expect: 0
  steps: {accrual_without_averaging: 0, average_db_rate_needed: 0}

- id: accrual-is-smaller-without-averaging
  source: "Separate calculation: min(5% - 3%, 3 x 2% - 1.09% - 2.03%) x 40000 x 1.085^2/8.375"
  law_year: 2007
  facts:
    testing_interest: 8.5%
    annuity_factor: 8.375
    find_accrual_for: D
    employees:
      - {name: A, hce: true, age: 55, pay: 225000, dc_allocation: 25000, db_accrual: 8000}
      - {name: B, age: 40, pay: 20000, dc_allocation: 1400, db_accrual: 200}
      - {name: C, age: 42, pay: 30000, dc_allocation: 2000, db_accrual: 475}
      - {name: D, age: 63, pay: 40000, dc_allocation: 1200}
  expect: 112.45
  steps: {db_rate_needed_with_averaging: 0.0288}

- id: top-up-is-smaller-without-averaging
  source: "Separate calculation: min(5% - 4.5%, 5% - (4.5% + 1%)/2) x 40000"
  facts:
    testing_interest: 8.5%
    annuity_factor: 10
    employees:
      - {name: A, hce: true, age: 55, pay: 100000, dc_allocation: 20000}
      - {name: B, age: 65, pay: 40000, db_accrual: 180}
      - {name: C, age: 65, pay: 40000, dc_allocation: 2000, db_accrual: 40}
  expect: 0.05
  steps: {cost_with_averaging: 900, additional_allocation: 200, passes: false}
