questions:
  - id: waiver-installment-from-rates
    exams: [ea2f]
    points: 2
    draw:
      rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      later: "[rates[0] + percent(0.25), rates[1] + percent(0.3), rates[2] + percent(0.2)]"
      waived: any_dollars(150_000, 900_000, 5_000)
    rule: funding_waiver
    facts: {waived: "{{ waived }}", segment_rates: "{{ rates }}"}
    text: |
      A plan is granted a waiver of {{ waived }} of its minimum required contribution for
      {{ year - 1 }}, measured as of 1/1/{{ year - 1 }}. It has a funding shortfall for {{ year }}.

      - Segment rates for {{ year - 1 }}: {{ rates | listed }}
      - Segment rates for {{ year }}: {{ later | listed }}

      $X is the waiver amortization installment for {{ year }}.

      In what range is $X?
    traps:
      - began-waiver-installments-at-once
      - {id: used-later-rates-for-waiver, fact: segment_rates, value: later}

  - id: installment-on-the-largest-waiver
    exams: [ea2f]
    points: 4
    since: 2024
    draw:
      rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      factors:
        3: rounded(amortization_factor(rates, 3), 0.0001)
        4: rounded(amortization_factor(rates, 4), 0.0001)
        5: rounded(amortization_factor(rates, 5), 0.0001)
        6: rounded(amortization_factor(rates, 6), 0.0001)
        14: rounded(amortization_factor(rates, 14), 0.0001)
        15: rounded(amortization_factor(rates, 15), 0.0001)
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(2.5, 5, 0.1), 1_000)
      assets: rounded(target * any_percent(66, 80), 5_000)
      installment: rounded((target - assets) * any_percent(4, 6, 0.1), 500)
      waived_for: year - any_whole(2, 3)
      repayment: rounded(cost * any_percent(20, 35), 500)
    case:
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        shortfall_bases: [{year: "{{ year - 1 }}", installment: "{{ installment }}"}]
        waiver_bases: [{year: "{{ waived_for }}", installment: "{{ repayment }}"}]
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
        largest_waiver_granted: true
    ask: funding_waiver
    text: |
      {{ data(omit="valuation.largest_waiver_granted") }}

      The plan has no funding balances, and no other amortization base. It is granted the largest waiver
      that the law allows for {{ year }}.

      $X is the annual installment on the {{ year }} waiver.

      In what range is $X?
    traps:
      - {id: waived-earlier-waiver-installment, value: ask("unwaived_minimum")}
      - began-waiver-installments-at-once

  - id: minimum-in-the-year-after-a-waiver
    exams: [ea2f]
    points: 5
    since: 2023
    draw:
      rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      factors:
        4: rounded(amortization_factor(rates, 4), 0.0001)
        5: rounded(amortization_factor(rates, 5), 0.0001)
        14: rounded(amortization_factor(rates, 14), 0.0001)
        15: rounded(amortization_factor(rates, 15), 0.0001)
      old_rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(2.5, 5, 0.1), 1_000)
      assets: rounded(target * any_percent(70, 85), 5_000)
      installment: rounded((target - assets) * any_percent(5, 9, 0.1), 500)
      waived: rounded(cost * any_percent(70, 100), 5_000)
    case:
      years:
        "{{ year - 1 }}": {waived: "{{ waived }}", segment_rates: "{{ old_rates }}"}
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        shortfall_bases: [{year: "{{ year - 1 }}", installment: "{{ installment }}"}]
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
    ask: minimum_contribution
    text: |
      For {{ year - 1 }}, a plan established its first shortfall amortization base. It was also granted its
      first waiver, which is measured as of 1/1/{{ year - 1 }}. The plan has no funding balances.

      {{ data() }}

      $X is the minimum required contribution for {{ year }}.

      In what range is $X?
    traps: [omitted-waiver-installment, made-whole-shortfall-the-base, amortized-waiver-over-fifteen-years]

  - id: minimum-after-a-large-gain
    exams: [ea2f]
    points: 4
    since: 2025
    draw:
      rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      factors:
        3: rounded(amortization_factor(rates, 3), 0.0001)
        4: rounded(amortization_factor(rates, 4), 0.0001)
        5: rounded(amortization_factor(rates, 5), 0.0001)
        12: rounded(amortization_factor(rates, 12), 0.0001)
        13: rounded(amortization_factor(rates, 13), 0.0001)
        14: rounded(amortization_factor(rates, 14), 0.0001)
        15: rounded(amortization_factor(rates, 15), 0.0001)
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(2.5, 5, 0.1), 1_000)
      assets: rounded(target * any_percent(95, 99.6, 0.2), 5_000)
      established: year - any_whole(1, 3)
      installment: rounded(target * any_percent(0.8, 1.6, 0.01), 500)
      waived_for: year - any_whole(1, 3)
      repayment: rounded(cost * any_percent(20, 35), 500)
    case:
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        shortfall_bases: [{year: "{{ established }}", installment: "{{ installment }}"}]
        waiver_bases: [{year: "{{ waived_for }}", installment: "{{ repayment }}"}]
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
    ask: minimum_contribution
    text: |
      {{ data() }}

      The plan has no funding balances, and no other amortization base.

      $X is the minimum required contribution for {{ year }}.

      In what range is $X?
    traps: [zeroed-negative-base, let-shortfall-charge-go-negative, omitted-waiver-installment]
