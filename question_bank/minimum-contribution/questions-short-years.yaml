questions:
  - id: minimum-for-a-short-plan-year
    exams: [ea2f]
    points: 3
    since: 2024
    draw:
      rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      factors:
        13: rounded(amortization_factor(rates, 13), 0.0001)
        14: rounded(amortization_factor(rates, 14), 0.0001)
        15: rounded(amortization_factor(rates, 15), 0.0001)
      months: any_of(3, 4, 6, 8, 9)
      ends: month_end(date(year, months, 1))
      terminates: chance(50)
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(0.2, 0.4, 0.01) * months, 1_000)
      assets: rounded(target * any_percent(72, 88), 5_000)
      established: year - any_whole(1, 2)
      installment: rounded((target - assets) * any_percent(4, 8), 500)
    case:
      valuation:
        date: 1/1/{{ year }}
        year_ends: "{{ ends }}"
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        shortfall_bases: [{year: "{{ established }}", installment: "{{ installment }}"}]
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
    ask: minimum_contribution
    text: |
      {% if terminates %}
      A calendar-year plan has a termination date of {{ ends }}.
      {% else %}
      A calendar-year plan changes its plan year, with approval, to begin on {{ add_days(ends, 1) }}.
      {% endif %}
      The target normal cost below reflects accruals through {{ ends }} only.

      {{ data(omit="valuation.year_ends") }}

      The plan has no funding balances, and no other amortization base.

      $X is the minimum required contribution for the plan year beginning 1/1/{{ year }}.

      In what range is $X?
    traps:
      - charged-full-installments-in-short-year
      - {id: prorated-short-year-normal-cost-again, step: target_normal_cost, value: value * months / 12}

  - id: base-value-after-a-short-plan-year
    exams: [ea2f]
    points: 3
    since: 2025
    draw:
      rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      established: date(year - any_whole(1, 3), 1, 1)
      starts: date(year, any_of(4, 7, 10), 1)
      installment: any_dollars(40_000, 300_000, 1_000)
    rule: amortization_base_value
    facts:
      installment: "{{ installment }}"
      first_installment_year_start: "{{ established }}"
      plan_year_start: "{{ starts }}"
      segment_rates: "{{ rates }}"
    text: |
      A shortfall amortization base was established on {{ established }}, with an annual installment of
      {{ installment }}. The plan has had a funding shortfall ever since.

      The plan year is changed, with approval, so that a short plan year runs from 1/1/{{ year }} to
      {{ add_days(starts, -1) }}.

      Segment rates for the plan year beginning {{ starts }}: {{ rates | listed }}.

      $X is the present value on {{ starts }} of the remaining installments on this base.

      In what range is $X?
    traps:
      - counted-short-year-as-full-installment
      - {id: miscounted-shortfall-installments-left, step: installments_left, value: ceil(value)}
