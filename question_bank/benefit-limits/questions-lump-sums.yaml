questions:
  - id: limit-415b-largest-lump-sum
    exams: [ea2l, db]
    points: 3
    since: 2009
    draw:
      age: any_whole(62, 65)
      participation: any_whole(5, 12)
      service: participation + any_whole(0, 3)
      high_three: any_dollars(150_000, 240_000, 5_000)
      employees: any_of(any_whole(12, 95), any_whole(110, 400), any_whole(110, 400))
      plan_rate: any_of(percent(4.5), percent(5), percent(5), percent(6))
      on_plan: rounded(life_annuity("applicable_2024", plan_rate, age), 0.01)
      at_5: rounded(life_annuity("applicable_2024", percent(5), age), 0.01)
      at_5_5: rounded(life_annuity("applicable_2024", percent(5.5), age), 0.01)
      on_417e: rounded(life_annuity("applicable_2024", any_percent(5, 7.25, 0.25), age), 0.01)
    case:
      employer: {employees: "{{ employees }}"}
      plan:
        basis: {annuity_factors: {"{{ age }}": "{{ on_plan }}"}}
        basis_at_5_5: {annuity_factors: {"{{ age }}": "{{ at_5_5 }}"}}
        applicable_basis: {annuity_factors: {"{{ age }}": "{{ on_417e }}"}}
      people:
        Smith: {start_age: "{{ age }}", service: "{{ service }}", participation: "{{ participation }}", high_three_pay: "{{ high_three }}"}
    ask: Smith.maximum_lump_sum
    text: |
      An employer has had {{ employees }} employees, each paid over $5,000, for several years. Its
      plan's basis of actuarial equivalence is {{ plan_rate }} with the applicable mortality table.

      Smith retires on 1/1/{{ year }} at age {{ age }}, with {{ service }} years of service,
      {{ participation }} years of participation and high-three average compensation of {{ high_three }}.

      Life annuity factors at age {{ age }} with the applicable mortality table:

      | Interest | Factor |
      |---|---|
      {% if plan_rate != percent(5) %}
      | {{ plan_rate }} | {{ on_plan }} |
      {% endif %}
      | 5% | {{ at_5 }} |
      | 5.5% | {{ at_5_5 }} |
      | IRC 417(e) segment rates | {{ on_417e }} |

      $X is the largest lump sum that IRC 415 allows the plan to pay Smith.

      In what range is $X?
    traps: [skipped-5-5-percent-test, misjudged-105-percent-test, dropped-the-105-percent, skipped-plan-lump-sum-test]

  - id: limit-415b-early-lump-sum-payable
    exams: [ea2l]
    points: 5
    since: 2009
    draw:
      age: any_whole(55, 59)
      participation: any_whole(4, 7)
      service: participation + any_whole(1, 4)
      high_three: any_dollars(190_000, 240_000, 5_000)
      rate: any_percent(8, 10, 0.5)
      reduction: any_percent(4, 7)
      table: '"applicable_2024"'
      now: rounded(life_annuity(table, percent(5), age), 0.01)
      at_62: rounded(life_annuity(table, percent(5), 62), 0.01)
      at_5_5: rounded(life_annuity(table, percent(5.5), age), 0.01)
      market: any_percent(4, 5, 0.25)
      on_417e: rounded(life_annuity(table, market, age), 0.01)
      deferred: rounded(discount(life_annuity(table, market, 62), market, 62 - age), 0.01)
    case:
      employer: {employees: 20}
      plan:
        normal_retirement_age: 62
        formula: {rate: "{{ rate }}"}
        early_retirement: {reduction_per_year: "{{ reduction }}"}
        statutory_basis: {annuity_factors: {"{{ age }}": "{{ now }}", 62: "{{ at_62 }}"}}
        basis_at_5_5: {annuity_factors: {"{{ age }}": "{{ at_5_5 }}"}}
        applicable_basis: {annuity_factors: {"{{ age }}": "{{ on_417e }}"}, deferred_factor: "{{ deferred }}"}
      people:
        Smith: {start_age: "{{ age }}", service: "{{ service }}", participation: "{{ participation }}", average_pay: "{{ high_three }}"}
    ask: Smith.lump_sum_payable
    require: ['answer < ask("Smith.lump_sum_417e")']
    text: |
      A plan's sponsor has never had more than 20 employees. The plan provides:

      - Normal retirement age: 62
      - Accrued benefit: {{ rate }} of high-three average compensation for each year of service
      - Early retirement annuity: the accrued benefit, reduced by {{ reduction }} for each year before 62
      - Lump sum: the value of the accrued benefit payable at 62, on the IRC 417(e) basis
      - Death before retirement: nothing is forfeited

      Smith retires on 1/1/{{ year }} at age {{ age }}, with {{ service }} years of service,
      {{ participation }} years of participation and high-three average compensation of {{ high_three }}.

      | Factor, with the applicable mortality table | Value |
      |---|---|
      | Life annuity at {{ age }}, 5% | {{ now }} |
      | Life annuity at 62, 5% | {{ at_62 }} |
      | Life annuity at {{ age }}, 5.5% | {{ at_5_5 }} |
      | Life annuity at {{ age }}, IRC 417(e) rates | {{ on_417e }} |
      | Value at {{ age }} of a life annuity from 62, IRC 417(e) rates | {{ deferred }} |

      $X is the lump sum that the plan pays Smith.

      In what range is $X?
    traps:
      - skipped-5-5-percent-test
      - took-greater-415-age-adjustment
      - prorated-dollar-limit-by-service
      - skipped-415-limit
      - {id: valued-415-limit-as-deferred, step: lump_sum_factor_415, value: deferred}

  - id: annual-benefit-415b-three-parts
    exams: [ea2l]
    points: 4
    draw:
      age: any_whole(56, 60)
      pension: any_dollars(50_000, 90_000, 1_000)
      supplement: any_dollars(12_000, 24_000, 600)
      lump_sum: any_dollars(400_000, 900_000, 10_000)
      survivor: any_of(percent(50), percent(75), percent(100))
      table: '"applicable_2024"'
      life: rounded(life_annuity(table, percent(5), age), 0.01)
      temporary: rounded(life_annuity(table, percent(5), age, until=62), 0.01)
      at_5_5: rounded(life_annuity(table, percent(5.5), age), 0.01)
      on_417e: rounded(life_annuity(table, any_of(percent(4.5), percent(4.75), percent(6.5), percent(7)), age), 0.01)
    rule: annual_benefit_415b
    facts:
      commencement_age: "{{ age }}"
      form: qjsa
      annual_payment: "{{ pension }}"
      annual_supplement: "{{ supplement }}"
      lump_sum: "{{ lump_sum }}"
      plan_lump_sum_factor: "{{ life }}"
      lump_sum_factor_at_5_5: "{{ at_5_5 }}"
      lump_sum_factor_417e: "{{ on_417e }}"
      statutory_basis: {annuity_at_start: "{{ life }}", temporary_annuity: "{{ temporary }}"}
    text: |
      Smith retires at age {{ age }} from an employer with 2,000 employees, and receives all of these
      from its plan:

      - A QJSA of {{ pension }} a year, with {{ survivor }} continuing to the spouse
      - A Social Security supplement of {{ supplement }} a year, payable while living until age 62
      - A lump sum of {{ lump_sum }}

      The plan's basis of actuarial equivalence is 5% with the applicable mortality table.

      | Factor at {{ age }}, with the applicable mortality table | Value |
      |---|---|
      | Life annuity, 5% | {{ life }} |
      | Temporary annuity to age 62, 5% | {{ temporary }} |
      | Life annuity, 5.5% | {{ at_5_5 }} |
      | Life annuity, IRC 417(e) rates | {{ on_417e }} |

      $X is the annual benefit that is compared with Smith's IRC 415(b) limit.

      In what range is $X?
    traps: [left-supplement-out-of-415, added-whole-supplement-under-415, skipped-5-5-percent-test, misjudged-105-percent-test]
