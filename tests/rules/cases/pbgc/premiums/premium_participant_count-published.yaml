- id: one-new-hire-has-accrued-a-benefit
  source: 29 CFR 4006.6(c), example 1
  facts: {active_nonvested: 1, active_without_benefit: 1}
  expect: 1

- id: nonvested-leaver-after-a-break
  source: 29 CFR 4006.6(c), example 2
  facts: {nonvested_after_break: 1}
  expect: 0
