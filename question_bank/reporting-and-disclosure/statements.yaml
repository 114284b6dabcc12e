statements:
  - id: funding-notice-regardless-of-funding
    exams: [ea2l, db]
    right: >-
      A PBGC-covered single-employer plan must give participants an annual funding notice even for a year in which it
      is more than 100% funded.
    wrong:
      - >-
        A PBGC-covered single-employer plan must give participants an annual funding notice only for a year in which
        it is less than 100% funded.
    why: >-
      Every defined benefit plan under Title IV, single-employer or multiemployer, issues the notice each year
      whatever its funded status.
    cite: [ERISA 101(f)(1)]

  - id: funding-notice-small-plan-timing
    exams: [ea2l, db]
    right: >-
      A plan that has never had more than 100 participants, counting related plans, may give its annual funding notice
      as late as the timely filing of its Form 5500.
    wrong:
      - >-
        A plan that has never had more than 100 participants, counting related plans, must give its annual funding
        notice within 120 days after the end of the plan year.
    why: >-
      Large plans have 120 days after the year ends. A small plan has until it files its annual report, or until the
      report's extended due date if that comes first.
    cite: [ERISA 101(f)(3), 29 CFR 2520.101-5(d)]

  - id: funding-notice-year-end-market
    exams: [ea2l, db]
    since: 2024
    right: >-
      The funded percentage that leads a single-employer plan's annual funding notice compares year-end market assets
      with year-end liabilities at market interest rates.
    wrong:
      - >-
        The funded percentage that leads a single-employer plan's annual funding notice compares actuarial assets, net
        of funding balances, with the stabilized funding target.
    why: >-
      Since 2024 plan years the notice shows the percentage of liabilities funded at year end, on the PBGC premium
      basis, for three years. Before that it led with the FTAP.
    cite: [ERISA 101(f)(2)(B)]

  - id: funding-notice-multiemployer-recipients
    exams: [ea2l]
    right: >-
      A multiemployer plan must send its annual funding notice to each contributing employer and to the PBGC, as well
      as to participants and their unions.
    wrong:
      - >-
        A multiemployer plan must send its annual funding notice to participants and their unions, but to contributing
        employers and the PBGC only on request.
    why: >-
      All of these receive it unasked. The relief that lets some plans wait for the PBGC's request is for
      single-employer plans only.
    cite: [ERISA 101(f)(1), 29 CFR 2520.101-5(f)]

  - id: summary-annual-report-uncovered-plans
    exams: [ea2l, db]
    right: >-
      A defined benefit plan that is subject to Title I of ERISA must furnish a summary annual report only if it is
      not covered by the PBGC.
    wrong:
      - >-
        A defined benefit plan that is subject to Title I of ERISA must furnish a summary annual report whether or not
        it is covered by the PBGC.
    why: >-
      The annual funding notice replaces the summary annual report for covered plans. Uncovered plans still give the
      summary.
    cite: [ERISA 104(b)(3)]

  - id: missed-contribution-notice-to-participants
    exams: [ea2l, db]
    right: >-
      An employer that pays a required quarterly installment to its single-employer plan 45 days late need not notify
      participants under ERISA 101(d).
    wrong:
      - >-
        An employer that pays a required quarterly installment to its single-employer plan 75 days late need not
        notify participants under ERISA 101(d).
    why: >-
      With no waiver request pending, participants must be told of a required payment that is not made before the 60th
      day after its due date.
    cite: [ERISA 101(d)(1)]

  - id: missed-contribution-notice-waiver-pending
    exams: [ea2l]
    right: >-
      A funding waiver request suspends the duty to tell participants of a missed contribution, but notice is due
      within 60 days after the request is denied.
    wrong:
      - >-
        A funding waiver request ends the duty to tell participants of a missed contribution, and no notice is due
        afterward even if the request is denied.
    why: >-
      The notice is put off while a waiver request for the year is pending. A denial revives it, with 60 days to
      comply.
    cite: [ERISA 101(d)(2)]

  - id: notice-204h-only-reductions
    exams: [ea2l, db]
    right: >-
      An amendment that freezes future accruals requires an ERISA 204(h) notice even though it preserves every benefit
      already accrued.
    wrong:
      - >-
        An amendment that freezes future accruals requires an ERISA 204(h) notice only if it also reduces a benefit
        already accrued.
    why: >-
      The notice is about a significant reduction in the rate of future accrual. Accrued benefits are protected
      separately, and no notice makes it lawful to cut them.
    cite: [ERISA 204(h)(1), IRC 4980F(e)(1)]

  - id: notice-204h-early-retirement-subsidy
    exams: [ea2l, db]
    right: >-
      An amendment that significantly reduces the early retirement subsidy on future accruals requires an ERISA 204(h)
      notice, even if the normal retirement benefit is unchanged.
    wrong:
      - >-
        An amendment that significantly reduces the early retirement subsidy on future accruals needs no ERISA 204(h)
        notice, so long as the normal retirement benefit is unchanged.
    why: >-
      Cutting an early retirement benefit or retirement-type subsidy is treated as reducing the rate of future
      accrual.
    cite: [ERISA 204(h)(9), IRC 4980F(f)(3), "26 CFR 54.4980F-1, Q&A-5"]

  - id: notice-204h-recipients
    exams: [ea2l, db]
    right: >-
      When a single-employer plan reduces future accruals, the ERISA 204(h) notice need not go to retirees whose
      benefits the amendment cannot affect.
    wrong:
      - >-
        When a single-employer plan reduces future accruals, the ERISA 204(h) notice need not go to the union that
        represents the affected employees.
    why: >-
      The notice goes to participants and alternate payees whose future accruals are reasonably expected to be
      significantly reduced, and to their unions.
    cite: [ERISA 204(h)(1), ERISA 204(h)(8)(A)]

  - id: notice-204h-egregious-failure
    exams: [ea2l]
    right: >-
      If a sponsor intentionally withholds an ERISA 204(h) notice, those affected are entitled to the greater of their
      benefits with and without the amendment.
    wrong:
      - >-
        If a sponsor intentionally withholds an ERISA 204(h) notice, an excise tax is owed, but those affected are
        entitled only to their benefits under the amendment.
    why: >-
      An intentional failure is egregious, and the plan is then applied as if it gave the better of the old and new
      benefits. The excise tax of IRC 4980F comes on top.
    cite: [ERISA 204(h)(6)]

  - id: notice-204h-before-adoption
    exams: [ea2l, db]
    right: >-
      An ERISA 204(h) notice may be given before the amendment is adopted, provided that the amendment is not then
      materially modified.
    wrong:
      - >-
        An ERISA 204(h) notice may be given only after the amendment is adopted, even if the amendment is not then
        materially modified.
    why: >-
      The notice period is counted back from the effective date. Adoption may come after the notice, as long as the
      amendment is still the one described.
    cite: [ERISA 204(h)(5), IRC 4980F(e)(5)]

  - id: notice-101j-triggers
    exams: [ea2l, db]
    right: >-
      An ERISA 101(j) notice is required when a plan's lump sums become partly restricted, but not when the only
      restriction is on amendments that increase benefits.
    wrong:
      - >-
        An ERISA 101(j) notice is required when a plan's amendments that increase benefits become restricted, but not
        when its lump sums are only partly restricted.
    why: >-
      The notice covers the limits on shutdown benefits, on accelerated payments (full or partial) and on accruals.
      The limit on amendments calls for none.
    cite: [ERISA 101(j)]

  - id: notice-101j-after-the-fact
    exams: [ea2l, db]
    right: >-
      The ERISA 101(j) notice of a restriction on lump sums is due within 30 days after the plan becomes subject to
      the restriction.
    wrong:
      - >-
        The ERISA 101(j) notice of a restriction on lump sums is due at least 30 days before the plan becomes subject
        to the restriction.
    why: >-
      The restriction takes hold by law, often on the day of a certification, so the notice follows it. The plan
      administrator has 30 days.
    cite: [ERISA 101(j)]

  - id: benefit-statement-every-three-years
    exams: [ea2l, db]
    right: >-
      A defined benefit plan may give vested active participants a yearly notice of how to obtain a benefit statement
      instead of a statement every three years.
    wrong:
      - >-
        A defined benefit plan must give vested active participants a benefit statement every year, even if it gives
        them a yearly notice of how to obtain one.
    why: >-
      The rule for defined benefit plans is a statement every three years, or else an annual notice that one is
      available. Any participant may also ask for one in writing.
    cite: [ERISA 105(a)(1)(B), ERISA 105(a)(3)(A)]

  - id: summary-plan-description-new-participant
    exams: [ea2l, db]
    right: >-
      A new participant in a long-established plan must be given the summary plan description within 90 days after
      becoming a participant.
    wrong:
      - >-
        A new participant in a long-established plan must be given the summary plan description within 210 days after
        the year of entry ends.
    why: >-
      The deadline is 90 days after entry. A new plan has 120 days from becoming subject to ERISA, if that is later.
    cite: [ERISA 104(b)(1)(A)]

  - id: summary-of-material-modifications-deadline
    exams: [ea2l, db]
    right: >-
      A pension plan's summary of material modifications is due within 210 days after the end of the plan year in
      which the change is adopted.
    wrong:
      - >-
        A pension plan's summary of material modifications is due within 60 days after the date on which the amendment
        making the change is adopted.
    why: >-
      Pension plans have until 210 days after the year of adoption. The 60-day rule is for reductions under group
      health plans.
    cite: [ERISA 104(b)(1)]

  - id: summary-plan-description-restatement
    exams: [ea2l, db]
    right: >-
      An updated summary plan description must be furnished every five years if the plan has been amended, and every
      ten years if it has not.
    wrong:
      - >-
        An updated summary plan description must be furnished every three years if the plan has been amended, and
        every six years if it has not.
    why: >-
      Amendments are folded into a new summary every fifth year. Even an unchanged plan reissues it every tenth year.
    cite: [ERISA 104(b)(1)]

  - id: annual-report-actuary-engaged-for-participants
    exams: [ea2l, db]
    right: >-
      The enrolled actuary who prepares the actuarial statement for a plan's Form 5500 is engaged on behalf of all
      plan participants.
    wrong:
      - >-
        The enrolled actuary who prepares the actuarial statement for a plan's Form 5500 is engaged on behalf of the
        contributing sponsor.
    why: >-
      ERISA has the plan administrator engage the actuary on behalf of the participants, whoever pays the fee.
    cite: [ERISA 103(a)(4)(A)]

  - id: annual-report-actuarial-information-public
    exams: [ea2l, db]
    right: >-
      The actuarial information in a plan's Form 5500 must be posted on any intranet site that the sponsor keeps for
      communicating with employees.
    wrong:
      - >-
        The actuarial information in a plan's Form 5500 is confidential, and the sponsor must release it only to a
        participant who asks in writing.
    why: >-
      The Department of Labor displays the actuarial information on the internet, and a sponsor with an employee
      intranet must display it there as well.
    cite: [ERISA 104(b)(5)]

  - id: withdrawal-estimate-on-request
    exams: [ea2l]
    right: >-
      A multiemployer plan must give a contributing employer an estimate of its withdrawal liability on written
      request, but only once in any 12 months.
    wrong:
      - >-
        A multiemployer plan must give each contributing employer an estimate of its withdrawal liability every 12
        months, whether or not it is requested.
    why: >-
      The estimate is owed only on request, generally within 180 days and at most once in 12 months. The plan may
      charge its reasonable cost.
    cite: [ERISA 101(l)(1), ERISA 101(l)(3)]
