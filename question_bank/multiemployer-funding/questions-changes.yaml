questions:
  - id: multiemployer-cost-of-new-interest-rate
    exams: [ea2f]
    points: 4
    draw:
      old_rate: any_percent(6.5, 7.5, 0.5)
      i: old_rate - any_percent(0.5, 1, 0.5)
      more_cost: any_dollars(20_000, 45_000, 1_000)
      more_liability: any_dollars(500_000, 950_000, 10_000)
      charge: {year: "year - any_whole(2, 6)", amount: "any_dollars(250_000, 450_000, 5_000)"}
      credit: {year: "year - any_whole(7, 10)", amount: "any_dollars(40_000, 110_000, 5_000)"}
    since: 2018
    rule: interest_rate_change
    facts:
      prior_interest_rate: "{{ old_rate }}"
      interest_rate: "{{ i }}"
      normal_cost_increase: "{{ more_cost }}"
      accrued_liability_increase: "{{ more_liability }}"
      bases:
        - {source: amendment, established: "{{ charge.year }}", installment: "{{ charge.amount }}"}
        - {established: "{{ credit.year }}", installment: "{{ -credit.amount }}"}
    text: |
      On 1/1/{{ year }}, a multiemployer plan's valuation interest rate is lowered from {{ old_rate }} to {{ i }}. The change raises the normal cost by {{ more_cost }} and the accrued liability by {{ more_liability }}.

      There was no gain or loss in {{ year - 1 }}. The plan's only other amortization bases are:

      | Set up | Source | Yearly installment at {{ old_rate }} |
      |---|---|--:|
      | 1/1/{{ charge.year }} | Plan amendment increasing benefits | {{ charge.amount }} |
      | 1/1/{{ credit.year }} | Experience gain | {{ credit.amount }} |

      $X is the increase, due to the new rate, in the normal cost plus net amortization charges on 1/1/{{ year }}.

      In what range is $X?
    traps: [kept-installments-at-old-rate, amortized-new-base-over-30-years]

  - id: multiemployer-minimum-after-rate-change
    exams: [ea2f]
    points: 5
    draw:
      old_rate: any_percent(6.5, 7.5, 0.5)
      i: old_rate - any_percent(0.5, 1, 0.5)
      liability: any_dollars(16_000_000, 30_000_000, 100_000)
      new_liability: rounded(liability * (1 + 11 * (old_rate - i)), 100_000)
      old_cost: rounded(liability * any_percent(2.5, 3.5, 0.1), 10_000)
      cost: rounded(old_cost * (1 + 15 * (old_rate - i)), 10_000)
      set_up: year - any_whole(2, 5)
      installment: rounded(liability * any_percent(2, 3, 0.1), 5_000)
      balance: any_dollars(200_000, 500_000, 10_000)
      unfunded: installment * annuity_due(old_rate, 15 - year + set_up) - balance
      assets: rounded(liability - unfunded + any_dollars(500_000, 1_200_000, 50_000) * any_of(1, -1), 50_000)
    since: 2013
    case:
      assumptions: {interest: "{{ i }}"}
      valuation:
        date: 1/1/{{ year }}
        normal_cost: "{{ cost }}"
        accrued_liability: "{{ new_liability }}"
        liability_on_old_assumptions: "{{ liability }}"
        assets: "{{ assets }}"
        credit_balance: "{{ balance }}"
        amortization_bases: [{source: amendment, established: "{{ set_up }}", installment: "{{ installment }}"}]
      years: {"{{ year - 1 }}": {valuation_rate: "{{ old_rate }}"}}
    ask: multiemployer_minimum
    approach: "Two things happened: last year's experience, measured at the old rate, and then the change of rate."
    text: |
      A multiemployer plan is funded by the entry age normal method. On 1/1/{{ year }}, its valuation interest rate is lowered from {{ old_rate }} to {{ i }}.

      | On 1/1/{{ year }} | At {{ old_rate }} | At {{ i }} |
      |---|--:|--:|
      | Normal cost | {{ old_cost }} | {{ cost }} |
      | Accrued liability | {{ liability }} | {{ new_liability }} |

      The actuarial value of assets on 1/1/{{ year }} is {{ assets }}. The credit balance on 12/31/{{ year - 1 }} was {{ balance }}.

      The only base set up before {{ year }} is for an amendment on 1/1/{{ set_up }}. Its yearly charge at {{ old_rate }} was {{ installment }}.

      $X is the smallest amount that satisfies the minimum funding standard for {{ year }}, if paid on 12/31/{{ year }}.

      In what range is $X?
    traps: [kept-installments-at-old-rate, missed-experience-base, left-credit-balance-out-of-equation]

  - id: multiemployer-method-change-and-supplement
    exams: [ea2f]
    points: 3
    draw:
      i: any_percent(5, 7.5, 0.5)
      cost: any_dollars(400_000, 800_000, 10_000)
      installments: any_dollars(250_000, 500_000, 10_000)
      balance: any_dollars(100_000, 300_000, 10_000)
      method: any_dollars(900_000, 2_000_000, 50_000) * any_of(1, -1)
      supplement: any_dollars(300_000, 700_000, 10_000)
      term: any_of(none, 3, 4, 5, 6)
    rule: multiemployer_minimum
    facts:
      interest_rate: "{{ i }}"
      normal_cost: "{{ cost }}"
      net_amortization: "{{ installments }}"
      credit_balance: "{{ balance }}"
      method_increase: "{{ method }}"
      amendment_increase: "{{ supplement }}"
      amendment_years: "{{ term }}"
    text: |
      A multiemployer plan's valuation interest rate is {{ i }}. Two changes take effect on 1/1/{{ year }}:

      - With IRS approval, the cost method is changed from {{ "unit credit to entry age normal" if method > 0 else "entry age normal to unit credit" }}. This {{ "raises" if method > 0 else "lowers" }} the accrued liability by {{ method | abs }}. The approval requires that amount to be amortized over 10 years.
      - The plan is amended to pay current retirees a monthly supplement {% if term %}for the next {{ term }} years only{% else %}for life{% endif %}. This raises the accrued liability by {{ supplement }}.

      On 1/1/{{ year }}, the normal cost under the new method is {{ cost }}, and the net amortization charges on all other bases are {{ installments }}. The credit balance on 12/31/{{ year - 1 }} was {{ balance }}.

      $X is the smallest amount that satisfies the minimum funding standard for {{ year }}, if paid on 12/31/{{ year }}.

      In what range is $X?
    traps: [amortized-every-base-over-15-years, left-charges-at-start-of-year]

  - id: multiemployer-saving-from-extension
    exams: [ea2f]
    points: 4
    draw:
      i: any_percent(5, 7.5, 0.5)
      cost: any_dollars(500_000, 900_000, 10_000)
      charge: {left: "any_whole(5, 11)", amount: "any_dollars(3_000_000, 6_000_000, 100_000)"}
      credit: {left: "any_whole(6, 13)", amount: "any_dollars(500_000, 1_200_000, 50_000)"}
      extension: any_of(3, 4, 5, 5)
    case:
      assumptions: {interest: "{{ i }}"}
      valuation:
        normal_cost: "{{ cost }}"
        amortization_bases:
          - {outstanding_balance: "{{ charge.amount }}", years_remaining: "{{ charge.left }}"}
          - {outstanding_balance: "{{ -credit.amount }}", years_remaining: "{{ credit.left }}"}
      versions:
        with_the_extension: {valuation: {extension_years: "{{ extension }}"}}
    answer: ask("multiemployer_minimum") - ask("with_the_extension.multiemployer_minimum")
    approach: An extension applies only to charge bases (IRC 431(d)(1)(A)), so the gain keeps its schedule.
    conclusion: The saving is the difference between the two minimums.
    text: |
      A multiemployer plan's valuation interest rate is {{ i }}. It has no credit balance, and its normal cost on 1/1/{{ year }} is {{ cost }}. Its only amortization bases are:

      | Base | Source | Balance on 1/1/{{ year }} | Installments left, counting {{ year }} |
      |---|---|--:|--:|
      | 1 | Experience loss | {{ charge.amount }} | {{ charge.left }} |
      | 2 | Experience gain | {{ credit.amount }} | {{ credit.left }} |

      Effective 1/1/{{ year }}, the plan receives an automatic extension of {{ extension }} years under IRC 431(d) for every base that is eligible.

      $X is the decrease, due to the extension, in the smallest contribution for {{ year }} that satisfies the minimum funding standard if paid on 12/31/{{ year }}.

      In what range is $X?
    traps: [{id: restarted-extended-base, step: base_1.factor, stage: with_the_extension, value: "annuity_due(i, 15 + extension)"}, left-charges-at-start-of-year]

  - id: multiemployer-full-funding-limitation
    exams: [ea2f]
    points: 3
    draw:
      i: any_percent(5, 7.5, 0.5)
      liability: any_dollars(20_000_000, 40_000_000, 100_000)
      cost: rounded(liability * any_percent(3, 4, 0.1), 10_000)
      assets: rounded(liability * any_percent(92, 99), 100_000)
      market: rounded(assets * any_of(any_percent(95, 98), any_percent(102, 105)), 100_000)
      balance: any_dollars(300_000, 800_000, 10_000)
      current: rounded(assets * (1 + i) * any_percent(116, 132), 100_000)
    rule: full_funding_limit
    facts:
      interest_rate: "{{ i }}"
      accrued_liability: "{{ liability }}"
      normal_cost: "{{ cost }}"
      market_assets: "{{ market }}"
      actuarial_assets: "{{ assets }}"
      credit_balance: "{{ balance }}"
      year_end_current_liability: "{{ current }}"
    text: |
      A multiemployer plan is funded by the entry age normal method, at {{ i }} interest. No benefit payments are expected in {{ year }}. The accrued liability test of the full funding limitation uses assets net of the credit balance.

      | | |
      |---|--:|
      | Credit balance, 12/31/{{ year - 1 }} | {{ balance }} |
      | Accrued liability, 1/1/{{ year }} | {{ liability }} |
      | Normal cost, 1/1/{{ year }} | {{ cost }} |
      | Market value of assets, 1/1/{{ year }} | {{ market }} |
      | Actuarial value of assets, 1/1/{{ year }} | {{ assets }} |
      | Current liability projected to 12/31/{{ year }}, with the year's accruals | {{ current }} |

      $X is the full funding limitation under IRC 431 for {{ year }}, as of 12/31/{{ year }}.

      In what range is $X?
    traps:
      - skipped-current-liability-floor
      - used-greater-assets-for-full-funding
      - kept-balance-in-full-funding-assets
      - netted-balance-from-floor-assets

  - id: multiemployer-minimum-at-full-funding
    exams: [ea2f]
    points: 5
    draw:
      i: any_percent(5, 7.5, 0.5)
      liability: any_dollars(15_000_000, 25_000_000, 100_000)
      level_cost: rounded(liability * any_percent(3.5, 4.5, 0.1), 10_000)
      assets: rounded(liability * any_percent(100, 103, 0.5), 50_000)
      market: rounded(assets * any_of(any_percent(98, 99.5, 0.5), any_percent(101, 104)), 50_000)
      balance: any_dollars(40_000, 120_000, 5_000)
      current: rounded(assets * (1 + i) * any_percent(110, 115, 0.5), 100_000)
      pay: rounded(level_cost * any_number(11, 14), 100_000)
      spread: any_number(9, 12, 0.5)
      benefits: rounded(liability + level_cost * spread, 50_000)
    case:
      assumptions: {cost_method: aggregate, interest: "{{ i }}"}
      valuation:
        date: 1/1/{{ year }}
        present_value_of_future_benefits: "{{ benefits }}"
        present_value_of_future_pay: "{{ pay * spread }}"
        valuation_pay: "{{ pay }}"
        entry_age_liability: "{{ liability }}"
        entry_age_normal: "{{ level_cost }}"
        market_value: "{{ market }}"
        assets: "{{ assets }}"
        credit_balance: "{{ balance }}"
        year_end_current_liability: "{{ current }}"
    ask: multiemployer_minimum
    require: ["answer > 100_000", "steps.full_funding_credit > 30_000"]
    approach: The aggregate method has no accrued liability, so the full funding limitation uses the entry age normal figures.
    text: |
      A multiemployer plan is funded by the aggregate method, at {{ i }} interest. The credit balance on 12/31/{{ year - 1 }} was {{ balance }}. No benefit payments are expected in {{ year }}. The accrued liability test of the full funding limitation uses assets net of the credit balance.

      | Results on 1/1/{{ year }} | |
      |---|--:|
      | Present value of future benefits | {{ benefits }} |
      | Present value of future compensation | {{ pay * spread }} |
      | Compensation for {{ year }} | {{ pay }} |
      | Entry age normal accrued liability | {{ liability }} |
      | Entry age normal cost | {{ level_cost }} |
      | Market value of assets | {{ market }} |
      | Actuarial value of assets | {{ assets }} |

      Current liability projected to 12/31/{{ year }}, with the year's accruals, is {{ current }}.

      $X is the smallest amount that satisfies the minimum funding standard for {{ year }}, if paid on 12/31/{{ year }}.

      In what range is $X?
    traps: [skipped-full-funding-credit, skipped-current-liability-floor, kept-balance-in-full-funding-assets]
