- id: subsidy-at-55
  source: ASPPA DB guide 2017, ch. 6 problem 1, whose benefits are 450 and 314.58
  law_year: 2016
  facts:
    monthly_benefit: 900
    commencement_age: 55
    reductions: [{per_year: 1/15, years: 5}, {per_year: 1/30}]
    basis: {monthly_annuity_factors: {55: 127.192, 65: 102.1413}, dx: {55: 202518, 65: 88148}}
  expect: 135.42
  within: 0.01

- id: value-of-the-subsidy
  source: "Separate calculation: (850 - 600) x 12 x 12.5"
  facts: {monthly_benefit: 1000, commencement_age: 60, reduction_per_year: 3%, basis: {nx: {60: 1000, 65: 600}, dx: {60: 80}}, find: present_value}
  expect: 37_500

- id: a-steep-reduction-is-no-subsidy
  source: "Separate calculation: 550 is less than 600"
  facts: {monthly_benefit: 1000, commencement_age: 60, reduction_per_year: 9%, basis: {nx: {60: 1000, 65: 600}}}
  expect: 0

- id: not-early
  source: There is nothing to subsidize at normal retirement age
  facts: {monthly_benefit: 1000, commencement_age: 65, basis: {nx: {65: 600}}}
  error: must be before normal retirement age
