- id: new-formula-is-higher
  source: "26 CFR 1.411(d)-3(a), Example 1, Participant M"
  facts:
    before: {formula: {kind: career_average, rate: 2%}, average_pay: 37_500, years_of_service: 16}
    after: {formula: {rate: 1.3%}, average_pay: 67_308, years_of_service: 16}
  expect: 14_000
  steps: {protected_benefit: 12_000}

- id: higher-benefit-but-steeper-reduction
  source: "26 CFR 1.411(d)-3(b)(4), Example 1"
  facts:
    before: {formula: {kind: career_average, rate: 2%}, average_pay: 37_500, years_of_service: 16}
    after: {formula: {rate: 1.3%}, average_pay: 67_308, years_of_service: 16}
    years_early: 10
    factor_before: 0.5
    reduction_after: 6%
  expect: 6000
  steps: {amended_benefit: 5600}
