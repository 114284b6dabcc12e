- id: five-year-average-at-termination
  source: "26 CFR 1.411(b)(5)-1(e)(2)(v), Example 1"
  facts: {opening_balance: 100_000, age: 62, monthly_annuity_factor: 166.67, rates_before_termination: [4.4%, 5.5%, 6%, 6.5%, 6%]}
  steps: {termination_rate: 5.68%}

- id: opening-balance-for-ten-years
  source: "26 CFR 1.411(b)(5)-1(c)(5), Example 8"
  facts: {opening_balance: 121_146, interest_credit_rate: 5%, pay_credits: {2009: 0, 2018: 0}}
  expect: 197_334

- id: quarterly-credits-after-termination
  source: "26 CFR 1.411(b)(5)-1(e)(2)(v), Example 2"
  note: The ages stand for the example's 12 quarters.
  facts:
    opening_balance: 100_000
    age: 62
    monthly_annuity_factor: 166.67
    period: monthly
    rates_before_termination: [4.4%, 5.5%, 6%, 6.5%, 6%]
    projection_compounding: quarterly
  expect: 711
  within: 0.5
  steps: {value_at_retirement: 118_436}
