statements:
  - id: valuation-no-projected-dollar-limit
    exams: [ea2f]
    right: >-
      A single-employer plan's funding target must reflect the current IRC 415(b) dollar limit, even for a participant
      who will not retire for 20 years.
    wrong:
      - >-
        A single-employer plan's funding target may reflect a projected IRC 415(b) dollar limit for a participant who
        will not retire for 20 years.
    why: >-
      A cost-of-living increase in the limit is not taken into account before the year in which it takes effect.
    cite: [IRC 415(b)(2)(E)(iv), 26 CFR 1.415(a)-1(d)(3)(v)(B)]

  - id: valuation-no-deduction-above-415
    exams: [ea2f]
    right: >-
      Benefits above the IRC 415(b) limit are disregarded in computing the deductible limit, even if the plan's
      formula would otherwise produce them.
    wrong:
      - >-
        Benefits above the IRC 415(b) limit are included in computing the deductible limit, provided that the plan's
        formula would otherwise produce them.
    why: >-
      No deduction may be based on a benefit in excess of the IRC 415 limit for the year.
    cite: [IRC 404(j)(1)(A)]

  - id: valuation-415-participation-at-start
    exams: [ea2f]
    right: >-
      A participant has 4 years of participation on January 1, the valuation date, and will have 15 at retirement. The
      benefit in the funding target is held to 40% of the IRC 415(b) dollar limit.
    wrong:
      - >-
        A participant has 4 years of participation on January 1, the valuation date, and will have 15 at retirement.
        The benefit in the funding target is held to 100% of the IRC 415(b) dollar limit.
      - >-
        A participant has 4 years of participation on January 1, the valuation date, and will have 15 at retirement.
        The benefit in the funding target is held to 50% of the IRC 415(b) dollar limit.
    why: >-
      The funding target values the benefit accrued at the start of the year, and no accrual may exceed the limit for
      participation to that date. Each later tenth is funded in the year it is earned.
    cite: [IRC 415(b)(5)(A), 26 CFR 1.415(a)-1(d)(1)]

  - id: valuation-415-phase-in-gives-normal-cost
    exams: [ea2f]
    right: >-
      An active participant with level pay and 6 years of service is held to the IRC 415(b) compensation limit all
      year. The participant still has a positive target normal cost.
    wrong:
      - >-
        An active participant with level pay and 6 years of service is held to the IRC 415(b) compensation limit all
        year. The participant therefore has no target normal cost.
    why: >-
      The limit itself grows by a tenth of average pay with each of the first ten years of service, so the limited
      benefit increases during the year.
    cite: [IRC 415(b)(5)(B), 26 CFR 1.415(a)-1(d)(1)]

  - id: valuation-415-at-assumed-retirement-age
    exams: [ea2f]
    right: >-
      A valuation assumes that a participant now 45 will start an unreduced pension at 58. The IRC 415(b) dollar limit
      on the benefit valued is the limit for a start at age 58.
    wrong:
      - >-
        A valuation assumes that a participant now 45 will start an unreduced pension at 58. The IRC 415(b) dollar
        limit on the benefit valued is the limit for a start at age 45.
      - >-
        A valuation assumes that a participant now 45 will start an unreduced pension at 58. The IRC 415(b) dollar
        limit on the benefit valued is the limit for a start at age 62.
    why: >-
      The valuation measures the benefit that would be paid, so the dollar limit is adjusted to the age at which
      payment is assumed to begin.
    cite: [IRC 415(b)(2)(C), 26 CFR 1.415(b)-1(d)(1)]

  - id: valuation-capped-pay-ignores-salary-scale
    exams: [ea2f]
    right: >-
      A participant's pay has always been far above the IRC 401(a)(17) limit. Raising the assumed salary increase from
      3% to 5% leaves the participant's target normal cost unchanged.
    wrong:
      - >-
        A participant's pay has always been far above the IRC 401(a)(17) limit. Raising the assumed salary increase
        from 3% to 5% increases the participant's target normal cost.
    why: >-
      Pay expected for the year is capped before it enters the formula. Once it is above the cap, a higher salary
      scale changes nothing.
    cite: [IRC 401(a)(17)(A), 26 CFR 1.430(d)-1(b)(1)(ii)]

  - id: valuation-top-heavy-minimum-valued
    exams: [ea2f]
    right: >-
      In a top-heavy plan, a non-key employee's funding target is based on the greater of the formula benefit and the
      top-heavy minimum accrued at the start of the year.
    wrong:
      - >-
        In a top-heavy plan, a non-key employee's funding target is based on the sum of the formula benefit and the
        top-heavy minimum accrued at the start of the year.
      - >-
        In a top-heavy plan, a non-key employee's funding target is based on the formula benefit alone, and any
        top-heavy minimum is funded in the year it is paid.
    why: >-
      The minimum is a floor under the accrued benefit, and the funding target values the whole accrued benefit.
    cite: [IRC 416(c)(1)(A), 26 CFR 1.430(d)-1(c)(1)(i)]

  - id: valuation-top-heavy-after-ten-years
    exams: [ea2f]
    right: >-
      A non-key employee in a plan that remains top-heavy has reached the 20% minimum, which far exceeds the formula
      benefit. A rise in average pay this year still produces a target normal cost.
    wrong:
      - >-
        A non-key employee in a plan that remains top-heavy has reached the 20% minimum, which far exceeds the formula
        benefit. A rise in average pay this year produces no target normal cost.
    why: >-
      The percentage stops at 20%, but the average pay it multiplies keeps moving. An increase in the accrued benefit
      from this year's pay belongs to the target normal cost.
    cite: [IRC 416(c)(1)(D), 26 CFR 1.430(d)-1(b)(1)(ii)]

  - id: valuation-lump-sum-probability
    exams: [ea2f]
    right: >-
      If a single-employer plan offers lump sums, its funding target must reflect the probability that participants
      will elect them.
    wrong:
      - >-
        If a single-employer plan offers lump sums, its funding target must assume that all participants will elect
        the normal form.
      - >-
        If a single-employer plan offers lump sums, its funding target must assume that all participants elect the
        costliest form.
    why: >-
      The valuation takes account of the probability of each optional form, based on the plan's experience and related
      assumptions.
    cite: [IRC 430(h)(4)(A)]

  - id: valuation-lump-sum-interest
    exams: [ea2f]
    right: >-
      A lump sum based solely on IRC 417(e) assumptions is valued in the funding target by discounting the underlying
      annuity at the IRC 430 valuation interest rates.
    wrong:
      - >-
        A lump sum based solely on IRC 417(e) assumptions is valued in the funding target by discounting the
        underlying annuity at the current IRC 417(e) interest rates.
    why: >-
      Under the annuity substitution rule, the annuity behind the lump sum is valued at the funding rates. The IRC
      417(e) rates do not enter.
    cite: [26 CFR 1.430(d)-1(f)(4)(iii)(B)]

  - id: valuation-lump-sum-mortality
    exams: [ea2f]
    right: >-
      In valuing an IRC 417(e) lump sum for the funding target, the applicable mortality table replaces the funding
      table only from the expected annuity starting date onward.
    wrong:
      - >-
        In valuing an IRC 417(e) lump sum for the funding target, the applicable mortality table replaces the funding
        table both before and after the expected annuity starting date.
      - >-
        In valuing an IRC 417(e) lump sum for the funding target, the applicable mortality table replaces the funding
        table only up to the expected annuity starting date.
    why: >-
      The lump sum will be priced on the unisex applicable table, so that table is used from the payment date.
      Survival to that date follows the funding assumption.
    cite: [26 CFR 1.430(d)-1(f)(4)(iii)(B)]

  - id: valuation-lump-sum-segments
    exams: [ea2f]
    right: >-
      A participant is assumed to take an IRC 417(e) lump sum 12 years after the valuation date. Its value in the
      funding target depends on the second and third segment rates.
    wrong:
      - >-
        A participant is assumed to take an IRC 417(e) lump sum 12 years after the valuation date. Its value in the
        funding target depends on the second segment rate alone.
      - >-
        A participant is assumed to take an IRC 417(e) lump sum 12 years after the valuation date. Its value in the
        funding target depends on all three of the segment rates.
    why: >-
      Each payment of the substituted annuity is discounted by its own distance from the valuation date: years 12 to
      20 at the second rate, and later years at the third.
    cite: [26 CFR 1.430(d)-1(f)(4)(iii)(B), IRC 430(h)(2)(B)]

  - id: valuation-lump-sum-greater-of
    exams: [ea2f]
    right: >-
      A plan pays the greater of the IRC 417(e) lump sum and a lump sum at a fixed 4%. The funding target must reflect
      any extra value of the 4% lump sum.
    wrong:
      - >-
        A plan pays the greater of the IRC 417(e) lump sum and a lump sum at a fixed 4%. The funding target may
        disregard any extra value of the 4% lump sum.
    why: >-
      The present value under annuity substitution is compared with the present value of the lump sum on the plan's
      other basis, and the greater is used.
    cite: [26 CFR 1.430(d)-1(f)(4)(iii)(D)]

  - id: valuation-lump-sum-415-limit
    exams: [ea2f]
    right: >-
      If IRC 415(b) will hold an assumed lump sum below its IRC 417(e) value, the funding target must take that
      reduction into account.
    wrong:
      - >-
        If IRC 415(b) will hold an assumed lump sum below its IRC 417(e) value, the funding target must leave that
        reduction out of account.
    why: >-
      The valuation reflects any difference between the lump sum actually payable and the substituted annuity,
      including one caused by the IRC 415 interest rates.
    cite: [26 CFR 1.430(d)-1(f)(4)(iii)(D), IRC 415(b)(2)(E)(ii)]
