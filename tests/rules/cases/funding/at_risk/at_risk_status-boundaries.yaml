- id: balances-above-the-assets
  source: "Separate calculation: 400,000 - 300,000 - 200,000 leaves nothing, so both percentages are 0%"
  facts:
    prior_year_assets: 400_000
    prior_year_prefunding_balance: 300_000
    prior_year_carryover_balance: 200_000
    prior_year_funding_target: 1_000_000
    prior_year_at_risk_funding_target: 1_100_000
  expect: true
  steps:
    net_assets: 0
