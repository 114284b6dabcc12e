- id: survival-is-a-loss
  source: "Separate calculation: 10,000 × (9 × 1.06 − 9.8)"
  facts: {interest_rate: 6%, retirees: [{name: Smith, annual_benefit: 10_000, factor_at_start: 10, factor_at_end: 9.8}]}
  expect: -2_600

- id: death-with-a-survivor-and-monthly-payments
  source: "Separate calculation: 120,000 × 1.06 − 10,000 × 1.0325 − 55,000"
  facts:
    interest_rate: 6%
    payments: monthly
    retirees:
      - {name: Smith, deaths: 1, annual_benefit: 10_000, factor_at_start: 12, factor_at_end: 11.8, liability_on_death: 55_000}
  expect: 61_875

- id: death-within-the-period-certain
  source: "Separate calculation: only the life annuity after 5 years is released, 10,000 x 0.3 x 9 x 1.06"
  facts:
    interest_rate: 6%
    basis: {dx: {70: 1000, 75: 300}, annual_annuity_factors: {75: 9}}
    retirees: [{name: Smith, age: 70, years_certain: 5, deaths: 1, annual_benefit: 10_000}]
  expect: 28_620

- id: death-of-the-spouse
  source: "Separate calculation: 10,000 x ((10 + 50% x (11 - 9) - 1) x 1.06 - 9.8)"
  facts:
    interest_rate: 6%
    retirees:
      - name: Smith
        annual_benefit: 10_000
        factor_at_start: 10
        factor_at_end: 9.8
        survivor: {percent: 50%, factor_at_start: 11, joint_factor_at_start: 9, factor_at_end: 10.8, joint_factor_at_end: 8.7, died: true}
  expect: 8_000
