- id: quarter-of-the-benefit-in-cash
  source: 26 CFR 1.417(e)-1(d)(7)(v)(A)
  law_year: 2016
  facts:
    monthly_benefit: 1000
    age: 62
    partial_lump_sum: 42_129
    applicable_basis: {segment_rates: [1.76%, 4.15%, 5.13%], mortality_table: applicable_2016}
    full_lump_sum_offered: true
    full_lump_sum_includes_subsidy: true
    form_factor: 85%
  expect: 637.50
  within: 0.02
  steps: {benefit_left: 750}

- id: fixed-amount-from-the-table
  source: 26 CFR 1.417(e)-1(d)(7)(v)(F)
  law_year: 2016
  facts:
    monthly_benefit: 1000
    age: 55
    partial_lump_sum: 10_000
    applicable_basis: {segment_rates: [1.76%, 4.15%, 5.13%], mortality_table: applicable_2016, preretirement_mortality: true}
    form_factor: 80%
  expect: 712.30
  within: 0.02
  steps: {benefit_settled: 109.62, benefit_left: 890.38}

- id: contributions-from-the-table
  source: 26 CFR 1.417(e)-1(d)(7)(v)(B)
  law_year: 2016
  facts:
    monthly_benefit: 1500
    age: 60
    partial_lump_sum: 32_000
    applicable_basis: {segment_rates: [1.76%, 4.15%, 5.13%], mortality_table: applicable_2016, preretirement_mortality: false}
    early_retirement_factor: 75%
    form_factor: 98%
  expect: 910.51
  within: 0.02

- id: third-of-an-account
  source: 26 CFR 1.417(e)-1(d)(7)(v)(E)
  facts: {monthly_benefit: 320, age: 65, partial_lump_sum: 15_000, full_lump_sum: 45_000}
  expect: 213.33
  within: 0.01
