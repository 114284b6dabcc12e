traps:
  - id: skipped-pay-limit
    name: Skipped the 401(a)(17) pay limit
    explanation: A plan may count no more of a year's pay than the limit for that year.
    step: capped_pay
    value: steps.pay

  - id: used-latest-pay-limit
    name: Used the latest pay limit for every year
    explanation: Each year's pay takes that year's own limit. An increase does not reach back.
    step: pay_limit
    value: figure("comp_limit_401a17", year)

  - id: averaged-final-years
    name: Averaged the final years, not the highest
    explanation: When pay falls late in a career, the highest consecutive years are not the last ones.
    fact: period
    value: '"final"'

  - id: prorated-dollar-limit-by-service
    name: Prorated the 415 dollar limit by service
    explanation: The dollar limit is earned by years of participation. Service counts only for the compensation limit.
    step: participation_fraction
    value: least(steps.years_of_service, 10) / 10

  - id: prorated-pay-limit-by-participation
    name: Prorated the 415 compensation limit by participation
    explanation: The compensation limit and the $10,000 floor are earned by years of service, including any before entry.
    step: service_fraction
    value: least(steps.years_of_participation, 10) / 10

  - id: skipped-415-service-proration
    name: Did not prorate for service under ten years
    explanation: With under ten years of service, the compensation limit and the $10,000 floor are cut by tenths.
    step: service_fraction
    value: 1

  - id: skipped-415-participation-proration
    name: Did not prorate the 415 dollar limit
    explanation: With under ten years of participation, the dollar limit is cut by tenths.
    step: participation_fraction
    value: 1

  - id: skipped-415-compensation-limit
    name: Skipped the 415 compensation limit
    explanation: The limit is the lesser of the dollar limit and 100% of high-three average pay, at any age.
    step: life_annuity_limit
    value: steps.age_adjusted_dollar_limit

  - id: skipped-415-floor
    name: Forgot the $10,000 floor
    explanation: Someone never in the employer's defined contribution plan may have $10,000 a year, prorated by service.
    step: small_benefit_floor
    value: 0

  - id: gave-415-floor-despite-dc-plan
    name: Gave the $10,000 floor to a defined contribution participant
    explanation: The floor is lost for good by anyone who was ever in a defined contribution plan of the employer.
    fact: ever_in_dc_plan
    value: "false"

  - id: skipped-415-age-adjustment
    name: Did not adjust the 415 dollar limit for age
    explanation: The dollar limit is reduced for a start before 62 and increased for a start after 65.
    step: age_adjusted_dollar_limit
    value: steps.prorated_dollar_limit

  - id: took-greater-415-age-adjustment
    name: Took the more generous age adjustment
    explanation: The dollar limit is adjusted on the plan's basis and on the statute's, and the lower result governs.
    step: age_adjusted_dollar_limit
    value: greatest(steps.dollar_limit_on_plan_basis, steps.dollar_limit_on_statutory_basis)

  - id: measured-415-reduction-from-65
    name: Measured the plan's reduction from 65
    explanation: The dollar limit is whole at 62, so the plan's factor at the starting age is divided by its factor at 62.
    step: plan_factor_at_limit_age
    value: 1

  - id: misjudged-415-mortality
    name: Misjudged mortality in the age adjustment
    explanation: Mortality between the two ages counts if death forfeits the benefit, and not otherwise.
    fact: forfeited_on_death
    value: not value

  - id: skipped-5-5-percent-test
    name: Skipped the 5.5% test on a lump sum
    explanation: Whatever the plan and IRC 417(e) rates are, a lump sum may not exceed the limit's value at 5.5%.
    step: factor_at_5_5
    value: 99

  - id: misjudged-105-percent-test
    name: Misjudged whether the 105% test applies
    explanation: Only an employer with no more than 100 employees skips the comparison with 105% of the IRC 417(e) value.
    step: tests_417e
    value: not value

  - id: dropped-the-105-percent
    name: Used the 417(e) factor without the extra 5%
    explanation: The third test allows 105% of the value at the IRC 417(e) rates.
    step: factor_at_105
    value: steps.factor_417e

  - id: skipped-plan-lump-sum-test
    name: Skipped the plan's own basis for a lump sum
    explanation: If the plan's factor is the smallest, it sets the largest lump sum.
    step: plan_lump_sum_factor
    value: 99

  - id: took-greater-415-form-factor
    name: Took the more generous form conversion
    explanation: An optional annuity must pass on both the plan's basis and 5% with the applicable table.
    step: form_factor
    value: greatest(steps.plan_form_factor, steps.statutory_form_factor)

  - id: skipped-415-form-adjustment
    name: Did not adjust the 415 limit for the form
    explanation: The limit is a life annuity. Only a QJSA with the spouse is free of adjustment.
    step: form_factor
    value: 1

  - id: ignored-other-plan-under-415
    name: Ignored the employer's other plan
    explanation: All of an employer's defined benefit plans, even terminated ones, share one limit.
    fact: other_plans_benefit
    value: 0

  - id: limited-employee-derived-benefit
    name: Applied the 415 limit to the employee-derived benefit
    explanation: The benefit bought by mandatory employee contributions is paid on top of the limit.
    fact: employee_derived_benefit
    value: 0

  - id: skipped-415-severance-indexing
    name: Did not index the compensation limit after severance
    explanation: If the plan so provides, a former employee's compensation limit rises by each year's factor.
    step: indexed_high_three_pay
    value: steps.high_three_pay

  - id: left-supplement-out-of-415
    name: Left the supplement out of the annual benefit
    explanation: A Social Security supplement is retirement income, and counts as its level equivalent for life.
    step: supplement_counts_as
    value: 0

  - id: added-whole-supplement-under-415
    name: Counted the supplement as if paid for life
    explanation: A temporary supplement is spread over life at 5% with the applicable table before it is added.
    step: supplement_counts_as
    value: facts.annual_supplement

  - id: skipped-415-limit
    name: Skipped the 415 limit
    explanation: A plan may not accrue or pay more than the IRC 415(b) limit, whatever its formula gives.
    step: benefit_payable
    value: steps.plan_benefit

  - id: did-not-bridge-415-break
    name: Did not join the years around a break
    explanation: The years just before and just after a break in service count as consecutive.

  - id: counted-break-as-415-service
    name: Counted the years away as service
    explanation: Only years of service with the employer earn the compensation limit.

  - id: reduced-415-limit-for-qjsa
    name: Reduced the 415 limit for a QJSA
    explanation: The spouse's survivor benefit under a QJSA is ignored, so the full limit may be paid.

  - id: left-out-participation-in-other-plan
    name: Left out participation in the earlier plan
    explanation: Plans that share one limit also pool their years of participation.

  - id: used-one-dollar-limit-for-both-years
    name: Used one year's dollar limit at both dates
    explanation: The benefit accrued at each date is held to the dollar limit of its own year.

  - id: valued-415-limit-as-deferred
    name: Valued the early limit as a deferred annuity
    explanation: The limit has already been reduced to the starting age, so it is valued with an immediate annuity factor.
