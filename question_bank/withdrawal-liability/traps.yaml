traps:
  - id: skipped-de-minimis
    name: Skipped the de minimis reduction
    explanation: A small allocation is reduced by the de minimis amount before anything else is done.
    step: de_minimis
    value: 0
  - id: skipped-de-minimis-phase-out
    name: Kept the whole de minimis reduction
    explanation: The reduction shrinks dollar for dollar as the allocation passes the threshold.
    step: phase_out
    value: 0
  - id: used-mandatory-de-minimis
    name: Used the mandatory de minimis rule
    explanation: A plan may raise the reduction to $100,000, phased out above $150,000, and this plan has done so.
    fact: de_minimis_rule
    value: "'mandatory'"
  - id: measured-in-withdrawal-year
    name: Used figures for the year of withdrawal
    explanation: Unfunded vested benefits and contributions are taken through the plan year before the withdrawal.
    fact: withdrawal_year
    value: value + 1
  - id: ignored-collectible-claims
    name: Ignored the collectible claims
    explanation: Withdrawal liability that earlier employers can be expected to pay is subtracted before the rest is shared.
    fact: collectible_claims
    value: none
  - id: kept-withdrawn-employers
    name: Left withdrawn employers in the denominator
    explanation: Contributions of employers that have already withdrawn are removed from the denominator.
    step: withdrawn_contributions
    value: 0
  - id: skipped-pool-write-down
    name: Did not write the pools down
    explanation: Each pool loses 5% of its original amount for every later year, up to the year before the withdrawal.
    step: unamortized
    value: steps.original
  - id: took-simple-change-in-uvb
    name: Took each pool as the simple change in UVB
    explanation: A year's pool is the UVB less the written-down earlier pools, not less the prior year's UVB.
    step: earlier_pools
    value: facts.unfunded_vested_benefits.get(steps.key - 1, value)
  - id: dropped-negative-pool
    name: Dropped a negative pool
    explanation: A negative pool reduces the employer's share. Only the total is floored at zero.
    step: share
    value: greatest(value, 0)
  - id: ignored-reallocated-liability
    name: Ignored the reallocated liability
    explanation: Liability that cannot be collected from earlier employers is shared among those that remain.
    fact: reallocated
    value: none
  - id: ignored-unattributable-liability
    name: Left out the unattributable liability
    explanation: Under direct attribution, an employer also takes a share of the liability left by employers that are gone.
    step: unattributable_share
    value: 0
  - id: used-single-high-base-year
    name: Used the single highest base year
    explanation: The high base year is the average of the two highest of the five base years.
  - id: tested-one-year-of-decline
    name: Tested only the latest year
    explanation: Base units must be at or below the threshold in each of three consecutive years.
    step: highest_tested
    value: steps.latest_units
  - id: measured-decline-at-its-end
    name: Measured a 70% decline in its last year
    explanation: A decline is measured as a withdrawal at the end of the first year of the three-year testing period.
    step: deemed_year
    value: steps.partial_year
  - id: used-units-of-partial-year
    name: Used the units of the year of partial withdrawal
    explanation: The fraction uses base units for the plan year after the partial withdrawal.
    step: following_units
    value: facts.base_units[steps.partial_year]
  - id: used-fraction-remaining
    name: Used the fraction of units that remain
    explanation: The employer pays for the part that has gone, which is one minus the ratio of base units.
    step: partial_fraction
    value: 1 - value
  - id: used-best-nonconsecutive-units
    name: Averaged the best three years though not consecutive
    explanation: The annual payment uses the highest average over three consecutive plan years.
  - id: missed-withdrawal-year-rate
    name: Left the year of withdrawal out of the rate period
    explanation: The ten years for the highest rate end with the year of withdrawal, a year later than those for base units.
    step: highest_rate
    value: facts.contribution_rates[steps.rate_years[1] - 1]
  - id: skipped-twenty-year-cap
    name: Ignored the 20-year cap
    explanation: Outside a mass withdrawal, an employer owes no more than 20 annual payments.
    step: value_of_payments
    value: steps.amount_owed

  - id: valued-twenty-payments-regardless
    name: Valued 20 payments when fewer pay off the liability
    explanation: Twenty payments are a ceiling, not a schedule. Payments stop once the liability is paid off.
    step: value_of_payments
    value: steps.annual_payment * annuity_due(facts.interest_rate, 20)

  - id: valued-payments-in-arrears
    name: Treated the payments as made at year end
    explanation: The schedule assumes a payment on the first day of each plan year, with no interest before the first.
  - id: skipped-partial-fraction-on-payment
    name: Did not scale the annual payment
    explanation: In a partial withdrawal, the fraction applies to the annual payment as well as to the liability.
    step: annual_payment
    value: steps.highest_average_units * steps.highest_rate
  - id: kept-relief-in-mass-withdrawal
    name: Kept the de minimis reduction in a mass withdrawal
    explanation: Employers in a mass withdrawal lose the de minimis reduction.
    fact: mass_withdrawal
    value: false
  - id: skipped-sale-or-insolvency-limit
    name: Ignored the limit for a sale or insolvency
    explanation: ERISA 4225 limits the liability by reference to the employer's liquidation value.
    step: limited_liability
    value: facts.liability
  - id: limited-to-liquidation-value
    name: Limited the liability to the whole liquidation value
    explanation: A sale limits the liability to a portion of the value, and an insolvent employer owes at least half of it.
    step: limited_liability
    value: least(facts.liability, facts.liquidation_value)
