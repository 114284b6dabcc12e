statements:
  - id: cash-out-limit
    exams: [ea2l, db]
    since: 2024
    right: >-
      A plan may pay a terminated 40-year-old a lump sum without consent if the vested benefit has a present
      value of $6,500.
    wrong:
      - >-
        A plan may pay a terminated 40-year-old a lump sum without consent if the vested benefit has a present
        value of $7,500.
      - >-
        A plan may pay a terminated 40-year-old a lump sum without consent only if the vested benefit is worth
        $5,000 or less.
    why: >-
      Consent is needed when the present value exceeds $7,000. The limit was $5,000 for distributions before
      2024.
    cite: [IRC 411(a)(11)(A)]

  - id: cash-out-ignores-rollovers
    exams: [db]
    right: >-
      A plan may disregard rollover contributions and their earnings in deciding whether a benefit is small
      enough to cash out.
    wrong:
      - >-
        A plan may disregard mandatory employee contributions and interest in deciding whether a benefit is
        small enough to cash out.
    why: >-
      Only the part attributable to rollovers can be left out. The rest of the vested benefit counts, whoever
      paid for it.
    cite: [IRC 411(a)(11)(D)]

  - id: cash-out-after-start-needs-consent
    exams: [ea2l, db]
    right: >-
      Once a QJSA is being paid, a plan needs written consent to cash it out, however small its present value
      has become.
    wrong:
      - >-
        Once a QJSA is being paid, a plan may cash it out without consent when its present value falls to the
        cash-out limit.
    why: >-
      The small-benefit exception ends at the annuity starting date. After that the participant and spouse
      must consent in writing.
    cite: [IRC 417(e)(1)]

  - id: cash-out-automatic-rollover
    exams: [db]
    right: >-
      If a 45-year-old participant makes no election, a mandatory cash-out of $3,000 must be transferred to an
      IRA.
    wrong:
      - >-
        If a 45-year-old participant makes no election, a mandatory cash-out of $800 must be transferred to an
        IRA.
      - >-
        If a 45-year-old participant makes no election, a mandatory cash-out of $3,000 may simply be mailed as
        a check.
    why: >-
      The default for a mandatory distribution of more than $1,000 is a direct rollover to an IRA chosen by
      the plan.
    cite: [IRC 401(a)(31)(B)]

  - id: consent-immediately-distributable
    exams: [ea2l, db]
    right: >-
      A plan with a normal retirement age of 65 may start a QJSA for a terminated participant at 65 without
      anyone's consent, whatever its value.
    wrong:
      - >-
        A plan with a normal retirement age of 65 may start a QJSA for a terminated participant at 62 without
        anyone's consent, whatever its value.
    why: >-
      Consent is required until the later of normal retirement age and age 62. After that the plan can begin a
      QJSA on its own.
    cite: [26 CFR 1.411(a)-11(c)(4)]

  - id: consent-significant-detriment
    exams: [db]
    right: >-
      A participant's consent to a distribution is invalid if the plan imposes a significant detriment on
      those who choose to defer.
    wrong:
      - >-
        A participant's consent to a distribution is valid despite a significant detriment for deferring, if
        the detriment is disclosed.
    why: >-
      The right to defer must be real. The participant has to be told of it and cannot be significantly
      penalized for using it.
    cite: [26 CFR 1.411(a)-11(c)(2)(i)]

  - id: qjsa-explanation-waiver-of-thirty-days
    exams: [ea2l, db]
    right: >-
      If the participant and spouse waive the 30-day waiting period, payments may begin 10 days after the QJSA
      explanation is provided.
    wrong:
      - >-
        If the participant and spouse waive the 30-day waiting period, payments may begin 3 days after the
        QJSA explanation is provided.
    why: >-
      The 30 days can be waived, but the distribution must still begin more than 7 days after the explanation.
    cite: [IRC 417(a)(7)(B)]

  - id: qjsa-explanation-delivery
    exams: [db]
    right: >-
      A plan may provide the QJSA explanation by first class mail to the participant's last known address.
    wrong:
      - >-
        A plan may provide the QJSA explanation by posting it prominently at the participant's place of work.
    why: >-
      Mail and hand delivery are acceptable, as is electronic delivery under its own rules. Posting is not.
    cite: [26 CFR 1.417(a)(3)-1(a)(3)]

  - id: retroactive-start-make-up-payment
    exams: [db]
    right: >-
      A participant who elects a retroactive annuity starting date must receive the missed payments with
      interest.
    wrong:
      - >-
        A participant who elects a retroactive annuity starting date may be paid the missed payments without
        interest.
      - >-
        A defined benefit plan must offer a retroactive annuity starting date to any participant who applies
        late.
    why: >-
      A plan does not have to offer retroactive starting dates. If it does, the benefit is figured as of that
      date and the missed payments are made up with interest.
    cite: [26 CFR 1.417(e)-1(b)(3)(iv)]

  - id: annuity-starting-date-meaning
    exams: [ea2l, db]
    right: >-
      A pension is payable from May 1, but a reasonable delay in calculating it holds up the first check until
      July 10. The annuity starting date is May 1.
    wrong:
      - >-
        A pension is payable from May 1, but a reasonable delay in calculating it holds up the first check
        until July 10. The annuity starting date is July 10.
    why: >-
      The annuity starting date is the first day of the first period for which an amount is payable, not the
      day money changes hands.
      (The regulation still gives 90 days for a waiver. IRC 417(a)(6)(A) overrides it with 180.)
    cite: [IRC 417(f)(2)(A), "26 CFR 1.401(a)-20, Q&A-10"]

  - id: commencement-sixty-day-rule
    exams: [db]
    right: >-
      Unless a participant elects otherwise, benefits must begin within 60 days after the plan year of the
      latest of age 65 (or an earlier normal retirement age), the tenth anniversary of participation, and
      termination.
    wrong:
      - >-
        Unless a participant elects otherwise, benefits must begin within 60 days after the plan year of the
        earliest of age 65 (or an earlier normal retirement age), the tenth anniversary of participation, and
        termination.
    why: >-
      All three events must have occurred before this deadline runs, so it never forces payment to someone who
      is still working.
    cite: [IRC 401(a)(14)]

  - id: distribution-while-still-working
    exams: [ea2l, db]
    since: 2020
    right: >-
      A defined benefit plan with a normal retirement age of 65 may begin paying a 60-year-old who is still
      working full time.
    wrong:
      - >-
        A defined benefit plan with a normal retirement age of 65 may begin paying someone still working only
        from age 62 on.
      - >-
        A single-employer pension plan with a normal retirement age of 65 may begin paying a 56-year-old who
        is still working.
    why: >-
      A pension plan may allow in-service distributions from age 59 1/2. The age was 62 before 2020.
    cite: [IRC 401(a)(36)]

  - id: rbd-five-percent-owner
    exams: [ea2l, db]
    right: >-
      An employee who has always owned exactly 5% of the employer may put off required minimum distributions
      until after retirement.
    wrong:
      - >-
        An employee who has always owned exactly 5% of the employer must begin required minimum distributions
        even while still working.
      - >-
        An employee who has always owned exactly 10% of the employer may put off required minimum
        distributions until after retirement.
    why: >-
      A 5-percent owner cannot wait for retirement, and the term means someone who owns more than 5%.
    cite: [IRC 401(a)(9)(C)(ii)]

  - id: rbd-ownership-tested-once
    exams: [db]
    right: >-
      For the required beginning date, 5-percent owner status is fixed by the plan year ending in the calendar
      year the employee reaches the applicable age.
    wrong:
      - >-
        For the required beginning date, 5-percent owner status is tested again in each plan year after the
        year the employee reaches the applicable age.
    why: >-
      Ownership is looked at for that one plan year. Selling or buying shares afterward does not move the
      required beginning date.
    cite: [IRC 401(a)(9)(C)(ii)(I)]

  - id: rbd-applicable-age
    exams: [ea2l, db]
    since: 2023
    right: >-
      The applicable age for required minimum distributions is 73 for a participant born in 1955 and 75 for
      one born in 1962.
    wrong:
      - >-
        The applicable age for required minimum distributions is 72 for a participant born in 1955 and 73 for
        one born in 1962.
      - >-
        The applicable age for required minimum distributions is 73 both for a participant born in 1955 and
        for one born in 1962.
    why: >-
      The age is 73 for those born from 1951 through 1958, and 75 for those born in 1960 or later.
    cite: [IRC 401(a)(9)(C)(v)]

  - id: rmd-annuity-not-account-method
    exams: [db]
    right: >-
      A defined benefit plan may use the individual account method to find the required minimum distribution
      when it pays the entire benefit as a lump sum.
    wrong:
      - >-
        A defined benefit plan may use the individual account method to find each year's required minimum
        distribution while the rest of the benefit stays in the plan.
    why: >-
      A defined benefit plan meets IRC 401(a)(9) with annuity payments. The account method serves only to
      split a full lump sum into its required and rollable parts.
    cite: [26 CFR 1.401(a)(9)-6]

  - id: rmd-payment-interval
    exams: [db]
    right: >-
      An annuity paid once a year can satisfy the minimum distribution rules for a defined benefit plan.
    wrong:
      - >-
        Only an annuity paid at least quarterly satisfies the minimum distribution rules for a defined benefit
        plan.
    why: >-
      The payment interval must be uniform and no longer than a year. One interval's payment is due by the
      required beginning date.
    cite: [26 CFR 1.401(a)(9)-6]

  - id: rmd-survivor-limit-nonspouse
    exams: [db]
    right: >-
      The minimum distribution rules let a 75-year-old start a joint and 100% survivor annuity with a
      45-year-old spouse, but not with a healthy 45-year-old child.
    wrong:
      - >-
        The minimum distribution rules let a 75-year-old start a joint and 100% survivor annuity with a
        45-year-old spouse, and equally with a healthy 45-year-old child.
    why: >-
      The incidental benefit rule caps the survivor percentage when a beneficiary other than the spouse is
      much younger. A spouse can have 100% at any age.
    cite: [IRC 401(a)(9)(G), 26 CFR 1.401(a)(9)-6]

  - id: rmd-later-accruals
    exams: [db]
    right: >-
      Benefits that a working owner accrues after required distributions have begun must start to be paid in
      the following calendar year.
    wrong:
      - >-
        Benefits that a working owner accrues after required distributions have begun may be left unpaid until
        the year the owner retires.
    why: >-
      Each year's new accrual joins the annuity with the first payment interval that ends in the next calendar
      year.
    cite: [26 CFR 1.401(a)(9)-6]

  - id: rmd-ten-year-rule-not-db
    exams: [db]
    since: 2020
    right: >-
      A defined benefit plan may pay a deceased participant's healthy adult child an annuity for the child's
      life, beginning within a year of the death.
    wrong:
      - >-
        A defined benefit plan must pay a deceased participant's healthy adult child the entire death benefit
        within the ten years following the death.
    why: >-
      The ten-year payout rule applies only to defined contribution plans and IRAs. A defined benefit plan can
      still pay over any designated beneficiary's life.
    cite: [IRC 401(a)(9)(H), IRC 401(a)(9)(B)(iii)]
