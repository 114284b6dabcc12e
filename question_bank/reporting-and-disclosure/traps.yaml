traps:
  - id: left-balances-in-4010-percentage
    name: Left the funding balances in the assets
    explanation: The 80% test of ERISA 4010 subtracts both funding balances from the assets.
    step: net_assets
    value: facts.plans[0].assets if steps.key == facts.plans[0].name else facts.plans[1].assets

  - id: used-stabilized-rates-for-4010
    name: Used stabilized interest rates
    explanation: ERISA 4010 measures the funding target without the 25-year corridor.
    fact: plans.0.funding_target
    value: stabilized

  - id: missed-4010-shortfall-waiver
    name: Missed the $15 million waiver
    explanation: A group whose total shortfall is $15 million or less need not file, however low a plan's percentage.
    step: assets_needed
    value: steps.to_bring_all_to_80

  - id: missed-4010-eighty-percent-cure
    name: Funded to the $15 million waiver
    explanation: A group with every plan at 80% need not file, however large its shortfall.
    step: assets_needed
    value: steps.to_reach_waiver

  - id: added-back-no-reported-departures
    name: Did not add back those already reported
    explanation: People reported in a single-cause event are added to the year-end count, so that they are not reported twice.
    step: added_back
    value: 0

  - id: added-back-unreported-departures
    name: Added back people who were never reported
    explanation: Only those counted in a reported single-cause event are added back.
    step: added_back
    value: total(facts.departures | map(attribute="people"))

  - id: used-smaller-assets-for-owner-event
    name: Tested only one year's assets
    explanation: The distributions must pass the threshold for each of the two prior year ends, so the larger assets govern.
    step: larger_assets
    value: least(*facts.year_end_assets)

  - id: ignored-earlier-owner-distributions
    name: Ignored the earlier distribution
    explanation: All distributions to the owner in the year ending on the date of this one are added together.
    fact: earlier_distributions
    value: none

  - id: ignored-other-owners-distributions
    name: Ignored the other owners
    explanation: There is also an event when distributions to all substantial owners pass 5% of assets.
    fact: to_other_owners
    value: none

  - id: misjudged-small-plan-missed-contribution
    name: Misjudged the small-plan waiver
    explanation: It covers only quarterly installments, and only in plans with 100 or fewer participants.
    step: small_plan_waiver
    value: not value

  - id: misjudged-notice-to-participants
    name: Misjudged the notice to participants
    explanation: Participants are told when a required payment is not made before the 60th day after its due date.
    step: tell_participants
    value: not value

  - id: misjudged-204h-period
    name: Used the wrong notice period
    explanation: It is 45 days, or 15 for a plan with under 100 participants, a multiemployer plan or a business deal.
    step: days_of_notice
    value: 60 - value

  - id: counted-204h-from-adoption
    name: Counted back from the adoption date
    explanation: The notice period runs back from the date the amendment takes effect.
    fact: effective_date
    value: adopted

  - id: misjudged-small-plan-funding-notice
    name: Misjudged whether the plan is small
    explanation: A plan is small if it had 100 or fewer participants on every day of the year before the notice year.
    step: small_plan
    value: not value

  - id: sent-every-underfunded-notice
    name: Counted every underfunded plan
    explanation: Only a plan that is more than $50 million short sends the PBGC its notice unasked.
    step: sends_copy
    value: steps.notice_shortfall > 0
