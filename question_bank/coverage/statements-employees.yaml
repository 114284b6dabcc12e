statements:
  - id: hce-owner-of-exactly-five-percent
    exams: [ea2l]
    right: >-
      An employee who has always owned exactly 5% of the employer's stock, and has never been paid
      more than $60,000 a year, is not an HCE.
    wrong:
      - >-
        An employee who has always owned exactly 5% of the employer's stock, and has never been paid
        more than $60,000 a year, is an HCE.
    why: >-
      A "5-percent owner" is someone who owns more than 5%. An owner of exactly 5% can be an HCE
      only through pay.
    cite: [IRC 414(q)(2), IRC 416(i)(1)(B)(i)]

  - id: hce-pay-test-uses-lookback-year
    exams: [ea2l]
    right: >-
      An employee with no ownership who is hired on the first day of the plan year at a salary of
      $400,000 is an NHCE for that plan year.
    wrong:
      - >-
        An employee with no ownership who is hired on the first day of the plan year at a salary of
        $400,000 is an HCE for that plan year.
    why: >-
      The pay test looks only at pay from the employer in the preceding year, and a new hire had
      none. Current-year pay never makes anyone an HCE.
    cite: [IRC 414(q)(1)(B)]

  - id: hce-ownership-in-either-year
    exams: [ea2l]
    right: >-
      A low-paid employee who sold all of a 10% interest in the employer in February of last year is
      an HCE for this calendar plan year.
    wrong:
      - >-
        A low-paid employee who sold all of a 10% interest in the employer in February of last year
        is an NHCE for this calendar plan year.
    why: >-
      Owning more than 5% at any time in the current year or the preceding year makes an employee an
      HCE, whatever the pay.
    cite: [IRC 414(q)(1)(A)]

  - id: top-paid-group-counts-union-employees
    exams: [ea2l]
    right: >-
      If half of an employer's employees are collectively bargained, they are counted in finding the
      size of the top-paid group under IRC 414(q).
    wrong:
      - >-
        If half of an employer's employees are collectively bargained, they are left out in finding
        the size of the top-paid group under IRC 414(q).
    why: >-
      The regulation leaves bargained employees out of the count only if they are at least 90% of
      the workforce and the plan being tested covers none of them.
    cite: [IRC 414(q)(5), "26 CFR 1.414(q)-1T, Q&A-9"]

  - id: former-employee-hce-status
    exams: [ea2l]
    right: >-
      An employee who was an HCE at age 57, and then an NHCE until retiring at age 63, is a highly
      compensated former employee.
    wrong:
      - >-
        An employee who was an HCE at age 57, and then an NHCE until retiring at age 63, is a
        nonhighly compensated former employee.
    why: >-
      A former employee is highly compensated if an HCE either at separation or at any time after
      reaching age 55.
    cite: [IRC 414(q)(6)]

  - id: parent-subsidiary-control-threshold
    exams: [ea2l]
    right: >-
      If Employer A owns 70% of the stock of Employer B and unrelated investors own the rest, the
      two are separate employers under IRC 410(b).
    wrong:
      - >-
        If Employer A owns 70% of the stock of Employer B and unrelated investors own the rest, the
        two are a single employer under IRC 410(b).
    why: >-
      A parent-subsidiary controlled group needs ownership of at least 80%. A bare majority is not
      enough for coverage testing.
    cite: [IRC 414(b)(1), 26 CFR 1.414(c)-2(b)(2)]

  - id: brother-sister-needs-both-tests
    exams: [ea2l]
    right: >-
      Businesses form a brother-sister group only if the same five or fewer persons own at least 80%
      of each and their identical ownership is more than 50%.
    wrong:
      - >-
        Businesses form a brother-sister group if either the same five or fewer persons own at least
        80% of each or their identical ownership is more than 50%.
      - >-
        Businesses form a brother-sister group only if the same five or fewer persons own at least
        50% of each and their identical ownership is more than 80%.
    why: >-
      The same five or fewer individuals, estates or trusts must meet both tests: a controlling
      interest (at least 80%) in each business, and effective control (more than 50%) counting each
      person's smallest holding.
    cite: [26 CFR 1.414(c)-2(c)]

  - id: controlled-group-community-property
    exams: [ea2l, db]
    since: 2024
    right: >-
      Community property laws are disregarded in deciding whether corporations owned by two spouses
      form a controlled group under IRC 414(b).
    wrong:
      - >-
        Community property laws must be applied in deciding whether corporations owned by two
        spouses form a controlled group under IRC 414(b).
    why: >-
      Since 2024, ownership for the family attribution rules is determined without regard to
      community property laws.
    cite: [IRC 414(b)(2)(A)]

  - id: leased-employee-definition
    exams: [ea2l]
    right: >-
      A worker supplied by a leasing organization is a leased employee of the recipient only after a
      year of substantially full-time service for it.
    wrong:
      - >-
        A worker supplied by a leasing organization is a leased employee of the recipient from the
        first day of substantially full-time service for it.
    why: >-
      A leased employee works under an agreement with a leasing organization, under the recipient's
      primary direction or control, and has done so substantially full time for at least one year.
    cite: [IRC 414(n)(2)]

  - id: minimum-participation-db-only
    exams: [ea2l, db]
    right: >-
      A money purchase pension plan need not satisfy the minimum participation rule of IRC
      401(a)(26).
    wrong:
      - >-
        A cash balance pension plan need not satisfy the minimum participation rule of IRC
        401(a)(26).
    why: >-
      The rule applies to defined benefit plans only. A cash balance plan is a defined benefit plan;
      a money purchase plan is a defined contribution plan.
    cite: [IRC 401(a)(26)(A)]

  - id: minimum-participation-no-aggregation
    exams: [ea2l, db]
    right: >-
      Two defined benefit plans that are aggregated to satisfy IRC 410(b) must still be tested
      separately under IRC 401(a)(26).
    wrong:
      - >-
        Two defined benefit plans that are aggregated to satisfy IRC 410(b) must also be tested as
        one plan under IRC 401(a)(26).
    why: >-
      Each defined benefit plan must benefit enough employees by itself. Permissive aggregation is
      not available for minimum participation.
    cite: [IRC 401(a)(26)(A), 26 CFR 1.401(a)(26)-2(c)]

  - id: minimum-participation-two-employees
    exams: [ea2l, db]
    right: >-
      If an employer has only two nonexcludable employees, both HCEs, its defined benefit plan must
      benefit both to satisfy IRC 401(a)(26).
    wrong:
      - >-
        If an employer has only two nonexcludable employees, both HCEs, its defined benefit plan may
        benefit just one and satisfy IRC 401(a)(26).
    why: >-
      The plan must benefit the greater of 40% of the employees and two employees (50 is always
      enough). One will do only when the employer has just one employee.
    cite: [IRC 401(a)(26)(A)(ii)]

  - id: minimum-participation-no-hce-exception
    exams: [ea2l]
    right: >-
      An active plan that benefits no current or former HCE is excused from IRC 401(a)(26) if it is
      not top-heavy and no other plan relies on it to pass IRC 401(a)(4) or 410(b).
    wrong:
      - >-
        An active plan that benefits no current or former HCE is excused from IRC 401(a)(26) even if
        it is aggregated with a plan for HCEs so that the other plan can pass IRC 410(b).
    why: >-
      The exception is for a plan that benefits no HCE, is not top-heavy, and does not prop up
      another plan. Being counted in the average benefit percentage test does not forfeit it.
    cite: [26 CFR 1.401(a)(26)-1(b)(1)]

  - id: minimum-participation-frozen-plan
    exams: [ea2l]
    right: >-
      Unless an exception applies, a frozen defined benefit plan must satisfy IRC 401(a)(26) with
      respect to its prior benefit structure.
    wrong:
      - >-
        A frozen defined benefit plan, however well it is funded, is never tested under IRC
        401(a)(26) with respect to its prior benefit structure.
    why: >-
      A frozen plan passes the test of current accruals automatically, but its prior benefit
      structure is still tested. Certain underfunded plans, and closed or frozen plans that meet IRC
      401(a)(26)(I), are excused.
    cite: [26 CFR 1.401(a)(26)-2(b), IRC 401(a)(26)(I)]
