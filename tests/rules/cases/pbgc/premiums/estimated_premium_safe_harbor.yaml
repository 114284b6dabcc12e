- id: pbgc-premium-03
  source: EA-2B study guide 2011, 7-2
  law_year: 2002
  facts: {participants: 2_600, participants_paid_for: 2_500}
  expect: 2_340
  steps: {margin: 160, participants_underpaid: 100}

- id: the-prior-years-count-is-lower
  source: "Separate calculation: the lesser of 2,340 and 2,000"
  law_year: 2002
  facts: {participants: 2_600, prior_year_participants: 2_000}
  expect: 2_000

- id: ninety-percent-is-lower
  source: "Separate calculation: the lesser of 2,340 and 2,500"
  law_year: 2002
  facts: {participants: 2_600, prior_year_participants: 2_500}
  expect: 2_340
