questions:
  - id: quarterly-installment-amount
    exams: [ea2f]
    points: 2
    draw:
      minimum: any_dollars(200_000, 900_000, 5_000)
      prior: rounded(minimum * any_of(any_percent(70, 85), any_percent(96, 112)), 4_000)
      used: rounded(prior * any_percent(15, 35), 1_000)
    rule: quarterly_installment
    facts: {minimum: "{{ minimum }}", prior_year_minimum: "{{ prior }}"}
    text: |
      A plan had a funding shortfall for {{ year - 1 }}. Its minimum required contribution for
      {{ year - 1 }} was {{ prior }}, of which {{ used }} was met from the prefunding balance and the
      rest in cash.

      The minimum required contribution for {{ year }} is {{ minimum }}.

      $X is the required quarterly installment due on 4/15/{{ year }}.

      In what range is $X?
    traps:
      - sized-installments-on-this-year
      - skipped-ninety-percent-of-minimum
      - {id: sized-installments-net-of-balances, fact: prior_year_minimum, value: prior - used}

  - id: quarterly-installment-from-valuation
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
      assets: rounded(target * any_percent(82, 94), 5_000)
      prefunding: rounded(cost * any_percent(20, 50), 1_000)
      installment: rounded((target - assets) * any_percent(5, 11), 500)
      old_cost: rounded(cost * any_percent(85, 110), 1_000)
    case:
      years:
        "{{ year - 1 }}": {target_normal_cost: "{{ old_cost }}", shortfall_charge: "{{ installment }}"}
      valuation:
        date: 1/1/{{ year }}
        funding_target: "{{ target }}"
        target_normal_cost: "{{ cost }}"
        assets: "{{ assets }}"
        prefunding_balance: "{{ prefunding }}"
        shortfall_bases: [{year: "{{ year - 1 }}", installment: "{{ installment }}"}]
        segment_rates: "{{ rates }}"
        amortization_factors: "{{ factors }}"
        installments_required: true
    ask: quarterly_installment
    require: ["(steps.current_year_basis - steps.prior_year_basis) | abs > answer / 10"]
    text: |
      A plan established its first shortfall amortization base for {{ year - 1 }}.

      {{ data(omit=["valuation.installments_required", "years.*.shortfall_charge"]) }}

      $X is each required quarterly installment for {{ year }}, before any balance is applied to it.

      In what range is $X?
    traps: [sized-installments-on-this-year, sized-installments-on-last-year, left-balances-in-assets]

  - id: quarterly-installment-in-a-short-year
    exams: [ea2f]
    points: 3
    since: 2016
    draw:
      months: any_of(4, 5, 6, 7, 8, 9)
      ends: month_end(date(year, months, 1))
      prior: any_dollars(240_000, 900_000, 12_000)
      minimum: rounded(prior * months / 12 * any_percent(95, 135), 1_000)
    rule: quarterly_installment
    facts: {minimum: "{{ minimum }}", prior_year_minimum: "{{ prior }}", plan_year_end: "{{ ends }}"}
    text: |
      An amendment adopted in {{ year - 1 }} changes a calendar plan year, with approval, so that a short
      plan year runs from 1/1/{{ year }} to {{ ends }}. The plan had a funding shortfall for {{ year - 1 }}.
      The amendment does not increase the amount of any required installment.

      - Minimum required contribution for {{ year - 1 }}: {{ prior }}
      - Minimum required contribution for the short plan year: {{ minimum }}

      $X is the required installment due on 4/15/{{ year }}.

      In what range is $X?
    traps: [did-not-scale-prior-minimum, kept-four-installments-in-short-year, sized-installments-on-last-year]

  - id: final-deposit-after-timely-installments
    exams: [ea2f]
    points: 3
    draw:
      rate: any_percent(5, 5.9, 0.05)
      minimum: any_dollars(200_000, 900_000, 5_000)
      prior: rounded(minimum * any_of(any_percent(70, 85), any_percent(96, 112)), 4_000)
      last: any_of(date(year + 1, 3, 15), date(year + 1, 7, 1), date(year + 1, 9, 15))
    rule: final_contribution
    facts:
      minimum: "{{ minimum }}"
      prior_year_minimum: "{{ prior }}"
      effective_interest_rate: "{{ rate }}"
      installments_paid_when_due: true
      final_payment_date: "{{ last }}"
    text: |
      A plan had a funding shortfall for {{ year - 1 }}.

      - Minimum required contribution for {{ year - 1 }}: {{ prior }}
      - Minimum required contribution for {{ year }}: {{ minimum }}
      - Effective interest rate for {{ year }}: {{ rate }}

      The plan has no funding balances. The sponsor pays exactly each required quarterly installment
      for {{ year }} on its due date.

      $X is the smallest further contribution on {{ last }} that satisfies the minimum funding standard
      for {{ year }}.

      In what range is $X?
    traps: [counted-contributions-at-face, left-final-deposit-at-valuation-date, sized-installments-on-this-year]

  - id: final-deposit-with-missed-installments
    exams: [ea2f]
    points: 5
    since: 2016
    draw:
      rate: any_percent(5, 5.9, 0.05)
      minimum: any_dollars(200_000, 900_000, 5_000)
      prior: rounded(minimum * any_of(any_percent(70, 85), any_percent(96, 112)), 4_000)
      each: least(prior, minimum * 0.9) / 4
      paid:
        - {date: "date(year, 4, 15)", amount: each}
        - {date: "any_of(date(year, 7, 15), date(year, 9, 15), date(year, 10, 1))", amount: each}
    rule: final_contribution
    facts:
      minimum: "{{ minimum }}"
      prior_year_minimum: "{{ prior }}"
      effective_interest_rate: "{{ rate }}"
      contributions: "{{ paid }}"
    text: |
      A plan had a funding shortfall for {{ year - 1 }}.

      - Minimum required contribution for {{ year - 1 }}: {{ prior }}
      - Minimum required contribution for {{ year }}: {{ minimum }}
      - Effective interest rate for {{ year }}: {{ rate }}

      The plan has no funding balances. The sponsor contributes {{ each }} for {{ year }} on
      {{ paid[0].date }}, and the same amount on {{ paid[1].date }}. Its only other contribution for
      {{ year }} is $X, on 9/15/{{ year + 1 }}.

      $X is the smallest amount that satisfies the minimum funding standard for {{ year }}.

      In what range is $X?
    traps: [skipped-late-installment-interest, ran-late-rate-to-valuation-date]

  - id: cost-of-missing-the-installments
    exams: [ea2f]
    points: 4
    since: 2016
    draw:
      rate: any_percent(5, 5.9, 0.05)
      minimum: any_dollars(200_000, 900_000, 5_000)
      prior: rounded(minimum * any_of(any_percent(70, 85), any_percent(96, 112)), 4_000)
      last: any_of(date(year, 9, 15), date(year, 10, 1), date(year, 12, 1), date(year + 1, 1, 1))
    case:
      years:
        "{{ year - 1 }}": {minimum_contribution: "{{ prior }}"}
      valuation:
        date: 1/1/{{ year }}
        minimum_contribution: "{{ minimum }}"
        effective_interest_rate: "{{ rate }}"
        installments_required: true
        payment_date: "{{ last }}"
      versions:
        without_installments: {valuation: {installments_required: false}}
    answer: ask("final_contribution") - ask("without_installments.final_contribution")
    conclusion: The cost of being late is the difference between the two deposits.
    text: |
      A plan had a funding shortfall for {{ year - 1 }}.

      {{ data(omit=["valuation.installments_required", "valuation.payment_date"]) }}

      The plan has no funding balances. The sponsor makes one contribution for {{ year }}, on
      {{ last }}, of the smallest amount that satisfies the minimum funding standard.

      $X is how much less that contribution would be if quarterly installments were not required.

      In what range is $X?
    traps: [ran-late-rate-to-valuation-date, sized-installments-on-this-year, sized-installments-on-last-year]

  - id: value-of-late-contributions
    exams: [ea2f]
    points: 3
    since: 2016
    draw:
      rate: any_percent(5, 5.9, 0.05)
      each: any_dollars(40_000, 200_000, 5_000)
      first: rounded(each * any_percent(20, 60), 5_000)
      paid:
        - {date: "date(year, 4, 15)", amount: first}
        - {date: "date(year, 7, 15)", amount: 2 * each - first}
        - {date: "any_of(date(year + 1, 1, 15), date(year + 1, 6, 15), date(year + 1, 9, 15))", amount: 2 * each}
    rule: discounted_contributions
    facts: {required_installment: "{{ each }}", effective_interest_rate: "{{ rate }}", contributions: "{{ paid }}"}
    text: |
      A plan's required quarterly installments for {{ year }} are {{ each }} each, and its effective
      interest rate is {{ rate }}. It has no funding balances. These are the contributions for {{ year }}:

      | Date | Amount |
      |---|--:|
      {% for payment in paid %}
      | {{ payment.date }} | {{ payment.amount }} |
      {% endfor %}

      $X is the amount credited against the minimum required contribution, as of 1/1/{{ year }}.

      In what range is $X?
    traps: [skipped-late-installment-interest, ran-late-rate-to-valuation-date]

  - id: installment-met-partly-from-a-balance
    exams: [ea2f]
    points: 3
    since: 2016
    draw:
      rate: any_percent(5, 5.9, 0.05)
      minimum: any_dollars(200_000, 900_000, 5_000)
      prior: rounded(minimum * any_of(any_percent(70, 85), any_percent(96, 112)), 4_000)
      number: any_of(1, 2, 2)
      balance: rounded(least(prior, minimum * 0.9) / 4 * (number - 1 + any_percent(45, 85)), 1_000)
      elected: any_of(date(year, 2, 1), date(year, 3, 15), date(year, 4, 1))
    rule: installment_payment
    facts:
      minimum: "{{ minimum }}"
      prior_year_minimum: "{{ prior }}"
      effective_interest_rate: "{{ rate }}"
      balance_used: "{{ balance }}"
      balance_election_date: "{{ elected }}"
      installment_number: "{{ number }}"
    text: |
      A plan had a funding shortfall for {{ year - 1 }}.

      - Minimum required contribution for {{ year - 1 }}: {{ prior }}
      - Minimum required contribution for {{ year }}: {{ minimum }}
      - Effective interest rate for {{ year }}: {{ rate }}
      - Prefunding balance on 1/1/{{ year }}: {{ balance }}

      On {{ elected }}, the sponsor elects to apply the whole balance to the {{ year }} minimum.

      $X, paid on {{ date(year, 3 * number + 1, 15) }}, is the first cash contribution for {{ year }}. It
      is the smallest amount that satisfies the quarterly installment then due.

      In what range is $X?
    traps: [gave-early-payment-no-interest, sized-installments-on-this-year, sized-installments-on-last-year]

  - id: installment-after-a-large-payment
    exams: [ea2f]
    points: 4
    since: 2016
    draw:
      rate: any_percent(5, 5.9, 0.05)
      minimum: any_dollars(200_000, 900_000, 5_000)
      prior: rounded(minimum * any_of(any_percent(70, 85), any_percent(96, 112)), 4_000)
      paid: any_of(date(year, 2, 15), date(year, 5, 15), date(year, 6, 1))
      amount: rounded(least(prior, minimum * 0.9) / 4 * any_percent(230, 280), 5_000)
    rule: installment_payment
    facts:
      minimum: "{{ minimum }}"
      prior_year_minimum: "{{ prior }}"
      effective_interest_rate: "{{ rate }}"
      contributions: [{date: "{{ paid }}", amount: "{{ amount }}"}]
      installment_number: 3
    text: |
      A plan had a funding shortfall for {{ year - 1 }}.

      - Minimum required contribution for {{ year - 1 }}: {{ prior }}
      - Minimum required contribution for {{ year }}: {{ minimum }}
      - Effective interest rate for {{ year }}: {{ rate }}

      The plan has no funding balances. The sponsor's first contribution for {{ year }} is {{ amount }},
      on {{ paid }}.

      $X is the smallest further contribution on 10/15/{{ year }} that satisfies the quarterly
      installment then due.

      In what range is $X?
    traps: [gave-early-payment-no-interest, sized-installments-on-this-year, sized-installments-on-last-year]

  - id: balance-drawn-after-a-standing-election
    exams: [ea2f]
    points: 4
    since: 2016
    draw:
      rate: any_percent(5, 5.9, 0.05)
      minimum: any_dollars(200_000, 900_000, 10_000)
      prior: rounded(minimum * any_percent(105, 135), 4_000)
      balance: rounded(prior * any_percent(70, 95), 10_000)
    rule: installment_payment
    facts:
      minimum: "{{ minimum }}"
      prior_year_minimum: "{{ prior }}"
      effective_interest_rate: "{{ rate }}"
      standing_election: true
      installment_number: 2
      paid_from_balance: true
    text: |
      A plan had a funding shortfall for {{ year - 1 }}.

      - Minimum required contribution for {{ year - 1 }}: {{ prior }}
      - Minimum required contribution for {{ year }}: {{ minimum }}
      - Effective interest rate for {{ year }}: {{ rate }}
      - Prefunding balance on 1/1/{{ year }}: {{ balance }}

      A standing election to pay required installments from the balance is in effect on 4/15/{{ year }}.
      The {{ year }} minimum is determined on 6/1/{{ year }}, and the sponsor then replaces the election
      with one to use only what the remaining installments need. No cash is contributed.

      $X is the amount of the balance, as of 1/1/{{ year }}, that is used on 7/15/{{ year }}.

      In what range is $X?
    traps: [sized-standing-election-on-true-installment, left-balance-use-at-due-date, gave-early-payment-no-interest]
