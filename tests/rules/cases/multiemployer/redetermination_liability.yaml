- id: both-kinds-of-relief
  source: "Separate calculation: 30,000 + (90,000 - 7,000 x 11.33560)"
  facts: {allocated_share: 120_000, unfunded_vested_benefits: {2025: 9_000_000}, annual_payment: 7_000, interest_rate: 7%, mass_withdrawal: true}
  expect: 40_650.83
  steps: {de_minimis_amount: 30_000, limitation_amount: 10_650.83}
- id: reduction-larger-than-the-share
  source: "29 CFR 4219.13: only the amount by which the share was reduced comes back"
  facts: {allocated_share: 20_000, unfunded_vested_benefits: {2025: 9_000_000}, annual_payment: 7_000, interest_rate: 7%}
  expect: 20_000
- id: no-relief-was-given
  source: Ten payments or so clear the liability, and it is too large to be de minimis
  facts: {allocated_share: 700_000, annual_payment: 100_000, interest_rate: 7%}
  expect: 0
- id: no-interest-rate
  source: The payments cannot be valued
  facts: {liability: 700_000, annual_payment: 100_000}
  error: is needed to value the payments
