statements:
  - id: late-accruals-cannot-stop-for-age
    exams: [ea2l, db]
    right: >-
      A plan may not lower its accrual rate from 2% to 1% of pay for years of service after age 70.
    wrong:
      - >-
        A plan may lower its accrual rate from 2% to 1% of pay for the years of service after age 70.
    why: >-
      Accruals can be neither stopped nor slowed because a participant reaches any age.
    cite: [IRC 411(b)(1)(H)(i)]

  - id: late-service-cap-allowed
    exams: [ea2l, db]
    right: >-
      A plan may count no more than 25 years of service for benefits, even though most of those who reach the
      cap are older employees.
    wrong:
      - >-
        A plan may count no more than 25 years of service for benefits only if the cap is lifted for those
        past normal retirement age.
    why: >-
      A limit on service or on the amount of benefit is allowed as long as it is imposed without regard to
      age.
    cite: [IRC 411(b)(1)(H)(ii)]

  - id: late-increase-offsets-accrual
    exams: [ea2l, db]
    right: >-
      For a year worked after normal retirement age with no payment or suspension, a plan may give the greater
      of the new accrual and the actuarial increase.
    wrong:
      - >-
        For a year worked after normal retirement age with no payment or suspension, a plan must give the sum
        of the new accrual and the actuarial increase.
      - >-
        For a year worked after normal retirement age with no payment or suspension, a plan may give the
        lesser of the new accrual and the actuarial increase.
    why: >-
      The actuarial increase for the delay counts toward the accrual required for that year, so the
      participant is owed only the larger of the two.
    cite: [IRC 411(b)(1)(H)(iii)(II)]

  - id: late-payments-offset-accrual
    exams: [ea2l, db]
    right: >-
      A plan paying benefits to an employee past normal retirement age may offset the year's accrual by the
      actuarial equivalent of those payments.
    wrong:
      - >-
        A plan paying benefits to an employee past normal retirement age may stop all accruals, whatever the
        actuarial equivalent of those payments.
    why: >-
      In-service payments satisfy the accrual requirement only to the extent of their actuarial equivalent.
      Any accrual beyond that is still owed.
    cite: [IRC 411(b)(1)(H)(iii)(I)]

  - id: suspension-forty-hours
    exams: [ea2l, db]
    right: >-
      A single-employer plan that counts hours may suspend the normal retirement benefit for a month in which
      a rehired retiree works 45 hours.
    wrong:
      - >-
        A single-employer plan that counts hours may suspend the normal retirement benefit for a month in
        which a rehired retiree works 35 hours.
      - >-
        A single-employer plan that counts hours may suspend the normal retirement benefit only for months in
        which a retiree works over 83 hours.
    why: >-
      A month's benefit can be permanently withheld only if the employee completes at least 40 hours of
      service in that month.
    cite: [29 CFR 2530.203-3(c)(1)]

  - id: suspension-notice-timing
    exams: [ea2l, db]
    right: >-
      A suspension of benefits notice must be given during the first calendar month or payroll period in which
      payments are withheld.
    wrong:
      - >-
        A suspension of benefits notice must be given at least 45 days before the first month or payroll
        period in which payments are withheld.
      - >-
        A suspension of benefits notice must be given by the end of the first plan year during which any
        benefit payments are withheld.
    why: >-
      No payment may be withheld unless the employee is notified in the first month or payroll period of
      withholding.
    cite: [29 CFR 2530.203-3(b)(4)]

  - id: suspension-single-employer-other-work
    exams: [ea2l, db]
    right: >-
      A single-employer plan may not suspend the normal retirement benefit of a retiree who goes to work full
      time for an unrelated competitor.
    wrong:
      - >-
        A single-employer plan may suspend the normal retirement benefit of any retiree who goes to work full
        time for an unrelated competitor.
    why: >-
      Outside multiemployer plans, only work for an employer that maintains the plan can support a suspension.
    cite: [IRC 411(a)(3)(B)(i)]

  - id: suspension-multiemployer-work
    exams: [ea2l, db]
    right: >-
      A multiemployer plan may suspend a normal retirement benefit for work in the same industry, trade and
      area, even if the employer does not contribute to the plan.
    wrong:
      - >-
        A multiemployer plan may suspend a normal retirement benefit for work in the same industry, trade and
        area only if the employer contributes to the plan.
    why: >-
      The multiemployer test looks at the industry, the trade or craft and the geographic area, all three. It
      does not ask who the employer is.
    cite: [IRC 411(a)(3)(B)(ii)]

  - id: suspension-resumption-deadline
    exams: [db]
    right: >-
      A retiree whose benefit was suspended stops working in March and promptly tells the plan. Payments must
      resume by June 1.
    wrong:
      - >-
        A retiree whose benefit was suspended stops working in March and promptly tells the plan. Payments
        must resume by April 1.
      - >-
        A retiree whose benefit was suspended stops working in March and promptly tells the plan. Payments may
        be held until October 1.
    why: >-
      Payments resume by the first day of the third calendar month after the work ends, and the first one
      makes up the months in between.
    cite: [29 CFR 2530.203-3(b)(2)]

  - id: suspension-recoupment-limit
    exams: [db]
    right: >-
      To recover payments that should have been suspended, a plan may withhold all of the first resumed
      payment and up to 25% of each later one.
    wrong:
      - >-
        To recover payments that should have been suspended, a plan may withhold all of the first resumed
        payment and up to 50% of each later one.
    why: >-
      The offset is limited to 25% of each month's payment, except for the initial payment on resumption,
      which can be offset in full.
    cite: [29 CFR 2530.203-3(b)(3)]

  - id: late-increase-after-seventy-and-a-half
    exams: [ea2l, db]
    right: >-
      A private employer's plan must actuarially increase the unpaid benefit of a non-owner who works to age
      75, even if it gave a proper suspension notice.
    wrong:
      - >-
        A private employer's plan need not actuarially increase the unpaid benefit of a non-owner who works to
        age 75, if it gave a proper suspension notice.
    why: >-
      A suspension excuses the increase only until April 1 after the year of age 70 1/2. From then on the
      increase is required, although required distributions now begin at a later age.
    cite: [IRC 401(a)(9)(C)(iii), 26 CFR 1.401(a)(9)-6]

  - id: late-increase-governmental-exempt
    exams: [db]
    right: >-
      Governmental plans are exempt from the actuarial increase that IRC 401(a)(9) requires for employees who
      retire late.
    wrong:
      - >-
        Multiemployer plans are exempt from the actuarial increase that IRC 401(a)(9) requires for employees
        who retire late.
    why: >-
      Only governmental plans and church plans are excused from this increase.
    cite: [IRC 401(a)(9)(C)(iv)]

  - id: late-increase-vested-leaver
    exams: [ea2l, db]
    right: >-
      A vested former employee who has not worked since 50 first claims a pension at 68. The plan must make up
      for the payments missed since normal retirement age.
    wrong:
      - >-
        A vested former employee who has not worked since 50 first claims a pension at 68. The plan may keep
        the payments missed since normal retirement age if it gave notice.
    why: >-
      Benefits can be suspended only for periods of employment. With none, the plan must give an actuarial
      increase or back payments, or there is a forfeiture.
    cite: [IRC 411(c)(3), IRC 411(a)(3)(B)]

  - id: late-increase-capped-by-415
    exams: [ea2l, db]
    right: >-
      If a late retirement increase would take a benefit over the IRC 415 limit, the plan may begin paying a
      QJSA without the participant's consent.
    wrong:
      - >-
        If a late retirement increase would take a benefit over the IRC 415 limit, the plan may pay the excess
        because IRC 411 overrides that limit.
    why: >-
      The plan can neither exceed IRC 415 nor forfeit the value of the delay. Starting a QJSA avoids both, and
      no consent is needed for that (Q&A-23).
    cite: ["26 CFR 1.401(a)-20, Q&A-23"]

  - id: late-accruals-follow-earlier-election
    exams: [db]
    right: >-
      Unless the plan says otherwise, a form of payment elected for a start after normal retirement age also
      governs benefits accrued later.
    wrong:
      - >-
        Whatever the plan says, a form of payment elected for a start after normal retirement age never
        governs benefits that are accrued later.
    why: >-
      An annuity starting date on or after normal retirement age carries over to later accruals (Q&A-10). One
      before normal retirement age does not.
    cite: ["26 CFR 1.401(a)-20, Q&A-10"]
