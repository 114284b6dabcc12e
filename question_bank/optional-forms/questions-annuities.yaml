questions:
  - id: change-of-form-purchase-rates
    exams: [db]
    points: 2
    draw:
      benefit: any_dollars(900, 4_500, 25)
      rate: any_percent(4.5, 6.5, 0.5)
      certain: any_of(10, 15)
      share: any_of(percent(50), percent(75), percent(100))
      alone: life_annuity("gam83_unisex", rate, 65)
      life: rounded(12 * alone, 0.01)
      guaranteed: >-
        rounded(12 * (annuity_due(rate, certain, per_year=12)
        + life_annuity("gam83_unisex", rate, 65, starts_at=65 + certain)), 0.01)
      joint: >-
        rounded(12 * (alone + share * (life_annuity("gam83_unisex", rate, 62)
        - joint_annuity("gam83_unisex", rate, 65, 62))), 0.01)
    rule: optional_form
    facts:
      monthly_benefit: "{{ benefit }}"
      normal_form: {years_certain: "{{ certain }}", annuity_factor: "{{ guaranteed }}"}
      elected_form: {survivor_percent: "{{ share }}", annuity_factor: "{{ joint }}"}
    text: |
      A plan's normal form of benefit is a {{ certain }}-year certain and life annuity. Other forms are actuarially equivalent.

      | Form, beginning at age 65 | Value of $1 a month |
      |---|--:|
      | Life only | {{ life | fixed(2) }} |
      | {{ certain }} years certain and life | {{ guaranteed | fixed(2) }} |
      | Joint and {{ share }} survivor | {{ joint | fixed(2) }} |

      Smith retires at 65 with an accrued benefit of {{ benefit }} a month, and elects the joint and {{ share }} survivor
      annuity. $X is Smith's monthly payment.

      In what range is $X?
    traps:
      - inverted-form-conversion
      - {id: took-normal-form-as-life-only, value: '{"annuity_factor": life}'}

  - id: survivor-annuity-from-life-factors
    exams: [db]
    points: 4
    draw:
      benefit: any_dollars(1_500, 5_000, 50)
      age: any_whole(58, 63)
      other: age - any_whole(1, 8)
      cut: any_percent(3, 6)
      rate: any_percent(5, 6.5, 0.5)
      share: any_of(percent(50), percent(75), percent(100))
      own: rounded(life_annuity("applicable_2024", rate, age), 0.01)
      theirs: rounded(life_annuity("applicable_2024", rate, other), 0.01)
      both: rounded(joint_annuity("applicable_2024", rate, age, other), 0.01)
      at_65: rounded(life_annuity("applicable_2024", rate, 65), 0.01)
    case:
      plan:
        early_retirement: {reduction_per_year: "{{ cut }}"}
        basis: {annuity_factors: {"{{ other }}": "{{ theirs }}", "{{ age }}": "{{ own }}", 65: "{{ at_65 }}"}}
      people:
        Jones:
          start_age: "{{ age }}"
          spouse_age: "{{ other }}"
          monthly_accrued_benefit: "{{ benefit }}"
          form: {survivor_percent: "{{ share }}"}
          joint_life_factor: "{{ both }}"
    ask: Jones.survivor_annuity
    text: |
      A plan reduces the accrued benefit by {{ cut }} for each year that it begins before 65. Its joint and {{ share }}
      survivor annuity is actuarially equivalent to the life annuity payable at the same age{{ ", and is reduced only on the participant's death" if share < 1 else "" }}.

      Jones retires at age {{ age }} with an accrued benefit of {{ benefit }} a month, and elects that form. Jones's spouse
      is age {{ other }}.

      | Annuity of $1 a year, paid monthly | Value |
      |---|--:|
      | For a life aged {{ other }} | {{ theirs | fixed(2) }} |
      | For a life aged {{ age }} | {{ own | fixed(2) }} |
      | For a life aged 65 | {{ at_65 | fixed(2) }} |
      | While lives aged {{ age }} and {{ other }} both survive | {{ both | fixed(2) }} |

      $X is the monthly payment to the spouse after Jones's death.

      In what range is $X?
    traps:
      - skipped-early-reduction
      - {id: survivor-share-of-life-annuity, step: conversion_factor, value: 1}

  - id: qosa-at-early-retirement
    exams: [ea2l, db]
    points: 3
    draw:
      benefit: any_dollars(18_000, 60_000, 600)
      age: any_whole(57, 63)
      cut: any_percent(2, 5)
      qjsa: any_of(percent(50), percent(75), percent(100))
      cost: any_number(0.15, 0.24, 0.01)
      half: rounded(1 / (1 + cost / 2), 0.01)
      most: rounded(1 / (1 + cost * 0.75), 0.01)
      whole_share: rounded(1 / (1 + cost), 0.01)
      to_spouse: chance(50)
    case:
      plan:
        early_retirement: {reduction_per_year: "{{ cut }}"}
        qjsa_survivor_percent: "{{ qjsa }}"
        joint_factors:
          - {survivor_percent: 50%, factor: "{{ half }}"}
          - {survivor_percent: 75%, factor: "{{ most }}"}
          - {survivor_percent: 100%, factor: "{{ whole_share }}"}
      people:
        Smith: {start_age: "{{ age }}", accrued_benefit: "{{ benefit }}", form: qosa}
    ask: Smith.{{ "survivor_annuity" if to_spouse else "optional_form" }}
    text: |
      {{ data() }}

      $X is the monthly payment to {{ "Smith's spouse after Smith's death" if to_spouse else "Smith" }}.

      In what range is $X?
    traps:
      - {id: took-qjsa-for-qosa, fact: people.Smith.form, value: "'qjsa'"}
      - wrong-qosa-percent

  - id: qosa-instead-of-qjsa
    exams: [ea2l, db]
    points: 4
    draw:
      benefit: any_dollars(2_000, 7_000, 50)
      age: any_whole(58, 64)
      cut: any_percent(3, 6)
      qjsa: any_of(percent(50), percent(100), percent(75))
      factor: rounded(1 / (1 + qjsa * any_number(0.14, 0.26, 0.01)), 0.001)
    case:
      plan:
        early_retirement: {reduction_per_year: "{{ cut }}"}
        qjsa_survivor_percent: "{{ qjsa }}"
        joint_factors: [{survivor_percent: "{{ qjsa }}", factor: "{{ factor }}"}]
      people:
        Brown: {start_age: "{{ age }}", monthly_accrued_benefit: "{{ benefit }}", form: qjsa}
      versions:
        with_the_QOSA: {people: {Brown: {form: qosa}}}
    answer: >-
      greatest(ask("Brown.survivor_annuity"), ask("with_the_QOSA.Brown.survivor_annuity"))
      - least(ask("Brown.survivor_annuity"), ask("with_the_QOSA.Brown.survivor_annuity"))
    conclusion: The change is the difference between the spouse's two annuities.
    text: |
      A plan reduces the accrued benefit by {{ cut }} for each year that it begins before 65. Its QJSA is the joint and
      {{ qjsa }} survivor annuity. Every joint and survivor form is actuarially equivalent to the life annuity on one basis,
      and is reduced, if at all, only on the participant's death.

      Brown retires at age {{ age }} with an accrued benefit of {{ benefit }} a month. For Brown and Brown's spouse, the
      factor that converts a life annuity to the QJSA is {{ factor | fixed(3) }}.

      $X is the absolute change in the spouse's monthly survivor annuity if Brown elects the qualified optional survivor
      annuity instead of the QJSA.

      In what range is $X?
    traps: [skipped-early-reduction, survivor-share-of-life-annuity]

  - id: level-income-option
    exams: [db]
    points: 3
    draw:
      age: any_whole(55, 60)
      begins: any_of(62, 62, 65)
      benefit: any_dollars(500, 3_000, 25)
      social: any_dollars(1_300, 2_400, 50)
      rate: any_percent(5, 7, 0.5)
      n_now: rounded(commutation_n("applicable_2024", rate, age, per_year=12))
      n_later: rounded(commutation_n("applicable_2024", rate, begins, per_year=12))
      d_now: rounded(commutation_d("applicable_2024", rate, age))
      d_later: rounded(commutation_d("applicable_2024", rate, begins))
      first: chance(50)
    rule: social_security_leveling
    facts:
      monthly_benefit: "{{ benefit }}"
      age: "{{ age }}"
      social_security_age: "{{ begins }}"
      monthly_social_security: "{{ social }}"
      basis: {nx: {"{{ age }}": "{{ n_now }}", "{{ begins }}": "{{ n_later }}"}}
      find: "{{ 'payment_before' if first else 'payment_after' }}"
    require: [answer > 200]
    text: |
      White retires at age {{ age }} with an immediate life annuity of {{ benefit }} a month, and elects the actuarially
      equivalent Social Security level income option. White's Social Security benefit is estimated at {{ social }} a month
      from age {{ begins }}. If the pension is too small to level fully, all of it is paid before age {{ begins }}.

      The plan's basis, which more than satisfies IRC 417(e)(3) for White:

      | Age x | {{ symbol("D", "x") }} | {{ symbol("N", "x", "(12)") }} |
      |---|--:|--:|
      | {{ age }} | {{ d_now }} | {{ n_now }} |
      | {{ begins }} | {{ d_later }} | {{ n_later }} |

      $X is the plan's monthly payment to White {{ "before" if first else "from" }} age {{ begins }}.

      In what range is $X?
    traps: [added-all-social-security, leveled-with-temporary-share]

  - id: relative-value-of-an-annuity
    exams: [db]
    points: 2
    draw:
      life: any_dollars(1_000, 4_000, 50)
      qjsa: rounded(life * any_percent(93, 98), 5)
      rate: any_percent(4.5, 6, 0.5)
      share: any_of(percent(75), percent(100))
      alone: life_annuity("applicable_2024", rate, 65)
      life_rate: rounded(12 * alone, 0.01)
      joint_rate: >-
        rounded(12 * (alone + share * (life_annuity("applicable_2024", rate, 62)
        - joint_annuity("applicable_2024", rate, 65, 62))), 0.01)
    rule: relative_value
    facts:
      qjsa_monthly: "{{ qjsa }}"
      qjsa_factor: "{{ joint_rate }}"
      option_monthly: "{{ life }}"
      option_factor: "{{ life_rate }}"
      factors_per: month
    text: |
      A plan's QJSA explanation states the value of each optional form as a percentage of the value of the QJSA. For
      Black, who is married:

      | Form | Monthly payment | Value of $1 a month |
      |---|--:|--:|
      | Life annuity | {{ life }} | {{ life_rate | fixed(2) }} |
      | QJSA (joint and {{ share }} survivor) | {{ qjsa }} | {{ joint_rate | fixed(2) }} |

      X is the relative value of the life annuity.

      In what range is X?
    traps: [compared-monthly-amounts, inverted-relative-value]

  - id: relative-value-of-a-lump-sum
    exams: [db]
    points: 5
    since: 2012
    draw:
      age: any_whole(55, 60)
      benefit: any_dollars(1_500, 4_500, 50)
      cut: any_percent(2, 4)
      factor: any_number(0.92, 0.96, 0.01)
      rate: any_percent(4.5, 5.5, 0.25)
      deferred: rounded(life_annuity("applicable_2024", rate, age, starts_at=65), 0.01)
      joint: >-
        rounded(life_annuity("applicable_2024", rate, age) + (life_annuity("applicable_2024", rate, age)
        - joint_annuity("applicable_2024", rate, age, age)) / 2, 0.01)
      funding: >-
        rounded(life_annuity("applicable_2024", percent(6), age) * 1.5
        - joint_annuity("applicable_2024", percent(6), age, age) / 2, 0.01)
    case:
      plan:
        early_retirement: {from_age: 55, reduction_per_year: "{{ cut }}"}
        joint_factors: [{survivor_percent: 50%, factor: "{{ factor }}"}]
        applicable_basis: {deferred_factor: "{{ deferred }}"}
      people:
        Smith:
          start_age: "{{ age }}"
          monthly_accrued_benefit: "{{ benefit }}"
          form: lump_sum
          comparison: {qjsa_factor: "{{ joint }}"}
    ask: Smith.relative_value
    text: |
      Plan provisions:

      - Early retirement: from age 55, reduced by {{ cut }} for each year before 65.
      - QJSA: joint and 50% survivor, equal to {{ factor | fixed(2) }} times the life annuity.
      - Lump sum: the IRC 417(e)(3) value of the accrued benefit payable at 65.

      Smith, who is married, retires at age {{ age }} with an accrued benefit of {{ benefit }} a month.

      | Value at {{ age }} of $1 a year, paid monthly | Basis | Factor |
      |---|---|--:|
      | Life annuity beginning at 65 | IRC 417(e)(3) | {{ deferred | fixed(2) }} |
      | Immediate joint and 50% survivor annuity | IRC 417(e)(3) | {{ joint | fixed(2) }} |
      | Immediate joint and 50% survivor annuity | IRC 430 funding | {{ funding | fixed(2) }} |

      X is the relative value of the lump sum, as a percentage of the QJSA, in Smith's QJSA explanation.

      In what range is X?
    traps:
      - {id: compared-on-plan-factors, value: funding}
      - skipped-early-reduction

scenarios:
  - id: lump-sum-approximately-equal
    exams: [db]
    draw:
      qjsa: any_dollars(1_000, 3_500, 100)
      factor: any_number(12.5, 15, 0.1)
      cash: rounded(qjsa * 12 * factor * any_of(any_percent(90, 94), any_percent(96, 99)), 500)
    rule: relative_value
    facts: {qjsa_monthly: "{{ qjsa }}", qjsa_factor: "{{ factor }}", lump_sum: "{{ cash }}", find: approximately_equal}
    text: |
      Smith may take a QJSA of {{ qjsa }} a month or a lump sum of {{ cash }}. On the IRC 417(e)(3) assumptions, a QJSA of $1
      a year is worth {{ factor }}.

      The plan may tell Smith that the lump sum is approximately equal in value to the QJSA.

      Is this statement true or false?

  - id: rates-of-the-lookback-month
    exams: [ea2l, db]
    draw:
      period: any_of("calendar_quarter", "calendar_year")
      paid: date(year, any_of(2, 3, 5, 6, 8, 9, 11, 12), 1)
      lookback: any_whole(2, 5)
      timing: {annuity_starting_date: paid, stability_period: period, lookback_months: lookback}
      claimed: any_of(solve("lookback_month", timing).result, add_months(paid, -lookback))
    rule: lookback_month
    facts: {annuity_starting_date: "{{ paid }}", stability_period: "{{ period }}", lookback_months: "{{ lookback }}"}
    answer: steps.rate_month == claimed
    conclusion: That {{ "is" if solve("lookback_month", timing).result == claimed else "is not" }} the month that the statement names.
    text: |
      Under IRC 417(e)(3), a plan uses the {{ period | humanize | lower }} as its stability period and the
      {{ lookback | ordinal }} month as its lookback month.

      A lump sum with an annuity starting date of {{ paid }} uses the rates for the month that begins on {{ claimed }}.

      Is this statement true or false?
