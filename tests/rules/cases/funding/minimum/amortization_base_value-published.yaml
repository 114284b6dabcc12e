- id: waiver-from-before-2008
  source: 26 CFR 1.430(a)-1(g) Ex. 13
  law_year: 2008
  facts:
    kind: waiver
    installment: 70166
    first_installment_year_start: 2007-01-01
    plan_year_start: 2008-01-01
    segment_rates: [0.0526, 0.0526]
  expect: 260318
