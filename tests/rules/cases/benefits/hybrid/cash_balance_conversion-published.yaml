- id: no-opening-account
  source: "26 CFR 1.411(b)(5)-1(c)(5), Example 1"
  facts: {frozen_benefit: 1000, new_account: {opening_balance: 11_000, monthly_annuity_factor: 110, period: monthly}}
  expect: 1100

- id: opening-account-buys-more
  source: "26 CFR 1.411(b)(5)-1(c)(5), Example 2"
  note: The factor is the one that the example implies. It gives no figure for later service.
  facts:
    frozen_benefit: 1000
    opening_account: {opening_balance: 95_000, monthly_annuity_factor: 94.527, period: monthly}
    new_account: {monthly_annuity_factor: 94.527, period: monthly}
  expect: 1005

- id: opening-account-buys-less
  source: "26 CFR 1.411(b)(5)-1(c)(5), Example 3"
  facts:
    frozen_benefit: 1000
    opening_account: {opening_balance: 87_000, monthly_annuity_factor: 112.258, period: monthly}
    new_account: {monthly_annuity_factor: 112.258, period: monthly}
  expect: 1000
  steps: {opening.annuity: 775}

- id: old-early-retirement-subsidy
  source: "26 CFR 1.411(b)(5)-1(c)(5), Example 4"
  facts:
    frozen_benefit: 1000
    old_plan_factor: 0.94
    opening_account: {opening_balance: 86_000, monthly_annuity_factor: 101.176, period: monthly}
    new_account: {monthly_annuity_factor: 101.176, period: monthly}
  expect: 940
  steps: {opening.annuity: 850}

- id: lump-sum-of-the-opening-account
  source: "26 CFR 1.411(b)(5)-1(c)(5), Example 5"
  facts: {frozen_lump_sum: 44_750, opening_account: {opening_balance: 45_000}, new_account: {opening_balance: 0}}
  expect: 45_000

- id: lump-sum-of-the-old-benefit
  source: "26 CFR 1.411(b)(5)-1(c)(5), Example 8"
  facts: {frozen_lump_sum: 221_383, opening_account: {opening_balance: 197_334}, new_account: {opening_balance: 0}}
  expect: 221_383
