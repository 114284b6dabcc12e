- id: qpsa-uses-up-the-hundred-times-limit
  source: "Separate calculation: 100 x 1,000 - 120,000 is below zero, so no insurance fits"
  facts: {monthly_projected_benefit: 1_000, face_amount: 80_000, qpsa_value: 120_000}
  expect: false
  steps: {limit_after_qpsa: 0}

- id: hundred-times-limit-over-the-premium-limit
  source: "Separate calculation: max(100 x 1,000, 150,000 x (2/3 x 3,000) / 4,000)"
  facts:
    monthly_projected_benefit: 1_000
    face_amount: 150_000
    annual_premium: 4_000
    theoretical_contribution: 3_000
  expect: false
  steps: {face_by_premium: 75_000, maximum_face_amount: 100_000}
