- id: minimum-contribution-430-reg06
  source: "26 CFR 1.430(a)-1(g) Ex. 8"
  law_year: 2016
  facts:
    installment: 185_000
    first_installment_year_start: 2016-01-01
    plan_year_start: 2016-04-01
    segment_rates: [0.053, 0.058]
  expect: 1074937.32
  steps:
    full_installments: 6
    final_installment: 138750

- id: no-short-year
  source: "Separate calculation"
  facts:
    installment: 10_000
    first_installment_year_start: 2023-01-01
    plan_year_start: 2026-01-01
    segment_rates: [0.05, 0.055, 0.06]
  expect: 91333.37

- id: waiver-already-repaid
  source: "IRC 430(e)(2)"
  facts:
    kind: waiver
    installment: 10_000
    first_installment_year_start: 2021-01-01
    plan_year_start: 2026-01-01
    segment_rates: [0.05, 0.055, 0.06]
  error: fully amortized
