questions:
  - id: early-benefit-in-tiers
    exams: [db]
    points: 2
    draw:
      age: any_whole(55, 61)
      months: any_of(0, 0, 3, 6, 9)
      benefit: any_dollars(900, 4_200, 30)
      projected: rounded(benefit * (1 + any_percent(3, 4, 0.1) * (65 - age)), 10)
      tiers: any_of(["1/15", "1/30"], ["6%", "4%"], ["3%", "5%"])
    rule: early_retirement
    facts:
      monthly_benefit: "{{ benefit }}"
      commencement_age: "{{ age }}"
      commencement_months: "{{ months }}"
      reductions: [{per_year: "{{ tiers[0] }}", years: 5}, {per_year: "{{ tiers[1] }}", years: 5}]
    text: |
      A plan's early retirement benefit is the accrued benefit, reduced by {{ tiers[0] }} for each of the first five years
      and {{ tiers[1] }} for each of the next five years by which it begins before 65. Part years are prorated by months.

      Smith retires and begins payments at age {{ age }}{{ " and " ~ months ~ " months" if months else "" }}. Smith's accrued benefit is {{ benefit }} a
      month, and the benefit projected to 65 is {{ projected }} a month.

      $X is Smith's monthly early retirement benefit.

      In what range is $X?
    traps:
      - one-reduction-rate-throughout
      - {id: reduced-the-projected-benefit, value: projected}

  - id: early-benefit-service-condition
    exams: [ea2l, db]
    points: 3
    draw:
      age: any_whole(55, 60)
      needed: any_of(20, 25)
      service: needed + any_of(-6, -3, -1, 0, 2, 5)
      benefit: rounded(service * any_dollars(60, 140), 10)
      cut: any_percent(3, 5)
      rate: any_percent(5, 7, 0.5)
      now: rounded(life_annuity("applicable_2024", rate, age), 0.01)
      at_62: rounded(life_annuity("applicable_2024", rate, 62), 0.01)
      at_65: rounded(life_annuity("applicable_2024", rate, 65), 0.01)
    case:
      plan:
        early_retirement: {from_age: 55, reduction_per_year: "{{ cut }}", reduced_from_age: 62, service_for_subsidy: "{{ needed }}"}
        basis:
          interest: "{{ rate }}"
          preretirement_mortality: false
          annuity_factors: {"{{ age }}": "{{ now }}", 62: "{{ at_62 }}", 65: "{{ at_65 }}"}
      people:
        Jones: {start_age: "{{ age }}", service: "{{ service }}", monthly_accrued_benefit: "{{ benefit }}"}
    ask: Jones.early_retirement
    text: |
      {{ data() }}

      $X is Jones's immediate monthly life annuity.

      In what range is $X?
    traps:
      - ignored-unreduced-age
      - gave-subsidy-without-service
      - withheld-an-earned-subsidy
      - equivalence-without-annuity-factors

  - id: value-of-early-subsidy
    exams: [db]
    points: 4
    draw:
      age: any_whole(55, 61)
      service: any_whole(18, 32)
      accrual: any_percent(1, 2, 0.25)
      pay: any_dollars(54_000, 132_000, 1_200)
      cut: any_percent(2, 4)
      unreduced: any_of(62, 65)
      rate: any_percent(5, 7, 0.5)
      now: rounded(life_annuity("gam83_unisex", rate, age), 0.01)
      at_65: rounded(life_annuity("gam83_unisex", rate, 65), 0.01)
      d_now: rounded(commutation_d("gam83_unisex", rate, age))
      d_65: rounded(commutation_d("gam83_unisex", rate, 65))
    case:
      plan:
        formula: {rate: "{{ accrual }}"}
        early_retirement: {reduction_per_year: "{{ cut }}", reduced_from_age: "{{ unreduced }}"}
        basis:
          preretirement_mortality: true
          dx: {"{{ age }}": "{{ d_now }}", 65: "{{ d_65 }}"}
          annuity_factors: {"{{ age }}": "{{ now }}", 65: "{{ at_65 }}"}
      people:
        Brown: {start_age: "{{ age }}", service: "{{ service }}", average_pay: "{{ pay }}"}
    ask: Brown.subsidy_value
    text: |
      {{ data() }}

      $X is the present value at retirement of Brown's early retirement subsidy.

      In what range is $X?
    traps: [ignored-unreduced-age, equivalence-without-annuity-factors]

  - id: qpsa-monthly-amount
    exams: [ea2l, db]
    points: 3
    draw:
      age: any_of(any_whole(44, 53), any_whole(57, 62))
      service: any_of(any_whole(7, 9), any_whole(11, 20), any_whole(11, 20))
      benefit: rounded(service * any_dollars(70, 160), 10)
      cut: any_percent(3, 5)
      share: any_of(percent(50), percent(75), percent(100))
      half: any_number(0.90, 0.94, 0.01)
      most: half - 0.04
      full: half - 0.07
    case:
      plan:
        early_retirement: {from_age: 55, service: 10, reduction_per_year: "{{ cut }}"}
        qjsa_survivor_percent: "{{ share }}"
        joint_factors:
          - {survivor_percent: 50%, factor: "{{ half }}"}
          - {survivor_percent: 75%, factor: "{{ most }}"}
          - {survivor_percent: 100%, factor: "{{ full }}"}
      people:
        Smith: {age: "{{ age }}", service: "{{ service }}", monthly_vesting: "{{ benefit }}"}
    ask: Smith.qpsa
    text: |
      A plan's death benefit is the smallest QPSA that the law allows, at no charge. Only those eligible for early
      retirement may begin a benefit before 65.

      {{ data("plan") }}

      Smith, who had been married for 15 years, dies in service.

      {{ data() }}

      $X is the monthly payment to Smith's spouse, beginning on the earliest date that the plan must allow.

      In what range is $X?
    traps: [qpsa-imputed-service, qpsa-started-at-normal-age, qpsa-started-at-earliest-age, qpsa-assumed-half]

  - id: qpsa-value-at-death
    exams: [ea2l, db]
    points: 5
    draw:
      age: any_whole(42, 52)
      younger: any_whole(2, 5)
      spouse: age - younger
      service: any_whole(4, 6)
      needed: any_of(3, 5, 5, 10)
      accrual: any_percent(1.5, 2.5, 0.25)
      pay: any_dollars(96_000, 144_000, 1_200)
      cut: any_percent(3, 5)
      factor: any_number(0.89, 0.94, 0.01)
      rate: any_percent(5, 6, 0.5)
      ages: "[spouse, 55 - younger, 55, 65 - younger, 65]"
      d:
        - rounded(commutation_d("applicable_2024", rate, ages[0]))
        - rounded(commutation_d("applicable_2024", rate, ages[1]))
        - rounded(commutation_d("applicable_2024", rate, ages[2]))
        - rounded(commutation_d("applicable_2024", rate, ages[3]))
        - rounded(commutation_d("applicable_2024", rate, ages[4]))
      n:
        - rounded(commutation_n("applicable_2024", rate, ages[0], per_year=12))
        - rounded(commutation_n("applicable_2024", rate, ages[1], per_year=12))
        - rounded(commutation_n("applicable_2024", rate, ages[2], per_year=12))
        - rounded(commutation_n("applicable_2024", rate, ages[3], per_year=12))
        - rounded(commutation_n("applicable_2024", rate, ages[4], per_year=12))
    case:
      plan:
        formula: {rate: "{{ accrual }}"}
        vesting: seven_year_graded
        early_retirement: {from_age: 55, service: "{{ needed }}", reduction_per_year: "{{ cut }}"}
        joint_factors: [{survivor_percent: 50%, factor: "{{ factor }}"}]
        basis: {dx: "{{ dict(zip(ages, d)) }}", nx: "{{ dict(zip(ages, n)) }}"}
      people:
        Jones: {age: "{{ age }}", spouse_age: "{{ spouse }}", service: "{{ service }}", average_pay: "{{ pay }}"}
    ask: Jones.qpsa_value
    implied: [plan.vesting]
    text: |
      Plan provisions:

      - Annual benefit: {{ accrual }} of average compensation for each year of service.
      - Vesting: the 3-to-7-year graded schedule, with no faster vesting at death.
      - Early retirement: age 55 with {{ needed }} years of service, reduced by {{ cut }} for each year before 65. No one
        else may begin a benefit before 65.
      - QJSA: joint and 50% survivor, equal to {{ factor | fixed(2) }} times the life annuity.
      - Death benefit: the smallest QPSA that the law allows, at no charge. It is forfeited if the spouse dies before it begins.

      Jones dies in service at age {{ age }}, with {{ service }} years of service and average compensation of {{ pay }}.
      Jones's spouse of many years is then age {{ spouse }}.

      | Age x | {{ symbol("D", "x") }} | {{ symbol("N", "x", "(12)") }} |
      |---|--:|--:|
      {% for x, dx, nx in zip(ages, d, n) %}
      | {{ x }} | {{ dx }} | {{ nx }} |
      {% endfor %}

      $X is the present value at Jones's death of the QPSA, beginning on the earliest date that the plan must allow.

      In what range is $X?
    traps: [qpsa-imputed-service, qpsa-started-at-normal-age, survivor-share-of-life-annuity]

  - id: qpsa-after-election-and-charge
    exams: [ea2l, db]
    points: 4
    draw:
      age: any_whole(58, 63)
      benefit: any_dollars(1_800, 5_000, 50)
      cut: any_percent(3, 6)
      charge: any_percent(0.2, 0.4, 0.05)
      covered: any_whole(8, 20)
      elected: any_of(percent(75), percent(100))
      cost: any_number(0.16, 0.24, 0.01)
      half: rounded(1 / (1 + cost / 2), 0.001)
      other: rounded(1 / (1 + cost * elected), 0.001)
    rule: qpsa
    facts:
      monthly_benefit: "{{ benefit }}"
      age_at_death: "{{ age }}"
      early_retirement_age: 55
      reduction_per_year: "{{ cut }}"
      elected_survivor_percent: "{{ elected }}"
      charge_per_year: "{{ charge }}"
      years_charged: "{{ covered }}"
      joint_factors:
        - {survivor_percent: 50%, factor: "{{ half }}"}
        - {survivor_percent: "{{ elected }}", factor: "{{ other }}"}
    text: |
      Plan provisions:

      - Early retirement: from age 55, reduced by {{ cut }} for each year before 65.
      - QJSA: joint and 50% survivor, equal to {{ half | fixed(3) }} times the life annuity.
      - Optional form: an actuarially equivalent joint and {{ elected }} survivor annuity, equal to {{ other | fixed(3) }} times the life annuity.
      - Death benefit: the smallest QPSA that the law allows. The accrued benefit is reduced by {{ charge }}, without
        compounding, for each year of coverage that the participant could have waived.

      Green had {{ covered }} such years of coverage, and a vested accrued benefit of {{ benefit }} a month before the charge.
      Green validly elected the optional form, with the spouse as survivor, but died at age {{ age }}, a few days before
      the annuity starting date.

      $X is the immediate monthly payment to Green's spouse.

      In what range is $X?
    traps: [qpsa-ignored-election, qpsa-skipped-charge, qpsa-started-at-earliest-age]

  - id: largest-incidental-policy
    exams: [db]
    points: 3
    draw:
      projected: any_dollars(3_000, 9_000, 100)
      cost: rounded(projected * any_number(2, 5, 0.1), 300)
      whole_life: chance(60)
      premium: any_dollars(18, 32) if whole_life else any_dollars(9, 15)
    rule: incidental_death_benefit
    facts:
      monthly_projected_benefit: "{{ projected }}"
      theoretical_contribution: "{{ cost }}"
      insurance: "{{ 'whole_life' if whole_life else 'universal_life' }}"
      premium_per_thousand: "{{ premium }}"
      find: maximum_face_amount
    text: |
      A plan's only death benefit is the face amount of a {{ "whole" if whole_life else "universal" }} life policy. The plan
      buys the largest policy that meets either the 100-times test or the theoretical contribution test. Under the
      second test, premiums may be up to two thirds of the theoretical contribution for whole life insurance, and one
      third for term or universal life insurance. For White, who is unmarried:

      | | |
      |---|--:|
      | Monthly benefit projected to normal retirement age | {{ projected }} |
      | Theoretical contribution | {{ cost }} |
      | Annual premium for each $1,000 of insurance | {{ premium }} |

      $X is the face amount of White's policy.

      In what range is $X?
    traps: [wrong-share-of-theoretical-cost, met-both-incidental-tests]

scenarios:
  - id: policy-within-hundred-times
    exams: [db]
    draw:
      projected: any_dollars(24_000, 90_000, 1_200)
      monthly: projected / 12
      face: rounded(monthly * any_of(any_whole(80, 97), any_whole(104, 130)), 5_000)
    rule: incidental_death_benefit
    facts: {monthly_projected_benefit: "{{ monthly }}", face_amount: "{{ face }}"}
    implied: [monthly_projected_benefit]
    approach: The projected benefit of {{ projected }} a year is {{ monthly }} a month.
    text: |
      Black's projected normal retirement benefit is {{ projected }} a year. The plan's only death benefit for Black is
      {{ face }} of life insurance.

      The death benefit meets the 100-times test for incidental benefits.

      Is this statement true or false?
