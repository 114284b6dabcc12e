questions:
  - id: minimum-with-first-shortfall-base
    exams: [ea2f, db]
    points: 2
    since: 2022
    draw:
      rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      factors:
        7: rounded(amortization_factor(rates, 7), 0.0001)
        15: rounded(amortization_factor(rates, 15), 0.0001)
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(2.5, 5, 0.1), 1_000)
      expenses: rounded(cost * any_percent(5, 15), 500)
      assets: rounded(target * any_percent(84, 96), 5_000)
      prefunding: rounded(target * any_percent(1, 3, 0.1), 1_000)
    case:
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        value_of_accruals: "{{ cost }}"
        expenses: "{{ expenses }}"
        assets: "{{ assets }}"
        prefunding_balance: "{{ prefunding }}"
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
    ask: minimum_contribution
    text: |
      {{ data() }}

      The expenses are expected to be paid from the plan. There are no amortization bases from earlier years.

      $X is the minimum required contribution for {{ year }}, before any balance is applied.

      In what range is $X?
    traps:
      - left-balances-in-assets
      - amortized-shortfall-over-seven-years
      - {id: left-expenses-out-of-minimum, fact: valuation.expenses, value: none}

  - id: minimum-with-excess-assets
    exams: [ea2f, db]
    points: 2
    since: 2023
    draw:
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(2.5, 5, 0.1), 1_000)
      carryover: rounded(cost * any_percent(5, 25), 1_000)
      prefunding: rounded(cost * any_percent(10, 40), 1_000)
      assets: rounded(target + carryover + prefunding + cost * any_percent(10, 70), 1_000)
      installment: rounded(cost * any_percent(10, 30), 100)
    case:
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        carryover_balance: "{{ carryover }}"
        prefunding_balance: "{{ prefunding }}"
        shortfall_bases: [{year: "{{ year - 1 }}", installment: "{{ installment }}"}]
    ask: minimum_contribution
    text: |
      {{ data() }}

      There is no other amortization base.

      $X is the minimum required contribution for {{ year }}, before any balance is applied.

      In what range is $X?
    traps:
      - left-balances-in-assets
      - ignored-excess-assets
      - {id: kept-bases-without-a-shortfall, step: minimum, value: value + installment}

  - id: shortfall-installment-from-segment-rates
    exams: [ea2f]
    points: 3
    since: 2022
    draw:
      rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(2.5, 5, 0.1), 1_000)
      assets: rounded(target * any_percent(70, 90), 5_000)
      carryover: any_of(dollars(0), rounded(target * any_percent(1, 3, 0.1), 1_000))
      prefunding: rounded(target * any_percent(1, 4, 0.1), 1_000)
    case:
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        carryover_balance: "{{ carryover }}"
        prefunding_balance: "{{ prefunding }}"
        segment_rates: "{{ rates }}"
    ask: minimum_contribution.new_installment
    text: |
      {{ data() }}

      The plan had no funding shortfall for {{ year - 1 }}.

      $X is the shortfall amortization installment for {{ year }}.

      In what range is $X?
    traps: [left-balances-in-assets, amortized-at-first-segment-rate, amortized-shortfall-in-arrears]

  - id: minimum-with-one-earlier-base
    exams: [ea2f]
    points: 3
    since: 2025
    draw:
      rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      factors:
        11: rounded(amortization_factor(rates, 11), 0.0001)
        12: rounded(amortization_factor(rates, 12), 0.0001)
        13: rounded(amortization_factor(rates, 13), 0.0001)
        14: rounded(amortization_factor(rates, 14), 0.0001)
        15: rounded(amortization_factor(rates, 15), 0.0001)
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(2.5, 5, 0.1), 1_000)
      assets: rounded(target * any_percent(78, 94), 5_000)
      established: year - any_whole(1, 3)
      installment: rounded((target - assets) * any_of(any_percent(4, 8), any_percent(12, 15)), 500)
    case:
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        shortfall_bases: [{year: "{{ established }}", installment: "{{ installment }}"}]
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
    ask: minimum_contribution.new_base
    text: |
      {{ data() }}

      The plan has no funding balances, and no other amortization base.

      $X is the shortfall amortization base established for {{ year }}.

      In what range is $X?
    traps:
      - made-whole-shortfall-the-base
      - {id: miscounted-shortfall-installments-left, step: installments_left, value: value - 1}

  - id: smallest-contribution-with-several-bases
    exams: [ea2f]
    points: 4
    since: 2025
    draw:
      rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      factors:
        12: rounded(amortization_factor(rates, 12), 0.0001)
        13: rounded(amortization_factor(rates, 13), 0.0001)
        14: rounded(amortization_factor(rates, 14), 0.0001)
        15: rounded(amortization_factor(rates, 15), 0.0001)
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(2.5, 5, 0.1), 1_000)
      assets: rounded(target * any_percent(84, 95), 5_000)
      carryover: any_of(dollars(0), rounded(cost * any_percent(5, 20), 1_000))
      prefunding: rounded(cost * any_percent(15, 50), 1_000)
      bases:
        - {year: year - 3, installment: "rounded(target * any_percent(0.8, 1.6, 0.01), 100)"}
        - {year: year - 2, installment: "-rounded(target * any_percent(0.1, 0.5, 0.01), 100)"}
        - {year: year - 1, installment: "rounded(target * any_percent(0.1, 0.6, 0.01), 100)"}
    case:
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        carryover_balance: "{{ carryover }}"
        prefunding_balance: "{{ prefunding }}"
        shortfall_bases: "{{ bases }}"
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
    ask: smallest_contribution
    text: |
      {{ data() }}

      $X is the smallest amount that satisfies the minimum funding standard for {{ year }}, paid on
      1/1/{{ year }}.

      In what range is $X?
    traps: [left-balances-in-assets, made-whole-shortfall-the-base, zeroed-negative-base, did-not-apply-balances]

  - id: minimum-after-the-fresh-start
    exams: [ea2f]
    points: 3
    since: 2025
    draw:
      rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      factors:
        "{{ 2037 - year }}": rounded(amortization_factor(rates, 2037 - year), 0.0001)
        "{{ 2038 - year }}": rounded(amortization_factor(rates, 2038 - year), 0.0001)
        15: rounded(amortization_factor(rates, 15), 0.0001)
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(2.5, 5, 0.1), 1_000)
      assets: rounded(target * any_percent(76, 92), 5_000)
      bases:
        - {year: 2021, installment: "rounded(target * any_percent(1.5, 3, 0.01), 100)"}
        - {year: 2022, installment: "rounded(target * any_percent(0.8, 1.6, 0.01), 100)"}
      later: rounded(target * any_percent(0.1, 0.6, 0.01), 100)
      later_value: rounded(later * amortization_factor(rates, 14) * any_percent(95, 99), 100)
    rule: minimum_contribution
    facts:
      plan_year: "{{ year }}"
      segment_rates: "{{ rates }}"
      amortization_factors: "{{ factors }}"
      funding_target: "{{ target }}"
      target_normal_cost: "{{ cost }}"
      assets: "{{ assets }}"
      shortfall_bases:
        - "{{ bases[0] }}"
        - "{{ bases[1] }}"
        - {installment: "{{ later }}", present_value: "{{ later_value }}"}
    text: |
      | Valuation at 1/1/{{ year }} | Amount |
      |---|--:|
      | Funding target | {{ target }} |
      | Target normal cost | {{ cost }} |
      | Actuarial value of assets | {{ assets }} |

      The plan has no funding balances. It first had a funding shortfall in 2021, and has had one every
      year since. The sponsor made no election under IRC 430(c)(8).

      | Shortfall base established for | Installment when established |
      |---|--:|
      {% for base in bases %}
      | {{ base.year }} | {{ base.installment }} |
      {% endfor %}

      The bases established for 2023 through {{ year - 1 }} have installments totaling {{ later }} a year.
      On 1/1/{{ year }}, the present value of those that remain is {{ later_value }}.

      Segment rates for {{ year }}: {{ rates | listed }}.

      | Years | Amortization factor at those rates |
      |---|--:|
      {% for years, factor in factors.items() %}
      | {{ years }} | {{ factor | fixed(4) }} |
      {% endfor %}

      $X is the minimum required contribution for {{ year }}.

      In what range is $X?
    traps: [kept-bases-from-before-fresh-start, made-whole-shortfall-the-base]

  - id: minimum-in-two-successive-years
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
      old_rates:
        - any_percent(4.75, 5, 0.05)
        - any_percent(5.05, 5.5, 0.05)
        - any_percent(5.55, 6, 0.05)
      old_factor: rounded(amortization_factor(old_rates, 15), 0.0001)
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(2.5, 5, 0.1), 1_000)
      assets: rounded(target * any_percent(84, 97), 5_000)
      old_target: rounded(target * any_percent(92, 97), 10_000)
      old_assets: rounded(old_target * any_percent(83, 92), 5_000)
      old_prefunding: rounded(cost * any_percent(30, 80), 1_000)
      prefunding: rounded(old_prefunding * any_percent(40, 108), 1_000)
    case:
      years:
        "{{ year - 1 }}":
          funding_target: "{{ old_target }}"
          assets: "{{ old_assets }}"
          prefunding_balance: "{{ old_prefunding }}"
          amortization_factors: {15: "{{ old_factor }}"}
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        prefunding_balance: "{{ prefunding }}"
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
    ask: minimum_contribution
    text: |
      The plan had no funding shortfall before {{ year - 1 }}.

      {{ data() }}

      $X is the minimum required contribution for {{ year }}.

      In what range is $X?
    traps:
      - {id: left-balances-in-assets, stage: "{{ year }}"}
      - made-whole-shortfall-the-base
      - zeroed-negative-base
