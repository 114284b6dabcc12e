- id: next-years-reduction-takes-the-whole-balance
  source: "Separate calculation: 25,000 - 25,500 / 1.02"
  facts:
    find: available
    carryover_balance: 25_000
    next_year_reduction: 25_500
    effective_interest_rate: 0.06
    actual_return: 0.02
  expect: 0
