- id: lump-sum-ten-years-earlier
  source: "Separate calculation: 400,000 × 1.05^10 / 12.5"
  facts: {earlier_payments: [{age: 55, lump_sum: 400_000}], statutory_basis: {annuity_at_start: 12.5}}
  expect: 52_124.63
- id: annuity-still-being-paid
  source: "Separate calculation: 60 monthly payments accumulated at 5%, over 12.5, plus 20,000"
  facts: {earlier_payments: [{age: 60, annual_annuity: 20_000}], statutory_basis: {annuity_factors: {65: 12.5}}}
  expect: 29_078.67
- id: with-mortality
  source: Separate calculation, summed year by year on the 2024 applicable table
  law_year: 2024
  facts:
    earlier_payments: [{age: 60, lump_sum: 100_000, annual_annuity: 20_000}]
    earlier_payments_method: interest_and_mortality
  expect: 39_641.89
- id: not-earlier
  source: An earlier start comes before the new one
  facts: {earlier_payments: [{age: 65, lump_sum: 1}], statutory_basis: {annuity_at_start: 12.5}}
  error: must be before the new start
