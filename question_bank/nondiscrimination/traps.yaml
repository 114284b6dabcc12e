traps:
  - id: ignored-most-valuable-rate
    name: Formed the rate group on normal rates alone
    explanation: An employee is in a rate group only if both accrual rates are at least the HCE's.
    fact: employees.*.most_valuable_rate
    value: none

  - id: ignored-normal-rate
    name: Formed the rate group on most valuable rates alone
    explanation: An employee is in a rate group only if both accrual rates are at least the HCE's.
    fact: employees.*.rate
    value: item.most_valuable_rate

  - id: rate-group-over-participants-only
    name: Left nonparticipants out of the rate group's denominator
    explanation: A rate group is measured against all nonexcludable employees, benefiting or not.
    step: nonexcludable_nhces
    value: value - left_out

  - id: one-hce-in-rate-group
    name: Counted only one HCE in the rate group
    explanation: Other HCEs with rates at least as high belong to the group too.
    step: hces_in_group
    value: 1

  - id: did-not-impute-disparity
    name: Did not impute disparity
    explanation: Imputing raises the rates of the lower paid by more than those of the higher paid.
    step: adjusted_rate
    value: steps.unadjusted_rate

  - id: took-greater-imputed-rate
    name: Took the greater of the two imputed rates
    explanation: The adjusted rate is the lesser of the two.
    step: adjusted_rate
    value: steps.greater_rate

  - id: imputed-as-if-below-level
    name: Used the formulas for pay under the level
    explanation: With pay above the level, the disparity is earned on only part of the pay.
    step: pay_exceeds_level
    value: false

  - id: used-full-disparity-factor
    name: Used 0.75% for a benefit starting before Social Security retirement age
    explanation: The 0.75% factor applies only at Social Security retirement age, and is less before it.
    step: factor_for_age
    value: percent(0.75)

  - id: rate-group-held-to-safe-harbor
    name: Held the rate group to the safe harbor percentage
    explanation: A rate group needs only the midpoint of the safe and unsafe harbors.
    step: threshold
    value: steps.safe_harbor

  - id: rate-group-held-to-seventy
    name: Held the rate group to 70%
    explanation: If the average benefit percentage test is passed, the midpoint of the harbors is enough.
    step: threshold
    value: percent(70)

  - id: normalized-without-interest
    name: Did not carry the early benefit to the testing age
    explanation: A benefit that starts early is accumulated at the testing interest rate to the testing age.
    fact: starting_ages.*.age
    value: 65

  - id: skipped-qjsa-conversion
    name: Valued the life annuity amount as a QJSA
    explanation: The plan's factor first reduces the life annuity to the QJSA that would be paid.
    fact: starting_ages.*.qjsa_conversion_factor
    value: none

  - id: skipped-early-reduction-in-testing
    name: Left out the plan's early retirement reduction
    explanation: The test looks at the benefit that the plan would actually pay at that age.
    fact: starting_ages.*.early_retirement_factor
    value: none

  - id: gateway-always-five-percent
    name: Took the gateway to be 5%
    explanation: >-
      The gateway is a third of the highest HCE rate if that is under 5%. In a DB/DC plan it rises
      above 5% once that rate passes 25%.
    step: gateway_rate
    value: percent(5)

  - id: gateway-always-one-third
    name: Required a third of the highest HCE rate
    explanation: The one-third rule gives way at 5%.
    step: gateway_rate
    value: steps.highest_hce_rate / 3

  - id: gateway-from-largest-allocation
    name: Based the gateway on the HCE with the largest allocation
    explanation: The gateway follows the HCE with the highest rate, who may not get the most dollars.
    step: highest_hce_rate
    value: steps.employee_smith.rate

  - id: gateway-always-top-rate
    name: Took the DB/DC gateway to be 7.5%
    explanation: 7.5% is always enough, but less will do unless the highest HCE rate is over 35%.
    step: gateway_rate
    value: percent(7.5)

  - id: did-not-average-db-rates
    name: Did not average the NHCEs' defined benefit rates
    explanation: For the gateway, each NHCE in the plan may be given the NHCEs' average equivalent rate.
    fact: averages_db_rates
    value: false

  - id: top-25-tested-before-payment
    name: Applied the 110% test before the distribution
    explanation: The test is made on the assets and liabilities that remain after the payment.
    step: assets_to_add
    value: excess(facts.current_liability * percent(110), facts.assets)

  - id: top-25-removed-lump-sum-from-liability
    name: Reduced the liabilities by the lump sum
    explanation: The liabilities fall by the amount held for the employee, which differs from the lump sum.
    fact: employee_liability
    value: none
