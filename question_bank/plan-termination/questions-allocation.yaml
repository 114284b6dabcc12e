questions:
  - id: category-3-two-participants
    exams: [ea2l]
    points: 4
    draw:
      ends: date(year, 12, 31)
      ages:
        - any_whole(60, 64)
        - any_of(56, 57, 59, 60)
      born:
        - date(year - ages[0], 12, 31)
        - date(year - ages[1], 12, 31)
      hired:
        - date(year + 1 - any_whole(22, 34), 1, 1)
        - date(year + 1 - any_whole(15, 26), 1, 1)
      reduction: any_of(percent(3), percent(4), percent(5))
      first: any_dollars(40, 70, 2)
      second: first + any_dollars(6, 12, 2)
      third: second + any_dollars(6, 12, 2)
      second_effective: date(year - any_of(4, 4, 6), 7, 1)
      third_effective: date(year - 1, 1, 1)
    case:
      termination: {date: "{{ ends }}"}
      plan:
        early_retirement: {from_age: 55, service: 10, reduction_per_year: "{{ reduction }}"}
        formula: {monthly_amount: "{{ first }}"}
        amendments:
          - {effective: "{{ second_effective }}", formula: {monthly_amount: "{{ second }}"}}
          - {effective: "{{ third_effective }}", formula: {monthly_amount: "{{ third }}"}}
      people:
        Smith: {born: "{{ born[0] }}", hired: "{{ hired[0] }}"}
        Jones: {born: "{{ born[1] }}", hired: "{{ hired[1] }}"}
    ask: category_3_benefit
    text: |
      A plan terminates on {{ ends }}, outside bankruptcy. It has always allowed early retirement at 55 with 10 years of service, reduced {{ reduction }} for each year before 65.

      | Adopted and effective | Monthly benefit for each year of service, past and future |
      |---|--:|
      | 1/1/{{ year - 35 }} | {{ first }} |
      | {{ second_effective }} | {{ second }} |
      | {{ third_effective }} | {{ third }} |

      Smith and Jones are active participants.

      {{ data("people") }}

      $X is the sum of their monthly benefits in priority category 3 of ERISA 4044.

      In what range is $X?
    traps: [used-newer-formula-in-category-3, measured-category-3-at-termination, measured-category-3-five-years-back]

  - id: category-4-new-retiree
    exams: [ea2l]
    points: 5
    draw:
      ends: date(year, 12, 31)
      age: any_whole(59, 64)
      born: date(year - age, 12, 31)
      hired: date(year + 1 - any_whole(22, 33), 1, 1)
      reduction: any_of(percent(3), percent(4), percent(5))
      first: any_percent(1.5, 2, 0.25)
      second: first + any_percent(0.25, 0.5, 0.25)
      amended: date(year - any_whole(2, 4), 7, 1)
      averages: rising(any_dollars(100_000, 165_000, 1_000), 6, 2, 5)
    case:
      termination: {date: "{{ ends }}"}
      plan:
        formula: {rate: "{{ first }}"}
        early_retirement: {from_age: 55, reduction_per_year: "{{ reduction }}"}
        amendments: [{effective: "{{ amended }}", formula: {rate: "{{ second }}"}}]
      people:
        Smith: {born: "{{ born }}", hired: "{{ hired }}", starts: "{{ ends }}", average_pay: "{{ averages[5] }}", high_five_average_pay: "{{ averages[5] }}"}
      given:
        "12/31/{{ year - 3 }}.Smith.average_pay": "{{ averages[2] }}"
    ask: Smith.category_4_benefit
    require: ["answer > 200"]
    text: |
      A plan terminates on {{ ends }}, outside bankruptcy.

      - Benefit, since {{ year - 35 }}: {{ first }} of highest 5-year average pay for each year of service
      - Amendment, adopted and effective {{ amended }}: {{ second }} for all years of service
      - Early retirement: from age 55, reduced {{ reduction }} for each year before 65

      Smith, who is not an owner, was born on {{ born }} and hired on {{ hired }}. Smith retires on the termination date with a life annuity.

      | As of | Smith's highest 5-year average pay |
      |---|--:|
      {% for n in range(6) %}
      | 12/31/{{ year - 5 + n }} | {{ averages[n] }} |
      {% endfor %}

      $X is Smith's monthly benefit in priority category 4 of ERISA 4044, net of the monthly benefit in higher categories.

      In what range is $X?
    traps: [used-newer-formula-in-category-3, skipped-guarantee-phase-in, skipped-pbgc-age-factor]

  - id: category-5-present-value
    exams: [ea2l]
    points: 4
    draw:
      ends: date(year, 12, 31)
      age: any_whole(38, 54)
      born: date(year - age, 12, 31)
      hired: date(year + 1 - any_of(5, 6, any_whole(10, 16)), 1, 1)
      first: any_dollars(50, 80, 5)
      second: first + any_dollars(25, 45, 5)
      effective: date(year - 2, 4, 1)
      adopted: add_months(effective, any_of(-5, 11, 14))
      factor: rounded(life_annuity("applicable_2024", any_percent(4.5, 5.5, 0.25), age, starts_at=65), 0.01)
    case:
      termination: {date: "{{ ends }}"}
      plan:
        vesting: seven_year_graded
        formula: {monthly_amount: "{{ first }}"}
        amendments: [{effective: "{{ effective }}", adopted: "{{ adopted }}", formula: {monthly_amount: "{{ second }}"}}]
      people:
        Smith: {born: "{{ born }}", hired: "{{ hired }}", termination_factor: "{{ factor }}"}
    ask: Smith.category_5_value
    require: ["answer > 500"]
    text: |
      A plan that began in {{ year - 25 }} terminates on {{ ends }}, outside bankruptcy.

      - Original monthly benefit: {{ first }} for each year of service
      - Amendment, adopted {{ adopted }} and effective {{ effective }}: {{ second }} for all years of service
      - Vesting: 20% after 3 years of service, rising 20% a year to 100% after 7

      Smith was born on {{ born }}, was hired on {{ hired }} and is still employed. Smith is not an owner, and has always earned more than $40,000 a year.

      On the PBGC's assumptions, $1 a year payable monthly to Smith from 65 is worth {{ factor }} on the termination date.

      $X is the present value of Smith's benefit in priority category 5 of ERISA 4044, net of the higher categories.

      In what range is $X?
    traps:
      - guaranteed-nonvested-benefit
      - skipped-twenty-dollar-phase-in
      - {id: phased-in-from-earlier-date, fact: plan.amendments.*.adopted, value: none}
      - counted-part-year-of-phase-in

  - id: allocation-by-layers
    exams: [ea2l]
    points: 3
    draw:
      third: any_dollars(150_000, 400_000, 10_000, n=2)
      fourth:
        - any_dollars(60_000, 160_000, 5_000)
        - any_dollars(500_000, 900_000, 10_000)
      owner: any_dollars(80_000, 200_000, 5_000)
      older:
        - any_dollars(100_000, 200_000, 5_000)
        - any_dollars(30_000, 90_000, 5_000)
      newer:
        - any_dollars(20_000, 70_000, 5_000)
        - any_dollars(120_000, 260_000, 5_000)
      senior: total(third)
      layers:
        - total(fourth)
        - owner
        - total(older)
        - total(newer)
      stop: any_whole(0, 3)
      assets: rounded(senior + total(layers[:stop]) + layers[stop] * any_percent(25, 80), 10_000)
      pro_rata: assets * ((third[0] + fourth[0] + owner + older[0] + newer[0]) / (senior + total(layers)))
    rule: asset_allocation
    facts:
      assets: "{{ assets }}"
      values:
        - name: Smith
          category_3: "{{ third[0] }}"
          category_4: "{{ fourth[0] }}"
          category_4_owner: "{{ owner }}"
          category_5: "{{ older[0] }}"
          category_5_amendments: ["{{ newer[0] }}"]
        - {name: Others, category_3: "{{ third[1] }}", category_4: "{{ fourth[1] }}", category_5: "{{ older[1] }}", category_5_amendments: ["{{ newer[1] }}"]}
    text: |
      A plan terminates with {{ assets }} of assets. Smith is its only majority owner, and has not agreed to forgo any benefit. The plan's only amendment raised benefits two years before the termination.

      Each present value below is net of those above it.

      | Benefits | Smith | All others |
      |---|--:|--:|
      | Payable three years before termination, on the terms of five years before | {{ third[0] }} | {{ third[1] }} |
      | Other guaranteed benefits | {{ fourth[0] }} | {{ fourth[1] }} |
      | Guaranteed but for the majority owner limit | {{ owner }} | $0 |
      | Other vested benefits, before the amendment | {{ older[0] }} | {{ older[1] }} |
      | Other vested benefits, added by the amendment | {{ newer[0] }} | {{ newer[1] }} |

      $X is the amount of assets allocated to Smith under ERISA 4044.

      In what range is $X?
    traps:
      - allocated-assets-pro-rata
      - id: pooled-layers-of-category
        fact: values
        value: >-
          [{"name": "Smith", "category_3": third[0], "category_4": fourth[0] + owner, "category_5": older[0] + newer[0]},
          {"name": "Others", "category_3": third[1], "category_4": fourth[1], "category_5": older[1] + newer[1]}]

  - id: allocation-from-plan-terms
    exams: [ea2l]
    points: 5
    draw:
      ends: date(year, 12, 31)
      ages:
        - any_whole(70, 74)
        - any_whole(63, 64)
        - any_whole(45, 54)
      born:
        - date(year - ages[0], 12, 31)
        - date(year - ages[1], 12, 31)
        - date(year - ages[2], 12, 31)
      service:
        - any_number(20, 32)
        - any_number(22, 34)
        - any_number(12, 22)
      retired: add_years(born[0], 65)
      unit: any_dollars(50, 90, 5)
      rate: any_percent(4.5, 5.5, 0.25)
      factors:
        - rounded(life_annuity("applicable_2024", rate, ages[0]), 0.01)
        - rounded(life_annuity("applicable_2024", rate, ages[1]), 0.01)
        - rounded(life_annuity("applicable_2024", rate, ages[2], starts_at=65), 0.01)
      values:
        - unit * 12 * service[0] * factors[0]
        - unit * 12 * service[1] * factors[1]
        - unit * 12 * service[2] * factors[2]
      assets: rounded(total(values) * any_percent(55, 94), 5_000)
      who: any_of(1, 1, 2)
      name: '["Smith", "Jones", "Brown"][who]'
      pro_rata: assets * (values[who] / total(values))
    case:
      termination: {date: "{{ ends }}", assets: "{{ assets }}"}
      plan: {formula: {monthly_amount: "{{ unit }}"}, early_retirement: {unreduced_age: 60}}
      people:
        Smith: {born: "{{ born[0] }}", service: "{{ service[0] }}", starts: "{{ retired }}", termination_factor: "{{ factors[0] }}"}
        Jones: {born: "{{ born[1] }}", service: "{{ service[1] }}", starts: "{{ ends }}", termination_factor: "{{ factors[1] }}"}
        Brown: {born: "{{ born[2] }}", service: "{{ service[2] }}", termination_factor: "{{ factors[2] }}"}
    ask: "{{ name }}.asset_allocation"
    require: ["answer > 5000"]
    text: |
      A plan terminates on {{ ends }}, outside bankruptcy, with {{ assets }} of assets. For 40 years it has provided {{ unit }} a month for each year of service, unreduced on retirement from age 60. It has three participants. None is an owner, and each always earned more than $60,000 a year.

      | | Born | Service at termination | Status | Factor |
      |---|---|--:|---|--:|
      | Smith | {{ born[0] }} | {{ service[0] }} | Retired {{ retired }} | {{ factors[0] | fixed(2) }} |
      | Jones | {{ born[1] }} | {{ service[1] }} | Retires on the termination date | {{ factors[1] | fixed(2) }} |
      | Brown | {{ born[2] }} | {{ service[2] }} | Active, expected to retire at 65 | {{ factors[2] | fixed(2) }} |

      Each factor is the value on the termination date of $1 a year of that participant's benefit, in any priority category.

      $X is the amount of assets allocated to {{ name }} under ERISA 4044.

      In what range is $X?
    traps: [allocated-assets-pro-rata, measured-category-3-at-termination, left-actives-out-of-category-3]
