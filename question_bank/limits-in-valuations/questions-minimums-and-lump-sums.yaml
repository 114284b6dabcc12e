questions:
  - id: funding-target-with-top-heavy-minimum
    exams: [ea2f]
    points: 4
    draw:
      age: any_whole(36, 45)
      service: any_whole(8, 14)
      heavy: any_whole(6, service - 1)
      rate: any_percent(0.8, 1.3, 0.05)
      pay: by_year(year - 5, rising(any_dollars(40_000, 75_000, 1_000), 5, 3, 9))
      hired: date(year - service, 1, 1)
      valued: date(year, 1, 1)
      rates: '[any_percent(4.5, 4.9, 0.05), any_percent(5, 5.4, 0.05), any_percent(5.5, 6, 0.05)]'
      factor: rounded(life_annuity("applicable_2024", rates[2], 65), 0.01)
    case:
      plan: {formula: {rate: "{{ rate }}", average_years: 3}, top_heavy_since: "{{ year - heavy }}"}
      people:
        Smith: {age: "{{ age }}", hired: "{{ hired }}", key_employee: false, pay: "{{ pay }}"}
      assumptions: {annuity_factors: {65: "{{ factor }}"}}
      valuation: {date: "{{ valued }}", segment_rates: "{{ rates }}"}
    ask: funding_target
    text: |
      A plan's benefit is {{ rate }} of highest 3-year average compensation for each year of service.
      The plan has been top-heavy in every year since {{ year - heavy }}, inclusive, and in none before.

      Smith, a non-key employee hired on {{ hired }}, is age {{ age }} on the valuation date, {{ valued }}.
      Compensation was lower in every year before those shown.

      | Year | Compensation |
      |---|---|
      {% for when, amount in pay.items() %}
      | {{ when }} | {{ amount }} |
      {% endfor %}

      The segment rates are {{ rates | listed }}. At the third rate, {{ annuity_symbol(65) }} = {{ factor }}.

      $X is the funding target for Smith.

      In what range is $X?
    traps: [skipped-top-heavy-minimum, counted-non-top-heavy-years, skipped-twenty-percent-cap, used-plan-average-for-top-heavy]

  - id: normal-cost-with-top-heavy-minimum
    exams: [ea2f]
    points: 5
    draw:
      age: any_whole(36, 45)
      service: any_whole(8, 13)
      rate: any_percent(1.25, 1.75, 0.05)
      amounts: rising(any_dollars(40_000, 75_000, 1_000), 6, 3, 7)
      pay: by_year(year - 5, amounts)
      rates: '[any_percent(4.5, 4.9, 0.05), any_percent(5, 5.4, 0.05), any_percent(5.5, 6, 0.05)]'
      factor: rounded(life_annuity("applicable_2024", rates[2], 65), 0.01)
    case:
      plan: {formula: {rate: "{{ rate }}", average_years: 5}, top_heavy_since: "{{ year - service }}"}
      people:
        Smith: {age: "{{ age }}", service: "{{ service }}", key_employee: false, pay: "{{ pay }}"}
      assumptions: {annuity_factors: {65: "{{ factor }}"}}
      valuation: {date: "1/1/{{ year }}", segment_rates: "{{ rates }}"}
    ask: target_normal_cost
    implied: [top_heavy_since]
    require: ['ask("Smith.top_heavy_minimum") > ask("Smith.formula_benefit")']
    text: |
      A plan's benefit is {{ rate }} of highest 5-year average compensation for each year of service.
      The plan has always been top-heavy, and remains so for {{ year }}.

      On the valuation date, 1/1/{{ year }}, Smith is a non-key employee aged {{ age }} with {{ service }}
      years of service. Compensation was lower in every year before those shown.

      | Year | Compensation |
      |---|---|
      {% for when, amount in pay.items() %}
      | {{ when }}{{ ", expected" if loop.last else "" }} | {{ amount }} |
      {% endfor %}

      The segment rates are {{ rates | listed }}. At the third rate, {{ annuity_symbol(65) }} = {{ factor }}.

      $X is the target normal cost for Smith for {{ year }}.

      In what range is $X?
    traps: [skipped-top-heavy-minimum, skipped-twenty-percent-cap]

  - id: funding-target-lump-sum-held-to-415
    exams: [ea2f]
    points: 5
    since: 2009
    draw:
      age: any_whole(48, 58)
      participation: any_whole(5, 9)
      service: any_whole(10, 18)
      pay: any_dollars(200_000, 240_000, 5_000)
      benefit: rounded(least(pay, figure("db_limit_415b") * participation / 10) * any_percent(90, 99), 1_000)
      plan_rate: any_of(percent(3.5), percent(4))
      table: '"applicable_2024"'
      on_plan: rounded(life_annuity(table, plan_rate, 65), 0.01)
      at_5_5: rounded(life_annuity(table, percent(5.5), 65), 0.01)
      rates: '[any_percent(4.5, 4.9, 0.05), any_percent(5, 5.4, 0.05), any_percent(5.5, 6, 0.05)]'
    case:
      plan:
        lump_sums: {basis: {annuity_factors: {65: "{{ on_plan }}"}}}
        basis_at_5_5: {annuity_factors: {65: "{{ at_5_5 }}"}}
      employer: {employees: 10}
      people:
        Smith:
          age: "{{ age }}"
          service: "{{ service }}"
          participation: "{{ participation }}"
          high_three_pay: "{{ pay }}"
          accrued_benefit: "{{ benefit }}"
      assumptions: {forms: [lump_sum]}
      valuation: {date: "1/1/{{ year }}", segment_rates: "{{ rates }}"}
    ask: funding_target
    text: |
      The sponsor of a plan has never had more than 10 employees. The plan pays lump sums at
      {{ plan_rate }} with the applicable mortality table, which is assumed always to give more than
      the IRC 417(e) basis. Every participant is assumed to take a lump sum at 65.

      Data for Smith on the valuation date, 1/1/{{ year }}:

      | | |
      |---|---|
      | Age | {{ age }} |
      | Years of service | {{ service }} |
      | Years of participation | {{ participation }} |
      | High-three average compensation | {{ pay }} |
      | Annual accrued benefit | {{ benefit }} |

      The segment rates are {{ rates | listed }}. With the applicable mortality table,
      {{ annuity_symbol(65) }} is {{ on_plan }} at {{ plan_rate }} and {{ at_5_5 }} at 5.5%.

      $X is the funding target for Smith.

      In what range is $X?
    traps: [skipped-5-5-percent-test, skipped-415-participation-proration]

  - id: funding-target-of-adding-lump-sums
    exams: [ea2f]
    points: 4
    draw:
      age: any_whole(36, 45)
      service: any_whole(8, 14)
      monthly: any_dollars(150, 300, 10)
      rates: '[any_percent(4.5, 4.9, 0.05), any_percent(5, 5.4, 0.05), any_percent(5.5, 6, 0.05)]'
      on_funding: rounded(life_annuity("applicable_2024", rates[2], 65) * any_number(0.95, 0.97, 0.01), 0.01)
      on_applicable: rounded(life_annuity("applicable_2024", rates[2], 65), 0.01)
      plan_rate: any_of(percent(4), percent(4.5), percent(5), percent(7))
      on_plan: rounded(life_annuity("applicable_2024", plan_rate, 65), 0.01)
      market: any_of(percent(4.25), percent(4.75), percent(5.25))
      on_417e: rounded(life_annuity("applicable_2024", market, 65), 0.01)
      electing: any_percent(60, 90, 10)
    case:
      plan: {formula: {monthly_amount: "{{ monthly }}"}}
      people:
        Smith: {age: "{{ age }}", service: "{{ service }}"}
      assumptions: {annuity_factors: {65: "{{ on_funding }}"}}
      valuation: {date: "1/1/{{ year }}", segment_rates: "{{ rates }}"}
      versions:
        with_the_lump_sum:
          assumptions:
            forms:
              - {kind: annuity, probability: "{{ 1 - electing }}"}
              - {kind: lump_sum, probability: "{{ electing }}", annuity_factor: "{{ on_applicable }}", plan_lump_sum_factors: {65: "{{ on_plan }}"}}
    ask: change.with_the_lump_sum.funding_target
    implied: [probability]
    text: |
      A plan's benefit is {{ monthly }} a month for each year of service. An amendment that is taken
      into account for {{ year }} adds a lump sum: the greater of the values on the IRC 417(e) basis and at
      {{ plan_rate }} with the applicable mortality table. The actuary assumes that {{ electing }} of
      participants will elect it at 65.

      On 1/1/{{ year }} Smith is age {{ age }} with {{ service }} years of service. The segment rates for
      funding are {{ rates | listed }}.

      | Interest | Mortality | {{ annuity_symbol(65) }} |
      |---|---|---|
      | {{ rates[2] }} | Funding table | {{ on_funding }} |
      | {{ rates[2] }} | Applicable table | {{ on_applicable }} |
      | {{ plan_rate }} | Applicable table | {{ on_plan }} |
      | Current IRC 417(e) rates | Applicable table | {{ on_417e }} |

      $X is the increase in the funding target for Smith due to the amendment.

      In what range is $X?
    traps:
      - {id: valued-lump-sum-at-417e-rates, stage: with_the_lump_sum, fact: assumptions.forms.1.annuity_factor, value: on_417e}
      - ignored-plan-basis-lump-sum
      - {id: assumed-everyone-takes-lump-sum, stage: with_the_lump_sum, fact: assumptions.forms.*.probability, value: 'percent(100) if item.kind == "lump_sum" else percent(0)'}
