questions:
  - id: multiemployer-minimum-from-base-history
    exams: [ea2f]
    points: 3
    draw:
      i: any_percent(5, 7.5, 0.5)
      cost: any_dollars(300_000, 800_000, 10_000)
      balance: any_dollars(80_000, 260_000, 5_000)
      old_year: any_whole(2004, 2007)
      old_amount: any_dollars(1_000_000, 2_500_000, 50_000)
      loss_year: year - any_of(15, 14, 9)
      loss: any_dollars(400_000, 900_000, 10_000)
      gain_year: year - any_whole(2, 6)
      gain: any_dollars(200_000, 600_000, 10_000)
      change: any_dollars(500_000, 1_200_000, 10_000)
    since: 2023
    rule: multiemployer_minimum
    facts:
      interest_rate: "{{ i }}"
      normal_cost: "{{ cost }}"
      credit_balance: "{{ balance }}"
      bases:
        - {source: amendment, established: "{{ old_year }}", original_amount: "{{ old_amount }}"}
        - {established: "{{ loss_year }}", original_amount: "{{ loss }}"}
        - {established: "{{ gain_year }}", original_amount: "{{ -gain }}"}
      assumption_increase: "{{ change }}"
    text: |
      A multiemployer plan has always used a valuation interest rate of {{ i }}. These are all of the amortization bases that it has ever set up. None has been extended or combined. The period for an amendment was 30 years under the law before 2008.

      | Set up | Source | Original amount |
      |---|---|--:|
      | 1/1/{{ old_year }} | Plan amendment increasing benefits | {{ old_amount }} |
      | 1/1/{{ loss_year }} | Experience loss | {{ loss }} |
      | 1/1/{{ gain_year }} | Experience gain | {{ gain }} |
      | 1/1/{{ year }} | Loss from a new mortality assumption | {{ change }} |

      The credit balance on 12/31/{{ year - 1 }} was {{ balance }}. The normal cost on 1/1/{{ year }} is {{ cost }}.

      $X is the smallest amount that satisfies the minimum funding standard for {{ year }}, if paid on 12/31/{{ year }}.

      In what range is $X?
    traps: [amortized-new-base-over-30-years, shortened-pre-2008-base, kept-paying-expired-base, left-charges-at-start-of-year]

  - id: multiemployer-closing-credit-balance
    exams: [ea2f]
    points: 3
    draw:
      i: any_percent(5, 7.5, 0.5)
      earned: any_of(any_percent(1, 3), any_percent(10, 14))
      cost: any_dollars(400_000, 900_000, 10_000)
      charges: any_dollars(300_000, 600_000, 10_000)
      credits: any_dollars(60_000, 200_000, 5_000)
      balance: any_dollars(200_000, 500_000, 10_000)
      first: rounded((cost + charges - credits) * any_percent(55, 70), 10_000)
      first_on: date(year, any_of(4, 7), 1)
      second: rounded((cost + charges - credits) * any_percent(25, 40), 10_000)
      second_on: any_of(date(year, 10, 1), date(year + 1, 2, 15), date(year + 1, 3, 1))
      withdrawal: any_dollars(40_000, 120_000, 5_000)
    rule: funding_standard_account
    facts:
      interest_rate: "{{ i }}"
      normal_cost: "{{ cost }}"
      credit_balance: "{{ balance }}"
      bases: [{installment: "{{ charges }}"}, {installment: "{{ -credits }}"}]
      contributions:
        - {date: "{{ first_on }}", amount: "{{ first }}"}
        - {date: "{{ second_on }}", amount: "{{ second }}"}
      withdrawal_payments: [{date: "{{ date(year, 7, 1) }}", amount: "{{ withdrawal }}"}]
    require: ["answer > 50_000"]
    text: |
      A multiemployer plan's valuation interest rate is {{ i }}. Its assets earned {{ earned }} in {{ year }}.

      | | |
      |---|--:|
      | Credit balance, 12/31/{{ year - 1 }} | {{ balance }} |
      | Normal cost, 1/1/{{ year }} | {{ cost }} |
      | Amortization charges, 1/1/{{ year }} | {{ charges }} |
      | Amortization credits, 1/1/{{ year }} | {{ credits }} |
      | Contribution for {{ year }}, paid {{ first_on }} | {{ first }} |
      | Contribution for {{ year }}, paid {{ second_on }} | {{ second }} |
      | Withdrawal liability payment, received 7/1/{{ year }} | {{ withdrawal }} |

      $X is the credit balance on 12/31/{{ year }}.

      In what range is $X?
    traps: [left-out-withdrawal-payments, grew-credit-balance-at-actual-return, gave-contributions-no-interest]

  - id: credit-balance-from-balance-equation
    exams: [ea2f]
    points: 3
    draw:
      i: any_percent(5, 7.5, 0.5)
      first: {year: "year - any_whole(6, 11)", amount: "any_dollars(2_000_000, 4_000_000, 50_000)"}
      second: {year: "year - any_whole(2, 5)", amount: "any_dollars(300_000, 900_000, 10_000) * any_of(1, -1)"}
      bases:
        - {source: '"amendment"', established: first.year, original_amount: first.amount}
        - {established: second.year, original_amount: second.amount}
      assets: any_dollars(12_000_000, 20_000_000, 100_000)
      market: assets + any_dollars(200_000, 600_000, 50_000) * any_of(1, -1)
      owed: 'solve("balance_equation", {"interest_rate": i, "bases": bases, "credit_balance": 0}).result'
      liability: rounded(assets + owed - any_dollars(200_000, 500_000, 10_000), 10_000)
    since: 2019
    rule: balance_equation
    facts:
      interest_rate: "{{ i }}"
      bases: "{{ bases }}"
      accrued_liability: "{{ liability }}"
      actuarial_assets: "{{ assets }}"
    text: |
      A multiemployer plan has always been funded by the unit credit method, at {{ i }} interest. On 1/1/{{ year }} it has only these amortization bases, and there was no gain or loss in {{ year - 1 }}.

      | Set up | Source | Original amount |
      |---|---|--:|
      | 1/1/{{ first.year }} | Plan amendment increasing benefits | {{ first.amount }} |
      | 1/1/{{ second.year }} | Experience {{ "loss" if second.amount > 0 else "gain" }} | {{ second.amount | abs }} |

      On 1/1/{{ year }}, the accrued liability is {{ liability }}. The market value of assets is {{ market }}, and the actuarial value is {{ assets }}.

      $X is the credit balance on 12/31/{{ year - 1 }}.

      In what range is $X?
    traps: [miscounted-installments-left, funded-with-market-value]

  - id: multiemployer-minimum-with-experience-and-amendment
    exams: [ea2f]
    points: 4
    draw:
      i: any_percent(5, 7.5, 0.5)
      old_unit: any_dollars(40, 60, 10)
      new_unit: old_unit + any_dollars(2, 5)
      liability: any_dollars(10_000_000, 18_000_000, 100_000)
      cost: rounded(liability * any_percent(3, 4, 0.1), 10_000)
      outstanding: rounded(liability * any_percent(15, 25), 50_000)
      left: any_whole(7, 12)
      balance: any_dollars(150_000, 400_000, 10_000)
      assets: liability - outstanding + balance + any_dollars(300_000, 800_000, 10_000) * any_of(1, -1)
    case:
      assumptions: {interest: "{{ i }}"}
      valuation:
        date: 1/1/{{ year }}
        normal_cost: "{{ cost }}"
        accrued_liability: "{{ liability }}"
        assets: "{{ assets }}"
        credit_balance: "{{ balance }}"
        amortization_bases: [{outstanding_balance: "{{ outstanding }}", years_remaining: "{{ left }}"}]
        changes: [{liability: "{{ new_unit / old_unit - 1 }}", normal_cost: "{{ new_unit / old_unit - 1 }}"}]
    ask: multiemployer_minimum
    implied: [changes]
    approach: Every benefit rises in the ratio of {{ new_unit }} to {{ old_unit }}, and so do the normal cost and the accrued liability.
    text: |
      A multiemployer plan is funded by the unit credit method, at {{ i }} interest. Effective 1/1/{{ year }}, its monthly benefit is increased from {{ old_unit }} to {{ new_unit }} for each year of service, past and future, for all participants, active and inactive.

      | On 1/1/{{ year }}, before the amendment | |
      |---|--:|
      | Normal cost | {{ cost }} |
      | Accrued liability | {{ liability }} |
      | Actuarial value of assets | {{ assets }} |
      | Outstanding balance of the one base set up before {{ year }} | {{ outstanding }} |

      That base is a charge with {{ left }} installments left, counting the one for {{ year }}. The credit balance on 12/31/{{ year - 1 }} was {{ balance }}.

      $X is the smallest amount that satisfies the minimum funding standard for {{ year }}, if paid on 12/31/{{ year }}.

      In what range is $X?
    traps: [missed-experience-base, left-credit-balance-out-of-equation, amortized-new-base-over-30-years]

  - id: multiemployer-minimum-under-aggregate
    exams: [ea2f]
    points: 3
    draw:
      i: any_percent(5, 7.5, 0.5)
      pay: any_dollars(3_000_000, 7_000_000, 100_000)
      future_pay: rounded(pay * any_number(9, 13, 0.1), 100_000)
      assets: rounded(pay * any_number(2, 3, 0.1), 50_000)
      benefits: rounded(assets + future_pay * any_percent(8, 12), 100_000)
      balance: rounded(pay * any_percent(2, 4, 0.1), 5_000) * any_of(1, 1, -1)
      paid_on: any_of(date(year, 7, 1), date(year, 12, 31), date(year + 1, 3, 1))
    rule: multiemployer_minimum
    facts:
      interest_rate: "{{ i }}"
      credit_balance: "{{ balance }}"
      actuarial_assets: "{{ assets }}"
      payment_date: "{{ paid_on }}"
      spread_gain: {present_value_of_benefits: "{{ benefits }}", present_value_of_future_pay: "{{ future_pay }}", pay: "{{ pay }}"}
    text: |
      A multiemployer plan is funded by the aggregate method, at {{ i }} interest. Its {{ "credit balance" if balance > 0 else "funding deficiency" }} on 12/31/{{ year - 1 }} was {{ balance | abs }}.

      | Results on 1/1/{{ year }} | |
      |---|--:|
      | Present value of future benefits | {{ benefits }} |
      | Actuarial value of assets | {{ assets }} |
      | Present value of future compensation | {{ future_pay }} |
      | Compensation for {{ year }} | {{ pay }} |

      $X is the smallest amount that satisfies the minimum funding standard for {{ year }}, if paid on {{ paid_on }}.

      In what range is $X?
    traps: [left-credit-balance-in-assets, gave-credit-balance-no-interest, left-minimum-at-year-end]

  - id: multiemployer-new-plan-from-census
    exams: [ea2f]
    points: 5
    draw:
      i: any_percent(5, 7.5, 0.5)
      unit: any_dollars(30, 70, 5)
      lives: any_count(80, 300, 10)
      age: any_whole(42, 54)
      service: any_whole(8, 18)
      a65: rounded(life_annuity("applicable_2024", i, 65), 0.01)
      paid_on: any_of(date(year, 1, 1), date(year, 7, 1), date(year, 12, 31))
    case:
      plan: {effective: "1/1/{{ year }}", formula: {monthly_amount: "{{ unit }}"}}
      people:
        Participants: {lives: "{{ lives }}", age: "{{ age }}", service: "{{ service }}"}
      assumptions: {cost_method: entry_age_normal, interest: "{{ i }}", annuity_factors: {65: "{{ a65 }}"}}
      valuation: {date: "1/1/{{ year }}", payment_date: "{{ paid_on }}"}
    ask: multiemployer_minimum
    approach: The participants are identical, so value one and multiply by {{ lives }}. With no assets, the whole accrued liability is unfunded.
    text: |
      A new multiemployer plan takes effect on 1/1/{{ year }}, with no assets. It pays {{ unit }} a month for each year of service, including service before that date.

      - Cost method: entry age normal, with level dollar costs from hire
      - Valuation interest rate: {{ i }}
      - {{ annuity_symbol(65) }} = {{ a65 | fixed(2) }}

      There are {{ lives }} participants on 1/1/{{ year }}. Each is active, age {{ age }}, with {{ service }} years of service.

      $X is the smallest amount that satisfies the minimum funding standard for {{ year }}, if paid on {{ paid_on }}.

      In what range is $X?
    traps:
      - {id: amortized-new-base-over-30-years, step: new_factor, value: "annuity_due(i, 30)"}
      - {id: spread-cost-from-attained-age, step: entry_annuity, value: "annuity_due(i, 65 - age)"}
      - left-minimum-at-year-end

  - id: multiemployer-minimum-over-two-years
    exams: [ea2f]
    points: 5
    draw:
      i: any_percent(5, 7.5, 0.5)
      before: any_dollars(10_000_000, 20_000_000, 100_000)
      opening: rounded(before * any_percent(72, 85), 50_000)
      old_cost: rounded(before * any_percent(3, 4, 0.1), 10_000)
      cost: rounded(old_cost * any_percent(102, 108), 10_000)
      balance: any_dollars(80_000, 200_000, 10_000)
      installment: rounded((before - opening + balance) / annuity_due(i, 10), 1_000)
      paid: rounded((old_cost + installment) * any_percent(98, 115), 10_000)
      paid_on: date(year - 1, any_of(4, 7, 10), 1)
      after: rounded((before + old_cost) * (0.95 + i), 10_000)
      assets: rounded(opening * (1 + i + any_percent(3, 6, 0.5) * any_of(1, -1)) + paid - before * 0.05, 10_000)
    case:
      assumptions: {interest: "{{ i }}"}
      years:
        "{{ year - 1 }}":
          normal_cost: "{{ old_cost }}"
          accrued_liability: "{{ before }}"
          assets: "{{ opening }}"
          net_amortization: "{{ installment }}"
          credit_balance: "{{ balance }}"
          contributions: [{date: "{{ paid_on }}", amount: "{{ paid }}"}]
        "{{ year }}":
          normal_cost: "{{ cost }}"
          accrued_liability: "{{ after }}"
          assets: "{{ assets }}"
          net_amortization: "{{ installment }}"
    ask: multiemployer_minimum
    text: |
      A multiemployer plan is funded by the unit credit method, at {{ i }} interest.

      | | 1/1/{{ year - 1 }} | 1/1/{{ year }} |
      |---|--:|--:|
      | Normal cost | {{ old_cost }} | {{ cost }} |
      | Accrued liability | {{ before }} | {{ after }} |
      | Actuarial value of assets | {{ opening }} | {{ assets }} |
      | Net amortization charges on bases set up before {{ year }} | {{ installment }} | {{ installment }} |

      The credit balance on 12/31/{{ year - 2 }} was {{ balance }}. The contribution for {{ year - 1 }} was {{ paid }}, paid on {{ paid_on }}. The plan, its assumptions and its methods have not changed.

      $X is the smallest amount that satisfies the minimum funding standard for {{ year }}, if paid on 12/31/{{ year }}.

      In what range is $X?
    traps:
      - {id: missed-experience-base, stage: experience_loss, step: result, value: 0}
      - gave-contributions-no-interest
      - left-out-prior-normal-cost
