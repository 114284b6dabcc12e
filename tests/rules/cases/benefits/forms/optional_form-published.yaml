- id: full-survivor-at-55-and-55
  source: "26 CFR 1.417(a)(3)-1(e), Example 1(ii)"
  note: The applicable table of 1995 is the unisex 1983 GAM table.
  facts: {monthly_benefit: 3000, age: 55, elected_form: {survivor_percent: 100%}, basis: {interest: 6%, mortality_table: gam83_unisex}}
  expect: 2699
  steps: {conversion_factor: 0.8996}

- id: full-survivor-at-55-and-50
  source: "26 CFR 1.417(a)(3)-1(e), Example 1(iv)"
  facts: {monthly_benefit: 3000, age: 55, beneficiary_age: 50, elected_form: {survivor_percent: 100%}, basis: {interest: 6%, mortality_table: gam83_unisex}}
  expect: 2628.60
  note: The regulation uses 87.62%; the table gives 87.627%.

- id: full-survivor-at-65-and-65
  source: "26 CFR 1.417(a)(3)-1(e), Example 3"
  facts: {monthly_benefit: 1000, elected_form: {survivor_percent: 100%}, basis: {interest: 6%, mortality_table: gam83_unisex}}
  expect: 852

- id: full-survivor-at-60-and-57
  source: "26 CFR 1.417(a)(3)-1(e), Example 4(ii)"
  facts: {monthly_benefit: 1000, age: 60, beneficiary_age: 57, elected_form: {survivor_percent: 100%}, basis: {interest: 6%, mortality_table: gam83_unisex}}
  expect: 859

- id: three-quarters-survivor-at-55-and-50
  source: "26 CFR 1.417(a)(3)-1(e), Example 4(v): $2,856.30 bears half the reduction, so 3,000 - 2 x 143.70"
  facts: {monthly_benefit: 3000, age: 55, beneficiary_age: 50, elected_form: {survivor_percent: 75%}, basis: {interest: 6%, mortality_table: gam83_unisex}}
  expect: 2712.60
