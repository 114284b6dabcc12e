statements:
  - id: early-retirement-vested-leaver
    exams: [ea2l, db]
    right: >-
      A plan allows early retirement at 55 with 10 years of service. A vested participant who quits at 48 with
      12 years must be allowed to start a benefit at 55.
    wrong:
      - >-
        A plan allows early retirement at 55 with 10 years of service. A vested participant who quits at 48
        with 12 years may be required to wait for a benefit until 65.
      - >-
        A plan allows early retirement at 55 with 10 years of service. A vested participant who quits at 48
        with 7 years must be allowed to start a benefit at 55.
    why: >-
      Someone who leaves after meeting the service condition can start, with an actuarial reduction, on
      reaching the age condition. Service that was not completed is never imputed.
    cite: [IRC 401(a)(14)]

  - id: early-retirement-no-automatic-vesting
    exams: [db]
    right: >-
      A qualified defined benefit plan need not fully vest a participant merely because the participant
      reaches the plan's early retirement age.
    wrong:
      - >-
        A qualified defined benefit plan must fully vest any participant who is still employed on reaching the
        plan's early retirement age.
    why: >-
      Full vesting is required at normal retirement age. At early retirement age the ordinary vesting schedule
      can still apply.
    cite: [IRC 411(a)]

  - id: early-retirement-normal-benefit-floor
    exams: [ea2l, db]
    right: >-
      Under IRC 411, a participant's normal retirement benefit is the greater of the early retirement benefit
      and the benefit beginning at normal retirement age.
    wrong:
      - >-
        Under IRC 411, a participant's normal retirement benefit is the benefit beginning at normal retirement
        age, even if the early retirement benefit was greater.
    why: >-
      Working on cannot cost a participant the larger annual benefit that was available earlier. Social
      Security supplements are left out of the comparison.
    cite: [IRC 411(a)(9)]

  - id: early-retirement-meaning-of-subsidy
    exams: [db]
    right: >-
      If actuarial equivalence would reduce a benefit at age 60 by 35%, a plan that reduces it by 15% provides
      an early retirement subsidy.
    wrong:
      - >-
        If actuarial equivalence would reduce a benefit at age 60 by 35%, a plan provides an early retirement
        subsidy only if it pays 100%.
    why: >-
      The subsidy is whatever the plan pays above the actuarial equivalent of the normal retirement benefit.
      Any reduction milder than the actuarial one creates it.
    cite: [IRC 411(c)(3), IRC 411(d)(6)(B)]

  - id: qpsa-any-vested-participant
    exams: [ea2l, db]
    right: >-
      The QPSA requirement covers a married participant who dies at age 33 while 40% vested.
    wrong:
      - >-
        The QPSA requirement covers a married participant only after he or she is 100% vested.
      - >-
        The QPSA requirement covers a married participant only from the plan year of age 35 on.
    why: >-
      A QPSA is owed when a participant with any vested benefit dies before the annuity starting date and
      leaves a spouse. Neither age nor full vesting is a condition.
    cite: [IRC 401(a)(11)(A)(ii), IRC 417(f)(1)]

  - id: qpsa-terminated-participant
    exams: [ea2l, db]
    right: >-
      A plan must provide QPSA coverage to a married, vested former employee whose benefit has not begun.
    wrong:
      - >-
        A plan may end QPSA coverage for a married, vested former employee whose benefit has not yet begun.
    why: >-
      Coverage runs until the annuity starting date, whether or not the participant still works for the
      employer.
    cite: [IRC 401(a)(11)(A)(ii), IRC 417(c)(1)]

  - id: qpsa-death-after-earliest-age
    exams: [ea2l, db]
    right: >-
      If a participant dies in service after the earliest retirement age, the minimum QPSA is the survivor
      annuity under a QJSA begun the day before death.
    wrong:
      - >-
        If a participant dies in service after the earliest retirement age, the minimum QPSA is the
        participant's own annuity under a QJSA begun the day before death.
      - >-
        If a participant dies in service after the earliest retirement age, the minimum QPSA is the survivor
        annuity under a QJSA on the benefit projected to age 65.
    why: >-
      The law pretends that the participant retired the day before death with an immediate QJSA. The spouse
      gets the survivor part of that annuity.
    cite: [IRC 417(c)(1)(A)(i)]

  - id: qpsa-earliest-age-uses-actual-service
    exams: [ea2l, db]
    right: >-
      A plan pays benefits only at 65, or at 55 with 10 years of service. If a vested participant dies at 50
      with 8 years, the QPSA may be deferred to the date of age 65.
    wrong:
      - >-
        A plan pays benefits only at 65, or at 55 with 10 years of service. If a vested participant dies at 50
        with 8 years, the QPSA must be available at the date of age 55.
    why: >-
      The earliest retirement age is found from service actually completed at death (Q&A-17). With 8 years the
      participant could never have retired early.
    cite: ["26 CFR 1.401(a)-20, Q&A-17"]

  - id: qpsa-waiver-period
    exams: [ea2l, db]
    right: >-
      For an active participant, the statutory period for waiving the QPSA begins on the first day of the plan
      year in which age 35 is reached.
    wrong:
      - >-
        For an active participant, the statutory period for waiving the QPSA begins on the first day of the
        plan year in which age 32 is reached.
      - >-
        For an active participant, the statutory period for waiving the QPSA begins 180 days before the
        earliest retirement age is reached.
    why: >-
      The election period opens with the plan year of age 35 and runs until death. Age 32 is when the window
      for the written explanation opens.
    cite: [IRC 417(a)(6)(B)]

  - id: qpsa-charge-allowed
    exams: [ea2l, db]
    right: >-
      A plan may reduce the accrued benefit for the reasonable cost of QPSA coverage once the participant has
      been told of, and given, the right to waive it.
    wrong:
      - >-
        A plan may never reduce the accrued benefit for the cost of QPSA coverage, even if the participant has
        been told of, and given, the right to waive it.
    why: >-
      A reasonable charge is allowed, but only for periods in which the participant could have declined the
      coverage and knew it (Q&A-21).
    cite: [IRC 417(f)(4), "26 CFR 1.401(a)-20, Q&A-21"]

  - id: qpsa-remarriage
    exams: [ea2l, db]
    right: >-
      Payments under a QPSA must continue for the surviving spouse's life even if the spouse remarries.
    wrong:
      - >-
        Payments under a QPSA may be stopped by the plan if the surviving spouse remarries before age 60.
    why: >-
      The QPSA is a life annuity for the spouse, and remarriage does not affect it (Q&A-25).
    cite: ["26 CFR 1.401(a)-20, Q&A-25"]

  - id: qpsa-one-year-marriage-optional
    exams: [ea2l, db]
    right: >-
      A plan may deny the QPSA to a spouse who had been married to the participant for ten months at the
      participant's death.
    wrong:
      - >-
        A plan must deny the QPSA to a spouse who had been married to the participant for ten months at the
        participant's death.
      - >-
        A plan may deny the QPSA to a spouse who had been married to the participant for 18 months at the
        participant's death.
    why: >-
      A plan is allowed, but not required, to demand one year of marriage before the death. It cannot demand
      more.
    cite: [IRC 417(d)(1)]

  - id: qpsa-follows-elected-survivor-form
    exams: [ea2l, db]
    right: >-
      A plan's QJSA is a joint and 50% annuity. If a participant elects an equivalent joint and 100% spousal
      annuity and dies before it starts, the QPSA must be based on the 100% form.
    wrong:
      - >-
        A plan's QJSA is a joint and 50% annuity. If a participant elects an equivalent joint and 100% spousal
        annuity and dies before it starts, the QPSA may be based on the 50% form.
    why: >-
      An elected form that meets the conditions for a QJSA is treated as the QJSA when the QPSA is calculated
      (Q&A-18).
    cite: ["26 CFR 1.401(a)-20, Q&A-18"]

  - id: qpsa-forfeited-if-spouse-dies-first
    exams: [ea2l, db]
    right: >-
      A defined benefit plan may provide that a deferred QPSA is forfeited if the spouse dies before its
      payments are due to begin.
    wrong:
      - >-
        A defined benefit plan must pay the value of a deferred QPSA to the estate if the spouse dies before
        its payments are due to begin.
    why: >-
      In a defined benefit plan the QPSA can be made to depend on the spouse's living to its starting date
      (Q&A-19).
    cite: ["26 CFR 1.401(a)-20, Q&A-19"]

  - id: death-forfeits-employer-benefit
    exams: [ea2l, db]
    right: >-
      A noncontributory traditional plan may pay nothing when a fully vested, never-married participant dies
      before benefits begin.
    wrong:
      - >-
        A noncontributory traditional plan must pay the estate when a fully vested, never-married participant
        dies before benefits begin.
    why: >-
      Forfeiture of the employer-derived benefit at death does not violate the vesting rules. The only
      required death benefit is the spouse's survivor annuity.
    cite: [IRC 411(a)(3)(A)]

  - id: incidental-hundred-times
    exams: [db]
    right: >-
      An insured death benefit is incidental if the total preretirement death benefit is no more than 100
      times the projected monthly retirement benefit.
    wrong:
      - >-
        An insured death benefit is incidental if the total preretirement death benefit is no more than 100
        times the projected annual retirement benefit.
    why: >-
      A pension plan exists mainly to pay retirement benefits, so death benefits must be incidental. One safe
      measure is 100 times the anticipated monthly pension.
    cite: [26 CFR 1.401-1(b)(1)(i), Rev. Rul. 68-453]

  - id: life-insurance-cost-taxed
    exams: [db]
    right: >-
      When employer contributions to a qualified plan buy life insurance for a participant's beneficiary, the
      cost of the protection is taxed to the participant each year.
    wrong:
      - >-
        When employer contributions to a qualified plan buy life insurance for a participant's beneficiary,
        the cost of the protection is not taxed until benefits are paid.
    why: >-
      Current insurance protection is a present benefit, so its cost is income in the year the plan pays for
      it.
    cite: [IRC 72(m)(3)(B)]

  - id: life-insurance-proceeds-taxed
    exams: [db]
    right: >-
      When a plan pays life insurance proceeds to a beneficiary, the part equal to the policy's cash value
      just before death is treated as a plan distribution.
    wrong:
      - >-
        When a plan pays life insurance proceeds to a beneficiary, the part above the policy's cash value just
        before death is treated as a plan distribution.
    why: >-
      The cash value is retirement savings and is taxed as a plan payment. The pure insurance above it is
      treated as life insurance proceeds.
    cite: [IRC 72(m)(3)(C)]

  - id: disability-qualified-benefit
    exams: [db]
    right: >-
      A qualified disability benefit cannot exceed the benefit the participant would have received on
      separating at normal retirement age.
    wrong:
      - >-
        A qualified disability benefit cannot exceed the benefit the participant had actually accrued on the
        date that the disability began.
    why: >-
      The ceiling is the benefit at normal retirement age, so a disability pension can count service that the
      participant never worked.
    cite: [IRC 411(a)(9)]

  - id: disability-auxiliary-benefit
    exams: [ea2l, db]
    right: >-
      Disability payments from age 45 that leave the pension at 65 unreduced do not create an annuity starting
      date under the survivor annuity rules.
    wrong:
      - >-
        Disability payments from age 45 that leave the pension at 65 unreduced always create an annuity
        starting date under the survivor annuity rules.
    why: >-
      A disability benefit that does not draw on the retirement benefit is auxiliary and is disregarded
      (Q&A-10). The QJSA election waits until the pension itself begins.
    cite: [IRC 417(f)(2)(B), "26 CFR 1.401(a)-20, Q&A-10"]

  - id: disability-no-automatic-vesting
    exams: [db]
    right: >-
      A qualified plan may apply its regular vesting schedule to a participant who leaves at age 50 because of
      total and permanent disability.
    wrong:
      - >-
        A qualified plan must set aside its vesting schedule for a participant who leaves at age 50 because of
        total and permanent disability.
    why: >-
      Many plans vest fully on disability, but the minimum vesting standards do not require it.
    cite: [IRC 411(a)(2)]
