- id: regulation-loss
  source: 26 CFR 1.412(c)(1)-2(g)(6) Ex. 1, 1976
  law_year: 1976
  facts: {interest_rate: 5%, normal_cost: 100_000, net_amortization: 50_000, shortfall: {estimated_units: 100_000, actual_units: 80_000}}
  expect: 120_000
  steps: {shortfall_loss: 30_000}
- id: regulation-gain-with-losses-not-yet-due
  source: 26 CFR 1.412(c)(1)-2(g)(6) Ex. 1, 1978
  law_year: 1978
  facts:
    interest_rate: 5%
    normal_cost: 100_000
    net_amortization: 50_000
    shortfall: {estimated_units: 100_000, actual_units: 110_000, earlier_losses: [{year: 1976, amount: 30_000}, {year: 1977, amount: 15_000}]}
  expect: 165_000
  steps: {shortfall_loss: -15_000}
- id: regulation-amortization
  source: 26 CFR 1.412(c)(1)-2(g)(6) Ex. 1, 1983
  note: The example rounds the unit charge to $1.667, and so has $175,035.
  law_year: 1983
  facts:
    interest_rate: 5%
    normal_cost: 130_000
    net_amortization: 50_000
    shortfall:
      estimated_units: 110_000
      actual_units: 105_000
      earlier_losses: [{year: 1976, amount: 30_000}, {year: 1977, amount: 15_000}, {year: 1978, amount: -15_000}]
  expect: 175_030
  steps: {net_charges: 183_364, deferred_shortfall_1976.with_interest: 38_288, deferred_shortfall_1976.installment: 3_364, deferred_shortfall_1976.last_year: 1996}
- id: agreements-end-sooner
  source: "Separate calculation: 30,000 x 1.05^2 over 19 years (12.68959) is 2,606.47"
  facts:
    interest_rate: 5%
    normal_cost: 100_000
    shortfall: {estimated_units: 1_000, actual_units: 1_000, earlier_losses: [{year: 2024, amount: 30_000, agreements_end: 2026}]}
  expect: 102_606.47
- id: loss-of-this-year
  source: A year's own loss is a result, not a fact
  facts: {interest_rate: 5%, normal_cost: 1, shortfall: {estimated_units: 1, actual_units: 1, earlier_losses: [{year: 2026, amount: 5}]}}
  error: must have arisen before the plan year
