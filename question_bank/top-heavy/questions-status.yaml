questions:
  - id: key-employees-count
    exams: [ea2l, db]
    points: 3
    draw:
      threshold: figure("key_officer_416i", year - 1)
      staff: any_of(18, 26, 40, 60)
      officer_pay: '[threshold + any_dollars(60_000, 90_000, 5_000), threshold + any_dollars(35_000, 55_000, 5_000), threshold + any_dollars(15_000, 30_000, 5_000), threshold + any_of(-10_000, 5_000, 10_000)]'
      tie: any_of("child", "parent", "spouse", "sibling", "grandparent")
      inverse: '{"child": "parent", "parent": "child", "spouse": "spouse", "sibling": "sibling", "grandparent": "grandchild"}'
      boss: any_percent(40, 70, 5)
      shares: '[any_of(percent(4), percent(5), percent(6)), any_of(percent(1), percent(2), percent(3))]'
      pay: '[any_dollars(80_000, 140_000, 5_000), any_of(dollars(145_000), dollars(155_000), dollars(170_000)), any_dollars(40_000, 70_000, 5_000)]'
    case:
      employer:
        employees: "{{ staff }}"
        relatives: [{name: Gray, relation: "{{ inverse[tie] }}", of: Smith}]
      people:
        Smith: {officer: true, ownership: "{{ boss }}", pay: {"{{ year - 1 }}": "{{ officer_pay[0] }}"}}
        Jones: {officer: true, pay: {"{{ year - 1 }}": "{{ officer_pay[1] }}"}}
        Brown: {officer: true, pay: {"{{ year - 1 }}": "{{ officer_pay[2] }}"}}
        Green: {officer: true, pay: {"{{ year - 1 }}": "{{ officer_pay[3] }}"}}
        White: {ownership: "{{ shares[0] }}", pay: {"{{ year - 1 }}": "{{ pay[0] }}"}}
        Black: {ownership: "{{ shares[1] }}", pay: {"{{ year - 1 }}": "{{ pay[1] }}"}}
        Gray: {pay: {"{{ year - 1 }}": "{{ pay[2] }}"}}
    ask: key_employees
    text: |
      A corporation had {{ staff }} employees in {{ year - 1 }}, none of them excludable. Those not
      listed are not officers, own no stock and are not related to an owner.

      | Employee | Officer | Stock owned directly | {{ year - 1 }} compensation |
      |---|---|---|---|
      | Smith | Yes | {{ boss }} | {{ officer_pay[0] }} |
      | Jones | Yes | None | {{ officer_pay[1] }} |
      | Brown | Yes | None | {{ officer_pay[2] }} |
      | Green | Yes | None | {{ officer_pay[3] }} |
      | White | No | {{ shares[0] }} | {{ pay[0] }} |
      | Black | No | {{ shares[1] }} | {{ pay[1] }} |
      | Gray, Smith's {{ inverse[tie] }} | No | None | {{ pay[2] }} |

      How many are key employees in determining whether the plan is top-heavy for {{ year }}?
    traps:
      - {id: ignored-key-family-attribution, fact: employer.relatives, value: none}
      - {id: attributed-from-any-relative, fact: employer.relatives.0.relation, value: "'spouse'"}
      - skipped-officer-cap

  - id: top-heavy-ratio-who-counts
    exams: [ea2l, db]
    points: 3
    draw:
      values: '[any_dollars(400_000, 700_000, 5_000), any_dollars(120_000, 260_000, 5_000), any_dollars(60_000, 140_000, 5_000), any_dollars(50_000, 110_000, 5_000), any_dollars(150_000, 320_000, 5_000)]'
      share: any_of(percent(0), percent(4), percent(5), percent(8))
      jones_pay: any_dollars(95_000, 140_000, 5_000)
      brown_pay: any_of(dollars(140_000), dollars(160_000), dollars(175_000))
      left: date(year - any_of(1, 2, 3), any_whole(3, 10), 15)
      valued: date(year - 1, 12, 31)
    case:
      people:
        Smith: {ownership: 60%, top_heavy_value: "{{ values[0] }}"}
        Jones:
          ownership_by_year: {"{{ year - 4 }}": 20%, "{{ year - 3 }}": "{{ share }}"}
          pay: {"{{ year - 1 }}": "{{ jones_pay }}"}
          top_heavy_value: "{{ values[1] }}"
        Brown: {ownership: 2%, pay: {"{{ year - 1 }}": "{{ brown_pay }}"}, top_heavy_value: "{{ values[2] }}"}
        Green: {left: "{{ left }}", top_heavy_value: "{{ values[3] }}"}
        All others: {key_employee: false, top_heavy_value: "{{ values[4] }}"}
    ask: top_heavy_ratio
    implied: [people.Jones.ownership_by_year]
    require: ["share <= percent(5) or left.year < year - 1"]
    text: |
      A plan's valuation date is December 31. It has never paid a benefit. No one below is an
      officer or related to another, and only Smith and Jones were key employees before {{ year - 1 }}.

      | Participant | Facts | Present value at {{ valued }} |
      |---|---|---|
      | Smith | Has always owned 60% | {{ values[0] }} |
      | Jones | Owned 20% until {{ year - 4 }}, and {{ share if share else "nothing" }} since; paid {{ jones_pay }} in {{ year - 1 }} | {{ values[1] }} |
      | Brown | Owns 2%; paid {{ brown_pay }} in {{ year - 1 }} | {{ values[2] }} |
      | Green | Never an owner; terminated {{ left }} | {{ values[3] }} |
      | All others | Active, and never key | {{ values[4] }} |

      X is the top-heavy ratio for the {{ year }} plan year.

      In what range is X?
    traps: [counted-former-key-employee, counted-long-gone-employee]

  - id: top-heavy-ratio-distributions
    exams: [ea2l]
    points: 4
    draw:
      values: '[any_dollars(350_000, 600_000, 5_000), any_dollars(150_000, 240_000, 5_000), any_dollars(180_000, 340_000, 5_000)]'
      rollover: any_dollars(40_000, 90_000, 5_000)
      amounts: '[any_dollars(60_000, 150_000, 5_000), any_dollars(50_000, 110_000, 5_000), any_dollars(40_000, 90_000, 5_000)]'
      smith_paid: date(year - any_of(2, 4, 5, 6), any_whole(2, 11), 1)
      brown_left: date(year - 1, any_whole(2, 6), 15)
      brown_paid: add_months(brown_left, any_whole(1, 4))
      green_left: date(year - 2, any_whole(8, 11), 15)
      green_paid: date(year - 1, any_whole(1, 4), 15)
    rule: top_heavy_ratio
    facts:
      people:
        - {name: Smith, key: true}
        - {name: Jones, key: false}
        - {name: Brown, key: false, last_day_worked: "{{ brown_left }}"}
        - {name: Green, key: false, last_day_worked: "{{ green_left }}"}
        - {name: All others, key: false}
      benefits:
        - {person: Smith, value: "{{ values[0] }}"}
        - {person: Jones, value: "{{ values[1] }}", unrelated_rollover: "{{ rollover }}"}
        - {person: All others, value: "{{ values[2] }}"}
      distributions:
        - {person: Smith, paid_on: "{{ smith_paid }}", amount: "{{ amounts[0] }}", reason: in_service}
        - {person: Brown, paid_on: "{{ brown_paid }}", amount: "{{ amounts[1] }}"}
        - {person: Green, paid_on: "{{ green_paid }}", amount: "{{ amounts[2] }}"}
    text: |
      Smith is the only person who has ever been a key employee. The plan's valuation date is December 31.

      | Active participant | Present value at 12/31/{{ year - 1 }} |
      |---|---|
      | Smith | {{ values[0] }} |
      | Jones | {{ values[1] }} |
      | All others | {{ values[2] }} |

      Jones's value includes {{ rollover }} from a rollover that Jones chose to make from an unrelated
      employer's plan. The plan has made only these distributions:

      | Participant | Terminated | Paid | Amount |
      |---|---|---|---|
      | Smith | Still employed | {{ smith_paid }} | {{ amounts[0] }} |
      | Brown | {{ brown_left }} | {{ brown_paid }} | {{ amounts[1] }} |
      | Green | {{ green_left }} | {{ green_paid }} | {{ amounts[2] }} |

      Brown and Green were paid their whole benefits.

      X is the top-heavy ratio for the {{ year }} plan year.

      In what range is X?
    traps: [added-back-one-year-only, skipped-top-heavy-add-back, counted-long-gone-employee, counted-unrelated-rollover]

  - id: top-heavy-ratio-unlike-plan-years
    exams: [ea2l]
    points: 4
    draw:
      month: any_of(3, 6, 9)
      db_dates: '[date(year - 1, 1, 1), date(year, 1, 1)]'
      dc_dates: '[month_end(date(year - 2, month, 1)), month_end(date(year - 1, month, 1)), month_end(date(year, month, 1))]'
      db_key: rising(any_dollars(400_000, 800_000, 10_000), 2, 15, 30, to=5_000)
      db_other: rising(any_dollars(150_000, 350_000, 10_000), 2, 2, 10, to=5_000)
      dc_key: rising(any_dollars(150_000, 300_000, 10_000), 3, 0, 8, to=5_000)
      dc_other: rising(any_dollars(150_000, 300_000, 10_000), 3, 15, 30, to=5_000)
    rule: top_heavy_ratio
    facts:
      plans: [{name: The defined benefit plan}, {name: The profit sharing plan, year_end_month: "{{ month }}"}]
      people: [{name: Key employees, key: true}, {name: Other employees, key: false}]
      benefits:
        - {person: Key employees, plan: The defined benefit plan, valuation_date: "{{ db_dates[0] }}", value: "{{ db_key[0] }}"}
        - {person: Key employees, plan: The defined benefit plan, valuation_date: "{{ db_dates[1] }}", value: "{{ db_key[1] }}"}
        - {person: Other employees, plan: The defined benefit plan, valuation_date: "{{ db_dates[0] }}", value: "{{ db_other[0] }}"}
        - {person: Other employees, plan: The defined benefit plan, valuation_date: "{{ db_dates[1] }}", value: "{{ db_other[1] }}"}
        - {person: Key employees, plan: The profit sharing plan, valuation_date: "{{ dc_dates[0] }}", value: "{{ dc_key[0] }}"}
        - {person: Key employees, plan: The profit sharing plan, valuation_date: "{{ dc_dates[1] }}", value: "{{ dc_key[1] }}"}
        - {person: Key employees, plan: The profit sharing plan, valuation_date: "{{ dc_dates[2] }}", value: "{{ dc_key[2] }}"}
        - {person: Other employees, plan: The profit sharing plan, valuation_date: "{{ dc_dates[0] }}", value: "{{ dc_other[0] }}"}
        - {person: Other employees, plan: The profit sharing plan, valuation_date: "{{ dc_dates[1] }}", value: "{{ dc_other[1] }}"}
        - {person: Other employees, plan: The profit sharing plan, valuation_date: "{{ dc_dates[2] }}", value: "{{ dc_other[2] }}"}
    text: |
      An employer has two long-established plans. The defined benefit plan has a calendar plan year
      and is valued on its first day. The profit sharing plan is valued on the last day of its plan
      year. No one has terminated, been paid a benefit, or ceased to be a key employee.

      | Plan | Valuation date | Key employees | Other employees |
      |---|---|---|---|
      {% for when in db_dates %}
      | Defined benefit | {{ when }} | {{ db_key[loop.index0] }} | {{ db_other[loop.index0] }} |
      {% endfor %}
      {% for when in dc_dates %}
      | Profit sharing | {{ when }} | {{ dc_key[loop.index0] }} | {{ dc_other[loop.index0] }} |
      {% endfor %}

      X is the top-heavy ratio that applies to the defined benefit plan for its {{ year }} plan year.

      In what range is X?
    traps:
      - {id: used-valuation-after-determination-date, step: valuation_date, value: "db_dates[1] if value == db_dates[0] else value"}
      - {id: paired-wrong-determination-dates, step: valuation_date, value: "dc_dates[2] if value == dc_dates[1] else value"}

  - id: top-heavy-required-group
    exams: [ea2l]
    points: 3
    draw:
      key: any_dollars(300_000, 900_000, 10_000, n=2)
      other: any_dollars(120_000, 420_000, 10_000, n=4)
      supports: shuffled([true, false])
      bargained: chance(50)
    rule: top_heavy_ratio
    facts:
      plans:
        - {name: Plan A}
        - {name: Plan B}
        - {name: Plan C, supports_key_plan: "{{ supports[0] }}"}
        - {name: Plan D, supports_key_plan: "{{ supports[1] }}"}
      people: [{name: Key employees, key: true}, {name: Other employees, key: false}]
      benefits:
        - {person: Key employees, plan: Plan A, value: "{{ key[0] }}"}
        - {person: Key employees, plan: Plan B, value: "{{ key[1] }}"}
        - {person: Other employees, plan: Plan A, value: "{{ other[0] }}"}
        - {person: Other employees, plan: Plan B, value: "{{ other[1] }}"}
        - {person: Other employees, plan: Plan C, value: "{{ other[2] }}"}
        - {person: Other employees, plan: Plan D, value: "{{ other[3] }}"}
    text: |
      An employer has four calendar-year plans. The values below are for the determination date
      12/31/{{ year - 1 }}, after every required adjustment.

      | Plan | Type | Key employees | Other employees |
      |---|---|---|---|
      | A | Defined benefit | {{ key[0] }} | {{ other[0] }} |
      | B | {{ "Collectively bargained defined benefit" if bargained else "Profit sharing" }} | {{ key[1] }} | {{ other[1] }} |
      | C | Profit sharing | None has ever participated | {{ other[2] }} |
      | D | Defined benefit | None has ever participated | {{ other[3] }} |

      Plan A satisfies IRC 410(b) only when aggregated with Plan {{ "C" if supports[0] else "D" }}. Each
      other plan satisfies IRC 401(a)(4) and 410(b) alone.

      X is the top-heavy ratio of the required aggregation group for {{ year }}.

      In what range is X?
    traps: [aggregated-every-plan, left-out-supporting-plan]

scenarios:
  - id: key-employee-small-owner
    exams: [ea2l, db]
    draw:
      own: any_of(percent(0.5), percent(1), percent(3))
      theirs: any_of(percent(0.5), percent(2), percent(3))
      tie: any_of("spouse", "parent", "sibling", "grandchild")
      pay: any_of(dollars(120_000), dollars(150_000), dollars(165_000), dollars(190_000))
    rule: key_employees
    facts:
      employees: [{name: Smith, pay: "{{ pay }}", ownership: "{{ own }}", relative: "{{ tie }}", relative_ownership: "{{ theirs }}"}]
    answer: steps.person_smith.is_key
    text: |
      Smith is not an officer, and is paid {{ pay }}. Smith owns {{ own }} of the employer's stock, and
      Smith's {{ tie }} owns {{ theirs }}.

      Smith is a key employee.

      Is this statement true or false?
