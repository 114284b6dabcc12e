questions:
  - id: ratio-percentage-with-terminees
    exams: [ea2l]
    points: 3
    draw:
      hces: any_count(18, 40)
      nhces: any_count(110, 220)
      capped: any_count(6, 18)
      capped_hces: any_count(1, 4)
      short: any_count(8, 22)
      longer: any_count(9, 25)
      hourly: any_count(40, 130)
      hourly_hces: any_count(2, 9)
      hourly_short: any_count(8, 24)
      waiting: any_count(20, 60)
      union: any_count(70, 240)
    case:
      as_of: 12/31/{{ year }}
      plan: {excluded_groups: [hourly]}
      given: {hce: false}
      people:
        Salaried HCEs accruing: {lives: "{{ hces }}", hce: true}
        Salaried NHCEs accruing: {lives: "{{ nhces }}"}
        Salaried HCEs at the service cap: {lives: "{{ capped_hces }}", hce: true}
        Salaried NHCEs at the service cap: {lives: "{{ capped }}"}
        Salaried terminated with 400 hours: {lives: "{{ short }}", left: "6/30/{{ year }}", hours: {"{{ year }}": 400}}
        Salaried terminated with 700 hours: {lives: "{{ longer }}", left: "6/30/{{ year }}", hours: {"{{ year }}": 700}}
        Hourly HCEs: {lives: "{{ hourly_hces }}", group: hourly, hce: true}
        Hourly NHCEs: {lives: "{{ hourly }}", group: hourly}
        Hourly terminated with 400 hours: {lives: "{{ hourly_short }}", group: hourly, left: "6/30/{{ year }}", hours: {"{{ year }}": 400}}
        Not yet eligible: {lives: "{{ waiting }}", coverage_status: short_of_age_or_service}
        Union: {lives: "{{ union }}", excludable_as: bargained}
    ask: ratio_percentage.ratio_percentage
    implied: [as_of, people.*.left]
    approach: >-
      The 500-hour exclusion is only for the plan's own participants, so the hourly terminees are counted.
      Participants stopped by a service cap that applies to everyone still benefit (26 CFR 1.410(b)-3(a)).
    text: |
      A plan covers only nonunion salaried employees who are 21 and have a year of service. A participant needs 1,000 hours in a year to accrue a benefit, and the formula counts at most 30 years of service.

      | Employees in {{ year }} | HCEs | NHCEs |
      |---|--:|--:|
      | Salaried participants who accrued a benefit | {{ hces }} | {{ nhces }} |
      | Full-time salaried participants with no accrual, having over 30 years of service | {{ capped_hces }} | {{ capped }} |
      | Salaried participants who terminated with 400 hours | 0 | {{ short }} |
      | Salaried participants who terminated with 700 hours | 0 | {{ longer }} |
      | Nonunion hourly employees, 21 with a year of service, still employed | {{ hourly_hces }} | {{ hourly }} |
      | Nonunion hourly employees, 21 with a year of service, who terminated with 400 hours | 0 | {{ hourly_short }} |
      | Nonunion employees under 21 or with less than a year of service | 0 | {{ waiting }} |
      | Collectively bargained employees | 0 | {{ union }} |

      The employer excludes every employee that it may.

      In what range is the plan's ratio percentage for {{ year }}?
    traps: [excluded-the-wrong-terminees, capped-participants-not-benefiting, counted-short-service-terminees]

  - id: ratio-percentage-of-aggregated-plans
    exams: [ea2l]
    points: 4
    draw:
      a: any_count(8, 30, n=3) + [any_count(90, 160)]
      b: any_count(20, 60, n=3) + [any_count(120, 260)]
      c: any_count(10, 40, n=3) + [any_count(40, 150)]
      hces: "[any_count(20, 40), any_count(3, 10), any_count(3, 12)]"
    case:
      as_of: 12/31/{{ year }}
      plan:
        groups:
          A: {eligibility: {minimum_age: 21, months_of_service: 6}}
          B: {eligibility: {minimum_age: 18, months_of_service: 12}}
        excluded_groups: [C]
      given: {hce: false}
      people:
        "A, 19 with 9 months": {group: A, age: 19, service: 0.75, lives: "{{ a[0] }}"}
        "A, 19 with 18 months": {group: A, age: 19, service: 1.5, lives: "{{ a[1] }}"}
        "A, 25 with 9 months": {group: A, age: 25, service: 0.75, lives: "{{ a[2] }}"}
        "A, other NHCEs": {group: A, lives: "{{ a[3] }}"}
        "A, HCEs": {group: A, hce: true, lives: "{{ hces[0] }}"}
        "B, 19 with 9 months": {group: B, age: 19, service: 0.75, lives: "{{ b[0] }}"}
        "B, 19 with 18 months": {group: B, age: 19, service: 1.5, lives: "{{ b[1] }}"}
        "B, 25 with 9 months": {group: B, age: 25, service: 0.75, lives: "{{ b[2] }}"}
        "B, other NHCEs": {group: B, lives: "{{ b[3] }}"}
        "B, HCEs": {group: B, hce: true, lives: "{{ hces[1] }}"}
        "C, 19 with 9 months": {group: C, age: 19, service: 0.75, lives: "{{ c[0] }}"}
        "C, 19 with 18 months": {group: C, age: 19, service: 1.5, lives: "{{ c[1] }}"}
        "C, 25 with 9 months": {group: C, age: 25, service: 0.75, lives: "{{ c[2] }}"}
        "C, other NHCEs": {group: C, lives: "{{ c[3] }}"}
        "C, HCEs": {group: C, hce: true, lives: "{{ hces[2] }}"}
    ask: ratio_percentage.ratio_percentage
    implied: [people.*.service]
    text: |
      An employer has three divisions and two plans, which it aggregates for IRC 410(b). Employees enter on the day they meet the conditions, and every participant benefits.

      - Plan A covers Division A employees who are 21 and have 6 months of service.
      - Plan B covers Division B employees who are 18 and have 12 months of service.
      - Division C has no plan.

      | Employees at 12/31/{{ year }} | Division A | Division B | Division C |
      |---|--:|--:|--:|
      | NHCEs aged 19 with 9 months of service | {{ a[0] }} | {{ b[0] }} | {{ c[0] }} |
      | NHCEs aged 19 with 18 months of service | {{ a[1] }} | {{ b[1] }} | {{ c[1] }} |
      | NHCEs aged 25 with 9 months of service | {{ a[2] }} | {{ b[2] }} | {{ c[2] }} |
      | NHCEs over 21 with over 2 years of service | {{ a[3] }} | {{ b[3] }} | {{ c[3] }} |
      | HCEs, all over 21 with over 2 years of service | {{ hces[0] }} | {{ hces[1] }} | {{ hces[2] }} |

      No one terminated in {{ year }}. Otherwise excludable employees are not tested separately.

      In what range is the ratio percentage of the aggregated plan for {{ year }}?
    traps:
      - {id: mixed-entry-conditions, step: status, value: "'not_benefiting' if value == 'short_of_age_or_service' else value"}
      - {id: used-strictest-entry-conditions, step: status, value: "'short_of_age_or_service' if 'months' in steps.key else value"}

  - id: nhces-to-add-for-ratio-test
    exams: [ea2l]
    points: 3
    draw:
      hces: any_count(14, 36)
      other_hces: any_count(3, 12)
      nhces: any_count(70, 150)
      others: any_count(130, 260)
      waiting: any_count(20, 70)
      aliens: any_count(8, 30)
    rule: ratio_percentage
    facts:
      groups:
        - {name: Headquarters, hces: "{{ hces }}", nhces: "{{ nhces }}"}
        - {name: Plant, hces: "{{ other_hces }}", nhces: "{{ others }}", status: not_benefiting}
        - {name: Not yet eligible, nhces: "{{ waiting }}", status: short_of_age_or_service}
        - {name: Overseas, nhces: "{{ aliens }}", status: nonresident_alien}
    answer: steps.additional_nhces
    text: |
      A plan benefits all headquarters employees who have met its age and service conditions, and no one else.

      | Employees in {{ year }} | HCEs | NHCEs |
      |---|--:|--:|
      | Headquarters, conditions met | {{ hces }} | {{ nhces }} |
      | Plant, conditions met | {{ other_hces }} | {{ others }} |
      | Headquarters and plant, conditions not met | 0 | {{ waiting }} |
      | Nonresident aliens with no U.S. income | 0 | {{ aliens }} |

      The plan will be amended to benefit some of the plant's NHCEs who have met the conditions.

      What is the smallest number that must be added for the plan to pass the ratio percentage test for {{ year }}?
    traps: [ignored-hce-share, rounded-employees-down, counted-ineligible-employees]

  - id: safe-harbor-percentage-from-census
    exams: [ea2l]
    points: 2
    draw:
      hces: any_count(40, 95)
      nhces: any_count(90, 200)
      other_hces: any_count(4, 20)
      others: any_count(60, 240)
      waiting: any_count(25, 80)
      union: any_count(100, 300)
    rule: nhce_concentration
    facts:
      groups:
        - {name: Salaried, hces: "{{ hces }}", nhces: "{{ nhces }}"}
        - {name: Nonunion hourly, hces: "{{ other_hces }}", nhces: "{{ others }}", status: not_benefiting}
        - {name: Not yet eligible, nhces: "{{ waiting }}", status: short_of_age_or_service}
        - {name: Union, nhces: "{{ union }}", status: bargained}
    require: ["steps.whole_points_over_60 > 1"]
    answer: steps.safe_harbor
    text: |
      An employer's only plan benefits its salaried employees who are 21 and have a year of service.

      | Employees in {{ year }} | HCEs | NHCEs |
      |---|--:|--:|
      | Salaried, 21 with a year of service | {{ hces }} | {{ nhces }} |
      | Nonunion hourly, 21 with a year of service | {{ other_hces }} | {{ others }} |
      | Nonunion, under 21 or with less than a year of service | 0 | {{ waiting }} |
      | Collectively bargained | 0 | {{ union }} |

      In what range is the safe harbor percentage for the plan's nondiscriminatory classification test?
    traps: [rounded-concentration-up, counted-union-employees, excluded-employees-outside-the-plan]

  - id: nhces-to-add-for-safe-harbor
    exams: [ea2l]
    points: 4
    draw:
      hces: any_count(50, 90)
      other_hces: any_count(8, 30)
      nhces: any_count(35, 80)
      others: any_count(260, 520)
      short: any_count(6, 20)
      union: any_count(90, 260)
    rule: classification_test
    facts:
      groups:
        - {name: Employer A participants, hces: "{{ hces }}", nhces: "{{ nhces }}"}
        - {name: Employer A terminees, nhces: "{{ short }}", status: terminated_with_500_hours}
        - {name: Employer B nonunion, hces: "{{ other_hces }}", nhces: "{{ others }}", status: not_benefiting}
        - {name: Employer B union, nhces: "{{ union }}", status: bargained}
    require: ["answer > 5"]
    answer: steps.additional_nhces
    approach: Employer A owns at least 80% of Employer B, so the two are one employer (IRC 414(b)).
    text: |
      Employer A has long owned 90% of Employer B. The only plan of either covers the employees of Employer A, and requires 1,000 hours for an accrual. Everyone below has met its age and service conditions.

      | Employees in {{ year }} | HCEs | NHCEs |
      |---|--:|--:|
      | Employer A, accrued a benefit | {{ hces }} | {{ nhces }} |
      | Employer A, terminated with under 500 hours | 0 | {{ short }} |
      | Employer B, nonunion | {{ other_hces }} | {{ others }} |
      | Employer B, collectively bargained | 0 | {{ union }} |

      The employers exclude every employee that they may. The plan will be extended to a reasonable classification of Employer B's nonunion NHCEs.

      What is the smallest number that must be added for the plan's ratio percentage to reach the safe harbor percentage?
    traps: [used-unsafe-harbor, ignored-hce-share, rounded-concentration-up]

scenarios:
  - id: passes-ratio-test-scenario
    exams: [ea2l]
    draw:
      hces: any_count(10, 30)
      hces_in: count(hces - any_whole(1, 4))
      nhces: any_count(80, 240, 5)
      nhces_in: count(nhces * any_percent(50, 69))
    rule: ratio_percentage
    facts:
      nonexcludable_hces: "{{ hces }}"
      nonexcludable_nhces: "{{ nhces }}"
      benefiting_hces: "{{ hces_in }}"
      benefiting_nhces: "{{ nhces_in }}"
    answer: steps.passes
    text: |
      A plan benefits {{ hces_in }} of the employer's {{ hces }} nonexcludable HCEs and {{ nhces_in }} of its {{ nhces }} nonexcludable NHCEs.

      The plan passes the ratio percentage test.

      Is this statement true or false?

  - id: passes-minimum-participation-scenario
    exams: [ea2l, db]
    draw:
      hces: any_count(8, 16)
      nhces: any_count(60, 170)
      nhces_in: count(least(50, (hces + nhces) * percent(40)) - hces + any_whole(-4, 4))
    rule: minimum_participation
    facts:
      nonexcludable_hces: "{{ hces }}"
      nonexcludable_nhces: "{{ nhces }}"
      benefiting_hces: "{{ hces }}"
      benefiting_nhces: "{{ nhces_in }}"
    answer: steps.passes
    text: |
      An employer has {{ hces }} nonexcludable HCEs and {{ nhces }} nonexcludable NHCEs. Its defined benefit plan gives meaningful benefits to all of the HCEs and {{ nhces_in }} of the NHCEs.

      The plan benefits enough employees to satisfy IRC 401(a)(26).

      Is this statement true or false?
