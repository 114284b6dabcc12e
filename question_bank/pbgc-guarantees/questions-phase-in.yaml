questions:
  - id: guarantee-two-increases
    exams: [ea2l]
    points: 3
    draw:
      ends: date(year, any_of(6, 9), 30)
      service: any_whole(12, 28)
      hired: add_years(add_days(ends, 1), -service)
      born: add_years(hired, -any_whole(23, 33))
      first: any_dollars(30, 60)
      second: first + any_dollars(6, 16)
      third: second + any_dollars(2, 8)
      second_effective: date(year - 4, 1, 1)
      second_adopted: add_months(second_effective, any_of(-3, 2, 10, 11))
      third_effective: date(year - any_whole(1, 2), 1, 1)
    case:
      termination: {date: "{{ ends }}"}
      plan:
        formula: {monthly_amount: "{{ first }}"}
        amendments:
          - {effective: "{{ second_effective }}", adopted: "{{ second_adopted }}", formula: {monthly_amount: "{{ second }}"}}
          - {effective: "{{ third_effective }}", formula: {monthly_amount: "{{ third }}"}}
      people:
        Smith: {born: "{{ born }}", hired: "{{ hired }}"}
    ask: Smith.pbgc_guarantee
    text: |
      An underfunded plan terminates on {{ ends }}. Its sponsor is not in bankruptcy. Each benefit rate applies to all years of service.

      | Adopted | Effective | Monthly benefit per year of service |
      |---|---|--:|
      | 1/1/{{ year - 30 }} | 1/1/{{ year - 30 }} | {{ first }} |
      | {{ second_adopted }} | {{ second_effective }} | {{ second }} |
      | {{ third_effective }} | {{ third_effective }} | {{ third }} |

      Smith was born on {{ born }}, was hired on {{ hired }} and is still employed. Smith is not an owner, and has always earned more than $40,000 a year.

      $X is Smith's monthly PBGC guaranteed benefit, payable at 65.

      In what range is $X?
    traps:
      - skipped-twenty-dollar-phase-in
      - {id: phased-in-from-earlier-date, fact: plan.amendments.*.adopted, value: none}
      - counted-part-year-of-phase-in

  - id: guarantee-early-retiree-at-maximum
    exams: [ea2l]
    points: 5
    draw:
      ends: date(year, 12, 31)
      age: any_whole(58, 63)
      service: any_whole(26, 34)
      born: date(year + 1 - age, 1, 1)
      hired: date(year + 1 - service, 1, 1)
      starts: date(year + 1, 1, 1)
      share: any_of(percent(50), percent(100))
      conversion: any_number(0.9, 0.93, 0.01) if share == percent(50) else any_number(0.82, 0.86, 0.01)
      reduction: any_of(percent(3), percent(4))
      first: any_percent(1.5, 2, 0.25)
      second: first + any_percent(0.5, 0.75, 0.25)
      amended: date(year - any_whole(2, 4), any_of(4, 7, 10), 1)
      pay: by_year(year - 4, rising(any_dollars(85_000, 130_000, 1_000), 5, 2, 4))
    case:
      termination: {date: "{{ ends }}"}
      plan:
        formula: {rate: "{{ first }}", average_years: 3}
        early_retirement: {from_age: 55, reduction_per_year: "{{ reduction }}"}
        amendments: [{effective: "{{ amended }}", formula: {rate: "{{ second }}"}}]
      people:
        Smith:
          born: "{{ born }}"
          hired: "{{ hired }}"
          starts: "{{ starts }}"
          form: {survivor_percent: "{{ share }}", conversion_factor: "{{ conversion }}"}
          pay: "{{ pay }}"
    ask: Smith.pbgc_guarantee
    require:
      - steps.layer_2.plan_benefit > ask("Smith.maximum_guarantee")
      - steps.layer_1.plan_benefit < ask("Smith.maximum_guarantee") * percent(104)
    text: |
      An underfunded plan terminates on {{ ends }}. Its sponsor is not in bankruptcy.

      - Benefit, since {{ year - 35 }}: {{ first }} of highest 3-year average pay for each year of service
      - Amendment, adopted and effective {{ amended }}: {{ second }} for all years of service
      - Early retirement: from age 55, reduced {{ reduction }} for each year before 65
      - Plan factor to convert Smith's life annuity to a joint and {{ share }} survivor annuity: {{ conversion }}

      Smith, who is not an owner, was born on {{ born }} and hired on {{ hired }}. Smith retires on {{ starts }} with that joint and survivor annuity, on the contingent basis. Smith's spouse is the same age. Smith's pay was lower before {{ year - 4 }}.

      {{ data("Smith.pay") }}

      $X is Smith's monthly PBGC guaranteed benefit.

      In what range is $X?
    traps:
      - id: phased-in-before-maximum
        step: after_phase_in
        value: >-
          least(steps.layer_1.plan_benefit + steps.layer_2.years_in_effect * percent(20) * (steps.layer_2.plan_benefit - steps.layer_1.plan_benefit),
          ask("Smith.maximum_guarantee"))
      - skipped-pbgc-form-factor
      - skipped-pbgc-age-factor

  - id: guarantee-for-owners
    exams: [ea2l]
    points: 4
    draw:
      ends: date(year, 8, 31)
      effective: date(year - any_whole(7, 9), 1, 1)
      adopted: date(effective.year, any_of(3, 11, 12), 15)
      amended: date(year - any_whole(2, 3), 1, 1)
      first: any_dollars(150, 240, 10)
      second: first + any_dollars(30, 60, 10)
      service:
        - any_number(16, 24)
        - any_number(10, 18)
      stake: any_of(percent(50), percent(55), percent(60))
      other: any_of(percent(15), percent(25), percent(30))
      sold: date(year - any_of(2, 3, 4, 6), 3, 31)
    case:
      termination: {date: "{{ ends }}"}
      plan:
        effective: "{{ effective }}"
        adopted: "{{ adopted }}"
        formula: {monthly_amount: "{{ first }}"}
        amendments: [{effective: "{{ amended }}", formula: {monthly_amount: "{{ second }}"}}]
      people:
        Smith: {service: "{{ service[0] }}", ownership: 10%, earlier_ownership: [{share: "{{ stake }}", until: "{{ sold }}"}]}
        Jones: {service: "{{ service[1] }}", ownership: "{{ other }}"}
    ask: pbgc_guarantee
    text: |
      A plan that was adopted on {{ adopted }}, effective {{ effective }}, terminates on {{ ends }} with too little to pay guaranteed benefits. Its sponsor is not in bankruptcy.

      The monthly benefit was {{ first }} for each year of service, counting service before the plan began. An amendment adopted and effective {{ amended }} raised it to {{ second }} for all years.

      | | Smith | Jones |
      |---|---|---|
      | Years of service at termination | {{ service[0] }} | {{ service[1] }} |
      | Share of the sponsor owned | {{ stake }} through {{ sold }}, then 10% | always {{ other }} |

      Smith and Jones are unrelated, are under 65 and have always earned more than $150,000 a year.

      $X is the sum of their monthly PBGC guaranteed benefits, payable at 65.

      In what range is $X?
    traps:
      - {id: misjudged-majority-owner, fact: people.Smith.earlier_ownership, value: '[] if sold.year > year - 5 else [{"share": stake, "until": ends}]'}
      - phased-in-owner-over-thirty-years
      - skipped-guarantee-phase-in

  - id: guarantee-in-bankruptcy
    exams: [ea2l]
    points: 5
    since: 2009
    draw:
      ends: date(year, 6, 30)
      filed: date(year - any_whole(1, 2), 3, 31)
      service: any_whole(22, 32)
      hired: date(filed.year - service, 4, 1)
      starts_at: any_of(62, 62, 63)
      born: date(year - any_whole(56, 59), 7, 1)
      first: any_dollars(130, 210, 5)
      second: first + any_dollars(15, 35, 5)
      third: second + any_dollars(10, 25, 5)
      second_effective: date(filed.year - any_whole(3, 4), 1, 1)
      third_effective: date(filed.year - 1, any_of(1, 7), 1)
    case:
      termination: {date: "{{ ends }}", bankruptcy_filed: "{{ filed }}"}
      plan:
        normal_retirement_age: "{{ starts_at }}"
        formula: {monthly_amount: "{{ first }}"}
        amendments:
          - {effective: "{{ second_effective }}", formula: {monthly_amount: "{{ second }}"}}
          - {effective: "{{ third_effective }}", formula: {monthly_amount: "{{ third }}"}}
      people:
        Smith: {born: "{{ born }}", hired: "{{ hired }}"}
    ask: Smith.pbgc_guarantee
    text: |
      A plan's sponsor files for bankruptcy on {{ filed }}. The plan terminates in a distress termination on {{ ends }}, while the case is pending. Benefits accrue until the termination date.

      | Adopted and effective | Monthly benefit for each year of service, past and future |
      |---|--:|
      | 1/1/{{ year - 36 }} | {{ first }} |
      | {{ second_effective }} | {{ second }} |
      | {{ third_effective }} | {{ third }} |

      Normal retirement age has always been {{ starts_at }}.

      Smith was born on {{ born }}, was hired on {{ hired }} and is employed on the termination date. Smith is not an owner, and has always earned more than $110,000 a year. Smith will begin a life annuity at {{ starts_at }}.

      $X is Smith's monthly PBGC guaranteed benefit.

      In what range is $X?
    traps:
      - {id: ignored-bankruptcy-filing-date, fact: termination.bankruptcy_filed, value: none}
      - {id: guaranteed-no-recent-increase, step: yearly_phase_in, value: dollars(0)}

  - id: guarantee-partly-vested
    exams: [ea2l]
    points: 4
    draw:
      ends: date(year, 12, 31)
      hired:
        - date(year + 1 - any_whole(4, 6), 1, 1)
        - date(year + 1 - any_whole(14, 25), 1, 1)
      first: any_dollars(40, 70, 2)
      second: first + any_dollars(4, 9)
      third: second + any_dollars(4, 9)
      back: any_whole(2, 3)
      second_effective: date(year - back, 3, 1)
      third_effective: date(year - back + any_of(0, 1), 9, 1)
    case:
      termination: {date: "{{ ends }}"}
      plan:
        vesting: seven_year_graded
        formula: {monthly_amount: "{{ first }}"}
        amendments:
          - {effective: "{{ second_effective }}", formula: {monthly_amount: "{{ second }}"}}
          - {effective: "{{ third_effective }}", formula: {monthly_amount: "{{ third }}"}}
      people:
        Smith: {hired: "{{ hired[0] }}"}
        Jones: {hired: "{{ hired[1] }}"}
    ask: pbgc_guarantee
    text: |
      An underfunded plan terminates on {{ ends }}. Its sponsor is not in bankruptcy. Vesting has always been 20% after 3 years of service, rising 20% a year to 100% after 7.

      | Adopted and effective | Monthly benefit for each year of service, past and future |
      |---|--:|
      | 1/1/{{ year - 30 }} | {{ first }} |
      | {{ second_effective }} | {{ second }} |
      | {{ third_effective }} | {{ third }} |

      Smith was hired on {{ hired[0] }} and Jones on {{ hired[1] }}. Both are still employed and under 65, neither is an owner, and each has always earned more than $40,000 a year.

      $X is the sum of their monthly PBGC guaranteed benefits, payable at 65.

      In what range is $X?
    traps: [guaranteed-nonvested-benefit, skipped-twenty-dollar-phase-in]

traps:
  - id: guaranteed-no-recent-increase
    name: Left out the recent increases
    explanation: In a single-employer plan an increase is partly guaranteed after one full year. Only multiemployer plans wait 60 months.

scenarios:
  - id: guarantee-small-increase-fully-phased-in
    exams: [ea2l]
    draw:
      ends: date(year, 9, 30)
      amended: date(year - any_whole(2, 4), 4, 1)
      before: any_dollars(600, 1_400, 50)
      raise: any_dollars(30, 90, 10)
    rule: pbgc_guarantee
    facts:
      termination_date: "{{ ends }}"
      provisions: [{monthly_benefit: "{{ before }}"}, {effective: "{{ amended }}", monthly_benefit: "{{ before + raise }}"}]
      participants: [{name: Smith}]
    answer: steps.result == before + raise
    conclusion: The guarantee is {{ steps.result }}, out of a benefit of {{ before + raise }}.
    text: |
      A 20-year-old plan terminates on {{ ends }}, outside bankruptcy. Its only amendment, adopted and effective {{ amended }}, raised Smith's vested monthly benefit at 65 from {{ before }} to {{ before + raise }}. Smith is not an owner and has always earned more than $40,000 a year.

      The PBGC guarantees Smith's whole benefit.

      Is this statement true or false?
