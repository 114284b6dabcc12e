- id: incidental-death-benefit-db01
  source: ASPPA DB guide 2017, ch. 6 problem 2
  law_year: 2016
  facts: {monthly_projected_benefit: 1000, face_amount: 150_000}
  expect: false
  steps: {hundred_times_limit: 100_000}

- id: exactly-one-hundred-times-with-a-qpsa
  source: "Separate calculation: 100,000 - 20,000"
  facts: {monthly_projected_benefit: 1000, face_amount: 80_000, qpsa_value: 20_000}
  expect: true

- id: saved-by-the-premium-test
  source: "Separate calculation: 4,000 is two thirds of 6,000"
  facts: {monthly_projected_benefit: 1000, face_amount: 150_000, annual_premium: 4000, theoretical_contribution: 6000}
  expect: true

- id: largest-term-policy
  source: "Separate calculation: 6,000 / 3 / 8 x 1,000"
  facts: {monthly_projected_benefit: 1000, insurance: term, premium_per_thousand: 8, theoretical_contribution: 6000, find: maximum_face_amount}
  expect: 250_000

- id: no-policy
  source: There is nothing to test
  facts: {monthly_projected_benefit: 1000}
  error: is needed to test a policy
