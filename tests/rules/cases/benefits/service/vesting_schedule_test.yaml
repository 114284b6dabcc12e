- id: keeps-up-with-graded
  source: "IRC 411(a)(2)(A)(iii)"
  facts: {percent_by_years: {3: 25%, 4: 50%, 5: 75%, 6: 100%}}
  expect: true

- id: mixes-the-standards
  source: "IRC 411(a)(2)(A)"
  facts: {percent_by_years: {5: 60%, 6: 80%, 7: 100%}}
  expect: false

- id: too-slow-when-top-heavy
  source: "IRC 416(b)(1)"
  facts: {percent_by_years: {4: 100%}, top_heavy: true}
  expect: false

- id: graded-hybrid
  source: "IRC 411(a)(13)(B)"
  facts: {percent_by_years: {1: 50%, 4: 100%}, hybrid: true}
  expect: false
