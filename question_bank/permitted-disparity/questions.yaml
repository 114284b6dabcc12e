questions:
  - id: excess-plan-benefit-with-service-cap
    exams: [db]
    points: 2
    draw:
      covered: solve("covered_compensation", dict([["birth_year", year - 65]])).result
      pay: rounded(covered * any_percent(120, 210), 1_000)
      base: any_percent(1, 2, 0.25)
      top: base + any_percent(0.4, 0.65, 0.05)
      cap: any_of(number(25), number(30), number(35))
      service: cap + any_of(-6, -3, 2, 4, 5)
    rule: integrated_benefit
    facts:
      average_pay: "{{ pay }}"
      integration_level: "{{ covered }}"
      years_of_service: "{{ service }}"
      service_cap: "{{ cap }}"
      base_rate: "{{ base }}"
      excess_rate: "{{ top }}"
    text: |
      For each year of service up to {{ cap }}, a plan provides {{ base }} of average annual compensation up to covered compensation and {{ top }} of average annual compensation above it.

      Smith retires at 65 in {{ year }} with {{ service }} years of service, average annual compensation of {{ pay }} and covered compensation of {{ covered }}.

      In what range is Smith's annual benefit?
    traps: [ignored-integrated-service-cap, excess-rate-on-top-of-base]

  - id: offset-plan-benefit-from-pay-history
    exams: [db, ea2l]
    points: 4
    draw:
      covered: solve("covered_compensation", dict([["birth_year", year - 65]])).result
      pay:
        - rounded(figure("ss_wage_base", year - 3) * any_percent(115, 150), 1_000)
        - rounded(covered * any_percent(55, 110), 1_000)
        - rounded(covered * any_percent(45, 75), 1_000)
      mean: rounded(pay[0] * any_percent(88, 96), 1_000)
      gross: any_percent(1.4, 2, 0.1)
      offset: any_percent(0.5, 0.65, 0.05)
      service: any_number(28, 41)
    rule: integrated_benefit
    facts:
      average_pay: "{{ mean }}"
      integration_level: "{{ covered }}"
      years_of_service: "{{ service }}"
      disparity_service_cap: 35
      gross_rate: "{{ gross }}"
      offset_rate: "{{ offset }}"
      recent_pay: "{{ by_year(year - 3, pay) }}"
    text: |
      A plan provides {{ gross }} of average annual compensation for each year of service, less {{ offset }} of final average compensation up to covered compensation for each year of service up to 35. The terms are as defined in IRC 401(l).

      Smith, who cut back to part-time work in {{ year - 2 }}, retires at 65 on 1/1/{{ year }} with {{ service }} years of service. Smith's average annual compensation (highest five consecutive years) is {{ mean }}, and covered compensation is {{ covered }}.

      | Year | Smith's pay | Taxable wage base |
      |---|--:|--:|
      {% for when, amount in by_year(year - 3, pay).items() %}
      | {{ when }} | {{ amount }} | {{ figure("ss_wage_base", when) }} |
      {% endfor %}

      In what range is Smith's annual benefit?
    traps: [final-average-pay-not-capped, offset-beyond-level, offset-on-average-pay, offset-for-all-service]

  - id: covered-compensation-from-wage-bases
    exams: [db]
    points: 3
    draw:
      born: any_whole(greatest(1955, year - 63), year - 44)
      first: born + 33
      before: "[figure('ss_wage_base', first - 2), figure('ss_wage_base', first - 1)]"
      so_far: solve("covered_compensation", dict([["birth_year", born]])).earlier_wage_base_total
    rule: covered_compensation
    facts: {birth_year: "{{ born }}", rounding: "none", earlier_wage_base_total: "{{ so_far }}"}
    text: |
      Smith was born in {{ born }}. The plan's normal retirement age is 65, and it does not round covered compensation.

      | Taxable wage bases | |
      |---|--:|
      | Sum for {{ first - 2 }} through {{ year - 1 }} | {{ so_far + before[0] + before[1] }} |
      | Sum for {{ first - 1 }} through {{ year - 1 }} | {{ so_far + before[1] }} |
      | Sum for {{ first }} through {{ year - 1 }} | {{ so_far }} |
      | Sum for {{ first + 1 }} through {{ year - 1 }} | {{ so_far - figure("ss_wage_base", first) }} |
      | {{ year }} | {{ figure("ss_wage_base") }} |

      In what range is Smith's covered compensation for {{ year }}?
    traps: [covered-compensation-to-65, covered-compensation-past-years-only]

  - id: largest-excess-rate-for-level-and-age
    exams: [db, ea2l]
    points: 3
    draw:
      age: any_whole(62, 65)
      level: any_of(percent(110), percent(120), percent(125), percent(135), percent(140))
      how: any_of("up", "interpolate")
      base: any_of(percent(0.5), percent(0.75), percent(1), percent(1.25))
      years: any_of(number(30), number(35), number(40))
    rule: permitted_disparity
    facts:
      base_rate: "{{ base }}"
      commencement_age: "{{ age }}"
      level_percent: "{{ level }}"
      level_rounding: "{{ how }}"
      years_with_disparity: "{{ years }}"
    answer: steps.maximum_excess_rate
    text: |
      For each year of service up to {{ years }}, a plan provides {{ base }} of average annual compensation up to the integration level and X% of average annual compensation above it.

      - The integration level is {{ level }} of each employee's covered compensation, but not more than the taxable wage base.
      - Between the levels in the regulation's table, the plan {{ "rounds up to the next level" if how == "up" else "interpolates" }}.
      - Normal retirement age is {{ age }}, and benefits cannot start earlier.
      - Every employee was born after 1959. The plan does not use the simplified table.

      X% is the largest rate that satisfies IRC 401(l).

      In what range is X%?
    traps: [used-full-disparity-factor, ignored-integration-level, took-one-disparity-reduction, ignored-cap-from-formula, ignored-35-year-limit]

  - id: largest-offset-with-optional-form
    exams: [db]
    points: 3
    draw:
      rate: any_percent(5, 7, 0.5)
      life: rounded(12 * life_annuity("gam83_unisex", rate, 65), 0.01)
      survivor: any_of(50, 75, 100)
      joint: >-
        rounded(life + percent(survivor) * (life - 12 * joint_annuity("gam83_unisex", rate, 65, 65)), 0.01)
      gross: any_of(percent(1), percent(1.25), percent(1.5), percent(2))
      years: any_of(number(30), number(35), number(38), number(40))
    rule: permitted_disparity
    facts:
      plan_type: offset
      gross_rate: "{{ gross }}"
      normal_form_factor: "{{ joint }}"
      life_annuity_factor: "{{ life }}"
      years_with_disparity: "{{ years }}"
    text: |
      For each year of service up to {{ years }}, a plan provides {{ gross }} of average annual compensation less X% of final average compensation up to covered compensation. Final average compensation is limited to average annual compensation.

      Benefits start at 65, and every employee's Social Security retirement age is 67. The normal form is a joint and {{ survivor }}% survivor annuity, and the only option is an actuarially equivalent life annuity.

      | Value at 65 of $1 a month | |
      |---|--:|
      | Joint and {{ survivor }}% survivor annuity | {{ joint | fixed(2) }} |
      | Life annuity | {{ life | fixed(2) }} |

      X% is the largest offset that satisfies IRC 401(l).

      In what range is X%?
    traps: [tested-normal-form-only, used-full-disparity-factor, ignored-cap-from-formula, ignored-35-year-limit]

  - id: largest-disparity-with-early-retirement
    exams: [db, ea2l]
    points: 4
    draw:
      age: any_of(55, 57, 60, 62)
      cut: any_of(percent(2), percent(3), percent(4))
      covered: solve("covered_compensation", dict([["birth_year", year - 67]])).result
      # The demographic tests matter only for a level from 50% to 125% of covered compensation.
      tests: chance(35)
      level: rounded(covered * (any_percent(105, 120) if tests or chance(50) else any_percent(60, 95)), 1_000)
    case:
      plan:
        formula: {rate: 1.25%, integration_level: "{{ level }}", service_cap: 35}
        early_retirement: {reduction_per_year: "{{ cut }}"}
        disparity: {plan_wide_reduction: true, meets_demographic_tests: "{{ tests }}"}
      people:
        Smith: {start_age: "{{ age }}", social_security_retirement_age: 67}
      given: {current_covered_compensation: "{{ covered }}"}
    ask: Smith.permitted_disparity.maximum_excess_rate
    text: |
      For each year of service up to 35, a plan provides 1.25% of average annual compensation up to {{ level }} and X% of average annual compensation above it.

      - The benefit may start at 65, or at {{ age }} with a reduction of {{ cut }} for each year before 65. It may start at no other age.
      - Every employee's Social Security retirement age is 67. The plan does not use the simplified table.
      - The covered compensation of someone reaching Social Security retirement age in {{ year }} is {{ covered }}. Any reduction for the integration level is made plan-wide, rounding up to the next level in the table.
      - The plan {{ "passes" if tests else "does not pass" }} the demographic tests of the IRC 401(l) regulations.

      X% is the largest rate that satisfies IRC 401(l) for {{ year }}.

      In what range is X%?
    approach: The plan's reduction is gentler than the fall in the table's factors, so the early start sets the limit.
    traps:
      - ignored-early-reduction-of-disparity
      - ignored-integration-level
      - skipped-demographic-reduction

scenarios:
  - id: excess-formula-complies-scenario
    exams: [db, ea2l]
    draw:
      age: any_of(62, 63, 65, 65)
      base: any_of(percent(0.5), percent(0.75), percent(1), percent(1.5))
      top: base + any_percent(0.45, 0.75, 0.05)
    rule: permitted_disparity
    facts: {base_rate: "{{ base }}", excess_rate: "{{ top }}", commencement_age: "{{ age }}"}
    answer: steps.passes
    text: |
      For each year of service up to 35, a plan provides {{ base }} of average pay up to covered compensation and {{ top }} of average pay above it, starting at age {{ age }}. Every employee's Social Security retirement age is 67, and the simplified table is not used.

      The formula is within the maximum excess allowance.

      Is this statement true or false?

  - id: offset-formula-complies-scenario
    exams: [db]
    draw:
      gross: any_percent(1, 1.5, 0.1)
      offset: any_percent(0.45, 0.65, 0.05)
      pay: any_dollars(36_000, 54_000, 2_000)
      final: pay + any_dollars(2_000, 10_000, 2_000)
    rule: permitted_disparity
    facts:
      plan_type: offset
      gross_rate: "{{ gross }}"
      offset_rate: "{{ offset }}"
      average_pay: "{{ pay }}"
      final_average_pay: "{{ final }}"
    answer: steps.passes
    text: |
      For each year of service up to 35, a plan provides {{ gross }} of average annual compensation less {{ offset }} of final average compensation up to covered compensation, starting at 65. Smith's Social Security retirement age is 67. Smith's average annual compensation is {{ pay }}, and final average compensation is {{ final }}, which is below covered compensation.

      The offset is within Smith's maximum offset allowance.

      Is this statement true or false?
