questions:
  - id: change-in-assumed-retirement-age
    exams: [ea2f]
    points: 4
    draw:
      rates: ["any_percent(4.75, 5.1, 0.05)", "any_percent(5.15, 5.6, 0.05)", "any_percent(5.65, 6.2, 0.05)"]
      age: any_whole(46, 55)
      service: any_whole(12, 24)
      monthly: any_dollars(60, 120, 5)
      new_age: any_of(60, 62)
      reduction: any_percent(2, 4)
      share: any_of(percent(100), any_percent(40, 70, 10))
      table: segment_commutation("applicable_2024", rates, [new_age, 65, age + 20])
    case:
      plan:
        formula: {monthly_amount: "{{ monthly }}"}
        early_retirement: {reduction_per_year: "{{ reduction }}"}
      people:
        Smith: {age: "{{ age }}", service: "{{ service }}"}
      assumptions:
        first_segment: {dx: "{{ table.first.d }}", nx: "{{ table.first.n }}"}
        second_segment: {dx: "{{ table.second.d }}", nx: "{{ table.second.n }}"}
        third_segment: {dx: "{{ table.third.d }}", nx: "{{ table.third.n }}"}
      valuation: {date: "1/1/{{ year }}", segment_rates: "{{ rates }}"}
      versions:
        new_assumption:
          assumptions: "{{ {'retirement_age': new_age} if share == 1 else {'retirement_rates': {new_age: share} } }}"
    ask: change.new_assumption.funding_target
    conclusion: The reduction is less than actuarial, so earlier retirement costs more.
    text: |
      Valuation date: 1/1/{{ year }}.

      Normal retirement benefit: {{ monthly }} a month for each year of service.

      Early retirement benefit: the accrued benefit, reduced by {{ reduction }} for each year before age 65.

      The actuary has been assuming that everyone retires at 65. For {{ year }} the assumption is changed:
      {{ "everyone retires at " ~ new_age if share == 1 else share ~ " of participants retire at " ~ new_age ~ ", and the rest at 65" }}. There are no other decrements before retirement.

      Segment rates: {{ rates | listed }}.

      On 1/1/{{ year }} Smith is active, at age {{ age }} with {{ service }} years of service.

      Commutation functions at the first, second and third segment rates:

      | Age | First {{ symbol("D", "x") }} | First {{ symbol("N", "x", "(12)") }} | Second {{ symbol("D", "x") }} | Second {{ symbol("N", "x", "(12)") }} | Third {{ symbol("D", "x") }} | Third {{ symbol("N", "x", "(12)") }} |
      |---|--:|--:|--:|--:|--:|--:|
      {% for x in table.first.d %}
      | {{ x }} |{% for at in table.values() %} {{ at.d[x] }} | {{ at.n[x] }} |{% endfor %}
      {% endfor %}

      $X is the increase in Smith's funding target as of 1/1/{{ year }} due to the change in assumption.

      In what range is $X?
    traps: [ignored-early-reduction-in-valuation, valued-year-end-benefit]

  - id: change-in-salary-scale
    exams: [ea2f]
    points: 3
    draw:
      rates: ["any_percent(4.75, 5.1, 0.05)", "any_percent(5.15, 5.6, 0.05)", "any_percent(5.65, 6.2, 0.05)"]
      factor: rounded(life_annuity("applicable_2024", rates[2], 65), 0.01)
      age: any_whole(38, 45)
      service: any_whole(8, 15)
      accrual: any_percent(1.5, 2.5, 0.25)
      averaged: any_of(1, 3)
      pay: by_year(year - 3, rising(any_dollars(70_000, 115_000, 1_000), 3, 2, 5))
      old_scale: any_percent(2, 3, 0.5)
      new_scale: old_scale + any_percent(1, 2.5, 0.5)
    case:
      plan: {formula: {rate: "{{ accrual }}", average_years: "{{ averaged }}"}}
      people:
        Smith: {age: "{{ age }}", service: "{{ service }}", pay: "{{ pay }}"}
      assumptions: {salary_scale: "{{ old_scale }}", annuity_factors: {65: "{{ factor }}"}}
      valuation: {date: "1/1/{{ year }}", segment_rates: "{{ rates }}"}
      versions:
        new_scale: {assumptions: {salary_scale: "{{ new_scale }}"}}
    ask: change.new_scale.target_normal_cost
    approach: The funding target rests on pay to date, so the salary scale does not move it. Only the target normal cost changes.
    text: |
      Valuation date: 1/1/{{ year }}.

      Normal retirement benefit: {{ accrual }} of {{ "final year's" if averaged == 1 else "final 3-year average" }} compensation for each year of service.

      For the {{ year }} valuation, the assumed increase in compensation for {{ year }} and each later year is changed
      from {{ old_scale }} to {{ new_scale }}.

      Segment rates: {{ rates | listed }}. {{ annuity_symbol(65) }} at the third segment rate: {{ factor }}.

      On 1/1/{{ year }} Smith is age {{ age }} with {{ service }} years of service.

      | Year | Compensation |
      |---|--:|
      {% for when, amount in pay.items() %}
      | {{ when }} | {{ amount }} |
      {% endfor %}

      $X is the increase, due to the change, in the sum of Smith's funding target and target normal cost for {{ year }}.

      In what range is $X?
    traps:
      - {id: left-raise-out-of-normal-cost, step: accrual, value: steps.year_end_benefit / (service + 1)}
      - {id: valued-last-pay-not-average, fact: plan.formula.average_years, value: 1}
