- id: optional-form-db01
  source: ASPPA DB guide 2017, ch. 3 example 3-5
  law_year: 2016
  facts:
    monthly_benefit: 1000
    normal_form: {annuity_factor: 128}
    elected_form: {survivor_percent: 50%, annuity_factor: 138}
  expect: 927.54
  steps: {conversion_factor: 0.9275}

- id: joint-form-from-a-table
  source: Separate calculation, summing the yearly payments
  facts:
    monthly_benefit: 1000
    elected_form: {survivor_percent: 50%}
    beneficiary_age: 62
    basis: {interest: 6%, mortality_table: gam83_unisex}
  expect: 905.73
  within: 0.01

- id: certain-and-life-from-a-table
  source: Separate calculation, summing the yearly payments
  facts: {monthly_benefit: 1000, elected_form: {years_certain: 10}, basis: {interest: 6%, mortality_table: gam83_unisex}}
  expect: 954.20
  within: 0.01

- id: reduces-on-the-first-death
  source: "Separate calculation: 1,000 x 10 / (8 + 50% x (10 + 12 - 16)) x 50%"
  facts:
    monthly_benefit: 1000
    elected_form: {survivor_percent: 50%, reduces_on: first_death}
    basis: {annuity_factors: {65: 10}}
    beneficiary_annuity_factor: 12
    joint_life_factor: 8
    find: survivor_annuity
  expect: 454.55

- id: joint-life-factor-too-large
  source: Two lives cannot outlast one of them
  facts: {monthly_benefit: 1000, elected_form: {survivor_percent: 50%}, basis: {annuity_factors: {65: 10}}, joint_life_factor: 11}
  error: cannot be more than the factor for either life
- id: pop-up
  source: "Separate calculation: 2,000 × 10 / (10 + 50% × (13 − 10))"
  facts:
    monthly_benefit: 2_000
    elected_form: {survivor_percent: 50%, pops_up: true}
    basis: {annuity_factors: {65: 11.5}}
    beneficiary_annuity_factor: 13
    joint_life_factor: 10
  expect: 1_739.13
- id: pop-up-with-no-survivor
  source: Only a joint annuity can pop up
  facts: {monthly_benefit: 2_000, elected_form: {pops_up: true}}
  error: needs a survivor annuity
- id: joint-with-a-period-certain-from-a-table
  source: Separate calculation, summed year by year
  facts:
    monthly_benefit: 1_000
    elected_form: {survivor_percent: 50%, years_certain: 10}
    beneficiary_age: 62
    basis: {interest: 6%, mortality_table: gam83_unisex}
  expect: 885.07
  within: 0.01
