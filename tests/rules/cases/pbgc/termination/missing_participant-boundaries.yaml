- id: early-reduction-takes-the-whole-benefit-at-one-age
  source: >-
    Separate calculation: at 54 the reduction of 10% x 11 leaves nothing, and at 62, 1,200 x (1 -
    10% x 3) x 82.1 = 68,964
  facts:
    early_reduction_per_year: 10%
    people:
      - monthly_benefit: 1200
        expected_retirement_age: 62
        pbgc_factors: {54: 140, 62: 82.1}
  expect: 68_964
