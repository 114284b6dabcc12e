questions:
  - id: multiemployer-status-from-projections
    exams: [ea2f]
    points: 3
    since: 2015
    draw:
      liability: any_dollars(80_000_000, 200_000_000, 1_000_000)
      assets: rounded(liability * any_of(any_percent(60, 64), any_percent(70, 78), any_percent(81, 84), any_percent(81, 84)), 100_000)
      entry_age: rounded(liability * any_percent(107, 112), 1_000_000)
      balance: rounded(liability * any_percent(4, 6), 100_000)
      unextended: year + any_of(3, 4, 4, 5, 6)
      extended: unextended + any_whole(1, 3)
      insolvent: year + any_of(13, 17, 19, 20, 24, 28)
      actives: any_count(1_000, 2_000, 100)
      inactives: count(rounded(actives * any_number(1.3, 2.6, 0.1), 10))
    rule: zone_status
    facts:
      actuarial_assets: "{{ assets }}"
      accrued_liability: "{{ liability }}"
      first_deficiency_year: "{{ extended }}"
      first_deficiency_year_without_extensions: "{{ unextended }}"
      insolvency_year: "{{ insolvent }}"
      active_participants: "{{ actives }}"
      inactive_participants: "{{ inactives }}"
      prior_status: endangered
    choices:
      neither: Neither endangered nor critical
      endangered: Endangered, but not seriously endangered
      seriously_endangered: Seriously endangered
      critical: Critical, but not critical and declining
      critical_and_declining: Critical and declining
    text: |
      A multiemployer plan is funded by the entry age normal method. It was endangered in {{ year - 1 }}, and has {{ actives }} active and {{ inactives }} inactive participants.

      | On 1/1/{{ year }} | |
      |---|--:|
      | Actuarial value of assets | {{ assets }} |
      | Credit balance | {{ balance }} |
      | Entry age normal accrued liability | {{ entry_age }} |
      | Unit credit accrued liability | {{ liability }} |

      The first funding deficiency is projected for {{ extended }} with the plan's amortization extensions, and for {{ unextended }} without them. Insolvency is projected for {{ insolvent }}.

      The plan meets none of the three critical tests that compare its assets or contributions with its benefits or costs. The sponsor makes no election.

      What is the plan's status for {{ year }}?
    traps: [netted-credit-balance-from-funded-percentage, used-funding-method-for-status, counted-extensions-for-critical-status]

  - id: multiemployer-improvement-benchmark
    exams: [ea2f]
    points: 2
    draw:
      liability: any_dollars(60_000_000, 150_000_000, 1_000_000)
      assets: rounded(liability * any_percent(66, 77, 0.1), 100_000)
      entry_age: rounded(liability * any_percent(106, 112), 1_000_000)
      balance: rounded(liability * any_percent(3, 6), 100_000)
      deficiency: year + any_of(5, 6, 6, 8, 9)
    rule: funding_improvement_benchmark
    facts:
      actuarial_assets: "{{ assets }}"
      accrued_liability: "{{ liability }}"
      deficiency_projected: "{{ deficiency <= year + 6 }}"
    text: |
      A multiemployer plan is first certified as endangered or seriously endangered for {{ year }}. Its first funding deficiency is projected for {{ deficiency }}. The actuary makes no special certification about the plan's ability to meet a benchmark.

      | On 1/1/{{ year }} | |
      |---|--:|
      | Actuarial value of assets | {{ assets }} |
      | Credit balance | {{ balance }} |
      | Entry age normal accrued liability, used for funding | {{ entry_age }} |
      | Unit credit accrued liability | {{ liability }} |

      X is the funded percentage that the funding improvement plan must be designed to reach by the end of the funding improvement period.

      In what range is X?
    traps: [swapped-improvement-benchmarks, netted-credit-balance-from-funded-percentage, used-funding-method-for-status]

  - id: multiemployer-benefit-after-suspension
    exams: [ea2f]
    points: 3
    since: 2015
    draw:
      service: any_whole(20, 32, 4)
      guaranteed: 'solve("multiemployer_guarantee", {"participants": [{"years_of_service": service, "monthly_benefit": 100 * service}]}).result'
      benefit: rounded(guaranteed * any_number(1.5, 2.2, 0.1), 50)
      cut: any_percent(30, 50, 5)
      born: date(year - any_of(71, 76, 77, 78), any_whole(2, 12), any_whole(5, 25))
      effective: date(year, any_of(1, 7), 1)
    rule: benefit_suspension
    facts:
      monthly_benefit: "{{ benefit }}"
      guaranteed_benefit: "{{ guaranteed }}"
      proposed_reduction: "{{ benefit * cut }}"
      birth_date: "{{ born }}"
      effective_date: "{{ effective }}"
    implied: [proposed_reduction]
    text: |
      A multiemployer plan in critical and declining status suspends benefits effective {{ effective }}. Every benefit is cut by {{ cut }}, subject to the limits of IRC 432(e)(9).

      Smith, born on {{ born }}, retired at 65 with {{ service }} years of service and is not disabled. Smith's benefit before the suspension is {{ benefit }} a month, of which the PBGC guarantees {{ guaranteed }}.

      $X is Smith's monthly benefit after the suspension.

      In what range is $X?
    traps: [suspended-down-to-the-guarantee, skipped-suspension-age-limit]

scenarios:
  - id: multiemployer-critical-by-cash-flow
    exams: [ea2f]
    draw:
      funded: any_of(any_percent(56, 64), any_percent(56, 64), any_percent(66, 70))
      market: any_dollars(40_000_000, 60_000_000, 1_000_000)
      contributions: any_dollars(12_000_000, 20_000_000, 1_000_000)
      payments: market + contributions + any_dollars(1_000_000, 4_000_000, 1_000_000) * any_of(1, 1, -1)
    rule: zone_status
    facts:
      funded_percentage: "{{ funded }}"
      market_assets: "{{ market }}"
      contributions_7_years: "{{ contributions }}"
      payments_7_years: "{{ payments }}"
    answer: steps.status == "critical"
    conclusion: The plan is {{ "" if answer else "not " }}critical.
    text: |
      On 1/1/{{ year }}, a multiemployer plan that has never been critical is {{ funded }} funded, with a market value of assets of {{ market }}. For {{ year }} through {{ year + 6 }}, the present value of employer contributions is {{ contributions }}, and that of vested benefits and expenses is {{ payments }}. No funding deficiency is projected, the plan passes the five-year test of cash flow, and the sponsor makes no election.

      The plan is in critical status for {{ year }}.

      Is this statement true or false?
    traps: [skipped-funded-condition-of-cash-test]

  - id: multiemployer-declining-window
    exams: [ea2f]
    since: 2015
    draw:
      funded: any_of(any_percent(70, 79), any_percent(80, 84), any_percent(80, 84))
      actives: any_count(1_000, 2_000, 100)
      inactives: count(actives * any_of(1.5, 1.8, 2, 2.2))
      insolvent: year + any_of(14, 15, 17, 19, 20)
    rule: zone_status
    facts:
      funded_percentage: "{{ funded }}"
      first_deficiency_year: "{{ year + 2 }}"
      insolvency_year: "{{ insolvent }}"
      active_participants: "{{ actives }}"
      inactive_participants: "{{ inactives }}"
    answer: steps.declining
    text: |
      On 1/1/{{ year }}, a multiemployer plan is {{ funded }} funded and has {{ actives }} active and {{ inactives }} inactive participants. It is projected to have a funding deficiency in {{ year + 2 }} and to become insolvent in {{ insolvent }}.

      The plan is in critical and declining status for {{ year }}.

      Is this statement true or false?
