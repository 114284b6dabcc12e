questions:
  - id: funding-ratio-for-using-balances
    exams: [ea2f]
    points: 2
    draw:
      target: any_dollars(20_000_000, 60_000_000, 500_000)
      at_risk: rounded(target * any_percent(104, 110), 100_000)
      assets: rounded(target * any_percent(82, 92, 0.1), 100_000)
      carryover: rounded(target * any_percent(2, 5, 0.1), 50_000)
      prefunding: rounded(target * any_percent(3, 7, 0.1), 50_000)
    rule: prior_year_funding_ratio
    facts:
      funding_target: "{{ target }}"
      assets: "{{ assets }}"
      carryover_balance: "{{ carryover }}"
      prefunding_balance: "{{ prefunding }}"
    text: |
      A plan was at risk for {{ year - 1 }}.

      | Valuation at 1/1/{{ year - 1 }} | Amount |
      |---|--:|
      | Funding target, without the at-risk rules | {{ target }} |
      | Funding target, with the at-risk rules | {{ at_risk }} |
      | Actuarial value of assets | {{ assets }} |
      | Funding standard carryover balance | {{ carryover }} |
      | Prefunding balance | {{ prefunding }} |

      X is the percentage that determines whether the balances may be applied to the minimum required
      contribution for {{ year }}.

      In what range is X?
    traps: [netted-carryover-in-80-percent-test, netted-nothing-in-80-percent-test]

  - id: prefunding-balance-after-use
    exams: [ea2f]
    points: 2
    draw:
      rate: any_percent(5, 5.9, 0.05)
      actual: any_of(any_percent(-12, -2), any_percent(8, 15))
      carryover: any_dollars(20_000, 80_000, 1_000)
      prefunding: any_dollars(150_000, 400_000, 5_000)
      reduction: any_dollars(10_000, 60_000, 5_000)
      used: any_dollars(75_000, 110_000, 5_000)
    rule: balance_rollforward
    facts:
      find: prefunding_balance
      plan_year_start: "{{ date(year - 1, 1, 1) }}"
      carryover_balance: "{{ carryover }}"
      prefunding_balance: "{{ prefunding }}"
      balance_reduction: "{{ reduction }}"
      balance_used: "{{ used }}"
      actual_return: "{{ actual }}"
    text: |
      On 1/1/{{ year - 1 }}, before any election, a plan had a funding standard carryover balance of
      {{ carryover }} and a prefunding balance of {{ prefunding }}. As of that date, the sponsor elected
      to reduce the balances by {{ reduction }} and to apply {{ used }} to the {{ year - 1 }} minimum.
      There were no excess contributions.

      For {{ year - 1 }}, the effective interest rate was {{ rate }} and the actual return on the market
      value of assets was {{ actual }}.

      $X is the prefunding balance on 1/1/{{ year }}.

      In what range is $X?
    traps: [rolled-balances-at-effective-rate, used-prefunding-before-carryover]

  - id: prefunding-balance-with-excess-contributions
    exams: [ea2f]
    points: 3
    since: 2010
    draw:
      rate: any_percent(5, 5.9, 0.05)
      actual: any_of(any_percent(-12, -2), any_percent(9, 16))
      prefunding: any_dollars(40_000, 200_000, 5_000)
      minimum: any_dollars(150_000, 500_000, 5_000)
      amount: rounded(minimum * any_percent(125, 170), 5_000)
      paid: any_of(date(year - 1, 7, 1), date(year - 1, 12, 31), date(year, 4, 1), date(year, 9, 15))
    rule: balance_rollforward
    facts:
      find: prefunding_balance
      plan_year_start: "{{ date(year - 1, 1, 1) }}"
      prefunding_balance: "{{ prefunding }}"
      minimum: "{{ minimum }}"
      effective_interest_rate: "{{ rate }}"
      actual_return: "{{ actual }}"
      contributions: [{date: "{{ paid }}", amount: "{{ amount }}"}]
    text: |
      - Prefunding balance on 1/1/{{ year - 1 }}: {{ prefunding }}
      - Minimum required contribution for {{ year - 1 }}: {{ minimum }}
      - Effective interest rate for {{ year - 1 }}: {{ rate }}
      - Actual return on the market value of assets for {{ year - 1 }}: {{ actual }}

      No quarterly installments were required for {{ year - 1 }}, and no balance was used or reduced. The
      only contribution for {{ year - 1 }} was {{ amount }}, paid on {{ paid }}. The sponsor adds as much
      as it may to the prefunding balance.

      $X is the prefunding balance on 1/1/{{ year }}.

      In what range is $X?
    traps: [rolled-balances-at-effective-rate, rolled-excess-at-actual-return, counted-contributions-at-face]

  - id: balances-when-use-creates-an-excess
    exams: [ea2f]
    points: 4
    since: 2010
    draw:
      rate: any_percent(5, 5.9, 0.05)
      actual: any_of(any_percent(-14, -4), any_percent(11, 18))
      minimum: any_dollars(200_000, 500_000, 5_000)
      carryover: rounded(minimum * any_percent(10, 25), 1_000)
      prefunding: rounded(minimum * any_percent(35, 60), 1_000)
      used: rounded(minimum * any_percent(30, 44), 5_000)
      amount: rounded(minimum * any_of(any_percent(88, 98), any_percent(120, 145)), 5_000)
      paid: any_of(date(year - 1, 7, 1), date(year - 1, 10, 1), date(year, 2, 1))
    rule: balance_rollforward
    facts:
      find: prefunding_balance
      plan_year_start: "{{ date(year - 1, 1, 1) }}"
      carryover_balance: "{{ carryover }}"
      prefunding_balance: "{{ prefunding }}"
      minimum: "{{ minimum }}"
      balance_used: "{{ used }}"
      effective_interest_rate: "{{ rate }}"
      actual_return: "{{ actual }}"
      contributions: [{date: "{{ paid }}", amount: "{{ amount }}"}]
    text: |
      | For {{ year - 1 }} | Value |
      |---|--:|
      | Funding standard carryover balance on 1/1/{{ year - 1 }} | {{ carryover }} |
      | Prefunding balance on 1/1/{{ year - 1 }} | {{ prefunding }} |
      | Minimum required contribution | {{ minimum }} |
      | Balances applied to that minimum, as of 1/1/{{ year - 1 }} | {{ used }} |
      | Effective interest rate | {{ rate }} |
      | Actual return on the market value of assets | {{ actual }} |

      No quarterly installments were required. The only contribution for {{ year - 1 }} was {{ amount }},
      paid on {{ paid }}. The sponsor adds as much as it may to the prefunding balance.

      $X is the prefunding balance on 1/1/{{ year }}.

      In what range is $X?
    traps: [rolled-freed-excess-at-effective-rate, used-prefunding-before-carryover, rolled-balances-at-effective-rate]

  - id: prefunding-balance-with-year-end-valuation
    exams: [ea2f]
    points: 4
    since: 2010
    draw:
      rate: any_percent(5, 5.9, 0.05)
      actual: any_of(any_percent(-10, -2), any_percent(9, 15))
      minimum: any_dollars(80_000, 200_000, 5_000)
      prefunding: rounded(minimum * any_percent(90, 140), 5_000)
      amount: rounded(minimum * any_percent(25, 55), 5_000)
      paid: any_of(date(year - 1, 4, 1), date(year - 1, 7, 1), date(year, 7, 1), date(year, 9, 15))
    rule: balance_rollforward
    facts:
      find: prefunding_balance
      plan_year_start: "{{ date(year - 1, 1, 1) }}"
      valuation_date: "{{ date(year - 1, 12, 31) }}"
      prefunding_balance: "{{ prefunding }}"
      minimum: "{{ minimum }}"
      use_as_needed: true
      effective_interest_rate: "{{ rate }}"
      actual_return: "{{ actual }}"
      contributions: [{date: "{{ paid }}", amount: "{{ amount }}"}]
    text: |
      A plan with 30 participants is valued on the last day of each plan year.

      - Prefunding balance on 1/1/{{ year - 1 }}: {{ prefunding }}
      - Minimum required contribution for {{ year - 1 }}, as of 12/31/{{ year - 1 }}: {{ minimum }}
      - Effective interest rate for {{ year - 1 }}: {{ rate }}
      - Actual return on the market value of assets for {{ year - 1 }}: {{ actual }}

      No quarterly installments were required. The only contribution for {{ year - 1 }} was {{ amount }},
      paid on {{ paid }}. The sponsor applied just enough of the balance to meet the rest of the minimum.

      $X is the prefunding balance on 1/1/{{ year }}.

      In what range is $X?
    traps: [did-not-discount-balance-used, rolled-balances-at-effective-rate, counted-contributions-at-face]

  - id: smallest-contribution-after-rolling-balances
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
      rate: any_percent(5, 5.9, 0.05)
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(2.5, 5, 0.1), 1_000)
      actual: any_percent(-14, -3)
      minimum: rounded(cost * any_percent(60, 90), 1_000)
      prefunding: rounded(cost * any_percent(30, 60), 1_000)
      amount: rounded(minimum * any_percent(120, 150), 5_000)
      paid: any_of(date(year - 1, 4, 1), date(year - 1, 7, 1), date(year - 1, 10, 1))
      assets: rounded(target * any_percent(85, 94), 5_000)
    case:
      years:
        "{{ year - 1 }}":
          prefunding_balance: "{{ prefunding }}"
          balance_used: 0
          minimum_contribution: "{{ minimum }}"
          installments_required: false
          effective_interest_rate: "{{ rate }}"
          rate_of_return: "{{ actual }}"
          contributions: [{date: "{{ paid }}", amount: "{{ amount }}"}]
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        shortfall_bases: []
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
    ask: smallest_contribution
    require: ["answer > 0"]
    text: |
      A plan had no funding shortfall before {{ year }}, and has no carryover balance. None of its prefunding
      balance was used or reduced for {{ year - 1 }}, and the sponsor adds as much to it as it may.

      {{ data(omit=["years.*.balance_used", "years.*.installments_required", "valuation.shortfall_bases"]) }}

      $X is the smallest amount that satisfies the minimum funding standard for {{ year }}, paid on
      1/1/{{ year }}.

      In what range is $X?
    implied: [years.*.balance_used]
    traps: [rolled-balances-at-effective-rate, left-balances-in-assets, did-not-apply-balances]

scenarios:
  - id: balances-usable-scenario
    exams: [ea2f]
    draw:
      target: any_dollars(2_000_000, 9_000_000, 100_000)
      carryover: rounded(target * any_percent(3, 5), 10_000)
      prefunding: rounded(target * any_percent(3, 6), 10_000)
      assets: rounded(target * any_of(percent(78), percent(79), percent(81), percent(82)) + prefunding, 10_000)
    rule: prior_year_funding_ratio
    facts:
      funding_target: "{{ target }}"
      assets: "{{ assets }}"
      carryover_balance: "{{ carryover }}"
      prefunding_balance: "{{ prefunding }}"
    answer: steps.balances_usable
    text: |
      On 1/1/{{ year - 1 }}, a plan had a funding target of {{ target }}, an actuarial value of assets of
      {{ assets }}, a carryover balance of {{ carryover }} and a prefunding balance of {{ prefunding }}.

      The law permits the sponsor to apply a funding balance to the {{ year }} minimum.

      Is this statement true or false?

  - id: installments-required-scenario
    exams: [ea2f]
    draw:
      target: any_dollars(2_000_000, 9_000_000, 100_000)
      carryover: rounded(target * any_percent(3, 5), 10_000)
      prefunding: rounded(target * any_percent(3, 6), 10_000)
      assets: rounded(target + prefunding + carryover * any_of(percent(40), percent(70), percent(130), percent(160)), 10_000)
    rule: installments_required
    facts:
      funding_target: "{{ target }}"
      assets: "{{ assets }}"
      carryover_balance: "{{ carryover }}"
      prefunding_balance: "{{ prefunding }}"
    text: |
      On 1/1/{{ year - 1 }}, a plan had a funding target of {{ target }}, an actuarial value of assets of
      {{ assets }}, a carryover balance of {{ carryover }} and a prefunding balance of {{ prefunding }}.
      It has a minimum required contribution for both {{ year - 1 }} and {{ year }}.

      Quarterly installments are required for {{ year }}.

      Is this statement true or false?
