questions:
  - id: at-risk-target-status-load-and-phase-in
    exams: [ea2f]
    points: 4
    since: 2013
    draw:
      earlier: >-
        any_of([year - 1], [year - 2, year - 1], [year - 3, year - 1], [year - 3, year - 2],
        [year - 3, year - 2, year - 1], [year - 4, year - 3, year - 2], [year - 5, year - 1],
        [year - 4, year - 2, year - 1], [year - 5, year - 3])
      last_target: any_dollars(30_000_000, 70_000_000, 500_000)
      last_at_risk: rounded(last_target * any_percent(108, 116), 100_000)
      last_assets: rounded(last_target * any_percent(72, 84), 100_000)
      prefunding: rounded(last_target * any_percent(3, 7), 100_000)
      target: rounded(last_target * any_percent(102, 107), 100_000)
      at_risk: rounded(target * any_percent(109, 116), 100_000)
      actives: any_count(400, 900, 10)
      inactives: any_count(300, 900, 10)
    rule: at_risk_funding_target
    facts:
      status:
        prior_year_assets: "{{ last_assets }}"
        prior_year_prefunding_balance: "{{ prefunding }}"
        prior_year_funding_target: "{{ last_target }}"
        prior_year_at_risk_funding_target: "{{ last_at_risk }}"
      earlier_at_risk_years: "{{ earlier }}"
      funding_target: "{{ target }}"
      at_risk_funding_target: "{{ at_risk }}"
      participant_count: "{{ actives + inactives }}"
    implied: [participant_count]
    require: [steps.status.at_risk]
    text: |
      Before {{ year }}, the plan was in at-risk status only for {{ earlier | listed }}. It has always had more than
      500 participants.

      | | 1/1/{{ year - 1 }} | 1/1/{{ year }} |
      |---|--:|--:|
      | Funding target, without the at-risk assumptions | {{ last_target }} | {{ target }} |
      | Funding target on the at-risk assumptions, before any load or phase-in | {{ last_at_risk }} | {{ at_risk }} |

      On 1/1/{{ year - 1 }} the actuarial value of assets was {{ last_assets }} and the prefunding balance {{ prefunding }}.

      On 1/1/{{ year }} there are {{ actives }} active participants, and {{ inactives }} retirees, beneficiaries and
      terminated vested participants.

      $X is the funding target used to determine the minimum required contribution for {{ year }}.

      In what range is $X?
    traps:
      - misjudged-at-risk-load
      - counted-at-risk-years-before-gap
      - {id: left-balance-in-at-risk-test, fact: status.prior_year_prefunding_balance, value: none}

  - id: at-risk-normal-cost-load-and-phase-in
    exams: [ea2f]
    points: 3
    since: 2013
    draw:
      earlier: >-
        any_of([year - 1], [year - 2, year - 1], [year - 3, year - 1], [year - 3, year - 2],
        [year - 3, year - 2, year - 1], [year - 4, year - 3, year - 2], [year - 5, year - 1],
        [year - 4, year - 2, year - 1], [year - 5, year - 3])
      accruals: any_dollars(900_000, 2_400_000, 50_000)
      at_risk: rounded(accruals * any_percent(112, 130), 10_000)
      expenses: any_dollars(150_000, 400_000, 10_000)
      paid_in: any_of(none, any_dollars(100_000, 300_000, 10_000))
      people: any_count(700, 1_600, 50)
    rule: at_risk_normal_cost
    facts:
      earlier_at_risk_years: "{{ earlier }}"
      value_of_accruals: "{{ accruals }}"
      at_risk_value_of_accruals: "{{ at_risk }}"
      expenses: "{{ expenses }}"
      employee_contributions: "{{ paid_in }}"
    text: |
      A plan with {{ people }} participants is in at-risk status for {{ year }}. Before that, it was in at-risk status
      only for {{ earlier | listed }}.

      | As of 1/1/{{ year }} | |
      |---|--:|
      | Present value of {{ year }} accruals, without the at-risk assumptions | {{ accruals }} |
      | Present value of {{ year }} accruals, on the at-risk assumptions | {{ at_risk }} |
      | Expenses expected to be paid from plan assets | {{ expenses }} |
      {% if paid_in %}
      | Expected mandatory employee contributions | {{ paid_in }} |
      {% endif %}

      $X is the target normal cost used to determine the minimum required contribution for {{ year }}.

      In what range is $X?
    traps:
      - misjudged-at-risk-load
      - skipped-at-risk-phase-in
      - {id: loaded-at-risk-amount, step: load, value: percent(4) * (at_risk + expenses)}

  - id: at-risk-target-from-participant-data
    exams: [ea2f]
    points: 5
    since: 2013
    draw:
      rates: ["any_percent(4.75, 5.1, 0.05)", "any_percent(5.15, 5.6, 0.05)", "any_percent(5.65, 6.2, 0.05)"]
      earlier: any_of([year - 1], [year - 2, year - 1], [year - 3, year - 1], [year - 3, year - 2, year - 1])
      age: any_of(any_whole(46, 50), any_whole(55, 59))
      earliest: any_of(55, 56)
      benefit: any_dollars(12_000, 36_000, 600)
      reduction: any_percent(2, 4)
      table: segment_commutation("applicable_2024", rates, [earliest if age < 55 else age + 1, 65, age + 20, age + 5 if age >= 55 else 65])
    case:
      plan: {early_retirement: {from_age: "{{ earliest }}", reduction_per_year: "{{ reduction }}"}}
      people:
        Smith: {age: "{{ age }}", accrued_benefit: "{{ benefit }}"}
      assumptions:
        first_segment: {dx: "{{ table.first.d }}", nx: "{{ table.first.n }}"}
        second_segment: {dx: "{{ table.second.d }}", nx: "{{ table.second.n }}"}
        third_segment: {dx: "{{ table.third.d }}", nx: "{{ table.third.n }}"}
      valuation: {date: "1/1/{{ year }}", segment_rates: "{{ rates }}", earlier_at_risk_years: "{{ earlier }}"}
    ask: at_risk_funding_target
    text: |
      Valuation date: 1/1/{{ year }}.

      The plan is in at-risk status for {{ year }}. Before that, it was in at-risk status only for {{ earlier | listed }}.

      Early retirement benefit, from age {{ earliest }}: the accrued benefit, reduced by {{ reduction }} for each year before 65.

      Segment rates: {{ rates | listed }}. Apart from the at-risk rules, retirement is assumed at 65. There are no other
      decrements before retirement.

      On 1/1/{{ year }} Smith is active and fully vested, at exact age {{ age }}, with an annual accrued benefit of {{ benefit }}.

      Commutation functions at the first, second and third segment rates:

      | Age | First {{ symbol("D", "x") }} | First {{ symbol("N", "x", "(12)") }} | Second {{ symbol("D", "x") }} | Second {{ symbol("N", "x", "(12)") }} | Third {{ symbol("D", "x") }} | Third {{ symbol("N", "x", "(12)") }} |
      |---|--:|--:|--:|--:|--:|--:|
      {% for x in table.first.d %}
      | {{ x }} |{% for at in table.values() %} {{ at.d[x] }} | {{ at.n[x] }} |{% endfor %}
      {% endfor %}

      $X is Smith's part of the funding target used to determine the minimum required contribution for
      {{ year }}, including Smith's share of any load.

      In what range is $X?
    traps: [kept-ordinary-retirement-age-at-risk, misjudged-at-risk-load, skipped-at-risk-phase-in]

scenarios:
  - id: at-risk-status-from-last-year
    exams: [ea2f]
    since: 2011
    draw:
      target: any_dollars(20_000_000, 60_000_000, 1_000_000)
      at_risk: rounded(target * any_percent(106, 116), 500_000)
      assets: rounded(target * any_percent(76, 88), 100_000)
      prefunding: rounded(target * any_percent(2, 8), 100_000)
    rule: at_risk_status
    facts:
      prior_year_assets: "{{ assets }}"
      prior_year_prefunding_balance: "{{ prefunding }}"
      prior_year_funding_target: "{{ target }}"
      prior_year_at_risk_funding_target: "{{ at_risk }}"
    text: |
      A plan has always had more than 500 participants. As of 1/1/{{ year - 1 }}:

      - Actuarial value of assets: {{ assets }}
      - Prefunding balance: {{ prefunding }}
      - Funding target, without the at-risk assumptions: {{ target }}
      - Funding target on the at-risk assumptions, before any load or phase-in: {{ at_risk }}

      The plan is in at-risk status for {{ year }}.

      Is this statement true or false?

  - id: at-risk-status-by-head-count
    exams: [ea2f]
    since: 2011
    draw:
      own: any_count(280, 420, 10)
      other: count(500) - own + any_of(-20, 0, 10, 30)
      savers: any_count(150, 400, 10)
      ftap: any_percent(66, 76)
      at_risk_ftap: ftap - any_percent(7, 10)
    rule: at_risk_status
    facts:
      prior_year_ftap: "{{ ftap }}"
      prior_year_at_risk_ftap: "{{ at_risk_ftap }}"
      prior_year_participants: "{{ own }}"
      other_plans_participants: "{{ other }}"
    text: |
      Employer A sponsors three plans, for separate groups of employees. Throughout {{ year - 1 }}, defined
      benefit Plan 1 had {{ own }} participants, defined benefit Plan 2 had {{ other }}, and a profit-sharing plan had {{ savers }}.

      For {{ year - 1 }}, Plan 1's FTAP was {{ ftap }}, and {{ at_risk_ftap }} on the at-risk assumptions.

      Plan 1 is in at-risk status for {{ year }}.

      Is this statement true or false?

traps:
  - id: left-balance-in-at-risk-test
    name: Left the funding balances in the assets when testing at-risk status
    explanation: Both of last year's attainment percentages use assets net of both balances.
