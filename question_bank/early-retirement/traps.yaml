traps:
  - id: skipped-early-reduction
    name: Skipped the early retirement reduction
    explanation: A benefit that begins before normal retirement age is first reduced for age.
    step: early_retirement_factor
    value: 1

  - id: one-reduction-rate-throughout
    name: Used the first tier's rate for every year
    explanation: Each tier of the reduction covers only its own years.
    fact: reductions
    value: '[{"per_year": value[0].per_year}]'

  - id: reduced-the-projected-benefit
    name: Reduced the projected benefit
    explanation: >-
      An early retiree gets the benefit accrued so far, not the one projected to normal retirement age.
    fact: monthly_benefit
    value: value  # each question supplies its own

  - id: ignored-unreduced-age
    name: Counted the reduction from 65
    explanation: The plan's reduction runs only from the age at which the benefit is unreduced.
    fact: unreduced_age
    value: none

  - id: gave-subsidy-without-service
    name: Gave the subsidy without the service for it
    explanation: The plan's own reductions are only for those who meet the service condition.
    fact: service_for_subsidy
    value: none

  - id: withheld-an-earned-subsidy
    name: Reduced actuarially despite enough service
    explanation: A participant who meets the service condition gets the plan's milder reduction.
    step: earns_subsidy
    value: false

  - id: equivalence-without-annuity-factors
    name: Discounted without changing the annuity factor
    explanation: >-
      An earlier annuity is paid for longer, so the ratio of annuity factors is needed as well as the
      discount.
    step: age_factor
    value: steps.discount_factor

  - id: qpsa-imputed-service
    name: Credited service after death
    explanation: The earliest retirement age depends on the service actually completed at death.
    fact: early_retirement_service
    value: none

  - id: qpsa-started-at-normal-age
    name: Started the QPSA at normal retirement age
    explanation: The QPSA is figured at the earliest retirement age, or at death if that is later.
    step: start_age
    value: 65

  - id: qpsa-started-at-earliest-age
    name: Went back to the earliest retirement age
    explanation: After that age, the participant is treated as retiring on the day before death.
    step: start_age
    value: steps.earliest_retirement_age

  - id: qpsa-assumed-half
    name: Assumed a 50% survivor annuity
    explanation: The QPSA follows the plan's own QJSA, whatever its survivor percentage.
    fact: qjsa_survivor_percent
    value: percent(50)

  - id: qpsa-ignored-election
    name: Ignored the form that had been elected
    explanation: An elected form that meets the QJSA rules takes the place of the plan's QJSA.
    fact: elected_survivor_percent
    value: none

  - id: qpsa-skipped-charge
    name: Left out the charge for QPSA coverage
    explanation: A plan that allows a waiver may reduce the benefit for the years of coverage.
    fact: years_charged
    value: none

  - id: wrong-share-of-theoretical-cost
    name: Used the other kind of policy's share
    explanation: >-
      Whole life premiums may take two thirds of the theoretical contribution, and other premiums one third.
    fact: insurance
    value: '"term" if value == "whole_life" else "whole_life"'

  - id: met-both-incidental-tests
    name: Applied the stricter incidental test
    explanation: A policy needs to pass only one of the two tests.
    step: maximum_face_amount
    value: least(steps.face_by_premium, steps.limit_after_qpsa if steps.limit_after_qpsa is defined else steps.hundred_times_limit)
