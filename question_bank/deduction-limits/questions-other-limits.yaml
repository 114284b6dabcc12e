questions:
  - id: combined-limit-total-deduction
    exams: [ea2f]
    points: 3
    draw:
      pay: any_dollars(800_000, 2_000_000, 50_000)
      covered: chance(20)
      db: rounded(pay * any_percent(32, 45), 5_000)
      minimum: rounded(pay * any_percent(14, 29), 5_000)
      target: rounded(pay * any_percent(180, 260), 10_000)
      assets: rounded(target - pay * any_percent(15, 31), 10_000)
      dc: rounded(pay * any_percent(8, 14), 1_000)
      deferrals: rounded(pay * any_percent(4, 7), 1_000)
    rule: combined_deduction_limit
    facts:
      compensation: "{{ pay }}"
      db_contribution: "{{ db }}"
      minimum_required_contribution: "{{ minimum }}"
      funding_target: "{{ target }}"
      actuarial_assets: "{{ assets }}"
      dc_contribution: "{{ dc }}"
      elective_deferrals: "{{ deferrals }}"
      db_plan: "{{ 'pbgc_covered' if covered else 'not_covered' }}"
    text: |
      Employer A sponsors a defined benefit plan, which {{ "is" if covered else "is not" }} covered by the PBGC, and a 401(k)
      profit-sharing plan. Every employee benefits under both.

      | For {{ year }} | |
      |---|--:|
      | Total compensation, as limited by IRC 404(l) | {{ pay }} |
      | Funding target, without segment rate stabilization | {{ target }} |
      | Actuarial value of assets | {{ assets }} |
      | Minimum required contribution | {{ minimum }} |
      | Defined benefit contribution, which is within the IRC 404(o) limit | {{ db }} |
      | Matching and profit-sharing contributions | {{ dc }} |
      | Elective deferrals | {{ deferrals }} |

      $X is the total that Employer A may deduct for the two plans for {{ year }}, apart from elective deferrals.

      In what range is $X?
    traps: [forgot-six-percent-exclusion, misjudged-combined-limit-coverage, ignored-unfunded-target-in-combined-limit]

  - id: combined-limit-nondeductible-amount
    exams: [ea2f]
    points: 5
    since: 2012
    draw:
      pays:
        - rounded(figure("comp_limit_401a17") * any_percent(115, 160), 10_000)
        - any_dollars(120_000, 200_000, 5_000)
        - any_dollars(50_000, 90_000, 5_000)
        - any_dollars(40_000, 70_000, 5_000)
      target: any_dollars(700_000, 1_200_000, 10_000)
      cost: any_dollars(90_000, 140_000, 5_000)
      assets: rounded(target * any_percent(102, 108), 10_000)
      db: any_dollars(190_000, 300_000, 10_000)
      dc: any_dollars(50_000, 75_000, 1_000)
      deferrals: any_dollars(25_000, 45_000, 1_000)
    case:
      plan: {covered_by_pbgc: false}
      people:
        Smith: {pay: {"{{ year }}": "{{ pays[0] }}"}}
        Jones: {pay: {"{{ year }}": "{{ pays[1] }}"}}
        Brown: {pay: {"{{ year }}": "{{ pays[2] }}"}}
        Green: {pay: {"{{ year }}": "{{ pays[3] }}"}}
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        contributions: [{amount: "{{ db }}"}]
        deduction: {dc_contribution: "{{ dc }}", dc_only: [Brown], db_only: [Green]}
    ask: combined_deduction_limit.nondeductible
    require: [answer > 0]
    text: |
      A medical practice sponsors a cash balance plan, which the PBGC does not cover, and a 401(k)
      profit-sharing plan. Smith and Jones benefit under both plans, Brown under the profit-sharing plan
      only, and Green under the cash balance plan only.

      {{ data(omit=["plan", "valuation.contributions", "valuation.deduction"]) }}

      Segment rate stabilization, future raises and the at-risk assumptions would not change any liability
      of the cash balance plan, and it has no funding balances.

      Contributions for {{ year }}: {{ db }} to the cash balance plan, {{ dc }} of profit-sharing contributions, and
      {{ deferrals }} of elective deferrals.

      $X is the total of the contributions that cannot be deducted for {{ year }}.

      In what range is $X?
    traps: [forgot-six-percent-exclusion, uncapped-pay-in-deduction-limit, counted-deferrals-in-deduction-limit]

  - id: multiemployer-ten-year-limit
    exams: [ea2f]
    points: 3
    draw:
      rate: any_percent(6, 7.5, 0.5)
      cost: any_dollars(400_000, 900_000, 10_000)
      amendment: any_dollars(1_500_000, 4_000_000, 100_000)
      loss: any_dollars(500_000, 1_500_000, 50_000)
      gain: any_dollars(300_000, 1_200_000, 50_000)
      minimum: rounded(cost * any_percent(110, 135), 10_000)
      full_funding: rounded(cost * any_percent(600, 900), 100_000)
    rule: multiemployer_deduction_limit
    facts:
      interest_rate: "{{ rate }}"
      normal_cost: "{{ cost }}"
      bases: [{original_amount: "{{ amendment }}"}, {original_amount: "{{ loss }}"}, {original_amount: "{{ -gain }}"}]
      minimum_contribution: "{{ minimum }}"
      full_funding_limit: "{{ full_funding }}"
    text: |
      Type of plan: multiemployer. Valuation interest rate: {{ rate }}. Normal cost on 1/1/{{ year }}: {{ cost }}.

      These are all the bases for the deduction limit. None is close to being fully amortized.

      | Established | Source | Original amount |
      |---|---|--:|
      | 1/1/{{ year - 3 }} | Benefit increase | {{ amendment }} |
      | 1/1/{{ year - 1 }} | Experience loss | {{ loss }} |
      | 1/1/{{ year }} | Experience gain | {{ gain }} |

      As of 12/31/{{ year }}, minimum funding requires {{ minimum }} and the full funding limitation is {{ full_funding }}.

      $X is the deduction limit for {{ year }}, without regard to the limit based on 140% of current liability.

      In what range is $X?
    traps: [amortized-deduction-base-over-15-years, no-interest-on-deduction-limit]

  - id: multiemployer-limit-with-current-liability
    exams: [ea2f]
    points: 3
    draw:
      rate: any_percent(6, 7.5, 0.5)
      liability: any_dollars(20_000_000, 50_000_000, 500_000)
      cost: rounded(liability * any_percent(2, 4), 10_000)
      assets: rounded(liability * any_percent(82, 96), 100_000)
      market: rounded(assets * any_percent(94, 106), 100_000)
      current: rounded(liability * any_percent(112, 140), 100_000)
      year_end_assets: rounded(assets * any_percent(100, 103), 100_000)
      credit: rounded(liability * any_percent(2, 5), 50_000)
    rule: multiemployer_deduction_limit
    facts:
      interest_rate: "{{ rate }}"
      normal_cost: "{{ cost }}"
      bases: [{original_amount: "{{ liability - assets }}"}]
      accrued_liability: "{{ liability }}"
      actuarial_assets: "{{ assets }}"
      market_assets: "{{ market }}"
      year_end_current_liability: "{{ current }}"
      year_end_actuarial_assets: "{{ year_end_assets }}"
    implied: [bases]
    text: |
      Type of plan: multiemployer. Valuation interest rate: {{ rate }}.

      For the deduction limit, the unfunded accrued liability on 1/1/{{ year }} is treated as one new base.

      | | |
      |---|--:|
      | Normal cost on 1/1/{{ year }} | {{ cost }} |
      | Accrued liability on 1/1/{{ year }} | {{ liability }} |
      | Actuarial value of assets on 1/1/{{ year }} | {{ assets }} |
      | Market value of assets on 1/1/{{ year }} | {{ market }} |
      | Credit balance on 12/31/{{ year - 1 }} | {{ credit }} |
      | Current liability projected to 12/31/{{ year }}, with the year's accruals | {{ current }} |
      | Actuarial value of assets projected to 12/31/{{ year }} | {{ year_end_assets }} |

      $X is the deduction limit for {{ year }}.

      In what range is $X?
    traps:
      - skipped-140-percent-limit
      - {id: netted-balances-in-deduction-limit, step: year_end_assets, value: value - credit * (1 + rate)}

scenarios:
  - id: combined-limit-reached-by-dc-contributions
    exams: [ea2f]
    draw:
      pay: any_dollars(600_000, 1_500_000, 100_000)
      dc: rounded(pay * any_of(percent(5), percent(6), percent(7), percent(8)), 1_000)
      deferrals: rounded(pay * any_percent(3, 6), 1_000)
      db: rounded(pay * any_percent(34, 45), 10_000)
      minimum: rounded(pay * any_percent(10, 20), 10_000)
    rule: combined_deduction_limit
    facts:
      compensation: "{{ pay }}"
      db_contribution: "{{ db }}"
      minimum_required_contribution: "{{ minimum }}"
      dc_contribution: "{{ dc }}"
      elective_deferrals: "{{ deferrals }}"
    answer: steps.nondeductible == 0
    conclusion: The statement holds only if the deduction equals the employer's contributions to both plans.
    text: |
      An employer's defined benefit plan is not covered by the PBGC, and has assets above its funding target.
      The same employees, who are paid {{ pay }} in all after the compensation limit, are in its 401(k) plan.

      For {{ year }} the employer contributes {{ db }} to the defined benefit plan, which is within the IRC 404(o)
      limit and more than the minimum of {{ minimum }}. The 401(k) plan receives {{ dc }} of employer
      contributions and {{ deferrals }} of elective deferrals.

      All of the contributions are deductible for {{ year }}.

      Is this statement true or false?
