questions:
  - id: funding-target-held-to-415
    exams: [ea2f]
    points: 3
    draw:
      age: any_whole(38, 45)
      participation: any_whole(3, 6)
      service: participation + any_whole(2, 5)
      rate: any_percent(8, 11, 0.5)
      pay: by_year(year - 3, rising(any_dollars(130_000, 250_000, 5_000), 3, 3, 8))
      rates: '[any_percent(4.5, 4.9, 0.05), any_percent(5, 5.4, 0.05), any_percent(5.5, 6, 0.05)]'
      factor: rounded(life_annuity("applicable_2024", rates[2], 65), 0.01)
    case:
      plan: {effective: "1/1/{{ year - participation }}", formula: {rate: "{{ rate }}", average_years: 3}}
      people:
        Smith: {age: "{{ age }}", hired: "1/1/{{ year - service }}", pay: "{{ pay }}"}
      assumptions: {annuity_factors: {65: "{{ factor }}"}}
      valuation: {date: "1/1/{{ year }}", segment_rates: "{{ rates }}"}
    ask: funding_target
    text: |
      A plan took effect on 1/1/{{ year - participation }}. Its benefit is {{ rate }} of highest 3-year
      average compensation for each year of service from hire.

      Smith, the only participant, was hired on 1/1/{{ year - service }} and is age {{ age }} on the
      valuation date, 1/1/{{ year }}. Smith's three best years of compensation:

      | Year | Compensation |
      |---|---|
      {% for when, amount in pay.items() %}
      | {{ when }} | {{ amount }} |
      {% endfor %}

      The segment rates are {{ rates | listed }}. At the third rate, {{ annuity_symbol(65) }} = {{ factor }}.

      $X is the funding target for {{ year }}.

      In what range is $X?
    traps: [skipped-415-limit, prorated-dollar-limit-by-service, prorated-pay-limit-by-participation]

  - id: normal-cost-as-415-phases-in
    exams: [ea2f]
    points: 5
    draw:
      age: any_whole(38, 45)
      participation: any_whole(2, 6)
      service: participation + any_whole(1, 5)
      rate: any_percent(7, 11, 0.5)
      pay: any_dollars(150_000, 240_000, 5_000)
      expenses: any_dollars(2_000, 6_000, 500)
      rates: '[any_percent(4.5, 4.9, 0.05), any_percent(5, 5.4, 0.05), any_percent(5.5, 6, 0.05)]'
      factor: rounded(life_annuity("applicable_2024", rates[2], 65), 0.01)
    case:
      plan: {formula: {rate: "{{ rate }}", average_years: 3}}
      people:
        Smith: {age: "{{ age }}", service: "{{ service }}", participation: "{{ participation }}", pay: "{{ pay }}"}
      assumptions: {annuity_factors: {65: "{{ factor }}"}}
      valuation: {date: "1/1/{{ year }}", segment_rates: "{{ rates }}", expenses: "{{ expenses }}"}
    ask: target_normal_cost
    require: ['ask("Smith.opening_benefit") < ask("Smith.accrued_benefit")', 'ask("Smith.expected_accrual") > 0']
    text: |
      A plan's benefit is {{ rate }} of highest 3-year average compensation for each year of service.

      Data for Smith, the only participant, on the valuation date, 1/1/{{ year }}:

      | | |
      |---|---|
      | Age | {{ age }} |
      | Years of service | {{ service }} |
      | Years of participation | {{ participation }} |
      | Compensation in every past year, and expected for {{ year }} | {{ pay }} |

      The segment rates are {{ rates | listed }}. At the third rate, {{ annuity_symbol(65) }} = {{ factor }}.
      The plan expects to pay {{ expenses }} of expenses in {{ year }}.

      $X is the target normal cost for {{ year }}.

      In what range is $X?
    traps:
      - skipped-415-limit
      - {id: kept-415-limit-level-all-year, stage: "12/31/{{ year }}.limit_415b", step: result, value: 'ask("Smith.limit_415b")'}
      - prorated-dollar-limit-by-service

  - id: funding-target-415-at-early-retirement
    exams: [ea2f]
    points: 4
    draw:
      retires: any_whole(55, 60)
      age: retires - any_whole(6, 12)
      participation: any_whole(6, 9)
      service: any_whole(11, 16)
      pay: any_dollars(210_000, 240_000, 5_000)
      benefit: rounded(least(pay, figure("db_limit_415b") * participation / 10) * any_percent(90, 99), 1_000)
      table: '"applicable_2024"'
      now: rounded(life_annuity(table, percent(5), retires), 0.01)
      at_62: rounded(life_annuity(table, percent(5), 62), 0.01)
      rates: '[any_percent(4.5, 4.9, 0.05), any_percent(5, 5.4, 0.05), any_percent(5.5, 6, 0.05)]'
      deferred: rounded(segment_annuity(table, rates, age, starts_at=retires), 0.01)
      to_62: rounded(segment_annuity(table, rates, age, starts_at=62), 0.01)
    case:
      plan:
        early_retirement: {unreduced_age: 55}
        statutory_basis: {annuity_factors: {"{{ retires }}": "{{ now }}", 62: "{{ at_62 }}"}}
      people:
        Smith:
          age: "{{ age }}"
          service: "{{ service }}"
          participation: "{{ participation }}"
          high_three_pay: "{{ pay }}"
          accrued_benefit: "{{ benefit }}"
          deferred_annuity_factors: {"{{ retires }}": "{{ deferred }}", 62: "{{ to_62 }}"}
      assumptions: {retirement_age: "{{ retires }}"}
      valuation: {date: "1/1/{{ year }}"}
    ask: funding_target
    approach: The plan does not reduce its early benefit, so only the statutory age adjustment can lower the dollar limit.
    text: |
      A plan pays the accrued benefit without reduction on retirement at or after age 55. Nothing is
      forfeited on death before retirement. The actuary assumes retirement at age {{ retires }}.

      Data for Smith on the valuation date, 1/1/{{ year }}:

      | | |
      |---|---|
      | Age | {{ age }} |
      | Years of service | {{ service }} |
      | Years of participation | {{ participation }} |
      | High-three average compensation | {{ pay }} |
      | Annual accrued benefit, payable at 65 | {{ benefit }} |

      | Life annuity starting at | Value at that age: 5%, applicable table | Value at {{ age }}: funding assumptions |
      |---|---|---|
      | {{ retires }} | {{ now }} | {{ deferred }} |
      | 62 | {{ at_62 }} | {{ to_62 }} |

      $X is the funding target for Smith.

      In what range is $X?
    traps:
      - {id: skipped-415-limit, step: limited_benefit, value: benefit}
      - skipped-415-participation-proration

  - id: normal-cost-with-capped-pay
    exams: [ea2f]
    points: 4
    draw:
      age: any_whole(38, 45)
      service: any_whole(10, 16)
      rate: any_percent(1.25, 2.5, 0.25)
      scale: any_percent(3, 6, 0.5)
      pay: by_year(year - 3, rising(figure("comp_limit_401a17", year - 3) * any_percent(88, 106), 3, 3, 9, to=5_000))
      rates: '[any_percent(4.5, 4.9, 0.05), any_percent(5, 5.4, 0.05), any_percent(5.5, 6, 0.05)]'
      factor: rounded(life_annuity("applicable_2024", rates[2], 65), 0.01)
    case:
      plan: {formula: {rate: "{{ rate }}", average_years: 3}}
      people:
        Smith: {age: "{{ age }}", service: "{{ service }}", pay: "{{ pay }}"}
      assumptions: {salary_scale: "{{ scale }}", annuity_factors: {65: "{{ factor }}"}}
      valuation: {date: "1/1/{{ year }}", segment_rates: "{{ rates }}"}
    ask: target_normal_cost
    require: ['ask("Smith.pay_for_year") > figure("comp_limit_401a17")']
    text: |
      {{ data() }}

      Smith's compensation was lower in every earlier year.

      $X is the target normal cost for Smith for {{ year }}.

      In what range is $X?
    traps:
      - skipped-pay-limit
      - used-latest-pay-limit
