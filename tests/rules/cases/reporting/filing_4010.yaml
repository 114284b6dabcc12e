- id: filing-4010-reg51
  source: 29 CFR 4010.4(d)(2)
  law_year: 2009
  facts: {find: last_waiver_year, plans: &waived [{funding_waivers: {2004: 700_000, 2008: 500_000}}]}
  expect: 2009
  steps: {waivers_in_last_year: 1_200_000, waivers_a_year_later: 500_000}

- id: the-waivers-force-a-filing-for-2009
  source: 29 CFR 4010.4(d)(2)
  law_year: 2009
  facts: {plans: *waived}
  expect: true

- id: but-not-for-2010
  source: 29 CFR 4010.4(d)(2)
  law_year: 2010
  facts: {plans: *waived}
  expect: false

- id: exactly-80-percent
  source: "Separate calculation: (85 - 5) / 100"
  facts: {plans: [{funding_target: 200_000_000, assets: 170_000_000, prefunding_balance: 10_000_000}]}
  expect: false

- id: balances-do-not-add-to-the-shortfall
  source: "Separate calculation: 75% funded, but only 15,000,000 short"
  facts: {plans: [{funding_target: 100_000_000, assets: 85_000_000, carryover_balance: 10_000_000}]}
  expect: false

- id: a-surplus-offsets-nothing
  source: "Separate calculation: 16,000,000 short, with 500 participants"
  facts:
    plans:
      - {name: A, funding_target: 50_000_000, assets: 34_000_000, participants: 300}
      - {name: B, funding_target: 20_000_000, assets: 30_000_000, participants: 200}
  expect: true

- id: fewer-than-500-participants
  source: 29 CFR 4010.11(b)
  facts: {plans: [{funding_target: 50_000_000, assets: 30_000_000, participants: 499}]}
  expect: false

- id: a-lien-that-was-already-reported
  source: 29 CFR 4010.11(c)
  facts: {plans: [{funding_target: 50_000_000, assets: 45_000_000}], missed_contribution_lien: true, reported_under_4043: true}
  expect: false

- id: the-waiver-is-the-cheaper-cure
  source: "Separate calculation: the lesser of 40 - 32 and 18 - 15, in millions"
  facts: {find: assets_to_avoid_filing, plans: [{funding_target: 50_000_000, assets: 32_000_000}]}
  expect: 3_000_000

- id: reaching-80-percent-is-the-cheaper-cure
  source: "Separate calculation: the lesser of 160 - 158 and 42 - 15, in millions"
  facts: {find: assets_to_avoid_filing, plans: [{funding_target: 200_000_000, assets: 158_000_000}]}
  expect: 2_000_000

- id: the-test-before-2008
  source: "Separate calculation: 30 + 21 million is over 50"
  law_year: 2007
  facts: {plans: [{name: A, unfunded_vested_benefits: 30_000_000}, {name: B, unfunded_vested_benefits: 21_000_000}]}
  expect: true

- id: contribution-with-interest
  source: "Separate calculation: 2,000,000 × 1.06^0.5"
  facts:
    find: assets_to_avoid_filing
    plans: [{funding_target: 100_000_000, assets: 78_000_000}]
    contribution_date: 2026-07-01
    prior_effective_rate: 6%
  expect: 2_059_126
