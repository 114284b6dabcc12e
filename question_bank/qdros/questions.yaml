questions:
  - id: qdro-shared-payment
    exams: [db]
    points: 3
    draw:
      age: any_of(65, any_whole(58, 63), any_whole(58, 63))
      served: any_whole(22, 34)
      married: any_whole(9, 19)
      benefit: rounded(served * any_dollars(70, 150), 10)
      share: any_of(percent(50), percent(50), percent(40), percent(60))
      cut: any_percent(3, 5)
      factor: any_number(0.93, 0.97, 0.01)
      to_payee: chance(65)
    case:
      plan:
        early_retirement: {reduction_per_year: "{{ cut }}"}
      people:
        Smith:
          start_age: "{{ age }}"
          service: "{{ served }}"
          monthly_accrued_benefit: "{{ benefit }}"
          form: {years_certain: 10, conversion_factor: "{{ factor }}"}
          qdro: {share_awarded: "{{ share }}", marital_service: "{{ married }}"}
    ask: Smith.{{ "qdro_share" if to_payee else "benefit_after_qdro" }}
    text: |
      A QDRO gives Smith's former spouse {{ share }} of the marital portion of each payment made to Smith. The marital
      portion is service during the marriage divided by all service at retirement.

      Smith retires at age {{ age }} with {{ served }} years of service, {{ married }} of them during the marriage, and an accrued
      benefit of {{ benefit }} a month. The plan reduces benefits by {{ cut }} for each year before 65. Smith elects a 10-year
      certain and life annuity, which is {{ factor | fixed(2) }} times the life annuity.

      $X is the monthly amount that {{ "the former spouse receives" if to_payee else "Smith keeps" }}.

      In what range is $X?
    traps: [qdro-divided-whole-benefit, qdro-split-life-annuity]

  - id: qdro-separate-interest-while-working
    exams: [db]
    points: 4
    draw:
      age: any_whole(55, 60)
      payee: age + any_of(-7, -5, -4, 4, 5)
      benefit: any_dollars(1_800, 5_000, 50)
      share: any_percent(30, 50, 5)
      cut: any_percent(2, 4)
      rate: any_percent(5, 7, 0.5)
      factors: >-
        {payee: rounded(life_annuity("applicable_2024", rate, payee), 0.01),
        age: rounded(life_annuity("applicable_2024", rate, age), 0.01),
        65: rounded(life_annuity("applicable_2024", rate, 65), 0.01)}
    rule: qdro_share
    facts:
      monthly_benefit: "{{ benefit }}"
      share_awarded: "{{ share }}"
      commencement_age: "{{ age }}"
      participant_retired: false
      reduction_per_year: "{{ cut }}"
      approach: separate_interest
      payee_age: "{{ payee }}"
      basis: {interest: "{{ rate }}", annuity_factors: "{{ factors }}"}
    text: |
      A plan allows early retirement from age 55, with the accrued benefit reduced by {{ cut }} for each year before 65.
      Actuarial equivalence uses {{ rate }} interest, no mortality before payments begin, and these factors:

      | Age x | {{ annuity_symbol("x") }} |
      |---|--:|
      {% for x in factors | sort %}
      | {{ x }} | {{ factors[x] | fixed(2) }} |
      {% endfor %}

      Jones, age {{ age }}, is still working and has an accrued benefit of {{ benefit }} a month. A QDRO assigns {{ share }} of it to
      Jones's former spouse, age {{ payee }}, as a separate interest payable at once for the former spouse's life.

      $X is the former spouse's monthly payment.

      In what range is $X?
    traps: [qdro-included-subsidy, qdro-kept-participants-life]

  - id: qdro-first-age-for-payment
    exams: [db]
    points: 2
    draw:
      needed: any_of(15, 20)
      hired: any_of(any_whole(43, 48), 58, 58, any_whole(65, 66)) - needed
      age: "[hired + 6, 49] | max"
      any_age: chance(25) and hired < 45
      gone: chance(30) and not any_age
      in_service: any_of(none, 62)
    rule: qdro_earliest_retirement_age
    facts:
      hire_age: "{{ hired }}"
      separation_age: "{{ age if gone else none }}"
      early_retirement_age: 55
      early_retirement_service: "{{ needed }}"
      pays_on_separation: "{{ any_age }}"
      in_service_age: "{{ in_service }}"
    choices: {"50": Age 50, "55": Age 55, "58": Age 58, "62": Age 62, "65": Age 65}
    text: |
      Plan provisions:

      - Early retirement: age 55 with {{ needed }} years of service. A participant who leaves before 55 with that service may begin at 55.
      - Other vested participants who terminate: {{ "may be paid at once, at any age" if any_age else "are paid from age 65" }}.
      - In-service distributions: {{ "from age " ~ in_service if in_service else "none" }}.

      Brown was hired at age {{ hired }}, is fully vested, and {{ "terminated at age " ~ age if gone else "at age " ~ age ~ " is still working" }}.
      {% if not gone %}
      Assume that Brown goes on earning a year of service each year, and may separate at any future age.
      {% endif %}

      What is Brown's earliest retirement age for the purposes of a QDRO?
    traps: [qdro-always-fifty, qdro-ignored-service-condition, qdro-waited-for-normal-age]
