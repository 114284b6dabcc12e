traps:
  - id: ignored-integration-level
    name: Made no reduction for the integration level
    explanation: A level above covered compensation lowers the disparity factor.
    step: factor_for_level
    value: percent(0.75)

  - id: took-one-disparity-reduction
    name: Took only the larger of the two reductions
    explanation: The reductions for the starting age and for the level are cumulative.
    step: disparity_factor
    value: least(steps.factor_for_age, steps.factor_for_level)

  - id: ignored-cap-from-formula
    name: Did not hold the disparity to the formula's own rate
    explanation: Disparity may not exceed the base rate, or half of the gross rate in an offset plan.
    step: maximum_allowance
    value: steps.limit_from_tables

  - id: ignored-35-year-limit
    name: Ignored the 35-year limit on disparity
    explanation: A formula that has disparity for more than 35 years must have less of it each year.
    step: cumulative_share
    value: percent(100)

  - id: tested-normal-form-only
    name: Tested only the normal form
    explanation: Every optional form must comply, and the life annuity has the most disparity.
    step: form_ratio
    value: 1

  - id: ignored-early-reduction-of-disparity
    name: Ignored the plan's early retirement reduction
    explanation: The plan's reduction shrinks the disparity actually paid, so the formula may have more.
    fact: early_retirement_factor
    value: none

  - id: covered-compensation-to-65
    name: Ended the 35 years at age 65
    explanation: The period ends in the year of Social Security retirement age.
    step: unrounded_average
    value: value - (2 * steps.wage_base - before[0] - before[1]) / 35

  - id: covered-compensation-past-years-only
    name: Averaged only the years to date
    explanation: Future years are in the average too, at the current wage base.
    step: unrounded_average
    value: (steps.earlier_wage_base_total + steps.wage_base) / (36 - steps.years_at_current_base)

  - id: ignored-integrated-service-cap
    name: Ignored the cap on service
    explanation: The formula counts service only up to its cap.
    fact: service_cap
    value: none

  - id: excess-rate-on-top-of-base
    name: Added the whole excess rate to the base rate
    explanation: Pay above the level earns the excess rate in place of the base rate, not on top of it.
    step: disparity
    value: facts.excess_rate

  - id: final-average-pay-not-capped
    name: Did not hold each year's pay to the wage base
    explanation: Final average compensation leaves out each year's pay above that year's wage base.
    step: pay_up_to_wage_base
    value: steps.pay

  - id: offset-beyond-level
    name: Applied the offset to pay above the offset level
    explanation: The offset is figured on final average compensation only up to the offset level.
    step: offset_pay
    value: steps.final_average_pay

  - id: offset-on-average-pay
    name: Figured the offset on average annual compensation
    explanation: The gross benefit uses average annual compensation, and the offset final average compensation.
    step: final_average_pay
    value: facts.average_pay

  - id: offset-for-all-service
    name: Applied the offset for all years of service
    explanation: The offset stops at its own cap on service, even though the gross benefit goes on.
    fact: disparity_service_cap
    value: none

  - id: skipped-demographic-reduction
    name: Ignored the failed demographic tests
    explanation: Without those tests, a plan with a high dollar level gets at most 80% of the factor.
    fact: meets_demographic_tests
    value: true
