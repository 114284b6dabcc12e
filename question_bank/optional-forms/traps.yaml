traps:
  - id: priced-annuity-at-current-age
    name: Used the annuity factor for the current age
    explanation: >-
      A deferred annuity is priced with the factor for the age at which it begins, and then discounted.
    step: annuity_factor
    value: value  # each question supplies its own

  - id: discounted-for-interest-only
    name: Left out mortality before retirement
    explanation: >-
      When the basis has mortality before retirement, the discount is a ratio of D values, not interest alone.
    step: discount_factor
    value: value  # each question supplies its own

  - id: valued-unvested-benefit
    name: Valued the whole accrued benefit
    explanation: Only the vested part of the accrued benefit is payable.
    fact: vested_percent
    value: none

  - id: inverted-form-conversion
    name: Inverted the ratio of annuity factors
    explanation: >-
      A more expensive form must pay less a month, so the ratio is the old form's factor over the new form's.
    step: conversion_factor
    value: 1 / value

  - id: took-normal-form-as-life-only
    name: Treated the normal form as a life annuity
    explanation: The conversion starts from the form in which the plan states the benefit, with its guarantee.
    fact: normal_form
    value: value  # each question supplies its own

  - id: ignored-417e-floor
    name: Paid the plan's own value
    explanation: >-
      The lump sum cannot be less than the value on the applicable interest rates and mortality table.
    step: lump_sum
    value: >-
      greatest(steps.plan.present_value, steps.early_plan.present_value) if steps.early_plan is defined
      else steps.plan.present_value

  - id: ignored-richer-plan-basis
    name: Paid only the 417(e) minimum
    explanation: IRC 417(e) is a floor. When the plan's own basis gives more, the plan owes more.
    fact: plan_basis
    value: none

  - id: looked-back-from-payment-date
    name: Counted the lookback from the date of payment
    explanation: The lookback month is counted from the first day of the stability period.
    step: stability_period_start
    value: date(facts.annuity_starting_date.year, facts.annuity_starting_date.month, 1)

  - id: lookback-off-by-a-month
    name: Counted the stability period's own month
    explanation: The first lookback month is the last full month before the stability period begins.
    step: rate_month
    value: add_months(value, 1)

  - id: discounted-deferral-at-first-rate
    name: Discounted the deferral at the first segment rate
    explanation: Each payment is discounted all the way back at the rate of the segment in which it falls.
    step: segment_factor
    value: steps.segment_annuity / (1 + rates[0]) ** (65 - age)

  - id: mortality-discount-on-employee-part
    name: Discounted the employee-derived part for death
    explanation: That part is never forfeited at death, so it is discounted for interest only until retirement.
    fact: monthly_employee_derived
    value: none

  - id: no-mortality-discount-on-employer-part
    name: Left the employer-derived part undiscounted for death
    explanation: Only the employee-derived part is spared the discount for death before retirement.
    fact: monthly_employee_derived
    value: facts.monthly_benefit

  - id: wrong-partial-lump-sum-method
    name: Settled the benefit by the wrong method
    explanation: >-
      If a full lump sum is offered, the cash settles a proportional share. If not, it is converted on the
      417(e) basis.
    fact: full_lump_sum_offered
    value: not value

  - id: skipped-form-factor
    name: Skipped the factor for the form
    explanation: After the adjustment for age, the annuity must still be converted to the form that is paid.
    step: joint_factor
    value: 1

  - id: took-qjsa-for-qosa
    name: Used the QJSA's survivor percentage
    explanation: >-
      The QOSA is the other form: 75% beside a QJSA under 75%, and 50% beside any other.
    fact: form
    value: '"qjsa"'

  - id: wrong-qosa-percent
    name: Swapped the QOSA's 50% and 75%
    explanation: The QOSA is 75% only if the QJSA is under 75%. At 75% or more it is 50%.
    step: qosa_percent
    value: percent(125) - value

  - id: survivor-share-of-life-annuity
    name: Took the survivor's share of the life annuity
    explanation: The survivor percentage applies to the participant's reduced joint annuity.
    step: joint_factor
    value: 1

  - id: added-all-social-security
    name: Added the whole Social Security benefit
    explanation: The plan advances only the actuarial equivalent of the deferred Social Security benefit.
    step: level_income
    value: (steps.vested_benefit if steps.vested_benefit is defined else steps.monthly_benefit) + facts.monthly_social_security

  - id: leveled-with-temporary-share
    name: Used the temporary annuity's share
    explanation: The advance is the Social Security benefit times the deferred annuity over the immediate one.
    step: leveling_factor
    value: 1 - value

  - id: compared-monthly-amounts
    name: Compared the payments, not the values
    explanation: Forms that pay for different periods can be compared only through their present values.
    fact: option_factor
    value: facts.qjsa_factor

  - id: inverted-relative-value
    name: Inverted the relative value
    explanation: The option's value is stated as a percentage of the QJSA's.
    step: ratio_to_qjsa
    value: 1 / value

  - id: compared-on-plan-factors
    name: Valued the QJSA on the wrong assumptions
    explanation: >-
      A lump sum is compared with the QJSA on the 417(e) assumptions, or on the plan's own lump sum basis.
    fact: qjsa_factor
    value: value  # each question supplies its own
