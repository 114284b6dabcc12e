- id: unreduced-at-62-from-the-table
  source: 26 CFR 1.417(e)-1(d)(7)(v)(A)
  law_year: 2016
  facts:
    monthly_benefit: 1000
    age: 62
    early_retirement_factor: 100%
    applicable_basis: {segment_rates: [1.76%, 4.15%, 5.13%], mortality_table: applicable_2016, preretirement_mortality: true}
  expect: 168_516

- id: protected-part-from-the-table
  source: 26 CFR 1.417(e)-1(d)(7)(v)(G)
  law_year: 2016
  facts:
    monthly_benefit: 800
    age: 60
    early_retirement_factor: 100%
    applicable_basis: {segment_rates: [1.76%, 4.15%, 5.13%], mortality_table: applicable_2016}
  expect: 140_467.20

- id: deferred-from-60-from-the-table
  source: 26 CFR 1.417(e)-1(d)(3)(ii)(A)
  law_year: 2024
  facts:
    monthly_benefit: 2000
    age: 60
    applicable_basis: {segment_rates: [3%, 4%, 5%], mortality_table: applicable_2024, preretirement_mortality: true}
  expect: 250_368
