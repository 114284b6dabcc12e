- id: opening-account-falls-short
  source: "Separate calculation: 12,000 + 24,000 / 12"
  facts:
    frozen_benefit: 12000
    opening_account: {opening_balance: 130000, annuity_factor: 12}
    new_account: {opening_balance: 24000, annuity_factor: 12}
  expect: 14000

- id: opening-account-is-enough
  source: "Separate calculation: (156,000 + 24,000) / 12"
  facts:
    frozen_benefit: 12000
    opening_account: {opening_balance: 156000, annuity_factor: 12}
    new_account: {opening_balance: 24000, annuity_factor: 12}
  expect: 15000

- id: account-without-a-factor
  source: "A balance cannot be added to an annuity"
  facts: {frozen_benefit: 12000, new_account: {opening_balance: 24000}}
  error: new_account.annuity_factor
