traps:
  - id: spun-off-assets-pro-rata
    name: Shared the assets in proportion to total benefits
    explanation: Assets go through the priority categories in order. Only the category in which they run out is shared pro rata.
    step: allocated_assets
    value: assets * total(moved) / (total(moved) + total(kept))

  - id: spun-off-actuarial-value
    name: Shared the actuarial value of assets
    explanation: Benefits on a termination basis are those that the market value of assets would provide.
    fact: market_assets
    value: smoothed

  - id: kept-spinoff-surplus
    name: Gave the spun-off plan none of the surplus
    explanation: A plan that continues in the controlled group must take its share of the excess assets.
    step: excess_assets
    value: 0

  - id: shared-surplus-by-liability
    name: Shared the surplus by total funding liability
    explanation: Each plan's weight is its funding target and target normal cost less the assets that it already takes.
    step: need
    value: steps.funding_liability

  - id: shared-surplus-with-sold-plan
    name: Gave part of the surplus to a plan that is sold
    explanation: A plan that leaves the controlled group is left out when the excess assets are shared.
    fact: plans.*.shares_surplus
    value: true

  - id: ignored-early-subsidy-in-spinoff
    name: Valued every pension from age 65
    explanation: The accrued benefit includes the right to an unreduced early pension, which a participant can still grow into.
    fact: unreduced_age
    value: none

  - id: ignored-service-for-early-subsidy
    name: Ignored the service needed for the unreduced pension
    explanation: The unreduced pension starts only when both the age and the service conditions are met.
    fact: unreduced_service
    value: none

  - id: scheduled-whole-benefit
    name: Put the whole benefit in the special schedule
    explanation: The schedule holds only what is above the level that the lower funded plan could provide.
    step: ahead_of_schedule
    value: 0

  - id: scheduled-unfunded-benefit
    name: Protected the accrued benefit instead of the funded one
    explanation: IRC 414(l) protects only what the plan's assets would have provided just before the merger.
    step: before_merger
    value: smith_4 + smith_5

  - id: inserted-schedule-after-whole-category
    name: Inserted the schedule after the whole category
    explanation: The schedule goes inside the category in which the lower funded plan ran out, after only the share that it covered.
    step: ahead_of_schedule
    value: least(smith_4, steps.before_merger)
