questions:
  - id: aftap-with-annuity-purchases
    exams: [ea2l, db]
    points: 2
    draw:
      target: any_dollars(3_000_000, 9_000_000, 50_000)
      assets: rounded(target * any_of(any_percent(78, 98), any_percent(78, 98), any_percent(101, 106)), 10_000)
      carryover: rounded(target * any_percent(1, 4), 5_000)
      prefunding: rounded(target * any_percent(3, 9), 5_000)
      nhce: any_dollars(100_000, 400_000, 10_000, n=3)
      hce: any_dollars(150_000, 450_000, 10_000, n=3)
    rule: aftap
    facts:
      actuarial_assets: "{{ assets }}"
      funding_target: "{{ target }}"
      carryover_balance: "{{ carryover }}"
      prefunding_balance: "{{ prefunding }}"
      annuity_purchases:
        - {year: "{{ year - 3 }}", amount: "{{ nhce[0] }}"}
        - {year: "{{ year - 2 }}", amount: "{{ nhce[1] }}"}
        - {year: "{{ year - 1 }}", amount: "{{ nhce[2] }}"}
        - {year: "{{ year - 3 }}", amount: "{{ hce[0] }}", for_hces: true}
        - {year: "{{ year - 2 }}", amount: "{{ hce[1] }}", for_hces: true}
        - {year: "{{ year - 1 }}", amount: "{{ hce[2] }}", for_hces: true}
    text: |
      | Valuation results at 1/1/{{ year }} | |
      |---|--:|
      | Actuarial value of assets | {{ assets }} |
      | Funding standard carryover balance | {{ carryover }} |
      | Prefunding balance | {{ prefunding }} |
      | Funding target | {{ target }} |

      | Annuities purchased in | For NHCEs | For HCEs |
      |---|--:|--:|
      {% for n in range(3) %}
      | {{ year - 3 + n }} | {{ nhce[n] }} | {{ hce[n] }} |
      {% endfor %}

      In what range is the AFTAP for {{ year }}?
    traps: [aftap-kept-balances, aftap-subtracted-balances-when-funded, aftap-left-out-annuity-purchases, aftap-counted-hce-annuities]

  - id: aftap-with-prior-year-contributions
    exams: [ea2l]
    points: 3
    since: 2009
    draw:
      target: any_dollars(10_000_000, 30_000_000, 100_000)
      at_risk_target: rounded(target * any_percent(106, 112), 100_000)
      assets: rounded(target * any_percent(58, 70), 100_000)
      prefunding: rounded(target * any_percent(1, 4), 10_000)
      paid: "[rounded(target * any_percent(3, 7), 50_000), rounded(target * any_percent(2, 5), 50_000)]"
      first: date(year, any_whole(3, 6), 1)
      certified: any_of(date(year, 7, 31), date(year, 8, 31), date(year, 9, 30))
      rate: any_percent(5, 6, 0.05)
      other_rate: rate - any_percent(0.2, 0.5, 0.05)
    rule: aftap
    facts:
      actuarial_assets: "{{ assets }}"
      funding_target: "{{ target }}"
      prefunding_balance: "{{ prefunding }}"
      prior_year_effective_rate: "{{ rate }}"
      certification_date: "{{ certified }}"
      prior_year_contributions:
        - {paid: "{{ first }}", amount: "{{ paid[0] }}"}
        - {paid: "{{ date(year, 9, 15) }}", amount: "{{ paid[1] }}"}
    text: |
      A plan is in at-risk status for {{ year }}.

      | Valuation results at 1/1/{{ year }} | |
      |---|--:|
      | Assets, without contributions receivable | {{ assets }} |
      | Prefunding balance | {{ prefunding }} |
      | Funding target, without at-risk assumptions | {{ target }} |
      | At-risk funding target | {{ at_risk_target }} |
      | Effective interest rate for {{ year - 1 }} | {{ rate }} |
      | Effective interest rate for {{ year }} | {{ other_rate }} |

      For the {{ year - 1 }} plan year, the sponsor contributes {{ paid[0] }} on {{ first }} and {{ paid[1] }} on 9/15/{{ year }}. Nothing is added to the prefunding balance.

      In what range is the AFTAP that the actuary certifies on {{ certified }}?
    traps: [aftap-on-at-risk-target, aftap-counted-unpaid-contribution, aftap-contribution-not-discounted]

  - id: restrictions-on-a-date
    exams: [ea2l, db]
    points: 2
    draw:
      prior: any_of(any_percent(61, 69), any_percent(71, 79), any_percent(81, 89), any_percent(81, 89), any_percent(91, 96))
      current: prior + any_of(-7, -4, -3, 3, 5, 12) * percent(1)
      issued: date(year, any_of(5, 6, 7, 8, 9, 10, 11), 15)
      day: date(year, any_of(2, 3, 4, 5, 6, 7, 8, 10, 12, 12), 1)
      began: date(year - any_of(3, 4, 5, 12, 20), 1, 1)
    rule: aftap_in_force
    facts:
      as_of: "{{ day }}"
      plan_effective_date: "{{ began }}"
      certifications:
        - {plan_year: "{{ year - 1 }}", issued: "{{ date(year - 1, 3, 15) }}", aftap: "{{ prior }}"}
        - {plan_year: "{{ year }}", issued: "{{ issued }}", aftap: "{{ current }}"}
    require:
      - >-
        steps.prohibited_payments != ("allowed" if prior >= percent(80) else "limited")
        or steps.prohibited_payments != ("allowed" if current >= percent(80) else "limited" if current >= percent(60) else "barred")
    answer: steps.prohibited_payments ~ ("_frozen" if steps.accruals_frozen else "")
    conclusion: The AFTAP in force that day decides both the lump sum and the accruals.
    choices:
      allowed: A full lump sum may be paid, and accruals continue.
      limited: Only a partial lump sum may be paid, and accruals continue.
      barred: No lump sum may be paid, and accruals continue.
      limited_frozen: Only a partial lump sum may be paid, and accruals are frozen.
      barred_frozen: No lump sum may be paid, and accruals are frozen.
    text: |
      An employer's first plan, effective {{ began }}, offers lump sums and has no funding balances. These are its only recent AFTAP certifications:

      | Plan year | Date certified | AFTAP |
      |---|---|--:|
      | {{ year - 1 }} | 3/15/{{ year - 1 }} | {{ prior }} |
      | {{ year }} | {{ issued }} | {{ current }} |

      Smith, an NHCE whose benefit is worth $60,000, has an annuity starting date of {{ day }}.

      Which describes the plan on that date?
    traps:
      - missed-ten-point-drop
      - accepted-late-certification
      - froze-a-new-plan
      - {id: used-aftap-not-yet-in-force, step: aftap_in_force, value: current}
      - {id: kept-last-years-aftap, step: aftap_in_force, value: prior}

  - id: presumed-aftap-after-late-certification
    exams: [ea2l]
    points: 2
    since: 2010
    draw:
      older: any_percent(72, 88)
      prior: any_of(any_percent(62, 69), any_percent(71, 79), any_percent(81, 89), any_percent(91, 95))
      issued: any_of(date(year - 1, 11, 15), date(year, 2, 1), date(year, 2, 1), date(year, 5, 1))
      current: prior + any_of(-6, -4, 3, 5) * percent(1)
      day: date(year, any_of(3, 6, 7), 15)
    rule: aftap_in_force
    facts:
      ratio_only: true
      as_of: "{{ day }}"
      certifications:
        - {plan_year: "{{ year - 2 }}", issued: "{{ date(year - 2, 3, 15) }}", aftap: "{{ older }}"}
        - {plan_year: "{{ year - 1 }}", issued: "{{ issued }}", aftap: "{{ prior }}"}
        - {plan_year: "{{ year }}", issued: "{{ date(year, 9, 1) }}", aftap: "{{ current }}"}
    require: ["day > issued"]
    text: |
      A plan has no funding balances, and has had no amendments or shutdowns. These are its only recent AFTAP certifications:

      | Plan year | Date certified | AFTAP |
      |---|---|--:|
      | {{ year - 2 }} | 3/15/{{ year - 2 }} | {{ older }} |
      | {{ year - 1 }} | {{ issued }} | {{ prior }} |
      | {{ year }} | 9/1/{{ year }} | {{ current }} |

      In what range is the presumed AFTAP on {{ day }}?
    traps:
      - dropped-ten-points-at-any-level
      - missed-ten-point-drop
      - {id: used-aftap-not-yet-in-force, step: aftap_in_force, value: current}

  - id: deemed-reduction-at-certification
    exams: [ea2l]
    points: 3
    draw:
      target: any_dollars(5_000_000, 12_000_000, 100_000)
      assets: rounded(target * any_of(any_percent(82, 92), any_percent(82, 92), any_percent(63, 70)), 10_000)
      carryover: rounded(target * any_percent(1, 3), 10_000)
      prefunding: rounded(target * any_percent(9, 16), 10_000)
      bought: any_dollars(100_000, 400_000, 10_000)
    rule: deemed_balance_reduction
    facts:
      actuarial_assets: "{{ assets }}"
      funding_target: "{{ target }}"
      carryover_balance: "{{ carryover }}"
      prefunding_balance: "{{ prefunding }}"
      nhce_annuity_purchases: "{{ bought }}"
      offers_lump_sums: true
    require: ["steps.deemed_reduction > carryover", "answer > 50_000"]
    answer: steps.prefunding_balance_left
    text: |
      A plan offers lump sums. No funding balance is reduced before its {{ year }} AFTAP is certified, and the sponsor makes no elections.

      | Valuation results at 1/1/{{ year }} | |
      |---|--:|
      | Actuarial value of assets | {{ assets }} |
      | Funding standard carryover balance | {{ carryover }} |
      | Prefunding balance | {{ prefunding }} |
      | Funding target | {{ target }} |
      | Annuities purchased for NHCEs in {{ year - 2 }} and {{ year - 1 }} | {{ bought }} |

      $X is the prefunding balance at 1/1/{{ year }} after any deemed election under IRC 436.

      In what range is $X?
    traps:
      - aftap-left-out-annuity-purchases
      - overlooked-deemed-election
      - reduced-prefunding-balance-first

  - id: deemed-reduction-under-presumptions
    exams: [ea2l]
    points: 5
    draw:
      assets: any_dollars(4_000_000, 9_000_000, 50_000)
      prior: any_percent(72, 78)
      prefunding: rounded(assets * any_percent(12, 28), 10_000)
    case:
      as_of: 4/1/{{ year }}
      plan: {offers_lump_sums: true}
      valuation: {date: "1/1/{{ year }}", assets: "{{ assets }}", prefunding_balance: "{{ prefunding }}"}
      years: {"{{ year - 1 }}": {aftap: "{{ prior }}"}}
    ask: deemed_balance_reduction.balances_left
    require: ['ask("1/1/" ~ year ~ ".deemed_balance_reduction") > 0', "answer > 50_000"]
    approach: >-
      Last year's AFTAP is presumed from January 1. A deemed reduction then raises the presumed AFTAP to
      80%, so on April 1 it falls 10 points to 70% and the test is run again (26 CFR 1.436-1(g)(6)).
    text: |
      A plan offers lump sums. Its {{ year - 1 }} AFTAP was certified in March {{ year - 1 }} at {{ prior }}, and its {{ year }} AFTAP is not certified until July {{ year }}.

      At 1/1/{{ year }}, before any deemed election, the value of assets is {{ assets }} and the prefunding balance is {{ prefunding }}. There is no carryover balance, no annuities have been purchased, and the sponsor makes no contributions or elections before July.

      $X is the prefunding balance at 1/1/{{ year }} after all deemed elections made through 4/1/{{ year }}.

      In what range is $X?
    traps:
      - missed-ten-point-drop
      - {id: reduced-balances-that-fall-short, stage: stated, step: deemed_reduction, value: value or steps.funding_balances}
      - presumed-target-from-gross-assets
