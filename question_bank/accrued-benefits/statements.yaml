statements:
  - id: one-accrual-rule-suffices
    exams: [ea2l, db]
    right: >-
      A benefit formula that fails both the 3% rule and the 133 1/3% rule can still meet the accrual
      requirements of IRC section 411(b)(1).
    wrong:
      - >-
        A benefit formula that fails either the 3% rule or the 133 1/3% rule cannot meet the accrual
        requirements of IRC section 411(b)(1).
    why: >-
      The three accrual rules are alternatives. A plan that meets the fractional rule needs neither of the
      others.
    cite: [IRC 411(b)(1), 26 CFR 1.411(b)-1(a)(1)]

  - id: front-loading-is-allowed
    exams: [ea2l, db]
    right: >-
      A formula of 3% of pay for each of the first 10 years of participation and 1% for each later year
      satisfies the 133 1/3% rule.
    wrong:
      - >-
        A formula of 3% of pay for each of the first 10 years of participation and 1% for each later year
        violates the 133 1/3% rule.
    why: >-
      The rule limits how far a later rate may exceed an earlier one. It puts no limit on a fall in the rate.
    cite: [IRC 411(b)(1)(B)]

  - id: three-percent-rule-uses-earliest-entrant
    exams: [ea2l, db]
    right: >-
      The 3% accrual rule is measured against the benefit of someone who enters the plan at the earliest
      possible age, whatever the participant's own entry age.
    wrong:
      - >-
        The 3% accrual rule is measured against the benefit that the participant would have at normal
        retirement age, counting from the participant's own entry age.
    why: >-
      The yardstick is a full career, from the earliest possible entry age to 65 or an earlier normal
      retirement age. The participant's own projected benefit belongs to the fractional rule.
    cite: [IRC 411(b)(1)(A)]

  - id: accrual-rate-increase-by-amendment
    exams: [ea2l, db]
    right: >-
      An amendment that raises the accrual rate from 1% to 2% of pay for all participants, for future years
      only, does not violate the 133 1/3% rule.
    wrong:
      - >-
        An amendment that raises the accrual rate from 1% to 2% of pay for all participants violates the 133
        1/3% rule unless it also covers past years.
    why: >-
      An amendment in effect for the current year is treated as in effect for all years. The rule is aimed at
      rates that rise with age or service.
    cite: [IRC 411(b)(1)(B)(i)]

  - id: fractional-rule-pay-assumption
    exams: [ea2l, db]
    right: >-
      Under the fractional accrual rule, the benefit is projected to normal retirement age on a level rate of
      pay drawn from no more than the last 10 years of service.
    wrong:
      - >-
        Under the fractional accrual rule, the benefit is projected to normal retirement age on pay that rises
        at the salary scale used in the plan's funding valuation.
    why: >-
      The rule assumes that pay continues at the rate on which the benefit would be figured today, looking
      back at most 10 years. No future raises are assumed.
    cite: [IRC 411(b)(1)(C)]

  - id: formulas-are-tested-together
    exams: [ea2l]
    right: >-
      If a participant's benefit is the sum of two formulas, the accrual rules of IRC section 411(b)(1) are
      applied to the combined benefit.
    wrong:
      - >-
        If a participant's benefit is the sum of two formulas, the accrual rules of IRC section 411(b)(1) must
        be met by each formula alone.
    why: >-
      Benefits under all of a plan's formulas are aggregated before an accrual rule is applied.
    cite: [26 CFR 1.411(b)-1(a)(1)]

  - id: full-accrual-may-need-more-than-1000-hours
    exams: [ea2l, db]
    right: >-
      A flat-dollar plan may require 2,000 hours for a full year of accrual, provided that a participant with
      1,200 hours is credited with at least 0.6 year.
    wrong:
      - >-
        A flat-dollar plan may require 2,000 hours for a full year of accrual, and may give a participant with
        only 1,200 hours no credit at all for the year.
      - >-
        A flat-dollar plan may not require 2,000 hours for a full year of accrual, since a participant with
        1,000 hours must be credited with a full year.
    why: >-
      A year under 1,000 hours may be ignored. From 1,000 hours up, the plan owes at least a ratable part of a
      full year.
    cite: [29 CFR 2530.204-2(c)(1)]

  - id: no-double-proration
    exams: [ea2l, db]
    right: >-
      A plan that bases benefits on a part-time participant's actual pay may not also prorate that
      participant's years of accrual for working 1,200 hours a year.
    wrong:
      - >-
        A plan that bases benefits on a part-time participant's actual pay may also prorate that participant's
        years of accrual for working only 1,200 hours a year.
    why: >-
      Actual pay already reflects the part-time schedule. A plan may prorate service as well only if it first
      adjusts the pay to a full-time rate.
    cite: [29 CFR 2530.204-2(d)]

  - id: insured-plan-accrues-cash-value
    exams: [db]
    right: >-
      A fully insured plan may define the accrued benefit by the cash surrender value of its contracts instead
      of meeting one of the three accrual rules.
    wrong:
      - >-
        Any plan that holds life insurance may define the accrued benefit by the policies' cash surrender
        value instead of meeting one of the three accrual rules.
    why: >-
      The cash value alternative is open only to a plan funded exclusively by level-premium insurance
      contracts that guarantee its benefits.
    cite: [IRC 411(b)(1)(F)]

  - id: employee-derived-benefit-always-vested
    exams: [ea2l, db]
    right: >-
      In a contributory defined benefit plan, the vesting schedule may be applied only to the part of the
      accrued benefit that exceeds the employee-derived benefit.
    wrong:
      - >-
        In a contributory defined benefit plan, the vesting schedule may be applied to the whole accrued
        benefit if contributions are refunded without interest.
    why: >-
      The benefit derived from the employee's own contributions, with statutory interest, is always fully
      vested. The employer-derived benefit is whatever is left.
    cite: [IRC 411(a)(1), IRC 411(c)(1)]

  - id: mandatory-contribution-interest
    exams: [ea2l, db]
    right: >-
      In finding the employee-derived accrued benefit, mandatory contributions are accumulated to the
      determination date at 120% of the federal mid-term rate.
    wrong:
      - >-
        In finding the employee-derived accrued benefit, mandatory contributions are accumulated to the
        determination date at the plan's actual rate of return.
      - >-
        In finding the employee-derived accrued benefit, mandatory contributions are accumulated to normal
        retirement age at 120% of the federal mid-term rate.
    why: >-
      Each plan year's rate is 120% of the federal mid-term rate for its first month. From the determination
      date to normal retirement age, the section 417(e)(3) rate takes over.
    cite: [IRC 411(c)(2)(C)(iii)]

  - id: voluntary-contributions-need-an-account
    exams: [ea2l, db]
    right: >-
      A defined benefit plan must account separately for the benefit derived from voluntary employee
      contributions, which is treated like a defined contribution account.
    wrong:
      - >-
        A defined benefit plan may merge voluntary employee contributions into the formula benefit, converting
        them to an annuity just as it does mandatory contributions.
    why: >-
      Voluntary contributions are separately accounted for, and the benefit they provide is the account with
      its own gains and losses.
    cite: [IRC 411(b)(3)(A), IRC 411(d)(5)]

  - id: subsidy-protected-for-those-who-grow-in
    exams: [ea2l, db]
    right: >-
      If an early retirement subsidy is removed by amendment, a participant who meets its conditions only
      afterward keeps it on the benefit accrued before the amendment.
    wrong:
      - >-
        If an early retirement subsidy is removed by amendment, only participants who had already met its
        conditions keep it on the benefit accrued before the amendment.
    why: >-
      The subsidy on benefits already accrued is protected for anyone who satisfies the old conditions either
      before or after the amendment.
    cite: [IRC 411(d)(6)(B)]

  - id: ancillary-benefits-are-not-protected
    exams: [ea2l, db]
    right: >-
      An amendment may remove a plan's ancillary life insurance and its participant loan program for current
      participants without violating IRC section 411(d)(6).
    wrong:
      - >-
        An amendment may remove a plan's unrestricted lump sum option for current participants' accrued
        benefits without violating IRC section 411(d)(6).
    why: >-
      Accrued benefits, early retirement benefits, retirement-type subsidies and optional forms are protected.
      Ancillary life insurance, loans and the right to make after-tax contributions are not.
    cite: ["26 CFR 1.411(d)-4, Q&A-1"]

  - id: protection-runs-to-later-of-adoption-and-effect
    exams: [ea2l, db]
    right: >-
      An amendment that lowers the benefit formula generally must preserve the benefit accrued through the
      later of its adoption date and its effective date.
    wrong:
      - >-
        An amendment that lowers the benefit formula generally need preserve only the benefit accrued through
        the earlier of its adoption and effective dates.
    why: >-
      A cut can reach only benefits not yet accrued when the amendment has been both adopted and made
      effective. Backdating it does not take accruals away.
    cite: ["26 CFR 1.411(d)-4, Q&A-2"]

  - id: consent-does-not-cure-a-cutback
    exams: [ea2l, db]
    right: >-
      An ongoing plan generally may not be amended to reduce a participant's accrued benefit, even if the
      participant consents in writing.
    wrong:
      - >-
        An ongoing plan generally may be amended to reduce a participant's accrued benefit if the participant
        and spouse consent in writing.
    why: >-
      The anti-cutback rule is a condition of the plan's qualification, and it applies even where the
      reduction depends on the employee's consent.
    cite: ["26 CFR 1.411(d)-4, Q&A-2"]

  - id: wear-away-after-formula-change
    exams: [ea2l, db]
    right: >-
      A final average pay plan may adopt a lower final average formula for all service, with the benefit
      already accrued as a minimum, even if some participants then accrue nothing for years.
    wrong:
      - >-
        A final average pay plan that adopts a lower final average formula must always add the accruals under
        the new formula to the benefit already accrued, so that no participant's accruals pause.
    why: >-
      Section 411(d)(6) guards only the amount already accrued, so a traditional plan may let the new formula
      wear it away. The sum of old and new is required only on conversion to a hybrid formula.
    cite: [26 CFR 1.411(d)-3(a)]

  - id: repeated-amendments-become-plan-terms
    exams: [ea2l, db]
    right: >-
      A pattern of repeated amendments, each offering a similar benefit for a limited time, can make that
      benefit a protected, ongoing part of the plan.
    wrong:
      - >-
        A benefit offered by amendment for a limited time never becomes a protected, ongoing part of the plan,
        however regularly the amendment is repeated.
    why: >-
      Similar benefits granted in similar situations for substantially consecutive periods are treated as
      provided under the plan without the time limits.
    cite: ["26 CFR 1.411(d)-4, Q&A-1"]

  - id: nonvested-accruals-are-protected
    exams: [ea2l, db]
    right: >-
      IRC section 411(d)(6) protects a participant's entire accrued benefit from reduction by amendment,
      whether or not it is vested.
    wrong:
      - >-
        IRC section 411(d)(6) protects only the vested portion of a participant's accrued benefit from
        reduction by a plan amendment.
    why: >-
      The anti-cutback rule covers the whole accrued benefit. Vesting is a separate question of what the
      participant keeps on leaving.
    cite: [26 CFR 1.411(d)-3(a)(1), 26 CFR 1.411(d)-3(a)(3)]
