- id: first-two-at-their-limits
  source: "29 CFR 4043.9(e)(1)(i)"
  facts: {one_year_default_chance: 0.4%, total_assets: 100, secured_debt: 10, loan_default: true, missed_contribution: true}
  expect: true

- id: any-four
  source: "29 CFR 4043.9(e)(1)(ii): earnings, debt and the two clean records"
  facts: {five_year_default_chance: 6%, total_assets: 100, secured_debt: 30, retained_earnings: 25, total_debt: 60, ebitda: 20, net_incomes: [5, -1]}
  expect: true

- id: only-three
  source: "29 CFR 4043.9(e)(1)(ii): income and the two clean records"
  facts: {total_assets: 100, retained_earnings: 24, total_debt: 61, ebitda: 20, net_incomes: [5, 1]}
  expect: false

- id: qualified-audit
  source: "29 CFR 4043.9(e)(4)"
  facts: {five_year_default_chance: 1%, total_assets: 100, secured_debt: 0, adverse_audit: true}
  expect: false
