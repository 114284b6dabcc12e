- id: owner-of-exactly-half
  source: "IRC 4975(e)(2)(E): 30% directly and 20% from a spouse"
  facts: &plan
    employers: [A]
    ownership:
      A: {Smith: 30%, Wife: 20%, Jones: 10%, Brown: 9%, Others: 31%}
      Half: {Smith: 25%, Trustee: 25%, Green: 10%}
      Less: {Smith: 49%, Jones: 51%}
      Firm: {Trustee: 60%, White: 6%, Son of White: 4%}
    partnerships: [Firm]
    relatives:
      - {name: Wife, relation: spouse, of: Smith}
      - {name: Brother, relation: sibling, of: Smith}
      - {name: Son, relation: child, of: Trustee}
      - {name: Wife of Son, relation: spouse, of: Son}
      - {name: Mother of her, relation: parent, of: Wife of Son}
      - {name: Wife of Jones, relation: spouse, of: Jones}
      - {name: Son of White, relation: child, of: White}
    fiduciaries: [Trustee]
    service_providers: [Actuary]
    officers: {A: [Treasurer], Less: [Manager]}
    wage_shares: {A: {Star: 10%, Clerk: 9%}}
    person: Smith
  expect: true
  steps: {share: 0.50}
- {id: service-provider, source: IRC 4975(e)(2)(B), facts: {<<: *plan, person: Actuary}, expect: true}
- {id: sibling, source: IRC 4975(e)(6), facts: {<<: *plan, person: Brother}, expect: false}
- {id: descendants-spouse, source: IRC 4975(e)(6), facts: {<<: *plan, person: Wife of Son}, expect: true}
- {id: her-mother, source: IRC 4975(e)(6), facts: {<<: *plan, person: Mother of her}, expect: false}
- {id: ten-percent-shareholder, source: IRC 4975(e)(2)(H), facts: {<<: *plan, person: Jones}, expect: true}
- {id: his-wife, source: "IRC 4975(e)(2)(F) does not reach (H)", facts: {<<: *plan, person: Wife of Jones}, expect: false}
- {id: nine-percent-shareholder, source: IRC 4975(e)(2)(H), facts: {<<: *plan, person: Brown}, expect: false}
- {id: half-held-together, source: IRC 4975(e)(2)(G), facts: {<<: *plan, person: Half}, expect: true}
- {id: its-shareholder, source: IRC 4975(e)(2)(H), facts: {<<: *plan, person: Green}, expect: true}
- {id: under-half, source: "IRC 4975(e)(2)(G) does not count Jones", facts: {<<: *plan, person: Less}, expect: false}
- {id: its-officer, source: IRC 4975(e)(2)(H), facts: {<<: *plan, person: Manager}, expect: false}
- {id: employers-officer, source: IRC 4975(e)(2)(H), facts: {<<: *plan, person: Treasurer}, expect: true}
- {id: a-tenth-of-the-wages, source: IRC 4975(e)(2)(H), facts: {<<: *plan, person: Star}, expect: true}
- {id: ordinary-employee, source: IRC 4975(e)(2)(H), facts: {<<: *plan, person: Clerk}, expect: false}
- {id: partner-with-family, source: "IRC 4975(e)(2)(I) and (e)(5)", facts: {<<: *plan, person: White}, expect: true}
- {id: misspelled, source: The person must be named, facts: {<<: *plan, person: Smyth}, error: is named nowhere else}
