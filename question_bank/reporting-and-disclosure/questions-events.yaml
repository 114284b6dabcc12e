questions:
  - id: sale-of-subsidiary-which-notice
    exams: [ea2l]
    points: 3
    since: 2020
    draw:
      revenue: any_dollars(200_000_000, 600_000_000, 10_000_000)
      income: rounded(revenue * any_percent(6, 11), 500_000)
      tangible: rounded(revenue * any_percent(40, 70), 1_000_000)
      signed: date(year, any_whole(2, 5), any_whole(3, 26))
      closes: month_end(add_months(signed, any_whole(4, 6)))
      size: any_of(4, 8, 8, 13)
      own:
        - rounded(revenue * any_percent(size - 1, size + 0.5, 0.5), 500_000)
        - any_dollars(2_000_000, 5_800_000, 100_000)
        - rounded(tangible * any_percent(size - 2, size + 0.5, 0.5), 500_000)
      in_advance: chance(50)
    rule: reportable_event
    facts:
      event: controlled_group_change
      reports_in_advance: "{{ in_advance }}"
      segment:
        revenue: "{{ own[0] }}"
        group_revenue: "{{ revenue }}"
        operating_income: "{{ own[1] }}"
        group_operating_income: "{{ income }}"
        net_tangible_assets: "{{ own[2] }}"
        group_net_tangible_assets: "{{ tangible }}"
    text: |
      On {{ signed }} a privately held company signs a binding agreement to sell a domestic subsidiary to an unrelated buyer. The sale closes on {{ closes }}. The company keeps its plan, which has over 2,000 participants and owed a variable-rate premium for {{ year - 1 }}.

      The company is not low-default-risk, and {{ "is" if in_advance else "is not" }} subject to advance reporting.

      | Fiscal year {{ year - 1 }} | Subsidiary | Whole controlled group |
      |---|--:|--:|
      | Revenue | {{ own[0] }} | {{ revenue }} |
      | Operating income | {{ own[1] }} | {{ income }} |
      | Net tangible assets at year end | {{ own[2] }} | {{ tangible }} |

      What notice of the sale must be given to the PBGC?
    choices:
      none: No notice
      post_event: Notice within 30 days after the agreement is signed, but no advance notice
      advance: Notice at least 30 days before the closing
      after_closing: Notice within 30 days after the closing, but no advance notice
      with_premium: Notice with the next premium filing, but no advance notice
    traps: [misjudged-de-minimis-segment, skipped-de-minimis-income-floor]

traps:
  - id: misjudged-de-minimis-segment
    name: Misjudged the de minimis segment
    explanation: Revenue, operating income and net tangible assets must each be within 10% of the group's, or 5% for advance notice.
    step: de_minimis_segment
    value: not value

  - id: skipped-de-minimis-income-floor
    name: Forgot the $5 million floor
    explanation: Operating income or net tangible assets of up to $5 million pass the de minimis test, whatever their share of the group's.
    step: income_limit
    value: steps.share * facts.segment.group_operating_income

scenarios:
  - id: liability-transfer-is-reported
    exams: [ea2l]
    since: 2020
    draw:
      whole: any_dollars(80_000_000, 300_000_000, 10_000_000)
      earlier: rounded(whole * any_percent(0.6, 1.6, 0.1), 100_000)
      moved: rounded(whole * any_percent(1.2, 2.8, 0.1), 100_000)
    rule: reportable_event
    facts: {event: liability_transfer, amount: "{{ moved }}", earlier_amounts: "{{ earlier }}", benefit_liabilities: "{{ whole }}"}
    answer: steps.event_occurs
    text: |
      A plan has benefit liabilities of {{ whole }}. It transfers {{ earlier }} of them to an unrelated employer's plan on 11/1/{{ year - 1 }}, and {{ moved }} to another unrelated employer's plan on 6/1/{{ year }}.

      Disregarding waivers, the second transfer is a reportable event under the rule for transfers of benefit liabilities.

      Is this statement true or false?

  - id: loan-default-is-reported
    exams: [ea2l]
    since: 2020
    draw:
      balance: any_dollars(6_000_000, 14_000_000, 500_000)
      counted: any_count(55, 140)
    rule: reportable_event
    facts: {event: loan_default, amount: "{{ balance }}", concerns_sponsor: true, prior_year_participants: "{{ counted }}"}
    answer: steps.result != "none"
    text: |
      A plan paid flat-rate premiums for {{ counted }} participants for {{ year - 1 }}. In {{ year }} its sponsor defaults on a loan with an outstanding balance of {{ balance }}.

      The default must be reported to the PBGC.

      Is this statement true or false?
