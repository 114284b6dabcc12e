- id: small-balance-leaves-cash-to-pay
  source: 26 CFR 1.430(j)-1(f) Ex. 10
  law_year: 2017
  facts: {minimum: 100000, prior_year_minimum: 120000, effective_interest_rate: 0.059, balance_used: 20000,
    balance_election_date: 2017-04-15, installment_number: 1}
  expect: 2163
  steps: {balance_at_election: 20337}

- id: late-payment-spills-into-the-next-installment
  source: 26 CFR 1.430(j)-1(f) Ex. 15
  law_year: 2017
  facts:
    valuation_date: 2017-12-31
    required_installment: 30000
    effective_interest_rate: 0.059
    installment_number: 2
    contributions:
      - {date: 2017-05-15, amount: 40000}
  expect: 19904

- id: five-days-of-interest-complete-the-installment
  source: 26 CFR 1.430(j)-1(f) Ex. 16
  law_year: 2016
  facts:
    required_installment: 10000
    effective_interest_rate: 0.059
    count_days: true
    installment_number: 1
    contributions:
      - {date: 2016-04-10, amount: 9993}
  expect: 0
  steps: {payment_1.ahead_1.available: 10001}

- id: balance-needed-for-the-first-installment
  source: 26 CFR 1.430(j)-1(f) Ex. 18
  law_year: 2017
  facts: {required_installment: 25000, effective_interest_rate: 0.059, installment_number: 1, paid_from_balance: true}
  expect: 24585
