- id: a-reorganization
  source: "Separate calculation: 3 x 1,250 x 400"
  facts: {participants: 400, termination: distress_reorganization}
  expect: 1_500_000

- id: a-liquidation
  source: 29 CFR 4007.13(a)(1)
  facts: {participants: 400, termination: distress_liquidation}
  expect: 0
