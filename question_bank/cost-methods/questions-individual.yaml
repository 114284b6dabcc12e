questions:
  - id: future-benefits-with-retirement-rates
    exams: [ea2f]
    points: 3
    draw:
      i: any_percent(5, 7.5, 0.5)
      age: any_whole(54, 60)
      service: any_whole(12, 28)
      unit: any_dollars(40, 95, 5)
      early: any_whole(61, 63)
      q: any_percent(25, 60, 5)
      cut: any_of(percent(0), percent(3), percent(5), percent(6))
      a_early: rounded(life_annuity("applicable_2024", i, early), 0.01)
      a65: rounded(life_annuity("applicable_2024", i, 65), 0.01)
    rule: present_value_of_future_benefits
    facts:
      interest_rate: "{{ i }}"
      age: "{{ age }}"
      service: "{{ service }}"
      monthly_benefit_per_year: "{{ unit }}"
      retirement_rates: {"{{ early }}": "{{ q }}"}
      early_reductions: [{rate: "{{ cut }}"}]
      annuity_factors: {"{{ early }}": "{{ a_early }}", 65: "{{ a65 }}"}
    text: |
      A multiemployer plan pays {{ unit }} a month for each year of service. The early retirement benefit is the accrued benefit, {% if cut %}reduced by {{ cut }} for each year before age 65{% else %}with no reduction{% endif %}.

      Valuation interest rate: {{ i }}. Retirement is the only decrement before benefits begin, and occurs on reaching the age shown.

      | Age | Rate of retirement | {{ annuity_symbol("x") }} |
      |---|--:|--:|
      | {{ early }} | {{ q }} | {{ a_early | fixed(2) }} |
      | 65 | 100% | {{ a65 | fixed(2) }} |

      On 1/1/{{ year }}, Smith is an active participant, age {{ age }}, with {{ service }} years of service.

      $X is the present value of Smith's future benefits on 1/1/{{ year }}.

      In what range is $X?
    traps: [ignored-early-retirement-rates, valued-early-pension-unreduced]

  - id: future-benefits-with-turnover
    exams: [ea2f]
    points: 4
    draw:
      i: any_percent(5, 7.5, 0.5)
      scale: any_percent(2, 4, 0.5)
      age: any_whole(34, 46)
      service: any_of(3, 3, 6, 9)
      pay: any_dollars(48_000, 90_000, 1_000)
      rate: any_percent(1, 2, 0.25)
      q1: any_percent(10, 20)
      q2: any_percent(4, 9)
      a65: rounded(life_annuity("applicable_2024", i, 65), 0.01)
    rule: present_value_of_future_benefits
    facts:
      interest_rate: "{{ i }}"
      salary_scale: "{{ scale }}"
      age: "{{ age }}"
      service: "{{ service }}"
      pay: "{{ pay }}"
      accrual_rate: "{{ rate }}"
      termination_rates: {"{{ age + 1 }}": "{{ q1 }}", "{{ age + 3 }}": "{{ q2 }}"}
      annuity_factors: {65: "{{ a65 }}"}
    text: |
      A multiemployer plan pays {{ rate }} of final year's compensation for each year of service. Benefits vest in full after 5 years of service and not before. A vested benefit is paid from age 65.

      - Valuation interest rate: {{ i }}
      - Assumed compensation increases: {{ scale }} a year
      - Assumed termination: {{ q1 }} of those who reach age {{ age + 1 }} and {{ q2 }} of those who reach age {{ age + 3 }}, on reaching that age; none at other ages
      - {{ annuity_symbol(65) }} = {{ a65 | fixed(2) }}

      On 1/1/{{ year }}, Smith is age {{ age }} with {{ service }} years of service. Smith's compensation for {{ year }} is {{ pay }}.

      $X is the present value of Smith's future benefits on 1/1/{{ year }}.

      In what range is $X?
    traps: [ignored-termination-rates, projected-pay-a-year-too-far, valued-unvested-leaver]

  - id: unit-credit-normal-cost-commutation
    exams: [ea2f]
    points: 2
    draw:
      i: any_percent(5, 7.5, 0.5)
      age: any_whole(42, 56)
      bend: any_of(10, 15, 20)
      service: bend + any_of(-3, -1, 0, 0, 2)
      unit: any_dollars(40, 80, 5)
      later: unit + any_dollars(10, 20, 5)
      d: rounded(commutation_d("applicable_2024", i, age))
      d65: rounded(commutation_d("applicable_2024", i, 65))
      n65: rounded(commutation_n("applicable_2024", i, 65, per_year=12))
    rule: unit_credit
    facts:
      interest_rate: "{{ i }}"
      age: "{{ age }}"
      service: "{{ service }}"
      monthly_benefit_per_year: "{{ unit }}"
      first_years: "{{ bend }}"
      later_monthly_benefit_per_year: "{{ later }}"
      decrements_before_retirement: true
      commutation_d: {"{{ age }}": "{{ d }}", 65: "{{ d65 }}"}
      commutation_n_monthly: {65: "{{ n65 }}"}
    text: |
      A multiemployer plan pays {{ unit }} a month for each of the first {{ bend }} years of service, and {{ later }} a month for each later year. It is funded by the unit credit method.

      The valuation assumes interest of {{ i }}, and mortality both before and after retirement. Nothing is paid on death before retirement.

      - {{ symbol("D", age) }} = {{ d }}
      - {{ symbol("D", 65) }} = {{ d65 }}
      - {{ symbol("N", 65, "(12)") }} = {{ n65 }}

      On 1/1/{{ year }}, Smith is age {{ age }} with {{ service }} years of service.

      $X is Smith's normal cost on 1/1/{{ year }}.

      In what range is $X?
    traps: [discounted-without-survival, used-first-accrual-rate-throughout]

  - id: projected-unit-credit-liability
    exams: [ea2f]
    points: 3
    draw:
      i: any_percent(5, 7.5, 0.5)
      scale: any_percent(2, 4, 0.5)
      age: any_whole(46, 58)
      service: any_whole(8, 24)
      bend: any_of(10, 15)
      rate: any_percent(1.5, 2, 0.25)
      later: any_percent(0.75, 1.25, 0.25)
      averaged: any_of(1, 3)
      pay: any_dollars(52_000, 96_000, 1_000)
      a65: rounded(life_annuity("applicable_2024", i, 65), 0.01)
    case:
      plan:
        kind: multiemployer
        formula:
          tiers: [{years: "{{ bend }}", rate: "{{ rate }}"}, {rate: "{{ later }}"}]
          average_years: "{{ averaged }}"
          average_period: final
      people:
        Smith: {born: "1/1/{{ year - age }}", hired: "1/1/{{ year - service }}", pay: {"{{ year - 1 }}": "{{ pay }}"}}
      assumptions: {cost_method: projected_unit_credit, interest: "{{ i }}", salary_scale: "{{ scale }}", annuity_factors: {65: "{{ a65 }}"}}
      valuation: {date: "1/1/{{ year }}"}
    ask: accrued_liability
    text: |
      {{ data() }}

      $X is Smith's accrued liability on 1/1/{{ year }}.

      In what range is $X?
    traps:
      - {id: left-pay-unprojected, step: final_pay, value: pay}
      - {id: projected-pay-a-year-too-far, step: final_pay, value: value * (1 + scale)}
      - {id: used-first-accrual-rate-throughout, fact: plan.formula.tiers.1.rate, value: rate}

  - id: unit-credit-new-retirement-assumption
    exams: [ea2f]
    points: 4
    draw:
      i: any_percent(5, 7.5, 0.5)
      age: any_whole(52, 60)
      service: any_whole(15, 30)
      unit: any_dollars(50, 110, 5)
      early: any_of(60, 62)
      q: any_percent(30, 60, 5)
      cut: any_percent(2, 4)
      a_early: rounded(life_annuity("applicable_2024", i, early), 0.01)
      a65: rounded(life_annuity("applicable_2024", i, 65), 0.01)
    case:
      plan:
        kind: multiemployer
        formula: {monthly_amount: "{{ unit }}"}
        early_retirement: {reduction_per_year: "{{ cut }}"}
      people:
        Smith: {age: "{{ age }}", service: "{{ service }}"}
      assumptions:
        cost_method: unit_credit
        interest: "{{ i }}"
        annuity_factors: {"{{ early }}": "{{ a_early }}", 65: "{{ a65 }}"}
      valuation: {date: "1/1/{{ year }}"}
      versions:
        new_assumption: {assumptions: {retirement_rates: {"{{ early }}": "{{ q }}"}}}
    ask: change.new_assumption.accrued_liability
    conclusion: The early pension is subsidized, so expecting some participants to take it raises the liability.
    text: |
      A multiemployer plan pays {{ unit }} a month for each year of service, reduced by {{ cut }} for each year by which retirement precedes age 65. It is funded by the unit credit method, at {{ i }} interest.

      Before {{ year }}, everyone was assumed to retire at 65. For the 1/1/{{ year }} valuation, {{ q }} of participants are assumed to retire on reaching {{ early }}, and the rest at 65.

      - {{ annuity_symbol(early) }} = {{ a_early | fixed(2) }}
      - {{ annuity_symbol(65) }} = {{ a65 | fixed(2) }}

      On 1/1/{{ year }}, Smith is an active participant, age {{ age }}, with {{ service }} years of service.

      $X is the increase in Smith's accrued liability on 1/1/{{ year }} due to the new assumption.

      In what range is $X?
    traps:
      - {id: valued-early-pension-unreduced, step: early_factor, value: 1}
      - {id: valued-early-pension-at-65, step: annuity_factor, value: a65}

  - id: entry-age-liability-level-dollar
    exams: [ea2f]
    points: 3
    draw:
      i: any_percent(5, 7.5, 0.5)
      entry: any_whole(24, 40)
      service: any_whole(8, 20)
      unit: any_dollars(40, 100, 5)
      cap: any_of(none, 25, 30)
      a65: rounded(life_annuity("applicable_2024", i, 65), 0.01)
    rule: entry_age_normal
    facts:
      find: accrued_liability
      interest_rate: "{{ i }}"
      age: "{{ entry + service }}"
      service: "{{ service }}"
      monthly_benefit_per_year: "{{ unit }}"
      first_years: "{{ cap }}"
      annuity_factors: {65: "{{ a65 }}"}
    text: |
      A multiemployer plan pays {{ unit }} a month for each year of service{% if cap %}, up to {{ cap }} years{% endif %}.

      - Cost method: entry age normal, with level dollar costs from hire to retirement
      - Valuation interest rate: {{ i }}
      - {{ annuity_symbol(65) }} = {{ a65 | fixed(2) }}

      Smith was born on 1/1/{{ year - entry - service }} and hired on 1/1/{{ year - service }}.

      $X is Smith's accrued liability on 1/1/{{ year }}.

      In what range is $X?
    traps: [spread-cost-from-attained-age, paid-normal-costs-in-arrears, projected-service-beyond-cap]

  - id: entry-age-cost-level-percent
    exams: [ea2f]
    points: 4
    draw:
      i: any_percent(5.5, 7.5, 0.5)
      scale: any_percent(2, 4, 0.5)
      entry: any_whole(25, 40)
      service: any_whole(6, 18)
      rate: any_percent(1, 2, 0.25)
      averaged: any_of(1, 1, 3)
      pay: any_dollars(50_000, 95_000, 1_000)
      a65: rounded(life_annuity("applicable_2024", i, 65), 0.01)
    rule: entry_age_normal
    facts:
      interest_rate: "{{ i }}"
      salary_scale: "{{ scale }}"
      age: "{{ entry + service }}"
      service: "{{ service }}"
      pay: "{{ pay }}"
      years_averaged: "{{ averaged }}"
      accrual_rate: "{{ rate }}"
      annuity_factors: {65: "{{ a65 }}"}
    text: |
      A multiemployer plan pays {{ rate }} of {{ "final year's" if averaged == 1 else "final three-year average" }} compensation for each year of service.

      - Cost method: entry age normal, as a level percentage of compensation
      - Valuation interest rate: {{ i }}
      - Assumed compensation increases: {{ scale }} a year
      - {{ annuity_symbol(65) }} = {{ a65 | fixed(2) }}

      Smith was hired at age {{ entry }}, and is age {{ entry + service }} on 1/1/{{ year }}. Smith's compensation for {{ year }} is {{ pay }}.

      $X is Smith's normal cost on 1/1/{{ year }}.

      In what range is $X?
    traps: [left-normal-cost-at-entry, spread-in-level-dollars, projected-pay-a-year-too-far]

  - id: entry-age-against-unit-credit
    exams: [ea2f]
    points: 5
    draw:
      i: any_percent(5, 7.5, 0.5)
      entry: any_whole(25, 35)
      service: any_whole(12, 22)
      age: entry + service
      unit: any_dollars(50, 110, 5)
      ages: [entry, age, 65]
      d: {"{{ entry }}": 'rounded(commutation_d("applicable_2024", i, entry))', "{{ age }}": 'rounded(commutation_d("applicable_2024", i, age))', 65: 'rounded(commutation_d("applicable_2024", i, 65))'}
      n: {"{{ entry }}": 'rounded(commutation_n("applicable_2024", i, entry))', "{{ age }}": 'rounded(commutation_n("applicable_2024", i, age))', 65: 'rounded(commutation_n("applicable_2024", i, 65))'}
      a65: rounded(life_annuity("applicable_2024", i, 65), 0.01)
    case:
      plan: {kind: multiemployer, formula: {monthly_amount: "{{ unit }}"}}
      people:
        Smith: {age: "{{ age }}", service: "{{ service }}"}
      assumptions: {interest: "{{ i }}", dx: "{{ d }}", annual_nx: "{{ n }}", annuity_factors: {65: "{{ a65 }}"}}
      valuation: {date: "1/1/{{ year }}"}
    answer: ask("entry_age_liability") - ask("unit_credit_liability")
    implied: [service]
    conclusion: Level costs are higher than unit credit costs early in a career, so they have built the larger liability.
    text: |
      A multiemployer plan pays {{ unit }} a month for each year of service, and nothing on death before retirement. On 1/1/{{ year }} its cost method is changed from entry age normal (level dollar) to unit credit.

      The valuation assumes interest of {{ i }}, and mortality both before and after retirement. {{ annuity_symbol(65) }} = {{ a65 | fixed(2) }}.

      | Age | {{ symbol("D", "x") }} | {{ symbol("N", "x") }} |
      |---|--:|--:|
      {% for x in ages %}
      | {{ x }} | {{ d[x] }} | {{ n[x] }} |
      {% endfor %}

      Smith was hired at age {{ entry }}, and is age {{ age }} on 1/1/{{ year }}.

      $X is the decrease in Smith's accrued liability on 1/1/{{ year }} due to the change in method.

      In what range is $X?
    traps:
      - {id: discounted-without-survival, fact: assumptions.preretirement_mortality, value: false}
      - {id: paid-normal-costs-in-arrears, step: future_annuity, value: value / (1 + i)}
