- id: anti-cutback-01
  source: "EA-2B 2007 Q19"
  facts:
    accrued_at_amendment: 1000
    after: {formula: {rate: 1%}, average_pay: 60000, years_of_service: 5, period: monthly}
    new_formula_covers: future_service
    years_early: 5
    reduction_before: 4%
    reduction_after: 5%
  law_year: 2007
  expect: 937.5
  steps: {protected_benefit: 800, total_accrued: 1250, amended_benefit: 937.5}

- id: old-benefit-is-the-floor
  source: "26 CFR 1.411(d)-3(a), Example 2"
  facts:
    before: {formula: {rate: 2%}, average_pay: 50000, years_of_service: 6}
    after: {formula: {rate: 1.3%}, average_pay: 51282, years_of_service: 6}
  expect: 6000
  steps: {amended_benefit: 4000}

- id: old-factor-is-the-floor
  source: "Separate calculation: 0.85 x 12,000 against 0.7 x 13,000"
  facts:
    accrued_at_amendment: 12000
    new_formula_benefit: 13000
    factor_before: 0.85
    factor_after: 0.7
  expect: 10200

- id: reduced-below-nothing
  source: "A reduction cannot pass 100%"
  facts: {accrued_at_amendment: 1, new_formula_benefit: 1, years_early: 20, reduction_before: 6%}
  error: more than the whole benefit
