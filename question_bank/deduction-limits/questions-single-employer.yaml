questions:
  - id: deduction-limit-with-cushion
    exams: [ea2f, db]
    points: 2
    since: 2012
    draw:
      stabilized: any_dollars(800_000, 3_000_000, 20_000)
      target: rounded(stabilized * any_percent(106, 116), 10_000)
      projected: rounded(target * any_percent(110, 124), 10_000)
      stabilized_projected: rounded(projected * (stabilized / target), 10_000)
      stabilized_cost: rounded(stabilized * any_percent(5, 9), 1_000)
      cost: rounded(stabilized_cost * any_percent(108, 118), 1_000)
      assets: rounded(target * any_percent(90, 125), 10_000)
      prefunding: rounded(assets * any_percent(3, 8), 5_000)
    rule: deduction_404o
    facts:
      funding_target: "{{ target }}"
      target_normal_cost: "{{ cost }}"
      projected_funding_target: "{{ projected }}"
      actuarial_assets: "{{ assets }}"
      prefunding_balance: "{{ prefunding }}"
    text: |
      Valuation results as of 1/1/{{ year }}:

      | | With segment rate stabilization | Without it |
      |---|--:|--:|
      | Funding target | {{ stabilized }} | {{ target }} |
      | Target normal cost | {{ stabilized_cost }} | {{ cost }} |
      | Funding target with future compensation increases | {{ stabilized_projected }} | {{ projected }} |

      The actuarial value of assets is {{ assets }}, and the prefunding balance is {{ prefunding }}. The at-risk
      assumptions would not change any liability.

      $X is the deduction limit for {{ year }}.

      In what range is $X?
    traps:
      - netted-balances-in-deduction-limit
      - left-raises-out-of-cushion
      - {id: used-stabilized-rates-for-deduction, step: limit_with_cushion, value: "stabilized / 2 + stabilized_cost + stabilized_projected - assets"}

  - id: deduction-limit-at-risk-alternative
    exams: [ea2f]
    points: 3
    since: 2012
    draw:
      target: any_dollars(2_000_000, 8_000_000, 50_000)
      accruals: rounded(target * any_percent(4, 8), 5_000)
      harshness: any_of(any_percent(125, 142), any_percent(152, 162))
      at_risk: rounded(target * harshness, 10_000)
      at_risk_accruals: rounded(accruals * harshness, 5_000)
      expenses: rounded(target * any_percent(0.6, 1.2, 0.1), 5_000)
      assets: rounded(target * any_percent(95, 125), 10_000)
      carryover: rounded(assets * any_percent(2, 6), 5_000)
    case:
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        value_of_accruals: "{{ accruals }}"
        target_on_at_risk_assumptions: "{{ at_risk }}"
        accruals_on_at_risk_assumptions: "{{ at_risk_accruals }}"
        expenses: "{{ expenses }}"
        assets: "{{ assets }}"
        carryover_balance: "{{ carryover }}"
    ask: deduction_404o
    text: |
      A plan pays a flat dollar benefit for each year of service, at a rate that has never changed, with
      heavily subsidized early retirement. It is not in at-risk status.

      {{ data() }}

      The liabilities are without segment rate stabilization, and no load or phase-in would apply to
      them. The expenses are expected to be paid from plan assets.

      $X is the deduction limit for {{ year }}.

      In what range is $X?
    traps: [skipped-at-risk-alternative, used-only-at-risk-alternative, netted-balances-in-deduction-limit]

  - id: deduction-limit-from-participant-data
    exams: [ea2f]
    points: 5
    since: 2012
    draw:
      rates: ["any_percent(4.75, 5.1, 0.05)", "any_percent(5.15, 5.6, 0.05)", "any_percent(5.65, 6.2, 0.05)"]
      factor: rounded(life_annuity("applicable_2024", rates[2], 65), 0.01)
      age: any_whole(40, 45)
      service: any_whole(6, 15)
      accrual: any_percent(2, 3.5, 0.5)
      scale: any_percent(2, 4, 0.5)
      pay: any_dollars(70_000, 130_000, 5_000)
      assets: rounded(discount(accrual * pay * service * factor, rates[2], 65 - age) * any_percent(90, 130), 1_000)
      prefunding: rounded(assets * any_percent(5, 12), 500)
    case:
      plan: {formula: {rate: "{{ accrual }}", average_years: 1, average_period: final}}
      people:
        Smith: {age: "{{ age }}", service: "{{ service }}", pay: {"{{ year - 1 }}": "{{ pay }}"}}
      assumptions: {salary_scale: "{{ scale }}", annuity_factors: {65: "{{ factor }}"}}
      valuation:
        date: 1/1/{{ year }}
        unstabilized_segment_rates: "{{ rates }}"
        assets: "{{ assets }}"
        prefunding_balance: "{{ prefunding }}"
    ask: deduction_404o
    require: ['accumulate(pay, scale, 65 - age) < figure("comp_limit_401a17")']
    text: |
      {{ data() }}

      Smith is the only participant. The annuity factor is at the third segment rate.

      For the cushion amount, the funding target is remeasured on service to date and on pay projected to retirement,
      with every assumed increase from {{ year }} on.

      $X is the deduction limit for {{ year }}.

      In what range is $X?
    traps:
      - left-raises-out-of-cushion
      - {id: left-raise-out-of-normal-cost, value: steps.year_end_benefit / (service + 1)}
      - netted-balances-in-deduction-limit

  - id: deduction-limit-after-hce-amendment
    exams: [ea2f]
    points: 3
    since: 2012
    draw:
      own: any_count(30, 70, 5)
      other: any_of(count(100) - own - any_of(0, 10), count(100) - own + any_of(5, 20))
      target: any_dollars(1_500_000, 4_000_000, 50_000)
      for_hces: rounded(target * any_percent(10, 20), 10_000)
      for_others: rounded(target * any_percent(3, 8), 10_000)
      cost: rounded(target * any_percent(5, 9), 5_000)
      assets: rounded(target * any_percent(85, 110), 10_000)
    case:
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        participant_count: "{{ own }}"
        other_plans_participants: "{{ other }}"
        deduction: {hce_amendment_liability: "{{ for_hces }}"}
    ask: deduction_404o
    approach: Participants in all the employer's defined benefit plans are counted together.
    text: |
      Employer A sponsors two defined benefit plans, for separate groups. These results are for Plan 1,
      without segment rate stabilization.

      {{ data(omit="valuation.deduction") }}

      An amendment adopted and effective on 1/1/{{ year - 1 }} raised the benefits of Plan 1. It accounts for
      {{ for_hces }} of the funding target for HCEs, and {{ for_others }} for NHCEs.

      Future increases in pay or benefits add nothing to the cushion amount, and the at-risk assumptions
      would not change any liability.

      $X is the deduction limit for Plan 1 for {{ year }}.

      In what range is $X?
    traps: [misapplied-small-plan-cushion-rule, dropped-hce-amendment-from-target]

  - id: deduction-limit-fiscal-tax-year
    exams: [ea2f]
    points: 3
    since: 2013
    draw:
      tax_end: month_end(date(year, any_of(3, 6, 9), 1))
      first: any_dollars(1_000_000, 3_000_000, 50_000)
      targets: ["first", "rounded(first * any_percent(108, 116), 10_000)"]
      costs: ["rounded(first * any_percent(6, 8), 5_000)", "rounded(first * any_percent(8, 10), 5_000)"]
      raises: ["rounded(first * any_percent(10, 15), 5_000)", "rounded(first * any_percent(12, 18), 5_000)"]
      assets: ["rounded(first * any_percent(95, 115), 10_000)", "rounded(first * any_percent(112, 135), 10_000)"]
      undeducted: any_of(none, rounded(first * any_percent(2, 5), 5_000))
    rule: deduction_404o
    facts:
      tax_year_end: "{{ tax_end }}"
      plan_years:
        - plan_year_end: "{{ date(year - 1, 12, 31) }}"
          funding_target: "{{ targets[0] }}"
          target_normal_cost: "{{ costs[0] }}"
          future_increase: "{{ raises[0] }}"
          actuarial_assets: "{{ assets[0] }}"
          undeducted_contributions: "{{ undeducted }}"
        - plan_year_end: "{{ date(year, 12, 31) }}"
          funding_target: "{{ targets[1] }}"
          target_normal_cost: "{{ costs[1] }}"
          future_increase: "{{ raises[1] }}"
          actuarial_assets: "{{ assets[1] }}"
    implied: [plan_year_end]
    text: |
      The plan year is the calendar year. The employer's taxable year ends on {{ tax_end }}.

      | Without segment rate stabilization | 1/1/{{ year - 1 }} | 1/1/{{ year }} |
      |---|--:|--:|
      | Funding target | {{ targets[0] }} | {{ targets[1] }} |
      | Increase in it for future compensation increases | {{ raises[0] }} | {{ raises[1] }} |
      | Target normal cost | {{ costs[0] }} | {{ costs[1] }} |
      | Actuarial value of assets | {{ assets[0] }} | {{ assets[1] }} |

      {% if undeducted %}
      The assets on 1/1/{{ year - 1 }} include {{ undeducted }} of contributions that were not deducted for any earlier
      taxable year. The actuary excludes such contributions from the assets for the deduction limit.
      {% endif %}
      The at-risk assumptions would not change any liability.

      $X is the limit that IRC 404(o)(1) sets for the taxable year ending {{ tax_end }}, with no adjustment for interest.

      In what range is $X?
    traps:
      - used-plan-year-starting-in-tax-year
      - left-raises-out-of-cushion
      - {id: kept-undeducted-contributions-in-assets, fact: plan_years.0.undeducted_contributions, value: none}

  - id: deduction-limit-of-at-risk-plan
    exams: [ea2f]
    points: 5
    since: 2013
    draw:
      earlier: any_of([year - 1], [year - 2, year - 1], [year - 3, year - 1], [year - 3, year - 2, year - 1])
      target: any_dollars(30_000_000, 60_000_000, 1_000_000)
      harsher: rounded(target * any_percent(110, 118), 100_000)
      accruals: rounded(target * any_percent(2, 4), 50_000)
      harsher_accruals: rounded(accruals * any_percent(112, 125), 10_000)
      lives: any_count(800, 1_500, 50)
      assets: rounded(target * any_percent(62, 74), 100_000)
    case:
      valuation:
        date: 1/1/{{ year }}
        at_risk_status: true
        earlier_at_risk_years: "{{ earlier }}"
        participant_count: "{{ lives }}"
        funding_target: "{{ target }}"
        target_on_at_risk_assumptions: "{{ harsher }}"
        value_of_accruals: "{{ accruals }}"
        accruals_on_at_risk_assumptions: "{{ harsher_accruals }}"
        assets: "{{ assets }}"
    ask: deduction_404o
    approach: IRC 404(o) takes its terms from IRC 430, so a plan at risk uses its at-risk target and normal cost, as phased in.
    text: |
      A plan pays a flat dollar benefit, at a rate that has never changed. It is in at-risk status for
      {{ year }}. Before that, it was in at-risk status only for {{ earlier | listed }}.

      {{ data(omit=["valuation.at_risk_status", "valuation.earlier_at_risk_years"]) }}

      The present values are without segment rate stabilization, and before any load or phase-in. The
      employer pays all expenses.

      $X is the deduction limit for {{ year }}.

      In what range is $X?
    traps:
      - misjudged-at-risk-load
      - skipped-at-risk-phase-in
      - {id: cushion-on-ordinary-target-at-risk, stage: deduction_404o, fact: funding_target, value: target}
