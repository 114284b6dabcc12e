- id: liquidity-shortfall-reg01
  source: "26 CFR 1.430(j)-1(f) Ex. 11"
  law_year: 2017
  facts:
    annuity_payments: 425_000
    expenses: 25_000
    single_sums: [{amount: 125_000, ftap: 0.82}, {amount: 75_000, ftap: 0.9}]
    regular_installment: 50_000
    liquid_assets: 1_300_000
    amount_to_full_funding: 500_000
  expect: 140000
  steps:
    adjusted_disbursements: 480000
    base_amount: 1440000
    liquidity_shortfall: 140000

- id: regular-installment-is-larger
  source: "Separate calculation"
  facts:
    annuity_payments: 425_000
    expenses: 25_000
    single_sums: [{amount: 125_000, ftap: 0.82}, {amount: 75_000, ftap: 0.9}]
    regular_installment: 50_000
    liquid_assets: 1_400_000
  expect: 50000

- id: held-to-full-funding
  source: "Separate calculation: 160,000 - 50,000"
  facts:
    annuity_payments: 425_000
    expenses: 25_000
    single_sums: [{amount: 125_000, ftap: 0.82}, {amount: 75_000, ftap: 0.9}]
    regular_installment: 50_000
    liquid_assets: 1_300_000
    amount_to_full_funding: 160_000
    earlier_installments: 50_000
  expect: 110000

- id: nonrecurring-left-out
  source: "Separate calculation: 3 x 400,000 - 1,000,000"
  facts:
    annuity_payments: 425_000
    expenses: 25_000
    single_sums: [{amount: 125_000, ftap: 0.82}, {amount: 75_000, ftap: 0.9}]
    regular_installment: 50_000
    liquid_assets: 1_000_000
    nonrecurring: 80_000
    adjusted_disbursements_36_months: 700_000
  expect: 200000

- id: nonrecurring-stays-in
  source: "Separate calculation: 3 x 480,000 - 1,000,000"
  facts:
    annuity_payments: 425_000
    expenses: 25_000
    single_sums: [{amount: 125_000, ftap: 0.82}, {amount: 75_000, ftap: 0.9}]
    regular_installment: 50_000
    liquid_assets: 1_000_000
    nonrecurring: 80_000
    adjusted_disbursements_36_months: 720_000
  expect: 440000

- id: small-plan
  source: "IRC 430(j)(4)(B)"
  facts:
    annuity_payments: 425_000
    expenses: 25_000
    single_sums: [{amount: 125_000, ftap: 0.82}, {amount: 75_000, ftap: 0.9}]
    regular_installment: 50_000
    liquid_assets: 0
    small_plan: true
  expect: 50000
