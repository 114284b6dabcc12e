- id: regular-installment-made-up-a-quarter-late
  source: 26 CFR 1.430(j)-1(f) Ex. 13(v) and (vii)
  law_year: 2017
  facts:
    required_installment: 50000
    effective_interest_rate: 0.059
    contributions:
      - {date: 2017-04-15, amount: 30000}
      - {date: 2017-07-15, amount: 75000}
  steps: {payment_2.late_1.late_value: 19166, payment_2.ahead_2.left_over: 5000}
