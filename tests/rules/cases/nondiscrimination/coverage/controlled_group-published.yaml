- id: a-chain-of-subsidiaries
  source: "26 CFR 1.414(c)-2(e) Ex. 1(b)"
  facts: {ownership: {ABC: {}, S: {ABC: 80%}, DEF: {S: 80%}}, sponsor: DEF}
  expect: 3

- id: one-owner-of-two-businesses
  source: "26 CFR 1.414(c)-2(e) Ex. 4: A and M"
  facts:
    ownership:
      Proprietorship: {A: 100%}
      GHI: {A: 50%, B: 40%, E: 10%}
      M: {A: 100%}
      W: {A: 60%, B: 15%, D: 25%}
      X: {A: 40%, B: 40%, C: 10%, E: 10%}
      Y: {A: 20%, B: 50%, C: 10%, D: 20%}
      Z: {A: 60%, B: 30%, C: 10%}
    sponsor: M
  expect: 2

- id: a-member-of-two-groups
  source: "26 CFR 1.414(c)-2(e) Ex. 4: X is with GHI and Z, and with Y and Z, but the four are not one group"
  facts:
    ownership:
      Proprietorship: {A: 100%}
      GHI: {A: 50%, B: 40%, E: 10%}
      M: {A: 100%}
      W: {A: 60%, B: 15%, D: 25%}
      X: {A: 40%, B: 40%, C: 10%, E: 10%}
      Y: {A: 20%, B: 50%, C: 10%, D: 20%}
      Z: {A: 60%, B: 30%, C: 10%}
    sponsor: X
  expect: 4
  steps: {single_group: false}

- id: sixty-percent-is-control-for-415
  source: "26 CFR 1.415(f)-1(j) Ex. 1"
  facts: {ownership: {ABC: {}, XYZ: {ABC: 60%}}, sponsor: XYZ, for_415_limits: true}
  expect: 2
