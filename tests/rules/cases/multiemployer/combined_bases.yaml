- id: charges-only
  source: "Separate calculation: installments of 197,072.96 pay off 1,300,000 in 8.348 years, rounded down"
  facts:
    interest_rate: 7%
    bases: [{outstanding_balance: 900_000, years_remaining: 12}, {outstanding_balance: 400_000, years_remaining: 5}]
  expect: 203_465.51
  steps: {side_charge.years: 8.348, period: 8}
- id: offset-over-the-exact-period-of-the-larger
  source: "Separate calculation: 1,000,000 over 8.348 years"
  facts:
    interest_rate: 7%
    whole_years: false
    bases:
      - {outstanding_balance: 900_000, years_remaining: 12}
      - {outstanding_balance: 400_000, years_remaining: 5}
      - {outstanding_balance: -300_000, years_remaining: 14}
  expect: 151_594.58
- id: net-credit-rounds-up
  source: "Separate calculation: a credit of 1,000,000 over 9 years"
  facts:
    interest_rate: 7%
    bases:
      - {outstanding_balance: -900_000, years_remaining: 12}
      - {outstanding_balance: -400_000, years_remaining: 5}
      - {outstanding_balance: 300_000, years_remaining: 14}
  expect: -143_445.30
- id: equal-periods-stay
  source: Bases with one period keep it, and their installments add
  facts: {interest_rate: 6%, bases: [{installment: 10_000, years_remaining: 7}, {installment: 5_000, years_remaining: 7}]}
  expect: 15_000
- id: nothing-left
  source: A base of 2005 ran out in 2019
  facts: {interest_rate: 6%, bases: [{established: 2005, installment: 10_000}]}
  error: have all been paid off
