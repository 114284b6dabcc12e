questions:
  - id: aggregate-normal-cost-from-totals
    exams: [ea2f]
    points: 2
    draw:
      pay: any_dollars(2_000_000, 6_000_000, 50_000)
      future_pay: rounded(pay * any_number(9, 13, 0.1), 100_000)
      actives: rounded(pay * any_number(2.6, 3.4, 0.1), 50_000)
      inactives: rounded(actives * any_percent(30, 60), 50_000)
      assets: rounded((actives + inactives) * any_percent(62, 78), 50_000)
      market: rounded(assets * any_of(any_percent(88, 95), any_percent(105, 112)), 50_000)
      balance: rounded(pay * any_percent(4, 9), 5_000) * any_of(1, 1, -1)
    rule: aggregate_method
    facts:
      present_value_of_benefits: "{{ actives + inactives }}"
      actuarial_assets: "{{ assets }}"
      credit_balance: "{{ balance }}"
      present_value_of_future_pay: "{{ future_pay }}"
      pay: "{{ pay }}"
    text: |
      A multiemployer plan is funded by the aggregate method. Its {{ "credit balance" if balance > 0 else "funding deficiency" }} on 12/31/{{ year - 1 }} was {{ balance | abs }}.

      | Results on 1/1/{{ year }} | |
      |---|--:|
      | Present value of future benefits | {{ actives + inactives }} |
      | Part of that for inactive participants | {{ inactives }} |
      | Market value of assets | {{ market }} |
      | Actuarial value of assets | {{ assets }} |
      | Present value of future compensation | {{ future_pay }} |
      | Compensation for {{ year }} | {{ pay }} |

      $X is the normal cost on 1/1/{{ year }} for minimum funding.

      In what range is $X?
    traps: [left-credit-balance-in-assets, reversed-credit-balance-sign, funded-with-market-value]

  - id: aggregate-normal-cost-from-census
    exams: [ea2f]
    points: 5
    draw:
      i: any_percent(5, 7.5, 0.5)
      unit: any_dollars(40, 80, 5)
      young: {lives: "any_count(30, 80, 5)", age: "any_whole(35, 45)", service: "any_whole(5, 12)"}
      older: {lives: "any_count(15, 45, 5)", age: "any_whole(52, 60)", service: "any_whole(16, 28)"}
      retirees: any_dollars(800_000, 1_600_000, 50_000)
      assets: retirees + rounded(older.lives * unit * any_number(1_200, 1_900, 100), 50_000)
      balance: any_dollars(60_000, 180_000, 5_000)
      a65: rounded(life_annuity("applicable_2024", i, 65), 0.01)
    case:
      plan: {kind: multiemployer, formula: {monthly_amount: "{{ unit }}"}}
      people:
        Group 1: "{{ young }}"
        Group 2: "{{ older }}"
        Retirees: {status: retired, present_value_of_future_benefits: "{{ retirees }}"}
      assumptions: {cost_method: aggregate, interest: "{{ i }}", annuity_factors: {65: "{{ a65 }}"}}
      valuation: {date: "1/1/{{ year }}", assets: "{{ assets }}", credit_balance: "{{ balance }}"}
    ask: normal_cost
    require: ["answer > 20_000"]
    text: |
      A multiemployer plan pays {{ unit }} a month for each year of service. It is funded by the aggregate method, with a level dollar cost for each active participant.

      - Valuation interest rate: {{ i }}
      - {{ annuity_symbol(65) }} = {{ a65 | fixed(2) }}
      - Credit balance on 12/31/{{ year - 1 }}: {{ balance }}
      - Actuarial value of assets on 1/1/{{ year }}: {{ assets }}
      - Present value of retirees' benefits on 1/1/{{ year }}: {{ retirees }}

      | Active participants on 1/1/{{ year }} | Number | Age | Years of service |
      |---|--:|--:|--:|
      | Group 1 | {{ young.lives }} | {{ young.age }} | {{ young.service }} |
      | Group 2 | {{ older.lives }} | {{ older.age }} | {{ older.service }} |

      $X is the normal cost on 1/1/{{ year }} for minimum funding.

      In what range is $X?
    traps:
      - left-credit-balance-in-assets
      - {id: left-out-inactive-benefits, fact: people.Retirees, value: none}

  - id: frozen-liability-carried-forward
    exams: [ea2f]
    points: 4
    draw:
      i: any_percent(5, 7.5, 0.5)
      pay: any_dollars(3_000_000, 6_000_000, 100_000)
      future_pay: rounded(pay * any_number(9, 12, 0.1), 100_000)
      prior_cost: rounded(pay * any_percent(6, 9, 0.1), 5_000)
      prior_unfunded: rounded(pay * any_percent(40, 80), 50_000)
      paid: rounded(prior_cost + prior_unfunded * any_percent(12, 20), 10_000)
      paid_on: date(year - 1, any_of(1, 4, 7), 1)
      assets: rounded(pay * any_number(1.5, 2.5, 0.1), 50_000)
      change: any_of(dollars(0), rounded(pay * any_percent(8, 15), 10_000))
      benefits: rounded(assets + prior_unfunded + change + future_pay * prior_cost / pay, 100_000)
      balance: any_dollars(50_000, 200_000, 5_000)
    rule: frozen_initial_liability
    facts:
      interest_rate: "{{ i }}"
      prior_unfunded_liability: "{{ prior_unfunded }}"
      prior_normal_cost: "{{ prior_cost }}"
      prior_contributions: [{date: "{{ paid_on }}", amount: "{{ paid }}"}]
      liability_change: "{{ change }}"
      present_value_of_benefits: "{{ benefits }}"
      actuarial_assets: "{{ assets }}"
      present_value_of_future_pay: "{{ future_pay }}"
      pay: "{{ pay }}"
    text: |
      A multiemployer plan is funded by the frozen initial liability method, at {{ i }} interest.

      On 1/1/{{ year - 1 }}, the unfunded liability was {{ prior_unfunded }} and the normal cost was {{ prior_cost }}. The contribution for {{ year - 1 }} was {{ paid }}, paid on {{ paid_on }}. The credit balance on 12/31/{{ year - 1 }} was {{ balance }}.
      {% if change %}

      An amendment effective 1/1/{{ year }} increased the entry age normal accrued liability by {{ change }}. The results below reflect it.
      {% endif %}

      | Results on 1/1/{{ year }} | |
      |---|--:|
      | Present value of future benefits | {{ benefits }} |
      | Actuarial value of assets | {{ assets }} |
      | Present value of future compensation | {{ future_pay }} |
      | Compensation for {{ year }} | {{ pay }} |

      $X is the normal cost on 1/1/{{ year }}.

      In what range is $X?
    traps:
      - left-out-prior-normal-cost
      - kept-liability-frozen-on-amendment
      - {id: gave-contributions-no-interest, step: contributions_with_interest, value: paid}

  - id: spread-gain-first-year
    exams: [ea2f]
    points: 2
    draw:
      method: any_of("attained_age_normal", "frozen_initial_liability")
      lives: any_count(200, 600, 10)
      future_service: rounded(lives * any_number(8.5, 12, 0.1), 10)
      benefits: rounded(lives * any_dollars(50_000, 80_000, 1_000), 100_000)
      entry_age: rounded(benefits * any_percent(70, 78), 50_000)
      accrued: rounded(benefits * any_percent(56, 65), 50_000)
      assets: rounded(accrued * any_percent(60, 85), 50_000)
    rule: frozen_initial_liability
    facts:
      method: "{{ method }}"
      present_value_of_benefits: "{{ benefits }}"
      entry_age_liability: "{{ entry_age }}"
      unit_credit_liability: "{{ accrued }}"
      actuarial_assets: "{{ assets }}"
      present_value_of_future_service: "{{ future_service }}"
      active_participants: "{{ lives }}"
    text: |
      A multiemployer plan first uses the {{ method | humanize | lower }} method, with level dollar costs, on 1/1/{{ year }}. It has no credit balance.

      | Results on 1/1/{{ year }} | |
      |---|--:|
      | Present value of future benefits | {{ benefits }} |
      | Entry age normal accrued liability | {{ entry_age }} |
      | Unit credit accrued liability | {{ accrued }} |
      | Actuarial value of assets | {{ assets }} |
      | Present value of future years of service | {{ future_service }} |
      | Active participants, all under 65 | {{ lives }} |

      $X is the normal cost on 1/1/{{ year }}.

      In what range is $X?
    traps: [confused-frozen-liability-methods]

  - id: individual-aggregate-two-lives
    exams: [ea2f]
    points: 4
    draw:
      i: any_percent(5, 7.5, 0.5)
      a65: rounded(life_annuity("applicable_2024", i, 65), 0.01)
      smith: {age: "any_whole(52, 58)", benefit: "any_dollars(30_000, 48_000, 1_200)"}
      jones: {age: "any_whole(36, 45)", benefit: "any_dollars(18_000, 30_000, 1_200)"}
      smith_basis: rounded(discount(smith.benefit * a65, i, 65 - smith.age) * any_percent(60, 75), 1_000)
      jones_basis: rounded(discount(jones.benefit * a65, i, 65 - jones.age) * any_percent(25, 45), 1_000)
      retiree: any_of(dollars(0), any_dollars(60_000, 120_000, 5_000))
      balance: any_dollars(4_000, 12_000, 500)
      assets: rounded(retiree + balance + (smith_basis + jones_basis) * any_percent(65, 95), 1_000)
    rule: individual_aggregate
    facts:
      interest_rate: "{{ i }}"
      annuity_factors: {65: "{{ a65 }}"}
      actuarial_assets: "{{ assets }}"
      credit_balance: "{{ balance }}"
      inactive_liability: "{{ retiree }}"
      participants:
        - {name: Smith, age: "{{ smith.age }}", projected_benefit: "{{ smith.benefit }}", allocation_basis: "{{ smith_basis }}"}
        - {name: Jones, age: "{{ jones.age }}", projected_benefit: "{{ jones.benefit }}", allocation_basis: "{{ jones_basis }}"}
    text: |
      A multiemployer plan adopts the individual aggregate method, with level dollar costs, on 1/1/{{ year }}. {% if retiree %}Assets are allocated first to the one retiree, whose benefit has a present value of {{ retiree }}, and then{% else %}There are no inactive participants. Assets are allocated{% endif %} to the active participants in proportion to their accrued liabilities under the old method.

      - Valuation interest rate: {{ i }}
      - {{ annuity_symbol(65) }} = {{ a65 | fixed(2) }}
      - Credit balance on 12/31/{{ year - 1 }}: {{ balance }}
      - Actuarial value of assets on 1/1/{{ year }}: {{ assets }}

      | Active participant | Age | Projected yearly benefit | Accrued liability, old method |
      |---|--:|--:|--:|
      | Smith | {{ smith.age }} | {{ smith.benefit }} | {{ smith_basis }} |
      | Jones | {{ jones.age }} | {{ jones.benefit }} | {{ jones_basis }} |

      $X is the plan's normal cost on 1/1/{{ year }} for minimum funding.

      In what range is $X?
    traps:
      - {id: left-credit-balance-in-assets, fact: credit_balance, value: none}
      - {id: left-out-inactive-benefits, fact: inactive_liability, value: none}

  - id: aggregate-cost-of-investment-result
    exams: [ea2f]
    points: 4
    draw:
      i: any_percent(5, 7.5, 0.5)
      pay: any_dollars(4_000_000, 8_000_000, 100_000)
      future_pay: rounded(pay * any_number(9, 12, 0.1), 100_000)
      opening: rounded(pay * any_number(2, 3, 0.1), 100_000)
      paid_in: rounded(pay * any_percent(7, 10), 10_000)
      paid_on: date(year - 1, any_of(1, 4, 10), 1)
      paid_out: rounded(opening * any_percent(6, 9), 10_000)
      assets: rounded(opening * (1 + i - any_percent(3, 6)) + paid_in - paid_out, 10_000)
      benefits: rounded(assets + future_pay * any_percent(8, 11), 100_000)
    case:
      plan: {kind: multiemployer}
      assumptions: {cost_method: aggregate, interest: "{{ i }}"}
      years:
        "{{ year - 1 }}":
          assets: "{{ opening }}"
          contributions: [{date: "{{ paid_on }}", amount: "{{ paid_in }}"}]
          cash_flows: [{kind: benefit_payment, date: "7/1/{{ year - 1 }}", amount: "{{ paid_out }}"}]
      valuation:
        date: 1/1/{{ year }}
        assets: "{{ assets }}"
        present_value_of_future_benefits: "{{ benefits }}"
        present_value_of_future_pay: "{{ future_pay }}"
        valuation_pay: "{{ pay }}"
    ask: cost_of_investment_loss
    conclusion: The aggregate method sets up no base for the loss.
    text: |
      A multiemployer plan is funded by the aggregate method, at {{ i }} interest. It has no credit balance.

      The actuarial value of assets was {{ opening }} on 1/1/{{ year - 1 }}. The contribution for {{ year - 1 }} was {{ paid_in }}, paid on {{ paid_on }}. Benefits of {{ paid_out }} were paid on 7/1/{{ year - 1 }}.

      | Results on 1/1/{{ year }} | |
      |---|--:|
      | Present value of future benefits | {{ benefits }} |
      | Actuarial value of assets | {{ assets }} |
      | Present value of future compensation | {{ future_pay }} |
      | Compensation for {{ year }} | {{ pay }} |

      $X is the increase in the normal cost on 1/1/{{ year }} due to the investment experience of {{ year - 1 }}.

      In what range is $X?
    traps: [gave-contributions-no-interest, gave-benefit-payments-no-interest]
