- id: pension-accounting-db53
  source: ASPPA DB guide 2017, chapter 14, ASC 715 obligation example
  law_year: 2016
  facts: {pbo_at_start: 500_000, service_cost: 100_000, benefits_paid: 30_000, discount_rate: 6%, actuarial_loss: -20_000}
  expect: 579_100
  steps: {interest_cost: 29_100, expected_pbo: 599_100}

- id: funded-status-with-service-cost-at-the-start
  source: "Separate calculation: 550,000 − 650,000; the loss is 650,000 − 636,000"
  facts: {pbo_at_start: 500_000, service_cost: 100_000, service_cost_as_of: start, discount_rate: 6%, pbo_at_end: 650_000, assets_at_end: 550_000}
  expect: -100_000
  steps: {actuarial_loss: 14_000}

- id: an-obligation-cannot-end-negative
  source: More is paid than the 100,000 + 5% x 25,000 that is owed
  facts: {pbo_at_start: 100_000, service_cost: 0, benefits_paid: 150_000, discount_rate: 5%}
  error: would leave a negative obligation
