traps:
  - id: taxed-prohibited-transaction-once
    name: Taxed each amount only once
    explanation: The 15% tax is charged again for every tax year, or part of one, until correction.
    step: years_taxed
    value: 1

  - id: used-loan-rate-below-market
    name: Used the lower of the loan's rate and the market rate
    explanation: The amount involved is the greater of what was paid and the fair value of what was received.
    step: loan_rate
    value: least(facts.interest_rate, facts.market_rate)

  - id: taxed-only-this-years-loan
    name: Taxed only the latest year's amount
    explanation: Each earlier year's transaction is still uncorrected, so it is taxed again too.
    step: taxable_amount
    value: steps.latest_amount

  - id: left-out-unpaid-interest
    name: Left unpaid interest out of the new loan
    explanation: Interest that is overdue on the first day of a year is part of the loan deemed made that day.
    fact: adds_unpaid_interest
    value: "false"

  - id: used-lesser-of-price-and-value
    name: Used the lesser of the price and the value
    explanation: The amount involved in a sale is the greater of the price and the fair market value.
    step: amount_involved
    value: least(facts.amount, facts.fair_value)

  - id: skipped-second-tier-tax
    name: Left out the 100% tax
    explanation: If the taxable period ends without correction, 100% of the amount involved is due as well.
    step: additional_tax
    value: 0

  - id: used-sale-date-value-for-second-tier
    name: Used the sale-date value for the 100% tax
    explanation: The additional tax uses the highest fair market value during the taxable period.
    fact: highest_value
    value: none

  - id: ignored-principal-repaid
    name: Ignored the principal that was repaid
    explanation: Each year's deemed loan is the amount still owed on its first day.

  - id: used-lesser-rent
    name: Used the lesser of the rent paid and the fair rent
    explanation: The amount involved in a lease is the greater of the rent paid and the fair rent.
