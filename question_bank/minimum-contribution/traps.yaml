traps:
  - id: left-balances-in-assets
    name: Left the funding balances in the assets
    explanation: The funding shortfall and any excess are measured net of both balances, used or not.
    step: net_assets
    value: facts.assets
  - id: amortized-shortfall-over-seven-years
    name: Amortized the new base over 7 years
    explanation: Shortfall bases have been amortized over 15 years since 2022 at the latest.
    step: amortization_years
    value: 7
  - id: left-expenses-out-of-minimum
    name: Left the plan's expenses out of the minimum
    explanation: Expenses expected to be paid from plan assets are part of the target normal cost.
    fact: expenses
    value: none
  - id: amortized-at-first-segment-rate
    name: Amortized at the first segment rate alone
    explanation: Only the first five installments take the first segment rate. The others take the second.
    step: amortization_factor
    value: annuity_due(facts.segment_rates.first, steps.amortization_years)
  - id: amortized-shortfall-in-arrears
    name: Put the first installment a year away
    explanation: The first shortfall installment is due on the valuation date, so the factor is an annuity-due.
    step: amortization_factor
    value: amortization_factor(facts.segment_rates, steps.amortization_years + 1) - 1
  - id: made-whole-shortfall-the-base
    name: Made the whole shortfall the new base
    explanation: The new base is the shortfall less the value of the installments left on earlier bases.
    step: earlier_installments_value
    value: 0
  - id: dropped-earlier-installments
    name: Dropped the installments on earlier bases
    explanation: Earlier bases keep their own schedules until a year with no funding shortfall.
    fact: shortfall_bases
    value: "[]"
  - id: zeroed-negative-base
    name: Set a negative base to zero
    explanation: A new base may be negative. Only the total of the shortfall installments has a floor.
    step: new_base
    value: greatest(value, 0)
  - id: let-shortfall-charge-go-negative
    name: Let the shortfall charge go below zero
    explanation: The shortfall installments together cannot reduce the normal cost or a waiver installment.
    step: shortfall_charge
    value: steps.net_installments if steps.floor_applies else value
  - id: missed-base-exemption
    name: Set up a base from which the plan is exempt
    explanation: >-
      The exemption test leaves the carryover balance in assets, and the prefunding balance too unless
      some of it is used.
    step: exempt
    value: false
  - id: kept-used-prefunding-in-exemption
    name: Left a prefunding balance that is in use in the exemption test
    explanation: If any of the prefunding balance is used, all of it comes out of assets for the test.
    step: exemption_assets
    value: facts.assets
  - id: ignored-excess-assets
    name: Did not set the excess assets against the normal cost
    explanation: Net assets above the funding target reduce the target normal cost dollar for dollar.
    step: excess_assets
    value: 0
  - id: did-not-apply-balances
    name: Did not apply the funding balances
    explanation: The smallest amount that satisfies the standard is the minimum less the balances that may be used.
    step: smallest_contribution
    value: steps.minimum
  - id: misjudged-balance-use-test
    name: Reached the wrong verdict on the 80% test
    explanation: >-
      Balances may be used only if last year's assets, less the prefunding balance alone, were at least
      80% of last year's funding target.
    step: balances_usable
    value: not value
  - id: misjudged-prefunding-election
    name: Misjudged whether the prefunding balance can be used
    explanation: It can be used only if the minimum, figured as if it were used, exceeds the carryover balance.
    step: uses_prefunding
    value: not value
  - id: omitted-waiver-installment
    name: Left out the waiver installment
    explanation: A waiver's installment is charged on top of the shortfall charge for five years.
    step: waiver_charge
    value: 0
  - id: began-waiver-installments-at-once
    name: Began the waiver installments in the year waived
    explanation: The five installments begin a year later, and are discounted from times 1 through 5.
    step: waiver_factor
    value: amortization_factor(rates, 5)
  - id: amortized-waiver-over-fifteen-years
    name: Amortized the waiver over 15 years
    explanation: The 15-year period is for shortfall bases. A waiver is repaid over 5 years.
    step: waiver_factor
    value: amortization_factor(rates, 16) - 1
  - id: waived-earlier-waiver-installment
    name: Waived the installment on an earlier waiver
    explanation: The part of the minimum that repays an earlier waiver cannot be waived.
    step: largest_waiver
    value: steps.valuation.minimum
  - id: kept-bases-from-before-fresh-start
    name: Kept a base from before the fresh start
    explanation: Shortfall bases from before the first 15-year plan year were reduced to zero.
    step: cleared
    value: false
  - id: charged-full-installments-in-short-year
    name: Charged full installments for a short plan year
    explanation: Shortfall and waiver installments are prorated by the length of the year.
    fact: months_in_year
    value: 12
  - id: counted-short-year-as-full-installment
    name: Counted the short year as a full installment
    explanation: A short year is charged only part of an installment, and the rest is due at the end.
    step: installments_left
    value: floor(value)
  - id: miscounted-shortfall-installments-left
    name: Miscounted the installments left on a base
    explanation: Take the installments already charged from the full number. This year's is among those left.
  - id: kept-bases-without-a-shortfall
    name: Kept paying a base in a year with no shortfall
    explanation: A year with no funding shortfall reduces all earlier shortfall and waiver bases to zero.
  - id: prorated-short-year-normal-cost-again
    name: Prorated a normal cost that was already for the short year
    explanation: The target normal cost values the short year's own accruals. Only installments are prorated.
  - id: paid-minimum-without-interest
    name: Added no interest to the payment date
    explanation: The minimum is as of the valuation date, and grows at the effective rate until it is paid.
    step: payment
    value: steps.smallest_contribution
  - id: used-later-rates-for-waiver
    name: Amortized the waiver at the next year's rates
    explanation: A waiver's installments are fixed by the segment rates of the year waived.
  - id: left-normal-cost-unchanged
    name: Left the normal cost unchanged
    explanation: A change in benefits moves the target normal cost as well as the funding target.
  - id: used-ordinary-target-for-at-risk-shortfall
    name: Measured an at-risk plan's shortfall on the ordinary target
    explanation: The minimum rests on the funding target that reflects the at-risk rules and their phase-in.
  - id: left-receivable-out-of-shortfall
    name: Left last year's late contribution out of the assets
    explanation: A timely contribution for last year is an asset, discounted at last year's effective rate.
