traps:
  - id: skipped-service-cap
    name: Ignored the formula's cap on service
    explanation: Years beyond the formula's cap earn nothing.
    step: counted_years
    value: steps.years_before_cap
  - id: counted-accrual-from-hire
    name: Counted years from hire instead of entry
    explanation: A formula or fraction that is based on participation counts only the years since entry into the plan.
  - id: averaged-last-years-not-best
    name: Averaged the last years instead of the best
    explanation: The highest consecutive years are not the last ones when pay has fallen.
    fact: pay_history.period
    value: "'final'"
  - id: applied-extra-rate-to-all-pay
    name: Applied the extra rate to all pay
    explanation: The extra rate of an excess formula applies only to pay above the integration level.
    step: excess_pay
    value: value + facts.formula.integration_level
  - id: skipped-fractional-accrual
    name: Applied the formula to service to date
    explanation: Under fractional accrual, the benefit is first projected to normal retirement age and then prorated.
    fact: formula.accrual
    value: "'formula'"
  - id: skipped-short-service-proration
    name: Gave the full flat benefit for short service
    explanation: The flat benefit is prorated for a participant who will not reach the required years.
    fact: formula.years_for_full_benefit
    value: none
  - id: used-final-pay-for-career-average
    name: Applied a career average formula to the latest pay
    explanation: In a career average plan, each year's accrual is fixed by that year's own pay.
  - id: three-percent-of-own-benefit
    name: Applied the 3% rule to the participant's own career
    explanation: The 3% rule is measured on the benefit of someone who enters at the earliest possible age.
  - id: accrual-minimum-from-plan-formula
    name: Gave the plan formula's benefit instead of the minimum
    explanation: The accrual rule sets its own floor, which may be above or below the formula on service to date.
  - id: projected-latest-pay
    name: Projected the latest year's pay
    explanation: For a career average plan, the fractional rule projects the average of up to the last 10 years of pay.
  - id: compared-adjacent-rates-only
    name: Compared each rate only with the one before
    explanation: The 133 1/3% rule compares a year's rate with that of every earlier year.
  - id: overlooked-three-percent-rule
    name: Tested the 3% rule on a short career
    explanation: The 3% rule starts from the benefit for a whole career, from the earliest entry age to 65.
    fact: earliest_entry_age
    value: 35
  - id: three-percent-for-a-whole-career
    name: Required 3% a year beyond 33 1/3 years
    explanation: The 3% rule counts no more than 33 1/3 years, by which time the whole benefit has accrued.
    step: rules_met
    value: 'value[9:] if value[:9] == "3% rule, " else value'
  - id: fractional-rule-follows-from-133
    name: Took the fractional rule to follow from the 133 1/3% rule
    explanation: >-
      The 133 1/3% rule allows some back-loading and the fractional rule allows none, so each must be tested.
    step: rules_met
    value: 'value ~ ", fractional rule" if value[-13:] == "133 1/3% rule" else value'
  - id: vested-whole-contributory-benefit
    name: Applied the vesting schedule to the employee-derived benefit
    explanation: The benefit from the employee's own contributions is always fully vested.
    step: vested_benefit
    value: facts.vested_percent * steps.accrued_benefit
  - id: skipped-projection-of-contributions
    name: Did not project the contributions to normal retirement age
    explanation: Accumulated contributions grow at the 417(e) rate to normal retirement age before they are converted.
    step: value_at_retirement
    value: steps.accumulated_contributions
  - id: credited-interest-in-year-paid
    name: Gave year-end contributions interest for that year
    explanation: A contribution made on the last day of a year first earns interest in the next.
    fact: contributions_paid
    value: "'year_start'"
  - id: ignored-protected-benefit
    name: Ignored the protected benefit
    explanation: The benefit can never be less than the amount accrued at the amendment, on the old terms.
    step: protected_benefit
    value: 0
  - id: kept-old-factor-for-new-accruals
    name: Applied the old factor to the whole benefit
    explanation: The old terms are protected only for the benefit that had accrued at the amendment.
    step: new_factor
    value: steps.old_factor
  - id: froze-at-effective-date
    name: Protected the benefit only to the effective date
    explanation: Benefits are protected through the later of the amendment's adoption and effective dates.
  - id: gave-only-protected-benefit
    name: Stopped at the protected benefit
    explanation: The protected benefit is only a floor. The amended plan applies if it gives more.
    step: amended_benefit
    value: 0
