questions:
  - id: maximum-guarantee-joint-annuity
    exams: [ea2l, db]
    points: 2
    draw:
      ends: date(year, any_whole(3, 10), 1)
      age: any_whole(52, 60)
      starts_at: any_whole(age + 2, 64)
      gap: any_of(-8, -6, -5, -4, -3, 2, 4, 6)
      share: any_of(percent(50), percent(75), percent(100))
      born: add_years(ends, -age)
      spouse: add_years(born, -gap)
      dated: '{"termination_date": ends}'
    case:
      termination: {date: "{{ ends }}"}
      people:
        Smith: {born: "{{ born }}", spouse_born: "{{ spouse }}", start_age: "{{ starts_at }}", form: {survivor_percent: "{{ share }}"}}
    ask: Smith.maximum_guarantee
    require: ["starts_at + gap <= 65"]
    text: |
      An underfunded plan terminates on {{ ends }}. Its sponsor is not in bankruptcy.

      Smith was born on {{ born }}, and Smith's spouse on {{ spouse }}. Smith's benefit will begin at age {{ starts_at }}, as a joint and {{ share }} survivor annuity that reduces only on Smith's death. Smith has always earned more than $150,000 a year.

      PBGC factors:

      - Age {{ age }}: {{ solve("maximum_guarantee", merged(dated, {"commencement_age": age})).age_factor | fixed(2) }}
      - Age {{ starts_at }}: {{ solve("maximum_guarantee", merged(dated, {"commencement_age": starts_at})).age_factor | fixed(2) }}
      - This form of payment: {{ solve("maximum_guarantee", merged(dated, {"form": "joint_contingent", "survivor_percent": share})).form_factor | fixed(2) }}
      - Age difference: 1, less 0.01 for each year the beneficiary is younger, or plus 0.005 for each year older

      $X is the PBGC maximum monthly guarantee for Smith.

      In what range is $X?
    traps:
      - skipped-beneficiary-age-factor
      - {id: used-pbgc-age-at-termination, fact: people.Smith.start_age, value: age}

  - id: maximum-guarantee-for-retiree
    exams: [ea2l]
    points: 3
    draw:
      ends: date(year, 1, 1)
      retired_at: any_whole(55, 61)
      since: any_whole(2, 6)
      certain: any_of(10, 10, 15) if since >= 5 else 10
      born: date(year - since - retired_at, 1, 1)
      began: date(year - since, 1, 1)
      climb: rising(figure("pbgc_max_guarantee_monthly_65") * 12 * any_percent(62, 102), 6, 2, 6)
      pay: by_year(year - since - 7, climb + [rounded(climb[-1] * any_percent(50, 70), 1_000)])
    case:
      termination: {date: "{{ ends }}"}
      people:
        Smith: {born: "{{ born }}", starts: "{{ began }}", form: {years_certain: "{{ certain }}"}, pay: "{{ pay }}"}
    ask: Smith.maximum_guarantee
    text: |
      An underfunded plan terminates on {{ ends }}. Its sponsor is not in bankruptcy.

      Smith, born {{ born }}, retired on {{ began }} with a {{ certain }}-year certain and life annuity. Smith's pay was lower in all years before those shown.

      {{ data("Smith.pay") }}

      $X is the PBGC maximum monthly guarantee for Smith.

      In what range is $X?
    traps: [used-pbgc-age-at-retirement, {id: used-whole-certain-period, step: certain_months_left, value: 12 * certain}, skipped-guarantee-pay-limit]

  - id: guarantee-with-supplement
    exams: [ea2l]
    points: 3
    draw:
      age: any_whole(57, 60)
      accrued: any_dollars(1_400, 2_600, 20)
      reduction: any_of(percent(3), percent(4), percent(5))
      supplement: any_dollars(250, 750, 25)
    case:
      termination: {date: "7/1/{{ year }}"}
      plan:
        early_retirement: {reduction_per_year: "{{ reduction }}"}
        supplement: {annual_amount: "{{ 12 * supplement }}", until_age: 62}
      people:
        Smith: {born: "1/1/{{ year - age }}", starts: "1/1/{{ year }}", monthly_accrued_benefit: "{{ accrued }}"}
    ask: Smith.supplement_guarantee
    implied: [annual_amount]
    text: |
      A plan's terms have not changed for 20 years. They reduce an early retirement benefit by {{ reduction }} for each year before 65, and add a supplement of {{ supplement }} a month until 62.

      Smith, born {{ people.Smith.born }}, retired on {{ people.Smith.starts }} with a life annuity and the supplement. Smith's accrued benefit, payable at 65, was {{ accrued }} a month.

      The PBGC terminates the plan as of {{ termination.date }}. The sponsor is not in bankruptcy. Smith is not an owner, and always earned more than $50,000 a year.

      $X is the total monthly payment that the PBGC guarantees until Smith is 62.

      In what range is $X?
    traps: [guaranteed-whole-supplement, guaranteed-no-supplement]

  - id: multiemployer-guarantee-after-increases
    exams: [ea2l]
    points: 3
    draw:
      insolvent: date(year, 1, 1)
      first: any_dollars(18, 38)
      second: first + any_dollars(5, 12)
      third: second + any_dollars(5, 12)
      second_effective: date(year - 6, any_of(1, 7), 1)
      second_adopted: add_months(second_effective, any_of(-2, 3, 14, 16))
      third_effective: date(year - any_whole(2, 4), 1, 1)
      sizes:
        - any_count(20, 90, 5)
        - any_count(40, 160, 5)
      service:
        - any_number(22, 35)
        - any_number(8, 18)
    rule: multiemployer_guarantee
    facts:
      insolvency_date: "{{ insolvent }}"
      provisions:
        - {monthly_per_year: "{{ first }}"}
        - {monthly_per_year: "{{ second }}", effective: "{{ second_effective }}", adopted: "{{ second_adopted }}"}
        - {monthly_per_year: "{{ third }}", effective: "{{ third_effective }}"}
      participants:
        - {name: Group 1, people: "{{ sizes[0] }}", years_of_service: "{{ service[0] }}"}
        - {name: Group 2, people: "{{ sizes[1] }}", years_of_service: "{{ service[1] }}"}
    text: |
      A multiemployer plan becomes insolvent on {{ insolvent }}. Each benefit rate applies to all years of service, for all participants.

      | Adopted | Effective | Monthly benefit per year of service |
      |---|---|--:|
      | 1/1/{{ year - 15 }} | 1/1/{{ year - 15 }} | {{ first }} |
      | {{ second_adopted }} | {{ second_effective }} | {{ second }} |
      | {{ third_effective }} | {{ third_effective }} | {{ third }} |

      All participants are vested. Group 1 has {{ sizes[0] }} participants with {{ service[0] }} years of service each, and Group 2 has {{ sizes[1] }} with {{ service[1] }} years each.

      $X is the total monthly benefit at normal retirement age that the PBGC guarantees.

      In what range is $X?
    traps:
      - guaranteed-new-multiemployer-rate
      - guaranteed-whole-multiemployer-rate
      - {id: left-out-seasoned-multiemployer-rate, step: eligible_rate, value: first}

  - id: multiemployer-guarantee-two-retirees
    exams: [ea2l, db]
    points: 2
    draw:
      service:
        - any_number(24, 36, 0.5)
        - any_number(12, 24, 0.5)
      benefits:
        - rounded(service[0] * any_dollars(40, 75), 10)
        - rounded(service[1] * any_dollars(12, 40), 10)
      recent: rounded(benefits[1] * any_percent(10, 25), 5)
    rule: multiemployer_guarantee
    facts:
      participants:
        - {name: Smith, years_of_service: "{{ service[0] }}", monthly_benefit: "{{ benefits[0] }}"}
        - {name: Jones, years_of_service: "{{ service[1] }}", monthly_benefit: "{{ benefits[1] }}", recent_increases: "{{ recent }}"}
    text: |
      A multiemployer plan is insolvent. Smith and Jones each retired at 65 with a life annuity.

      | | Smith | Jones |
      |---|--:|--:|
      | Years of credited service | {{ service[0] }} | {{ service[1] }} |
      | Monthly benefit | {{ benefits[0] }} | {{ benefits[1] }} |
      | Part due to an amendment made 3 years before the insolvency | $0 | {{ recent }} |

      All other terms had been in effect for more than 10 years.

      $X is the sum of the monthly benefits that the PBGC guarantees for Smith and Jones.

      In what range is $X?
    traps:
      - used-multiemployer-maximum-rate
      - {id: guaranteed-new-multiemployer-rate, fact: participants.*.recent_increases, value: none}
      - {id: guaranteed-three-quarters-of-rate, step: guaranteed_rate, value: 'percent(75) * least(steps.accrual_rate, 44)'}

traps:
  - id: used-pbgc-age-at-termination
    name: Used the age at plan termination
    explanation: For a deferred benefit, the age factor is that of the age when payments begin.

  - id: guaranteed-three-quarters-of-rate
    name: Took 75% of the first $11 too
    explanation: The first $11 of the monthly accrual rate is guaranteed in full.

  - id: left-out-seasoned-multiemployer-rate
    name: Left out an increase that is 60 months old
    explanation: Once 60 months have passed since both its adoption and its effective date, an increase counts in full.
