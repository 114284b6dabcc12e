questions:
  - id: funding-target-average-pay
    exams: [ea2f, db]
    points: 3
    draw:
      rates: ["any_percent(4.75, 5.1, 0.05)", "any_percent(5.15, 5.6, 0.05)", "any_percent(5.65, 6.2, 0.05)"]
      factor: rounded(life_annuity("applicable_2024", rates[2], 65), 0.01)
      age: any_whole(34, 45)
      born: date(year - age, 1, 1)
      hired: date(year - any_whole(5, age - 23), 1, 1)
      accrual: any_percent(1, 2.5, 0.25)
      averaged: any_of(2, 3)
      scale: any_percent(3, 4.5, 0.5)
      pay: by_year(year - 4, rising(any_dollars(48_000, 110_000, 1_000), 4, 3, 8))
      cap: any_of(10, 15, 30)
    case:
      plan: {formula: {rate: "{{ accrual }}", average_years: "{{ averaged }}", average_period: final, service_cap: "{{ cap }}"}}
      people:
        Smith: {born: "{{ born }}", hired: "{{ hired }}", pay: "{{ pay }}"}
      assumptions: {salary_scale: "{{ scale }}", annuity_factors: {65: "{{ factor }}"}}
      valuation: {date: "1/1/{{ year }}", segment_rates: "{{ rates }}"}
    ask: funding_target
    text: |
      {{ data() }}

      $X is the funding target for Smith as of 1/1/{{ year }}.

      In what range is $X?
    traps:
      - valued-year-end-benefit
      - {id: valued-last-pay-not-average, fact: plan.formula.average_years, value: 1}
      - {id: chained-segment-rates, step: factor, value: "discount(discount(discount(factor, rates[0], 5), rates[1], 15), rates[2], 45 - age)"}

  - id: target-normal-cost-with-raise
    exams: [ea2f, db]
    points: 3
    since: 2009
    draw:
      rates: ["any_percent(4.75, 5.1, 0.05)", "any_percent(5.15, 5.6, 0.05)", "any_percent(5.65, 6.2, 0.05)"]
      factor: rounded(life_annuity("applicable_2024", rates[2], 65), 0.01)
      age: any_whole(36, 45)
      service: any_whole(6, age - 23)
      accrual: any_percent(1.25, 2.5, 0.25)
      scale: any_percent(2.5, 5, 0.5)
      pay: any_dollars(60_000, 135_000, 1_000)
      expenses: any_dollars(400, 1_500, 50)
      sponsor_paid: any_dollars(300, 900, 50)
      paid_in: any_of(none, any_dollars(600, 1_800, 100))
    rule: target_normal_cost
    facts:
      participants: [{name: Smith, age: "{{ age }}", service: "{{ service }}", prior_year_pay: "{{ pay }}"}]
      percent_of_pay: "{{ accrual }}"
      salary_scale: "{{ scale }}"
      segment_rates: "{{ rates }}"
      annuity_factors: {65: "{{ factor }}"}
      expenses: "{{ expenses }}"
      employee_contributions: "{{ paid_in }}"
    text: |
      Valuation date: 1/1/{{ year }}.

      Normal retirement benefit: {{ accrual }} of final year's compensation for each year of service.

      Segment rates: {{ rates | listed }}. Assumed compensation increases: {{ scale }} a year.

      {{ annuity_symbol(65) }} at the third segment rate: {{ factor }}.

      Expected during {{ year }}:

      - Administrative expenses paid from plan assets: {{ expenses }}
      - Administrative expenses paid directly by the employer: {{ sponsor_paid }}
      {% if paid_in %}
      - Mandatory employee contributions: {{ paid_in }}
      {% endif %}

      Smith, the only participant, is age {{ age }} with {{ service }} years of service on 1/1/{{ year }}, and was paid
      {{ pay }} in {{ year - 1 }}.

      $X is the target normal cost for {{ year }}.

      In what range is $X?
    traps: [left-raise-out-of-normal-cost, left-expenses-out-of-normal-cost, kept-employee-contributions-in-normal-cost]

  - id: funding-target-across-segments
    exams: [ea2f]
    points: 3
    draw:
      rates: ["any_percent(4.75, 5.1, 0.05)", "any_percent(5.15, 5.6, 0.05)", "any_percent(5.65, 6.2, 0.05)"]
      age: any_of(any_whole(50, 59), any_whole(61, 64))
      born: date(year - age, 1, 1)
      hired: date(year - any_whole(8, 27), 1, 1)
      monthly: any_dollars(45, 120, 5)
      table: segment_commutation("applicable_2024", rates, [65, age + 20, age + 5 if age > 60 else 80])
    rule: funding_target
    facts:
      participants: [{name: Smith, birth_date: "{{ born }}", hire_date: "{{ hired }}"}]
      monthly_per_year_of_service: "{{ monthly }}"
      segment_rates: "{{ rates }}"
      commutation: "{{ table }}"
    text: |
      Valuation date: 1/1/{{ year }}.

      Normal retirement benefit: {{ monthly }} a month for each year of service.

      Segment rates: {{ rates | listed }}. There are no decrements before retirement.

      Smith was born on {{ born }} and hired on {{ hired }}.

      Commutation functions at the first, second and third segment rates:

      | Age | First {{ symbol("D", "x") }} | First {{ symbol("N", "x", "(12)") }} | Second {{ symbol("D", "x") }} | Second {{ symbol("N", "x", "(12)") }} | Third {{ symbol("D", "x") }} | Third {{ symbol("N", "x", "(12)") }} |
      |---|--:|--:|--:|--:|--:|--:|
      {% for x in table.first.d %}
      | {{ x }} |{% for at in table.values() %} {{ at.d[x] }} | {{ at.n[x] }} |{% endfor %}
      {% endfor %}

      $X is the funding target for Smith as of 1/1/{{ year }}.

      In what range is $X?
    traps: [discounted-at-one-segment-rate, valued-year-end-benefit]

  - id: funding-target-inactive-participants
    exams: [ea2f]
    points: 4
    draw:
      rates: ["any_percent(4.75, 5.1, 0.05)", "any_percent(5.15, 5.6, 0.05)", "any_percent(5.65, 6.2, 0.05)"]
      retiree_age: any_whole(66, 74)
      age: any_of(any_whole(40, 45), any_whole(48, 57))
      pension: any_dollars(12_000, 30_000, 600)
      deferred: any_dollars(9_000, 24_000, 600)
      table: >-
        segment_commutation("applicable_2024", rates,
        [age, 65, age + 20 if age > 45 else 65, retiree_age, retiree_age + 5, retiree_age + 20])
    rule: funding_target
    facts:
      participants:
        - {name: Smith, status: retired, age: "{{ retiree_age }}", accrued_benefit: "{{ pension }}"}
        - {name: Jones, status: terminated, age: "{{ age }}", accrued_benefit: "{{ deferred }}"}
      segment_rates: "{{ rates }}"
      commutation: "{{ table }}"
      mortality_before_retirement: true
    text: |
      Valuation date: 1/1/{{ year }}.

      Segment rates: {{ rates | listed }}. Mortality is assumed both before and after retirement, on one table.
      No benefit is payable on death.

      | | Status | Age on 1/1/{{ year }} | Annual life annuity, paid monthly |
      |---|---|--:|--:|
      | Smith | Retired | {{ retiree_age }} | {{ pension }} |
      | Jones | Terminated vested, payable at 65 | {{ age }} | {{ deferred }} |

      Commutation functions at the first, second and third segment rates:

      | Age | First {{ symbol("D", "x") }} | First {{ symbol("N", "x", "(12)") }} | Second {{ symbol("D", "x") }} | Second {{ symbol("N", "x", "(12)") }} | Third {{ symbol("D", "x") }} | Third {{ symbol("N", "x", "(12)") }} |
      |---|--:|--:|--:|--:|--:|--:|
      {% for x in table.first.d %}
      | {{ x }} |{% for at in table.values() %} {{ at.d[x] }} | {{ at.n[x] }} |{% endfor %}
      {% endfor %}

      $X is the funding target for the two participants as of 1/1/{{ year }}.

      In what range is $X?
    traps:
      - {id: ignored-mortality-decrement, fact: mortality_before_retirement, value: false}
      - {id: dropped-third-segment, step: participant_smith.*.life_third.segment_value, value: 0}

  - id: funding-target-termination-and-vesting
    exams: [ea2f]
    points: 4
    draw:
      rates: ["any_percent(4.75, 5.1, 0.05)", "any_percent(5.15, 5.6, 0.05)", "any_percent(5.65, 6.2, 0.05)"]
      factor: rounded(life_annuity("applicable_2024", rates[2], 65), 0.01)
      age: any_whole(30, 44)
      service: any_whole(2, 4)
      lives: any_count(20, 80, 5)
      monthly: any_dollars(40, 90, 5)
      leaving: by_year(age, [any_percent(12, 20), any_percent(8, 11), any_percent(4, 7)])
      graded: chance(60)
      schedule: "{3: percent(20), 4: percent(40), 5: percent(60), 6: percent(80), 7: percent(100)} if graded else {5: percent(100)}"
    rule: funding_target
    facts:
      participants: [{age: "{{ age }}", service: "{{ service }}", lives: "{{ lives }}"}]
      monthly_per_year_of_service: "{{ monthly }}"
      termination_rates: "{{ leaving }}"
      vesting: "{{ schedule }}"
      segment_rates: "{{ rates }}"
      annuity_factors: {65: "{{ factor }}"}
    implied: [vesting]
    text: |
      Valuation date: 1/1/{{ year }}.

      Normal retirement benefit: {{ monthly }} a month for each year of service.

      Vesting: {{ "20% after 3 years of service, rising by 20% a year to 100% after 7" if graded else "100% after 5 years of service, and none before" }}.
      A vested participant who terminates receives the pension from age 65.

      Segment rates: {{ rates | listed }}. {{ annuity_symbol(65) }} at the third segment rate: {{ factor }}.

      Terminations are the only decrement before retirement. They occur at the beginning of the year,
      starting on the valuation date.

      | Age | Probability of termination |
      |---|--:|
      {% for when, rate in leaving.items() %}
      | {{ when }} | {{ rate }} |
      {% endfor %}
      | {{ age + 3 }} and over | 0% |

      The plan has {{ lives }} participants, all active, each age {{ age }} with {{ service }} years of service on 1/1/{{ year }}.

      $X is the funding target as of 1/1/{{ year }}.

      In what range is $X?
    traps: [ignored-forfeitures-on-termination, forfeited-vested-benefits]

  - id: target-normal-cost-retirement-rates
    exams: [ea2f]
    points: 5
    draw:
      rates: ["any_percent(4.75, 5.1, 0.05)", "any_percent(5.15, 5.6, 0.05)", "any_percent(5.65, 6.2, 0.05)"]
      age: any_whole(60, 62)
      service: any_whole(12, 30)
      accrual: any_percent(1, 2, 0.25)
      scale: any_percent(2, 4, 0.5)
      pay: any_dollars(60_000, 130_000, 1_000)
      reduction: any_percent(3, 6)
      now: any_percent(10, 25, 5)
      later: any_percent(30, 60, 10)
      second_age: any_whole(age + 1, 63)
      table: segment_commutation("applicable_2024", rates, [second_age, 65, age + 5, age + 20])
    rule: target_normal_cost
    facts:
      participants: [{name: Smith, age: "{{ age }}", service: "{{ service }}", prior_year_pay: "{{ pay }}"}]
      percent_of_pay: "{{ accrual }}"
      salary_scale: "{{ scale }}"
      early_retirement_reduction: "{{ reduction }}"
      retirement_rates: {"{{ age }}": "{{ now }}", "{{ second_age }}": "{{ later }}"}
      segment_rates: "{{ rates }}"
      commutation: "{{ table }}"
    text: |
      Valuation date: 1/1/{{ year }}.

      Normal retirement benefit: {{ accrual }} of final year's compensation for each year of service.

      Early retirement benefit: the accrued benefit, reduced by {{ reduction }} for each year before age 65.

      Segment rates: {{ rates | listed }}. Assumed compensation increases: {{ scale }} a year.

      Assumed rates of retirement: {{ now }} at age {{ age }}, {{ later }} at age {{ second_age }} and 100% at age 65. Retirements
      occur at the beginning of the year, before any benefit accrues for that year. There are no other
      decrements before retirement.

      On 1/1/{{ year }} Smith is active, at exact age {{ age }} with {{ service }} years of service. Smith was paid {{ pay }} in {{ year - 1 }}.

      Commutation functions at the first, second and third segment rates:

      | Age | First {{ symbol("D", "x") }} | First {{ symbol("N", "x", "(12)") }} | Second {{ symbol("D", "x") }} | Second {{ symbol("N", "x", "(12)") }} | Third {{ symbol("D", "x") }} | Third {{ symbol("N", "x", "(12)") }} |
      |---|--:|--:|--:|--:|--:|--:|
      {% for x in table.first.d %}
      | {{ x }} |{% for at in table.values() %} {{ at.d[x] }} | {{ at.n[x] }} |{% endfor %}
      {% endfor %}

      $X is the target normal cost for Smith for {{ year }}.

      In what range is $X?
    traps:
      - left-raise-out-of-normal-cost
      - ignored-early-reduction-in-valuation
      - {id: accrued-after-immediate-retirement, step: probability, value: value / (1 - now)}

  - id: funding-target-year-end-valuation
    exams: [ea2f]
    points: 3
    draw:
      rates: ["any_percent(4.75, 5.1, 0.05)", "any_percent(5.15, 5.6, 0.05)", "any_percent(5.65, 6.2, 0.05)"]
      factor: rounded(life_annuity("applicable_2024", rates[2], 65), 0.01)
      age: any_whole(35, 44)
      valued: date(year, 12, 31)
      born: date(year + 1 - age, 1, 1)
      hired: date(year - any_whole(4, 11), 1, 1)
      accrual: any_percent(2, 4, 0.5)
      pay: by_year(year - 1, rising(any_dollars(70_000, 125_000, 1_000), 2, 4, 10))
    rule: funding_target
    facts:
      valuation_date: "{{ valued }}"
      participants: [{name: Smith, birth_date: "{{ born }}", hire_date: "{{ hired }}", pay: "{{ pay }}"}]
      percent_of_pay: "{{ accrual }}"
      segment_rates: "{{ rates }}"
      annuity_factors: {65: "{{ factor }}"}
    text: |
      Valuation date: {{ valued }}.

      Normal retirement benefit: {{ accrual }} of final year's compensation for each year of service.

      Segment rates: {{ rates | listed }}. {{ annuity_symbol(65) }} at the third segment rate: {{ factor }}.

      Smith, the only participant, was born on {{ born }} and hired on {{ hired }}. Smith was paid
      {{ pay[year - 1] }} in {{ year - 1 }} and {{ pay[year] }} in {{ year }}.

      $X is the funding target for the {{ year }} plan year, as of the valuation date.

      In what range is $X?
    traps:
      - {id: valued-year-end-benefit, step: accrued_benefit, value: "accrual * pay[year] * (steps.service + 1)"}
      - discounted-to-start-of-year
