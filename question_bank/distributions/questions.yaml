questions:
  - id: find-required-beginning-date
    exams: [db]
    points: 2
    since: 2023
    draw:
      born: date(any_of(any_whole(1953, 1958), any_whole(1960, 1963)), any_whole(1, 12), any_whole(2, 28))
    case:
      people:
        Smith:
          born: "{{ born }}"
          left: "{{ date(born.year + any_of(68, 71, 74, 77, 78), any_of(3, 6, 9), 30) }}"
          ownership: "{{ any_of(percent(0), percent(3), percent(5), percent(8), percent(25)) }}"
    ask: Smith.required_beginning_date
    text: |
      A plan begins payments as late as IRC 401(a)(9) allows.

      {{ data() }}

      Smith's ownership of the employer is the same in all years.

      What is Smith's required beginning date?
    traps: [used-age-seventy-two, misjudged-five-percent-owner, began-at-year-end]

  - id: minimum-within-lump-sum
    exams: [db]
    points: 3
    since: 2023
    draw:
      age: any_whole(75, 78)
      born: date(year - age, any_whole(5, 12), any_whole(2, 28))
      retired: any_of(date(year - 1, 10, 31), date(year, 1, 31))
      paid: date(year, 3, 1)
      cash: any_dollars(250_000, 1_200_000, 5_000)
    rule: required_minimum_distribution
    facts:
      participant: {birth_date: "{{ born }}", retirement_date: "{{ retired }}"}
      distribution_date: "{{ paid }}"
      lump_sum: "{{ cash }}"
    text: |
      Jones, who has never been an owner, was born on {{ born }} and retired on {{ retired }}. Jones's first and only payment
      is a lump sum of {{ cash }} on {{ paid }}. The plan finds required minimum distributions by the individual account
      method, with the full lump sum as the account balance for any year concerned.

      | Age | 73 | 74 | 75 | 76 | 77 | 78 |
      |---|--:|--:|--:|--:|--:|--:|
      | Uniform Lifetime Table period | 26.5 | 25.5 | 24.6 | 23.7 | 22.9 | 22.0 |

      $X is the part of the lump sum that cannot be rolled over.

      In what range is $X?
    traps: [missed-first-year-minimum, used-prior-year-age]

  - id: withholding-on-split-lump-sum
    exams: [db]
    points: 2
    draw:
      cash: any_dollars(90_000, 400_000, 5_000)
      rolled: rounded(cash * any_percent(30, 65), 5_000)
      basis: any_of(dollars(0), any_dollars(6_000, 24_000, 500), any_dollars(6_000, 24_000, 500))
      later: rounded((cash - rolled) * any_percent(20, 50), 1_000)
      age: any_whole(56, 66)
    rule: rollover_withholding
    facts:
      lump_sum: "{{ cash }}"
      after_tax_contributions: "{{ basis }}"
      direct_rollover: "{{ rolled }}"
      sixty_day_rollover: "{{ later }}"
    text: |
      Brown retires at age {{ age }} and elects a lump sum of {{ cash }}{{ ", which includes " ~ basis ~ " of after-tax employee contributions" if basis else "" }}.

      Brown has the plan pay {{ rolled }} directly to an IRA and takes the rest in cash. Brown tells the plan that another
      {{ later }} will be deposited in the IRA within 60 days, and asks for as little withholding as possible.

      $X is the federal income tax that the plan withholds.

      In what range is $X?
    traps:
      - withheld-on-after-tax-money
      - withheld-on-direct-rollover
      - skipped-withholding-on-sixty-day-rollover

  - id: income-after-sixty-day-rollover
    exams: [db]
    points: 3
    draw:
      cash: any_dollars(60_000, 240_000, 5_000)
      basis: any_of(dollars(0), any_dollars(3_000, 9_000, 500))
      deposited: rounded(cash * any_percent(40, 70), 1_000)
      age: any_whole(56, 58)
      left: any_of(any_whole(48, 53), any_whole(48, 53), 55, 56)
      bracket: percent(24)
    case:
      people:
        Green:
          born: 2/1/{{ year - age }}
          left: 3/31/{{ year - age + left }}
          starts: 6/1/{{ year }}
          lump_sum_paid: "{{ cash }}"
          after_tax_contributions: "{{ basis }}"
          sixty_day_rollover: "{{ deposited }}"
    answer: >-
      ask("Green.early_distribution_tax.taxable_income") * bracket + ask("Green.early_distribution_tax")
    conclusion: The total is the regular tax on the taxable income{{ ", plus the additional tax" if ask("Green.early_distribution_tax") else " alone" }}.
    text: |
      Green was born on {{ people.Green.born }} and separated from service on {{ people.Green.left }}. On {{ people.Green.starts }}, in good health, Green
      takes a lump sum of {{ cash }}{{ ", which includes " ~ basis ~ " of after-tax employee contributions" if basis else "" }}.
      The plan withholds the required tax and pays Green the rest. Five weeks later Green deposits {{ deposited }} in a
      traditional IRA, and spends the remainder on a boat.

      Green's income is taxed at {{ bracket }}. $X is the total federal tax on the distribution, including any additional tax under
      IRC 72(t), before credit for the amount withheld.

      In what range is $X?
    traps: [forgot-withheld-tax-is-income, ignored-sixty-day-rollover, misjudged-early-distribution-tax]

  - id: check-after-minimum-and-rollover
    exams: [db]
    points: 5
    since: 2023
    draw:
      age: any_whole(75, 78)
      born: date(year - age, any_whole(5, 12), any_whole(2, 28))
      retired: any_of(date(year - 1, 9, 30), date(year, 1, 31))
      paid: date(year, 3, 1)
      benefit: any_dollars(3_000, 8_000, 100)
      factor: rounded(life_annuity("applicable_2024", any_percent(4.5, 5.75, 0.25), age - 1), 0.01)
      rolled: rounded(benefit * 12 * factor * any_percent(65, 82), 10_000)
      declines: chance(50)
    case:
      plan:
        applicable_basis: {annuity_factors: {"{{ age - 1 }}": "{{ factor }}", "{{ age }}": "{{ factor }}"}}
      people:
        White:
          born: "{{ born }}"
          left: "{{ retired }}"
          starts: "{{ paid }}"
          retirement_benefit: "{{ benefit }}"
          direct_rollover: "{{ rolled }}"
          declines_optional_withholding: "{{ declines }}"
    ask: White.rollover_withholding
    text: |
      White, who has never been an owner, was born on {{ born }} and retired on {{ retired }}. White's benefit, with all late
      retirement increases, is {{ benefit }} a month. White's first and only payment is a lump sum on {{ paid }}, based on an
      immediate annuity factor of {{ factor | fixed(2) }} for $1 a year.

      White has {{ rolled }} paid directly to an IRA, takes the rest in cash, and {{ "elects out of any withholding that can be waived" if declines else "makes no withholding election" }}.

      The plan finds required minimum distributions by the individual account method, with the full lump sum as the
      account balance for any year concerned.

      | Age | 73 | 74 | 75 | 76 | 77 | 78 |
      |---|--:|--:|--:|--:|--:|--:|
      | Uniform Lifetime Table period | 26.5 | 25.5 | 24.6 | 23.7 | 22.9 | 22.0 |

      $X is the federal income tax that the plan withholds.

      In what range is $X?
    traps: [withheld-twenty-on-minimum, missed-first-year-minimum]

  - id: taxable-annuity-first-year
    exams: [db]
    points: 3
    draw:
      age: any_whole(56, 68)
      spouse: age + any_whole(-6, 3)
      joint: chance(60)
      payment: any_dollars(900, 2_400, 25)
      paid_in: any_dollars(30_000, 75_000, 500)
      with_interest: rounded(paid_in * any_percent(150, 190), 500)
      month: any_of(1, 1, 4, 7)
    rule: basis_recovery
    facts:
      after_tax_contributions: "{{ paid_in }}"
      monthly_payment: "{{ payment }}"
      age: "{{ age }}"
      beneficiary_age: "{{ spouse if joint else none }}"
      payments_this_year: "{{ 13 - month }}"
    text: |
      On {{ date(year, month, 1) }}, Black begins a {{ "joint and 50% survivor" if joint else "life" }} annuity of {{ payment }} a month. Black is then age {{ age }},
      and Black's spouse is {{ spouse }}. Black made after-tax contributions of {{ paid_in }}, which with interest come to
      {{ with_interest }}.

      | Age | Anticipated payments | Combined ages | Anticipated payments |
      |---|--:|---|--:|
      | 55 or under | 360 | 110 or under | 410 |
      | 56-60 | 310 | 111-120 | 360 |
      | 61-65 | 260 | 121-130 | 310 |
      | 66-70 | 210 | 131-140 | 260 |

      $X is the taxable part of Black's payments for {{ year }}.

      In what range is $X?
    traps:
      - used-one-life-table
      - {id: recovered-contributions-with-interest, value: with_interest}

  - id: exclusion-after-partial-lump-sum
    exams: [db]
    points: 4
    draw:
      age: any_whole(58, 67)
      factor: rounded(life_annuity("applicable_2024", any_percent(4.5, 5.75, 0.25), age), 0.01)
      payment: any_dollars(1_200, 3_000, 50)
      cash: rounded(payment * any_whole(30, 70), 5_000)
      paid_in: any_dollars(30_000, 70_000, 500)
      with_interest: rounded(paid_in * any_percent(150, 190), 500)
    case:
      plan:
        applicable_basis: {annuity_factors: {"{{ age }}": "{{ factor }}"}}
      people:
        Smith:
          start_age: "{{ age }}"
          cash_taken: "{{ cash }}"
          partial_lump_sum: "{{ payment }}"
          after_tax_contributions: "{{ paid_in }}"
    ask: Smith.tax_free_payment
    text: |
      Smith retires at age {{ age }}, taking a partial lump sum of {{ cash }} and an immediate life annuity of {{ payment }} a month.
      On the plan's lump sum basis, {{ annuity_symbol(age) }} is {{ factor | fixed(2) }}.

      Smith made after-tax contributions of {{ paid_in }}, all after 1986 and not held in a separate account. With interest
      they come to {{ with_interest }}.

      | Age at the annuity starting date | 56-60 | 61-65 | 66-70 |
      |---|--:|--:|--:|
      | Anticipated payments | 310 | 260 | 210 |

      $X is the tax-free part of each monthly payment.

      In what range is $X?
    traps:
      - no-basis-in-partial-lump-sum
      - {id: recovered-contributions-with-interest, value: with_interest}

scenarios:
  - id: cash-out-without-consent
    exams: [ea2l, db]
    since: 2024
    draw:
      age: any_whole(30, 55)
      own: any_of(any_dollars(5_200, 6_900, 100), any_dollars(7_100, 9_000, 100))
      rollover: any_of(dollars(0), any_dollars(2_000, 20_000, 500))
      whole_value: own + rollover
    rule: cash_out
    facts: {present_value: "{{ whole_value }}", rollover_value: "{{ rollover }}", age: "{{ age }}"}
    answer: steps.treatment != "consent_required"
    conclusion: The benefit {{ "can" if answer else "cannot" }} be cashed out without Smith's consent.
    text: |
      A plan cashes out the largest benefits that the law allows, and disregards whatever it may in doing so. Smith
      terminates at age {{ age }} with a vested benefit worth {{ whole_value }}{{ ", of which " ~ rollover ~ " comes from a rollover contribution" if rollover else "" }}.

      The plan may distribute the benefit without Smith's consent.

      Is this statement true or false?

  - id: fixed-increase-meets-minimum-rules
    exams: [db]
    draw:
      increase: any_of(percent(3), percent(4), percent(4.5), percent(5), percent(5), percent(6))
    rule: increasing_annuity
    facts: {fixed_annual_increase: "{{ increase }}"}
    text: |
      A life annuity paid from a plan's trust rises by a fixed {{ increase }} each year.

      The increase is permitted under the minimum distribution rules of IRC 401(a)(9).

      Is this statement true or false?
