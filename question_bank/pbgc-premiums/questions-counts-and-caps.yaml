questions:
  - id: premium-total-from-headcount
    exams: [ea2l, db]
    points: 3
    since: 2014
    draw:
      vested: any_count(90, 320)
      nonvested: any_count(15, 70)
      deferred: any_count(20, 110)
      retired: any_count(20, 140)
      payees: any_count(3, 12)
      people: vested + nonvested + deferred + retired
      target: rounded(people * any_dollars(70_000, 130_000, 100), 10_000)
      market: rounded(target - people * any_dollars(6_000, 20_000, 100), 10_000)
      actuarial: rounded(market * any_of(any_percent(94, 98), any_percent(102, 106)), 10_000)
      balance: rounded(market * any_percent(1, 4), 10_000)
    rule: pbgc_premium
    facts:
      headcount:
        active_vested: "{{ vested }}"
        active_nonvested: "{{ nonvested }}"
        terminated_vested: "{{ deferred }}"
        retired: "{{ retired }}"
        alternate_payees: "{{ payees }}"
      premium_funding_target: "{{ target }}"
      market_assets: "{{ market }}"
    text: |
      Data as of 12/31/{{ year - 1 }}:

      | | |
      |---|--:|
      | Active participants, vested | {{ vested }} |
      | Active participants with accrued benefits, not vested | {{ nonvested }} |
      | Terminated vested participants | {{ deferred }} |
      | Retired participants | {{ retired }} |
      | Alternate payees of those retired participants | {{ payees }} |

      Valuation results as of 1/1/{{ year }}:

      | | |
      |---|--:|
      | Premium funding target | {{ target }} |
      | Market value of assets | {{ market }} |
      | Actuarial value of assets | {{ actuarial }} |
      | Prefunding balance | {{ balance }} |

      $X is the total PBGC premium for {{ year }}.

      In what range is $X?
    traps: [skipped-premium-participant-cap, used-actuarial-value-for-premium, left-nonvested-out-of-premium-count]

  - id: premium-who-is-counted
    exams: [ea2l, db]
    points: 2
    draw:
      vested: any_count(60, 240)
      nonvested: any_count(12, 45)
      entrants: any_count(4, 15)
      deferred: any_count(15, 70)
      recent: any_count(3, 11)
      earlier: any_count(5, 20)
      retired: any_count(20, 90)
      deceased: any_count(2, 7)
      survivors: deceased + any_count(1, 3)
      payees: any_count(2, 5)
      insured: any_count(6, 25)
      deemed: chance(40)
    rule: premium_participant_count
    facts:
      active_vested: "{{ vested }}"
      active_nonvested: "{{ nonvested }}"
      active_without_benefit: "{{ entrants }}"
      terminated_vested: "{{ deferred }}"
      nonvested_before_break: "{{ recent }}"
      nonvested_after_break: "{{ earlier }}"
      retired: "{{ retired }}"
      deceased_with_beneficiary: "{{ deceased }}"
      beneficiaries: "{{ survivors }}"
      alternate_payees: "{{ payees }}"
      settled: "{{ insured }}"
      deemed_cash_out: "{{ deemed }}"
    text: |
      The plan {{ "provides" if deemed else "does not provide" }} that a nonvested participant is deemed to be cashed out on termination of employment.

      Data as of 12/31/{{ year - 1 }}:

      | | |
      |---|--:|
      | Active, vested | {{ vested }} |
      | Active, with a nonvested accrued benefit | {{ nonvested }} |
      | Active, in the plan but with no accrued benefit yet | {{ entrants }} |
      | Terminated, vested | {{ deferred }} |
      | Terminated with a nonvested accrued benefit, no one-year break in service yet | {{ recent }} |
      | Terminated with a nonvested accrued benefit, after a one-year break in service | {{ earlier }} |
      | Retired, paid by the plan | {{ retired }} |
      | Retired, whole benefit irrevocably purchased from an insurer | {{ insured }} |
      | Beneficiaries being paid for {{ deceased }} deceased participants | {{ survivors }} |
      | Alternate payees of living participants | {{ payees }} |

      What is the participant count for the {{ year }} PBGC premium?
    traps: [counted-payees-for-premium, misjudged-nonvested-leavers-for-premium, counted-entrants-without-benefits]

  - id: premium-small-controlled-group
    exams: [ea2l, db]
    points: 3
    since: 2014
    draw:
      active: any_count(9, 19)
      waiting: any_count(2, 4)
      sister: any_count(2, 11)
      deferred: any_count(4, 14)
      retired: any_count(2, 9)
      people: active + deferred + retired
      target: rounded(people * any_dollars(50_000, 95_000, 100), 1_000)
      market: rounded(target - people * any_dollars(5_000, 17_000, 100), 1_000)
    rule: pbgc_premium
    facts:
      headcount: {active_vested: "{{ active }}", terminated_vested: "{{ deferred }}", retired: "{{ retired }}"}
      controlled_group_employees: "{{ active + waiting + sister }}"
      premium_funding_target: "{{ target }}"
      market_assets: "{{ market }}"
    implied: [controlled_group_employees]
    text: |
      Employer A sponsors the plan. Employer B, the only other member of its controlled group, has no plan.

      Data as of both 12/31/{{ year - 1 }} and 1/1/{{ year }}:

      | | |
      |---|--:|
      | Active participants | {{ active }} |
      | Employees of Employer A who are not yet eligible | {{ waiting }} |
      | Employees of Employer B | {{ sister }} |
      | Terminated vested participants | {{ deferred }} |
      | Retired participants | {{ retired }} |

      For the valuation year that applies to the {{ year }} variable-rate premium, the premium funding target is {{ target }} and the market value of assets is {{ market }}.

      $X is the total PBGC premium for {{ year }}.

      In what range is $X?
    traps: [misjudged-small-employer-cap, squared-employees-for-premium-cap]

  - id: premium-short-plan-year
    exams: [ea2l]
    points: 3
    since: 2014
    draw:
      reason: any_of("plan_year_change", "merger", "final_distribution", "new_plan")
      is_new: reason == "new_plan"
      people: any_count(45, 160) if is_new else any_count(130, 600)
      begins: date(year, any_whole(3, 9), 15) if is_new else date(year, 1, 1)
      month: date(year, any_whole(3, 9), any_whole(5, 20))
      ends: date(year, 12, 31) if is_new else month if reason == "final_distribution" else month_end(month)
      unfunded: rounded(people * any_dollars(2_000, 11_000, 100), 1_000)
    rule: pbgc_premium
    facts:
      participants: "{{ people }}"
      unfunded_vested_benefits: "{{ unfunded }}"
      short_year: {begins: "{{ begins }}", ends: "{{ ends }}", reason: "{{ reason }}"}
    text: |
      {% if reason == "plan_year_change" %}
      An ongoing plan is amended to change its plan year, creating a short plan year from {{ begins }} to {{ ends }}.
      {% elif reason == "merger" %}
      A plan's last plan year runs from {{ begins }} to {{ ends }}, when it is merged into a larger plan.
      {% elif reason == "final_distribution" %}
      A plan terminates in a standard termination. Its last plan year begins on {{ begins }}, and the final distribution of its assets is completed on {{ ends }}. It has had no spinoff.
      {% else %}
      A new plan, which does not result from a spinoff or consolidation, grants vested past service benefits. Its first plan year runs from {{ begins }} to {{ ends }}.
      {% endif %}

      - Participant count for that plan year: {{ people }}
      - Unfunded vested benefits on the first day of that plan year: {{ unfunded }}
      - The sponsor has more than 25 employees.

      $X is the total PBGC premium for that plan year.

      In what range is $X?
    traps: [misjudged-premium-proration, dropped-part-month-of-premium, charged-exempt-plan-variable-rate]

  - id: premium-saved-by-annuity-purchase
    exams: [ea2l]
    points: 5
    since: 2014
    draw:
      counted: any_count(900, 2_400, 10)
      bought: rounded(counted * any_percent(15, 30), 10)
      target: rounded(counted * any_dollars(70_000, 110_000, 100), 100_000)
      market: rounded(target - counted * any_dollars(9_000, 19_000, 100), 100_000)
      released: rounded(bought * any_dollars(25_000, 45_000, 100), 10_000)
      price: rounded(released * any_percent(103, 109), 10_000)
    case:
      valuation: {premium_participant_count: "{{ counted }}", premium_funding_target: "{{ target }}", market_value: "{{ market }}"}
      versions:
        with_the_purchase:
          valuation: {premium_participant_count: "{{ counted - bought }}", premium_funding_target: "{{ target - released }}", market_value: "{{ market - price }}"}
    implied: [premium_participant_count, premium_funding_target, market_value]
    answer: ask("pbgc_premium") - ask("with_the_purchase.pbgc_premium")
    require: ["answer > 5000"]
    approach: >-
      The purchase leaves {{ counted - bought }} participants, a premium funding target of {{ target - released }} and assets of
      {{ market - price }}. Fewer participants also lower the cap, so the premium is worked both ways.
    conclusion: The saving is the difference between the two premiums.
    text: |
      A sponsor is considering buying irrevocable commitments from an insurer, on 12/30/{{ year - 1 }}, for the whole benefits of {{ bought }} retirees.

      | Without the purchase | |
      |---|--:|
      | Participants on 12/31/{{ year - 1 }} | {{ counted }} |
      | Premium funding target on 1/1/{{ year }} | {{ target }} |
      | Market value of assets on 1/1/{{ year }} | {{ market }} |

      As of 1/1/{{ year }}, the purchase would reduce the premium funding target by {{ released }} and the assets by {{ price }}. The sponsor has more than 25 employees.

      $X is the amount by which the purchase would reduce the total PBGC premium for {{ year }}.

      In what range is $X?
    traps:
      - skipped-premium-participant-cap
      - {id: kept-cap-after-annuity-purchase, stage: with_the_purchase, step: participant_cap, value: steps.cap_rate * counted}

  - id: premium-after-distress-termination
    exams: [ea2l]
    points: 2
    draw:
      active: any_count(120, 600)
      deferred: any_count(60, 300)
      retired: any_count(80, 500)
      payees: any_count(8, 30)
      how: any_of("involuntary", "distress_reorganization", "distress_business")
    case:
      termination: {date: "6/30/{{ year }}", kind: "{{ how }}"}
      valuation:
        headcount: {active_vested: "{{ active }}", terminated_vested: "{{ deferred }}", retired: "{{ retired }}", alternate_payees: "{{ payees }}"}
    ask: termination_premium
    text: |
      {% if how == "involuntary" %}
      The PBGC terminates an underfunded plan under ERISA 4042 as of 6/30/{{ year }}.
      {% elif how == "distress_reorganization" %}
      A plan terminates on 6/30/{{ year }} in a distress termination under the reorganization test. The sponsor later emerges from bankruptcy.
      {% else %}
      A plan terminates on 6/30/{{ year }} in a distress termination, because its sponsor could not otherwise stay in business.
      {% endif %}
      The sponsor is a manufacturer.

      | On 6/29/{{ year }} | |
      |---|--:|
      | Active participants | {{ active }} |
      | Terminated vested participants | {{ deferred }} |
      | Retired participants | {{ retired }} |
      | Alternate payees of those participants | {{ payees }} |

      $X is the sum of all the termination premiums owed to the PBGC, without interest.

      In what range is $X?
    traps: [paid-termination-premium-once, counted-payees-for-premium]

traps:
  - id: kept-cap-after-annuity-purchase
    name: Did not lower the cap with the count
    explanation: The cap is per participant, so each person who leaves a capped plan also saves the cap rate.

scenarios:
  - id: premium-small-employer-test
    exams: [ea2l, db]
    draw:
      active: any_count(12, 20)
      others: any_count(2, 5)
      sister: any_count(2, 8)
      inactive: any_count(3, 15)
    rule: pbgc_premium
    facts: {find: variable_cap, participants: "{{ active + inactive }}", controlled_group_employees: "{{ active + others + sister }}"}
    implied: [participants, controlled_group_employees]
    since: 2013
    answer: steps.small_employer
    text: |
      On 1/1/{{ year }}, a plan has {{ active }} active and {{ inactive }} inactive participants. Its sponsor has {{ others }} more employees who are excluded from the plan, and a wholly owned subsidiary has {{ sister }} employees.

      The plan qualifies for the small-employer cap on the {{ year }} variable-rate premium.

      Is this statement true or false?
