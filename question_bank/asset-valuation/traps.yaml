traps:
  - id: counted-receivable-at-face
    name: Counted a receivable at its face amount
    explanation: >-
      A contribution for the prior year is discounted to the valuation date at that year's effective rate.
    step: receivable_value
    value: steps.deposit.amount

  - id: counted-late-receivable
    name: Counted a contribution paid after the deadline
    explanation: >-
      A contribution for the prior year is an asset only if it is paid within 8 1/2 months after that year ends.
    step: is_timely
    value: true

  - id: left-out-receivables
    name: Left the receivables out of the market value
    explanation: >-
      Receivables are part of the market value, and of the corridor around it.
    fact: receivables
    value: none

  - id: skipped-asset-corridor
    name: Skipped the 90% to 110% corridor
    explanation: >-
      An average outside the corridor moves to the nearer edge.
    step: actuarial_value
    value: steps.average_value

  - id: used-market-value-for-average
    name: Used the market value instead of the average
    explanation: >-
      The plan's method averages the market value with earlier values that are brought forward.
    step: actuarial_value
    value: steps.adjusted_market_value

  - id: earnings-above-third-segment-rate
    name: Expected earnings above the third segment rate
    explanation: >-
      The assumed earnings rate is capped at the third segment rate.
    step: earnings_rate
    value: steps.assumed_rate

  - id: averaged-without-expected-earnings
    name: Brought earlier values forward without expected earnings
    explanation: >-
      Each earlier value is adjusted for expected earnings as well as for cash flows.
    step: expected_earnings
    value: 0

  - id: kept-current-year-contributions
    name: Left this year's contributions in the assets
    explanation: >-
      Contributions for the plan year made before the valuation date are removed, with interest.
    fact: current_year_contributions
    value: none

  - id: removed-contributions-without-interest
    name: Removed this year's contributions without interest
    explanation: >-
      They come out with interest to the valuation date at this year's effective rate.
    step: value_with_interest
    value: steps.deposit.amount

  - id: left-expenses-out-of-reconciliation
    name: Left the expenses out of the reconciliation
    explanation: >-
      Expenses paid by the trust reduce its assets just as benefits do.
    fact: expenses
    value: none

  - id: mixed-cash-and-accrual-bases
    name: Mixed the cash and accrual bases
    explanation: >-
      Market values without receivables must be reconciled with the cash actually deposited in the year.
    step: deposits
    value: contributions

  - id: weighted-by-time-gone-by
    name: Weighted cash flows by the time gone by
    explanation: >-
      A cash flow counts for the part of the year that is left after it.
    step: weighted_assets
    value: facts.market_value_at_start + steps.value_without_income - value

  - id: divided-by-opening-assets
    name: Divided the income by the opening assets
    explanation: >-
      Money paid in or out during the year changes the assets that earned the return.
    step: weighted_assets
    value: facts.market_value_at_start
