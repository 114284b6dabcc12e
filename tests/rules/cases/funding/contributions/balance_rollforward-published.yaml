- id: excess-paid-after-the-year-ends
  source: 26 CFR 1.430(f)-1(g) Ex. 2
  law_year: 2010
  facts:
    carryover_balance: 25000
    minimum: 100000
    effective_interest_rate: 0.06
    actual_return: 0.02
    contributions:
      - {date: 2011-02-01, amount: 150000}
  expect: 68773
  steps: {largest_addition: 43273, next_carryover_balance: 25500}

- id: cash-and-balance-just-meet-the-minimum
  source: 26 CFR 1.430(f)-1(g) Ex. 3
  law_year: 2010
  facts:
    carryover_balance: 25000
    minimum: 100000
    effective_interest_rate: 0.06
    actual_return: 0.02
    balance_used: 15000
    balance_election_date: 2011-02-01
    contributions:
      - {date: 2011-02-01, amount: 90539}
  expect: 10200
  steps: {discounted_contributions: 85000}

- id: reduction-before-a-year-end-valuation
  source: 26 CFR 1.430(f)-1(g) Ex. 10
  law_year: 2010
  facts: {valuation_date: 2010-12-31, prefunding_balance: 125000, balance_reduction: 15000, effective_interest_rate: 0.055,
    actual_return: 0.1}
  steps: {balances_at_valuation_date: 116050}

- id: late-election-costs-the-balance-more-than-it-offsets
  source: 26 CFR 1.430(f)-1(d)(1)(i)(B)
  law_year: 2016
  note: The opening balance, minimum and return are filled in; neither step depends on them.
  facts:
    carryover_balance: 50000
    minimum: 90000
    required_installment: 20250
    effective_interest_rate: 0.06
    actual_return: 0
    contributions:
      - {date: 2016-07-01, amount: 20250, from_balance: true}
  steps: {balance_offset: 19481, balance_used: 19669}

- id: election-on-the-final-due-date
  source: 26 CFR 1.430(j)-1(f) Ex. 18
  law_year: 2016
  note: The return is filled in; neither step depends on it.
  facts:
    carryover_balance: 15000
    prefunding_balance: 50000
    effective_interest_rate: 0.054
    actual_return: 0
    contributions:
      - {date: 2017-09-15, amount: 40000, from_balance: true}
  steps: {balance_used: 36563, next_carryover_balance: 0}

- id: available-after-this-years-deemed-reduction
  source: 26 CFR 1.430(f)-1(g) Ex. 8
  law_year: 2012
  note: The return is filled in; the result does not depend on it.
  facts: {find: available, prefunding_balance: 20087, balance_reduction: 15000, actual_return: 0}
  expect: 5087

- id: available-after-next-years-deemed-reduction
  source: 26 CFR 1.430(f)-1(g) Ex. 9
  law_year: 2012
  facts: {plan_year_start: 2011-01-01, carryover_balance: 10200, prefunding_balance: 58573, actual_return: 0.07,
    next_year_reduction: 68500, find: available}
  expect: 4754

- id: balances-left-just-cover-next-years-reduction
  source: 26 CFR 1.430(f)-1(g) Ex. 9
  law_year: 2012
  facts: {plan_year_start: 2011-01-01, carryover_balance: 10200, prefunding_balance: 58573, actual_return: 0.07,
    next_year_reduction: 68500, balance_used: 4754}
  expect: 68500
  steps: {next_carryover_balance: 5827, next_prefunding_balance: 62673}

- id: available-at-a-year-end-valuation
  source: 26 CFR 1.430(f)-1(g) Ex. 12
  law_year: 2010
  facts: {valuation_date: 2010-12-31, prefunding_balance: 125000, balance_reduction: 15000, effective_interest_rate: 0.055,
    actual_return: 0.1, next_year_reduction: 75000, find: available}
  expect: 44118
  steps: {reduction_a_year_earlier: 68182}
