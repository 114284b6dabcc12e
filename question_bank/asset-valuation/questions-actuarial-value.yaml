questions:
  - id: assets-with-receivables
    exams: [ea2f]
    points: 2
    since: 2009
    draw:
      market: any_dollars(400_000, 900_000, 10_000)
      last_rate: any_percent(4.9, 5.8, 0.05)
      this_rate: last_rate + any_of(-1, 1) * any_percent(0.3, 0.6, 0.05)
      amounts: any_dollars(80_000, 240_000, 5_000, n=3)
      dates: ["date(year, any_whole(2, 5), 1)", "date(year, 7, 15)", "any_of(date(year, 9, 15), date(year, 9, 15), date(year, 10, 15))"]
      prefunding: any_dollars(20_000, 60_000, 5_000)
    case:
      years:
        "{{ year - 1 }}":
          effective_interest_rate: "{{ last_rate }}"
          contributions:
            - {date: "{{ dates[0] }}", amount: "{{ amounts[0] }}"}
            - {date: "{{ dates[2] }}", amount: "{{ amounts[2] }}"}
      valuation:
        date: 1/1/{{ year }}
        market_value: "{{ market }}"
        prefunding_balance: "{{ prefunding }}"
        effective_interest_rate: "{{ this_rate }}"
        contributions:
          - {date: "{{ dates[1] }}", amount: "{{ amounts[1] }}"}
    ask: actuarial_value_of_assets
    approach: A contribution for {{ year }} is not an asset on 1/1/{{ year }}, and the prefunding balance is not subtracted from the actuarial value.
    text: |
      Asset valuation method: fair market value. The market value shown is without contributions receivable.

      {{ data(omit=["years.*.contributions", "valuation.contributions"]) }}

      | Date paid | Contribution | Plan year that the sponsor intended |
      |---|--:|---|
      {% for paid, amount, plan_year in zip(dates, amounts, [year - 1, year, year - 1]) %}
      | {{ paid }} | {{ amount }} | {{ plan_year }} |
      {% endfor %}

      $X is the actuarial value of assets as of 1/1/{{ year }}.

      In what range is $X?
    traps: [counted-receivable-at-face, counted-late-receivable, left-out-receivables]

  - id: assets-held-to-corridor
    exams: [ea2f, db]
    points: 2
    since: 2009
    draw:
      market: any_dollars(2_000_000, 6_000_000, 50_000)
      last_rate: any_percent(4.9, 5.8, 0.05)
      due: rounded(market * any_percent(6, 12), 10_000)
      paid: date(year, any_whole(4, 9), 1)
      mean: rounded((market + due) * any_of(any_percent(82, 88), any_percent(112, 119), any_percent(106, 109)), 10_000)
    rule: actuarial_value_of_assets
    facts:
      market_value: "{{ market }}"
      prior_year_effective_rate: "{{ last_rate }}"
      receivables: [{date: "{{ paid }}", amount: "{{ due }}"}]
      average_value: "{{ mean }}"
    text: |
      Valuation date: 1/1/{{ year }}. The plan uses an average value of assets under IRC 430.

      - Market value on 1/1/{{ year }}, without contributions receivable: {{ market }}
      - Contribution for {{ year - 1 }}, paid on {{ paid }}: {{ due }}
      - Effective interest rate for {{ year - 1 }}: {{ last_rate }}
      - Average value on 1/1/{{ year }}, with the receivable and before any limit: {{ mean }}

      $X is the actuarial value of assets as of 1/1/{{ year }}.

      In what range is $X?
    traps: [skipped-asset-corridor, left-out-receivables, used-market-value-for-average]

  - id: assets-two-point-average
    exams: [ea2f]
    points: 3
    since: 2009
    draw:
      opening: any_dollars(3_000_000, 8_000_000, 100_000)
      paid_in: rounded(opening * any_percent(6, 12), 10_000)
      paid_out: rounded(opening * any_percent(3, 7), 10_000)
      in_on: date(year - 1, any_of(4, 10), 1)
      out_on: date(year - 1, 7, 1)
      market: rounded((opening + paid_in - paid_out) * any_of(any_percent(84, 97), any_percent(112, 122)), 10_000)
      assumed: any_percent(5, 7.5, 0.5)
      third: any_percent(5.6, 6.2, 0.1)
    rule: actuarial_value_of_assets
    facts:
      market_value: "{{ market }}"
      earlier_values:
        - {date: "{{ date(year - 1, 1, 1) }}", market_value: "{{ opening }}", expected_return: "{{ assumed }}", third_segment_rate: "{{ third }}"}
      cash_flows:
        - {kind: contribution, date: "{{ in_on }}", amount: "{{ paid_in }}"}
        - {kind: benefit_payment, date: "{{ out_on }}", amount: "{{ paid_out }}"}
    text: |
      Valuation date: 1/1/{{ year }}.

      Asset valuation method: the average of the market value on the valuation date and the adjusted
      market value from one year earlier, as IRC 430(g)(3)(B) permits. Expected earnings are figured on the earlier
      market value and on each cash flow from its date, with compound interest.

      | | |
      |---|--:|
      | Market value on 1/1/{{ year - 1 }} | {{ opening }} |
      | Contribution for {{ year - 1 }}, paid on {{ in_on }} | {{ paid_in }} |
      | Benefits paid on {{ out_on }} | {{ paid_out }} |
      | Market value on 1/1/{{ year }} | {{ market }} |
      | Actuary's best estimate of the return for {{ year - 1 }} | {{ assumed }} |
      | Third segment rate for {{ year - 1 }} | {{ third }} |

      No contribution was receivable on either date, and the trust paid no expenses.

      $X is the actuarial value of assets as of 1/1/{{ year }}.

      In what range is $X?
    traps: [earnings-above-third-segment-rate, averaged-without-expected-earnings, used-market-value-for-average]

  - id: assets-three-point-average
    exams: [ea2f]
    points: 5
    since: 2010
    draw:
      first: any_dollars(4_000_000, 9_000_000, 100_000)
      paid_in: ["rounded(first * any_percent(5, 10), 10_000)", "rounded(first * any_percent(3, 6), 10_000)"]
      paid_out: ["rounded(first * any_percent(4, 7), 10_000)", "rounded(first * any_percent(5, 8), 10_000)"]
      second: rounded((first + paid_in[0] - paid_out[0]) * any_percent(90, 118), 10_000)
      market: rounded((second + paid_in[1] - paid_out[1]) * any_of(any_percent(82, 98), any_percent(110, 122)), 10_000)
      due: rounded(first * any_percent(3, 6), 10_000)
      due_on: date(year, any_of(4, 7, 9), 1)
      last_rate: any_percent(5, 5.5, 0.05)
      assumed: any_of(percent(5.5), percent(7), percent(7.5))
      third: any_percent(5.7, 6.2, 0.1, n=2)
    rule: actuarial_value_of_assets
    facts:
      market_value: "{{ market }}"
      receivables: [{date: "{{ due_on }}", amount: "{{ due }}"}]
      prior_year_effective_rate: "{{ last_rate }}"
      simple_interest: true
      earlier_values:
        - {date: "{{ date(year - 2, 1, 1) }}", market_value: "{{ first }}", expected_return: "{{ assumed }}", third_segment_rate: "{{ third[0] }}"}
        - {date: "{{ date(year - 1, 1, 1) }}", market_value: "{{ second }}", expected_return: "{{ assumed }}", third_segment_rate: "{{ third[1] }}"}
      cash_flows:
        - {kind: contribution, date: "{{ date(year - 2, 7, 1) }}", amount: "{{ paid_in[0] }}"}
        - {kind: benefit_payment, date: "{{ date(year - 2, 7, 1) }}", amount: "{{ paid_out[0] }}"}
        - {kind: contribution, date: "{{ date(year - 1, 7, 1) }}", amount: "{{ paid_in[1] }}"}
        - {kind: benefit_payment, date: "{{ date(year - 1, 7, 1) }}", amount: "{{ paid_out[1] }}"}
    implied: [cash_flows]
    text: |
      Valuation date: 1/1/{{ year }}.

      Asset valuation method: the average of the market value on the valuation date and the adjusted
      market values from 1/1/{{ year - 1 }} and 1/1/{{ year - 2 }}, as IRC 430(g)(3)(B) permits. Each year's expected earnings are
      figured on that year's opening market value and its cash flows, with simple interest.

      | | {{ year - 2 }} | {{ year - 1 }} |
      |---|--:|--:|
      | Market value on 1/1 | {{ first }} | {{ second }} |
      | Contribution for the year, paid on 7/1 | {{ paid_in[0] }} | {{ paid_in[1] }} |
      | Benefits and expenses, paid on 7/1 | {{ paid_out[0] }} | {{ paid_out[1] }} |
      | Actuary's best estimate of the return | {{ assumed }} | {{ assumed }} |
      | Third segment rate | {{ third[0] }} | {{ third[1] }} |

      On 1/1/{{ year }} the trust holds {{ market }}. A further {{ due }} for {{ year - 1 }} is contributed on {{ due_on }}; no
      contribution was receivable on the earlier dates. The effective interest rate for {{ year - 1 }} is {{ last_rate }}.

      $X is the actuarial value of assets as of 1/1/{{ year }}.

      In what range is $X?
    traps: [earnings-above-third-segment-rate, skipped-asset-corridor, left-out-receivables, used-market-value-for-average]

  - id: assets-at-year-end-valuation
    exams: [ea2f]
    points: 3
    since: 2009
    draw:
      valued: date(year, 12, 31)
      market: any_dollars(500_000, 900_000, 10_000)
      this_rate: any_percent(5, 5.9, 0.05)
      amounts: any_dollars(60_000, 160_000, 5_000, n=4)
      dates: ["date(year, 2, 1)", "date(year, any_whole(3, 5), 1)", "date(year, any_whole(7, 10), 1)", "date(year + 1, 3, 1)"]
    case:
      years:
        "{{ year - 1 }}":
          contributions:
            - {date: "{{ dates[0] }}", amount: "{{ amounts[0] }}"}
      valuation:
        date: "{{ valued }}"
        market_value: "{{ market }}"
        effective_interest_rate: "{{ this_rate }}"
        contributions:
          - {date: "{{ dates[1] }}", amount: "{{ amounts[1] }}"}
          - {date: "{{ dates[2] }}", amount: "{{ amounts[2] }}"}
          - {date: "{{ dates[3] }}", amount: "{{ amounts[3] }}"}
    ask: actuarial_value_of_assets
    approach: >-
      The contribution for {{ year - 1 }} is already in the trust and stays there. The one paid in {{ year + 1 }} is for the
      current plan year, so it is not a receivable.
    text: |
      Asset valuation method: fair market value. The market value shown is what the trust holds on the valuation date.

      {{ data(omit=["years", "valuation.contributions"]) }}

      | Date paid | Contribution | For plan year |
      |---|--:|---|
      {% for paid, amount, plan_year in zip(dates, amounts, [year - 1, year, year, year]) %}
      | {{ paid }} | {{ amount }} | {{ plan_year }} |
      {% endfor %}

      $X is the actuarial value of assets for the {{ year }} plan year.

      In what range is $X?
    traps: [kept-current-year-contributions, removed-contributions-without-interest]

  - id: asset-method-change-and-minimum
    exams: [ea2f]
    points: 5
    since: 2022
    draw:
      rates: ["any_percent(4.75, 5.1, 0.05)", "any_percent(5.15, 5.6, 0.05)", "any_percent(5.65, 6.2, 0.05)"]
      opening: any_dollars(5_000_000, 9_000_000, 100_000)
      paid_out: rounded(opening * any_percent(4, 8), 10_000)
      market: rounded((opening - paid_out) * any_percent(80, 98), 10_000)
      assumed: any_percent(4.5, 5.5, 0.25)
      target: rounded(market * any_percent(116, 135), 10_000)
      cost: rounded(target * any_percent(2, 4), 5_000)
      factor: rounded(amortization_factor(rates, 15), 0.0001)
    case:
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        market_value: "{{ market }}"
        earlier_values: [{date: "1/1/{{ year - 1 }}", market_value: "{{ opening }}", expected_return: "{{ assumed }}"}]
        cash_flows: [{kind: benefit_payment, date: "7/1/{{ year - 1 }}", amount: "{{ paid_out }}"}]
        amortization_factors: {15: "{{ factor }}"}
    ask: minimum_contribution
    text: |
      With IRS approval, the asset valuation method is changed for {{ year }} from fair market value to the
      average of the market value on the valuation date and the adjusted market value from one year earlier.
      Expected earnings are figured on the earlier market value and on each cash flow from its date, with
      compound interest. The expected return is below the third segment rate.

      {{ data() }}

      No contributions were paid during {{ year - 1 }} or are receivable. There are no funding balances and no
      amortization bases from earlier years.

      $X is the minimum required contribution for {{ year }}, as of 1/1/{{ year }}.

      In what range is $X?
    traps: [skipped-asset-corridor, averaged-without-expected-earnings, used-market-value-for-average]
