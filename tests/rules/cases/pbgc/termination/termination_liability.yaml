- id: a-deficit-does-not-offset-net-worth
  source: "Separate calculation: 17,000,000 - 30% x 40,000,000"
  facts: {find: payable_on_terms, benefit_liabilities: 48_000_000, assets: 31_000_000, net_worths: {A: -9_000_000, B: 40_000_000}}
  expect: 5_000_000

- id: a-rich-group-owes-it-all-at-once
  source: "Separate calculation: 17,000,000 is under 30% x 90,000,000"
  facts: {find: due_at_once, benefit_liabilities: 48_000_000, assets: 31_000_000, net_worths: {A: 90_000_000}}
  expect: 17_000_000

- id: net-worth-is-needed-to-split
  source: ERISA 4062(b)(2)(B)
  facts: {find: due_at_once, benefit_liabilities: 2, assets: 1}
  error: are needed to split

- id: assets-cover-the-benefit-liabilities
  source: "Separate calculation: 30,000,000 - 31,000,000 is below zero"
  facts: {benefit_liabilities: 30_000_000, assets: 31_000_000}
  expect: 0
