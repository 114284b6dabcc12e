questions:
  - id: smallest-contribution-from-participant-data
    exams: [ea2f]
    points: 5
    since: 2023
    draw:
      rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      factors:
        14: rounded(amortization_factor(rates, 14), 0.0001)
        15: rounded(amortization_factor(rates, 15), 0.0001)
      age: any_whole(48, 58)
      service: any_number(12, 24)
      monthly: any_dollars(80, 160, 5)
      turn: age + 20
      functions:
        second:
          d: {65: 'rounded(commutation_d("applicable_2024", rates[1], 65))'}
          n:
            65: rounded(commutation_n("applicable_2024", rates[1], 65, per_year=12))
            "{{ turn }}": rounded(commutation_n("applicable_2024", rates[1], turn, per_year=12))
        third:
          d: {65: 'rounded(commutation_d("applicable_2024", rates[2], 65))'}
          n:
            65: rounded(commutation_n("applicable_2024", rates[2], 65, per_year=12))
            "{{ turn }}": rounded(commutation_n("applicable_2024", rates[2], turn, per_year=12))
      rough: discount(monthly * 12 * service * 12, rates[2], 65 - age)
      assets: rounded(rough * any_percent(78, 92), 500)
      prefunding: rounded(rough * any_percent(1, 3, 0.1), 100)
      installment: rounded(rough * any_percent(0.6, 1.8, 0.1), 10)
    case:
      plan: {formula: {monthly_amount: "{{ monthly }}"}}
      people:
        Smith: {age: "{{ age }}", service: "{{ service }}"}
      assumptions:
        second_segment: {dx: "{{ functions.second.d }}", nx: "{{ functions.second.n }}"}
        third_segment: {dx: "{{ functions.third.d }}", nx: "{{ functions.third.n }}"}
      valuation:
        date: 1/1/{{ year }}
        assets: "{{ assets }}"
        prefunding_balance: "{{ prefunding }}"
        shortfall_bases: [{year: "{{ year - 1 }}", installment: "{{ installment }}"}]
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
    ask: smallest_contribution
    text: |
      {{ data("plan", "valuation", omit="assumptions") }}

      There is no other amortization base. Smith, who is active, is the only participant.

      {{ data() }}

      | Rate | {{ symbol("D", 65) }} | {{ symbol("N", 65, "(12)") }} | {{ symbol("N", turn, "(12)") }} |
      |---|--:|--:|--:|
      {% for rate, at in zip(rates[1:], functions.values()) %}
      | {{ rate }} | {{ at.d[65] }} | {{ at.n[65] }} | {{ at.n[turn] }} |
      {% endfor %}

      $X is the smallest amount that satisfies the minimum funding standard for {{ year }}, paid on
      1/1/{{ year }}.

      In what range is $X?
    traps: [left-balances-in-assets, made-whole-shortfall-the-base, did-not-apply-balances]

  - id: first-year-minimum-with-past-service
    exams: [ea2f]
    points: 4
    since: 2022
    draw:
      rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      factors:
        7: rounded(amortization_factor(rates, 7), 0.0001)
        15: rounded(amortization_factor(rates, 15), 0.0001)
      accrual: any_percent(1, 2, 0.25)
      scale: any_percent(2.5, 4, 0.5)
      smith:
        age: any_whole(40, 45)
        service: any_number(8, 15)
        pay: any_dollars(90_000, 140_000, 5_000)
      jones:
        age: any_whole(28, 36)
        service: any_number(2, 6)
        pay: any_dollars(45_000, 80_000, 1_000)
      annuity: rounded(life_annuity("applicable_2024", rates[2], 65), 0.01)
      expenses: any_dollars(1_000, 3_000, 250)
    case:
      plan:
        effective: 1/1/{{ year }}
        formula: {rate: "{{ accrual }}", average_years: 1, average_period: final}
      people:
        Smith: {age: "{{ smith.age }}", service: "{{ smith.service }}", pay: {"{{ year - 1 }}": "{{ smith.pay }}"}}
        Jones: {age: "{{ jones.age }}", service: "{{ jones.service }}", pay: {"{{ year - 1 }}": "{{ jones.pay }}"}}
      assumptions: {salary_scale: "{{ scale }}", annuity_factors: {65: "{{ annuity }}"}}
      valuation:
        date: 1/1/{{ year }}
        assets: 0
        expenses: "{{ expenses }}"
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
    ask: minimum_contribution
    require:
      - ask("12/31/" ~ year ~ ".Smith.limited_benefit") == ask("12/31/" ~ year ~ ".Smith.accrued_benefit")
    text: |
      A new plan's formula counts service before {{ year }}.

      {{ data() }}

      The annuity factor is at the third segment rate. The expenses are expected to be paid from the plan.

      $X is the minimum required contribution for {{ year }}.

      In what range is $X?
    traps:
      - amortized-shortfall-over-seven-years
      - {id: left-expenses-out-of-minimum, fact: valuation.expenses, value: none}

  - id: minimum-increase-from-an-amendment
    exams: [ea2f]
    points: 5
    since: 2022
    draw:
      rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      factors:
        7: rounded(amortization_factor(rates, 7), 0.0001)
        15: rounded(amortization_factor(rates, 15), 0.0001)
      lives: any_count(20, 60, 5)
      age: any_whole(38, 45)
      service: any_number(8, 16)
      monthly: any_dollars(50, 80, 5)
      raised: monthly + any_dollars(5, 10)
      annuity: rounded(life_annuity("applicable_2024", rates[2], 65), 0.01)
      rough: discount(monthly * 12 * service * annuity * lives, rates[2], 65 - age)
      assets: rounded(rough * any_of(any_percent(96, 99), any_percent(102, 105)), 1_000)
    case:
      plan: {formula: {monthly_amount: "{{ monthly }}"}}
      people:
        Each participant: {age: "{{ age }}", service: "{{ service }}", lives: "{{ lives }}"}
      assumptions: {annuity_factors: {65: "{{ annuity }}"}}
      valuation:
        date: 1/1/{{ year }}
        assets: "{{ assets }}"
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
      versions:
        after_the_amendment: {plan: {formula: {monthly_amount: "{{ raised }}"}}}
    ask: change.after_the_amendment.minimum_contribution
    text: |
      {{ data(omit="people") }}

      The annuity factor is at the third segment rate. There are no funding balances and no earlier
      amortization bases.

      On 1/1/{{ year }} there are {{ lives }} participants, all active at age {{ age }} with {{ service }}
      years of service.

      An amendment adopted and effective on 1/1/{{ year }} raises the benefit to {{ raised }} a month for all
      years of service. IRC 436 does not restrict it.

      $X is the increase in the {{ year }} minimum required contribution due to the amendment.

      In what range is $X?
    traps:
      - ignored-excess-assets
      - amortized-shortfall-over-seven-years
      - id: left-normal-cost-unchanged
        stage: after_the_amendment.target_normal_cost
        step: result
        value: ask("target_normal_cost")

  - id: minimum-of-an-at-risk-plan
    exams: [ea2f]
    points: 5
    since: 2023
    draw:
      rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      factors:
        14: rounded(amortization_factor(rates, 14), 0.0001)
        15: rounded(amortization_factor(rates, 15), 0.0001)
      ordinary: any_dollars(30_000_000, 80_000_000, 500_000)
      harsher: rounded(ordinary * any_percent(109, 118), 100_000)
      accruals: rounded(ordinary * any_percent(2, 3.5, 0.1), 10_000)
      harsher_accruals: rounded(accruals * any_percent(109, 118), 10_000)
      lives: any_count(700, 1_600, 50)
      history: any_of([year - 1], [year - 2, year - 1], [year - 3, year - 1], [year - 3, year - 2, year - 1])
      assets: rounded(ordinary * any_percent(68, 78), 100_000)
      installment: rounded((ordinary - assets) * any_percent(7, 10, 0.1), 10_000)
    case:
      valuation:
        date: 1/1/{{ year }}
        at_risk_status: true
        earlier_at_risk_years: "{{ history }}"
        participant_count: "{{ lives }}"
        funding_target: "{{ ordinary }}"
        target_on_at_risk_assumptions: "{{ harsher }}"
        value_of_accruals: "{{ accruals }}"
        accruals_on_at_risk_assumptions: "{{ harsher_accruals }}"
        assets: "{{ assets }}"
        shortfall_bases: [{year: "{{ year - 1 }}", installment: "{{ installment }}"}]
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
    ask: minimum_contribution
    text: |
      A plan is at risk for {{ year }}. It was also at risk for {{ history | listed }}, and for no other year.

      {{ data(omit=["valuation.at_risk_status", "valuation.earlier_at_risk_years"]) }}

      The amounts on the at-risk assumptions are before any load or phase-in. There are no funding
      balances, and no other amortization base.

      $X is the minimum required contribution for {{ year }}.

      In what range is $X?
    traps:
      - {id: used-ordinary-target-for-at-risk-shortfall, stage: applicable_funding_target, step: result, value: ordinary}
      - made-whole-shortfall-the-base

  - id: minimum-with-a-receivable-contribution
    exams: [ea2f]
    points: 4
    since: 2023
    draw:
      rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      factors:
        14: rounded(amortization_factor(rates, 14), 0.0001)
        15: rounded(amortization_factor(rates, 15), 0.0001)
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(2.5, 5, 0.1), 1_000)
      receivable: rounded(cost * any_percent(120, 200), 5_000)
      paid: any_of(date(year, 4, 1), date(year, 7, 1), date(year, 9, 15))
      old_rate: any_percent(5, 5.6, 0.05)
      rate: rates[1] + any_percent(0.05, 0.25, 0.01)
      market: rounded(target - receivable * any_of(any_percent(55, 85), any_percent(130, 300)), 5_000)
      installment: rounded(cost * any_percent(15, 40), 100)
    case:
      years:
        "{{ year - 1 }}":
          effective_interest_rate: "{{ old_rate }}"
          contributions: [{date: "{{ paid }}", amount: "{{ receivable }}"}]
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        market_value: "{{ market }}"
        effective_interest_rate: "{{ rate }}"
        shortfall_bases: [{year: "{{ year - 1 }}", installment: "{{ installment }}"}]
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
    ask: minimum_contribution
    require: ["answer > 0"]
    text: |
      A plan values its assets at market. The market value shown is what the trust holds on 1/1/{{ year }}.

      {{ data() }}

      The plan has no other amortization base and no funding balances, and the sponsor adds nothing to them.

      $X is the minimum required contribution for {{ year }}.

      In what range is $X?
    traps:
      - {id: left-receivable-out-of-shortfall, stage: market_assets, step: result, value: market}
      - ignored-excess-assets
      - made-whole-shortfall-the-base
