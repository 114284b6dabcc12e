questions:
  - id: total-experience-gain
    exams: [ea2f]
    points: 3
    draw:
      i: any_percent(5, 7.5, 0.5)
      before: any_dollars(8_000_000, 20_000_000, 100_000)
      opening: rounded(before * any_percent(70, 88), 50_000)
      cost: rounded(before * any_percent(3, 5, 0.1), 10_000)
      paid_in: rounded(cost * any_number(1.4, 1.9, 0.1), 10_000)
      paid_on: date(year - 1, any_of(1, 4, 7), 1)
      paid_out: rounded(before * any_percent(4, 6), 10_000)
      change: any_of(dollars(0), rounded(before * any_percent(2, 4), 10_000))
      after: rounded((before + cost) * (1 + i + any_percent(-2, 2, 0.1)) - paid_out + change, 10_000)
      assets: rounded(opening * (1 + i + any_percent(-3, 3, 0.1)) + paid_in - paid_out, 10_000)
    rule: experience_gain
    facts:
      interest_rate: "{{ i }}"
      prior_assets: "{{ opening }}"
      prior_accrued_liability: "{{ before }}"
      prior_normal_cost: "{{ cost }}"
      contributions: [{date: "{{ paid_on }}", amount: "{{ paid_in }}"}]
      actuarial_assets: "{{ assets }}"
      accrued_liability: "{{ after }}"
      liability_changes: "{{ change }}"
    require: ["answer > 60_000 or answer < -60_000"]
    text: |
      A multiemployer plan is funded by the entry age normal method, at {{ i }} interest.

      | | 1/1/{{ year - 1 }} | 1/1/{{ year }} |
      |---|--:|--:|
      | Accrued liability | {{ before }} | {{ after }} |
      | Actuarial value of assets | {{ opening }} | {{ assets }} |

      The normal cost on 1/1/{{ year - 1 }} was {{ cost }}. The contribution for {{ year - 1 }} was {{ paid_in }}, paid on {{ paid_on }}. Benefits of {{ paid_out }} were paid on 7/1/{{ year - 1 }}.
      {% if change %}

      The accrued liability on 1/1/{{ year }} includes {{ change }} for an amendment effective on that day.
      {% endif %}

      $X is the experience gain for {{ year - 1 }}, with a loss counted as negative.

      In what range is $X?
    traps: [left-out-prior-normal-cost, gave-contributions-no-interest, counted-changes-as-experience]

  - id: investment-gain-on-actuarial-value
    exams: [ea2f]
    points: 2
    draw:
      i: any_percent(5, 7.5, 0.5)
      opening: any_dollars(4_000_000, 12_000_000, 100_000)
      first: rounded(opening * any_percent(3, 6), 10_000)
      first_on: date(year - 1, any_of(3, 4, 5), 1)
      second: rounded(opening * any_percent(2, 4), 10_000)
      second_on: any_of(date(year - 1, 10, 1), date(year - 1, 12, 31))
      paid_out: rounded(opening * any_percent(6, 10), 10_000)
      assets: rounded(opening * (1 + i + any_percent(1, 3, 0.1) * any_of(1, -1)) + first + second - paid_out, 10_000)
      market: rounded(assets * any_of(any_percent(92, 97), any_percent(103, 108)), 10_000)
    rule: experience_gain
    facts:
      find: investment
      interest_rate: "{{ i }}"
      prior_assets: "{{ opening }}"
      contributions:
        - {date: "{{ first_on }}", amount: "{{ first }}"}
        - {date: "{{ second_on }}", amount: "{{ second }}"}
      benefit_payments: [{date: "{{ date(year - 1, 7, 1) }}", amount: "{{ paid_out }}"}]
      actuarial_assets: "{{ assets }}"
    text: |
      A multiemployer plan's valuation interest rate is {{ i }}.

      | | |
      |---|--:|
      | Actuarial value of assets, 1/1/{{ year - 1 }} | {{ opening }} |
      | Contribution paid {{ first_on }} | {{ first }} |
      | Benefits paid 7/1/{{ year - 1 }} | {{ paid_out }} |
      | Contribution paid {{ second_on }} | {{ second }} |
      | Market value of assets, 1/1/{{ year }} | {{ market }} |
      | Actuarial value of assets, 1/1/{{ year }} | {{ assets }} |

      $X is the investment gain for {{ year - 1 }} for minimum funding, with a loss counted as negative.

      In what range is $X?
    traps: [gave-contributions-no-interest, gave-benefit-payments-no-interest, funded-with-market-value]

  - id: early-retirement-gain-unit-credit
    exams: [ea2f]
    points: 3
    draw:
      i: any_percent(5, 7.5, 0.5)
      age: any_whole(56, 62)
      benefit: any_dollars(900, 2_600, 50)
      near: any_percent(3, 6)
      far: any_percent(3, 7)
      a_now: rounded(life_annuity("applicable_2024", i, age), 0.01)
      a65: rounded(life_annuity("applicable_2024", i, 65), 0.01)
    rule: retirement_gain
    facts:
      interest_rate: "{{ i }}"
      early_reductions: [{years: 5, rate: "{{ near }}"}, {rate: "{{ far }}"}]
      annuity_factors: {"{{ age }}": "{{ a_now }}", 65: "{{ a65 }}"}
      participants: [{name: Smith, age: "{{ age }}", monthly_accrued_benefit: "{{ benefit }}"}]
    require: ["near != far", "answer > 5_000 or answer < -5_000"]
    text: |
      A multiemployer plan with a flat dollar benefit is funded by the unit credit method, at {{ i }} interest. Retirement is assumed at 65.

      An early retirement benefit is the accrued benefit, reduced by {{ near }} for each of the first 5 years before age 65 and by {{ far }} for each further year.

      - {{ annuity_symbol(age) }} = {{ a_now | fixed(2) }}
      - {{ annuity_symbol(65) }} = {{ a65 | fixed(2) }}

      Smith retires on 1/1/{{ year }} at age {{ age }}, with an accrued benefit of {{ benefit }} a month, and begins a pension at once.

      $X is the gain on 1/1/{{ year }} due to Smith's retirement, with a loss counted as negative.

      In what range is $X?
    traps: [valued-early-pension-unreduced, valued-early-pension-at-65]

  - id: early-retirement-gain-entry-age
    exams: [ea2f]
    points: 5
    draw:
      i: any_percent(5, 7.5, 0.5)
      age: any_whole(57, 62)
      service: any_whole(20, 32)
      unit: any_dollars(50, 100, 5)
      cut: any_percent(2, 7)
      a_now: rounded(life_annuity("applicable_2024", i, age), 0.01)
      a65: rounded(life_annuity("applicable_2024", i, 65), 0.01)
    case:
      plan:
        kind: multiemployer
        formula: {monthly_amount: "{{ unit }}"}
        early_retirement: {reduction_per_year: "{{ cut }}"}
      people:
        Smith: {age: "{{ age }}", service: "{{ service }}", starts: "1/1/{{ year }}"}
      assumptions:
        cost_method: entry_age_normal
        interest: "{{ i }}"
        retirement_age: 65
        annuity_factors: {"{{ age }}": "{{ a_now }}", 65: "{{ a65 }}"}
      valuation: {date: "1/1/{{ year }}"}
    ask: Smith.retirement_gain
    implied: [service]
    approach: Compare the accrued liability held for Smith with the value of the pension actually taken.
    require: ["answer > 8_000 or answer < -8_000"]
    text: |
      A multiemployer plan pays {{ unit }} a month for each year of service, reduced by {{ cut }} for each year by which retirement precedes age 65.

      - Cost method: entry age normal, level dollar
      - Valuation interest rate: {{ i }}
      - Assumed retirement age: 65
      - {{ annuity_symbol(age) }} = {{ a_now | fixed(2) }}
      - {{ annuity_symbol(65) }} = {{ a65 | fixed(2) }}

      Smith, who was hired at age {{ age - service }}, retires on 1/1/{{ year }} at age {{ age }} and begins a pension at once.

      $X is the gain on 1/1/{{ year }} due to Smith's retirement, with a loss counted as negative.

      In what range is $X?
    traps:
      - {id: valued-early-pension-unreduced, fact: plan.early_retirement.reduction_per_year, value: percent(0)}
      - {id: valued-early-pension-at-65, step: annuity_factor, value: a65}
      - {id: paid-normal-costs-in-arrears, step: future_annuity, value: value / (1 + i)}

  - id: retiree-mortality-gain-for-a-group
    exams: [ea2f]
    points: 3
    draw:
      i: any_percent(5, 7.5, 0.5)
      age: any_whole(74, 82)
      lives: any_count(100, 300, 20)
      deaths: count(rounded(lives * death_rate("applicable_2024", age)) + any_of(-2, 2, 3, 4))
      benefit: any_dollars(9_000, 24_000, 600)
      a_start: rounded(life_annuity("applicable_2024", i, age, per_year=1), 0.001)
      a_end: rounded(life_annuity("applicable_2024", i, age + 1, per_year=1), 0.001)
    rule: retiree_mortality_gain
    facts:
      interest_rate: "{{ i }}"
      retirees:
        - name: The retirees
          lives: "{{ lives }}"
          deaths: "{{ deaths }}"
          annual_benefit: "{{ benefit }}"
          factor_at_start: "{{ a_start }}"
          factor_at_end: "{{ a_end }}"
    require: ["deaths > 0"]
    text: |
      On 1/1/{{ year - 1 }}, a multiemployer plan had {{ lives }} retirees, all age {{ age }}. Each receives a life annuity of {{ benefit }} a year, paid once a year on January 1. During {{ year - 1 }}, {{ deaths }} of them died.

      The valuation interest rate is {{ i }}. The value of a life annuity of $1 a year, paid yearly in advance, is {{ a_start | fixed(3) }} at age {{ age }} and {{ a_end | fixed(3) }} at age {{ age + 1 }}.

      $X is the mortality gain on these retirees for {{ year - 1 }}, measured on 1/1/{{ year }}, with a loss counted as negative.

      In what range is $X?
    traps: [gave-pensions-no-interest, reversed-gain-and-loss]

  - id: mortality-gain-with-a-survivor
    exams: [ea2f]
    points: 4
    draw:
      i: any_percent(5, 7.5, 0.5)
      age: any_whole(68, 76)
      spouse: age - any_whole(2, 5)
      share: any_of(percent(50), percent(75), percent(100))
      benefit: any_dollars(18_000, 42_000, 1_200)
      a_x: rounded(life_annuity("applicable_2024", i, age, per_year=1), 0.01)
      a_y: rounded(life_annuity("applicable_2024", i, spouse, per_year=1), 0.01)
      a_xy: rounded(joint_annuity("applicable_2024", i, age, spouse, per_year=1), 0.01)
      next_x: rounded(life_annuity("applicable_2024", i, age + 1, per_year=1), 0.01)
      next_y: rounded(life_annuity("applicable_2024", i, spouse + 1, per_year=1), 0.01)
      next_xy: rounded(joint_annuity("applicable_2024", i, age + 1, spouse + 1, per_year=1), 0.01)
      smith_died: chance(60)
    rule: retiree_mortality_gain
    facts:
      interest_rate: "{{ i }}"
      retirees:
        - name: Smith's pension
          deaths: "{{ 1 if smith_died else 0 }}"
          annual_benefit: "{{ benefit }}"
          factor_at_start: "{{ a_x }}"
          factor_at_end: "{{ next_x }}"
          survivor:
            percent: "{{ share }}"
            factor_at_start: "{{ a_y }}"
            joint_factor_at_start: "{{ a_xy }}"
            factor_at_end: "{{ next_y }}"
            joint_factor_at_end: "{{ next_xy }}"
            died: "{{ not smith_died }}"
    text: |
      On 1/1/{{ year - 1 }}, Smith was age {{ age }} and Smith's spouse was age {{ spouse }}. Smith was receiving {{ benefit }} a year from a multiemployer plan, paid once a year on January 1, with {{ share }} to continue to the spouse after Smith's death.

      The valuation interest rate is {{ i }}. Values of $1 a year, paid yearly in advance:

      | While alive | At the ages on 1/1/{{ year - 1 }} | At the ages on 1/1/{{ year }} |
      |---|--:|--:|
      | Smith | {{ a_x | fixed(2) }} | {{ next_x | fixed(2) }} |
      | The spouse | {{ a_y | fixed(2) }} | {{ next_y | fixed(2) }} |
      | Both | {{ a_xy | fixed(2) }} | {{ next_xy | fixed(2) }} |

      {{ "Smith died" if smith_died else "The spouse died" }} during {{ year - 1 }}, and {{ "the spouse" if smith_died else "Smith" }} is alive on 1/1/{{ year }}.

      $X is the mortality gain on this pension for {{ year - 1 }}, measured on 1/1/{{ year }}.

      In what range is $X?
    traps:
      - gave-pensions-no-interest
      - {id: forgot-survivor-liability, step: value_after_death, value: 0}

  - id: pay-gain-projected-unit-credit
    exams: [ea2f]
    points: 4
    draw:
      i: any_percent(5, 7.5, 0.5)
      scale: any_percent(3, 4, 0.5)
      actual: scale + any_of(any_percent(-3, -1.5, 0.5), any_percent(2, 6))
      age: any_whole(48, 58)
      service: any_whole(12, 25)
      rate: any_percent(1, 2, 0.25)
      pay: any_dollars(60_000, 100_000, 2_000)
      a65: rounded(life_annuity("applicable_2024", i, 65), 0.01)
    case:
      plan: {kind: multiemployer, formula: {rate: "{{ rate }}"}}
      people:
        Smith: {age: "{{ age }}", service: "{{ service }}", pay: "{{ by_year(year - 1, [pay, pay * (1 + actual)]) }}"}
      assumptions: {cost_method: projected_unit_credit, interest: "{{ i }}", salary_scale: "{{ scale }}", annuity_factors: {65: "{{ a65 }}"}}
      valuation: {date: "1/1/{{ year }}"}
    ask: gain_by_source
    implied: [pay]
    text: |
      A multiemployer plan pays {{ rate }} of final year's compensation for each year of service.

      - Cost method: projected unit credit
      - Valuation interest rate: {{ i }}
      - Assumed compensation increases: {{ scale }} a year
      - {{ annuity_symbol(65) }} = {{ a65 | fixed(2) }}

      On 1/1/{{ year }}, Smith is age {{ age }} with {{ service }} years of service. The 1/1/{{ year - 1 }} valuation used Smith's {{ year - 1 }} compensation of {{ pay }}. The 1/1/{{ year }} valuation uses Smith's {{ year }} compensation, which is {% if actual %}{{ actual }} higher{% else %}the same{% endif %}.

      $X is the gain on 1/1/{{ year }} due to Smith's compensation, with a loss counted as negative.

      In what range is $X?
    traps:
      - counted-whole-raise-as-loss
      - {id: left-pay-unprojected, step: final_pay, value: pay}

  - id: turnover-gain-against-expected
    exams: [ea2f]
    points: 5
    draw:
      i: any_percent(5, 7.5, 0.5)
      scale: any_percent(2.5, 4, 0.5)
      age: any_whole(38, 46)
      service: any_of(4, 8, 10, 12)
      rate: any_percent(1, 2, 0.25)
      pay: any_dollars(50_000, 80_000, 2_000)
      lives: any_count(100, 300, 50)
      q: any_percent(4, 8, 2)
      left: count(lives * q + any_of(-3, -2, 3, 5, 6))
      a65: rounded(life_annuity("applicable_2024", i, 65), 0.01)
    case:
      plan: {kind: multiemployer, formula: {rate: "{{ rate }}"}, vesting: five_year_cliff}
      people:
        Group:
          lives: "{{ lives - left }}"
          age: "{{ age }}"
          service: "{{ service }}"
          pay: {"{{ year - 1 }}": "{{ pay }}"}
          exits_last_year: {terminations: "{{ left }}"}
      assumptions:
        cost_method: projected_unit_credit
        interest: "{{ i }}"
        salary_scale: "{{ scale }}"
        termination_rates: {"{{ age - 1 }}": "{{ q }}"}
        decrement_timing: end_of_year
        annuity_factors: {65: "{{ a65 }}"}
      valuation: {date: "1/1/{{ year }}"}
    ask: gain_by_source
    implied: [lives, age, service]
    text: |
      A multiemployer plan pays {{ rate }} of final year's compensation for each year of service. Benefits vest in full after 5 years of service and not before. A vested benefit is paid from age 65.

      - Cost method: projected unit credit
      - Valuation interest rate: {{ i }}
      - Assumed compensation increases: {{ scale }} a year
      - Assumed termination: {{ q }} at the end of the year of age {{ age - 1 }}, and none later
      - {{ annuity_symbol(65) }} = {{ a65 | fixed(2) }}

      On 1/1/{{ year - 1 }} there were {{ lives }} active participants of age {{ age - 1 }}, each with {{ service - 1 }} years of service and {{ year - 1 }} compensation of {{ pay }}. On 12/31/{{ year - 1 }}, {{ left }} of them terminated. All other experience was as assumed.

      $X is the gain on 1/1/{{ year }} due to turnover in this group, with a loss counted as negative.

      In what range is $X?
    traps:
      - ignored-expected-decrements
      - released-vested-benefit
      - {id: valued-unvested-leaver, fact: plan.vesting, value: "'immediate'"}
      - reversed-gain-and-loss
