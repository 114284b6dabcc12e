traps:
  - id: counted-former-key-employee
    name: Counted a former key employee
    explanation: Someone who was key and no longer is drops out of both parts of the top-heavy ratio.
    step: former_key
    value: "false"

  - id: counted-long-gone-employee
    name: Counted someone with no recent service
    explanation: The ratio ignores anyone who did no work in the year ending on the determination date.
    step: worked_in_last_year
    value: "true"

  - id: added-back-one-year-only
    name: Added back in-service distributions for only one year
    explanation: A distribution for any reason but severance, death or disability is added back for five years.
    step: lookback_years
    value: 1

  - id: skipped-top-heavy-add-back
    name: Did not add back distributions
    explanation: Recent distributions count in the top-heavy ratio as if they were still in the plan.
    step: added_back
    value: "false"

  - id: counted-unrelated-rollover
    name: Counted an unrelated rollover
    explanation: What an employee rolls over from an unrelated employer's plan is left out of the ratio.
    fact: benefits.*.unrelated_rollover
    value: 0

  - id: aggregated-every-plan
    name: Aggregated a plan that need not be
    explanation: The required group holds only plans with a key employee and the plans on which they rely.
    step: aggregated
    value: "true"

  - id: left-out-supporting-plan
    name: Left out a supporting plan
    explanation: A plan that lets a key employee's plan pass IRC 401(a)(4) or 410 must be aggregated with it.
    fact: plans.*.supports_key_plan
    value: "false"

  - id: ignored-key-family-attribution
    name: Ignored family attribution
    explanation: An employee is treated as owning the stock of a spouse, child, grandchild or parent.
    step: ownership
    value: steps.own_share

  - id: attributed-from-any-relative
    name: Attributed stock from a sibling or grandparent
    explanation: Stock is attributed only from a spouse, child, grandchild or parent.
    fact: employees.*.relative
    value: '"spouse" if value else none'

  - id: skipped-officer-cap
    name: Treated every well-paid officer as key
    explanation: No more than 10% of employees, but at least 3 and at most 50, are key as officers.
    step: officer_cap
    value: 50

  - id: counted-non-top-heavy-years
    name: Counted years that were not top-heavy
    explanation: Only service in top-heavy years earns the 2% minimum.
    step: top_heavy_service
    value: service

  - id: skipped-twenty-percent-cap
    name: Let the top-heavy minimum pass 20%
    explanation: The minimum stops growing after ten top-heavy years of service.
    step: minimum_percent
    value: steps.uncapped_percent

  - id: used-pay-after-top-heavy-years
    name: Used pay from after the last top-heavy year
    explanation: Unless the plan says otherwise, the high-five average stops with the last top-heavy year.
    step: last_testing_year
    value: year

  - id: skipped-top-heavy-minimum
    name: Skipped the top-heavy minimum
    explanation: A non-key employee's accrued benefit is the greater of the formula and the minimum.
    step: top_heavy_minimum
    value: 0

  - id: used-plan-average-for-top-heavy
    name: Used the plan's average pay for the minimum
    explanation: The minimum has its own average, the highest five consecutive years, whatever the formula uses.
    step: high_five_pay
    value: average((facts.pay.values() | list)[-3:])

  - id: gave-key-employee-the-minimum
    name: Gave the minimum to a key employee
    explanation: Only non-key employees are owed the top-heavy minimum.
    fact: key_employee
    value: "false"

  - id: counted-short-year-for-top-heavy
    name: Counted a year with under 1,000 hours
    explanation: A year that is not a year of service is left out of the service and of the average pay.

  - id: vested-on-top-heavy-years-only
    name: Vested on top-heavy years only
    explanation: All years of service count for vesting, whether or not the plan was top-heavy.

  - id: did-not-project-account-for-top-heavy
    name: Did not project the account to retirement
    explanation: The minimum is an annuity at normal retirement age, so the account is first projected to that age.

  - id: used-final-pay-for-top-heavy
    name: Used final pay for the minimum
    explanation: The minimum rests on average pay over as many as five consecutive years.

  - id: counted-frozen-years-for-top-heavy
    name: Counted years after the freeze
    explanation: A year in which no key or former key employee benefits earns no top-heavy minimum.

  - id: used-valuation-after-determination-date
    name: Used a valuation after the determination date
    explanation: Values come from the latest valuation in the 12 months ending on the determination date.

  - id: paired-wrong-determination-dates
    name: Combined the wrong determination dates
    explanation: Plans with unlike years are combined at determination dates in the same calendar year.
