questions:
  - id: filing-4010-percentage
    exams: [ea2l]
    points: 2
    since: 2012
    draw:
      target: any_dollars(90_000_000, 240_000_000, 500_000)
      stabilized: rounded(target * any_percent(90, 96), 500_000)
      at_risk: rounded(target * any_percent(105, 110), 500_000)
      assets: rounded(target * any_percent(78, 90), 500_000)
      prefunding: rounded(target * any_percent(2, 5), 100_000)
      carryover: rounded(target * any_percent(1, 3), 100_000)
    rule: filing_4010
    facts:
      plans: [{funding_target: "{{ target }}", assets: "{{ assets }}", prefunding_balance: "{{ prefunding }}", carryover_balance: "{{ carryover }}"}]
    answer: steps.plan_plan_a.ftap_4010
    text: |
      | Plan A, as of 1/1/{{ year }} | |
      |---|--:|
      | Funding target at stabilized segment rates | {{ stabilized }} |
      | Funding target at unstabilized segment rates | {{ target }} |
      | Funding target at unstabilized segment rates, on at-risk assumptions | {{ at_risk }} |
      | Actuarial (and market) value of assets | {{ assets }} |
      | Prefunding balance | {{ prefunding }} |
      | Funding standard carryover balance | {{ carryover }} |

      X is the funding target attainment percentage that decides whether a filing under ERISA 4010 is required for {{ year }}.

      In what range is X?
    traps:
      - left-balances-in-4010-percentage
      - used-stabilized-rates-for-4010
      - {id: used-at-risk-target-for-4010, fact: plans.0.funding_target, value: at_risk}

  - id: filing-4010-contribution-to-avoid
    exams: [ea2l]
    points: 5
    since: 2016
    draw:
      targets:
        - any_dollars(45_000_000, 95_000_000, 500_000)
        - any_dollars(15_000_000, 40_000_000, 500_000)
      assets:
        - rounded(targets[0] * any_percent(70, 80), 100_000)
        - rounded(targets[1] * any_of(any_percent(86, 95), any_percent(103, 112)), 100_000)
      stabilized: rounded(targets[0] * any_percent(91, 96), 500_000)
      other_stabilized: rounded(targets[1] * (stabilized / targets[0]), 100_000)
      balance: rounded(targets[0] * any_percent(2, 6), 100_000)
      people:
        - any_count(450, 1_200, 10)
        - any_count(150, 450, 10)
      rate: any_percent(5, 6, 0.25)
      paid: date(year, any_of(7, 9), 1)
    rule: filing_4010
    facts:
      find: assets_to_avoid_filing
      plans:
        - {name: Plan A, funding_target: "{{ targets[0] }}", assets: "{{ assets[0] }}", prefunding_balance: "{{ balance }}", participants: "{{ people[0] }}"}
        - {name: Plan B, funding_target: "{{ targets[1] }}", assets: "{{ assets[1] }}", participants: "{{ people[1] }}"}
      contribution_date: "{{ paid }}"
      prior_effective_rate: "{{ rate }}"
    require: ["answer > 400_000"]
    text: |
      A controlled group has two plans. It has never missed a contribution or had a funding waiver.

      | As of 1/1/{{ year }} | Plan A | Plan B |
      |---|--:|--:|
      | Funding target at stabilized rates | {{ stabilized }} | {{ other_stabilized }} |
      | Funding target at unstabilized rates | {{ targets[0] }} | {{ targets[1] }} |
      | Actuarial (and market) value of assets | {{ assets[0] }} | {{ assets[1] }} |
      | Prefunding balance | {{ balance }} | $0 |
      | Participants | {{ people[0] }} | {{ people[1] }} |

      The sponsor will make an additional contribution to Plan A for the {{ year - 1 }} plan year on {{ paid }}, to be discounted at an effective interest rate of {{ rate }}. It will neither add to nor reduce the prefunding balance.

      $X is the smallest such contribution that avoids a filing under ERISA 4010 for {{ year }}.

      In what range is $X?
    traps: [missed-4010-shortfall-waiver, missed-4010-eighty-percent-cure, left-balances-in-4010-percentage]

  - id: attrition-year-end-count
    exams: [ea2l]
    points: 3
    since: 2020
    draw:
      start: any_count(600, 1_800, 50)
      first: count(rounded(start * any_percent(10, 15), 5))
      second: count(rounded(start * any_percent(4, 14), 5))
      third: count(rounded(start * any_percent(2, 4), 5))
      window: count(rounded(start * any_percent(4, 9), 5))
    rule: active_participant_reduction
    facts:
      find: fewest_at_year_end
      actives_at_start: "{{ start }}"
      departures:
        - {day: "{{ date(year, 3, 1) }}", people: "{{ first }}", cause: the plant closing}
        - {day: "{{ date(year, 5, 15) }}", people: "{{ window }}", cause: the retirement window}
        - {day: "{{ date(year, 7, 1) }}", people: "{{ second }}", cause: the plant closing}
        - {day: "{{ date(year, 11, 1) }}", people: "{{ third }}", cause: the plant closing}
    text: |
      A plan has {{ start }} active participants on 1/1/{{ year }}. Besides ordinary turnover, these active participants leave during the year:

      | Date | Number | Cause |
      |---|--:|---|
      | 3/1/{{ year }} | {{ first }} | Closing of a plant |
      | 5/15/{{ year }} | {{ window }} | An unrelated early retirement window |
      | 7/1/{{ year }} | {{ second }} | Closing of the same plant |
      | 11/1/{{ year }} | {{ third }} | Closing of the same plant |

      Any single-cause event is reported to the PBGC on time, with the count as of the day it occurs. Nothing is reported under ERISA 4062(e) or 4063.

      What is the smallest number of active participants on 12/31/{{ year }} for which there is no attrition event?
    traps: [added-back-no-reported-departures, added-back-unreported-departures]

  - id: owner-distribution-largest-unreported
    exams: [ea2l]
    points: 3
    since: 2016
    draw:
      older: any_dollars(6_000_000, 16_000_000, 100_000)
      newer: rounded(older * any_of(any_percent(84, 93), any_percent(107, 118)), 100_000)
      earlier: rounded(older * any_percent(0.1, 0.3, 0.01), 1_000)
      others: rounded(greatest(older, newer) * any_percent(3.4, 4.5, 0.05), 5_000)
      stake: any_of(percent(15), percent(25), percent(40))
    rule: owner_distribution_event
    facts:
      find: largest_distribution
      ownership: "{{ stake }}"
      earlier_distributions: "{{ earlier }}"
      to_other_owners: "{{ others }}"
      year_end_assets: ["{{ older }}", "{{ newer }}"]
    text: |
      Smith owns {{ stake }} of a plan's sponsor and Jones owns 30%. The plan has unfunded vested benefits throughout {{ year }}.

      | | |
      |---|--:|
      | Plan assets on Form 5500 at 12/31/{{ year - 2 }} | {{ older }} |
      | Plan assets on Form 5500 at 12/31/{{ year - 1 }} | {{ newer }} |
      | Paid to Smith on 11/1/{{ year - 1 }} | {{ earlier }} |
      | Paid to Jones on 2/1/{{ year }} | {{ others }} |

      Nothing else has been paid to a substantial owner. Smith will receive another distribution on 8/1/{{ year }}.

      $X is the largest that it can be without being a reportable event, disregarding waivers.

      In what range is $X?
    traps: [used-smaller-assets-for-owner-event, ignored-earlier-owner-distributions, ignored-other-owners-distributions]

  - id: missed-contribution-who-is-told
    exams: [ea2l]
    points: 3
    since: 2016
    draw:
      size: any_of("small", "small", "medium", "medium", "large")
      people: any_count(40, 100) if size == "small" else any_count(120, 400) if size == "medium" else any_count(2_000, 5_000, 50)
      amount: any_dollars(1_100_000, 2_400_000, 50_000) if size == "large" else rounded(people * any_dollars(500, 1_200), 1_000)
      kind: any_of("quarterly", "quarterly", "final")
      due: date(year, any_of(4, 7), 15) if kind == "quarterly" else date(year, 9, 15)
      paid: add_days(due, any_of(any_whole(14, 26), any_whole(36, 54), any_whole(66, 85)))
    rule: missed_contribution_notice
    facts: {due_date: "{{ due }}", paid: "{{ paid }}", kind: "{{ kind }}", unpaid_total: "{{ amount }}", prior_year_participants: "{{ people }}"}
    require: ['answer != "form_200_and_participants"']
    text: |
      A plan paid flat-rate premiums for {{ people }} participants for {{ year - 1 }}. Its funding target attainment percentage has been below 90% for several years, and it has no funding balances.

      {{ "A required quarterly installment" if kind == "quarterly" else "The final required contribution for " ~ (year - 1) }} of {{ amount }} is due on {{ due }}, but is not paid until {{ paid }}. No other contribution has been late, and no funding waiver has been requested.

      Which notices of the missed contribution are required?
    choices:
      none: No notice to the PBGC or to participants
      participants: A notice to participants only
      post_event: A post-event notice to the PBGC only
      post_event_and_participants: A post-event notice to the PBGC, and a notice to participants
      form_200: Form 200 to the PBGC only
    traps: [misjudged-small-plan-missed-contribution, misjudged-notice-to-participants]

traps:
  - id: used-at-risk-target-for-4010
    name: Used the at-risk funding target
    explanation: The funding target attainment percentage always uses the target that is not at risk.

scenarios:
  - id: filing-4010-required-for-one-plan
    exams: [ea2l]
    since: 2016
    draw:
      target: any_dollars(50_000_000, 110_000_000, 1_000_000)
      assets: rounded(target * any_percent(72, 86), 500_000)
      balance: rounded(target * any_percent(2, 6), 500_000)
      people: any_of(any_count(380, 490, 10), any_count(520, 1_400, 10), any_count(520, 1_400, 10))
    rule: filing_4010
    facts:
      plans: [{funding_target: "{{ target }}", assets: "{{ assets }}", prefunding_balance: "{{ balance }}", participants: "{{ people }}"}]
    text: |
      Plan A, a controlled group's only plan, has {{ people }} participants. On 1/1/{{ year }} its funding target at unstabilized rates is {{ target }}, its actuarial value of assets is {{ assets }} and its prefunding balance is {{ balance }}. There have been no missed contributions or funding waivers.

      The group must file under ERISA 4010 for {{ year }}.

      Is this statement true or false?

  - id: attrition-notice-required
    exams: [ea2l, db]
    since: 2020
    draw:
      start: any_of(any_count(50, 75), any_count(150, 600, 10), any_count(150, 600, 10))
      end: count(rounded(start * any_percent(70, 84)))
      people: start + any_count(10, 40)
      owed: chance(80)
    rule: active_participant_reduction
    facts: {actives_at_start: "{{ start }}", actives_at_end: "{{ end }}", prior_year_participants: "{{ people }}", owed_variable_premium: "{{ owed }}"}
    text: |
      Through ordinary turnover, a plan's active participants fall from {{ start }} on 1/1/{{ year }} to {{ end }} on 12/31/{{ year }}. For {{ year - 1 }} the plan paid flat-rate premiums for {{ people }} participants and owed {{ "a" if owed else "no" }} variable-rate premium. The sponsor is privately held and is not low-default-risk.

      The reduction must be reported to the PBGC.

      Is this statement true or false?

  - id: advance-reporting-applies
    exams: [ea2l]
    draw:
      target: any_dollars(300_000_000, 700_000_000, 10_000_000)
      assets: rounded(target * any_percent(82, 92), 1_000_000)
      other: any_dollars(100_000_000, 300_000_000, 10_000_000)
      other_assets: rounded(other * any_percent(105, 118), 1_000_000)
    rule: advance_reporting
    facts:
      plans: [{premium_funding_target: "{{ target }}", assets: "{{ assets }}"}, {premium_funding_target: "{{ other }}", assets: "{{ other_assets }}"}]
    text: |
      A privately held controlled group has two plans. For the {{ year - 1 }} variable-rate premium, one had a premium funding target of {{ target }} and assets of {{ assets }}. The other had a premium funding target of {{ other }} and assets of {{ other_assets }}.

      The sponsor is subject to advance reporting to the PBGC for events that take effect in {{ year }}.

      Is this statement true or false?
