- id: three-years-before-each-withdrawal
  source: "Separate calculation: (5,000,000 + 400,000) x 20,000 / (20,000 + 70,000)"
  facts:
    unfunded_vested_benefits: 5_000_000
    uncollectible_claims: 400_000
    employers:
      - {name: A, withdrawal_year: 2024, base_units: {2020: 90_000, 2021: 25_000, 2022: 20_000, 2023: 15_000, 2024: 1_000}}
      - {name: B, average_units: 70_000}
  expect: 1_200_000
- id: unassessable-amounts-pass-on-twice
  source: "Separate calculation: C's excess takes B to 450,000, over its limit, so A has 1,000,000 - 100,000 - 320,000"
  facts:
    unfunded_vested_benefits: 1_000_000
    employers: [{name: A, average_units: 300}, {name: B, average_units: 300, limit: 320_000}, {name: C, average_units: 400, limit: 100_000}]
  expect: 580_000
- id: held-to-its-limit
  source: 29 CFR 4219.15(c)
  facts: {unfunded_vested_benefits: 1_000_000, employer: C, employers: [{name: A, average_units: 600}, {name: C, average_units: 400, limit: 100_000}]}
  expect: 100_000
- id: unknown-employer
  source: The employer must be listed
  facts: {unfunded_vested_benefits: 1, employer: Z, employers: [{name: A, average_units: 600}]}
  error: must be one of A
