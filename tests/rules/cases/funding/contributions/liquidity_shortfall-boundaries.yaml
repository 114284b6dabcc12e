- id: liquid-assets-above-the-base-amount
  source: "Separate calculation: 1,500,000 covers 3 x (650,000 - 82% x 125,000 - 90% x 75,000) = 1,440,000"
  facts:
    annuity_payments: 425_000
    expenses: 25_000
    single_sums: [{amount: 125_000, ftap: 0.82}, {amount: 75_000, ftap: 0.9}]
    regular_installment: 50_000
    liquid_assets: 1_500_000
  expect: 50_000
  steps:
    liquidity_shortfall: 0
