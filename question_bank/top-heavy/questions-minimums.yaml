questions:
  - id: top-heavy-minimum-or-formula
    exams: [ea2l, db]
    points: 3
    draw:
      service: any_whole(9, 16)
      heavy: any_whole(6, service - 1)
      rate: any_percent(0.75, 1.4, 0.05)
      pay: by_year(year - 6, rising(any_dollars(38_000, 70_000, 1_000), 6, 3, 9))
    case:
      as_of: 12/31/{{ year - 1 }}
      plan: {formula: {rate: "{{ rate }}", average_years: 3}, top_heavy_since: "{{ year - heavy }}"}
      people:
        Smith: {hired: "1/1/{{ year - service }}", pay: "{{ pay }}", key_employee: false}
    ask: Smith.accrued_benefit
    implied: [people.Smith.key_employee]
    text: |
      A plan's benefit is {{ rate }} of highest 3-year average compensation for each year of service.
      The plan first became top-heavy in {{ year - heavy }}, and has been ever since.

      Smith, who has never been a key employee, was hired on {{ people.Smith.hired }}. Compensation was lower in
      every year before those shown.

      {{ data("people.Smith.pay") }}

      $X is Smith's annual accrued benefit as of {{ as_of }}.

      In what range is $X?
    traps: [skipped-top-heavy-minimum, counted-non-top-heavy-years, skipped-twenty-percent-cap, used-plan-average-for-top-heavy]

  - id: top-heavy-minimum-vested-with-gaps
    exams: [ea2l]
    points: 4
    draw:
      span: any_whole(5, 6)
      service: span - 1
      first: year - span
      short: first + any_whole(1, 2)
      full: by_year(first, rising(any_dollars(40_000, 65_000, 1_000), span, 4, 12))
      pay: 'merged(full, {short: rounded(full[short] * any_percent(35, 45), 1_000)})'
      hours: 'merged(by_year(first, [2000, 2000, 2000, 2000, 2000, 2000][:span]), {short: any_count(700, 950, 50)})'
      last_heavy: year - any_whole(2, 3)
      rate: any_percent(0.6, 0.9, 0.1)
    case:
      as_of: 12/31/{{ year - 1 }}
      plan: {vesting: six_year_graded, top_heavy_years: "{{ range(first, last_heavy + 1) }}"}
      people:
        Smith: {hired: "1/1/{{ first }}", left: "12/31/{{ year - 1 }}", hours: "{{ hours }}", pay: "{{ pay }}", key_employee: false}
    ask: Smith.vested_top_heavy_minimum
    implied: [plan.top_heavy_years, plan.vesting.schedule, people.Smith.key_employee]
    require: [short < last_heavy]
    text: |
      A plan credits a year of service, for all purposes, for each plan year with 1,000 hours. It
      uses the six-year graded top-heavy vesting schedule in every year, and provides no larger
      top-heavy minimum than the law requires. It was top-heavy through {{ last_heavy }}, and has not
      been since.

      Smith, a non-key employee, was hired on 1/1/{{ first }} at age 35 and left on 12/31/{{ year - 1 }}.

      {{ data("people.Smith.hours", "people.Smith.pay") }}

      $X is the vested part of Smith's annual top-heavy minimum benefit.

      In what range is $X?
    traps:
      - counted-non-top-heavy-years
      - used-pay-after-top-heavy-years
      - {id: counted-short-year-for-top-heavy, fact: people.Smith.hours, value: none}
      - {id: vested-on-top-heavy-years-only, stage: vesting_service, step: result, value: 'ask("Smith.top_heavy_service")'}

  - id: top-heavy-minimum-cash-balance
    exams: [ea2l, db]
    points: 4
    draw:
      service: any_whole(3, 5)
      age: any_whole(45, 58)
      pay: by_year(year - service, rising(any_dollars(40_000, 70_000, 1_000), service, 3, 8))
      credit: any_percent(4, 5, 0.5)
      account: rounded(total(pay.values()) * any_percent(4, 9), 100)
      factor: rounded(12 * life_annuity("applicable_2024", any_percent(5, 6, 0.5), 65), 0.1)
    case:
      as_of: 12/31/{{ year - 1 }}
      plan:
        top_heavy: true
        cash_balance: {interest_credit_rate: "{{ credit }}"}
        basis: {monthly_annuity_factors: {65: "{{ factor }}"}}
      people:
        Smith: {hired: "1/1/{{ year - service }}", age: "{{ age }}", account_balance: "{{ account }}", pay: "{{ pay }}", key_employee: false}
    ask: Smith.top_heavy_account_shortfall
    require: ['ask("Smith.top_heavy_minimum") > ask("Smith.plan_benefit") * 1.1']
    implied: [plan.top_heavy, people.Smith.key_employee]
    text: |
      A cash balance plan has always been top-heavy. It credits interest at {{ credit }} a year, and
      converts an account at age 65 to a monthly life annuity by dividing by {{ factor }}.

      Smith, a non-key employee, was hired on 1/1/{{ year - service }}. On 12/31/{{ year - 1 }} Smith is
      exactly age {{ age }} and has an account of {{ account }}.

      {{ data("people.Smith.pay") }}

      $X is the amount by which that account, projected to age 65, falls short of the account then
      needed to provide the top-heavy minimum accrued so far.

      In what range is $X?
    traps:
      - {id: did-not-project-account-for-top-heavy, fact: plan.cash_balance.interest_credit_rate, value: 0}
      - {id: used-final-pay-for-top-heavy, step: high_five_pay, value: "pay[year - 1]"}

  - id: top-heavy-minimum-frozen-plan-total
    exams: [ea2l]
    points: 3
    draw:
      frozen: year - any_whole(2, 4)
      service: any_whole(7, 11)
      hired: date(year - service, 1, 1)
      as_of: date(year - 1, 12, 31)
      pay: '[any_dollars(110_000, 145_000, 5_000), any_dollars(40_000, 80_000, 1_000)]'
      rate: any_percent(1, 1.5, 0.25)
      benefit: '[rounded(pay[0] * rate * (frozen - hired.year), 100), rounded(pay[1] * rate * (frozen - hired.year), 100)]'
      share: any_of(percent(3), percent(5), percent(10), percent(25))
    case:
      as_of: "{{ as_of }}"
      plan:
        top_heavy: true
        amendments: [{effective: "12/31/{{ frozen - 1 }}", frozen: true}]
      people:
        Smith: {hired: "{{ hired }}", ownership: "{{ share }}", pay: "{{ pay[0] }}", plan_benefit: "{{ benefit[0] }}"}
        Jones: {hired: "{{ hired }}", pay: "{{ pay[1] }}", plan_benefit: "{{ benefit[1] }}"}
    ask: total.accrued_benefit
    approach: Smith is not an officer and is paid under $150,000, so is key only by owning more than 5%.
    text: |
      A plan has always been top-heavy. Its formula was frozen on 12/31/{{ frozen - 1 }}, and no key or
      former key employee has benefited since. It provides no larger top-heavy minimum than the law requires.

      Smith and Jones were both hired on {{ hired }}. Neither has been an officer, and the pay and
      ownership of each have never changed.

      | | Smith | Jones |
      |---|---|---|
      | Ownership | {{ share }} | None |
      | Annual compensation | {{ pay[0] }} | {{ pay[1] }} |
      | Annual benefit under the frozen formula | {{ benefit[0] }} | {{ benefit[1] }} |

      $X is the sum of their annual accrued benefits as of {{ as_of }}.

      In what range is $X?
    traps:
      - {id: gave-key-employee-the-minimum, step: is_key, value: "false"}
      - skipped-top-heavy-minimum
      - {id: counted-frozen-years-for-top-heavy, fact: years_no_key_benefited, value: none}
