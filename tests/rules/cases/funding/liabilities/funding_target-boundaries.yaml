- id: benefit-under-its-limit
  source: "Separate calculation: 20,000 x 10 / 1.06^25"
  facts:
    participants: [{age: 40, accrued_benefit: 20_000, benefit_limit: 29_000}]
    segment_rates: {third: 6%}
    annuity_factors: {65: 10}
  expect: 46_599.73

- id: early-reduction-takes-the-whole-benefit
  source: "Separate calculation: 1 - 10% x (65 - 55) leaves nothing at 55"
  facts:
    participants: [{age: 50, accrued_benefit: 10_000}]
    retirement_rates: {55: 30%}
    early_retirement_reduction: 10%
    segment_rates: [4.75%, 5.25%, 5.75%]
    mortality_table: applicable_2024
  steps:
    participant_1.exit_55.early_retirement_factor: 0
    participant_1.exit_55.exit_value: 0
