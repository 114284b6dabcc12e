- id: quarterly-contribution-reg03
  source: "26 CFR 1.430(j)-1(f) Ex. 5"
  law_year: 2017
  facts:
    minimum: 125_000
    prior_year_minimum: 100_000
    effective_interest_rate: 0.059
    balance_used: 17_000
    balance_election_date: 2017-03-15
    contributions:
      - {date: 2017-04-15, amount: 7_713}
      - {date: 2017-07-15, amount: 25_000}
      - {date: 2017-10-15, amount: 25_000}
      - {date: 2018-01-15, amount: 10_000}
      - {date: 2018-09-15, amount: 55_000}
  expect: 114589.12
  steps:
    installment: 25000
    payment_6.late_4.late_amount: 15001.49
    payment_6.late_4.late_value: 13190.14

- id: unpaid-minimum
  source: "26 CFR 1.430(j)-1(f) Ex. 6"
  law_year: 2017
  facts:
    find: unpaid_minimum
    minimum: 125_000
    prior_year_minimum: 100_000
    effective_interest_rate: 0.059
    balance_used: 17_000
    balance_election_date: 2017-03-15
    contributions:
      - {date: 2017-04-15, amount: 7_713}
      - {date: 2017-07-15, amount: 25_000}
      - {date: 2017-10-15, amount: 25_000}
      - {date: 2018-01-15, amount: 10_000}
  expect: 42868
  steps:
    net_requirement: 108000

- id: excess-contribution
  source: "26 CFR 1.430(j)-1(f) Ex. 4"
  law_year: 2017
  facts:
    find: excess_contribution
    minimum: 125_000
    prior_year_minimum: 100_000
    effective_interest_rate: 0.059
    balance_used: 17_000
    balance_election_date: 2017-03-15
    contributions:
      - {date: 2017-04-15, amount: 7_713}
      - {date: 2017-06-30, amount: 200_000}
  expect: 93934

- id: quarterly-contribution-reg07
  source: "26 CFR 1.430(j)-1(f) Ex. 15"
  law_year: 2017
  facts:
    valuation_date: 2017-12-31
    required_installment: 30_000
    effective_interest_rate: 0.059
    contributions:
      - {date: 2017-05-15, amount: 40_000}
      - {date: 2017-07-15, amount: 19_904}
      - {date: 2017-10-15, amount: 30_000}
      - {date: 2018-01-15, amount: 30_000}
  expect: 122062.54
  steps:
    payment_1.late_1.late_amount: 30000
    payment_1.late_1.late_value: 30975.02
    payment_1.ahead_2.available: 10096

- id: counting-days
  source: "26 CFR 1.430(j)-1(f) Ex. 17"
  law_year: 2016
  facts:
    required_installment: 10_000
    effective_interest_rate: 0.059
    count_days: true
    contributions:
      - {date: 2016-04-20, amount: 8_000}
  expect: 7858

- id: balance-elected-late
  source: "26 CFR 1.430(f)-1(d)(1)(i)(B)"
  facts:
    find: unpaid_minimum
    minimum: 90_000
    required_installment: 20_250
    effective_interest_rate: 0.06
    contributions: [{date: 2026-07-01, amount: 20_250, from_balance: true}]
  steps:
    balance_offset: 19481

- id: plan-year-from-august-10
  source: "26 CFR 1.430(j)-1(f) Ex. 8"
  law_year: 2017
  facts:
    plan_year_start: 2017-08-10
    required_installment: 1_000
  expect: 0
  steps:
    deadline: 2019-04-24

- id: a-day-after-the-deadline
  source: "IRC 430(j)(1)"
  facts:
    effective_interest_rate: 0.05
    contributions:
      - {date: 2027-09-16, amount: 1_000}
  expect: 0

- id: paid-before-the-year
  source: "26 CFR 1.430(j)-1(b)(1)"
  facts:
    effective_interest_rate: 0.05
    contributions:
      - {date: 2025-12-31, amount: 1_000}
  error: is before the plan year begins
