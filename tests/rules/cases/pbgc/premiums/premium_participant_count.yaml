- id: only-those-with-benefit-liabilities
  source: "Separate calculation: 50 + 10 + 20 + 3 + 15 + 2"
  facts:
    active_vested: 50
    active_nonvested: 10
    active_without_benefit: 4
    terminated_vested: 20
    nonvested_before_break: 3
    nonvested_after_break: 6
    retired: 15
    deceased_with_beneficiary: 2
    beneficiaries: 5
    alternate_payees: 1
    settled: 9
  expect: 100

- id: a-deemed-cash-out-removes-nonvested-leavers
  source: 29 CFR 4006.6(b)(1)(ii)
  facts: {active_vested: 50, nonvested_before_break: 3, deemed_cash_out: true}
  expect: 50

- id: people-are-whole
  source: A count cannot be a fraction
  facts: {retired: 2.5}
  error: must be a whole number
