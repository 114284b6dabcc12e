questions:
  - id: high-average-pay-limited
    exams: [ea2l, db]
    points: 2
    draw:
      first: year - 5
      years: any_of(3, 3, 4)
      climb: rising(figure("comp_limit_401a17", first) * any_percent(88, 104), 5, 1, 9, to=5_000)
      last_pay: rounded(climb[-1] * any_of(any_percent(55, 80), any_percent(102, 110)), 5_000)
      pay: by_year(first, climb + [last_pay])
      hired: date(first - any_whole(3, 15), 1, 1)
    rule: average_pay
    facts: {pay: "{{ pay }}", years_averaged: "{{ years }}"}
    require:
      - steps.each("year") | selectattr("pay_limit", "defined") | list | length > 3
      - answer < average(steps.each("year") | selectattr("key", "in", steps.chosen_years) | map(attribute="pay") | list)
    text: |
      A plan's benefit is based on average compensation over the {{ years }} consecutive plan years
      that give the highest average.

      Smith was hired on {{ hired }} and retires on 12/31/{{ year }}. Before {{ first }}, Smith's
      compensation was always less than $150,000.

      | Year | Compensation |
      |---|---|
      {% for when, amount in pay.items() %}
      | {{ when }} | {{ amount }} |
      {% endfor %}

      $X is the average compensation on which the plan may base Smith's benefit.

      In what range is $X?
    traps: [skipped-pay-limit, used-latest-pay-limit]

  - id: average-pay-amended-period
    exams: [ea2l]
    points: 3
    draw:
      start: figure("comp_limit_401a17", year - 5) * any_percent(75, 100)
      pay: by_year(year - 5, rising(start, 5, 4, 14, to=5_000))
    case:
      as_of: 1/1/{{ year }}
      plan: {formula: {average_years: 5, average_period: final}}
      people:
        Smith: {pay: "{{ pay }}"}
      versions:
        after_the_amendment: {plan: {formula: {average_years: 3}}}
    ask: change.after_the_amendment.Smith.average_pay
    require: ['pay[year - 1] > figure("comp_limit_401a17", year - 1)']
    text: |
      Effective 1/1/{{ year }}, a plan is amended to base its benefit on average compensation for
      the final 3 plan years instead of the final 5.

      {{ data("Smith") }}

      $X is the increase, due to the amendment, in the average compensation that the plan may use
      for Smith as of 1/1/{{ year }}.

      In what range is $X?
    traps: [skipped-pay-limit, used-latest-pay-limit]
