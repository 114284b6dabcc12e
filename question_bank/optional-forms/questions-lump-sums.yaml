questions:
  - id: deferred-pension-value
    exams: [db]
    points: 2
    draw:
      age: any_whole(38, 58)
      benefit: any_dollars(600, 3_500, 25)
      vested: any_of(percent(100), percent(100), percent(80), percent(60))
      before: any_percent(5, 7, 0.5)
      after: any_percent(4, 5.5, 0.5)
      now: rounded(12 * life_annuity("gam83_unisex", after, age), 0.01)
      later: rounded(12 * life_annuity("gam83_unisex", after, 65), 0.01)
    rule: present_value
    facts:
      monthly_benefit: "{{ benefit }}"
      vested_percent: "{{ vested }}"
      age: "{{ age }}"
      basis:
        interest: "{{ after }}"
        preretirement_interest: "{{ before }}"
        monthly_annuity_factors: {65: "{{ later }}"}
    require: [before != after]
    text: |
      Smith is age {{ age }}, has an accrued benefit of {{ benefit }} a month, and is {{ vested }} vested.

      The plan's basis for actuarial equivalence:

      | | |
      |---|---|
      | Interest before retirement | {{ before }} |
      | Interest after retirement | {{ after }} |
      | Mortality before retirement | None |
      | Value at {{ age }} of $1 a month for life, starting at once | {{ now | fixed(2) }} |
      | Value at 65 of $1 a month for life, starting at once | {{ later | fixed(2) }} |

      $X is the present value of Smith's vested accrued benefit on the plan's basis.

      In what range is $X?
    traps:
      - {id: priced-annuity-at-current-age, value: now}
      - valued-unvested-benefit

  - id: deferred-pension-value-commutation
    exams: [db]
    points: 2
    draw:
      age: any_whole(40, 56)
      starts: any_of(62, 65)
      benefit: any_dollars(9_000, 42_000, 600)
      rate: any_percent(5, 7, 0.5)
      d_now: rounded(commutation_d("gam83_male", rate, age))
      d_later: rounded(commutation_d("gam83_male", rate, starts))
      now: rounded(life_annuity("gam83_male", rate, age), 0.001)
      later: rounded(life_annuity("gam83_male", rate, starts), 0.001)
    case:
      plan:
        normal_retirement_age: "{{ starts }}"
        basis:
          interest: "{{ rate }}"
          preretirement_mortality: true
          dx: {"{{ age }}": "{{ d_now }}", "{{ starts }}": "{{ d_later }}"}
          annuity_factors: {"{{ age }}": "{{ now }}", "{{ starts }}": "{{ later }}"}
      people:
        Jones: {age: "{{ age }}", accrued_benefit: "{{ benefit }}"}
    ask: Jones.present_value
    text: |
      {{ data() }}

      $X is the present value of Jones's accrued benefit.

      In what range is $X?
    traps:
      - {id: priced-annuity-at-current-age, value: now}
      - {id: discounted-for-interest-only, value: "discount(number(1), rate, starts - age)"}

  - id: lump-sum-lookback-factor
    exams: [ea2l, db]
    points: 3
    since: 2012
    draw:
      benefit: any_dollars(1_200, 6_000, 50)
      period: any_of("calendar_quarter", "plan_quarter", "plan_quarter")
      plan_year: date(year, any_of(2, 3), 1)
      opens: add_months(date(year, 1, 1) if period == "calendar_quarter" else plan_year, any_of(3, 6))
      paid: add_months(opens, any_whole(1, 2))
      lookback: any_whole(2, 4)
      slope: any_of(1, -1) * any_percent(0.10, 0.16, 0.01)
      level: any_percent(4.9, 5.5, 0.05)
      months: >-
        [add_months(paid, -6), add_months(paid, -5), add_months(paid, -4), add_months(paid, -3),
        add_months(paid, -2), add_months(paid, -1)]
      factors:
        - rounded(life_annuity("applicable_2024", level, 65), 0.01)
        - rounded(life_annuity("applicable_2024", level + slope, 65), 0.01)
        - rounded(life_annuity("applicable_2024", level + 2 * slope, 65), 0.01)
        - rounded(life_annuity("applicable_2024", level + 3 * slope, 65), 0.01)
        - rounded(life_annuity("applicable_2024", level + 4 * slope, 65), 0.01)
        - rounded(life_annuity("applicable_2024", level + 5 * slope, 65), 0.01)
      plan_factor: rounded(life_annuity("gam83_unisex", any_percent(4, 6, 0.5), 65), 0.01)
    rule: lump_sum_417e
    facts:
      monthly_benefit: "{{ benefit }}"
      age: 65
      plan_basis: {annuity_factors: {65: "{{ plan_factor }}"}}
      timing:
        annuity_starting_date: "{{ paid }}"
        stability_period: "{{ period }}"
        lookback_months: "{{ lookback }}"
        plan_year_begins: "{{ plan_year }}"
      rates_by_month:
        - {month: "{{ months[0] }}", annuity_factor: "{{ factors[0] }}"}
        - {month: "{{ months[1] }}", annuity_factor: "{{ factors[1] }}"}
        - {month: "{{ months[2] }}", annuity_factor: "{{ factors[2] }}"}
        - {month: "{{ months[3] }}", annuity_factor: "{{ factors[3] }}"}
        - {month: "{{ months[4] }}", annuity_factor: "{{ factors[4] }}"}
        - {month: "{{ months[5] }}", annuity_factor: "{{ factors[5] }}"}
    text: |
      A plan's lump sum is the greater of the value on the plan's basis and the minimum under IRC 417(e)(3).

      - The current plan year began on {{ plan_year }}.
      - The stability period is the {{ period | humanize | lower }}.
      - The lookback month is the {{ lookback | ordinal }} month before the stability period.
      - On the plan's basis, {{ annuity_symbol(65) }} is {{ plan_factor | fixed(2) }}.

      | Segment rates for the month beginning | {{ annuity_symbol(65) }} on the applicable table |
      |---|--:|
      {% for month, factor in zip(months, factors) %}
      | {{ month }} | {{ factor | fixed(2) }} |
      {% endfor %}

      Smith retires at age 65 with an accrued benefit of {{ benefit }} a month. $X is Smith's lump sum for an annuity
      starting date of {{ paid }}.

      In what range is $X?
    traps: [looked-back-from-payment-date, lookback-off-by-a-month, ignored-richer-plan-basis]

  - id: lump-sum-across-segments
    exams: [ea2l, db]
    points: 5
    since: 2012
    draw:
      age: any_whole(48, 59)
      service: any_whole(9, 22)
      accrual: any_percent(1, 2, 0.25)
      pay: any_dollars(60_000, 140_000, 1_000)
      rates: ["any_percent(3.5, 4.5, 0.25)", "any_percent(5, 5.5, 0.25)", "any_percent(5.75, 6.25, 0.25)"]
      split: age + 20
      plan_rate: any_percent(4.5, 6, 0.5)
      plan_factor: rounded(life_annuity("gam83_unisex", plan_rate, 65), 0.01)
      d2: rounded(commutation_d("applicable_2024", rates[1], 65))
      d3: rounded(commutation_d("applicable_2024", rates[2], 65))
      n2: rounded(commutation_n("applicable_2024", rates[1], 65, per_year=12))
      n3: rounded(commutation_n("applicable_2024", rates[2], 65, per_year=12))
      n2_late: rounded(commutation_n("applicable_2024", rates[1], split, per_year=12))
      n3_late: rounded(commutation_n("applicable_2024", rates[2], split, per_year=12))
    case:
      plan:
        formula: {rate: "{{ accrual }}"}
        basis: {interest: "{{ plan_rate }}", annuity_factors: {65: "{{ plan_factor }}"}}
        applicable_basis:
          segment_rates: "{{ rates }}"
          second_segment: {dx: {65: "{{ d2 }}"}, nx: {65: "{{ n2 }}", "{{ split }}": "{{ n2_late }}"}}
          third_segment: {dx: {65: "{{ d3 }}"}, nx: {"{{ split }}": "{{ n3_late }}"}}
      people:
        Smith: {age: "{{ age }}", service: "{{ service }}", average_pay: "{{ pay }}"}
    ask: Smith.lump_sum_417e
    text: |
      A plan's annual benefit is {{ accrual }} of average compensation for each year of service. It offers a lump sum on
      termination, equal to the greater of the value on the plan's basis and the minimum under IRC 417(e)(3). Neither
      value is discounted for death before age 65.

      - Plan basis: {{ plan_rate }} interest, with {{ annuity_symbol(65) }} equal to {{ plan_factor | fixed(2) }}.
      - IRC 417(e)(3) segment rates: {{ rates | listed }}.

      Commutation functions on the applicable mortality table:

      | | At {{ rates[1] }} | At {{ rates[2] }} |
      |---|--:|--:|
      | {{ symbol("D", 65) }} | {{ d2 }} | {{ d3 }} |
      | {{ symbol("N", 65, "(12)") }} | {{ n2 }} | {{ n3 }} |
      | {{ symbol("N", split, "(12)") }} | {{ n2_late }} | {{ n3_late }} |

      Smith terminates at age {{ age }} with {{ service }} years of service and average compensation of {{ pay }}.
      $X is the lump sum payable to Smith at once.

      In what range is $X?
    traps: [discounted-deferral-at-first-rate, ignored-417e-floor, ignored-richer-plan-basis]

  - id: lump-sum-contributory-plan
    exams: [ea2l, db]
    points: 3
    since: 2025
    draw:
      age: any_whole(42, 55)
      benefit: any_dollars(1_200, 3_600, 50)
      employee: rounded(benefit * any_percent(30, 55), 10)
      rates: ["any_percent(4, 4.75, 0.25)", "any_percent(5, 5.5, 0.25)", "any_percent(5.5, 6, 0.25)"]
      with_death: rounded(segment_annuity("applicable_2024", rates, age, starts_at=65, mortality_before_start=true), 0.001)
      without: rounded(segment_annuity("applicable_2024", rates, age, starts_at=65), 0.001)
      immediate: rounded(segment_annuity("applicable_2024", rates, age), 0.001)
    rule: lump_sum_417e
    facts:
      monthly_benefit: "{{ benefit }}"
      monthly_employee_derived: "{{ employee }}"
      age: "{{ age }}"
      applicable_basis: {deferred_factor: "{{ with_death }}", deferred_factor_without_mortality: "{{ without }}"}
    text: |
      A plan requires employee contributions, and pays the smallest lump sum that IRC 417(e)(3) allows.

      Jones terminates at age {{ age }}, fully vested, with an accrued benefit of {{ benefit }} a month. Of that,
      {{ employee }} is derived from employee contributions.

      Values at age {{ age }} of $1 a year, paid monthly for life, on the applicable rates and table:

      | Annuity | Factor |
      |---|--:|
      | Beginning at once | {{ immediate | fixed(3) }} |
      | Beginning at 65, with mortality before 65 | {{ with_death | fixed(3) }} |
      | Beginning at 65, with no mortality before 65 | {{ without | fixed(3) }} |

      $X is Jones's lump sum.

      In what range is $X?
    traps: [mortality-discount-on-employee-part, no-mortality-discount-on-employer-part]

  - id: lump-sum-amended-to-include-subsidy
    exams: [ea2l, db]
    points: 4
    since: 2012
    draw:
      age: any_whole(55, 61)
      benefit: any_dollars(1_500, 4_500, 50)
      cut: any_percent(2, 4, 0.5)
      plan_rate: any_percent(4, 6, 0.5)
      rates: ["any_percent(4, 4.75, 0.25)", "any_percent(5, 5.5, 0.25)", "any_percent(5.5, 6, 0.25)"]
      deferred: rounded(segment_annuity("applicable_2024", rates, age, starts_at=65), 0.01)
      immediate: rounded(segment_annuity("applicable_2024", rates, age), 0.01)
      plan_deferred: rounded(discount(life_annuity("gam83_unisex", plan_rate, 65), plan_rate, 65 - age), 0.01)
      plan_immediate: rounded(life_annuity("gam83_unisex", plan_rate, age), 0.01)
    case:
      plan:
        early_retirement: {from_age: 55, reduction_per_year: "{{ cut }}"}
        basis: {deferred_factor: "{{ plan_deferred }}", annuity_factors: {"{{ age }}": "{{ plan_immediate }}"}}
        applicable_basis: {deferred_factor: "{{ deferred }}", annuity_factors: {"{{ age }}": "{{ immediate }}"}}
      people:
        Brown: {start_age: "{{ age }}", monthly_accrued_benefit: "{{ benefit }}"}
      versions:
        after_the_amendment: {plan: {lump_sums: {includes_subsidy: true}}}
    ask: change.after_the_amendment.Brown.lump_sum_417e
    require: [answer > 5_000]
    text: |
      A plan allows early retirement from age 55, with the accrued benefit reduced by {{ cut }} for each year before 65.

      Its lump sum has been the value of the accrued benefit payable at 65. An amendment makes it the value of the
      immediate early retirement annuity, if that is greater. Either annuity is valued on the plan's basis or on the
      IRC 417(e)(3) basis, whichever gives more.

      | Value at {{ age }} of $1 a year, paid monthly | Plan basis | IRC 417(e)(3) basis |
      |---|--:|--:|
      | Beginning at once | {{ plan_immediate | fixed(2) }} | {{ immediate | fixed(2) }} |
      | Beginning at 65 | {{ plan_deferred | fixed(2) }} | {{ deferred | fixed(2) }} |

      Brown retires at age {{ age }} with an accrued benefit of {{ benefit }} a month. $X is the increase in Brown's lump
      sum due to the amendment.

      In what range is $X?
    traps: [skipped-early-reduction, ignored-417e-floor, ignored-richer-plan-basis]

  - id: annuity-after-partial-lump-sum
    exams: [ea2l, db]
    points: 4
    since: 2017
    draw:
      age: any_whole(56, 61)
      benefit: any_dollars(1_500, 4_000, 50)
      cash: rounded(benefit * any_whole(25, 50), 1_000)
      full: chance(55)
      kept: percent(100) - any_percent(2, 4) * (65 - age)
      form: any_percent(88, 94)
      rates: ["any_percent(4, 4.75, 0.25)", "any_percent(5, 5.5, 0.25)", "any_percent(5.5, 6, 0.25)"]
      deferred: rounded(segment_annuity("applicable_2024", rates, age, starts_at=65), 0.001)
      immediate: rounded(segment_annuity("applicable_2024", rates, age), 0.001)
    rule: partial_lump_sum
    facts:
      monthly_benefit: "{{ benefit }}"
      age: "{{ age }}"
      partial_lump_sum: "{{ cash }}"
      applicable_basis: {deferred_factor: "{{ deferred }}", annuity_factors: {"{{ age }}": "{{ immediate }}"}}
      full_lump_sum_offered: "{{ full }}"
      full_lump_sum_includes_subsidy: true
      early_retirement_factor: "{{ kept }}"
      form_factor: "{{ form }}"
    text: |
      A plan lets a retiree take a stated amount in cash and the rest of the benefit as an annuity.
      {% if full %}
      It also offers a lump sum of the entire benefit: the greater of the IRC 417(e)(3) values of the immediate early
      retirement annuity and of the accrued benefit payable at 65.
      {% else %}
      It does not offer a lump sum of the entire benefit.
      {% endif %}

      Green retires at age {{ age }} with an accrued benefit of {{ benefit }} a month, takes {{ cash }} in cash, and takes the
      rest as an immediate QJSA.

      | | |
      |---|--:|
      | Plan's early retirement factor at {{ age }} | {{ kept }} |
      | Plan's factor for the QJSA | {{ form }} |
      | IRC 417(e)(3) value at {{ age }} of $1 a year, beginning at once | {{ immediate | fixed(3) }} |
      | IRC 417(e)(3) value at {{ age }} of $1 a year, beginning at 65 | {{ deferred | fixed(3) }} |

      $X is the smallest monthly QJSA payment that the plan may make to Green.

      In what range is $X?
    traps:
      - wrong-partial-lump-sum-method
      - {id: skipped-form-factor, fact: form_factor, value: none}
