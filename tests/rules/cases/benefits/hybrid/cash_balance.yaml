- id: cash-balance-db01
  source: "ASPPA DB guide 2017, ch. 4 example 4-2"
  facts:
    opening_balance: 10000
    age: 55
    interest_credit_rate: 5%
    annuity_factor: 11
    period: monthly
  law_year: 2016
  expect: 123.4
  steps: {value_at_retirement: 16288.95}

- id: cash-balance-db03
  source: "ASPPA DB guide 2017, ch. 4 capital preservation example"
  facts:
    opening_balance: 12000
    interest_credits: {2016: -1500}
    earlier_pay_credits: 11000
    paid_out: true
  law_year: 2016
  expect: 11000
  steps: {account_balance: 10500}

- id: no-floor-before-payout
  source: "26 CFR 1.411(b)(5)-1(d)(2)(i)"
  facts: {opening_balance: 12000, interest_credits: {2025: -1500}, earlier_pay_credits: 11000}
  expect: 10500

- id: pay-limit-and-year-end-credit
  source: "Separate calculation: 10,000 x 1.04 + 10% x 350,000"
  facts:
    opening_balance: 10000
    pay: {2025: 400000}
    pay_credit_rate: 10%
    interest_credit_rate: 4%
    paid_out: true
    earlier_pay_credits: 9000
  expect: 45400

- id: credit-at-year-start
  source: "Separate calculation: (10,000 + 5,000) x 1.04"
  facts:
    opening_balance: 10000
    pay_credits: {2025: 5000}
    pay_credit_timing: year_start
    interest_credit_rate: 4%
  expect: 15600

- id: five-year-average-rate
  source: "Separate calculation: 10,000 x 1.04^10 / 10"
  facts:
    opening_balance: 10000
    age: 55
    rates_before_termination: [9%, 2%, 3%, 4%, 5%, 6%]
    annuity_factor: 10
  expect: 1480.24

- id: payout-without-principal
  source: "The floor needs the pay credits"
  facts: {opening_balance: 10000, paid_out: true}
  error: is needed to test preservation
