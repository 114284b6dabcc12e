questions:
  - id: cash-balance-roll-forward
    exams: [db]
    points: 2
    draw:
      opening: any_dollars(20_000, 90_000, 1_000)
      pay: by_year(year - 2, rising(any_of(any_dollars(70_000, 140_000, 5_000), any_dollars(330_000, 400_000, 5_000)), 2, 3, 9))
    case:
      as_of: 1/1/{{ year }}
      plan:
        cash_balance:
          pay_credit_rate: "{{ any_percent(5, 12) }}"
          pay_credit_timing: year_end
          interest_credit_rates: "{{ by_year(year - 2, any_percent(3.5, 5, 0.25, n=2)) }}"
      people:
        Smith: {account_balance: "{{ opening }}", account_date: "1/1/{{ year - 2 }}", pay: "{{ pay }}"}
    ask: Smith.cash_balance
    text: |
      {{ data(omit="as_of") }}

      $X is Smith's account balance on {{ as_of }}.

      In what range is $X?
    traps: [credited-interest-on-new-pay-credit, skipped-pay-limit]

  - id: cash-balance-vested-annuity
    exams: [ea2l, db]
    points: 4
    draw:
      served: any_whole(3, 4)
      pay: by_year(year - served, rising(any_of(any_dollars(80_000, 140_000, 5_000), any_dollars(290_000, 350_000, 5_000)), served, 3, 9))
      credit: any_percent(5, 10)
      rate: any_percent(3.5, 4.5, 0.5)
      age: any_whole(40, 56)
      interest: any_percent(5, 6, 0.5)
      factor: rounded(life_annuity("applicable_2024", interest, 65), 0.01)
    case:
      plan:
        cash_balance: {pay_credit_rate: "{{ credit }}", pay_credit_timing: year_end, interest_credit_rate: "{{ rate }}"}
        basis: {interest: "{{ interest }}", annuity_factors: {65: "{{ factor }}"}}
        vesting: three_year_cliff
      people:
        Smith: {born: "1/1/{{ year - age }}", hired: "1/1/{{ year - served }}", left: "1/1/{{ year }}", pay: "{{ pay }}"}
    ask: Smith.monthly_vesting
    text: |
      {{ data("plan.cash_balance", omit=["plan.basis", "plan.vesting"]) }}

      Annuity conversion at age 65: {{ interest }} interest, on which {{ annuity_symbol(65) }} = {{ factor }}

      Vesting: The slowest that the law allows

      {{ data("Smith") }}

      $X is Smith's vested accrued benefit, as a monthly life annuity beginning at age 65.

      In what range is $X?
    traps:
      - skipped-pay-limit
      - {id: projected-account-at-conversion-rate, fact: projection_rate, value: interest}
      - {id: used-graded-vesting-in-hybrid, step: vested_percent, value: percent(20 * (served - 2))}

  - id: cash-balance-payout-after-losses
    exams: [ea2l, db]
    points: 3
    draw:
      credit: any_dollars(8_000, 30_000, 1_000)
      returns: by_year(year - 4, [any_percent(2, 9)] + shuffled([any_percent(3, 14), any_percent(-6, 9), any_percent(-18, -6)]))
    case:
      plan:
        cash_balance: {pay_credit: "{{ credit }}", pay_credit_timing: year_end, interest_credit_rates: "{{ returns }}"}
      people:
        Smith: {hired: "1/1/{{ year - 4 }}", starts: "1/1/{{ year }}"}
    ask: Smith.cash_balance_payout
    text: |
      {{ data("plan") }}

      The crediting rate is the actual rate of return on the plan's diversified assets. The plan has no minimum benefit
      beyond what the law requires.

      Smith was hired on {{ people.Smith.hired }}, and terminates and takes a lump sum on {{ people.Smith.starts }}.

      $X is the lump sum.

      In what range is $X?
    traps: [skipped-capital-preservation, floored-each-interest-credit]

  - id: cash-balance-annuity-after-termination
    exams: [ea2l, db]
    points: 3
    draw:
      rates: by_year(year - 6, any_percent(2, 5.25, 0.05, n=6))
      factor: rounded(life_annuity("applicable_2024", percent(5), 65), 0.01)
    case:
      as_of: 12/31/{{ year - 1 }}
      termination: {date: "12/31/{{ year - 1 }}"}
      plan:
        cash_balance: {interest_credit_rates: "{{ rates }}"}
        basis: {annuity_factors: {65: "{{ factor }}"}}
      people:
        Smith: {account_balance: "{{ any_dollars(60_000, 240_000, 5_000) }}", age: "{{ any_whole(42, 57) }}"}
    ask: Smith.monthly_accrued_benefit
    text: |
      A cash balance plan terminates on {{ as_of }}. It has credited interest once a year at a Treasury bond yield:

      {{ data("plan.cash_balance") }}

      The plan has always converted accounts to annuities at age 65 with the fixed factor {{ annuity_symbol(65) }} = {{ factor }}.

      On the termination date, Smith is exactly age {{ people.Smith.age }} and has an account of {{ people.Smith.account_balance }}.

      $X is Smith's monthly life annuity beginning at age 65.

      In what range is $X?
    traps: [used-last-crediting-rate, skipped-account-projection]

  - id: cash-balance-conversion-minimum
    exams: [ea2l, db]
    points: 5
    draw:
      age: any_whole(50, 60)
      served: any_whole(12, 22)
      final_pay: any_dollars(60_000, 100_000, 1_000)
      accrual: any_percent(1, 1.5, 0.25)
      rate: any_percent(4, 5, 0.5)
      factor: rounded(life_annuity("applicable_2024", percent(5), 65), 0.01)
      opening: rounded(discount(accrual * served * final_pay * factor, rate, 68 - age) * any_of(any_percent(78, 93), any_percent(80, 95), any_percent(104, 112)), 1_000)
      pay: by_year(year - 4, [final_pay] + rising(final_pay * percent(108), 3, 2, 5))
      converted: date(year - 3, 1, 1)
    case:
      plan:
        formula: {rate: "{{ accrual }}", average_years: 1, average_period: final}
        basis: {annuity_factors: {65: "{{ factor }}"}}
        amendments:
          - effective: "{{ converted }}"
            cash_balance: {pay_credit_rate: "{{ any_percent(6, 9) }}", pay_credit_timing: year_end, interest_credit_rate: "{{ rate }}"}
      people:
        Smith:
          born: 1/1/{{ year - age }}
          hired: 1/1/{{ converted.year - served }}
          left: 1/1/{{ year }}
          account_balance: "{{ opening }}"
          account_date: "{{ converted }}"
          pay: "{{ pay }}"
    ask: Smith.accrued_benefit
    text: |
      {{ data("plan", omit="plan.basis") }}

      The amendment converted the plan to a cash balance plan, and gave each participant an opening balance. The benefit is
      the annuity at age 65 from the account, with {{ annuity_symbol(65) }} = {{ factor }}, increased only as the law requires.

      {{ data("Smith") }}

      $X is Smith's annual life annuity beginning at age 65.

      In what range is $X?
    traps: [allowed-wear-away-on-conversion, ignored-opening-account]

  - id: cash-balance-back-loading-ratio
    exams: [ea2l, db]
    points: 3
    since: 2023
    draw:
      first: any_percent(3, 5, 0.5)
      second: rounded(first + any_percent(1, 2, 0.5), 0.001)
      third: rounded(second + any_percent(1, 3, 0.5), 0.001)
      span: any_of(5, 10)
      variable: chance(50)
      rate: any_percent(6.5, 7.5, 0.5) if variable else any_percent(3, 5, 0.5)
    rule: accrual_rule_test
    facts:
      test: 133_percent
      tiers: [{years: "{{ span }}", rate: "{{ first }}"}, {years: "{{ span }}", rate: "{{ second }}"}, {rate: "{{ third }}"}]
      interest_credit_rate: "{{ rate }}"
      variable_rate: "{{ variable }}"
    answer: steps.ratio.worst_ratio
    text: |
      A cash balance plan makes pay credits at the end of each year:

      | Years of participation | Pay credit |
      |---|---|
      | First {{ span }} | {{ first }} |
      | Next {{ span }} | {{ second }} |
      | All later years | {{ third }} |

      {% if variable %}
      Interest is credited at the actual return on plan assets. A reasonable projection of that variable rate, before
      any limit in IRC section 411(b)(6), is {{ rate }} a year.
      {% else %}
      Interest is credited at a fixed {{ rate }} a year.
      {% endif %}

      X is the highest ratio of a later year's rate of accrual to an earlier year's, as measured for the 133 1/3% rule
      in the {{ year }} plan year.

      In what range is X?
    traps: [ignored-interest-in-accrual-test, skipped-six-percent-projection-cap]

  - id: pension-equity-deferred-annuity
    exams: [db]
    points: 4
    draw:
      age: any_number(47, 58)
      years: any_number(12, 22)
      credits: "[any_percent(3, 5), any_percent(6, 8), any_percent(9, 12)]"
      pay: by_year(year - 4, rising(any_dollars(60_000, 120_000, 1_000), 4, 2, 7))
      rate: any_percent(4, 5, 0.5)
      factor: rounded(12 * life_annuity("applicable_2024", rate, 65), 0.01)
    rule: pension_equity
    facts:
      years_of_service: "{{ years }}"
      age: "{{ age }}"
      credits_by_age: "{{ dict(zip([0, 40, 50], credits)) }}"
      pay_history: {pay: "{{ pay }}", years_averaged: 3, period: final}
      projection_rate: "{{ rate }}"
      monthly_annuity_factor: "{{ factor }}"
      period: monthly
    text: |
      A pension equity plan credits a percentage of final three-year average compensation for each year of service:

      | Age during the year | Credit |
      |---|---|
      | Under 40 | {{ credits[0] }} |
      | 40 to 49 | {{ credits[1] }} |
      | 50 or over | {{ credits[2] }} |

      After termination of employment, the value earns {{ rate }} interest a year. At age 65, a life annuity of $1 a month costs ${{ factor | fixed(2) }}.

      Smith terminates on 1/1/{{ year }} at exact age {{ age }}, with {{ years }} years of service.

      | Year | Compensation |
      |---|---|
      {% for when, amount in pay.items() %}
      | {{ when }} | {{ amount }} |
      {% endfor %}

      $X is Smith's monthly life annuity beginning at age 65.

      In what range is $X?
    traps:
      - {id: applied-last-credit-to-all-years, step: accumulated_percent, value: "years * (credits[2] if age > 50 else credits[1])"}

  - id: floor-offset-net-benefit
    exams: [db]
    points: 3
    draw:
      age: any_whole(48, 60)
      served: any_whole(10, 22)
      pay: any_dollars(60_000, 140_000, 2_000)
      accrual: any_percent(1.5, 2.5, 0.25)
      rate: any_percent(7.5, 8.5, 0.5)
      factor: rounded(life_annuity("applicable_2024", rate, 65), 0.01)
      sharing: rounded(discount(accrual * served * pay * factor, rate, 65 - age) * any_percent(30, 70), 1_000)
      deferrals: rounded(sharing * any_percent(20, 40), 1_000) if chance(65) else dollars(0)
    case:
      as_of: 1/1/{{ year }}
      plan:
        formula: {rate: "{{ accrual }}"}
        floor_offset: true
        offset_basis: {interest: "{{ rate }}", annuity_factors: {65: "{{ factor }}"}}
      people:
        Smith:
          age: "{{ age }}"
          service: "{{ served }}"
          average_pay: "{{ pay }}"
          dc_account: "{{ rounded(sharing + deferrals) }}"
          deferral_balance: "{{ deferrals }}"
    ask: Smith.monthly_accrued_benefit
    text: |
      {{ data("as_of", "plan", omit=["plan.floor_offset", "plan.offset_basis"]) }}

      The benefit is offset, as far as the law allows, by the annuity at age 65 that the participant's fully vested account
      in the employer's profit-sharing plan would provide. The offset is figured at {{ rate }} interest, with no mortality
      before age 65 and {{ annuity_symbol(65) }} = {{ factor }}.

      {{ data("Smith") }}

      $X is Smith's monthly accrued benefit payable from the defined benefit plan.

      In what range is $X?
    traps:
      - {id: offset-elective-deferrals, fact: people.Smith.deferral_balance, value: none}
      - skipped-account-projection
      - {id: gave-the-offset, value: 'ask("Smith.account_annuity")'}
