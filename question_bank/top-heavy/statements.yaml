statements:
  - id: top-heavy-exactly-sixty
    exams: [ea2l, db]
    right: >-
      An employer's only plan is not top-heavy if key employees hold exactly 60% of the present value of accrued
      benefits on the determination date.
    wrong:
      - >-
        An employer's only plan is top-heavy if key employees hold exactly 60% of the present value of accrued
        benefits on the determination date.
    why: >-
      The key employees' share must exceed 60%.
    cite: [IRC 416(g)(1)(A)(i)]

  - id: top-heavy-first-year-date
    exams: [ea2l, db]
    right: >-
      A new plan's top-heavy status for both its first and its second plan year is determined as of the last day of
      the first plan year.
    wrong:
      - >-
        A new plan cannot be top-heavy in its first plan year, because there is no preceding plan year to supply a
        determination date.
      - >-
        A new plan's top-heavy status for its first and its second plan year is determined as of the first day of each
        of those years.
    why: >-
      The determination date is the last day of the preceding plan year, except that the first plan year uses its own
      last day. One date therefore serves two years.
    cite: [IRC 416(g)(4)(C)]

  - id: top-heavy-one-percent-owner
    exams: [ea2l, db]
    right: >-
      An employee who is not an officer, owns 2% of the employer and is paid $155,000 is a key employee.
    wrong:
      - >-
        An employee who is not an officer, owns 2% of the employer and is paid $155,000 is a non-key employee.
    why: >-
      An owner of more than 1% is key if paid more than $150,000. That amount is not indexed.
    cite: [IRC 416(i)(1)(A)(iii)]

  - id: top-heavy-exactly-five-percent
    exams: [ea2l, db]
    right: >-
      An employee who is not an officer, owns exactly 5% of the employer and is paid $90,000 is a non-key employee.
    wrong:
      - >-
        An employee who is not an officer, owns exactly 5% of the employer and is paid $90,000 is a key employee.
    why: >-
      A "5-percent owner" is one who owns more than 5%. At exactly 5%, the employee is key only if paid more than
      $150,000.
    cite: [IRC 416(i)(1)(B)(i)]

  - id: top-heavy-officer-cap
    exams: [ea2l]
    right: >-
      An employer has 80 employees, none excludable, of whom 12 are officers paid above the key employee threshold. No
      more than 8 are key employees by reason of being officers.
    wrong:
      - >-
        An employer has 80 employees, none excludable, of whom 12 are officers paid above the key employee threshold.
        All 12 of them are key employees by reason of being officers.
      - >-
        An employer has 80 employees, none excludable, of whom 12 are officers paid above the key employee threshold.
        No more than 3 are key employees by reason of being officers.
    why: >-
      The number treated as officers is limited to 10% of employees, but not fewer than 3 or more than 50. The highest
      paid are the ones counted.
    cite: [IRC 416(i)(1)(A)]

  - id: top-heavy-ownership-by-entity
    exams: [ea2l]
    right: >-
      An employee who owns 6% of one small corporation in a controlled group is a key employee, even though that is
      under 1% of the value of the whole group.
    wrong:
      - >-
        An employee who owns 6% of one small corporation in a controlled group is not a 5-percent owner, if that is
        under 1% of the value of the whole group.
    why: >-
      Ownership is measured in each entity separately, although pay from the whole group is added together.
    cite: [IRC 416(i)(1)(C), "26 CFR 1.416-1, T-20"]

  - id: top-heavy-former-key-excluded
    exams: [ea2l, db]
    right: >-
      The accrued benefit of an active employee who was once key but is now non-key is left out of both the numerator
      and the denominator of the top-heavy ratio.
    wrong:
      - >-
        The accrued benefit of an active employee who was once key but is now non-key is left out of the numerator but
        kept in the denominator of the top-heavy ratio.
      - >-
        The accrued benefit of an active employee who was once key but is now non-key is included in both the
        numerator and the denominator of the top-heavy ratio.
    why: >-
      A former key employee drops out of the test entirely.
    cite: [IRC 416(g)(4)(B)]

  - id: top-heavy-no-service-excluded
    exams: [ea2l, db]
    right: >-
      A deferred vested participant who last worked for the employer two years before the determination date is left
      out of the top-heavy ratio.
    wrong:
      - >-
        A deferred vested participant who last worked for the employer two years before the determination date is
        counted in the top-heavy ratio.
    why: >-
      Anyone who performed no services in the one-year period ending on the determination date is ignored. The period
      was five years before 2002.
    cite: [IRC 416(g)(4)(E)]

  - id: top-heavy-in-service-lookback
    exams: [ea2l]
    right: >-
      An in-service distribution paid to a still-active key employee four years before the determination date is added
      back in the top-heavy ratio.
    wrong:
      - >-
        An in-service distribution paid to a still-active key employee four years before the determination date is
        disregarded in the top-heavy ratio.
    why: >-
      Distributions on severance, death or disability are added back for one year. All others are added back for five.
    cite: [IRC 416(g)(3)(B)]

  - id: top-heavy-unrelated-rollover
    exams: [ea2l]
    right: >-
      An amount that an employee chose to roll over last year from an unrelated employer's plan is disregarded in the
      receiving plan's top-heavy ratio.
    wrong:
      - >-
        An amount that an employee chose to roll over last year from an unrelated employer's plan is included in the
        receiving plan's top-heavy ratio.
    why: >-
      A rollover initiated by the employee from an unrelated employer's plan does not count in the plan that receives
      it.
    cite: [IRC 416(g)(4)(A)]

  - id: top-heavy-required-group-support
    exams: [ea2l]
    right: >-
      A plan with no key employees must be aggregated for top-heavy testing if a plan with key employees relies on it
      to satisfy IRC 410(b).
    wrong:
      - >-
        A plan with no key employees need not be aggregated for top-heavy testing even if a plan with key employees
        relies on it to satisfy IRC 410(b).
    why: >-
      The required aggregation group holds every plan with a key employee, and every plan that enables one of those to
      pass IRC 401(a)(4) or 410.
    cite: [IRC 416(g)(2)(A)(i)]

  - id: top-heavy-permissive-group
    exams: [ea2l]
    right: >-
      If a permissive aggregation group is top-heavy, only the plans in the required aggregation group must provide
      top-heavy minimums and vesting.
    wrong:
      - >-
        If a permissive aggregation group is top-heavy, all the plans in it, including those added by choice, must
        provide top-heavy minimums and vesting.
    why: >-
      Adding a plan by choice can help the group but cannot make the added plan top-heavy.
    cite: [IRC 416(g)(1)(B), "26 CFR 1.416-1, T-11"]

  - id: top-heavy-unlike-plan-years
    exams: [ea2l]
    right: >-
      Aggregated plans with different plan years are tested for top-heaviness by adding their values at determination
      dates that fall in the same calendar year.
    wrong:
      - >-
        Aggregated plans with different plan years are tested for top-heaviness by adding their values at a single
        date, the latest of their determination dates.
    why: >-
      Each plan is valued for its own determination date, and results within one calendar year are combined (Q&A
      T-23).
    cite: ["26 CFR 1.416-1, T-23"]

  - id: top-heavy-present-value-assumptions
    exams: [ea2l]
    right: >-
      Present values for the top-heavy ratio may allow for preretirement mortality, but not for future withdrawals or
      salary increases.
    wrong:
      - >-
        Present values for the top-heavy ratio may allow for future withdrawals, but not for preretirement mortality
        or salary increases.
      - >-
        Present values for the top-heavy ratio must use the segment rates and mortality table that the plan uses for
        minimum funding.
    why: >-
      Any reasonable interest and mortality may be used, and they need not match the funding assumptions. Each
      employee is valued as if leaving on the valuation date.
    cite: ["26 CFR 1.416-1, T-26"]

  - id: top-heavy-valuation-date
    exams: [ea2l]
    right: >-
      For an established calendar-year defined benefit plan valued each January 1, top-heavy status for 2026 rests on
      present values as of 1/1/2025.
    wrong:
      - >-
        For an established calendar-year defined benefit plan valued each January 1, top-heavy status for 2026 rests
        on present values as of 1/1/2026.
    why: >-
      The determination date is 12/31/2025. Values are taken at the latest funding valuation date in the 12 months
      ending on that date.
    cite: ["26 CFR 1.416-1, T-25"]

  - id: top-heavy-minimum-cap
    exams: [ea2l, db]
    right: >-
      A non-key participant with 14 years of service, all of them top-heavy years, has a minimum accrued benefit of
      20% of average compensation.
    wrong:
      - >-
        A non-key participant with 14 years of service, all of them top-heavy years, has a minimum accrued benefit of
        28% of average compensation.
      - >-
        A non-key participant with 14 years of service, all of them top-heavy years, has a minimum accrued benefit of
        30% of average compensation.
    why: >-
      The minimum is 2% for each top-heavy year of service, up to 20%.
    cite: [IRC 416(c)(1)(B)]

  - id: top-heavy-minimum-non-key-only
    exams: [ea2l, db]
    right: >-
      A top-heavy defined benefit plan must provide the minimum benefit to a highly compensated participant who is not
      a key employee.
    wrong:
      - >-
        A top-heavy defined benefit plan need not provide the minimum benefit to a highly compensated participant who
        is not a key employee.
    why: >-
      The minimum is owed to every non-key participant. Being highly compensated is a different test and has no
      bearing on it.
    cite: [IRC 416(c)(1)(A), IRC 416(i)(2)]

  - id: top-heavy-minimum-frozen-plan
    exams: [ea2l]
    right: >-
      Service in a year when a frozen top-heavy defined benefit plan benefits no key or former key employee is
      disregarded for the top-heavy minimum benefit.
    wrong:
      - >-
        Service in a year when a frozen top-heavy defined benefit plan benefits no key or former key employee must be
        counted for the top-heavy minimum benefit.
    why: >-
      Since 2002, a year in which no key or former key employee benefits adds no service for the minimum.
    cite: [IRC 416(c)(1)(C)(iii)]

  - id: top-heavy-minimum-no-last-day-rule
    exams: [ea2l]
    right: >-
      In a top-heavy defined benefit plan that counts hours, a non-key participant who works 1,200 hours and quits in
      September must accrue the minimum benefit for that year.
    wrong:
      - >-
        In a top-heavy defined benefit plan that counts hours, a non-key participant who works 1,200 hours and quits
        in September need not accrue the minimum benefit for that year.
    why: >-
      The defined benefit minimum turns on 1,000 hours, and cannot depend on employment on a given date. The
      last-day condition belongs to the defined contribution minimum.
    cite: ["26 CFR 1.416-1, M-4"]

  - id: top-heavy-minimum-earlier-accruals-count
    exams: [ea2l]
    right: >-
      Employer-derived benefits that accrued before a plan became top-heavy count toward satisfying the top-heavy
      minimum benefit.
    wrong:
      - >-
        Employer-derived benefits that accrued before a plan became top-heavy must be paid on top of the top-heavy
        minimum benefit.
    why: >-
      The minimum is a floor under the whole employer-derived accrued benefit, not an extra accrual.
    cite: ["26 CFR 1.416-1, M-2"]

  - id: top-heavy-two-plans-five-percent
    exams: [ea2l, db]
    right: >-
      For a non-key employee in both a top-heavy defined benefit plan and a top-heavy profit sharing plan, an employer
      allocation of 5% of pay each year is a safe harbor for both minimums.
    wrong:
      - >-
        For a non-key employee in both a top-heavy defined benefit plan and a top-heavy profit sharing plan, an
        employer allocation of 3% of pay each year is a safe harbor for both minimums.
      - >-
        For a non-key employee in both a top-heavy defined benefit plan and a top-heavy profit sharing plan, the
        employer must provide the full top-heavy minimum separately in each plan.
    why: >-
      The minimums need not be duplicated. The safe harbors are the defined benefit minimum, a floor offset, a
      comparability analysis, or a 5% allocation.
    cite: [IRC 416(f), "26 CFR 1.416-1, M-12"]

  - id: top-heavy-vesting-schedules
    exams: [ea2l, db]
    right: >-
      A top-heavy defined benefit plan may provide no vesting before three years of service, if it provides full
      vesting at three years.
    wrong:
      - >-
        A top-heavy defined benefit plan may provide no vesting before five years of service, if it provides full
        vesting at five years.
    why: >-
      A top-heavy plan must vest at least as fast as a three-year cliff or a graded schedule of 20% at two years
      rising to 100% at six.
    cite: [IRC 416(b)(1)]

  - id: top-heavy-vesting-whole-benefit
    exams: [ea2l]
    right: >-
      When a plan becomes top-heavy, the faster vesting schedule applies to an active participant's whole accrued
      benefit, including what accrued earlier.
    wrong:
      - >-
        When a plan becomes top-heavy, the faster vesting schedule applies to an active participant's later accruals
        only, and not to what accrued earlier.
    why: >-
      Top-heavy vesting covers all accrued benefits of anyone with an hour of service after the plan becomes top-heavy
      (Q&A V-3).
    cite: ["26 CFR 1.416-1, V-3"]

  - id: top-heavy-bargained-employees
    exams: [ea2l]
    right: >-
      Employees whose retirement benefits were the subject of good faith collective bargaining need not receive
      top-heavy minimums, even if their plan is in a top-heavy group.
    wrong:
      - >-
        Employees whose retirement benefits were the subject of good faith collective bargaining must receive
        top-heavy minimums whenever their plan is in a top-heavy group.
    why: >-
      A bargained plan can belong to the aggregation group, but bargained employees are outside the minimum benefit
      and vesting rules.
    cite: [IRC 416(i)(4)]

  - id: top-heavy-no-social-security-offset
    exams: [ea2l, db]
    right: >-
      A plan whose formula uses permitted disparity must provide the top-heavy minimum benefit without any offset for
      Social Security.
    wrong:
      - >-
        A plan whose formula uses permitted disparity may reduce the top-heavy minimum benefit by a permitted offset
        for Social Security.
    why: >-
      The minimum must be met without counting Social Security contributions or benefits.
    cite: [IRC 416(e)]
