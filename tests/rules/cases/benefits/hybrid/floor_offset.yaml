- id: floor-offset-db01
  source: "ASPPA DB guide 2017, ch. 4 problem 2 (first employee)"
  facts: {gross_benefit: 5000, account_annuity: 8500, period: monthly}
  law_year: 2016
  expect: 0
  steps: {gross_less_offset: -3500}

- id: deferrals-left-out
  source: "Separate calculation: 5,000 - 10,000 x 1.04^10 / 10"
  facts:
    gross_benefit: 5000
    account_balance: 25000
    elective_deferrals: 15000
    age: 55
    projection_rate: 4%
    annuity_factor: 10
  expect: 3519.76

- id: deferrals-exceed-account
  source: "A part cannot exceed the whole"
  facts: {gross_benefit: 5000, account_balance: 100, elective_deferrals: 200}
  error: is more than the account balance
