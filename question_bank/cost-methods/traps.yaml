traps:
  - id: projected-pay-a-year-too-far
    name: Projected pay one year too far
    explanation: The last year's pay is earned in the year before retirement, so it takes one raise fewer than the years left.
    step: final_pay
    value: value * (1 + facts.salary_scale)

  - id: left-pay-unprojected
    name: Used current pay instead of projected pay
    explanation: The benefit valued is based on the pay expected at retirement.
    step: final_pay
    value: facts.pay or facts.last_year_pay

  - id: valued-early-pension-unreduced
    name: Left the early pension unreduced
    explanation: A pension that starts before normal retirement age takes the plan's reduction.
    fact: early_reductions
    value: none

  - id: ignored-early-retirement-rates
    name: Assumed that everyone retires at the last age
    explanation: Each retirement age has its own benefit and factor, weighted by its probability.
    fact: retirement_rates
    value: none

  - id: ignored-termination-rates
    name: Ignored the chance of leaving
    explanation: Those who leave early keep a smaller deferred pension, or none if they are not vested.
    fact: termination_rates
    value: none

  - id: valued-unvested-leaver
    name: Gave a pension to a leaver who is not vested
    explanation: Someone who leaves before vesting forfeits the benefit, so that exit has no value.
    fact: vesting_service
    value: 0

  - id: used-first-accrual-rate-throughout
    name: Used the first accrual rate for every year
    explanation: Each year of service is credited at the rate that the formula gives that year.
    fact: first_years
    value: none

  - id: projected-service-beyond-cap
    name: Projected service beyond the plan's cap
    explanation: Years after the cap earn no benefit, though costs are still spread over them.
    fact: first_years
    value: none

  - id: discounted-without-survival
    name: Discounted with interest alone
    explanation: When there are decrements before retirement, the discount is the ratio of the two values of D.
    fact: decrements_before_retirement
    value: false

  - id: spread-cost-from-attained-age
    name: Spread the cost from the current age
    explanation: Entry age normal spreads the value at entry over the whole career, not over the years that remain.
    step: entry_annuity
    value: annuity_due(facts.interest_rate, facts.retirement_age - facts.age)

  - id: paid-normal-costs-in-arrears
    name: Valued future normal costs as paid at year end
    explanation: Normal costs fall due at the start of each year, so they take an annuity-due.
    step: future_annuity
    value: value / (1 + facts.interest_rate)

  - id: left-normal-cost-at-entry
    name: Stopped at the normal cost for the year of entry
    explanation: A cost that is a level percentage of pay has grown with pay since entry.
    step: normal_cost
    value: steps.cost_at_entry

  - id: spread-in-level-dollars
    name: Spread the cost in level dollars
    explanation: A cost that is a level percentage of pay is spread with an annuity that rises with the salary scale.
    fact: level
    value: '"dollar"'

  - id: left-credit-balance-in-assets
    name: Made no adjustment for the funding standard account's balance
    explanation: For a spread gain normal cost, assets are reduced by a credit balance and increased by a deficiency.
    step: net_assets
    value: facts.actuarial_assets

  - id: reversed-credit-balance-sign
    name: Applied the account's balance in the wrong direction
    explanation: A credit balance is money paid beyond the minimum, and a deficiency is the reverse. They move the result in opposite ways.
    fact: credit_balance
    value: -value

  - id: funded-with-market-value
    name: Used the market value of assets
    explanation: Costs, gains and the funded percentage are measured with the actuarial value of assets.
    fact: actuarial_assets
    value: market

  - id: left-out-inactive-benefits
    name: Left out the inactive participants
    explanation: Their benefits must be paid from the same assets, though they have no future service over which to spread a cost.
    fact: present_value_of_benefits
    value: none

  - id: left-out-prior-normal-cost
    name: Left last year's normal cost out of the expected unfunded liability
    explanation: The liability grows by the normal cost, with a full year's interest.
    fact: prior_normal_cost
    value: none

  - id: gave-contributions-no-interest
    name: Gave the contributions no interest
    explanation: A contribution paid during the year earns the valuation rate until the year ends.
    step: contributions_with_interest
    value: total((facts.contributions | default(facts.prior_contributions)) | map(attribute="amount"))

  - id: kept-liability-frozen-on-amendment
    name: Left the amendment out of the unfunded liability
    explanation: The unfunded liability is frozen against experience only. An amendment changes it.
    fact: liability_change
    value: none

  - id: confused-frozen-liability-methods
    name: Started from the other method's accrued liability
    explanation: Attained age normal starts from unit credit, and frozen initial liability from entry age normal.
    fact: method
    value: '"attained_age_normal" if value == "frozen_initial_liability" else "frozen_initial_liability"'

  - id: counted-changes-as-experience
    name: Counted a change in the plan or assumptions as experience
    explanation: The gain is measured on the old plan and the old assumptions. A change has a base of its own.
    fact: liability_changes
    value: none

  - id: gave-benefit-payments-no-interest
    name: Gave the benefit payments no interest
    explanation: Money paid out during the year stops earning, so the payments are carried to the end of the year.
    step: benefits_with_interest
    value: total(facts.benefit_payments | map(attribute="amount"))

  - id: reversed-gain-and-loss
    name: Reversed the gain and the loss
    explanation: A gain is a liability that is lower than expected, or assets that are higher.
    step: total_gain
    value: -value

  - id: valued-early-pension-at-65
    name: Used the annuity factor for age 65 on an early pension
    explanation: A pension that starts now takes the factor for the retiree's present age.
    step: annuity_factor
    value: facts.annuity_factors[65]

  - id: ignored-expected-decrements
    name: Counted every exit as a gain
    explanation: The valuation already expected some exits. Only the difference from that number is a gain or loss.
    step: expected_exits
    value: 0

  - id: released-vested-benefit
    name: Released the whole liability for each exit
    explanation: An exit releases the liability only to the extent that it exceeds what the plan still owes.
    fact: groups.*.liability_on_termination
    value: none

  - id: counted-whole-raise-as-loss
    name: Counted the whole raise as a loss
    explanation: The liability already allows for the assumed raise. Only the difference is a gain or loss.
    step: liability_on_actual_pay
    value: value * (1 + facts.salary_scale)

  - id: gave-pensions-no-interest
    name: Gave the year's pensions no interest
    explanation: Pensions paid at the start of the year earn nothing for the plan, so they are taken out with a year's interest.
    step: pensions_with_interest
    value: steps.pensions

  - id: forgot-survivor-liability
    name: Forgot the surviving spouse's annuity
    explanation: A retiree's death releases only the part of the liability that does not continue to the survivor.
    fact: retirees.*.liability_on_death
    value: none
