- id: grandfather-owns-all
  source: 26 CFR 1.318-2(b), Example, H
  facts: &family
    ownership: {X: {H: 25%, W: 25%, S: 25%, G: 25%}}
    relatives:
      - {name: W, relation: spouse, of: H}
      - {name: S, relation: child, of: H}
      - {name: S, relation: child, of: W}
      - {name: G, relation: child, of: S}
    business: X
    person: H
  expect: 1.00
- id: grandson-owns-only-his-fathers
  source: 26 CFR 1.318-2(b), Example, G
  facts: {<<: *family, person: G}
  expect: 0.50
- id: through-a-partnership
  source: 26 CFR 1.318-2(c), Example 1
  facts: {ownership: {X: {A: 50%, P: 50%}, P: {A: 50%}}, partnerships: [P], person: A, business: X}
  expect: 0.75
- id: through-a-trust-with-no-least-stake
  source: 26 CFR 1.318-2(c), Example 2
  facts: {ownership: {X: {A: 75%, T: 25%}, T: {A: 4%}}, trusts: [T], person: A, business: X}
  expect: 0.76
- id: through-a-corporation
  source: 26 CFR 1.318-2(c), Example 4
  facts: {ownership: {O: {A: 50%, M: 50%}, M: {A: 70%, B: 30%}}, person: A, business: O}
  expect: 0.85
- id: five-percent-of-a-corporation-is-enough-for-a-key-employee
  source: "26 CFR 1.318-2(c), Example 4, with IRC 416(i)(1)(B)(iii)(I): 30% of 50%"
  facts: {ownership: {O: {A: 50%, M: 50%}, M: {A: 70%, B: 30%}}, person: B, business: O}
  expect: 0.15
- id: control-through-a-corporation
  source: 26 CFR 1.414(c)-4(b)(4)(ii), Example, B
  facts: &tiers
    ownership: {S: {P: 50%}, P: {B: 60%, C: 4%, X: 36%}}
    purpose: controlled_group
    business: S
    person: B
  expect: 0.30
- id: under-five-percent
  source: 26 CFR 1.414(c)-4(b)(4)(ii), Example, C
  facts: {<<: *tiers, person: C}
  expect: 0.000
- id: five-percent-with-a-spouse
  source: 26 CFR 1.414(c)-4(b)(4)(ii), Example, C with his wife's share
  facts:
    <<: *tiers
    ownership: {S: {P: 50%}, P: {B: 59%, C: 4%, Wife: 1%, X: 36%}}
    relatives: [{name: Wife, relation: spouse, of: C}]
    person: C
  expect: 0.025
- id: father-in-effective-control
  source: 26 CFR 1.414(c)-4(b)(6)(iv), Example, F
  facts: &sons
    ownership: {DEF: {F: 40%, M: 30%, A: 20%}}
    relatives: [{name: M, relation: child, of: F, under_21: true}, {name: A, relation: child, of: F}]
    purpose: controlled_group
    business: DEF
    person: F
  expect: 0.90
- id: minor-son
  source: 26 CFR 1.414(c)-4(b)(6)(iv), Example, M
  facts: {<<: *sons, person: M}
  expect: 0.70
- id: adult-son
  source: 26 CFR 1.414(c)-4(b)(6)(iv), Example, A
  facts: {<<: *sons, person: A}
  expect: 0.20
- id: not-from-a-brother-through-the-father
  source: 26 CFR 1.414(c)-4(c)(4), Examples 1 and 2
  facts: &chain
    ownership: {Y: {X: 60%, B: 40%}, X: {DEF: 100%}, DEF: {A: 90%}}
    partnerships: [DEF]
    relatives: [{name: A, relation: child, of: C}, {name: B, relation: child, of: C, under_21: true}]
    purpose: controlled_group
    business: Y
    person: A
  expect: 0.54
- id: an-option-is-attributed-again
  source: 26 CFR 1.414(c)-4(c)(4), Example 3
  facts: {<<: *chain, options: [{holder: C, business: Y, owner: B, share: 40%}]}
  expect: 0.94
- id: husband-for-a-disqualified-person
  source: 26 CFR 1.267(c)-1(b), Example 1, A
  facts: &in_laws
    ownership: {O: {M: 80%}, M: {A: 75%, AW: 25%}}
    relatives: [{name: AW, relation: spouse, of: A}, {name: AWF, relation: parent, of: AW}]
    purpose: disqualified_person
    business: O
    person: A
  expect: 0.80
- id: father-in-law-for-a-disqualified-person
  source: "26 CFR 1.267(c)-1(b), Example 1, AWF, whose family under IRC 4975(e)(6) also has A"
  facts: {<<: *in_laws, person: AWF}
  expect: 0.80
- id: a-partners-stock
  source: 26 CFR 1.267(c)-1(b), Example 2
  facts:
    ownership: {N: {A: 50%, AP: 50%}, Firm: {A: 50%, AP: 50%}}
    partnerships: [Firm]
    purpose: disqualified_person
    business: N
    person: A
  expect: 1.00
- id: no-partners-stock-without-ones-own
  source: 26 CFR 1.267(c)-1(b), Example 3
  facts:
    ownership: {X: {AW: 20%, AP: 60%}, Firm: {A: 50%, AP: 50%}}
    partnerships: [Firm]
    relatives: [{name: AW, relation: spouse, of: A}]
    purpose: disqualified_person
    business: X
    person: A
  expect: 0.20
- id: businesses-that-own-each-other
  source: "Separate calculation: 75% directly, and 75% of the 25% that Y holds"
  facts: {ownership: {X: {A: 75%, Y: 25%}, Y: {A: 75%, X: 25%}}, person: A, business: X}
  expect: 0.9375
- id: unknown-person
  source: The person must be named somewhere
  facts: {ownership: {X: {A: 75%}}, person: B, business: X}
  error: is not among the owners
