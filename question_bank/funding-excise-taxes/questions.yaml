questions:
  - id: tax-on-an-underpaid-minimum
    exams: [ea2f]
    points: 3
    draw:
      rate: any_percent(5, 5.9, 0.05)
      minimum: any_dollars(300_000, 900_000, 10_000)
      balance: rounded(minimum * any_percent(5, 15), 5_000)
      paid:
        - {date: "any_of(date(year, 7, 1), date(year, 12, 31))", amount: "rounded(minimum * any_percent(25, 40), 5_000)"}
        - date: any_of(date(year + 1, 9, 15), date(year + 1, 7, 1), date(year + 1, 10, 15))
          amount: rounded(minimum * any_percent(20, 35), 5_000)
    rule: unpaid_minimum_tax
    facts:
      minimum: "{{ minimum }}"
      effective_interest_rate: "{{ rate }}"
      balance_used: "{{ balance }}"
      contributions: "{{ paid }}"
    text: |
      A plan's minimum required contribution for {{ year }} is {{ minimum }}, and its effective interest
      rate is {{ rate }}. No quarterly installments are required, and all earlier minimums were paid.

      The sponsor applies the whole prefunding balance, {{ balance }} as of 1/1/{{ year }}, and
      contributes {{ paid[0].amount }} on {{ paid[0].date }} and {{ paid[1].amount }} on {{ paid[1].date }}.

      $X is the initial excise tax under IRC 4971(a) for {{ year }}.

      In what range is $X?
    traps: [counted-contributions-at-face, counted-contribution-after-deadline, taxed-unpaid-minimum-at-five-percent]

  - id: tax-with-an-earlier-unpaid-minimum
    exams: [ea2f]
    points: 4
    since: 2009
    draw:
      rate: any_percent(5, 5.9, 0.05)
      old_rate: rate + any_percent(0.15, 0.4, 0.05)
      minimum: any_dollars(300_000, 900_000, 10_000)
      unpaid: rounded(minimum * any_percent(30, 60), 5_000)
      amount: rounded(unpaid * any_of(any_percent(50, 90), any_percent(140, 200), any_percent(140, 200)), 5_000)
      paid: any_of(date(year, 12, 31), date(year + 1, 4, 1), date(year + 1, 9, 15))
    case:
      years:
        "{{ year - 1 }}": {unpaid_minimum: "{{ unpaid }}", effective_interest_rate: "{{ old_rate }}"}
      valuation:
        date: 1/1/{{ year }}
        minimum_contribution: "{{ minimum }}"
        effective_interest_rate: "{{ rate }}"
        contributions: [{date: "{{ paid }}", amount: "{{ amount }}"}]
    ask: unpaid_minimum_tax
    text: |
      On 9/15/{{ year }}, {{ unpaid }} of a plan's minimum required contribution for {{ year - 1 }},
      measured as of 1/1/{{ year - 1 }}, remains unpaid.

      {{ data(omit=["years.*.unpaid_minimum", "valuation.contributions"]) }}

      Assume that no quarterly installments are required for either year. There are no funding balances.

      The only contribution from 9/15/{{ year }} through 9/15/{{ year + 1 }} is {{ amount }}, on {{ paid }}.

      $X is the initial excise tax under IRC 4971(a) for {{ year }}.

      In what range is $X?
    traps: [ignored-earlier-unpaid-minimum, corrected-minimum-without-interest, counted-contributions-at-face]

  - id: tax-after-late-installments
    exams: [ea2f]
    points: 4
    since: 2016
    draw:
      rate: any_percent(5, 5.9, 0.05)
      minimum: any_dollars(200_000, 900_000, 5_000)
      prior: rounded(minimum * any_of(any_percent(70, 85), any_percent(96, 112)), 4_000)
      amount: rounded(least(prior, minimum * 0.9) / 4 * any_percent(170, 290), 10_000)
      paid: any_of(date(year + 1, 1, 15), date(year + 1, 4, 15), date(year + 1, 9, 15))
    rule: unpaid_minimum_tax
    facts:
      minimum: "{{ minimum }}"
      prior_year_minimum: "{{ prior }}"
      effective_interest_rate: "{{ rate }}"
      contributions: [{date: "{{ paid }}", amount: "{{ amount }}"}]
    text: |
      A plan had a funding shortfall for {{ year - 1 }}.

      - Minimum required contribution for {{ year - 1 }}: {{ prior }}
      - Minimum required contribution for {{ year }}: {{ minimum }}
      - Effective interest rate for {{ year }}: {{ rate }}

      The plan has no funding balances, and all earlier minimums were paid. The only contribution for
      {{ year }} is {{ amount }}, on {{ paid }}.

      $X is the initial excise tax under IRC 4971(a) for {{ year }}.

      In what range is $X?
    traps: [skipped-late-installment-interest, ran-late-rate-to-valuation-date]

  - id: tax-on-a-liquidity-shortfall
    exams: [ea2f]
    points: 4
    since: 2016
    draw:
      annuities: any_dollars(600_000, 2_000_000, 10_000)
      expenses: rounded(annuities * any_percent(4, 9), 5_000)
      sums:
        - {amount: "rounded(annuities * any_percent(20, 60), 10_000)", ftap: "any_percent(81, 88)"}
        - {amount: "rounded(annuities * any_percent(8, 25), 10_000)", ftap: "any_percent(80, 86)"}
      regular: rounded(annuities * any_percent(12, 22), 5_000)
      base: 3 * (annuities + expenses + sums[0].amount * (1 - sums[0].ftap) + sums[1].amount * (1 - sums[1].ftap))
      liquid: rounded(base - regular * any_percent(200, 400), 10_000)
      other: rounded(annuities * any_percent(500, 800), 100_000)
    case:
      years:
        "{{ year - 1 }}": {ftap: "{{ sums[0].ftap }}"}
      valuation:
        date: 1/1/{{ year }}
        ftap: "{{ sums[1].ftap }}"
        quarterly_installment: "{{ regular }}"
        contributions: [{date: "4/15/{{ year }}", amount: "{{ regular }}"}]
        liquidity:
          quarter_end: 3/31/{{ year }}
          annuity_payments: "{{ annuities }}"
          single_sums: {"{{ year - 1 }}": "{{ sums[0].amount }}", "{{ year }}": "{{ sums[1].amount }}"}
          expenses: "{{ expenses }}"
          liquid_assets: "{{ liquid }}"
    ask: liquidity_tax
    text: |
      A plan has always had more than 500 participants. The installment shown is apart from the
      liquidity requirement.

      {{ data(omit=["valuation.liquidity", "valuation.contributions"]) }}

      | Paid from the trust, 4/1/{{ year - 1 }} to 3/31/{{ year }} | Amount |
      |---|--:|
      | Monthly pensions | {{ annuities }} |
      | Single sums in {{ year - 1 }} | {{ sums[0].amount }} |
      | Single sums in {{ year }} | {{ sums[1].amount }} |
      | Administrative expenses | {{ expenses }} |

      On 3/31/{{ year }}, the plan holds {{ liquid }} of cash and marketable securities and {{ other }} of
      real estate. No disbursement was nonrecurring, and the limit of IRC 430(j)(4)(D) is not reached.

      The sponsor's only contribution in April {{ year }} is {{ regular }} in cash, on 4/15/{{ year }}.

      $X is the initial excise tax under IRC 4971(f) for the quarter ending 3/31/{{ year }}.

      In what range is $X?
    traps: [counted-single-sums-in-full, left-expenses-out-of-disbursements, taxed-whole-liquidity-shortfall]

  - id: tax-on-nondeductible-contributions
    exams: [ea2f]
    points: 2
    draw:
      old_limit: any_dollars(400_000, 1_200_000, 10_000)
      carried: rounded(old_limit * any_percent(15, 30), 5_000)
      old_amount: old_limit + carried
      limit: rounded(old_limit * any_percent(85, 115), 10_000)
      amount: rounded(limit + carried * any_of(any_percent(-70, -20), any_percent(-70, -20), any_percent(20, 80)), 5_000)
    case:
      years:
        "{{ year - 1 }}": {deduction_404o: "{{ old_limit }}", contributions: [{amount: "{{ old_amount }}"}]}
        "{{ year }}": {deduction_404o: "{{ limit }}", contributions: [{amount: "{{ amount }}"}]}
    ask: nondeductible_contribution_tax
    text: |
      A taxable employer had no nondeductible contributions before {{ year - 1 }}. It makes no election
      under IRC 4972(c)(7), and nothing is returned to it.

      | Tax year | Contributed during the year | Deduction limit |
      |---|--:|--:|
      | {{ year - 1 }} | {{ old_amount }} | {{ old_limit }} |
      | {{ year }} | {{ amount }} | {{ limit }} |

      $X is the excise tax on nondeductible contributions for {{ year }}.

      In what range is $X?
    traps: [ignored-nondeductible-carryforward, taxed-carryforward-though-deducted]

  - id: taxes-on-a-multiemployer-deficiency
    exams: [ea2f]
    points: 2
    draw:
      deficiency: any_dollars(400_000, 2_000_000, 20_000)
      uncorrected: rounded(deficiency * any_percent(10, 35), 10_000)
    rule: funding_deficiency_tax
    facts: {funding_deficiency: "{{ deficiency }}", uncorrected: "{{ uncorrected }}"}
    text: |
      A multiemployer plan that is not in critical status has an accumulated funding deficiency of
      {{ deficiency }} on 12/31/{{ year }}, its first. When the IRS assesses the initial tax, all but
      {{ uncorrected }} of it has been corrected. No tax is waived.

      $X is the total of the taxes under IRC 4971(a) and (b) on this deficiency.

      In what range is $X?
    traps: [taxed-multiemployer-deficiency-at-ten-percent, skipped-second-tier-funding-tax]
