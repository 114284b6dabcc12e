questions:
  - id: reversion-tax-after-increase
    exams: [ea2l]
    points: 2
    draw:
      liabilities: any_dollars(2_000_000, 9_000_000, 50_000)
      surplus: rounded(liabilities * any_percent(15, 35), 10_000)
      assets: liabilities + surplus
      increase: rounded(surplus * any_of(any_percent(15, 19), any_percent(17, 19), any_percent(21, 24)), 1_000)
      state: any_of("solvent", "solvent", "chapter_11", "chapter_7")
    rule: reversion_tax
    facts:
      assets: "{{ assets }}"
      benefit_liabilities: "{{ liabilities }}"
      benefit_increase: "{{ increase }}"
      employer: "{{ 'chapter_7' if state == 'chapter_7' else 'taxable' }}"
    approach: >-
      {{ "Only a Chapter 7 liquidation earns the lower rate by itself. A Chapter 11 reorganization does not (IRC 4980(d)(6))."
      if state == "chapter_11" else "" }}
    text: |
      A taxable employer terminates its plan in {{ year }} and sets up no other plan.
      {% if state == "chapter_7" %}
      On the termination date the employer is in liquidation under Chapter 7 of the Bankruptcy Code.
      {% elif state == "chapter_11" %}
      On the termination date the employer is reorganizing under Chapter 11 of the Bankruptcy Code.
      {% endif %}

      An amendment gives all qualified participants a pro rata increase, effective on the termination
      date. All remaining assets revert to the employer.

      | | |
      |---|---|
      | Plan assets | {{ assets }} |
      | Benefit liabilities before the amendment | {{ liabilities }} |
      | Benefit liabilities after the amendment | {{ liabilities + increase }} |

      $X is the excise tax on the reversion.

      In what range is $X?
    implied: [benefit_increase]
    traps: [used-wrong-reversion-rate, taxed-the-whole-surplus]

  - id: reversion-smallest-transfer
    exams: [ea2l]
    points: 3
    draw:
      liabilities: any_dollars(3_000_000, 12_000_000, 50_000)
      surplus: rounded(liabilities * any_percent(15, 35), 10_000)
      assets: liabilities + surplus
      increase: rounded(surplus * any_percent(6, 15), 5_000)
      ends: month_end(date(year, any_whole(6, 11), 1))
      adopted: add_days(ends, -any_whole(10, 55))
      staying: any_count(60, 200, 20)
      covered: count(staying - any_whole(0, 2))
    rule: reversion_tax
    facts:
      assets: "{{ assets }}"
      benefit_liabilities: "{{ liabilities }}"
      benefit_increase: "{{ increase }}"
      increase_adopted: "{{ adopted }}"
      termination_date: "{{ ends }}"
      transfers_minimum: true
      remaining_actives: "{{ staying }}"
      actives_in_replacement_plan: "{{ covered }}"
    answer: steps.minimum_transfer
    text: |
      A plan terminates on {{ ends }}. An amendment adopted on {{ adopted }} increases accrued
      benefits, effective on the termination date.

      | | |
      |---|---|
      | Plan assets | {{ assets }} |
      | Benefit liabilities without the amendment | {{ liabilities }} |
      | Present value of the increases | {{ increase }} |

      Of the {{ staying }} active participants who remain employed, {{ covered }} will be active in a
      new profit sharing plan.

      $X is the smallest transfer that makes the new plan a qualified replacement plan.

      In what range is $X?
    traps:
      - misjudged-increase-against-transfer
      - {id: measured-surplus-after-increase, step: surplus, value: value - increase}

  - id: reversion-gain-from-replacement-plan
    exams: [ea2l]
    points: 4
    draw:
      ages: '[any_whole(52, 60), any_whole(38, 48)]'
      monthly: '[any_dollars(4_000, 8_000, 100), any_dollars(800, 2_000, 50)]'
      rate: any_percent(4.5, 6, 0.25)
      factor: rounded(life_annuity("applicable_2024", rate, 65), 0.01)
      value: 12 * factor * (discount(monthly[0], rate, 65 - ages[0]) + discount(monthly[1], rate, 65 - ages[1]))
      assets: rounded(value * any_percent(130, 170), 10_000)
      transfer: rounded((assets - value) * any_percent(27, 40), 5_000)
    case:
      termination: {assets: "{{ assets }}", basis: {interest: "{{ rate }}", annuity_factors: {65: "{{ factor }}"}}}
      people:
        Smith: {age: "{{ ages[0] }}", monthly_accrued_benefit: "{{ monthly[0] }}"}
        Jones: {age: "{{ ages[1] }}", monthly_accrued_benefit: "{{ monthly[1] }}"}
      versions:
        with_the_transfer: {termination: {reversion: {transfer: "{{ transfer }}"}}}
    answer: ask("reversion_tax") - ask("with_the_transfer.reversion_tax")
    conclusion: The saving is the difference between the two taxes.
    text: |
      A solvent, taxable employer terminates its plan in {{ year }}, with assets of {{ assets }}. Both
      participants take lump sums, valued at {{ rate }} with no mortality before 65 and a life
      annuity factor at 65 of {{ factor }}. This basis satisfies IRC 417(e).

      | Participant | Age | Monthly accrued benefit |
      |---|---|---|
      | Smith | {{ ages[0] }} | {{ monthly[0] }} |
      | Jones | {{ ages[1] }} | {{ monthly[1] }} |

      The employer could take all of the surplus. Instead it first transfers {{ transfer }} directly to
      a new profit sharing plan that covers both employees, and takes the rest.

      $X is the amount by which the transfer reduces the excise tax.

      In what range is $X?
    traps:
      - {id: taxed-the-whole-surplus, stage: with_the_transfer}
      - {id: used-wrong-reversion-rate, stage: with_the_transfer}
      - {id: excluded-only-minimum-transfer, step: transfer, value: steps.minimum_transfer}

  - id: reversion-increase-with-both-caps
    exams: [ea2l]
    points: 5
    draw:
      values: '[any_dollars(500_000, 900_000, 10_000), any_dollars(100_000, 250_000, 10_000), any_dollars(40_000, 120_000, 10_000), any_dollars(300_000, 1_100_000, 10_000), any_dollars(80_000, 200_000, 10_000)]'
      assets: rounded(total(values) * any_percent(135, 165), 10_000)
      maximum: rounded(values[0] * any_percent(102, 109), 5_000)
      ends: date(year, 6, 30)
      left: date(year - any_of(1, 2, 4, 6), any_whole(1, 12), 15)
    case:
      termination: {date: "{{ ends }}", assets: "{{ assets }}"}
      people:
        Smith: {benefit_liabilities: "{{ values[0] }}", maximum_lump_sum: "{{ maximum }}"}
        Jones: {benefit_liabilities: "{{ values[1] }}"}
        Brown: {benefit_liabilities: "{{ values[2] }}"}
        Green: {benefit_liabilities: "{{ values[3] }}", status: retired}
        White: {benefit_liabilities: "{{ values[4] }}", left: "{{ left }}"}
    ask: Jones.pro_rata_increase
    text: |
      A plan terminates on {{ ends }} with assets of {{ assets }}. There will be no replacement plan.
      The employer adopts the smallest pro rata benefit increase that lowers the reversion tax rate
      to 20%, and the whole of it is shared among the qualified participants.

      | Participant | Status | Present value of accrued benefit |
      |---|---|---|
      | Smith | Active | {{ values[0] }} |
      | Jones | Active | {{ values[1] }} |
      | Brown | Active | {{ values[2] }} |
      | Green | Retired, in pay status | {{ values[3] }} |
      | White | Deferred vested, terminated {{ left }} | {{ values[4] }} |

      IRC 415 limits the present value of Smith's benefit to {{ maximum }}. No one else is near the limit.

      $X is the increase in the present value of Jones's benefit.

      In what range is $X?
    traps: [skipped-inactive-cap, increased-benefit-past-415, shared-increase-with-long-gone, swapped-reversion-percentages]

  - id: missed-distribution-two-payees
    exams: [ea2l, db]
    points: 3
    since: 2026
    draw:
      missed: year - 3
      required: any_dollars(24_000, 72_000, 1_200, n=2)
      paid: '[rounded(required[0] * any_percent(20, 60), 100), rounded(required[1] * any_percent(20, 60), 100)]'
      made_up: '[date(year - 2, any_whole(3, 9), 1), date(year - 1, any_whole(9, 11), 1)]'
      filed: '[add_months(made_up[0], any_whole(1, 12)), add_months(made_up[1], any_of(1, 4, 5, 6))]'
    case:
      people:
        Smith:
          missed_minimum: {tax_year: "{{ missed }}", required: "{{ required[0] }}", distributed: "{{ paid[0] }}", made_up_on: "{{ made_up[0] }}", return_filed_on: "{{ filed[0] }}"}
        Jones:
          missed_minimum: {tax_year: "{{ missed }}", required: "{{ required[1] }}", distributed: "{{ paid[1] }}", made_up_on: "{{ made_up[1] }}", return_filed_on: "{{ filed[1] }}"}
    ask: total.missed_distribution_tax
    text: |
      A plan paid two retirees less than their required minimum distributions for {{ missed }}. For
      neither was it the first year of required distributions.

      | | Smith | Jones |
      |---|---|---|
      | Required for {{ missed }} | {{ required[0] }} | {{ required[1] }} |
      | Paid in {{ missed }} | {{ paid[0] }} | {{ paid[1] }} |
      | Shortfall paid by the plan | {{ made_up[0] }} | {{ made_up[1] }} |
      | Return filed showing the tax | {{ filed[0] }} | {{ filed[1] }} |

      The IRS has not waived the tax, and took no action before the returns were filed.

      $X is the total excise tax that Smith and Jones owe for {{ missed }}.

      In what range is $X?
    traps:
      - {id: misjudged-correction-window, stage: Jones}
      - used-old-missed-distribution-rate
      - taxed-whole-required-distribution

  - id: late-notice-tax-two-mailings
    exams: [ea2l]
    points: 3
    draw:
      diligent: chance(65)
      failed: date(year, any_whole(1, 3), 1)
      found: add_months(failed, any_whole(1, 2))
      sent: '[add_days(found, any_whole(8, 24)), add_days(found, any_whole(35, 70))]'
      people: '[any_count(40, 160, 10), any_count(30, 180, 10)]'
      unaffected: any_count(30, 120, 10)
    rule: late_notice_tax
    facts:
      failure_date: "{{ failed }}"
      discovered_on: "{{ found }}"
      reasonable_diligence: "{{ diligent }}"
      groups:
        - {individuals: "{{ people[0] }}", notified_on: "{{ sent[0] }}"}
        - {individuals: "{{ people[1] }}", notified_on: "{{ sent[1] }}"}
    text: |
      A plan was amended to reduce future accruals significantly, but the ERISA 204(h) notice was not
      sent. The failure first occurred on {{ failed }}.
      {% if diligent %}
      The employer exercised reasonable diligence, and could not have known of the failure until it
      discovered it on {{ found }}.
      {% else %}
      The employer did not exercise reasonable diligence. It discovered the failure on {{ found }}.
      {% endif %}

      | Group | Number | Notice given |
      |---|---|---|
      | Active salaried participants | {{ people[0] }} | {{ sent[0] }} |
      | Active hourly participants | {{ people[1] }} | {{ sent[1] }} |
      | Retirees, whom the amendment does not affect | {{ unaffected }} | Never |

      Count both the first and the last day of any period that is taxed. The IRS grants no waiver.

      $X is the excise tax under IRC 4980F.

      In what range is $X?
    traps: [misjudged-notice-tax-relief, taxed-prompt-correction, skipped-notice-tax-cap]

scenarios:
  - id: reversion-replacement-plan-qualifies
    exams: [ea2l]
    draw:
      surplus: any_dollars(400_000, 2_000_000, 100_000)
      transfer: rounded(surplus * any_of(percent(20), percent(25), percent(25), percent(30)), 1_000)
      staying: any_count(100, 300, 100)
      covered: count(staying * any_of(92, 95, 96, 98) / 100)
      leaving: any_count(20, 60, 10)
    rule: reversion_tax
    facts: {assets: "{{ surplus }}", transfer: "{{ transfer }}", remaining_actives: "{{ staying }}", actives_in_replacement_plan: "{{ covered }}"}
    answer: steps.qualified_replacement_plan
    text: |
      A plan terminates with a surplus of {{ surplus }} and no benefit increase. Of its active
      participants, {{ leaving }} leave the employer and {{ staying }} stay. Before any reversion,
      {{ transfer }} is transferred directly to a new plan, in which {{ covered }} of those who stay are active.

      The new plan meets the participation and asset transfer tests for a qualified replacement plan.

      Is this statement true or false?
