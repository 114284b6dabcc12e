questions:
  - id: installment-with-a-liquidity-shortfall
    exams: [ea2f]
    points: 3
    since: 2016
    draw:
      annuities: any_dollars(600_000, 2_000_000, 10_000)
      expenses: rounded(annuities * any_percent(4, 9), 5_000)
      sums:
        - {amount: "rounded(annuities * any_percent(20, 60), 10_000)", ftap: "any_percent(81, 88)"}
        - {amount: "rounded(annuities * any_percent(8, 25), 10_000)", ftap: "any_percent(80, 86)"}
      regular: rounded(annuities * any_percent(12, 22), 5_000)
      base: 3 * (annuities + expenses + sums[0].amount * (1 - sums[0].ftap) + sums[1].amount * (1 - sums[1].ftap))
      liquid: rounded(base - regular * any_percent(70, 300), 10_000)
      other: rounded(annuities * any_percent(500, 800), 100_000)
    case:
      years:
        "{{ year - 1 }}": {ftap: "{{ sums[0].ftap }}"}
      valuation:
        date: 1/1/{{ year }}
        ftap: "{{ sums[1].ftap }}"
        quarterly_installment: "{{ regular }}"
        liquidity:
          quarter_end: 3/31/{{ year }}
          annuity_payments: "{{ annuities }}"
          single_sums: {"{{ year - 1 }}": "{{ sums[0].amount }}", "{{ year }}": "{{ sums[1].amount }}"}
          expenses: "{{ expenses }}"
          liquid_assets: "{{ liquid }}"
    ask: liquidity_shortfall
    text: |
      A plan has always had more than 500 participants. The installment shown is apart from the
      liquidity requirement.

      {{ data(omit=["valuation.liquidity"]) }}

      | Paid from the trust, 4/1/{{ year - 1 }} to 3/31/{{ year }} | Amount |
      |---|--:|
      | Monthly pensions | {{ annuities }} |
      | Single sums in {{ year - 1 }} | {{ sums[0].amount }} |
      | Single sums in {{ year }} | {{ sums[1].amount }} |
      | Administrative expenses | {{ expenses }} |

      On 3/31/{{ year }}, the plan holds {{ liquid }} of cash and marketable securities and {{ other }} of
      real estate. No disbursement was nonrecurring, and the limit of IRC 430(j)(4)(D) is not reached.

      $X is the smallest contribution on 4/15/{{ year }} that satisfies the installment then due.

      In what range is $X?
    traps: [counted-single-sums-in-full, left-expenses-out-of-disbursements, added-liquidity-shortfall-to-installment]

  - id: minimum-increase-from-unpaid-liquidity
    exams: [ea2f]
    points: 5
    since: 2016
    draw:
      rate: any_percent(5, 5.9, 0.05)
      annuities: any_dollars(600_000, 2_000_000, 10_000)
      expenses: rounded(annuities * any_percent(4, 9), 5_000)
      sums:
        - {amount: "rounded(annuities * any_percent(20, 60), 10_000)", ftap: "any_percent(81, 88)"}
        - {amount: "rounded(annuities * any_percent(8, 25), 10_000)", ftap: "any_percent(80, 86)"}
      regular: rounded(annuities * any_percent(12, 22), 5_000)
      base: 3 * (annuities + expenses + sums[0].amount * (1 - sums[0].ftap) + sums[1].amount * (1 - sums[1].ftap))
      liquid: rounded(base - regular * any_percent(200, 400), 10_000)
      other: rounded(annuities * any_percent(500, 800), 100_000)
      paid: any_of(regular, rounded(regular * any_percent(30, 70), 5_000))
    case:
      years:
        "{{ year - 1 }}": {ftap: "{{ sums[0].ftap }}"}
      valuation:
        date: 1/1/{{ year }}
        ftap: "{{ sums[1].ftap }}"
        quarterly_installment: "{{ regular }}"
        effective_interest_rate: "{{ rate }}"
        contributions: [{date: "4/15/{{ year }}", amount: "{{ paid }}"}]
        liquidity:
          quarter_end: 3/31/{{ year }}
          annuity_payments: "{{ annuities }}"
          single_sums: {"{{ year - 1 }}": "{{ sums[0].amount }}", "{{ year }}": "{{ sums[1].amount }}"}
          expenses: "{{ expenses }}"
          liquid_assets: "{{ liquid }}"
    ask: unpaid_liquidity_amount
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

      The sponsor contributes {{ paid }} in cash on 4/15/{{ year }}, and nothing more before 7/15/{{ year }}.

      $X is the increase in the {{ year }} minimum required contribution, as of 1/1/{{ year }}, that
      results from the unpaid liquidity amount for the first quarter.

      In what range is $X?
    traps: [counted-single-sums-in-full, left-expenses-out-of-disbursements, let-regular-installment-lapse]

scenarios:
  - id: funding-lien-scenario
    exams: [ea2f]
    draw:
      rate: any_percent(5, 5.9, 0.05)
      ftap: any_percent(70, 95)
      each: any_of(any_dollars(440_000, 485_000, 5_000), any_dollars(496_000, 499_000, 1_000))
    rule: funding_lien
    facts:
      ftap: "{{ ftap }}"
      missed:
        - {due_date: "{{ date(year, 4, 15) }}", amount: "{{ each }}", effective_interest_rate: "{{ rate }}"}
        - {due_date: "{{ date(year, 7, 15) }}", amount: "{{ each }}", effective_interest_rate: "{{ rate }}"}
    text: |
      For {{ year }}, a plan has an FTAP of {{ ftap }} and an effective interest rate of {{ rate }}. The
      sponsor pays nothing toward the installments of {{ each }} each due on 4/15/{{ year }} and
      7/15/{{ year }}. It has missed no other payment. Interest on a missed installment runs at the rate
      that IRC 430(j)(3)(A) sets for an underpayment.

      A lien under IRC 430(k) arises on 7/15/{{ year }}.

      Is this statement true or false?
