questions:
  - id: late-benefit-one-year
    exams: [db]
    points: 3
    draw:
      accrual: any_percent(1, 2, 0.25)
      service: any_of(any_whole(7, 12), any_whole(18, 30))
      pay: any_dollars(54_000, 120_000, 1_200)
      later_pay: rounded(pay * any_percent(101, 105), 100)
      rate: any_percent(5, 6.5, 0.5)
      at_65: rounded(12 * life_annuity("gam83_unisex", rate, 65), 0.01)
      at_66: rounded(12 * life_annuity("gam83_unisex", rate, 66), 0.01)
    rule: late_retirement
    facts:
      age: 66
      accrual_rate: "{{ accrual }}"
      years_of_service: {65: "{{ service }}"}
      average_pay: {65: "{{ pay }}", 66: "{{ later_pay }}"}
      basis: {interest: "{{ rate }}", monthly_annuity_factors: {65: "{{ at_65 }}", 66: "{{ at_66 }}"}}
    text: |
      A plan's annual benefit is {{ accrual }} of average compensation for each year of service. The plan does not suspend
      benefits, and gives a late retiree the smallest benefit that the law allows. Actuarial equivalence uses {{ rate }}
      interest, with no mortality before payments begin.

      | Smith's age | Service | Average compensation | Value of $1 a month for life |
      |---|--:|--:|--:|
      | 65 | {{ service }} | {{ pay }} | {{ at_65 | fixed(2) }} |
      | 66 | {{ service + 1 }} | {{ later_pay }} | {{ at_66 | fixed(2) }} |

      $X is Smith's monthly benefit on retiring at 66.

      In what range is $X?
    traps: [skipped-late-increase, added-accrual-and-increase, froze-benefit-at-normal-age]

  - id: late-benefit-year-by-year
    exams: [ea2l, db]
    points: 5
    draw:
      accrual: any_percent(1.25, 2, 0.25)
      cap: any_of(20, 25)
      service: cap - any_of(1, 2, 8, 10)
      start: any_dollars(60_000, 120_000, 1_000)
      jump: rounded(start * any_percent(103, 110), 500)
      pay: by_year(65, [start] + rising(jump, 3, 0, 6, to=500))
      rate: any_percent(4.5, 6, 0.5)
      n:
        - rounded(commutation_n("applicable_2024", rate, 65, per_year=12))
        - rounded(commutation_n("applicable_2024", rate, 66, per_year=12))
        - rounded(commutation_n("applicable_2024", rate, 67, per_year=12))
        - rounded(commutation_n("applicable_2024", rate, 68, per_year=12))
    rule: late_retirement
    facts:
      age: 68
      accrual_rate: "{{ accrual }}"
      service_cap: "{{ cap }}"
      years_of_service: {65: "{{ service }}"}
      average_pay: "{{ pay }}"
      basis: {nx: "{{ by_year(65, n) }}"}
    text: |
      A plan's annual benefit is {{ accrual }} of average compensation for each year of service, up to {{ cap }} years. No
      suspension of benefits notice is given. At the end of each year after 65, the accrued benefit is the greater of the
      formula benefit and the actuarial equivalent of the accrued benefit a year earlier.

      Jones had {{ service }} years of service at 65, and works until 68. Actuarial equivalence uses interest and mortality
      at all ages.

      | Age x | Average compensation | {{ symbol("N", "x", "(12)") }} |
      |---|--:|--:|
      {% for age, amount in pay.items() %}
      | {{ age }} | {{ amount }} | {{ n[age - 65] }} |
      {% endfor %}

      $X is Jones's monthly benefit at 68.

      In what range is $X?
    traps: [skipped-late-increase, froze-benefit-at-normal-age, ignored-late-service-cap]

  - id: cost-of-missed-suspension-notice
    exams: [ea2l, db]
    points: 4
    draw:
      unit: any_dollars(50, 110, 5)
      service: any_whole(20, 34)
      cap: any_of(service + 1, 35, 40)
      first: any_number(1.07, 1.095, 0.005)
      second: rounded(first * (first + 0.003), 0.001)
    case:
      plan:
        formula: {monthly_amount: "{{ unit }}", service_cap: "{{ cap }}"}
        late_retirement: {factors: {66: "{{ first }}", 67: "{{ second }}"}, benefits_suspended: true}
      people:
        Brown: {age: 65, service: "{{ service }}", start_age: 67}
      versions:
        without_notice: {plan: {late_retirement: {benefits_suspended: false}}}
    ask: change.without_notice.Brown.late_retirement
    text: |
      A plan's monthly benefit is {{ unit }} for each year of service, up to {{ cap }} years. Benefits are suspended during
      work after 65 if the required notice is given. If it is not, each year's benefit is the greater of the formula
      benefit and the actuarial equivalent of the benefit a year earlier.

      | Age at which payments begin | Actuarial equivalent of $1 a month from 65 |
      |---|--:|
      | 66 | {{ first | fixed(3) }} |
      | 67 | {{ second | fixed(3) }} |

      Brown had {{ service }} years of service at 65, on 1/1/{{ year }}, and works full time until retiring at 67. $X is the
      increase in Brown's monthly benefit that results if the notice is never given.

      In what range is $X?
    traps: [added-accrual-and-increase]

  - id: late-benefit-past-seventy-and-a-half
    exams: [ea2l, db]
    points: 3
    since: 2023
    draw:
      age: any_whole(72, 75)
      born: date(year - age, 4, 1)
      benefit: any_dollars(1_500, 4_500, 50)
      increase: any_percent(7, 10, 0.5)
    rule: late_retirement
    facts:
      age: "{{ age }}"
      birth_date: "{{ born }}"
      formula_benefits: {65: "{{ benefit }}"}
      increase_per_year: "{{ increase }}"
      benefits_suspended: true
    text: |
      A plan suspends benefits during work after normal retirement age, and gives the required notice. It provides an
      actuarial increase only when the law demands one, at {{ increase }} a year, compounded.

      Green, who owns no part of the employer, was born on {{ born }}. All accruals under the plan were frozen before Green
      reached 65, with Green's accrued benefit at {{ benefit }} a month. Green works full time until retiring and beginning
      payments on 4/1/{{ year }}.

      $X is Green's monthly life annuity.

      In what range is $X?
    traps: [increased-during-suspension, increase-from-applicable-age]
