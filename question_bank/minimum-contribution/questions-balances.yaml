questions:
  - id: minimum-near-the-exemption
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
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(2.5, 5, 0.1), 1_000)
      carryover: rounded(cost * any_percent(30, 60), 1_000)
      prefunding: rounded(cost * any_percent(60, 150), 1_000)
      assets: rounded(target + prefunding * any_percent(20, 125), 1_000)
      elected: any_of("both", "both", "carryover_only")
      established: year - any_whole(1, 2)
      installment: rounded(cost * any_percent(20, 45), 100)
    case:
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        carryover_balance: "{{ carryover }}"
        prefunding_balance: "{{ prefunding }}"
        balances_elected: "{{ elected }}"
        shortfall_bases: [{year: "{{ established }}", installment: "{{ installment }}"}]
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
    ask: minimum_contribution
    require: ['ask("funding_shortfall") > 0']
    text: |
      {{ data(omit="valuation.balances_elected") }}

      There is no other amortization base. The sponsor elects to apply the whole carryover balance and
      {{ "part" if elected == "both" else "none" }} of the prefunding balance to the {{ year }} minimum.

      $X is the minimum required contribution for {{ year }}.

      In what range is $X?
    traps: [missed-base-exemption, kept-used-prefunding-in-exemption, dropped-earlier-installments]

  - id: minimum-change-from-using-prefunding
    exams: [ea2f]
    points: 4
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
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(2.5, 5, 0.1), 1_000)
      prefunding: rounded(target * any_percent(5, 12), 5_000)
      assets: rounded(target + prefunding * any_percent(10, 50), 5_000)
      established: year - any_whole(1, 2)
      installment: rounded(prefunding * any_of(any_percent(1, 3, 0.1), any_percent(10, 14)), 100)
    case:
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        prefunding_balance: "{{ prefunding }}"
        shortfall_bases: [{year: "{{ established }}", installment: "{{ installment }}"}]
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
        balance_used: 0
      versions:
        with_the_election: {valuation: {balance_used: 10_000}}
    answer: ask("change.with_the_election.minimum_contribution") | abs
    conclusion: The election changes the minimum by the installment on the base that it brings about.
    text: |
      {{ data(omit="valuation.balance_used") }}

      There is no carryover balance, and no other amortization base.

      $X is the absolute value of the change in the {{ year }} minimum required contribution if the
      sponsor elects to apply {{ versions.with_the_election.valuation.balance_used }} of the prefunding balance to it instead of none.

      In what range is $X?
    implied: [valuation.balance_used]
    traps: [made-whole-shortfall-the-base, amortized-shortfall-over-seven-years, zeroed-negative-base]

  - id: smallest-contribution-with-large-carryover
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
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(1, 2, 0.1), 1_000)
      installment: rounded(cost * any_percent(90, 140), 500)
      prefunding: rounded(cost * any_percent(70, 130), 1_000)
      carryover: rounded(cost * any_percent(110, 150), 1_000)
      assets: rounded(target + prefunding * any_percent(30, 90), 1_000)
    case:
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        carryover_balance: "{{ carryover }}"
        prefunding_balance: "{{ prefunding }}"
        shortfall_bases: [{year: "{{ year - 1 }}", installment: "{{ installment }}"}]
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
    ask: smallest_contribution
    require: ["answer > 0"]
    text: |
      {{ data() }}

      There is no other amortization base. The sponsor applies the balances to the minimum as far as the
      law allows, but does not elect to reduce either of them.

      $X is the smallest amount that satisfies the minimum funding standard for {{ year }}, paid on
      1/1/{{ year }}.

      In what range is $X?
    traps: [misjudged-prefunding-election, did-not-apply-balances]

  - id: smallest-contribution-after-80-percent-test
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
      rate: rates[1] + any_percent(0.05, 0.25, 0.01)
      old_target: rounded(target * any_percent(92, 97), 10_000)
      old_carryover: rounded(old_target * any_percent(1, 1.5, 0.1), 1_000)
      old_prefunding: rounded(old_target * any_percent(1, 1.6, 0.1), 1_000)
      old_assets: rounded(old_target * any_percent(79.1, 80.9, 0.2) + old_prefunding, 1_000)
      installment: rounded((old_target - old_assets + old_carryover + old_prefunding) / 10.8, 100)
      carryover: rounded(old_carryover * 1.06, 100)
      prefunding: rounded(old_prefunding * 1.06, 100)
      assets: rounded(target * any_percent(78, 88), 5_000)
      paid: any_of(date(year, 2, 1), date(year, 3, 1), date(year, 4, 1), date(year, 4, 15))
    case:
      years:
        "{{ year - 1 }}":
          funding_target: "{{ old_target }}"
          assets: "{{ old_assets }}"
          carryover_balance: "{{ old_carryover }}"
          prefunding_balance: "{{ old_prefunding }}"
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        carryover_balance: "{{ carryover }}"
        prefunding_balance: "{{ prefunding }}"
        shortfall_bases: [{year: "{{ year - 1 }}", installment: "{{ installment }}"}]
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
        effective_interest_rate: "{{ rate }}"
        payment_date: "{{ paid }}"
    ask: smallest_contribution
    text: |
      {{ data(omit="valuation.payment_date") }}

      There is no other amortization base. The sponsor applies the balances if the law allows, and
      neither is reduced for {{ year }}.

      $X is the smallest single contribution on {{ paid }} that satisfies the minimum funding standard
      for {{ year }}.

      In what range is $X?
    traps: [misjudged-balance-use-test, left-balances-in-assets, paid-minimum-without-interest]

  - id: minimum-change-from-reducing-balances
    exams: [ea2f]
    points: 4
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
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(2.5, 5, 0.1), 1_000)
      carryover: rounded(cost * any_percent(20, 60), 1_000)
      prefunding: rounded(cost * any_percent(100, 200), 1_000)
      assets: rounded(target + prefunding * any_percent(20, 60), 1_000)
      reduction: rounded(target + carryover + prefunding - assets + cost * any_percent(5, 18), 1_000)
      established: year - any_whole(1, 2)
      installment: rounded(cost * any_percent(15, 40), 100)
    case:
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        carryover_balance: "{{ carryover }}"
        prefunding_balance: "{{ prefunding }}"
        shortfall_bases: [{year: "{{ established }}", installment: "{{ installment }}"}]
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
        balances_elected: neither
      versions:
        with_the_reduction: {valuation: {balance_reduction: "{{ reduction }}"}}
    answer: ask("minimum_contribution") - ask("with_the_reduction.minimum_contribution")
    conclusion: The reduction ends the shortfall, which cancels the old installment and leaves an excess.
    text: |
      {{ data(omit="valuation.balances_elected") }}

      There is no other amortization base. No balance will be applied to the {{ year }} minimum.

      $X is the decrease in the {{ year }} minimum required contribution if the sponsor elects to reduce
      the balances shown by a total of {{ reduction }} as of 1/1/{{ year }}.

      In what range is $X?
    implied: [valuation.balances_elected]
    traps: [missed-base-exemption, ignored-excess-assets]

scenarios:
  - id: exempt-from-new-base-scenario
    exams: [ea2f]
    since: 2011
    draw:
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      prefunding: rounded(target * any_percent(3, 6), 10_000)
      assets: rounded(target + prefunding * any_percent(30, 130, 20), 5_000)
      used: any_of(dollars(0), dollars(10_000), dollars(25_000))
    rule: shortfall_base_exemption
    facts:
      funding_target: "{{ target }}"
      assets: "{{ assets }}"
      prefunding_balance: "{{ prefunding }}"
      prefunding_used: "{{ used > 0 }}"
    text: |
      On 1/1/{{ year }}, a plan has a funding target of {{ target }}, an actuarial value of assets of
      {{ assets }}, a prefunding balance of {{ prefunding }} and no carryover balance. The sponsor
      applies {{ used or "none" }} of the balance to the {{ year }} minimum.

      The plan is exempt from establishing a shortfall amortization base for {{ year }}.

      Is this statement true or false?

  - id: no-minimum-due-scenario
    exams: [ea2f, db]
    draw:
      target: any_dollars(2_000_000, 9_000_000, 50_000)
      cost: rounded(target * any_percent(2.5, 5, 0.1), 1_000)
      prefunding: rounded(cost * any_percent(40, 70), 1_000)
      assets: rounded(target + cost + prefunding * any_of(any_percent(20, 80), any_percent(120, 180)), 1_000)
    rule: minimum_contribution
    facts:
      funding_target: "{{ target }}"
      target_normal_cost: "{{ cost }}"
      assets: "{{ assets }}"
      prefunding_balance: "{{ prefunding }}"
    answer: steps.minimum == 0
    conclusion: The minimum is {{ "zero" if answer else "more than zero" }}.
    text: |
      On 1/1/{{ year }}, a plan has a funding target of {{ target }}, a target normal cost of {{ cost }},
      an actuarial value of assets of {{ assets }} and a prefunding balance of {{ prefunding }}.

      Before any balance is applied, the minimum required contribution for {{ year }} is zero.

      Is this statement true or false?
