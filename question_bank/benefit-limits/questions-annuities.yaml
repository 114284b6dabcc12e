questions:
  - id: limit-415b-two-prorations
    exams: [ea2l, db]
    points: 2
    draw:
      participation: any_whole(3, 7)
      service: participation + any_whole(1, 4)
      hired: date(year - service, 1, 1)
      entered: date(year - participation, 1, 1)
      retires: date(year, 1, 1)
      age: any_whole(62, 65)
      high_three: any_dollars(130_000, 290_000, 1_000)
      high_five: rounded(high_three * any_percent(88, 96), 1_000)
    case:
      plan: {effective: "{{ entered }}", normal_retirement_age: 62}
      people:
        Smith: {hired: "{{ hired }}", starts: "{{ retires }}", start_age: "{{ age }}", high_three_pay: "{{ high_three }}"}
    ask: Smith.limit_415b
    require: ['high_three < figure("comp_limit_401a17", year - 3)']
    text: |
      A plan was established effective {{ entered }}. It counts all service from hire for benefit
      accrual, and its normal retirement age is 62.

      | | |
      |---|---|
      | Smith's date of hire | {{ hired }} |
      | Date of retirement and first payment | {{ retires }} |
      | Age at retirement | {{ age }} |
      | Highest 3-year average compensation | {{ high_three }} |
      | Highest 5-year average compensation | {{ high_five }} |

      $X is the largest annual life annuity that IRC 415 allows the plan to pay Smith.

      In what range is $X?
    traps: [prorated-dollar-limit-by-service, prorated-pay-limit-by-participation, skipped-415-compensation-limit]

  - id: limit-415b-rehired-participant
    exams: [ea2l]
    points: 3
    draw:
      before: any_whole(3, 5)
      away: any_whole(2, 3)
      first: year - 2 - away - before
      early: rising(any_dollars(90_000, 150_000, 5_000), before, 4, 12)
      later: ["rounded(early[-1] * any_percent(105, 125), 1_000)", "rounded(early[-1] * any_percent(55, 115), 1_000)"]
      pay: merged(by_year(first, early), by_year(year - 2, later))
    rule: limit_415b
    facts: {years_of_service: "{{ before + 2 }}", pay: "{{ pay }}"}
    text: |
      Smith was hired on 1/1/{{ first }}, left on 12/31/{{ first + before - 1 }} fully vested, and was
      rehired on 1/1/{{ year - 2 }}. Smith participated in the plan whenever employed, and had no
      service or pay while away. The plan does not index the compensation limit after severance.

      | Year | Compensation |
      |---|---|
      {% for when, amount in pay.items() %}
      | {{ when }} | {{ amount }} |
      {% endfor %}

      Smith retires on 1/1/{{ year }} at age 65.

      $X is Smith's IRC 415(b) limit, as an annual life annuity.

      In what range is $X?
    traps:
      - skipped-415-service-proration
      - {id: did-not-bridge-415-break, fact: pay, value: "by_year(first, early)"}
      - {id: counted-break-as-415-service, fact: years_of_service, value: value + away}

  - id: limit-415b-floor-for-two
    exams: [ea2l, db]
    points: 3
    draw:
      service: any_whole(5, 9, n=2)
      participation: ["service[0] - any_whole(1, 2)", "service[1] - 1"]
      pay: ["any_dollars(6_000, 11_500, 100)", "any_dollars(6_000, 9_500, 100)"]
      in_dc: shuffled([true, false])
    case:
      people:
        Smith:
          service: "{{ service[0] }}"
          participation: "{{ participation[0] }}"
          high_three_pay: "{{ pay[0] }}"
          ever_in_dc_plan: "{{ in_dc[0] }}"
        Jones:
          service: "{{ service[1] }}"
          participation: "{{ participation[1] }}"
          high_three_pay: "{{ pay[1] }}"
          ever_in_dc_plan: "{{ in_dc[1] }}"
    ask: total.limit_415b
    text: |
      An employer has a defined benefit plan. It also had a profit sharing plan for one division,
      which it terminated in {{ year - 3 }}. Two part-time employees retire at 65 on 1/1/{{ year }}.

      {{ data() }}

      $X is the sum of the largest annual life annuities that IRC 415 allows for Smith and Jones.

      In what range is $X?
    traps: [skipped-415-floor, gave-415-floor-despite-dc-plan]

  - id: limit-415b-early-start
    exams: [ea2l, db]
    points: 4
    draw:
      age: any_whole(55, 60)
      participation: any_whole(6, 11)
      service: participation + any_whole(1, 3)
      reduction: any_percent(3, 7, 0.5)
      pay: by_year(year - 3, rising(any_dollars(170_000, 290_000, 5_000), 3, 2, 6))
      now: rounded(life_annuity("applicable_2024", percent(5), age), 0.01)
      at_62: rounded(life_annuity("applicable_2024", percent(5), 62), 0.01)
      at_65: rounded(life_annuity("applicable_2024", percent(5), 65), 0.01)
    case:
      plan:
        early_retirement: {reduction_per_year: "{{ reduction }}"}
        statutory_basis: {annuity_factors: {"{{ age }}": "{{ now }}", 62: "{{ at_62 }}", 65: "{{ at_65 }}"}}
      people:
        Smith:
          starts: 1/1/{{ year }}
          start_age: "{{ age }}"
          service: "{{ service }}"
          participation: "{{ participation }}"
          pay: "{{ pay }}"
    ask: Smith.limit_415b
    text: |
      On death before retirement, a plan pays the full value of the accrued benefit.

      {{ data() }}

      Smith works until payments begin, and earned less in every earlier year. $X is Smith's IRC 415(b) limit, as an
      annual life annuity starting at once.

      In what range is $X?
    traps: [took-greater-415-age-adjustment, measured-415-reduction-from-65, prorated-dollar-limit-by-service, skipped-415-compensation-limit]

  - id: limit-415b-early-start-by-commutation
    exams: [ea2l]
    points: 4
    draw:
      age: any_whole(52, 57)
      participation: any_whole(5, 9)
      forfeits: chance(50)
      plan_rate: any_of(percent(4), percent(4.5), percent(6), percent(7))
      table: '"applicable_2024"'
      n: '[rounded(commutation_n(table, percent(5), age, per_year=12)), rounded(commutation_n(table, percent(5), 62, per_year=12))]'
      d: '[rounded(commutation_d(table, percent(5), age)), rounded(commutation_d(table, percent(5), 62))]'
      plan_n: '[rounded(commutation_n(table, plan_rate, age, per_year=12)), rounded(commutation_n(table, plan_rate, 62, per_year=12))]'
      plan_d: '[rounded(commutation_d(table, plan_rate, age)), rounded(commutation_d(table, plan_rate, 62))]'
      high_three: any_dollars(200_000, 240_000, 5_000)
      service: any_whole(10, 18)
    rule: limit_415b
    facts:
      commencement_age: "{{ age }}"
      years_of_service: "{{ service }}"
      years_of_participation: "{{ participation }}"
      high_three_pay: "{{ high_three }}"
      forfeited_on_death: "{{ forfeits }}"
      plan_basis:
        interest: "{{ plan_rate }}"
        commutation_n: "{{ dict(zip([age, 62], plan_n)) }}"
        commutation_d: "{{ dict(zip([age, 62], plan_d)) }}"
      statutory_basis:
        commutation_n: "{{ dict(zip([age, 62], n)) }}"
        commutation_d: "{{ dict(zip([age, 62], d)) }}"
    text: |
      A plan's normal retirement age is 62. Its early retirement benefit is the actuarial equivalent
      of the accrued benefit, at {{ plan_rate }} with the applicable mortality table.
      {% if forfeits %}
      The benefit is forfeited on death before it starts, and the plan's equivalence allows for
      mortality at all ages.
      {% else %}
      Nothing is forfeited on death before the benefit starts, and the plan's equivalence uses no
      mortality before age 62.
      {% endif %}

      Smith retires on 1/1/{{ year }} at age {{ age }}, with {{ service }} years of service,
      {{ participation }} years of participation and high-three average compensation of {{ high_three }}.

      Commutation functions on the applicable mortality table:

      | Interest | Age | {{ symbol("D", "x") }} | {{ symbol("N", "x", "(12)") }} |
      |---|---|---|---|
      | 5% | {{ age }} | {{ d[0] }} | {{ n[0] }} |
      | 5% | 62 | {{ d[1] }} | {{ n[1] }} |
      | {{ plan_rate }} | {{ age }} | {{ plan_d[0] }} | {{ plan_n[0] }} |
      | {{ plan_rate }} | 62 | {{ plan_d[1] }} | {{ plan_n[1] }} |

      $X is Smith's IRC 415(b) limit, as an annual life annuity starting at once.

      In what range is $X?
    traps: [misjudged-415-mortality, took-greater-415-age-adjustment]

  - id: limit-415b-late-start
    exams: [ea2l, db]
    points: 4
    draw:
      age: any_whole(67, 70)
      participation: any_whole(6, 10)
      service: any_whole(11, 25)
      increase: any_percent(6, 12)
      pay: by_year(year - 3, rising(figure("comp_limit_401a17", year - 3) * any_percent(85, 115), 3, 3, 9, to=5_000))
      now: rounded(life_annuity("applicable_2024", percent(5), age), 0.01)
      at_65: rounded(life_annuity("applicable_2024", percent(5), 65), 0.01)
    rule: limit_415b
    facts:
      commencement_age: "{{ age }}"
      years_of_service: "{{ service }}"
      years_of_participation: "{{ participation }}"
      pay: "{{ pay }}"
      late_increase_per_year: "{{ increase }}"
      statutory_basis: {annuity_at_start: "{{ now }}", annuity_at_limit_age: "{{ at_65 }}"}
    text: |
      For a late retirement, a plan increases the benefit by {{ increase }}, not compounded, for each
      year after age 65. Nothing is forfeited on death before the benefit starts.

      Smith retires on 1/1/{{ year }} at age {{ age }}, with {{ service }} years of service and
      {{ participation }} years of participation. Smith's three best years of compensation:

      | Year | Compensation |
      |---|---|
      {% for when, amount in pay.items() %}
      | {{ when }} | {{ amount }} |
      {% endfor %}

      At 5% with the applicable mortality table, the life annuity factor is {{ at_65 }} at age 65 and
      {{ now }} at age {{ age }}.

      $X is Smith's IRC 415(b) limit, as an annual life annuity starting at once.

      In what range is $X?
    traps: [took-greater-415-age-adjustment, skipped-415-age-adjustment, skipped-415-compensation-limit, skipped-pay-limit]

  - id: limit-415b-cost-of-leaving-the-qjsa
    exams: [ea2l, db]
    points: 3
    draw:
      age: any_whole(62, 65)
      participation: any_whole(5, 9)
      service: participation + any_whole(1, 3)
      high_three: any_dollars(150_000, 240_000, 5_000)
      child: age - any_whole(8, 10)
      table: '"applicable_2024"'
      exact: life_annuity(table, percent(5), age)
      life: rounded(exact, 0.01)
      joint: rounded(exact + life_annuity(table, percent(5), child) - joint_annuity(table, percent(5), age, child), 0.01)
      plan_factor: rounded(life / joint + any_of(-3, -2, 2, 3) / 100, 0.01)
      qjsa_factor: plan_factor + any_number(0.04, 0.06, 0.01)
    case:
      plan:
        statutory_basis: {annuity_factors: {"{{ age }}": "{{ life }}"}, form_annuity: "{{ joint }}"}
      people:
        Smith:
          start_age: "{{ age }}"
          service: "{{ service }}"
          participation: "{{ participation }}"
          high_three_pay: "{{ high_three }}"
          form: {survivor_percent: 100%}
      versions:
        with_the_spouse: {people: {Smith: {form: {conversion_factor: "{{ qjsa_factor }}"}}}}
        with_the_sister: {people: {Smith: {form: {conversion_factor: "{{ plan_factor }}"}, beneficiary: other}}}
    answer: ask("with_the_spouse.Smith.maximum_annuity") - ask("with_the_sister.Smith.maximum_annuity")
    conclusion: The difference is what naming the sister costs.
    text: |
      Smith retires on 1/1/{{ year }} at age {{ age }}, with {{ service }} years of service,
      {{ participation }} years of participation and high-three average compensation of {{ high_three }}.
      In every form, the plan's formula gives more than IRC 415 allows.

      The plan's QJSA is a joint and 100% survivor annuity. With the spouse's consent, Smith may
      instead name a sister, aged {{ child }}, as the survivor.

      | Form | Plan's conversion factor | Annuity factor at 5%, applicable table |
      |---|---|---|
      | Life annuity | 1.00 | {{ life }} |
      | Joint and 100% survivor, spouse | {{ qjsa_factor | fixed(2) }} | Not given |
      | Joint and 100% survivor, sister | {{ plan_factor | fixed(2) }} | {{ joint }} |

      $X is the amount by which the largest annual payment allowed to Smith falls if the sister is named.

      In what range is $X?
    traps:
      - took-greater-415-form-factor
      - {id: reduced-415-limit-for-qjsa, stage: with_the_spouse.maximum_annuity, step: limit_in_form, value: value * qjsa_factor}

  - id: limit-415b-second-plan
    exams: [ea2l]
    points: 4
    draw:
      old_years: any_whole(3, 5)
      new_years: any_whole(3, 6)
      gap: any_whole(2, 4)
      service: old_years + gap + new_years
      rate: any_percent(8, 10, 0.5)
      pay: any_dollars(170_000, 240_000, 5_000)
      old_benefit: rounded(pay * old_years * any_percent(7, 9.5, 0.5), 1_000)
    case:
      plan: {effective: "1/1/{{ year - new_years }}", formula: {rate: "{{ rate }}"}}
      people:
        Smith:
          hired: 1/1/{{ year - service }}
          benefit_service: "{{ gap + new_years }}"
          other_plans_participation: "{{ old_years }}"
          average_pay: "{{ pay }}"
          other_plans_benefit: "{{ old_benefit }}"
    ask: Smith.limited_benefit
    implied: [people.Smith.benefit_service, people.Smith.other_plans_participation]
    require:
      - answer < ask("Smith.accrued_benefit")
      - old_benefit < figure("db_limit_415b", year - gap - new_years) * old_years / 10
    approach: >-
      The two plans are treated as one, so their benefits are added, and so are their years of participation
      (26 CFR 1.415(f)-1(d)(2)): {{ old_years }} in Plan A and {{ new_years }} in Plan B. Plan B's formula counts the
      {{ gap + new_years }} years since Plan A terminated.
    text: |
      Smith was hired on 1/1/{{ year - service }} and retires on 1/1/{{ year }} at age 65, with
      high-three average compensation of {{ pay }}. The employer has had two defined benefit plans.

      - Plan A covered Smith from hire until it terminated on 12/31/{{ year - gap - new_years - 1 }}. It
        bought Smith a life annuity of {{ old_benefit }} a year, starting at 65.
      - Plan B took effect on 1/1/{{ year - new_years }}. Its benefit is {{ rate }} of high-three average
        compensation for each year of service after Plan A terminated.

      $X is the annual life annuity that Plan B may pay Smith.

      In what range is $X?
    traps:
      - ignored-other-plan-under-415
      - {id: left-out-participation-in-other-plan, fact: years_of_participation, value: new_years}
      - prorated-dollar-limit-by-service

  - id: limit-415b-accrual-for-the-year
    exams: [ea2l]
    points: 5
    draw:
      participation: any_whole(3, 6)
      service: participation + any_whole(1, 3)
      amounts: rising(figure("comp_limit_401a17", year - 4) * any_percent(70, 108), 4, 3, 10, to=5_000)
      target: figure("db_limit_415b", year - 2) * participation / 10 * any_of(any_percent(101, 105), any_percent(105, 130))
      rate: rounded(target / average(amounts[:3]) / service, 0.0025)
      pay: by_year(year - 4, amounts)
      opens: date(year - 2, 12, 31)
      closes: date(year - 1, 12, 31)
      hired: date(year - 1 - service, 1, 1)
      entered: date(year - 1 - participation, 1, 1)
    case:
      as_of: "{{ closes }}"
      plan:
        effective: "{{ entered }}"
        formula: {rate: "{{ rate }}", average_years: 3}
      people:
        Smith: {hired: "{{ hired }}", pay: "{{ pay }}"}
    answer: ask("Smith.limited_benefit") - ask(opens ~ ".Smith.limited_benefit")
    require:
      - ask(opens ~ ".Smith.limited_benefit") < ask(opens ~ ".Smith.accrued_benefit")
      - rate <= percent(10)
    conclusion: The year's accrual is the difference between the two limited benefits.
    text: |
      A plan counts all service, including that before its effective date.

      {{ data(omit="as_of") }}

      Compensation was lower in every year before those shown. $X is the increase in Smith's annual accrued benefit from
      {{ opens }} to {{ closes }}.

      In what range is $X?
    traps:
      - skipped-415-limit
      - {id: used-one-dollar-limit-for-both-years, step: dollar_limit, value: 'figure("db_limit_415b", year - 1)'}
      - prorated-dollar-limit-by-service

  - id: limit-415b-deferred-contributory
    exams: [ea2l]
    points: 3
    draw:
      service: any_whole(6, 14)
      high_three: any_dollars(60_000, 120_000, 1_000)
      factors: any_number(1.018, 1.042, 0.001, n=3)
      employee: rounded(high_three * service * any_percent(0.5, 0.9, 0.1), 100)
    rule: limit_415b
    facts:
      years_of_service: "{{ service }}"
      high_three_pay: "{{ high_three }}"
      adjustments_since_severance: "{{ factors }}"
      employee_derived_benefit: "{{ employee }}"
    text: |
      A plan requires employee contributions. It applies every adjustment that IRC 415(d) allows,
      including those for former employees.

      Smith left on 12/31/{{ year - 3 }} with {{ service }} years of service and participation, and
      high-three average compensation of {{ high_three }}. Smith's life annuity starts on
      7/1/{{ year }}, at age 65. The part of it derived from Smith's contributions is {{ employee }} a year.

      Assume these annual adjustment factors for the compensation limit:

      | Year | Factor |
      |---|---|
      {% for factor in factors %}
      | {{ year - 3 + loop.index }} | {{ factor | fixed(3) }} |
      {% endfor %}

      $X is the largest total annual benefit that IRC 415(b) allows the plan to pay Smith.

      In what range is $X?
    traps: [limited-employee-derived-benefit, skipped-415-severance-indexing, skipped-415-service-proration]

scenarios:
  - id: limit-415b-small-pension-passes
    exams: [ea2l, db]
    draw:
      service: any_whole(6, 9)
      high_three: any_dollars(5_000, 7_000, 500)
      benefit: dollars(service * 1_000 + any_of(-600, -300, -200, 400, 700))
      in_dc: chance(20)
    case:
      people:
        Smith: {service: "{{ service }}", high_three_pay: "{{ high_three }}", ever_in_dc_plan: "{{ in_dc }}"}
    answer: benefit <= ask("Smith.limit_415b")
    conclusion: The pension of {{ benefit }} passes only if it is no more than that limit.
    text: |
      Smith retires at 65 with {{ service }} years of service and participation, and high-three average
      compensation of {{ high_three }}. Smith {{ "was once" if in_dc else "has never been" }} in a
      defined contribution plan of the employer.

      A life annuity of {{ benefit }} a year satisfies IRC 415(b).

      Is this statement true or false?
