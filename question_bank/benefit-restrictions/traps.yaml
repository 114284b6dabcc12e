traps:
  - id: aftap-kept-balances
    name: Left the funding balances in the AFTAP
    explanation: Both balances come out of the assets, unless the assets cover the whole funding target.
    step: funding_balances
    value: 0

  - id: aftap-subtracted-balances-when-funded
    name: Subtracted the balances from a fully funded plan
    explanation: The balances stay in when the assets, before subtracting them, cover the funding target.
    step: subtracts_balances
    value: true

  - id: aftap-left-out-annuity-purchases
    name: Left out the annuity purchases
    explanation: Annuities bought for NHCEs in the two preceding years are added to both sides.
    step: annuity_purchases
    value: 0

  - id: aftap-counted-hce-annuities
    name: Counted annuities bought for HCEs
    explanation: Only annuities bought for NHCEs are added back.
    fact: annuity_purchases.*.for_hces
    value: false

  - id: aftap-on-at-risk-target
    name: Based the AFTAP on the at-risk funding target
    explanation: The AFTAP uses the funding target without at-risk assumptions.
    fact: funding_target
    value: at_risk_target

  - id: aftap-counted-unpaid-contribution
    name: Counted a contribution paid after the certification
    explanation: A certification may reflect only the contributions already made.
    step: paid_by_certification
    value: true

  - id: aftap-contribution-not-discounted
    name: Did not discount the prior-year contribution
    explanation: A contribution paid after the valuation date counts at its value on that date.
    step: discounted_contribution
    value: steps.amount_paid

  - id: paid-whole-increase-above-threshold
    name: Paid the whole increase in the funding target
    explanation: A plan that starts at or above the threshold need only be brought back to it.
    step: already_below
    value: true

  - id: paid-to-threshold-when-already-below
    name: Paid only enough to reach the threshold
    explanation: A plan already below the threshold must pay for the whole increase, and no more or less.
    step: already_below
    value: false

  - id: no-interest-on-436-contribution
    name: Added no interest to the payment date
    explanation: The amount is found at the valuation date, and grows with interest until it is paid.
    step: interest_rate
    value: 0

  - id: wrong-rate-on-436-contribution
    name: Added interest at the wrong rate
    explanation: >-
      An IRC 436 contribution grows at this year's effective rate, or the highest segment rate until
      that is known. A contribution for the prior year uses that year's effective rate.
    step: interest_rate
    value: other_rate

  - id: shutdown-held-to-eighty
    name: Used the 80% threshold for shutdown benefits
    explanation: Shutdown benefits are restricted only below 60%.
    fact: purpose
    value: "'amendment'"

  - id: missed-deemed-reduction
    name: Missed the deemed reduction of balances
    explanation: A plan with lump sums gives up its balances first, if that brings its AFTAP to 80%.
    fact: offers_lump_sums
    value: false

  - id: reduced-balances-that-fall-short
    name: Gave up balances that could not lift the restriction
    explanation: Balances are deemed reduced only if that is enough to reach the threshold.
    step: deemed_reduction
    value: steps.funding_balances

  - id: overlooked-deemed-election
    name: Left the balances untouched
    explanation: The reduction goes to 80% if the balances allow it, and otherwise to 60% if they allow that.
    step: deemed_reduction
    value: 0

  - id: presumed-target-from-gross-assets
    name: Inferred the funding target from assets before the balances
    explanation: The presumed funding target is the assets net of balances, over the presumed AFTAP.
    step: presumed_funding_target
    value: steps.assets / steps.aftap

  - id: ignored-earlier-amendment
    name: Ignored the earlier amendment
    explanation: Increases that took effect earlier in the year count, though the certification omits them.
    fact: earlier_increases
    value: none

  - id: refigured-contribution-under-presumption
    name: Refigured the wrong part of the contribution
    explanation: >-
      A contribution paid while no presumption applied is measured again on the certified figures. If
      one applied, only the excess interest is recharacterized.
    step: only_interest_returns
    value: not value

  - id: dropped-ten-points-at-any-level
    name: Took off 10 points whatever last year's AFTAP was
    explanation: The drop applies only if last year's AFTAP was in the 60s or the 80s.
    step: drops_ten_points
    value: true

  - id: missed-ten-point-drop
    name: Missed the 10-point drop
    explanation: With no certification by the fourth month, an AFTAP in the 60s or 80s falls 10 points.
    step: drops_ten_points
    value: false

  - id: accepted-late-certification
    name: Gave effect to a certification made after the ninth month
    explanation: Without a certification before the tenth month, the AFTAP is under 60% to year end.
    step: certified_in_time
    value: true

  - id: range-certification-never-lapsed
    name: Let a range certification stand without a specific one
    explanation: With no specific AFTAP by year end, the plan is under 60% from the tenth month.
    step: range_lapses
    value: false

  - id: restored-frozen-accruals
    name: Restored the accruals that were missed
    explanation: Missed accruals come back only if the plan says so.
    step: restored
    value: true

  - id: half-lump-sum-without-pbgc-cap
    name: Paid half the lump sum without checking the PBGC maximum
    explanation: The payment is also limited to the present value of the PBGC maximum guarantee.
    step: lump_sum_payable
    value: steps.half_of_lump_sum

  - id: paid-pbgc-value-without-half
    name: Paid the value of the PBGC maximum without checking half the benefit
    explanation: The payment is also limited to half of the lump sum.
    step: lump_sum_payable
    value: least(steps.pbgc_maximum_value, steps.full_lump_sum)

  - id: pbgc-cap-not-adjusted-for-age
    name: Used the PBGC maximum at 65
    explanation: The guarantee is the one for the participant's age at the annuity starting date.
    fact: pbgc_age_factor
    value: none

  - id: halved-the-pbgc-cap
    name: Took half of the PBGC maximum
    explanation: The 50% applies to the benefit. The guarantee counts in full.
    step: pbgc_maximum_value
    value: value / 2

  - id: reduced-prefunding-balance-first
    name: Reduced the prefunding balance before the carryover balance
    explanation: The carryover balance must be used up before the prefunding balance is reduced.
    step: carryover_balance_left
    value: facts.carryover_balance

  - id: kept-balances-that-could-be-given-up
    name: Kept a balance that could be given up
    explanation: Giving up a funding balance raises the AFTAP as a contribution would, at no cash cost.
    fact: gives_up_balances
    value: false

  - id: froze-a-new-plan
    name: Froze accruals in a new plan
    explanation: In its first five plan years, a plan is subject only to the limit on lump sums and other prohibited payments.
    step: new_plan
    value: false

  - id: used-aftap-not-yet-in-force
    name: Used this year's AFTAP before it took effect
    explanation: A certification governs only from its date, and not that year at all if it comes after the ninth month.

  - id: kept-last-years-aftap
    name: Kept last year's AFTAP too long
    explanation: Last year's AFTAP gives way to this year's certification, or to a fourth-month or tenth-month presumption.
