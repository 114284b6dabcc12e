questions:
  - id: withdrawal-rolling-five
    exams: [ea2l]
    points: 3
    draw:
      uvb: by_year(year - 2, rising(any_dollars(4_000_000, 8_000_000, 100_000), 2, 6, 16, to=10_000))
      everyone: by_year(year - 6, rising(any_dollars(1_400_000, 2_000_000, 50_000), 6, 1, 6, to=10_000))
      own: by_year(year - 6, rising(any_dollars(22_000, 42_000, 1_000), 6, -4, 8, to=500))
    rule: withdrawal_liability
    facts:
      method: rolling_five
      withdrawal_year: "{{ year - 1 }}"
      unfunded_vested_benefits: "{{ uvb }}"
      employer_contributions: "{{ own }}"
      all_contributions: "{{ everyone }}"
    require: ["steps.de_minimis > 0"]
    text: |
      Employer A completely withdraws from a multiemployer plan on 12/31/{{ year - 1 }}. The plan uses the rolling-five method and the mandatory
      de minimis rule. No other employer has ever withdrawn.

      | Year | Employer A's contributions | All employers' contributions | Unfunded vested benefits at year end |
      |---|---|---|---|
      {% for when, amount in own.items() %}
      | {{ when }} | {{ amount }} | {{ everyone[when] }} | {{ uvb.get(when, "not given") }} |
      {% endfor %}

      $X is Employer A's withdrawal liability.

      In what range is $X?
    traps: [skipped-de-minimis, skipped-de-minimis-phase-out, measured-in-withdrawal-year]

  - id: withdrawal-after-earlier-withdrawal
    exams: [ea2l]
    points: 4
    draw:
      uvb: any_dollars(5_000_000, 14_000_000, 100_000)
      claims: rounded(uvb * any_percent(6, 14), 10_000)
      lost: rounded(uvb * any_percent(2, 5), 10_000)
      everyone: by_year(year - 5, any_dollars(1_500_000, 1_900_000, 10_000, n=5))
      gone: by_year(year - 5, any_dollars(180_000, 300_000, 10_000, n=3))
      own: by_year(year - 5, rising(any_dollars(18_000, 40_000, 1_000), 5, 0, 6, to=500))
      late: any_dollars(100_000, 250_000, 10_000) if chance(50) else none
      method: any_of("rolling_five", "rolling_five", "modified_presumptive")
    rule: withdrawal_liability
    facts:
      method: "{{ method }}"
      unfunded_vested_benefits: {"{{ year - 1 }}": "{{ uvb }}"}
      employer_contributions: "{{ own }}"
      all_contributions: "{{ everyone }}"
      withdrawn_employers: [{withdrawal_year: "{{ year - 3 }}", contributions: "{{ gone }}"}]
      collectible_claims: "{{ claims }}"
      late_collections: "{{ late }}"
    text: |
      A multiemployer plan uses the {{ "rolling-five method" if method == "rolling_five" else "modified presumptive method, with no fresh start," }} and the mandatory de minimis rule.
      Employer B completely withdrew in {{ year - 3 }}. Employer A completely withdraws in {{ year }}.
      Contributions required and made for each year were:

      | Year | Employer A | Employer B | All employers, including A and B |
      |---|---|---|---|
      {% for when, amount in own.items() %}
      | {{ when }} | {{ amount }} | {{ gone.get(when, "$0") }} | {{ everyone[when] }} |
      {% endfor %}

      {% if late %}
      In {{ year - 4 }} the plan also collected {{ late }} that a continuing employer, not A, owed for years before {{ year - 5 }}.
      {% endif %}

      | Values on 12/31/{{ year - 1 }} | |
      |---|---|
      | Vested benefits less plan assets, ignoring claims | {{ uvb }} |
      | Withdrawal liability claims expected to be collected | {{ claims }} |
      | Withdrawal liability claims not expected to be collected | {{ lost }} |

      $X is the amount of unfunded vested benefits allocated to Employer A, before any de minimis reduction.

      In what range is $X?
    answer: steps.allocated_share
    traps: [ignored-collectible-claims, kept-withdrawn-employers]

  - id: withdrawal-optional-de-minimis-saving
    exams: [ea2l]
    points: 3
    draw:
      uvb: any_dollars(8_000_000, 18_000_000, 100_000)
      everyone: any_dollars(12_000_000, 24_000_000, 500_000)
      own: rounded(any_dollars(105_000, 215_000, 1_000) / uvb * everyone, 1_000)
    case:
      withdrawal:
        method: rolling_five
        unfunded_vested_benefits: {"{{ year - 1 }}": "{{ uvb }}"}
        employer_total: "{{ own }}"
        all_employers_total: "{{ everyone }}"
      versions:
        amended: {withdrawal: {de_minimis_rule: optional}}
    answer: ask("withdrawal_liability") - ask("amended.withdrawal_liability")
    require: [answer > 5000]
    conclusion: The amendment saves the difference between the two liabilities.
    text: |
      Employer A completely withdraws in {{ year }} from a multiemployer plan that uses the rolling-five method. No other employer has ever withdrawn.

      | | |
      |---|---|
      | Unfunded vested benefits on 12/31/{{ year - 1 }} | {{ uvb }} |
      | Employer A's contributions, {{ year - 5 }}-{{ year - 1 }} | {{ own }} |
      | All employers' contributions, {{ year - 5 }}-{{ year - 1 }} | {{ everyone }} |

      $X is the amount by which Employer A's withdrawal liability would be lower if the plan had been amended to provide the largest de minimis
      reduction allowed by ERISA section 4209(b) instead of the mandatory one.

      In what range is $X?
    traps: [skipped-de-minimis-phase-out]

  - id: withdrawal-presumptive-from-uvb
    exams: [ea2l]
    points: 5
    draw:
      first: any_dollars(8_000_000, 20_000_000, 500_000)
      second: rounded(first * any_percent(115, 160), 100_000)
      third: rounded(second * any_of(any_percent(70, 88), any_percent(108, 135)), 100_000)
      uvb: by_year(year - 3, [first, second, third])
      everyone: by_year(year - 7, rising(any_dollars(2_000_000, 3_000_000, 100_000), 7, 0, 5, to=50_000))
      own: by_year(year - 7, rising(any_dollars(50_000, 120_000, 5_000), 7, -6, 12))
    rule: withdrawal_liability
    facts: {unfunded_vested_benefits: "{{ uvb }}", employer_contributions: "{{ own }}", all_contributions: "{{ everyone }}"}
    text: |
      Employer A completely withdraws from a multiemployer plan on 6/30/{{ year }}. The plan uses the presumptive method and the mandatory de minimis rule.
      It had no unfunded vested benefits at the end of any year before {{ year - 3 }}, and no other employer has ever withdrawn.

      | Year | Employer A's contributions | All employers' contributions | Unfunded vested benefits at year end |
      |---|---|---|---|
      {% for when, amount in own.items() %}
      | {{ when }} | {{ amount }} | {{ everyone[when] }} | {{ uvb.get(when, "$0") }} |
      {% endfor %}

      $X is Employer A's withdrawal liability.

      In what range is $X?
    traps: [took-simple-change-in-uvb, dropped-negative-pool]

  - id: withdrawal-presumptive-with-reallocation
    exams: [ea2l]
    points: 4
    draw:
      years: "[year - any_whole(9, 14), year - any_whole(4, 7), year - 1]"
      amounts: "[any_dollars(5_000_000, 9_000_000, 100_000), any_of(-1, 1, 1) * any_dollars(1_000_000, 2_000_000, 100_000), any_dollars(1_500_000, 4_000_000, 100_000)]"
      changes: dict(zip(years, amounts))
      shares: dict(zip(years, any_percent(1.2, 2.6, 0.1, n=3)))
      reallocated: any_dollars(300_000, 900_000, 50_000)
      uvb: >-
        rounded(solve("withdrawal_liability", {"changes": changes, "allocated_share": 0}).plan_uvb)
    rule: withdrawal_liability
    facts:
      changes: "{{ changes }}"
      unfunded_vested_benefits: {"{{ year - 1 }}": "{{ uvb }}"}
      fractions: "{{ shares }}"
      reallocated: {"{{ years[1] }}": "{{ reallocated }}"}
    require: [answer > 20000]
    text: |
      Employer A completely withdraws in {{ year }} from a multiemployer plan that uses the presumptive method and the mandatory de minimis rule.
      The change in unfunded vested benefits under ERISA section 4211(b)(2) was zero in every year but these:

      | Year | Original amount of the change | Employer A's share of contributions for the five years then ended |
      |---|---|---|
      {% for when, amount in changes.items() %}
      | {{ when }} | {{ amount }} | {{ shares[when] }} |
      {% endfor %}

      In {{ years[1] }}, the trustees determined that {{ reallocated }} of a bankrupt employer's withdrawal liability was uncollectible. The shares
      above leave out that employer's contributions where the law so requires. The plan's unfunded vested benefits were {{ uvb }} on 12/31/{{ year - 1 }}.

      $X is Employer A's withdrawal liability.

      In what range is $X?
    traps: [skipped-pool-write-down, ignored-reallocated-liability, skipped-de-minimis]

  - id: withdrawal-direct-attribution
    exams: [ea2l]
    points: 4
    draw:
      vested: any_dollars(60_000_000, 150_000_000, 5_000_000)
      assets: rounded(vested * any_percent(60, 80), 1_000_000)
      active: rounded(vested * any_percent(65, 85), 1_000_000)
      own: rounded(active * any_percent(3, 9), 100_000)
      claims: rounded((vested - active) * (1 - assets / vested) * any_percent(20, 50), 100_000)
      by_contributions: chance(50)
      everyone: any_dollars(15_000_000, 30_000_000, 1_000_000)
      paid: rounded(everyone * any_percent(4, 10, 0.5), 10_000)
    rule: withdrawal_liability
    facts:
      method: direct_attribution
      collectible_claims: "{{ claims }}"
      employer_total: "{{ paid }}"
      all_employers_total: "{{ everyone }}"
      attribution:
        plan_vested_benefits: "{{ vested }}"
        plan_assets: "{{ assets }}"
        active_vested_benefits: "{{ active }}"
        employer_vested_benefits: "{{ own }}"
        unattributable_by: "{{ 'contributions' if by_contributions else 'attributable_liability' }}"
    text: |
      Employer A completely withdraws in {{ year }} from a multiemployer plan that uses the direct attribution method. The plan allocates assets in
      proportion to vested benefits. It shares the unattributable liability among current employers in proportion to their
      {{ "contributions for the last five years" if by_contributions else "attributable liabilities" }}.

      | Values on 12/31/{{ year - 1 }} | |
      |---|---|
      | All vested benefits | {{ vested }} |
      | Vested benefits from service with current employers, including A | {{ active }} |
      | Vested benefits from service with Employer A | {{ own }} |
      | Plan assets, not counting claims | {{ assets }} |
      | Collectible claims on previously withdrawn employers | {{ claims }} |

      For {{ year - 5 }}-{{ year - 1 }}, Employer A contributed {{ paid }} of the {{ everyone }} contributed by current employers.

      $X is Employer A's withdrawal liability.

      In what range is $X?
    traps: [ignored-unattributable-liability, ignored-collectible-claims]

  - id: withdrawal-small-employer-or-mass
    exams: [ea2l]
    points: 2
    draw:
      uvb: any_dollars(4_000_000, 16_000_000, 100_000)
      kind: any_of("mandatory", "optional", "optional", "mass")
      share: any_dollars(120_000, 200_000, 1_000) if kind == "optional" else any_dollars(70_000, 128_000, 1_000)
    rule: withdrawal_liability
    facts:
      allocated_share: "{{ share }}"
      unfunded_vested_benefits: {"{{ year - 1 }}": "{{ uvb }}"}
      de_minimis_rule: "{{ 'optional' if kind == 'optional' else 'mandatory' }}"
      mass_withdrawal: "{{ kind == 'mass' }}"
    text: |
      Employer A completely withdraws from a multiemployer plan in {{ year }}. {{ "Substantially all of the other employers withdraw" if kind == "mass" else "Two of the 80 other employers also withdraw" }} in the same year.

      The plan's unfunded vested benefits were {{ uvb }} on 12/31/{{ year - 1 }}, of which {{ share }} is allocated to Employer A.
      The plan {{ "has been amended to provide the largest de minimis reduction that ERISA allows" if kind == "optional" else "has no provision of its own on de minimis amounts" }}.

      $X is Employer A's withdrawal liability{{ ", before any reallocation liability" if kind == "mass" else "" }}.

      In what range is $X?
    traps: [used-mandatory-de-minimis, kept-relief-in-mass-withdrawal, skipped-de-minimis-phase-out, skipped-de-minimis]

  - id: withdrawal-after-sale-or-insolvency
    exams: [ea2l]
    points: 3
    draw:
      uvb: any_dollars(60_000_000, 120_000_000, 1_000_000)
      everyone: any_dollars(30_000_000, 50_000_000, 1_000_000)
      own: rounded(everyone * any_percent(2, 4, 0.1), 10_000)
      sale: chance(40)
      worth: any_dollars(3_000_000, 9_000_000, 100_000) if sale else rounded(uvb * (own / everyone) * any_percent(25, 85), 50_000)
    case:
      withdrawal:
        method: rolling_five
        unfunded_vested_benefits: {"{{ year - 1 }}": "{{ uvb }}"}
        employer_total: "{{ own }}"
        all_employers_total: "{{ everyone }}"
        event: "{{ 'asset_sale' if sale else 'insolvent_liquidation' }}"
        liquidation_value: "{{ worth }}"
    ask: withdrawal_liability_limit
    require: ['answer < ask("withdrawal_liability")']
    text: |
      {% if sale %}
      In {{ year }}, Employer A, which is solvent, sells all of its assets at arm's length to an unrelated buyer that will not contribute to its multiemployer plan.
      {% else %}
      In {{ year }}, Employer A is insolvent and liquidates, without a sale of its business, and so withdraws from a multiemployer plan.
      {% endif %}
      The plan uses the rolling-five method. No other employer has ever withdrawn, and the 20-year cap does not reduce the liability.

      | | |
      |---|---|
      | Unfunded vested benefits on 12/31/{{ year - 1 }} | {{ uvb }} |
      | Employer A's contributions, {{ year - 5 }}-{{ year - 1 }} | {{ own }} |
      | All employers' contributions, {{ year - 5 }}-{{ year - 1 }} | {{ everyone }} |
      | Employer A's liquidation value, ignoring withdrawal liability | {{ worth }} |

      {% if sale %}
      The portion in ERISA section 4225(a)(2) is 30% of the first $5,000,000 of value and 35% of the next $5,000,000.

      {% endif %}
      $X is Employer A's withdrawal liability.

      In what range is $X?
    traps: [skipped-sale-or-insolvency-limit, limited-to-liquidation-value]
