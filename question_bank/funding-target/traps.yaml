traps:
  - id: valued-year-end-benefit
    name: Put this year's service in the funding target
    explanation: >-
      The funding target values only what had accrued on the first day of the plan year.
    step: service
    value: value + 1

  - id: valued-last-pay-not-average
    name: Used one year's pay instead of the average
    explanation: >-
      The accrued benefit rests on the average that the plan defines.
    fact: years_averaged
    value: 1

  - id: left-raise-out-of-normal-cost
    name: Left this year's raise on past service out of the normal cost
    explanation: >-
      The accrual is the whole growth of the accrued benefit, including what the raise adds for earlier years.
    step: accrual
    value: steps.year_end_benefit / steps.year_end_service

  - id: left-expenses-out-of-normal-cost
    name: Left expenses out of the target normal cost
    explanation: >-
      Expenses expected to be paid from plan assets during the year are part of the target normal cost.
    fact: expenses
    value: none

  - id: kept-employee-contributions-in-normal-cost
    name: Did not subtract employee contributions
    explanation: >-
      Mandatory employee contributions expected for the year reduce the target normal cost.
    fact: employee_contributions
    value: none

  - id: discounted-at-one-segment-rate
    name: Discounted every payment at the rate of the first one
    explanation: >-
      Each payment is discounted all the way to the valuation date at the rate of its own segment.
    step: discount_rate
    value: rates[0 if 65 - age < 5 else 1 if 65 - age < 20 else 2]

  - id: chained-segment-rates
    name: Discounted through each segment in turn
    explanation: >-
      A payment takes the rate of its own segment for the whole period, not each segment's rate for part of it.

  - id: dropped-third-segment
    name: Left out the payments after 20 years
    explanation: >-
      A life annuity runs on into the third segment, and those payments have their own term.
    step: life_third.segment_value
    value: 0

  - id: ignored-mortality-decrement
    name: Ignored mortality before retirement
    explanation: >-
      With no death benefit and a mortality decrement, the benefit is paid only to those who survive.

  - id: valued-account-at-balance
    name: Valued a cash balance account at its balance
    explanation: >-
      The account is projected at the crediting rate and discounted at the segment rate, and the two differ.
    step: exit_value
    value: balance

  - id: credited-interest-on-year-end-pay-credit
    name: Mistimed the interest on the pay credit
    explanation: >-
      A pay credit earns interest from the day it is made, which is a year later at the end of the plan year than at the start.
    fact: pay_credit_at_start
    value: not value

  - id: ignored-forfeitures-on-termination
    name: Ignored forfeitures on termination
    explanation: >-
      Those who leave before they are fully vested forfeit part of the accrued benefit.
    fact: termination_rates
    value: none

  - id: forfeited-vested-benefits
    name: Treated every termination as a forfeiture
    explanation: >-
      Someone who leaves keeps the vested part of the benefit, which must still be valued.
    step: vested_percentage
    value: 0

  - id: ignored-early-reduction-in-valuation
    name: Valued the early pension without its reduction
    explanation: >-
      The benefit valued at each retirement age is the one that the plan pays at that age.
    step: early_retirement_factor
    value: 1

  - id: accrued-after-immediate-retirement
    name: Gave an accrual to those who retire on the valuation date
    explanation: >-
      A participant who leaves on the first day of the year earns nothing in it.

  - id: ignored-plan-basis-lump-sum
    name: Ignored the plan's own lump sum basis
    explanation: >-
      Where the plan pays the greater of two lump sums, the greater present value is used.
    step: lump_sum_factor
    value: steps.factor

  - id: ignored-lump-sum-election
    name: Valued only the life annuity
    explanation: >-
      The funding target reflects the chance that each optional form is elected.
    fact: forms
    value: none

  - id: discounted-to-start-of-year
    name: Discounted to the first day of the plan year
    explanation: >-
      With a year-end valuation date, benefits are valued at the end of the year.
    step: factor
    value: value / (1 + rates[2])

  - id: did-not-prorate-ancillary-benefit
    name: Did not prorate a benefit that is unrelated to service
    explanation: >-
      A benefit that depends on neither the accrued benefit nor service is allocated by service to date over service at the event.
    step: prorated_part
    value: steps.part_to_prorate

  - id: prorated-to-normal-retirement
    name: Prorated over service to normal retirement age
    explanation: >-
      The denominator is service at the event that makes the benefit payable.
    step: service_at_decrement
    value: service + 65 - age

  - id: allocated-only-accrued-part
    name: Allocated only the part based on the accrued benefit
    explanation: >-
      The excess of a minimum benefit over the accrued benefit is allocated too, in proportion to service.
    step: prorated_part
    value: 0

  - id: averaged-segment-rates
    name: Took a simple average of the segment rates
    explanation: >-
      The effective rate reproduces the funding target, so it leans toward the rates of the large, late payments.
    step: effective_rate
    value: average(rates)

  - id: weighted-rates-by-present-value
    name: Weighted the segment rates by present value alone
    explanation: >-
      A payment's pull on the effective rate grows with its distance as well as its value.
    step: effective_rate
    value: total([steps.payment_1.present_value * rates[0], steps.payment_2.present_value * rates[1], steps.payment_3.present_value * rates[2]]) / steps.funding_target

  - id: skipped-segment-rate-corridor
    name: Used the 24-month rates without the corridor
    explanation: >-
      For minimum funding, each rate is held within the corridor around its 25-year average.

  - id: skipped-five-percent-floor
    name: Ignored the 5% floor on the 25-year average
    explanation: >-
      An average under 5% is treated as 5% before the corridor is applied.
    step: long_term_average
    value: steps.stated_average

  - id: misjudged-at-risk-load
    name: Misjudged whether the at-risk load applies
    explanation: >-
      The load applies if the plan was also at risk in any two of the four preceding plan years.
    step: is_loaded
    value: not value

  - id: skipped-at-risk-phase-in
    name: Skipped the at-risk phase-in
    explanation: >-
      Only 20% of the excess counts for each consecutive at-risk year.
    step: transition_percentage
    value: 1

  - id: counted-at-risk-years-before-gap
    name: Counted at-risk years before a gap
    explanation: >-
      The phase-in counts only the unbroken run of years that ends with the current one.
    step: consecutive_years
    value: least(count(facts.earlier_at_risk_years|length + 1), 5)

  - id: loaded-at-risk-amount
    name: Took the 4% load on the wrong amount
    explanation: >-
      The 4% applies to the ordinary funding target, or to the ordinary value of accruals without expenses.

  - id: kept-ordinary-retirement-age-at-risk
    name: Kept the ordinary retirement age for an at-risk plan
    explanation: >-
      Anyone who can retire in the plan year or the next ten is assumed to do so at the earliest date.
    step: at_risk_retirement_age
    value: 65
