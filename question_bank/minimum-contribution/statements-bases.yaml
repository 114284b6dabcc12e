statements:
  - id: minimum-with-a-shortfall
    exams: [ea2f, db]
    right: >-
      For a single-employer plan with a funding shortfall, the minimum required contribution is the target
      normal cost plus the shortfall and waiver amortization charges.
    wrong:
      - >-
        For a single-employer plan with a funding shortfall, the minimum required contribution is the greater
        of the target normal cost and the total amortization charges.
      - >-
        For a single-employer plan with a funding shortfall, the minimum required contribution is the target
        normal cost plus the whole of the funding shortfall for the year.
    why: >-
      An underfunded plan pays for the year's accruals and expenses in full, and adds this year's installments
      on its shortfall and waiver bases.
    cite: [IRC 430(a)(1)]

  - id: excess-assets-offset-normal-cost
    exams: [ea2f, db]
    right: >-
      If a single-employer plan's assets, net of its funding balances, exceed the funding target, the excess
      reduces the target normal cost dollar for dollar, but not below zero.
    wrong:
      - >-
        If a single-employer plan's assets, net of its funding balances, exceed the funding target, the excess
        is amortized and only one year's installment reduces the target normal cost.
      - >-
        If a single-employer plan's assets, net of its funding balances, exceed the funding target, the
        minimum required contribution is always zero, whatever the target normal cost.
    why: >-
      A surplus is not amortized. All of it is set against the target normal cost at once, and whatever normal
      cost it does not cover is still due.
    cite: [IRC 430(a)(2)]

  - id: shortfall-net-of-both-balances
    exams: [ea2f, db]
    right: >-
      A single-employer plan's funding shortfall is measured with assets reduced by both the carryover and
      prefunding balances, even if the sponsor uses neither that year.
    wrong:
      - >-
        A single-employer plan's funding shortfall is measured with assets reduced only by the part of the
        carryover and prefunding balances that the sponsor uses that year.
      - >-
        A single-employer plan's funding shortfall is measured with assets reduced by the prefunding balance
        but not the carryover balance, even if the sponsor uses both.
    why: >-
      The balances can stand in for future contributions, so counting them as assets too would count them
      twice. Both come out in full when the shortfall is measured.
    cite: [IRC 430(c)(4), IRC 430(f)(4)(B)]

  - id: shortfall-fifteen-year-period
    exams: [ea2f, db]
    since: 2022
    right: >-
      A single-employer plan's new shortfall amortization base is paid in 15 level annual installments, the
      first of them in the year the base is established.
    wrong:
      - >-
        A single-employer plan's new shortfall amortization base is paid in 7 level annual installments, the
        first of them in the year the base is established.
      - >-
        A single-employer plan's new shortfall amortization base is paid in 15 level annual installments, the
        first of them in the year after the base is established.
    why: >-
      The period has been 15 plan years since 2022 at the latest; it was 7 before. It begins with the year of
      the base, so the factor is an annuity-due.
    cite: [IRC 430(c)(2)(A), IRC 430(c)(8)]

  - id: shortfall-installment-never-reset
    exams: [ea2f]
    right: >-
      When the segment rates fall, the installment on a shortfall amortization base established in an earlier
      year stays the same.
    wrong:
      - >-
        When the segment rates fall, the installment on a shortfall amortization base established in an
        earlier year is recomputed.
    why: >-
      An installment is fixed with the rates of the year its base arose. A later change of rates shows up in
      the new base instead.
      (The regulation still speaks of 7 years. IRC 430(c)(8) overrides it with 15 from 2022.)
    cite: [26 CFR 1.430(a)-1(c)(1)]

  - id: earlier-installments-at-current-rates
    exams: [ea2f]
    right: >-
      In finding a new shortfall amortization base, the remaining installments on earlier bases are discounted
      at the current year's segment rates.
    wrong:
      - >-
        In finding a new shortfall amortization base, the remaining installments on earlier bases are
        discounted at the segment rates of each base's own year.
      - >-
        In finding a new shortfall amortization base, the remaining installments on earlier bases are
        discounted at the current year's effective interest rate.
    why: >-
      The funding shortfall is measured at this year's segment rates, so the installments already scheduled to
      pay it are valued at the same rates.
    cite: [IRC 430(c)(3)(B), 26 CFR 1.430(a)-1(c)(2)(ii)]

  - id: new-base-nets-waiver-installments
    exams: [ea2f]
    right: >-
      A new shortfall amortization base is the funding shortfall less the present value of the remaining
      installments on both earlier shortfall bases and earlier waiver bases.
    wrong:
      - >-
        A new shortfall amortization base is the funding shortfall less the present value of the remaining
        installments on earlier shortfall bases, with waiver bases left out.
    why: >-
      The new base is the part of the shortfall that no scheduled installment will pay. Waiver installments
      help pay it, so they are subtracted too.
    cite: [IRC 430(c)(3)]

  - id: negative-shortfall-base
    exams: [ea2f]
    right: >-
      If a plan that is not exempt from a new shortfall base has a funding shortfall smaller than the present
      value of its remaining installments, it establishes a negative base.
    wrong:
      - >-
        If a plan that is not exempt from a new shortfall base has a funding shortfall smaller than the
        present value of its remaining installments, its new base is set to zero.
    why: >-
      The new base is a plain difference with no floor. A gain gives a negative base, whose negative
      installments offset those of the other shortfall bases.
    cite: [IRC 430(c)(3), 26 CFR 1.430(a)-1(g)]

  - id: shortfall-charge-floor-spares-waivers
    exams: [ea2f]
    right: >-
      If a plan has a funding shortfall and its shortfall installments add up to less than zero, it still owes
      its full target normal cost and waiver installments.
    wrong:
      - >-
        If a plan has a funding shortfall and its shortfall installments add up to less than zero, the
        negative total reduces its waiver installments for the year.
      - >-
        If a plan has a funding shortfall and its shortfall installments add up to less than zero, the
        negative total reduces its target normal cost for the year.
    why: >-
      The shortfall amortization charge is the total of the shortfall installments, but not less than zero.
      The floor applies before the other two parts are added.
    cite: [IRC 430(c)(1), IRC 430(a)(1)]

  - id: bases-survive-zero-charge
    exams: [ea2f]
    right: >-
      A plan has a funding shortfall, and its shortfall amortization charge is zero because its installments
      net to a negative amount. Its shortfall bases all continue.
    wrong:
      - >-
        A plan has a funding shortfall, and its shortfall amortization charge is zero because its installments
        net to a negative amount. Its shortfall bases are all eliminated.
    why: >-
      The floor limits one year's charge and nothing more. Bases are written off early when the funding
      shortfall is zero, not when the charge is.
    cite: [26 CFR 1.430(a)-1(g)]

  - id: exemption-ignores-carryover-balance
    exams: [ea2f]
    right: >-
      In testing whether a plan is exempt from a new shortfall amortization base, the carryover balance is
      never subtracted from assets, even in a year when it is used.
    wrong:
      - >-
        In testing whether a plan is exempt from a new shortfall amortization base, the carryover balance is
        subtracted from assets, but only in a year when it is used.
    why: >-
      The exemption test makes one adjustment to assets, and it concerns the prefunding balance. The carryover
      balance stays in, used or not.
    cite: [IRC 430(f)(4)(A), 26 CFR 1.430(f)-1(c)(2)(ii)]

  - id: exemption-subtracts-whole-prefunding-balance
    exams: [ea2f]
    right: >-
      If a sponsor uses a tenth of its prefunding balance against the year's minimum, the whole balance is
      subtracted from assets in testing for exemption from a new shortfall base.
    wrong:
      - >-
        If a sponsor uses a tenth of its prefunding balance against the year's minimum, only that tenth is
        subtracted from assets in testing for exemption from a new shortfall base.
    why: >-
      The test is all or nothing: an election to use any part of the prefunding balance takes all of it out of
      assets, and with no election none of it comes out.
    cite: [IRC 430(c)(5), IRC 430(f)(4)(A)]

  - id: exemption-keeps-earlier-bases
    exams: [ea2f]
    right: >-
      A plan that is exempt from a new shortfall amortization base but has a funding shortfall must keep
      paying the installments on its earlier bases.
    wrong:
      - >-
        A plan that is exempt from a new shortfall amortization base but has a funding shortfall may skip that
        year's installments on its earlier bases.
    why: >-
      The exemption sets the new base to zero and does nothing else. The two tests treat the balances
      differently, so a plan can pass one and still have a shortfall.
    cite: [IRC 430(c)(5), IRC 430(c)(6)]

  - id: no-shortfall-clears-all-bases
    exams: [ea2f]
    right: >-
      In a year when a single-employer plan's funding shortfall is zero, its earlier shortfall bases and its
      earlier waiver bases are all reduced to zero.
    wrong:
      - >-
        In a year when a single-employer plan's funding shortfall is zero, its earlier shortfall bases are
        reduced to zero but its waiver bases continue.
    why: >-
      Reaching the funding target, net of the balances, is treated as paying off every earlier base of either
      kind.
    cite: [IRC 430(c)(6), IRC 430(e)(5)]

  - id: cleared-bases-do-not-return
    exams: [ea2f]
    right: >-
      A plan's shortfall bases were reduced to zero last year because it had no funding shortfall. If it has a
      shortfall this year, those bases remain at zero.
    wrong:
      - >-
        A plan's shortfall bases were reduced to zero last year because it had no funding shortfall. If it has
        a shortfall this year, their installments resume.
    why: >-
      The write-off holds for that year and all later years. A later shortfall starts over with one new base.
    cite: [IRC 430(c)(6)]

  - id: fresh-start-clears-shortfall-bases
    exams: [ea2f]
    since: 2022
    right: >-
      In a plan's first year under the amortization period of IRC 430(c)(8), its earlier shortfall bases were
      reduced to zero, but any waiver bases continued.
    wrong:
      - >-
        In a plan's first year under the amortization period of IRC 430(c)(8), its earlier shortfall bases and
        any waiver bases were all reduced to zero.
      - >-
        In a plan's first year under the amortization period of IRC 430(c)(8), its earlier shortfall bases and
        any waiver bases kept their old schedules.
    why: >-
      The fresh start wiped out shortfall bases only, and the unpaid shortfall went into one new base. It does
      not mention waiver bases.
    cite: [IRC 430(c)(8)(A)]

  - id: fresh-start-early-election
    exams: [ea2f]
    since: 2022
    right: >-
      The fresh start of shortfall amortization under IRC 430(c)(8) applied to all plans by the 2022 plan
      year, and a sponsor could elect it for as early as 2019.
    wrong:
      - >-
        The fresh start of shortfall amortization under IRC 430(c)(8) applied only to plans whose sponsors
        elected it, and a sponsor could elect it for as late as 2022.
    why: >-
      The change is mandatory for plan years beginning after 2021. The only choice was to begin sooner, in
      2019, 2020 or 2021.
    cite: [IRC 430(c)(8)]

  - id: exemption-needs-full-target
    exams: [ea2f]
    since: 2011
    right: >-
      A single-employer plan with no funding balances and assets equal to 97% of its funding target is not
      exempt from establishing a shortfall amortization base.
    wrong:
      - >-
        A single-employer plan in effect since 2007 with no funding balances and assets of 97% of its funding
        target is exempt from establishing a shortfall amortization base.
    why: >-
      The exemption needs assets of at least 100% of the funding target. Thresholds of 92%, 94% and 96%
      applied to some plans in 2008-2010 only.
    cite: [IRC 430(c)(5)]

  - id: amortization-uses-two-segments
    exams: [ea2f]
    right: >-
      In amortizing a new shortfall base, the first five installments are discounted at the first segment rate
      and all the others at the second segment rate.
    wrong:
      - >-
        In amortizing a new shortfall base, the first six installments are discounted at the first segment
        rate and all the others at the second segment rate.
      - >-
        In amortizing a new shortfall base, the first five installments are discounted at the first segment
        rate and all the others at the third segment rate.
    why: >-
      The first segment covers payments due less than five years from the valuation date: those at times 0
      through 4. The rest fall within the next 15 years.
    cite: [IRC 430(c)(2)(C), IRC 430(h)(2)(B)]

  - id: one-shortfall-base-for-all-causes
    exams: [ea2f]
    right: >-
      A single-employer plan that has an asset loss, a plan amendment and a change of assumptions in one year
      establishes at most one shortfall base for that year.
    wrong:
      - >-
        A single-employer plan that has an asset loss, a plan amendment and a change of assumptions in one
        year establishes a separate shortfall base for each cause.
    why: >-
      IRC 430 does not sort changes by source. Whatever moved the funding shortfall is absorbed in the year's
      single base.
    cite: [IRC 430(c)(3)]

  - id: short-year-prorates-installments
    exams: [ea2f]
    right: >-
      For a six-month plan year, a single-employer plan is charged half of each shortfall and waiver
      installment, and the other half is charged at the end of the schedule.
    wrong:
      - >-
        For a six-month plan year, a single-employer plan is charged half of each shortfall and waiver
        installment, and the other half is added to the next year's charge.
    why: >-
      Installments are prorated for a short year. Full installments then continue, and a final partial one
      makes up the original total.
      (The regulation still speaks of 7 years. IRC 430(c)(8) overrides it with 15 from 2022.)
    cite: [26 CFR 1.430(a)-1(b)(2)(ii)]

  - id: termination-makes-a-short-year
    exams: [ea2f]
    since: 2016
    right: >-
      A calendar-year single-employer plan with a termination date of 4/30 is treated under IRC 430 as having
      a short plan year that ends on 4/30.
    wrong:
      - >-
        A calendar-year single-employer plan with a termination date of 4/30 is treated under IRC 430 as
        having no minimum contribution for that year.
    why: >-
      Minimum funding runs through the termination date. The last year is a short plan year that ends on that
      date.
    cite: [26 CFR 1.430(a)-1(b)(5)]

  - id: valuation-date-change-keeps-installments
    exams: [ea2f]
    right: >-
      When a plan moves its valuation date from 12/31 to 1/1, its existing shortfall installments keep their
      amounts and are assumed to be paid on the new date.
    wrong:
      - >-
        When a plan moves its valuation date from 12/31 to 1/1, its existing shortfall installments are each
        discounted for a year at the effective interest rate.
    why: >-
      Installments are not redetermined for a change of valuation date. They are simply treated as due on the
      current valuation date and its anniversaries.
    cite: [26 CFR 1.430(a)-1(c)(2)(iii)]

  - id: at-risk-target-drives-shortfall
    exams: [ea2f]
    right: >-
      For a plan in at-risk status, the funding shortfall is measured with the funding target that reflects
      the at-risk rules, including any phase-in.
    wrong:
      - >-
        For a plan in at-risk status, the funding shortfall is measured with the funding target that ignores
        the at-risk rules, as the plan's FTAP is.
    why: >-
      The minimum contribution rests on whichever funding target applies to the plan. The ordinary target is
      kept for ratios such as the FTAP.
    cite: [IRC 430(c)(4), IRC 430(i)(1), 26 CFR 1.430(a)-1(f)(3)]

  - id: pbgc-agreement-balance-stays-in-assets
    exams: [ea2f]
    right: >-
      A funding balance that a binding written agreement with the PBGC makes unavailable for the year is not
      subtracted from assets in measuring the funding shortfall.
    wrong:
      - >-
        A funding balance that a binding written agreement with the PBGC makes unavailable for the year must
        be subtracted from assets in measuring the funding shortfall.
    why: >-
      A balance that cannot be used in place of contributions is not being counted twice, so the statute
      leaves it in assets for the shortfall.
    cite: [IRC 430(f)(4)(B)(ii)]
