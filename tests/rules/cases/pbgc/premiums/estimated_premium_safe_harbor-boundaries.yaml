- id: estimate-above-the-actual-count
  source: >-
    Separate calculation: 90% x 2,600 = 2,340, 2,700 - 2,340 = 360, and 2,700 covers all 2,600
  law_year: 2002
  facts:
    participants: 2600
    participants_paid_for: 2700
  expect: 2340
  steps: {margin: 360, participants_underpaid: 0}
