- id: present-value-db01
  source: ASPPA DB guide 2017, ch. 3 example 3-4
  law_year: 2016
  facts:
    monthly_benefit: 1400
    age: 40
    commencement_age: 60
    basis: {interest: 5%, preretirement_interest: 7%, monthly_annuity_factors: {60: 154.76}}
  expect: 55_990.09
  steps: {value_at_commencement: 216_664, discount_factor: 0.2584}

- id: present-value-db03
  source: ASPPA DB guide 2017, ch. 3 sample 6
  law_year: 2016
  facts:
    monthly_benefit: 2000
    age: 45
    basis:
      monthly_annuity_factors: {45: 146.38, 65: 102.14}
      dx: {45: 50946.43, 65: 13165.52}
  expect: 52_789.81
  steps: {value_at_commencement: 204_280, discount_factor: 0.2584}

- id: from-n-and-d
  source: "Separate calculation: 12,000 x 60% x 1,000 / 250"
  facts: {annual_benefit: 12_000, vested_percent: 60%, age: 50, basis: {nx: {65: 1000}, dx: {50: 250}}}
  expect: 28_800

- id: past-the-commencement-age
  source: "Separate calculation: 12,000 x 950 / 100"
  facts: {monthly_benefit: 1000, age: 68, basis: {nx: {68: 950}, dx: {68: 100}}}
  expect: 114_000

- id: from-a-table-with-mortality-throughout
  source: Separate calculation, summing the yearly payments
  facts:
    monthly_benefit: 1000
    age: 50
    basis: {interest: 6%, mortality_table: applicable_2024, preretirement_mortality: true}
  expect: 55_116.11

- id: no-factor-for-the-age
  source: The annuity cannot be priced
  facts: {monthly_benefit: 1000, age: 50, basis: {interest: 6%, annuity_factors: {60: 12}}}
  error: an annuity factor at age 65

- id: two-amounts
  source: The benefit can be stated only once
  facts: {monthly_benefit: 1000, annual_benefit: 12_000, age: 65, basis: {annuity_factors: {65: 12}}}
  error: either a monthly or an annual benefit
