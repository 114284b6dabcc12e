questions:
  - id: partial-lump-sum-before-65
    exams: [ea2l, db]
    points: 3
    draw:
      age: any_whole(60, 64)
      age_factor: 'solve("maximum_guarantee", {"commencement_age": age, "termination_date": date(year, 7, 1)}).age_factor'
      maximum: figure("pbgc_max_guarantee_monthly_65")
      benefit: rounded(maximum * age_factor * any_percent(130, 260), 100)
      rate: any_percent(4.5, 5.75, 0.25)
      factor: rounded(life_annuity("applicable_2024", rate, age), 0.01)
      ratio: any_percent(62, 78)
    rule: limited_lump_sum
    facts:
      aftap: "{{ ratio }}"
      monthly_benefit: "{{ benefit }}"
      annuity_factor: "{{ factor }}"
      pbgc_age_factor: "{{ age_factor }}"
    answer: steps.lump_sum_payable
    text: |
      A plan pays lump sums on the IRC 417(e) basis. Its {{ year }} AFTAP was certified in March at {{ ratio }}, and it has no funding balances.

      Smith retires on 7/1/{{ year }} at age {{ age }}, with an immediate life annuity of {{ benefit }} a month. Smith is not among the 25 highest-paid employees.

      | | |
      |---|--:|
      | {{ annuity_symbol(age) }} on the IRC 417(e) basis | {{ factor | fixed(2) }} |
      | PBGC maximum monthly guarantee at 65 | {{ maximum }} |
      | PBGC adjustment factor for age {{ age }} | {{ age_factor | fixed(2) }} |

      In what range is the largest lump sum that the plan may pay Smith?
    traps: [half-lump-sum-without-pbgc-cap, paid-pbgc-value-without-half, pbgc-cap-not-adjusted-for-age, halved-the-pbgc-cap]

  - id: annuity-left-after-partial-lump-sum
    exams: [ea2l]
    points: 4
    draw:
      prior: any_of(any_percent(72, 78), any_percent(82, 88))
      current: any_percent(82, 91)
      day: date(year, any_whole(4, 7), 1)
      maximum: figure("pbgc_max_guarantee_monthly_65")
      benefit: rounded(maximum * any_percent(150, 250), 100)
      rate: any_percent(5, 5.75, 0.25)
      factor: rounded(life_annuity("applicable_2024", rate, 65), 0.01)
      guarantee: rounded(maximum * 12 * factor, 100)
    case:
      as_of: "{{ day }}"
      plan: {applicable_basis: {annuity_factors: {65: "{{ factor }}"}}}
      people:
        Smith: {age: 65, monthly_accrued_benefit: "{{ benefit }}", vested_percent: 100%, pbgc_maximum_value: "{{ guarantee }}"}
      years:
        "{{ year - 1 }}": {certified: "3/20/{{ year - 1 }}", aftap: "{{ prior }}"}
        "{{ year }}": {certified: "8/20/{{ year }}", aftap: "{{ current }}"}
    ask: Smith.limited_lump_sum.restricted_monthly_benefit
    implied: [vested_percent]
    text: |
      A plan with no funding balances pays lump sums on the IRC 417(e) basis. Its {{ year - 1 }} AFTAP was certified at {{ prior }} on 3/20/{{ year - 1 }}, and its {{ year }} AFTAP at {{ current }} on 8/20/{{ year }}.

      Smith, who is not among the 25 highest-paid employees, retires at 65 on {{ day }} with an accrued benefit of {{ benefit }} a month. Smith takes the largest lump sum allowed, and the rest as a life annuity.

      On the IRC 417(e) basis, {{ annuity_symbol(65) }} = {{ factor }}, and the present value of the PBGC maximum guarantee at 65 is {{ guarantee }}.

      In what range is Smith's monthly annuity?
    traps: [half-lump-sum-without-pbgc-cap, paid-pbgc-value-without-half, halved-the-pbgc-cap]

  - id: accrued-benefit-after-436-freezes
    exams: [ea2l]
    points: 4
    since: 2012
    draw:
      hired: date(year - any_whole(6, 10), 1, 1)
      unit: any_dollars(50, 120, 5)
      first: any_of(any_percent(62, 68), any_percent(62, 68), any_percent(72, 78))
      second: "[date(year - 3, any_whole(5, 9), 1), any_of(any_percent(62, 68), any_percent(72, 78))]"
      ranged: date(year - 2, 3, 1)
      third: "[any_of(date(year - 2, 12, 1), date(year - 1, 2, 1), date(year - 1, 3, 1)), any_of(any_percent(63, 68), any_percent(72, 78))]"
      fourth: "[date(year - 1, any_of(6, 8, 9, 11), 1), any_percent(71, 79)]"
    case:
      as_of: 12/31/{{ year - 1 }}
      plan: {formula: {monthly_amount: "{{ unit }}"}}
      people: {Smith: {hired: "{{ hired }}"}}
      years:
        "{{ year - 4 }}": {certified: "3/1/{{ year - 4 }}", aftap: "{{ first }}"}
        "{{ year - 3 }}": {certified: "{{ second[0] }}", aftap: "{{ second[1] }}"}
        "{{ year - 2 }}": {range_certified: "{{ ranged }}", range_from: 60%, certified: "{{ third[0] }}", aftap: "{{ third[1] }}"}
        "{{ year - 1 }}": {certified: "{{ fourth[0] }}", aftap: "{{ fourth[1] }}"}
    ask: Smith.monthly_frozen_accruals
    require: ['ask("Smith.frozen_accruals.months_frozen") > 0']
    text: |
      A plan established in {{ year - 30 }} provides {{ unit }} a month for each year of service, counted in months. Accruals resume when an IRC 436 limit ends, but missed accruals are not restored. The plan has no funding balances, no IRC 436 contributions have been made, and no limit applied before {{ year - 4 }}.

      | Plan year | Date certified | AFTAP |
      |---|---|---|
      | {{ year - 4 }} | 3/1/{{ year - 4 }} | {{ first }} |
      | {{ year - 3 }} | {{ second[0] }} | {{ second[1] }} |
      | {{ year - 2 }} | {{ ranged }} | Range: at least 60% but less than 80% |
      | {{ year - 2 }} | {{ third[0] }} | {{ third[1] }} |
      | {{ year - 1 }} | {{ fourth[0] }} | {{ fourth[1] }} |

      Smith was hired on {{ hired }}.

      In what range is Smith's monthly accrued benefit at 12/31/{{ year - 1 }}?
    traps: [missed-ten-point-drop, range-certification-never-lapsed, accepted-late-certification, restored-frozen-accruals]

scenarios:
  - id: accruals-frozen-scenario
    exams: [ea2l, db]
    draw:
      prior: any_of(any_percent(61, 69), any_percent(61, 69), any_percent(70, 78))
      month: any_of(1, 1, 7)
      day: add_months(date(year, month, 15), any_of(2, 3, 4, 8, 9, 10))
      age: any_of(3, 4, 5, 12, 25)
    rule: aftap_in_force
    facts:
      as_of: "{{ day }}"
      plan_year_start_month: "{{ month }}"
      plan_effective_date: "{{ date(year - age, month, 1) }}"
      certifications: [{plan_year: "{{ year - 1 }}", aftap: "{{ prior }}"}]
    answer: steps.accruals_frozen
    text: |
      An employer's first plan took effect on {{ date(year - age, month, 1) }}, and its plan year begins on {{ month }}/1. It has no funding balances. The AFTAP for the plan year beginning in {{ year - 1 }} was certified on time at {{ prior }}. The next year's has not been certified by {{ day }}.

      IRC 436 freezes the plan's accruals on {{ day }}.

      Is this statement true or false?
