questions:
  - id: premium-with-receivables
    exams: [ea2l]
    points: 4
    since: 2014
    draw:
      counted: any_count(300, 900)
      target: rounded(counted * any_dollars(60_000, 100_000, 100), 10_000)
      short: rounded(counted * any_dollars(5_000, 12_000, 100), 10_000)
      market: target - short
      balance: rounded(short * any_percent(8, 25), 10_000)
      first: rounded(short * any_percent(15, 30), 10_000)
      second: rounded(short * any_percent(20, 35), 10_000)
      advance: rounded(short * any_percent(5, 12), 10_000)
      first_paid: date(year, any_of(3, 4, 7), 1)
      second_paid: date(year, 9, 1)
      filed: date(year, any_of(8, 9, 9), 14)
      prior_rate: any_percent(4.8, 6, 0.05)
      rate: prior_rate + any_of(percent(0.25), percent(-0.3))
    case:
      valuation:
        premium_participant_count: "{{ counted }}"
        premium_funding_target: "{{ target }}"
        market_value: "{{ market }}"
        premium: {filing_date: "{{ filed }}"}
        contributions: [{amount: "{{ advance }}", date: "7/15/{{ year }}"}]
      years:
        "{{ year - 1 }}":
          effective_interest_rate: "{{ prior_rate }}"
          contributions: [{amount: "{{ first }}", date: "{{ first_paid }}"}, {amount: "{{ second }}", date: "{{ second_paid }}"}]
    ask: variable_rate_premium
    text: |
      | As of 1/1/{{ year }} | |
      |---|--:|
      | Premium funding target | {{ target }} |
      | Market value of assets, excluding receivables | {{ market }} |
      | Prefunding balance | {{ balance }} |

      | Contribution | Date paid | For plan year |
      |--:|---|---|
      | {{ first }} | {{ first_paid }} | {{ year - 1 }} |
      | {{ advance }} | 7/15/{{ year }} | {{ year }} |
      | {{ second }} | {{ second_paid }} | {{ year - 1 }} |

      The effective interest rate is {{ prior_rate }} for {{ year - 1 }} and {{ rate }} for {{ year }}.

      The participant count is {{ counted }}, and the sponsor has more than 25 employees. The {{ year }} premium filing is made on {{ filed }} and is not amended.

      $X is the PBGC variable-rate premium for {{ year }}.

      In what range is $X?
    traps: [misjudged-premium-receivable, left-premium-receivable-undiscounted, netted-balances-for-premium]

  - id: premium-which-valuation-year
    exams: [ea2l]
    points: 4
    since: 2014
    draw:
      active: any_count(52, 70)
      deferred: any_count(18, 28)
      retired: any_count(10, 20)
      payees: any_count(2, 6)
      old_target: any_dollars(5_000_000, 8_000_000, 1_000)
      old_market: old_target - any_dollars(450_000, 1_300_000, 1_000)
      target: rounded(old_target * any_percent(103, 112), 1_000)
      market: target - any_dollars(450_000, 1_800_000, 1_000)
      old_paid: any_dollars(100_000, 250_000, 5_000)
      paid: any_dollars(100_000, 250_000, 5_000)
      old_rate: any_percent(4.8, 5.8, 0.1)
      rate: any_percent(4.8, 5.8, 0.1)
    case:
      valuation:
        headcount: {active_vested: "{{ active }}", terminated_vested: "{{ deferred }}", retired: "{{ retired }}", alternate_payees: "{{ payees }}"}
        premium_funding_target: "{{ target }}"
        market_value: "{{ market }}"
      years:
        "{{ year - 1 }}":
          premium_funding_target: "{{ old_target }}"
          market_value: "{{ old_market }}"
          effective_interest_rate: "{{ rate }}"
          contributions: [{amount: "{{ paid }}", date: "7/1/{{ year }}"}]
        "{{ year - 2 }}":
          effective_interest_rate: "{{ old_rate }}"
          contributions: [{amount: "{{ old_paid }}", date: "7/1/{{ year - 1 }}"}]
    ask: pbgc_premium
    text: |
      A long-established plan has never opted out of the PBGC's lookback rule. Its premium is filed on the due date.

      On 12/31/{{ year - 1 }} it has {{ active }} active, {{ deferred }} terminated vested and {{ retired }} retired participants, and {{ payees }} alternate payees.

      | | 1/1/{{ year - 1 }} | 1/1/{{ year }} |
      |---|--:|--:|
      | Premium funding target | {{ old_target }} | {{ target }} |
      | Market value of assets, excluding receivables | {{ old_market }} | {{ market }} |

      | Plan year | Only contribution | Date paid | Effective interest rate |
      |---|--:|---|--:|
      | {{ year - 2 }} | {{ old_paid }} | 7/1/{{ year - 1 }} | {{ old_rate }} |
      | {{ year - 1 }} | {{ paid }} | 7/1/{{ year }} | {{ rate }} |

      $X is the total PBGC premium for {{ year }}.

      In what range is $X?
    traps: [misjudged-premium-lookback, misjudged-premium-receivable]

  - id: premium-at-risk-plan
    exams: [ea2l]
    points: 5
    since: 2014
    draw:
      counted: any_count(700, 1_800, 10)
      run: any_of(2, 3, 3, 4)
      regular: rounded(counted * any_dollars(24_000, 38_000, 100), 100_000)
      at_risk: rounded(regular * any_percent(107, 115), 100_000)
      stabilized: rounded(regular * any_percent(93, 98), 100_000)
      market: rounded(regular * any_percent(72, 86), 100_000)
    case:
      valuation:
        participant_count: "{{ counted }}"
        at_risk_status: true
        earlier_at_risk_years: "{{ range(year - run + 1, year) | list }}"
        premium_funding_target: "{{ regular }}"
        at_risk_premium_target: "{{ at_risk }}"
        market_value: "{{ market }}"
    ask: variable_rate_premium
    require: ["steps.variable_before_caps < steps.participant_cap"]
    text: |
      A plan is in at-risk status for {{ range(year - run + 1, year + 1) | listed }}, and was never at risk before. It has not elected the alternative premium funding target.

      | Value of vested benefits on 1/1/{{ year }} | |
      |---|--:|
      | At stabilized funding rates, not at risk | {{ stabilized }} |
      | At the PBGC's spot segment rates, not at risk | {{ regular }} |
      | At the PBGC's spot segment rates, on at-risk assumptions, before any load or phase-in | {{ at_risk }} |

      The market value of assets on 1/1/{{ year }} is {{ market }}. There are {{ counted }} participants on both 12/31/{{ year - 1 }} and 1/1/{{ year }}, and the sponsor has more than 25 employees.

      $X is the PBGC variable-rate premium for {{ year }}.

      In what range is $X?
    traps: [skipped-at-risk-phase-in-for-premium, ignored-at-risk-for-premium, skipped-premium-load]

  - id: premium-from-accrued-benefits
    exams: [ea2l]
    points: 5
    since: 2014
    draw:
      ages:
        - any_whole(55, 60)
        - any_whole(44, 50)
        - any_whole(33, 40)
      service:
        - any_whole(12, 20)
        - any_whole(4, 6)
        - any_whole(1, 4)
      sizes:
        - any_count(8, 14)
        - any_count(10, 18)
        - any_count(9, 16)
      unit: any_dollars(60, 110, 5)
      spot: any_percent(4.5, 5.2, 0.1)
      factors:
        - rounded(life_annuity("applicable_2024", spot, ages[0], starts_at=65), 0.01)
        - rounded(life_annuity("applicable_2024", spot, ages[1], starts_at=65), 0.01)
        - rounded(life_annuity("applicable_2024", spot, ages[2], starts_at=65), 0.01)
      funding:
        - rounded(life_annuity("applicable_2024", spot + percent(0.6), ages[0], starts_at=65), 0.01)
        - rounded(life_annuity("applicable_2024", spot + percent(0.6), ages[1], starts_at=65), 0.01)
        - rounded(life_annuity("applicable_2024", spot + percent(0.6), ages[2], starts_at=65), 0.01)
      market: rounded(unit * service[0] * sizes[0] * 12 * factors[0] * any_percent(78, 100), 5_000)
    case:
      plan: {formula: {monthly_amount: "{{ unit }}"}, vesting: seven_year_graded}
      valuation: {market_value: "{{ market }}", premium: {opted_out_of_lookback: true}}
      people:
        Group 1: {lives: "{{ sizes[0] }}", service: "{{ service[0] }}", premium_factor: "{{ factors[0] }}"}
        Group 2: {lives: "{{ sizes[1] }}", service: "{{ service[1] }}", premium_factor: "{{ factors[1] }}"}
        Group 3: {lives: "{{ sizes[2] }}", service: "{{ service[2] }}", premium_factor: "{{ factors[2] }}"}
    ask: pbgc_premium
    text: |
      - Monthly accrued benefit: {{ unit }} for each year of service
      - Vesting: 20% after 3 years of service, rising 20% a year to 100% after 7
      - Market value of assets on 1/1/{{ year }}: {{ market }}

      The plan has opted out of the lookback rule and uses the standard premium funding target. These are all of its participants, and all of the sponsor's employees, on 12/31/{{ year - 1 }} and 1/1/{{ year }}:

      | Group | Number | Age | Service | Factor at funding rates | Factor at PBGC spot rates |
      |---|--:|--:|--:|--:|--:|
      {% for n in range(3) %}
      | {{ n + 1 }} | {{ sizes[n] }} | {{ ages[n] }} | {{ service[n] }} | {{ funding[n] | fixed(2) }} | {{ factors[n] | fixed(2) }} |
      {% endfor %}

      Each factor is the value on 1/1/{{ year }} of $1 a year, payable monthly from 65.

      $X is the total PBGC premium for {{ year }}.

      In what range is $X?
    traps:
      - {id: valued-nonvested-for-premium, fact: plan.vesting, value: "'immediate'"}
      - id: used-wrong-premium-target
        fact: people.*.premium_factor
        value: funding[factors.index(value)]

  - id: premium-saved-by-contribution
    exams: [ea2l]
    points: 4
    since: 2014
    draw:
      counted: any_count(250, 800, 5)
      elected: chance(50)
      standard: rounded(counted * any_dollars(70_000, 110_000, 100), 10_000)
      alternative: rounded(standard * any_of(any_percent(97, 99, 0.1), any_percent(101, 103, 0.1)), 10_000)
      stabilized: rounded(standard * any_percent(92, 95), 10_000)
      at_cap: dollars(counted * figure("pbgc_vrp_cap_per_participant") / figure("pbgc_vrp_per_1000") * 1000)
      market: rounded((alternative if elected else standard) - at_cap * any_percent(90, 130), 10_000)
      extra: rounded(at_cap * any_percent(40, 70), 50_000)
      paid: date(year, any_of(7, 9), 1)
      rate: any_percent(4.8, 5.9, 0.05)
    case:
      valuation:
        premium_participant_count: "{{ counted }}"
        premium_funding_target: "{{ standard }}"
        premium: {alternative_funding_target: "{{ alternative }}", alternative_elected: "{{ elected }}"}
        market_value: "{{ market }}"
      versions:
        with_the_contribution:
          years:
            "{{ year - 1 }}": {effective_interest_rate: "{{ rate }}", contributions: [{amount: "{{ extra }}", date: "{{ paid }}"}]}
    answer: ask("variable_rate_premium") - ask("with_the_contribution.variable_rate_premium")
    conclusion: The saving is the difference. Any part of a contribution that only brings the premium down to the cap saves nothing.
    text: |
      | As of 1/1/{{ year }} | |
      |---|--:|
      | Vested funding target at stabilized segment rates | {{ stabilized }} |
      | Standard premium funding target | {{ standard }} |
      | Alternative premium funding target | {{ alternative }} |
      | Market value of assets | {{ market }} |

      The plan {{ "elected" if elected else "revoked its election of" }} the alternative premium funding target, effective for {{ year - 2 }}. The participant count for {{ year }} is {{ counted }}, and the sponsor has more than 25 employees.

      The sponsor is considering an additional contribution of {{ extra }} for the {{ year - 1 }} plan year, to be paid on {{ paid }}, before the premium is filed. The effective interest rate for {{ year - 1 }} is {{ rate }}.

      $X is the amount by which the contribution would reduce the {{ year }} variable-rate premium.

      In what range is $X?
    traps: [skipped-premium-participant-cap, left-premium-receivable-undiscounted]
