questions:
  - id: dc-gateway-additional-allocation
    exams: [ea2l]
    points: 3
    draw:
      limit: figure("comp_limit_401a17")
      pay:
        - limit + any_dollars(20_000, 140_000, 10_000)
        - rounded(limit * any_percent(50, 65), 10_000)
        - any_dollars(60_000, 90_000, 2_000)
        - any_dollars(40_000, 58_000, 2_000)
        - any_dollars(30_000, 38_000, 2_000)
      allocated:
        - rounded(limit * any_percent(11.5, 16.5, 0.5), 500)
        - rounded(pay[1] * any_percent(10, 17, 0.5), 500)
        - rounded(pay[2] * any_percent(2, 3, 0.5), 100)
        - rounded(pay[3] * any_percent(2, 3.5, 0.5), 100)
        - rounded(pay[4] * any_percent(4, 7, 0.5), 100)
    case:
      people:
        Smith: {hce: true, pay: {"{{ year }}": "{{ pay[0] }}"}, allocation: "{{ allocated[0] }}"}
        Jones: {hce: true, pay: {"{{ year }}": "{{ pay[1] }}"}, allocation: "{{ allocated[1] }}"}
        Brown: {hce: false, pay: {"{{ year }}": "{{ pay[2] }}"}, allocation: "{{ allocated[2] }}"}
        Green: {hce: false, pay: {"{{ year }}": "{{ pay[3] }}"}, allocation: "{{ allocated[3] }}"}
        White: {hce: false, pay: {"{{ year }}": "{{ pay[4] }}"}, allocation: "{{ allocated[4] }}"}
    ask: dc_gateway.additional_allocation
    text: |
      An employer's only plan is a profit sharing plan, which must meet the minimum allocation gateway to be tested on a benefits basis for {{ year }}. Plan pay is IRC 415 pay.

      {{ data() }}

      $X is the smallest additional total allocation with which the plan meets the gateway. No allocation is reduced.

      In what range is $X?
    traps: [gateway-always-five-percent, gateway-always-one-third, gateway-from-largest-allocation, tested-on-unlimited-pay]

  - id: db-dc-gateway-additional-allocation
    exams: [ea2l]
    points: 5
    draw:
      rate: any_of(percent(7.5), percent(8), percent(8.5))
      factor: rounded(life_annuity("up84", rate, 65), 0.01)
      ages: "[any_whole(52, 60), any_whole(54, 61), any_whole(28, 38)]"
      # Averaging lowers the cost when the older NHCE, whose accrual is worth more, is paid less.
      older_paid_less: chance(80)
      pay:
        - rounded(figure("comp_limit_401a17") * any_percent(70, 95), 10_000)
        - any_dollars(35_000, 50_000, 5_000) + (0 if older_paid_less else 35_000)
        - any_dollars(35_000, 50_000, 5_000) + (35_000 if older_paid_less else 0)
      accrual: rounded(pay[0] * any_percent(3, 6.5, 0.5), 500)
      allocation: any_dollars(8_000, 20_000, 1_000)
      staff_accrual: any_of(percent(0.5), percent(0.75), percent(1))
      staff_allocation: any_percent(1.5, 3, 0.5)
    case:
      as_of: 12/31/{{ year }}
      plan: {testing: {basis: {interest: "{{ rate }}", annuity_factors: {65: "{{ factor }}"}}}}
      people:
        Smith: {hce: true, age: "{{ ages[0] }}", pay: {"{{ year }}": "{{ pay[0] }}"}, testing_accrual: "{{ accrual }}", allocation: "{{ allocation }}"}
        Jones: {hce: false, age: "{{ ages[1] }}", pay: {"{{ year }}": "{{ pay[1] }}"}, testing_accrual: "{{ pay[1] * staff_accrual }}", allocation: "{{ pay[1] * staff_allocation }}"}
        Brown: {hce: false, age: "{{ ages[2] }}", pay: {"{{ year }}": "{{ pay[2] }}"}, testing_accrual: "{{ pay[2] * staff_accrual }}", allocation: "{{ pay[2] * staff_allocation }}"}
    ask: db_dc_gateway.additional_allocation
    require:
      - answer > 300
      - (steps.cost_with_averaging - steps.cost_without_averaging) | abs > 150
      - not steps.primarily_defined_benefit
      - (steps.highest_hce_rate - rounded(steps.highest_hce_rate, percent(5))) | abs > percent(0.2)
    text: |
      An employer aggregates its defined benefit and profit sharing plans, and must meet the minimum aggregate allocation gateway to test them on a benefits basis for {{ year }}. Ages are at {{ as_of }}.

      {{ data("people") }}

      The testing age is 65 and the testing interest rate is {{ rate }}, with no mortality before 65. {{ annuity_symbol(65) }} = {{ factor }}. The employer uses any testing option that lowers its cost.

      $X is the smallest additional total allocation to the NHCEs with which the plans meet the gateway.

      In what range is $X?
    traps: [did-not-average-db-rates, gateway-always-five-percent, gateway-always-top-rate]

  - id: db-dc-gateway-smallest-accrual
    exams: [ea2l]
    points: 4
    draw:
      rate: any_of(percent(8), percent(8.5))
      factor: rounded(life_annuity("up84", rate, 65), 0.01)
      top: any_percent(18, 38, 0.5)
      ages: "[any_whole(48, 60), any_whole(30, 42)]"
      pay: "[any_dollars(50_000, 80_000, 10_000), any_dollars(40_000, 60_000, 5_000)]"
      accrual: rounded(pay[0] * any_percent(0.8, 1.6, 0.1), 50)
      allocated: any_percent(2, 3.5, 0.5)
    rule: db_dc_gateway
    facts:
      testing_interest: "{{ rate }}"
      annuity_factor: "{{ factor }}"
      find_accrual_for: Brown
      employees:
        - {name: Smith, hce: true, age: 65, pay: 150_000, db_accrual: "{{ rounded(dollars(150_000) * (top - percent(8)) / factor, 100) }}", dc_allocation: 12_000}
        - {name: Jones, age: "{{ ages[0] }}", pay: "{{ pay[0] }}", db_accrual: "{{ accrual }}", dc_allocation: "{{ pay[0] * allocated }}"}
        - {name: Brown, age: "{{ ages[1] }}", pay: "{{ pay[1] }}", dc_allocation: "{{ pay[1] * allocated }}"}
    require:
      - steps.db_rate_needed_with_averaging > percent(0.6)
      - steps.db_rate_needed_with_averaging < percent(4)
      - (steps.highest_hce_rate - rounded(steps.highest_hce_rate, percent(5))) | abs > percent(0.2)
    text: |
      An employer aggregates its defined benefit and profit sharing plans for {{ year }}. Smith, the owner, is the only HCE.

      | Participant | Age | Pay | Allocation | Increase in annual benefit at 65 |
      |---|--:|--:|--:|--:|
      | Smith | 65 | $150,000 | $12,000 | {{ rounded(dollars(150_000) * (top - percent(8)) / factor, 100) }} |
      | Jones | {{ ages[0] }} | {{ pay[0] }} | {{ pay[0] * allocated }} | {{ accrual }} |
      | Brown | {{ ages[1] }} | {{ pay[1] }} | {{ pay[1] * allocated }} | $X |

      The testing age is 65 and the testing interest rate is {{ rate }}, with no mortality before 65. {{ annuity_symbol(65) }} = {{ factor }}.

      $X is the smallest amount with which the plans meet the minimum aggregate allocation gateway, using any option that the regulations allow.

      In what range is $X?
    traps: [did-not-average-db-rates, gateway-always-five-percent, gateway-always-top-rate]

  - id: top-25-contribution-for-lump-sum
    exams: [ea2l, db]
    points: 3
    draw:
      liability: any_dollars(4_000_000, 9_000_000, 50_000)
      assets: rounded(liability * any_percent(103, 111, 0.5), 10_000)
      held: rounded(liability * any_percent(8, 18), 10_000)
      lump_sum: rounded(held * any_percent(112, 130), 10_000)
    case:
      valuation: {assets: "{{ assets }}", funding_target: "{{ liability }}"}
      people:
        Smith: {top_25_hce: true, funding_target: "{{ held }}", lump_sum_417e: "{{ lump_sum }}"}
    require: ["answer > 30_000"]
    ask: Smith.restricted_employee.assets_to_add
    text: |
      Smith, the employer's highest-paid HCE, retires on 1/1/{{ year }} and elects a lump sum. The plan measures current liabilities by the funding target, and Smith provides no security.

      | At 1/1/{{ year }}, before the distribution | |
      |---|--:|
      | Value of plan assets | {{ assets }} |
      | Funding target, all participants | {{ liability }} |
      | Funding target for Smith | {{ held }} |
      | Smith's lump sum | {{ lump_sum }} |

      $X is the smallest amount that must be added to the assets on 1/1/{{ year }} for the lump sum to be paid under the rules for the 25 highest-paid HCEs.

      In what range is $X?
    traps: [top-25-tested-before-payment, top-25-removed-lump-sum-from-liability]

scenarios:
  - id: top-25-restricted-scenario
    exams: [ea2l, db]
    draw:
      liability: any_dollars(10_000_000, 30_000_000, 500_000)
      assets: rounded(liability * any_percent(106, 111, 0.5), 10_000)
      lump_sum: rounded(liability * any_of(any_percent(0.6, 0.9, 0.1), any_percent(1.2, 9, 0.2), any_percent(4, 9)), 5_000)
    rule: restricted_employee
    facts: {assets: "{{ assets }}", current_liability: "{{ liability }}", distribution: "{{ lump_sum }}"}
    text: |
      A plan has assets of {{ assets }} and current liabilities of {{ liability }}. Smith, one of the 25 highest-paid HCEs, elects a lump sum of {{ lump_sum }}, which equals the current liability for Smith.

      The restriction on distributions to the highest-paid HCEs applies to this payment.

      Is this statement true or false?

  - id: gradual-schedule-scenario
    exams: [ea2l]
    draw:
      first: any_percent(2, 4, 0.5)
      second: first + any_percent(1.5, 3, 0.5)
      third: second + any_percent(2, 4, 0.5)
      fourth: third + any_percent(2.5, 6, 0.5)
    rule: gradual_schedule
    facts:
      bands:
        - {starts_at: 0, rate: "{{ first }}"}
        - {starts_at: 35, rate: "{{ second }}"}
        - {starts_at: 45, rate: "{{ third }}"}
        - {starts_at: 55, rate: "{{ fourth }}"}
    text: |
      A profit sharing plan allocates {{ first }} of pay below age 35, {{ second }} at ages 35 to 44, {{ third }} at ages 45 to 54, and {{ fourth }} from age 55.

      This is a gradual age schedule, so the plan may be cross-tested without meeting the minimum allocation gateway.

      Is this statement true or false?
