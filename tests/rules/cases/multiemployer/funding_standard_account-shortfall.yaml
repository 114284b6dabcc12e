- id: regulation-credit-balance
  source: 26 CFR 1.412(c)(1)-2(g)(6) Ex. 2
  law_year: 1976
  facts:
    interest_rate: 5%
    normal_cost: 100_000
    net_amortization: 50_000
    shortfall: {estimated_units: 100_000, actual_units: 80_000}
    contributions: [{date: 7/1/1976, amount: 140_000}]
    interest_method: simple
  expect: 17_500
- id: regulation-experience-gain
  source: 26 CFR 1.412(c)(1)-2(h)(4). The gain has no installment until 1981
  law_year: 1977
  facts:
    interest_rate: 5%
    normal_cost: 100_000
    credit_balance: 17_500
    bases: [{installment: 50_000, years_remaining: 39}]
    accrued_liability: 900_000
    actuarial_assets: 0
    shortfall: {estimated_units: 100_000, actual_units: 90_000, earlier_losses: [{year: 1976, amount: 30_000}]}
  expect: -123_375
  steps: {outstanding_bases: 924_893, expected_unfunded: 907_393, experience_loss: -7_394, net_shortfall_charge: 135_000}
