traps:
  - id: used-newer-formula-in-category-3
    name: Used a recent amendment in category 3
    explanation: Category 3 takes the least generous terms in effect in the five years before termination.
    step: lowest_benefit
    value: steps.highest_benefit if steps.highest_benefit is defined else value

  - id: measured-category-3-at-termination
    name: Used age and service at termination in category 3
    explanation: The category 3 benefit is the one that could have begun three years before the termination date.
    step: three_years_before
    value: add_years(value, 3)

  - id: measured-category-3-five-years-back
    name: Went back five years for age and service
    explanation: The plan's terms go back five years. Age, service and pay go back only three.
    step: three_years_before
    value: add_years(value, -2)

  - id: left-actives-out-of-category-3
    name: Limited category 3 to retirees
    explanation: Category 3 also holds those who could have retired three years before termination but did not.
    step: could_have_retired
    value: steps.in_pay

  - id: allocated-assets-pro-rata
    name: Shared all the assets pro rata
    explanation: Each category is funded in full before the next gets anything.
    step: allocated
    value: pro_rata

  - id: pooled-layers-of-category
    name: Pooled the layers of a category
    explanation: A majority owner's extra benefit comes last in category 4, and category 5 is funded amendment by amendment.

  - id: misjudged-de-minimis-transfer
    name: Misjudged the de minimis test
    explanation: A plan lump sum within the cash-out limit is sent as it is. Above that, the PBGC's assumptions come in.
    step: de_minimis
    value: not value

  - id: misjudged-missing-lump-sum-election
    name: Misjudged the effect of a lump sum option
    explanation: The greater of the plan and PBGC values is sent only for someone who could have elected a lump sum.
    step: may_elect_lump_sum
    value: not value

  - id: used-normal-age-for-missing
    name: Used the wrong starting age
    explanation: Since 2018 the PBGC value assumes that payments begin at the expected retirement age.
    step: starting_age
    value: 65

  - id: sent-plan-lump-sum-for-missing
    name: Sent the plan's lump sum
    explanation: Above the cash-out limit, the PBGC must get at least the value on its own assumptions.
    step: amount
    value: steps.plan_lump_sum

  - id: netted-negative-net-worth
    name: Offset one member's deficit against the others
    explanation: Collective net worth adds only the net worths that are greater than zero.
    step: collective_net_worth
    value: total(facts.net_worths.values())

  - id: limited-liability-to-guaranteed-benefits
    name: Used guaranteed benefits only
    explanation: The liability to the PBGC is for all unfunded benefit liabilities.
    fact: benefit_liabilities
    value: guaranteed

  - id: used-workforce-share-as-reduction-fraction
    name: Used the wrong fraction
    explanation: All eligible employees decide whether there is an event. The plan's own active participants set the amount.
    step: reduction_fraction
    value: steps.share_separated

  - id: skipped-cessation-limit
    name: Skipped the 25% limit
    explanation: With the minimum required contribution, the payment need not pass 25% of the prior year's shortfall.
    step: additional_contribution
    value: steps.installment

  - id: skipped-pbgc-review-period
    name: Counted from the filing of Form 500
    explanation: The 180 days begin when the PBGC's 60-day review ends.
    step: review_ends
    value: facts.form_500_filed

  - id: misjudged-determination-letter
    name: Misjudged the determination letter
    explanation: It extends the deadline only if it was requested by the time Form 500 was filed.
    step: requested_in_time
    value: not value
