- id: reduced-projection-over-the-reduced-accrued-benefit
  source: "Separate calculation: max(5,000 x (1 - 5 x 5%), 8,000 x (1 - 5 x 10%))"
  facts:
    monthly_benefit: 5_000
    commencement_age: 60
    reduction_per_year: 5%
    monthly_projected_benefit: 8_000
    projected_reduction_per_year: 10%
  expect: 4_000

- id: plan-factor-over-the-actuarial-equivalent
  source: "Separate calculation: 1,000 x max(70%, 600 / 1,000)"
  facts:
    monthly_benefit: 1_000
    commencement_age: 60
    early_retirement_factor: 70%
    at_least_equivalent: true
    basis: {nx: {60: 1_000, 65: 600}}
  expect: 700
