- id: a-fall-in-the-formula-accrues-nothing
  source: "Separate calculation: (1,000 x 1.1 + 0) x 1.1 + (1,120 - 1,000)"
  facts:
    age: 67
    formula_benefits: {65: 1_000, 66: 980, 67: 1_120}
    late_retirement_factors: {66: 1.1, 67: 1.21}
    method: sum
  expect: 1_330
  steps: {age_66.accrual: 0}
