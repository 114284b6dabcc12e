- id: no-vested-benefits-to-fund
  source: "Separate calculation: a target of 0 leaves nothing unfunded, and 0 / 7 x 28% = 0"
  facts:
    active_participants: 1000
    participants_separated: 280
    premium_funding_target: 0
    market_assets: 1_000_000
  expect: 0
