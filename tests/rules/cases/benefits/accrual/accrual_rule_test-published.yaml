- id: dip-then-rise
  source: "26 CFR 1.411(b)-1(b)(2)(iii), Example 3"
  facts: {test: 133_percent, tiers: [{years: 5, rate: 2%}, {years: 5, rate: 1%}, {rate: 1.5%}]}
  expect: false

- id: rate-that-no-one-has-reached
  source: 26 CFR 1.411(b)-1(b)(2)(ii)(B)
  facts: {test: 133_percent, tiers: [{years: 10, rate: 1%}, {rate: 1.5%}]}
  expect: false

- id: all-three-rules
  source: 26 CFR 1.411(b)-1(g)
  facts: {earliest_entry_age: 25, tiers: [{years: 25, monthly_amount: 8}, {monthly_amount: 4}]}
  expect: true
  steps: {three_percent.met: false, ratio.met: true, fractional.met: true}
