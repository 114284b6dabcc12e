- id: brother-sister
  source: "26 CFR 1.414(c)-2(e) Ex. 4: GHI, X and Z"
  facts:
    ownership:
      GHI: {A: 50%, B: 40%, E: 10%}
      M: {A: 100%}
      W: {A: 60%, B: 15%, D: 25%}
      X: {A: 40%, B: 40%, C: 10%, E: 10%}
      Y: {A: 20%, B: 50%, C: 10%, D: 20%}
      Z: {A: 60%, B: 30%, C: 10%}
    sponsor: GHI
  expect: 3

- id: brother-sister-pair
  source: "26 CFR 1.414(c)-2(e) Ex. 4: W and Y"
  facts:
    ownership:
      GHI: {A: 50%, B: 40%, E: 10%}
      M: {A: 100%}
      W: {A: 60%, B: 15%, D: 25%}
      X: {A: 40%, B: 40%, C: 10%, E: 10%}
      Y: {A: 20%, B: 50%, C: 10%, D: 20%}
      Z: {A: 60%, B: 30%, C: 10%}
    sponsor: W
  expect: 2

- id: held-through-subsidiaries
  source: "26 CFR 1.414(c)-2(e) Ex. 2"
  facts:
    ownership:
      L: {}
      T: {L: 80%}
      N: {L: 80%}
      GHI: {T: 40%, N: 40%}
    sponsor: GHI
  expect: 4

- id: cross-ownership
  source: "26 CFR 1.414(c)-2(e) Ex. 3"
  facts:
    ownership:
      ABC: {}
      X: {ABC: 75%, Y: 25%}
      Y: {ABC: 75%, X: 25%}
    sponsor: X
  expect: 3

- id: more-than-five-owners
  source: "26 CFR 1.414(c)-2(e) Ex. 5"
  facts:
    ownership:
      U: {A: 12%, B: 12%, C: 12%, D: 12%, E: 13%, F: 13%, G: 13%, H: 13%}
      V: {A: 12%, B: 12%, C: 12%, D: 12%, E: 13%, F: 13%, G: 13%, H: 13%}
    sponsor: U
  expect: 1

- id: combined-group
  source: "26 CFR 1.414(c)-2(e) Ex. 6"
  facts:
    ownership:
      ABC: {A: 80%}
      DEF: {A: 80%}
      X: {ABC: 80%}
      Y: {ABC: 79%}
    sponsor: DEF
    employees: {ABC: 10, DEF: 20, X: 40, Y: 80}
  expect: 70

- id: identical-ownership-of-exactly-half
  source: "26 CFR 1.414(c)-2(c)(2)"
  facts:
    ownership:
      U: {A: 75%, B: 25%}
      V: {A: 25%, B: 75%}
    sponsor: U
  expect: 1

- id: over-100-percent
  source: "Impossible shares"
  facts: {ownership: {U: {A: 75%, B: 35%}}, sponsor: U}
  error: adds up to more than 100%

- id: exactly-half-is-not-control-for-415
  source: IRC 415(h)
  facts: {ownership: {P: {}, S: {P: 50%}}, sponsor: S, for_415_limits: true}
  expect: 1
