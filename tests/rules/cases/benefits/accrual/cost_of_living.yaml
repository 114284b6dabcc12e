- id: cola-db01
  source: "ASPPA DB guide 2017, ch. 1 cost-of-living illustration"
  facts: {initial_benefit: 1000, increase_rate: 1%, payment_year: 3}
  law_year: 2016
  expect: 1020.1
  steps: {growth_factor: 1.0201}

- id: simple-increases
  source: "Separate calculation: 1,000 x (1 + 10 x 3%)"
  facts: {initial_benefit: 1000, increase_rate: 3%, payment_year: 11, compounding: false}
  expect: 1300

- id: cap-and-fall
  source: "Separate calculation: 1,000 x 1.01 x 1.03"
  facts:
    initial_benefit: 1000
    index_changes: [2%, 8%, -1%]
    share_of_index: 50%
    yearly_cap: 3%
  expect: 1040.3

- id: year-zero
  source: "Payment years count from 1"
  facts: {initial_benefit: 1000, increase_rate: 3%, payment_year: 0}
  error: must be at least 1
