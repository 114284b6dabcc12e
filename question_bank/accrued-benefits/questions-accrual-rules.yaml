questions:
  - id: three-percent-rule-minimum
    exams: [ea2l, db]
    points: 3
    draw:
      first: any_dollars(30, 60, 5)
      later: first + any_dollars(10, 30, 5)
      span: any_of(10, 15)
      cap: any_of(none, 35, 40)
      entry_age: any_of(18, 21)
      own_entry: any_whole(33, 45)
      served: any_whole(7, 18)
    case:
      plan:
        formula:
          tiers: [{years: "{{ span }}", monthly_amount: "{{ first }}"}, {monthly_amount: "{{ later }}"}]
          service_cap: "{{ cap }}"
          service_basis: participation
        eligibility: {minimum_age: "{{ entry_age }}", entry_dates: immediate}
      people:
        Smith: {age: "{{ own_entry + served }}", participation: "{{ served }}"}
    ask: Smith.monthly_three_percent_minimum
    text: |
      {{ data() }}

      $X is the smallest monthly accrued benefit for Smith that satisfies the 3% rule of IRC section 411(b)(1)(A).

      In what range is $X?
    traps:
      - {id: three-percent-of-own-benefit, fact: plan.eligibility.minimum_age, value: own_entry}
      - skipped-service-cap

  - id: fractional-rule-career-average
    exams: [ea2l]
    points: 4
    draw:
      served: any_of(6, 7, 11, 12)
      pay: by_year(year - served, rising(any_dollars(40_000, 70_000, 1_000), served, 3, 8))
      age: any_whole(42, 54)
      first: any_percent(1, 1.5, 0.25)
    case:
      as_of: 1/1/{{ year }}
      plan:
        formula:
          kind: career_average
          tiers: [{years: 15, rate: "{{ first }}"}, {rate: "{{ first + any_percent(0.5, 1, 0.25) }}"}]
          service_basis: participation
      people:
        Smith: {born: "1/1/{{ year - age }}", hired: "1/1/{{ year - served }}", left: "1/1/{{ year }}", pay: "{{ pay }}"}
    ask: Smith.fractional_minimum
    text: |
      {{ data(omit="as_of") }}

      $X is the smallest annual accrued benefit for Smith on {{ as_of }} that satisfies the fractional rule of IRC section 411(b)(1)(C).

      In what range is $X?
    traps:
      - {id: projected-latest-pay, step: assumed_future_pay, value: "pay[year - 1]"}
      - {id: accrual-minimum-from-plan-formula, step: minimum, value: 'ask("Smith.accrued_benefit")'}

  - id: which-accrual-rules-are-met
    exams: [ea2l, db]
    points: 4
    draw:
      base: any_dollars(30, 60, 6)
      amounts: "[base, rounded(base * any_percent(60, 130, 10)), rounded(base * any_percent(50, 150, 10))]"
      spans: "[any_of(5, 10, 15), any_of(5, 10), any_of(none, 10, 10, 15)]"
    rule: accrual_rule_test
    facts:
      tiers:
        - {years: "{{ spans[0] }}", monthly_amount: "{{ amounts[0] }}"}
        - {years: "{{ spans[1] }}", monthly_amount: "{{ amounts[1] }}"}
        - {years: "{{ spans[2] }}", monthly_amount: "{{ amounts[2] }}"}
    answer: steps.rules_met
    require:
      - amounts[0] != amounts[1] and amounts[1] != amounts[2]
      - answer in ["none", "133 1/3% rule", "3% rule, 133 1/3% rule", "133 1/3% rule, fractional rule", "3% rule, 133 1/3% rule, fractional rule"]
    choices:
      none: None of the three rules
      133 1/3% rule: The 133 1/3% rule only
      "3% rule, 133 1/3% rule": The 3% and 133 1/3% rules only
      "133 1/3% rule, fractional rule": The 133 1/3% and fractional rules only
      "3% rule, 133 1/3% rule, fractional rule": All three rules
    text: |
      A plan admits employees at age 21, and its normal retirement age is 65. The accrued benefit is the sum of these amounts:

      | Years of participation | Monthly benefit for each year |
      |---|---|
      | First {{ spans[0] }} | {{ amounts[0] }} |
      | Next {{ spans[1] }} | {{ amounts[1] }} |
      {% if spans[2] %}
      | Next {{ spans[2] }} | {{ amounts[2] }} |
      | All later years | $0 |
      {% else %}
      | All later years | {{ amounts[2] }} |
      {% endif %}

      Which of the accrual rules of IRC section 411(b)(1) does the formula satisfy for everyone who is or could be a participant?
    traps:
      - overlooked-three-percent-rule
      - three-percent-for-a-whole-career
      - fractional-rule-follows-from-133
      - {id: compared-adjacent-rates-only, step: worst_ratio, value: "greatest(amounts[1] / amounts[0], amounts[2] / amounts[1])"}

  - id: early-benefit-after-cutback
    exams: [ea2l, db]
    points: 4
    draw:
      since: any_whole(2, 6)
      age: any_whole(56, 61)
      old_years: any_whole(15, 26)
      old_pay: any_dollars(60_000, 95_000, 1_000)
      new_pay: rounded(old_pay * (1 + since * any_percent(1, 3)), 1_000)
      amended: date(year - since, 1, 1)
    case:
      as_of: 1/1/{{ year }}
      plan:
        formula: {rate: "{{ any_percent(1.25, 2, 0.25) }}", average_years: 1, average_period: final}
        early_retirement: {from_age: 55, service: 10, reduction_per_year: "{{ any_percent(2, 4) }}"}
        amendments:
          - adopted: "{{ amended }}"
            effective: "{{ amended }}"
            early_retirement: {reduction_per_year: "{{ any_percent(5, 6) }}"}
      people:
        Smith:
          born: 1/1/{{ year - age }}
          hired: 1/1/{{ amended.year - old_years }}
          starts: 1/1/{{ year }}
          pay: {"{{ amended.year - 1 }}": "{{ old_pay }}", "{{ year - 1 }}": "{{ new_pay }}"}
    ask: Smith.anti_cutback
    text: |
      {{ data("plan") }}

      The amendment applies to all benefits, except as IRC section 411(d)(6) requires otherwise.

      {{ data("Smith") }}

      $X is Smith's annual benefit on retiring on {{ as_of }}.

      In what range is $X?
    traps: [ignored-protected-benefit, kept-old-factor-for-new-accruals]

  - id: formula-cut-adopted-late
    exams: [ea2l, db]
    points: 3
    draw:
      hired: date(year - any_whole(12, 22), 1, 1)
      old: any_dollars(60, 90, 5)
    case:
      as_of: 12/31/{{ year - 1 }}
      plan:
        formula: {monthly_amount: "{{ old }}"}
        amendments:
          - adopted: 12/31/{{ year - 4 }}
            effective: 1/1/{{ year - 4 }}
            future_service_only: false
            formula: {monthly_amount: "{{ old - any_dollars(10, 25, 5) }}"}
      people:
        Smith: {hired: "{{ hired }}", left: "12/31/{{ year - 1 }}"}
    ask: Smith.monthly_accrued_benefit
    text: |
      {{ data("plan") }}

      The plan preserves only what IRC section 411(d)(6) requires. All required notices were given, and the amendment was
      not made under IRC section 412(d)(2).

      {{ data("Smith") }}

      $X is Smith's monthly accrued benefit on {{ as_of }}.

      In what range is $X?
    traps:
      - ignored-protected-benefit
      - {id: gave-only-protected-benefit, stage: amended_benefit, step: result, value: 0}
      - {id: froze-at-effective-date, fact: plan.amendments.*.adopted, value: none}

scenarios:
  - id: does-formula-meet-133-rule
    exams: [ea2l, db]
    points: 1
    draw:
      first: any_of(percent(1.2), percent(1.5), percent(1.8))
      second: first + any_of(percent(-0.3), percent(0.2), percent(0.3))
      third: second + any_percent(0.1, 0.5, 0.1)
    rule: accrual_rule_test
    facts:
      test: 133_percent
      tiers: [{years: 10, rate: "{{ rounded(first, 0.001) }}"}, {years: 10, rate: "{{ rounded(second, 0.001) }}"}, {rate: "{{ rounded(third, 0.001) }}"}]
    text: |
      A plan accrues {{ first }} of final average compensation for each of the first 10 years of participation,
      {{ rounded(second, 0.001) }} for each of the next 10, and {{ rounded(third, 0.001) }} for each later year.

      The formula satisfies the 133 1/3% rule.

      Is this statement true or false?

  - id: does-level-formula-meet-3-percent-rule
    exams: [ea2l, db]
    points: 1
    draw:
      amount: any_dollars(25, 80, 5)
      cap: any_of(25, 30, 33, 34, 35, 40)
      retirement_age: any_of(62, 65)
    rule: accrual_rule_test
    facts:
      test: 3_percent
      tiers: [{years: "{{ cap }}", monthly_amount: "{{ amount }}"}]
      normal_retirement_age: "{{ retirement_age }}"
    text: |
      A plan admits employees at age 21 and has a normal retirement age of {{ retirement_age }}. The accrued benefit is {{ amount }} a month
      for each year of participation, up to {{ cap }} years.

      The formula satisfies the 3% rule.

      Is this statement true or false?
