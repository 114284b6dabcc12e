questions:
  - id: pension-with-fixed-increases
    exams: [db]
    points: 2
    draw:
      benefit: any_dollars(900, 4_000, 50)
      rate: any_percent(2, 4, 0.5)
      years: any_whole(8, 18)
      compound: chance(65)
    rule: cost_of_living
    facts: {initial_benefit: "{{ benefit }}", increase_rate: "{{ rate }}", payment_year: "{{ years }}", compounding: "{{ compound }}"}
    text: |
      Smith retires on 1/1/{{ year }} with a pension of {{ benefit }} a month. On each later January 1, the plan increases the pension by
      {{ rate }} of {{ "the amount then being paid" if compound else "the original amount" }}.

      $X is Smith's monthly pension during {{ year + years - 1 }}.

      In what range is $X?
    traps: [increased-first-year-pension, confused-simple-and-compound-increases]

  - id: pension-with-capped-index
    exams: [db]
    points: 3
    draw:
      served: any_whole(18, 34)
      pay: any_dollars(48_000, 108_000, 1_200)
      rate: any_percent(1, 2, 0.25)
      changes: shuffled([any_percent(5, 8, 0.5), any_percent(1, 2.5, 0.5), any_percent(-1, 4, 0.5)])
    case:
      plan:
        formula: {rate: "{{ rate }}", service_cap: 30}
        cost_of_living:
          index_changes: "{{ changes }}"
          share_of_index: "{{ any_of(percent(75), percent(100)) }}"
          yearly_cap: "{{ any_percent(2.5, 3, 0.5) }}"
      people:
        Smith:
          born: 1/1/{{ year - 68 }}
          hired: 1/1/{{ year - 3 - served }}
          starts: 1/1/{{ year - 3 }}
          average_pay: "{{ pay }}"
    ask: Smith.cost_of_living
    text: |
      {{ data("plan.formula") }}

      Each January 1 after retirement, the pension then being paid rises by {{ plan.cost_of_living.share_of_index }} of the prior year's increase in
      the consumer price index, but by no more than {{ plan.cost_of_living.yearly_cap }}. It is never reduced, and nothing is carried over to another year.

      | Year | Assumed change in the index |
      |---|---|
      {% for change in changes %}
      | {{ year - 3 + loop.index0 }} | {{ change }} |
      {% endfor %}

      {{ data("Smith") }}

      $X is Smith's monthly pension during {{ year }}.

      In what range is $X?
    traps: [skipped-cap-on-increases, skipped-service-cap]

  - id: final-average-against-career-average
    exams: [db]
    points: 3
    case:
      as_of: 1/1/{{ year }}
      people:
        Smith:
          hired: 1/1/{{ year - 6 }}
          pay: "{{ by_year(year - 6, rising(any_dollars(45_000, 80_000, 1_000), 6, 5, 12)) }}"
      plan:
        formula: {rate: "{{ any_percent(1.5, 2.5, 0.25) }}"}
      versions:
        design_A: {plan: {formula: {kind: career_average}}}
        design_B: {plan: {formula: {average_years: "{{ any_of(3, 4) }}", average_period: final}}}
    ask: change.design_A.design_B.Smith.accrued_benefit
    conclusion: With rising pay, the final average design gives more, because it revalues the early years at later pay.
    text: |
      An employer is comparing two designs for a new plan, each counting all past service:

      - Design A: {{ plan.formula.rate }} of each year's compensation.
      - Design B: {{ plan.formula.rate }} of final {{ versions.design_B.plan.formula.average_years }}-year average compensation for each year of service.

      {{ data("Smith") }}

      $X is the amount by which Smith's annual accrued benefit on {{ as_of }} under Design B exceeds that under Design A.

      In what range is $X?
    traps:
      - {id: used-last-year-as-average, stage: design_B, step: average_pay, value: "people.Smith.pay[year - 1]"}

traps:
  - id: increased-first-year-pension
    name: Counted one increase too many
    explanation: The first year is paid at the initial amount, so the nth year has had n − 1 increases.
    step: increases
    value: value + 1
  - id: confused-simple-and-compound-increases
    name: Confused simple and compound increases
    explanation: A compound increase applies to the current pension, and a simple one to the original pension.
    fact: compounding
    value: not value
  - id: skipped-cap-on-increases
    name: Ignored the cap on a year's increase
    explanation: The cap applies to each year's increase separately.
    fact: yearly_cap
    value: none
  - id: used-last-year-as-average
    name: Used the last year's pay as the average
    explanation: Final average pay is the average over the plan's whole averaging period.
