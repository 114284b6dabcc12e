- id: above-the-safe-harbor
  source: "26 CFR 1.410(b)-4(c)(5) Ex. 1"
  facts: {nonexcludable_nhces: 120, nonexcludable_hces: 80, benefiting_hces: 72, benefiting_nhces: 60}
  expect: safe_harbor
  steps: {ratio_percentage: 55.56%}

- id: between-the-harbors
  source: "26 CFR 1.410(b)-4(c)(5) Ex. 3"
  facts: {nonexcludable_nhces: 120, nonexcludable_hces: 80, benefiting_hces: 72, benefiting_nhces: 45}
  expect: facts_and_circumstances
  steps: {ratio_percentage: 41.67%}

- id: below-the-lowest-unsafe-harbor
  source: "26 CFR 1.410(b)-4(c)(5) Ex. 5"
  facts: {nonexcludable_nhces: 9_600, nonexcludable_hces: 400, benefiting_hces: 100, benefiting_nhces: 400}
  expect: discriminatory
  steps: {ratio_percentage: 16.67%}
