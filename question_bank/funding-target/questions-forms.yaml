questions:
  - id: funding-target-cash-balance
    exams: [ea2f, db]
    points: 2
    draw:
      rates: ["any_percent(4.75, 5.1, 0.05)", "any_percent(5.15, 5.6, 0.05)", "any_percent(5.65, 6.2, 0.05)"]
      age: any_of(any_whole(38, 45), any_whole(46, 60), any_whole(60, 63))
      born: date(year - age, 1, 1)
      balance: any_dollars(60_000, 480_000, 5_000)
      credit: any_dollars(8_000, 40_000, 1_000)
      crediting: any_percent(3, 4.5, 0.25)
    rule: funding_target
    facts:
      participants: [{name: Smith, birth_date: "{{ born }}", account_balance: "{{ balance }}"}]
      interest_crediting_rate: "{{ crediting }}"
      segment_rates: "{{ rates }}"
    text: |
      Type of plan: cash balance. Valuation date: 1/1/{{ year }}.

      Interest credit: {{ crediting }} a year. Pay credit for Smith: {{ credit }}, made at the end of each year.

      Segment rates: {{ rates | listed }}.

      Participants are assumed to retire at 65, with no earlier decrement, and to take the account as
      a lump sum.

      Smith was born on {{ born }}, and has an account of {{ balance }} on 1/1/{{ year }}.

      $X is the funding target for Smith as of 1/1/{{ year }}.

      In what range is $X?
    traps:
      - valued-account-at-balance
      - {id: valued-year-end-benefit, fact: participants.0.account_balance, value: balance + credit / (1 + crediting)}

  - id: target-normal-cost-cash-balance
    exams: [ea2f]
    points: 3
    since: 2009
    draw:
      rates: ["any_percent(4.75, 5.1, 0.05)", "any_percent(5.15, 5.6, 0.05)", "any_percent(5.65, 6.2, 0.05)"]
      ages: ["any_whole(56, 63)", "any_whole(38, 50)"]
      balances: ["any_dollars(300_000, 700_000, 10_000)", "any_dollars(20_000, 90_000, 1_000)"]
      credits: ["any_dollars(60_000, 150_000, 5_000)", "any_dollars(8_000, 30_000, 1_000)"]
      crediting: any_percent(3, 5, 0.5)
      at_start: chance(30)
      expenses: any_dollars(2_000, 6_000, 500)
    rule: target_normal_cost
    facts:
      participants:
        - {name: Smith, age: "{{ ages[0] }}", account_balance: "{{ balances[0] }}", pay_credit: "{{ credits[0] }}"}
        - {name: Jones, age: "{{ ages[1] }}", account_balance: "{{ balances[1] }}", pay_credit: "{{ credits[1] }}"}
      interest_crediting_rate: "{{ crediting }}"
      pay_credit_at_start: "{{ at_start }}"
      segment_rates: "{{ rates }}"
      expenses: "{{ expenses }}"
    text: |
      Type of plan: cash balance. Valuation date: 1/1/{{ year }}.

      Interest credit: {{ crediting }} a year. Pay credits are made on the {{ "first" if at_start else "last" }} day of the plan year.

      Segment rates: {{ rates | listed }}. Expenses expected to be paid from plan assets in {{ year }}: {{ expenses }}.

      Participants are assumed to retire at 65, with no earlier decrement, and to take the account as
      a lump sum.

      | Participant | Age on 1/1/{{ year }} | Account on 12/31/{{ year - 1 }} | Pay credit for {{ year }} |
      |---|--:|--:|--:|
      | Smith | {{ ages[0] }} | {{ balances[0] }} | {{ credits[0] }} |
      | Jones | {{ ages[1] }} | {{ balances[1] }} | {{ credits[1] }} |

      $X is the target normal cost for {{ year }}.

      In what range is $X?
    traps: [credited-interest-on-year-end-pay-credit, left-expenses-out-of-normal-cost]

  - id: funding-target-lump-sum-option
    exams: [ea2f]
    points: 5
    draw:
      rates: ["any_percent(4.75, 5.1, 0.05)", "any_percent(5.15, 5.6, 0.05)", "any_percent(5.65, 6.2, 0.05)"]
      age: any_whole(48, 59)
      benefit: any_dollars(18_000, 54_000, 600)
      electing: any_percent(50, 90, 10)
      plan_rate: any_of(percent(4), percent(4.5), percent(7))
      plan_factor: rounded(life_annuity("applicable_2024", plan_rate, 65), 0.01)
      market: ["rates[0] - any_percent(0.2, 0.6, 0.05)", "rates[1] - any_percent(0.1, 0.4, 0.05)", "rates[2] - any_percent(0.1, 0.4, 0.05)"]
      table: segment_commutation("applicable_2024", rates, [65, age + 20])
      annuity: rounded(segment_annuity("gam83_unisex", rates, age, starts_at=65), 0.001)
    rule: funding_target
    facts:
      participants:
        - {name: Smith, age: "{{ age }}", accrued_benefit: "{{ benefit }}", deferred_annuity_factors: {65: "{{ annuity }}"}}
      segment_rates: "{{ rates }}"
      forms:
        - {kind: life, probability: "{{ percent(100) - electing }}"}
        - kind: lump_sum
          probability: "{{ electing }}"
          commutation: "{{ table }}"
          plan_lump_sum_factors: {65: "{{ plan_factor }}"}
    text: |
      Valuation date: 1/1/{{ year }}.

      At 65 a participant may take a lump sum: the greater of the amount on the IRC 417(e)(3) basis
      and the amount at {{ plan_rate }} interest, on which {{ annuity_symbol(65) }} is {{ plan_factor }}.

      Segment rates for funding: {{ rates | listed }}. Current segment rates under IRC 417(e)(3): {{ market | listed }}.

      It is assumed that {{ electing }} of participants take the lump sum and {{ percent(100) - electing }} the life annuity, all
      at 65. There are no decrements before retirement.

      On 1/1/{{ year }} Smith is age {{ age }}, with an annual accrued benefit of {{ benefit }}. On the funding mortality
      table and segment rates, $1 a year for Smith's life from 65 is worth {{ annuity }} on the valuation date.

      The functions below use the IRC 417(e)(3) applicable mortality table and the funding rates.

      Commutation functions at the first, second and third segment rates:

      | Age | First {{ symbol("D", "x") }} | First {{ symbol("N", "x", "(12)") }} | Second {{ symbol("D", "x") }} | Second {{ symbol("N", "x", "(12)") }} | Third {{ symbol("D", "x") }} | Third {{ symbol("N", "x", "(12)") }} |
      |---|--:|--:|--:|--:|--:|--:|
      {% for x in table.first.d %}
      | {{ x }} |{% for at in table.values() %} {{ at.d[x] }} | {{ at.n[x] }} |{% endfor %}
      {% endfor %}

      $X is the funding target for Smith as of 1/1/{{ year }}.

      In what range is $X?
    traps:
      - ignored-plan-basis-lump-sum
      - ignored-lump-sum-election
      - discounted-at-one-segment-rate

  - id: allocation-of-minimum-death-benefit
    exams: [ea2f]
    points: 4
    draw:
      age: any_whole(45, 58)
      service: any_whole(6, 18)
      dies_at: any_whole(age + 3, 63)
      accrual: any_percent(1, 1.5, 0.25)
      pay: by_year(year - 1, rising(any_dollars(50_000, 90_000, 1_000), 2, 3, 6))
      minimum: any_dollars(25_000, 50_000, 5_000)
      multiple: any_of(1, 2)
    rule: benefit_allocation
    facts:
      participant: {age: "{{ age }}", service: "{{ service }}", pay: "{{ pay }}"}
      percent_of_pay: "{{ accrual }}"
      accrued_benefit_multiple: "{{ multiple }}"
      minimum_benefit: "{{ minimum }}"
      decrement_age: "{{ dies_at }}"
      allocated_to: target_normal_cost
    require: ["steps.closing.excess_benefit > 0"]
    text: |
      Valuation date: 1/1/{{ year }}.

      Normal retirement benefit: {{ accrual }} of final year's compensation for each year of service.

      On death in service, the plan pays a single sum in addition to the spouse's annuity: the greater
      of {{ minimum }} and {{ "twice " if multiple == 2 else "" }}the annual accrued benefit. Deaths are assumed to occur at the beginning of the year.

      On 1/1/{{ year }} Smith is age {{ age }} with {{ service }} years of service. Smith was paid {{ pay[year - 1] }} in {{ year - 1 }}, and
      is expected to be paid {{ pay[year] }} in {{ year }}.

      $X is the amount of the single sum on death at age {{ dies_at }} that is taken into account in the {{ year }}
      target normal cost, before any probability or discount is applied.

      In what range is $X?
    traps: [allocated-only-accrued-part, prorated-to-normal-retirement]

  - id: allocation-of-temporary-supplement
    exams: [ea2f]
    points: 3
    draw:
      rates: ["any_percent(4.75, 5.1, 0.05)", "any_percent(5.15, 5.6, 0.05)", "any_percent(5.65, 6.2, 0.05)"]
      age: any_whole(46, 53)
      service: any_whole(12, 22)
      retires_at: any_whole(58, 60)
      supplement: any_dollars(4_800, 12_000, 600)
      retiring: any_percent(20, 50, 10)
      temporary: rounded(life_annuity("applicable_2024", rates[1], retires_at, until=62), 0.001)
      share: any_of("funding_target", "target_normal_cost")
    case:
      plan:
        supplement: {annual_amount: "{{ supplement }}", until_age: 62, service: 15}
      people:
        Smith: {age: "{{ age }}", service: "{{ service }}"}
      assumptions:
        retirement_rates: {"{{ retires_at }}": "{{ retiring }}"}
        supplement_factors: {"{{ retires_at }}": "{{ temporary }}"}
      valuation: {date: "1/1/{{ year }}", segment_rates: "{{ rates }}"}
    ask: '{{ "ancillary_funding_target" if share == "funding_target" else "ancillary_normal_cost" }}'
    text: |
      Valuation date: 1/1/{{ year }}.

      A participant who retires from active service with at least 15 years of service receives a
      supplement of {{ supplement }} a year, paid monthly until age 62.

      Segment rates: {{ rates | listed }}.

      It is assumed that {{ retiring }} of participants retire on reaching {{ retires_at }} and the rest at 65, with no other
      decrement before retirement. At the second segment rate, $1 a year paid monthly from {{ retires_at }} to 62 is worth
      {{ temporary }} at age {{ retires_at }}.

      On 1/1/{{ year }} Smith is age {{ age }} with {{ service }} years of service.

      $X is the part of Smith's {{ year }} {{ share | humanize | lower }} that is due to the supplement.

      In what range is $X?
    traps: [did-not-prorate-ancillary-benefit, prorated-to-normal-retirement]

  - id: effective-rate-of-three-payments
    exams: [ea2f]
    points: 3
    draw:
      rates: ["any_percent(4, 4.75, 0.25)", "any_percent(5, 5.5, 0.25)", "any_percent(6, 6.75, 0.25)"]
      waits: ["any_whole(2, 4)", "any_whole(6, 15)", "any_whole(20, 26)"]
      sums: any_dollars(150_000, 700_000, 50_000, n=3)
    rule: effective_interest_rate
    facts:
      segment_rates: "{{ rates }}"
      payments:
        - {years: "{{ waits[0] }}", amount: "{{ sums[0] }}"}
        - {years: "{{ waits[1] }}", amount: "{{ sums[1] }}"}
        - {years: "{{ waits[2] }}", amount: "{{ sums[2] }}"}
    text: |
      Type of plan: cash balance. Valuation date: 1/1/{{ year }}.

      Segment rates: {{ rates | listed }}.

      Each of the three participants is assumed to take a lump sum at 65, with no earlier decrement.

      | Participant | Age on 1/1/{{ year }} | Account on 1/1/{{ year }}, projected with interest credits to 65 |
      |---|--:|--:|
      {% for name, wait, amount in zip(["Smith", "Jones", "Brown"], waits, sums) %}
      | {{ name }} | {{ 65 - wait }} | {{ amount }} |
      {% endfor %}

      In what range is the effective interest rate for {{ year }}?
    traps: [averaged-segment-rates, weighted-rates-by-present-value]

  - id: funding-target-with-stabilized-rates
    exams: [ea2f]
    points: 4
    since: 2022
    draw:
      recent: ["any_percent(3.6, 5.4, 0.1)", "any_percent(4.4, 5.8, 0.1)", "any_percent(4.8, 6.4, 0.1)"]
      long_term: ["any_percent(3.2, 4.4, 0.2)", "any_percent(4.8, 5.6, 0.2)", "any_percent(5.8, 6.4, 0.2)"]
      ages: ["any_whole(61, 63)", "any_whole(48, 58)", "any_whole(38, 44)"]
      balances: ["any_dollars(300_000, 600_000, 10_000)", "any_dollars(150_000, 300_000, 10_000)", "any_dollars(50_000, 140_000, 10_000)"]
      crediting: any_percent(3.5, 4.5, 0.5)
    case:
      plan: {cash_balance: {interest_credit_rate: "{{ crediting }}"}}
      people:
        Smith: {age: "{{ ages[0] }}", account_balance: "{{ balances[0] }}"}
        Jones: {age: "{{ ages[1] }}", account_balance: "{{ balances[1] }}"}
        Brown: {age: "{{ ages[2] }}", account_balance: "{{ balances[2] }}"}
      valuation: {date: "1/1/{{ year }}", unstabilized_segment_rates: "{{ recent }}", long_term_rates: "{{ long_term }}"}
    ask: funding_target
    require: ["recent[0] < recent[1] < recent[2]"]
    text: |
      Type of plan: cash balance, with interest credits of {{ crediting }} a year. Valuation date: 1/1/{{ year }}.

      | | First | Second | Third |
      |---|--:|--:|--:|
      | 24-month average segment rate | {{ recent[0] }} | {{ recent[1] }} | {{ recent[2] }} |
      | 25-year average, before any floor | {{ long_term[0] }} | {{ long_term[1] }} | {{ long_term[2] }} |

      Each participant is assumed to take the account as a lump sum at 65, with no earlier decrement.

      | Participant | Age on 1/1/{{ year }} | Account on 1/1/{{ year }} |
      |---|--:|--:|
      {% for name, age, balance in zip(["Smith", "Jones", "Brown"], ages, balances) %}
      | {{ name }} | {{ age }} | {{ balance }} |
      {% endfor %}

      $X is the funding target used to determine the minimum required contribution for {{ year }}.

      In what range is $X?
    traps:
      - {id: skipped-segment-rate-corridor, fact: valuation.segment_rates, value: recent}
      - skipped-five-percent-floor
