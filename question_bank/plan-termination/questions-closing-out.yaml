questions:
  - id: missing-participants-three-values
    exams: [ea2l]
    points: 3
    since: 2024
    draw:
      limit: any_dollars(25_000, 40_000, 5_000)
      plan:
        - any_dollars(5_200, 6_900, 100)
        - any_dollars(12_000, 24_000, 100)
        - limit + any_dollars(2_000, 20_000, 100)
      pbgc:
        - rounded(plan[0] * any_percent(112, 125), 100)
        - rounded(plan[1] * any_of(any_percent(85, 94), any_percent(106, 118)), 100)
        - rounded(plan[2] * any_of(any_percent(88, 95), any_percent(106, 115)), 100)
    rule: missing_participant
    facts:
      elective_lump_sum_limit: "{{ limit }}"
      people:
        - {name: Smith, plan_lump_sum: "{{ plan[0] }}", pbgc_value: "{{ pbgc[0] }}"}
        - {name: Jones, plan_lump_sum: "{{ plan[1] }}", pbgc_value: "{{ pbgc[1] }}"}
        - {name: Brown, plan_lump_sum: "{{ plan[2] }}", pbgc_value: "{{ pbgc[2] }}"}
    text: |
      A plan is closing out in a standard termination. It lets a participant elect a lump sum only if the lump sum, on the plan's assumptions, is {{ limit }} or less.

      Three terminated vested participants, all under 65, cannot be found after a diligent search. Their benefits will be transferred to the PBGC.

      | Value at the benefit determination date | Smith | Jones | Brown |
      |---|--:|--:|--:|
      | On the plan's lump sum assumptions | {{ plan[0] }} | {{ plan[1] }} | {{ plan[2] }} |
      | On the PBGC's missing participant assumptions | {{ pbgc[0] }} | {{ pbgc[1] }} | {{ pbgc[2] }} |

      $X is the total of the benefit transfer amounts, not counting any fee.

      In what range is $X?
    traps:
      - {id: misjudged-de-minimis-transfer, step: de_minimis, value: "false"}
      - misjudged-missing-lump-sum-election
      - sent-plan-lump-sum-for-missing

  - id: missing-participant-from-factors
    exams: [ea2l]
    points: 3
    since: 2018
    draw:
      age: any_whole(45, 54)
      expected: any_of(58, 60)
      benefit: any_dollars(400, 1_500, 25)
      reduction: any_of(percent(3), percent(4), percent(5))
      rate: any_percent(4.75, 5.5, 0.25)
      factors:
        55: rounded(12 * life_annuity("applicable_2024", rate, age, starts_at=55), 0.1)
        "{{ expected }}": rounded(12 * life_annuity("applicable_2024", rate, age, starts_at=expected), 0.1)
        65: rounded(12 * life_annuity("applicable_2024", rate, age, starts_at=65), 0.1)
      plan_factor: rounded(12 * life_annuity("applicable_2024", rate - any_percent(0.25, 1, 0.25), age, starts_at=65), 0.1)
      elective: chance(60)
    rule: missing_participant
    facts:
      lump_sum_elective: "{{ elective }}"
      early_reduction_per_year: "{{ reduction }}"
      people:
        - monthly_benefit: "{{ benefit }}"
          expected_retirement_age: "{{ expected }}"
          pbgc_factors: "{{ factors }}"
          plan_factors: {65: "{{ plan_factor }}"}
    text: |
      A plan is closing out in a standard termination, and will transfer the benefit of Smith, a missing participant, to the PBGC.

      - Smith's age at the benefit determination date: {{ age }}
      - Smith's vested benefit at 65: {{ benefit }} a month
      - Early retirement: from 55, reduced {{ reduction }} for each year before 65
      - Smith's expected retirement age under the PBGC's missing participant assumptions: {{ expected }}
      - Lump sums: {{ "any participant may elect one" if elective else "paid only within the cash-out limit" }}, based on the benefit at 65

      | Value of $1 a month for life, beginning at | PBGC assumptions | Plan lump sum assumptions |
      |---|--:|--:|
      {% for start, factor in factors.items() %}
      | {{ start }} | {{ factor | fixed(1) }} | {{ plan_factor | fixed(1) if start == 65 else "" }} |
      {% endfor %}

      $X is Smith's benefit transfer amount.

      In what range is $X?
    traps: [used-normal-age-for-missing, misjudged-missing-lump-sum-election, sent-plan-lump-sum-for-missing]

  - id: liability-beyond-net-worth
    exams: [ea2l]
    points: 3
    draw:
      liabilities: any_dollars(40_000_000, 90_000_000, 500_000)
      assets: rounded(liabilities * any_percent(50, 68), 500_000)
      guaranteed: rounded(liabilities * any_percent(86, 94), 500_000)
      deficit: any_dollars(3_000_000, 9_000_000, 500_000)
      worths:
        - any_dollars(12_000_000, 30_000_000, 500_000)
        - any_dollars(4_000_000, 12_000_000, 500_000)
      find: any_of("payable_on_terms", "payable_on_terms", "due_at_once")
    rule: termination_liability
    facts:
      find: "{{ find }}"
      benefit_liabilities: "{{ liabilities }}"
      assets: "{{ assets }}"
      net_worths: {A: "{{ -deficit }}", B: "{{ worths[0] }}", C: "{{ worths[1] }}"}
    require: ["answer > 1_000_000"]
    text: |
      The PBGC terminates the plan of Employer A, whose controlled group also includes Employers B and C. Neither B nor C ever took part in the plan.

      | On the termination date | |
      |---|--:|
      | Value of all benefit liabilities | {{ liabilities }} |
      | Value of guaranteed benefits | {{ guaranteed }} |
      | Market value of plan assets | {{ assets }} |
      | Net worth of Employer A | {{ -deficit }} |
      | Net worth of Employer B | {{ worths[0] }} |
      | Net worth of Employer C | {{ worths[1] }} |

      $X is the part of the liability to the PBGC under ERISA 4062(b) that is {{ "due on the termination date, rather than" if find == "due_at_once" else "not due on the termination date, but is" }} payable on commercially reasonable terms.

      In what range is $X?
    traps: [netted-negative-net-worth, limited-liability-to-guaranteed-benefits]

  - id: facility-closing-contribution
    exams: [ea2l]
    points: 4
    since: 2015
    draw:
      active: any_count(600, 1_500, 50)
      others: count(rounded(active * any_percent(30, 60), 50))
      lost: count(rounded(active * any_percent(30, 48), 10))
      others_lost: count(rounded(others * any_percent(4, 12), 5))
      inactive: any_count(500, 1_400, 50)
      target: any_dollars(80_000_000, 160_000_000, 1_000_000)
      market: rounded(target * any_percent(70, 86), 1_000_000)
      minimum: rounded((target - market) * any_percent(15, 23), 50_000)
    rule: cessation_liability
    facts:
      active_participants: "{{ active }}"
      participants_separated: "{{ lost }}"
      eligible_employees: "{{ active + others }}"
      eligible_employees_separated: "{{ lost + others_lost }}"
      premium_funding_target: "{{ target }}"
      market_assets: "{{ market }}"
      minimum_required_contribution: "{{ minimum }}"
    implied: [eligible_employees, eligible_employees_separated]
    text: |
      In {{ year }} an employer permanently closes a facility. None of those who lose their jobs is replaced.

      | Employees | Just before the decision to close | Lose their jobs |
      |---|--:|--:|
      | With accrued benefits in the defined benefit plan | {{ active }} | {{ lost }} |
      | Eligible only for the employer's 401(k) plan | {{ others }} | {{ others_lost }} |

      The defined benefit plan also has {{ inactive }} inactive participants. For {{ year - 1 }}, its premium funding target was {{ target }} and the market value of its assets was {{ market }}. Its minimum required contribution for {{ year }} is {{ minimum }}.

      The employer elects to satisfy its liability under ERISA 4062(e) by making additional contributions.

      $X is the additional contribution for {{ year }}.

      In what range is $X?
    traps: [used-workforce-share-as-reduction-fraction, skipped-cessation-limit]

  - id: standard-termination-distribution-deadline
    exams: [ea2l]
    points: 2
    draw:
      proposed: month_end(date(year - 1, any_whole(9, 12), 1))
      filed: add_days(proposed, any_whole(70, 170))
      requested: add_days(filed, any_of(-30, -12, -5, 20))
      received: add_days(filed, any_of(any_whole(70, 105), any_whole(140, 260), any_whole(140, 260)))
    rule: termination_deadline
    facts:
      deadline: distribution
      form_500_filed: "{{ filed }}"
      determination_requested: "{{ requested }}"
      determination_received: "{{ received }}"
      skip_weekends: false
    text: |
      A plan is terminating in a standard termination.

      | | |
      |---|---|
      | Proposed termination date | {{ proposed }} |
      | Complete Form 500 filed with, and received by, the PBGC | {{ filed }} |
      | IRS determination letter requested | {{ requested }} |
      | Favorable determination letter received | {{ received }} |

      The PBGC grants no extension and issues no notice of noncompliance.

      Disregarding weekends and holidays, what is the last day for distributing the plan's assets?
    traps: [skipped-pbgc-review-period, misjudged-determination-letter]

scenarios:
  - id: notice-of-intent-in-window
    exams: [ea2l, db]
    draw:
      proposed: month_end(date(year, any_whole(5, 12), 1))
      days: any_of(any_whole(42, 55), any_whole(65, 85), any_whole(65, 85), any_whole(104, 125))
      issued: add_days(proposed, -days)
    rule: termination_deadline
    facts: {deadline: notice_of_intent_in_time, proposed_termination_date: "{{ proposed }}", first_notice_of_intent: "{{ issued }}"}
    conclusion: This notice went out {{ days }} days before the proposed termination date.
    text: |
      In a standard termination with a proposed termination date of {{ proposed }}, the notice of intent to terminate is issued to all affected parties on {{ issued }}.

      The notice is issued within the period that the PBGC's regulations require.

      Is this statement true or false?

  - id: distress-notice-on-time
    exams: [ea2l]
    draw:
      proposed: month_end(date(year, any_whole(1, 6), 1))
      filed: add_days(proposed, any_of(any_whole(95, 116), any_whole(128, 175)))
    rule: termination_deadline
    facts: {deadline: form_601, proposed_termination_date: "{{ proposed }}"}
    answer: filed <= steps.result
    conclusion: It was filed on {{ filed }}.
    text: |
      In a distress termination with a proposed termination date of {{ proposed }}, Form 601 is filed on {{ filed }}. The PBGC has granted no extension.

      The filing is on time.

      Is this statement true or false?
