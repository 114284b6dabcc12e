statements:
  - id: qjsa-survivor-percentage-range
    exams: [ea2l, db]
    right: >-
      A defined benefit plan may designate a joint and 66 2/3% survivor annuity as its QJSA for married
      participants.
    wrong:
      - >-
        A defined benefit plan may designate a joint and 33 1/3% survivor annuity as its QJSA for married
        participants.
      - >-
        The QJSA for married participants in a defined benefit plan must have a survivor percentage of 50%,
        75% or 100%.
    why: >-
      The spouse's survivor annuity under a QJSA can be any percentage from 50% to 100% of the amount paid
      while both are alive.
    cite: [IRC 417(b)(1)]

  - id: qosa-percentage
    exams: [ea2l, db]
    right: >-
      If a plan's QJSA has a 100% survivor annuity, its qualified optional survivor annuity must have a 50%
      survivor annuity.
    wrong:
      - >-
        If a plan's QJSA has a 100% survivor annuity, its qualified optional survivor annuity must have a 75%
        survivor annuity.
      - >-
        If a plan's QJSA has a 75% survivor annuity, its qualified optional survivor annuity must have a 100%
        survivor annuity.
    why: >-
      The optional survivor percentage is 75% when the QJSA's is under 75%, and 50% when the QJSA's is 75% or
      more.
    cite: [IRC 417(g)(2)]

  - id: qosa-equivalent-to-life-annuity
    exams: [ea2l, db]
    right: >-
      A plan that subsidizes its QJSA may offer a qualified optional survivor annuity that is only actuarially
      equivalent to the life annuity.
    wrong:
      - >-
        A plan that subsidizes its QJSA may offer only a qualified optional survivor annuity that is
        actuarially equivalent to that QJSA.
    why: >-
      The QOSA is measured against the single life annuity. A subsidy built into the QJSA does not have to be
      carried over to it.
    cite: [IRC 417(g)(1)(B)]

  - id: qjsa-most-valuable-form
    exams: [ea2l, db]
    right: >-
      A plan may not offer a married participant a ten-year certain and life annuity that is worth more than
      the QJSA payable at the same time.
    wrong:
      - >-
        A plan may offer a married participant a ten-year certain and life annuity worth more than the QJSA,
        as long as the spouse agrees to it.
    why: >-
      For a married participant the QJSA must be at least as valuable as every other form payable at the same
      time (Q&A-16). The main exception is extra value that comes from using the IRC 417(e)(3) assumptions.
    cite: ["26 CFR 1.401(a)-20, Q&A-16"]

  - id: qjsa-unmarried-participant
    exams: [ea2l, db]
    right: >-
      An unmarried participant in a defined benefit plan must receive a written QJSA explanation before
      electing a $100,000 lump sum.
    wrong:
      - >-
        Only a married participant in a defined benefit plan must receive a written QJSA explanation before
        electing a $100,000 lump sum.
    why: >-
      The QJSA rules cover unmarried participants too. Their QJSA is a single life annuity, which is explained
      and waived in the usual way (Q&A-25).
    cite: ["26 CFR 1.401(a)-20, Q&A-25"]

  - id: qjsa-election-period
    exams: [ea2l, db]
    right: >-
      A plan may accept a participant's waiver of the QJSA that is signed 150 days before the annuity starting
      date.
    wrong:
      - >-
        A plan may accept a participant's waiver of the QJSA that is signed 210 days before the annuity
        starting date.
      - >-
        A plan must reject a participant's waiver of the QJSA that is signed 120 days before the annuity
        starting date.
    why: >-
      The election period is the 180 days ending on the annuity starting date. It was 90 days before the
      Pension Protection Act of 2006.
    cite: [IRC 417(a)(6)(A)]

  - id: qjsa-consent-witness
    exams: [ea2l, db]
    right: >-
      A spouse's consent to a waiver of the QJSA must be witnessed, and either a plan representative or a
      notary public will do.
    wrong:
      - >-
        A spouse's consent to a waiver of the QJSA must be witnessed, and only a notary public is allowed to
        act as the witness.
      - >-
        A spouse's consent to a waiver of the QJSA must be witnessed, and any adult who is not related to the
        couple will do.
    why: >-
      The consent must be in writing, acknowledge the effect of the election, and be witnessed by a plan
      representative or a notary public.
    cite: [IRC 417(a)(2)(A)]

  - id: qjsa-prenuptial-agreement
    exams: [ea2l, db]
    right: >-
      A notarized prenuptial agreement cannot serve as the spouse's consent to a QJSA waiver, even if signed
      within the election period.
    wrong:
      - >-
        A notarized prenuptial agreement can serve as the spouse's consent to a QJSA waiver, but only if
        signed within the election period.
    why: >-
      Only a spouse can consent, and a person who signs before the wedding is not yet a spouse (Q&A-28).
    cite: ["26 CFR 1.401(a)-20, Q&A-28"]

  - id: qjsa-spouse-cannot-be-located
    exams: [ea2l, db]
    right: >-
      A married participant may waive the QJSA without spousal consent if a plan representative is satisfied
      that the spouse cannot be located.
    wrong:
      - >-
        A married participant may waive the QJSA without spousal consent if a plan representative is satisfied
        that the spouse has an ample pension.
    why: >-
      Consent is excused when it cannot be obtained, as when there is no spouse or the spouse cannot be found.
      The spouse's own means are irrelevant.
    cite: [IRC 417(a)(2)(B)]

  - id: qjsa-switch-to-equivalent-survivor-form
    exams: [ea2l, db]
    right: >-
      A plan whose QJSA is a joint and 100% annuity may let a participant choose an actuarially equivalent
      joint and 50% spousal annuity without spousal consent.
    wrong:
      - >-
        A plan whose QJSA is a joint and 100% annuity must obtain spousal consent before a participant chooses
        an actuarially equivalent joint and 50% spousal annuity.
    why: >-
      A participant may move without consent between actuarially equivalent forms that each meet the
      conditions for a QJSA (Q&A-16).
    cite: ["26 CFR 1.401(a)-20, Q&A-16"]

  - id: qjsa-immediate-beside-lump-sum
    exams: [ea2l, db]
    right: >-
      A plan that offers a $60,000 lump sum to a participant who terminates at age 45 must also offer a QJSA
      that begins at once.
    wrong:
      - >-
        A plan that offers a $60,000 lump sum to a participant who terminates at age 45 need only offer a QJSA
        that begins at age 65.
    why: >-
      The form that is waived in favor of a lump sum is an immediate annuity. A choice between cash now and an
      annuity years later is not enough.
    cite: [26 CFR 1.417(e)-1(b)(1)]

  - id: qjsa-divorce-after-start
    exams: [ea2l, db]
    right: >-
      Smith retires with a QJSA, divorces five years later and remarries. Absent a QDRO, the survivor annuity
      remains payable to the first spouse.
    wrong:
      - >-
        Smith retires with a QJSA, divorces five years later and remarries. Absent a QDRO, the survivor
        annuity becomes payable to the second spouse.
      - >-
        Smith retires with a QJSA, divorces five years later and remarries. Absent a QDRO, the survivor
        annuity is payable to neither of the spouses.
    why: >-
      The survivor right belongs to the spouse on the annuity starting date, and it outlasts a divorce unless
      a QDRO says otherwise (Q&A-25).
    cite: ["26 CFR 1.401(a)-20, Q&A-25"]

  - id: qjsa-marriage-just-before-start
    exams: [ea2l, db]
    right: >-
      Smith marries four months before the annuity starting date and dies, still married, three years later. A
      plan with a one-year marriage rule must treat the spouse as covered by the QJSA.
    wrong:
      - >-
        Smith marries four months before the annuity starting date and dies, still married, three years later.
        A plan with a one-year marriage rule may treat the spouse as outside the QJSA rules.
    why: >-
      A marriage made in the year before the annuity starting date meets the one-year rule if it has lasted a
      year by the participant's death.
    cite: [IRC 417(d)(2)]

  - id: qjsa-participant-may-revoke-waiver
    exams: [ea2l, db]
    right: >-
      During the election period, a participant may revoke a waiver and return to the QJSA without the
      spouse's consent.
    wrong:
      - >-
        During the election period, a participant may revoke a waiver and return to the QJSA only with the
        spouse's consent.
    why: >-
      A waiver can be revoked at any time in the election period. Consent protects the spouse against losing
      the QJSA, so none is needed to restore it (Q&A-30).
    cite: [IRC 417(a)(1)(A)(iii), "26 CFR 1.401(a)-20, Q&A-30"]

  - id: qjsa-plans-covered
    exams: [ea2l, db]
    right: >-
      A cash balance plan must provide a QJSA even if it pays the whole account to the spouse when a
      participant dies.
    wrong:
      - >-
        A cash balance plan need not provide a QJSA if it pays the whole account to the spouse when a
        participant dies.
    why: >-
      Every defined benefit plan is subject to the survivor annuity rules. The exemption for paying the full
      balance to the spouse is open only to defined contribution plans outside the funding rules.
    cite: [IRC 401(a)(11)(B)]

  - id: qjsa-loan-consent-period
    exams: [ea2l, db]
    right: >-
      Where a spouse must consent to using the accrued benefit as security for a plan loan, consent is given
      in the 90 days ending when the loan is secured.
    wrong:
      - >-
        Where a spouse must consent to using the accrued benefit as security for a plan loan, consent is given
        in the 90 days starting when the loan is secured.
    why: >-
      A loan secured by the benefit can shrink the survivor annuity, so the spouse consents beforehand, within
      the 90-day period that ends on the date the loan is secured.
    cite: [IRC 417(a)(4)]
