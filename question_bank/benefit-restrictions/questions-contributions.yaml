questions:
  - id: contribution-436-for-amendment
    exams: [ea2l, db]
    points: 3
    draw:
      target: any_dollars(4_000_000, 12_000_000, 25_000)
      prefunding: rounded(target * any_percent(1, 4), 5_000)
      assets: rounded(target * any_of(any_percent(74, 79, 0.5), any_percent(80.5, 83, 0.5), any_percent(80.5, 83, 0.5)), 5_000) + prefunding
      bought: any_dollars(60_000, 250_000, 5_000)
      increase: rounded(target * any_percent(5, 9, 0.5), 5_000)
      paid: date(year, any_whole(5, 11), 1)
      rate: any_percent(4.75, 5.75, 0.05)
      other_rate: rate + any_percent(0.6, 1, 0.05)
    rule: contribution_436
    facts:
      actuarial_assets: "{{ assets }}"
      prefunding_balance: "{{ prefunding }}"
      funding_target: "{{ target }}"
      nhce_annuity_purchases: "{{ bought }}"
      funding_target_increase: "{{ increase }}"
      contribution_date: "{{ paid }}"
      effective_interest_rate: "{{ rate }}"
    require: ["answer > 40_000", "(steps.aftap - percent(80)) | abs > percent(0.1)"]
    text: |
      A plan established in {{ year - 18 }} pays only annuities. Its {{ year }} AFTAP was certified in March from these results.

      | At 1/1/{{ year }} | |
      |---|--:|
      | Actuarial value of assets | {{ assets }} |
      | Prefunding balance | {{ prefunding }} |
      | Funding target | {{ target }} |
      | Annuities purchased for NHCEs in {{ year - 2 }} and {{ year - 1 }} | {{ bought }} |
      | Effective interest rate | {{ rate }} |
      | Highest segment rate | {{ other_rate }} |

      An amendment to the plan's pay-related formula, effective {{ paid }}, would raise the 1/1/{{ year }} funding target by {{ increase }}. The sponsor does not elect to reduce the prefunding balance.

      $X is the smallest IRC 436 contribution, paid on {{ paid }}, that lets the amendment take effect.

      In what range is $X?
    traps: [paid-whole-increase-above-threshold, paid-to-threshold-when-already-below, no-interest-on-436-contribution, aftap-kept-balances]

  - id: contribution-436-for-shutdown
    exams: [ea2l]
    points: 3
    draw:
      target: any_dollars(20_000_000, 50_000_000, 100_000)
      carryover: rounded(target * any_percent(1, 3), 10_000)
      assets: rounded(target * any_of(any_percent(55, 59), any_percent(61, 64, 0.5), any_percent(61, 64, 0.5)), 10_000) + carryover
      increase: rounded(target * any_percent(8, 14), 50_000)
      at_risk: rounded(increase * any_percent(108, 115), 10_000)
      paid: date(year, any_whole(6, 11), 1)
      rate: any_percent(4.75, 5.75, 0.05)
    rule: contribution_436
    facts:
      purpose: shutdown
      actuarial_assets: "{{ assets }}"
      carryover_balance: "{{ carryover }}"
      funding_target: "{{ target }}"
      funding_target_increase: "{{ increase }}"
      at_risk_increase: "{{ at_risk }}"
      contribution_date: "{{ paid }}"
      effective_interest_rate: "{{ rate }}"
    require: ["answer > 200_000"]
    text: |
      A plan established in {{ year - 35 }} pays only annuities, and is in at-risk status for {{ year }}. Its AFTAP was certified in March. A plant closes on {{ paid }}, triggering shutdown benefits.

      | At 1/1/{{ year }} | |
      |---|--:|
      | Actuarial value of assets | {{ assets }} |
      | Funding standard carryover balance | {{ carryover }} |
      | Funding target before the shutdown, without at-risk assumptions | {{ target }} |
      | Increase in that funding target from the shutdown | {{ increase }} |
      | Increase in the at-risk funding target from the shutdown | {{ at_risk }} |
      | Effective interest rate | {{ rate }} |

      The sponsor does not elect to reduce the carryover balance. $X is the smallest IRC 436 contribution, paid on {{ paid }}, that lets the shutdown benefits be paid.

      In what range is $X?
    traps: [shutdown-held-to-eighty, paid-to-threshold-when-already-below, no-interest-on-436-contribution, aftap-kept-balances]

  - id: contribution-436-before-certification
    exams: [ea2l]
    points: 5
    draw:
      prior: any_percent(81, 86)
      assets: any_dollars(3_000_000, 9_000_000, 50_000)
      prefunding: rounded(assets * any_percent(2, 5), 10_000)
      increase: rounded(assets * any_percent(10, 16), 10_000)
      paid: date(year, any_of(2, 3, 3, 5, 6), 1)
      segments: "[any_percent(4.5, 4.9, 0.05), any_percent(5, 5.5, 0.05), any_percent(5.7, 6.3, 0.05)]"
      other_rate: any_percent(5.05, 5.4, 0.05)
    case:
      valuation:
        date: 1/1/{{ year }}
        assets: "{{ assets }}"
        prefunding_balance: "{{ prefunding }}"
        segment_rates: "{{ segments }}"
        benefit_increases: [{date: "{{ paid }}", amount: "{{ increase }}"}]
      years: {"{{ year - 1 }}": {aftap: "{{ prior }}", certified: "8/15/{{ year - 1 }}"}}
    ask: contribution_436
    require: ["answer > 50_000"]
    text: |
      A plan established in {{ year - 22 }} pays only annuities, and has never purchased any. Its {{ year - 1 }} AFTAP was certified at {{ prior }} on 8/15/{{ year - 1 }}. Neither the AFTAP nor the effective interest rate for {{ year }} is determined until September.

      | At 1/1/{{ year }} | |
      |---|--:|
      | Value of assets | {{ assets }} |
      | Prefunding balance | {{ prefunding }} |
      | Segment rates | {{ segments | join(", ") }} |
      | Effective interest rate for {{ year - 1 }} | {{ other_rate }} |

      An amendment to the plan's pay-related formula, effective {{ paid }}, would raise the 1/1/{{ year }} funding target by {{ increase }}. The sponsor does not elect to reduce the prefunding balance.

      $X is the smallest IRC 436 contribution, paid on {{ paid }}, that lets the amendment take effect on that date.

      In what range is $X?
    traps: [missed-ten-point-drop, paid-whole-increase-above-threshold, presumed-target-from-gross-assets, no-interest-on-436-contribution]

  - id: contribution-436-after-deemed-reduction
    exams: [ea2l]
    points: 4
    draw:
      target: any_dollars(6_000_000, 15_000_000, 100_000)
      net: any_percent(73, 78, 0.5)
      prefunding: rounded(target * any_percent(3, 9, 0.5), 10_000)
      assets: rounded(target * net, 10_000) + prefunding
      increase: rounded(target * any_percent(4, 8, 0.5), 10_000)
      paid: date(year, any_whole(5, 10), 1)
      rate: any_percent(4.75, 5.75, 0.05)
    rule: contribution_436
    facts:
      actuarial_assets: "{{ assets }}"
      prefunding_balance: "{{ prefunding }}"
      funding_target: "{{ target }}"
      funding_target_increase: "{{ increase }}"
      offers_lump_sums: true
      contribution_date: "{{ paid }}"
      effective_interest_rate: "{{ rate }}"
    require: ["(assets / target - percent(80)) | abs > percent(0.3)"]
    text: |
      A plan established in {{ year - 15 }} offers lump sums and has never purchased annuities. Its {{ year - 1 }} AFTAP was 92%, and its {{ year }} AFTAP is certified in March.

      | At 1/1/{{ year }}, before any deemed election | |
      |---|--:|
      | Actuarial value of assets | {{ assets }} |
      | Prefunding balance | {{ prefunding }} |
      | Funding target | {{ target }} |
      | Effective interest rate | {{ rate }} |

      An amendment to the plan's pay-related formula, effective {{ paid }}, would raise the 1/1/{{ year }} funding target by {{ increase }}. The sponsor makes no voluntary election to reduce the prefunding balance.

      $X is the smallest IRC 436 contribution, paid on {{ paid }}, that lets the amendment take effect.

      In what range is $X?
    traps: [missed-deemed-reduction, paid-to-threshold-when-already-below, no-interest-on-436-contribution]

  - id: contribution-436-second-amendment
    exams: [ea2l]
    points: 4
    draw:
      target: any_dollars(8_000_000, 20_000_000, 100_000)
      assets: rounded(target * any_percent(83, 86, 0.5), 10_000)
      earlier: rounded(target * any_percent(1.5, 3.5, 0.5), 10_000)
      increase: rounded(target * any_percent(6, 10, 0.5), 10_000)
      paid: date(year, any_whole(8, 11), 1)
      rate: any_percent(4.75, 5.75, 0.05)
    rule: contribution_436
    facts:
      actuarial_assets: "{{ assets }}"
      funding_target: "{{ target }}"
      earlier_increases: "{{ earlier }}"
      funding_target_increase: "{{ increase }}"
      contribution_date: "{{ paid }}"
      effective_interest_rate: "{{ rate }}"
    require: ["answer > 100_000"]
    text: |
      A plan established in {{ year - 25 }} has no funding balances and has never purchased annuities. Its {{ year }} AFTAP was certified in March from assets of {{ assets }} and a funding target of {{ target }}. The effective interest rate is {{ rate }}.

      The sponsor then adopts two amendments to the pay-related formula, neither of which is in the certification.

      | Effective date | Increase in the 1/1/{{ year }} funding target |
      |---|--:|
      | 5/1/{{ year }} | {{ earlier }} |
      | {{ paid }} | {{ increase }} |

      The first took effect with no contribution. $X is the smallest IRC 436 contribution, paid on {{ paid }}, that lets the second take effect.

      In what range is $X?
    traps: [ignored-earlier-amendment, paid-whole-increase-above-threshold, no-interest-on-436-contribution]

  - id: prior-year-contribution-for-lump-sums
    exams: [ea2l, db]
    points: 3
    draw:
      target: any_dollars(2_000_000, 8_000_000, 50_000)
      assets: rounded(target * any_percent(66, 76, 0.5), 10_000)
      prefunding: rounded(target * any_percent(1, 4, 0.5), 5_000)
      bought: any_dollars(50_000, 200_000, 10_000)
      paid: any_of(date(year, 6, 1), date(year, 7, 1), date(year, 8, 1), date(year, 9, 15))
      rate: any_percent(5.5, 6.25, 0.05)
      other_rate: rate - any_percent(0.5, 0.9, 0.05)
    rule: contribution_to_reach_aftap
    facts:
      actuarial_assets: "{{ assets }}"
      prefunding_balance: "{{ prefunding }}"
      funding_target: "{{ target }}"
      nhce_annuity_purchases: "{{ bought }}"
      gives_up_balances: true
      contribution_date: "{{ paid }}"
      prior_year_effective_rate: "{{ rate }}"
    require: ["answer > 50_000"]
    text: |
      A plan offers lump sums. All required contributions for {{ year - 1 }} have been made and are in the assets.

      | At 1/1/{{ year }} | |
      |---|--:|
      | Actuarial value of assets | {{ assets }} |
      | Prefunding balance | {{ prefunding }} |
      | Funding target | {{ target }} |
      | Annuities purchased for NHCEs in {{ year - 2 }} and {{ year - 1 }} | {{ bought }} |
      | Effective interest rate for {{ year - 1 }} | {{ rate }} |
      | Effective interest rate for {{ year }} | {{ other_rate }} |

      $X is the smallest additional contribution for {{ year - 1 }}, paid on {{ paid }}, after which the actuary can certify an AFTAP that allows full lump sums. The sponsor will give up the prefunding balance to the extent that this helps.

      In what range is $X?
    traps:
      - kept-balances-that-could-be-given-up
      - no-interest-on-436-contribution
      - wrong-rate-on-436-contribution
      - aftap-left-out-annuity-purchases

  - id: recharacterized-436-contribution
    exams: [ea2l]
    points: 4
    draw:
      assets: any_dollars(4_000_000, 9_000_000, 50_000)
      prior: any_percent(81, 83)
      increase: rounded(assets * any_percent(12, 17), 10_000)
      paid: date(year, any_of(2, 3), 1)
      highest: any_percent(6, 6.5, 0.05)
      rate: highest - any_percent(0.6, 1, 0.05)
      deposit: >-
        rounded(solve("contribution_436", {"actuarial_assets": assets, "presumed_aftap": prior,
        "funding_target_increase": increase, "contribution_date": paid, "highest_segment_rate": highest}).result)
      target: rounded(assets / (prior + any_percent(2, 6, 0.5)), 10_000)
    rule: recharacterized_contribution
    facts:
      actuarial_assets: "{{ assets }}"
      funding_target: "{{ target }}"
      funding_target_increase: "{{ increase }}"
      contribution_date: "{{ paid }}"
      contribution_paid: "{{ deposit }}"
      effective_interest_rate: "{{ rate }}"
      highest_segment_rate: "{{ highest }}"
    text: |
      A plan established in {{ year - 20 }} has no funding balances and has never purchased annuities. Its {{ year - 1 }} AFTAP was certified on time at {{ prior }}.

      On {{ paid }} the sponsor paid an IRC 436 contribution of {{ deposit }}, so that an amendment could take effect that day. The amount was based on the {{ year - 1 }} AFTAP and the highest segment rate, {{ highest }}.

      The {{ year }} AFTAP is certified in July from these results.

      | At 1/1/{{ year }} | |
      |---|--:|
      | Actuarial value of assets | {{ assets }} |
      | Funding target before the amendment | {{ target }} |
      | Increase from the amendment | {{ increase }} |
      | Effective interest rate | {{ rate }} |

      $X is the part of the contribution, as of {{ paid }}, that is recharacterized as a contribution under IRC 430.

      In what range is $X?
    traps: [refigured-contribution-under-presumption, no-interest-on-436-contribution]

  - id: contribution-436-to-resume-accruals
    exams: [ea2l]
    points: 4
    draw:
      target: any_dollars(8_000_000, 20_000_000, 100_000)
      assets: rounded(target * any_percent(53, 58, 0.5), 10_000)
      prefunding: rounded(target * any_percent(1, 4, 0.5), 10_000)
      bought: any_dollars(100_000, 400_000, 10_000)
      paid: date(year, any_whole(4, 6), 1)
      later: add_months(paid, any_whole(3, 6))
      rate: any_percent(4.75, 5.75, 0.05)
    case:
      valuation:
        date: 1/1/{{ year }}
        assets: "{{ assets }}"
        prefunding_balance: "{{ prefunding }}"
        funding_target: "{{ target }}"
        nhce_annuity_purchases: "{{ bought }}"
        effective_interest_rate: "{{ rate }}"
        payment_date: "{{ paid }}"
      versions:
        giving_up_the_balance:
          valuation: {balance_reduction: "{{ prefunding }}", payment_date: "{{ later }}"}
    require: ['ask("giving_up_the_balance.contribution_for_accruals") > 50_000']
    answer: ask("contribution_for_accruals") - ask("giving_up_the_balance.contribution_for_accruals")
    conclusion: Giving up the balance saves its own amount, less the extra interest for paying later.
    text: |
      A plan established in {{ year - 30 }} pays only annuities. Its {{ year }} AFTAP was certified in March from these results.

      | At 1/1/{{ year }} | |
      |---|--:|
      | Actuarial value of assets | {{ assets }} |
      | Prefunding balance | {{ prefunding }} |
      | Funding target | {{ target }} |
      | Annuities purchased for NHCEs in {{ year - 2 }} and {{ year - 1 }} | {{ bought }} |
      | Effective interest rate | {{ rate }} |

      $X is the smallest IRC 436 contribution that lets accruals resume if it is paid on {{ paid }} and the prefunding balance is kept.

      $Y is the smallest one if it is paid on {{ later }} and the sponsor first elects to give up the whole prefunding balance.

      In what range is $X − $Y?
    traps: [no-interest-on-436-contribution, {id: aftap-kept-balances, stage: stated}]
