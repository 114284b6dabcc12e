- id: top-heavy-minimum-f01
  source: EA-2A 2009 Q34
  case:
    as_of: 1/1/2010
    plan: {formula: {rate: 1%, average_years: 5}, top_heavy_years: [2002, 2003, 2004, 2005, 2006, 2007, 2008, 2009]}
    people:
      A: {hired: 1/1/1997, key_employee: false, pay: {2005: 48000, 2006: 51000, 2007: 54000, 2008: 57000, 2009: 60000}}
  expect: {A.top_heavy_minimum: 8640, A.high_five_pay: 54000, A.formula_benefit: 7020, A.top_heavy_service: 8}
- id: hces-and-keys-from-a-raw-census
  source: >-
    Separate calculation. Smith owns 60%, and so does Smith's daughter by attribution, but not the brother.
    Jones is over the 2025 HCE threshold of $160,000 and owns 2%. Green is an officer over $230,000.
    White was hired in 2026.
  case:
    as_of: 1/1/2026
    employer:
      relatives: [{name: Daughter, relation: child, of: Smith}, {name: Brother, relation: sibling, of: Smith}]
    people:
      Smith: {ownership: 60%}
      Daughter: {}
      Brother: {pay: 50000}
      Jones: {pay: {2025: 161000}, ownership: 2%}
      Brown: {pay: {2025: 160000}, ownership: 1%, officer: true}
      Green: {pay: {2025: 231000}, officer: true}
      White: {hired: 3/1/2026, pay: {2026: 400000}}
  expect:
    Daughter.owned_share: 0.60
    Brother.hce: false
    Brown.hce: false
    White.hce: false
    highly_compensated: 4
    Brown.key_employee: false
    key_employees: 4
