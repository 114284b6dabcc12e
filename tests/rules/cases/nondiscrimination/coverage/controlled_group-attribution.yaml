- id: spouses-are-one-owner
  source: "26 CFR 1.414(c)-4(b)(5)(i): each is treated as owning all of both"
  facts: &spouses
    ownership: {A: {H: 100%}, B: {W: 100%}}
    relatives: [{name: W, relation: spouse, of: H}]
    sponsor: A
  expect: 2
- id: spouses-who-keep-apart
  source: 26 CFR 1.414(c)-4(b)(5)(ii)
  facts: {<<: *spouses, spouse_exceptions: [A, B]}
  expect: 1
- id: a-minor-child-joins-them-through-2023
  source: "26 CFR 1.414(c)-4(b)(6)(i): the child is treated as owning all of both"
  law_year: 2023
  facts: &parents
    <<: *spouses
    spouse_exceptions: [A, B]
    relatives:
      - {name: W, relation: spouse, of: H}
      - {name: C, relation: child, of: H, under_21: true}
      - {name: C, relation: child, of: W, under_21: true}
  expect: 2
- id: a-minor-child-does-not-from-2024
  source: IRC 414(b)(2)(C)
  law_year: 2024
  facts: *parents
  expect: 1
- id: an-attributed-share-counts-once
  source: "Separate calculation: the couple has 45% of each, not 90%"
  facts: {<<: *spouses, ownership: {A: {H: 45%, X: 55%}, B: {W: 45%, Y: 55%}}}
  expect: 1
  steps: {pair_b.common_ownership: 0.45, pair_b.identical_ownership: 0.45}
- id: identical-ownership-counts-it-once
  source: "Separate calculation: the couple has 20% alike and X has 20%, which is not over 50%"
  facts: {<<: *spouses, ownership: {A: {H: 80%, X: 20%}, B: {W: 20%, X: 80%}}}
  expect: 1
  steps: {pair_b.common_ownership: 1.00, pair_b.identical_ownership: 0.40}
- id: through-another-business
  source: "26 CFR 1.414(c)-4(b)(4): Smith has 40% of B directly and 50% through A"
  facts: {ownership: {A: {Smith: 100%}, B: {A: 50%, Smith: 40%}}, sponsor: A, before_attribution: true}
  expect: 2
- id: an-option-makes-a-parent
  source: "26 CFR 1.414(c)-2(b)(1): 60% and an option on 20%"
  facts:
    ownership: {A: {}, B: {A: 60%, Jones: 40%}}
    options: [{holder: A, business: B, owner: Jones, share: 20%}]
    sponsor: B
  expect: 2
