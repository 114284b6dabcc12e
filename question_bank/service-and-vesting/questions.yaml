questions:
  - id: entry-date-counting-hours
    exams: [ea2l, db]
    points: 2
    draw:
      hired: date(year - 3, any_whole(4, 9), any_whole(5, 25))
      born: date(year - any_whole(22, 26), any_whole(1, 12), any_whole(5, 25))
      first_hours: any_of(any_number(820, 980, 10), any_number(1_020, 1_400, 10))
      plan_year_hours: any_number(1_010, 1_300, 10)
      second_hours: any_number(1_200, 1_600, 10)
      periods: any_of("plan_year", "anniversary")
      entry: any_of("semiannual", "quarterly")
    rule: entry_date
    facts:
      birth_date: "{{ born }}"
      hire_date: "{{ hired }}"
      entry_dates: "{{ entry }}"
      hours_in_first_12_months: "{{ first_hours }}"
      later_periods: "{{ periods }}"
      later_hours: {"{{ year - 2 }}": "{{ plan_year_hours if periods == 'plan_year' else second_hours }}"}
    text: |
      Plan provisions:

      - Eligibility: age 21 and one year of service (1,000 hours).
      - Eligibility computation periods after the first: {{ "plan years" if periods == "plan_year" else "12-month periods beginning on anniversaries of the date of hire" }}.
      - Entry: the {{ "January 1 or July 1" if entry == "semiannual" else "first day of the calendar quarter" }} on or after the date both conditions are met.

      Smith was born on {{ born }} and hired on {{ hired }}, and has been employed ever since.

      | Period | Hours of service |
      |---|---|
      | First 12 months of employment | {{ first_hours }} |
      | Second 12 months of employment | {{ second_hours }} |
      | {{ year - 2 }} plan year | {{ plan_year_hours }} |

      On what date does Smith enter the plan?
    traps: [entered-on-eligibility-date, ignored-age-condition, used-wrong-eligibility-periods]

  - id: normal-retirement-age-late-entrant
    exams: [ea2l, db]
    points: 2
    draw:
      entered: date(year - any_whole(1, 3), 1, 1)
      born: date(entered.year - any_whole(57, 64), any_whole(2, 12), 1)
      plan_age: any_of(62, 65, 67)
      anniversary: any_of(3, 5) if plan_age == 67 else any_of(7, 10)
    case:
      plan: {normal_retirement_age: "{{ plan_age }}", normal_retirement_anniversary: "{{ anniversary }}"}
      people:
        Smith: {born: "{{ born }}", hired: "{{ add_months(entered, -14) }}", entered: "{{ entered }}"}
    ask: Smith.normal_retirement_date
    text: |
      A plan document defines normal retirement age as the later of age {{ plan_age }} and the
      {{ anniversary | ordinal }} anniversary of the date participation began.

      {{ data(omit="plan") }}

      On what date does Smith reach normal retirement age for purposes of IRC section 411?
    traps: [ignored-statutory-retirement-age, ignored-fifth-anniversary]

  - id: hours-credited-for-paid-absences
    exams: [ea2l]
    points: 2
    draw:
      weekly: any_of(number(35), number(40))
      worked: weekly * any_whole(9, 20)
      vacation: any_number(1, 3)
      absent: any_number(16, 26)
      weeks_paid: any_number(8, 13)
      rate: any_dollars(20, 40, 5)
      lump_sum: any_dollars(1_500, 6_000, 500)
    rule: hours_of_service
    facts:
      hours_worked: "{{ rounded(worked) }}"
      absences:
        - {weeks_absent: "{{ vacation }}", weeks_paid: "{{ vacation }}", weekly_hours: "{{ weekly }}"}
        - weeks_absent: "{{ absent }}"
          weeks_paid: "{{ weeks_paid }}"
          weekly_hours: "{{ weekly }}"
          lump_sum: "{{ lump_sum }}"
          hourly_rate: "{{ rate }}"
    text: |
      A plan counts actual hours of service, and credits no more than the law requires.

      Smith is scheduled to work {{ weekly }} hours a week at {{ rate }} an hour. In {{ year }}, Smith:

      - worked {{ rounded(worked) }} hours;
      - took {{ vacation | plural("week") }} of paid vacation, and then returned to work;
      - was later disabled for {{ absent }} consecutive weeks, and quit without returning.

      For the disability, the employer's voluntary program paid normal wages for {{ weeks_paid }} weeks and
      then a single sum of {{ lump_sum }} that was not based on time.

      X is the number of hours of service credited to Smith for {{ year }}.

      In what range is X?
    traps: [skipped-501-hour-limit, ignored-paid-absence]

  - id: vesting-years-with-breaks
    exams: [ea2l]
    points: 3
    draw:
      early: any_number(1_000, 2_000, 50, n=any_whole(3, 4))
      middle: any_of(any_number(200, 500, 50), any_number(200, 500, 50), any_number(550, 950, 50))
      lean: any_number(100, 450, 50, n=any_whole(3, 4))
      last_lean: any_number(250, 500, 50)
      late: "[any_number(1_000, 1_400, 50), any_number(700, 1_300, 50), any_number(1_500, 2_100, 50)]"
      series: early + [lean[0], middle] + lean[1:] + [last_lean] + late
      first: year - (series | length)
      hours: by_year(first, series)
      born: date(first - any_whole(16, 19), any_whole(2, 11), 1)
      leave_year: first + (early | length) + any_whole(1, 2)
      leave: any_number(300, 900, 100) if chance(40) else none
    rule: vesting_service
    facts:
      hours: "{{ hours }}"
      birth_date: "{{ born }}"
      parental_leave_hours: "{{ dict([[leave_year, leave]]) if leave else none }}"
    text: |
      A plan has five-year cliff vesting, and its vesting computation period is the calendar year. It
      counts actual hours and disregards all the service that the law allows. The plan took effect in {{ first - 12 }}
      and has no age or service condition for entry.

      Smith was born on {{ born }} and hired on 1/1/{{ first }}.

      | Year | Hours of service |
      |---|---|
      {% for when, amount in hours.items() %}
      | {{ when }} | {{ amount }} |
      {% endfor %}

      {% if leave %}
      In {{ leave_year }}, Smith took an unpaid leave for the birth of a child, and missed {{ leave }} hours of
      scheduled work. Those hours are not in the table.

      {% endif %}
      How many years of vesting service does Smith have on 1/1/{{ year }}?
    traps:
      - skipped-rule-of-parity
      - treated-short-year-as-break
      - ignored-parental-leave-hours
      - counted-service-before-18

  - id: accrual-for-part-years
    exams: [ea2l, db]
    points: 3
    draw:
      full: any_of(number(1_800), number(2_000))
      later: shuffled([any_number(2_050, 2_300, 50), any_number(700, 950, 50)] + any_number(1_000, 1_750, 50, n=2))
    case:
      as_of: 1/1/{{ year }}
      people:
        Smith:
          hired: 4/1/{{ year - 6 }}
          entered: 7/1/{{ year - 5 }}
          hours: "{{ by_year(year - 5, [any_number(1_200, 1_800, 100)] + later) }}"
      plan:
        formula: {monthly_amount: "{{ any_dollars(40, 95, 5) }}", service_basis: participation}
        service: {hours_for_full_year: "{{ full }}"}
    ask: Smith.monthly_accrued_benefit
    text: |
      {{ data("plan", omit="plan.service") }}

      A full year of participation requires {{ full }} hours of service in the plan year. For fewer hours, the plan gives
      the least credit that the law allows.

      {{ data("Smith") }}

      Each year's hours were spread evenly over the year.

      $X is Smith's monthly accrued benefit on {{ as_of }}.

      In what range is $X?
    traps: [credited-year-under-1000-hours, credited-part-year-in-full, credited-hours-before-entry]

  - id: vested-benefit-of-young-hire
    exams: [ea2l, db]
    points: 4
    draw:
      first: year - 8
      born: date(first - any_whole(16, 17), any_whole(7, 12), 1)
      early: shuffled(any_number(1_000, 1_500, 50, n=3) + [any_number(600, 1_100, 50), any_number(550, 950, 50)])
    case:
      people:
        Smith:
          born: "{{ born }}"
          hired: 1/1/{{ first }}
          entered: 1/1/{{ born.year + 22 }}
          left: 12/31/{{ year - 1 }}
          hours: "{{ by_year(first, early + any_number(1_900, 2_100, 20, n=3)) }}"
          pay: "{{ by_year(year - 3, rising(any_dollars(38_000, 52_000, 1_000), 3, 3, 9)) }}"
      plan:
        effective: 1/1/{{ first - 15 }}
        formula: {rate: "{{ any_percent(1.5, 2.5, 0.25) }}", service_basis: participation, average_years: 3, average_period: final}
        vesting: {schedule: seven_year_graded, excludes_years_before_18: true}
    ask: Smith.vesting
    text: |
      {{ data("plan", omit="plan.vesting") }}

      Vesting: The slowest graded schedule allowed. All service that may be disregarded is disregarded.

      For accrual and for vesting, a year is a plan year with at least 1,000 hours.

      {{ data("Smith") }}

      $X is Smith's annual vested accrued benefit.

      In what range is $X?
    traps:
      - {id: counted-service-before-18, stage: vesting_service}
      - {id: excluded-service-before-21, stage: vesting_service}

  - id: vested-benefit-by-elapsed-time
    exams: [ea2l, db]
    points: 4
    draw:
      back: add_months(date(year, 1, 1), -any_whole(14, 30))
      gone: add_months(back, -any_of(any_whole(7, 11), any_whole(7, 11), any_whole(8, 11), any_whole(13, 20)))
      hired: add_months(gone, -any_whole(20, 40))
    case:
      plan:
        formula: {monthly_amount: "{{ any_dollars(50, 110, 5) }}"}
        vesting: seven_year_graded
      people:
        Smith:
          born: "{{ add_years(hired, -34) }}"
          hired: "{{ hired }}"
          rehires: [{left: "{{ add_days(gone, -1) }}", rehired: "{{ back }}"}]
          left: 12/31/{{ year - 1 }}
    ask: Smith.monthly_vesting
    require: [answer > 0]
    text: |
      {{ data("plan") }}

      Employees enter the plan when hired or rehired. Service is elapsed time, in completed months for the benefit, and the
      plan credits no more than the law requires for each purpose.

      | Data for Smith | |
      |---|---|
      | Date of birth | {{ people.Smith.born }} |
      | Date of hire | {{ hired }} |
      | Quit, with no distribution | {{ people.Smith.rehires[0].left }} |
      | Rehired | {{ back }} |
      | Quit again | {{ people.Smith.left }} |

      $X is Smith's monthly vested accrued benefit on {{ people.Smith.left }}.

      In what range is $X?
    traps:
      - skipped-service-spanning
      - skipped-vesting
      - id: bridged-gap-for-accrual
        stage: service
        step: months_of_service
        value: value + ask("Smith.elapsed_time_service.months_bridged")

  - id: total-vested-benefits-of-three
    exams: [ea2l, db]
    points: 4
    draw:
      is_top_heavy: chance(50)
      rate: any_percent(2.5, 3.5, 0.25)
      ages: "[any_whole(30, 45), any_of(58, 62, 62), any_whole(46, 57)]"
      served: "[any_whole(3, 5), any_whole(2, 4), any_whole(5, 7)]"
      pay: any_dollars(45_000, 120_000, 1_000, n=3)
    case:
      as_of: 1/1/{{ year }}
      plan:
        normal_retirement_age: 62
        formula: {rate: "{{ rate }}"}
        vesting: {schedule: seven_year_graded, top_heavy_schedule: six_year_graded}
        top_heavy_since: "{{ year - 10 if is_top_heavy else none }}"
      people:
        Smith: {age: "{{ ages[0] }}", service: "{{ served[0] }}", participation: "{{ served[0] - 1 }}", average_pay: "{{ pay[0] }}"}
        Jones: {age: "{{ ages[1] }}", service: "{{ served[1] }}", participation: "{{ served[1] - 1 }}", average_pay: "{{ pay[1] }}"}
        Brown: {age: "{{ ages[2] }}", service: "{{ served[2] }}", participation: "{{ served[2] - 1 }}", average_pay: "{{ pay[2] }}"}
      given:
        top_heavy_minimum: "{{ 0 if is_top_heavy else none }}"
    implied: [top_heavy_since, top_heavy_minimum]
    ask: total.vesting
    text: |
      {{ data("plan", omit=["plan.vesting", "plan.top_heavy_since", "given.top_heavy_minimum"]) }}

      Vesting: Three-to-seven-year graded, or the slowest graded schedule allowed if the plan is top-heavy

      The plan has {{ "always been top-heavy. The formula exceeds the top-heavy minimum benefit for everyone" if is_top_heavy else "never been top-heavy" }}.

      Data for three active participants on {{ as_of }}:

      {{ data("people") }}

      $X is the total of their annual vested accrued benefits on {{ as_of }}.

      In what range is $X?
    traps:
      - missed-vesting-at-retirement-age
      - skipped-top-heavy-schedule
      - {id: vested-on-participation, step: vesting_years, value: value - 1}

  - id: entry-after-a-rehire
    exams: [ea2l, db]
    points: 2
    draw:
      back: date(year - 2, any_of(2, 3, 4, 8, 9, 10), any_whole(5, 25))
      quit: month_end(add_months(back, -any_of(any_whole(38, 56), any_whole(63, 80), any_whole(63, 80))))
      hired: add_months(add_days(quit, 1), -any_of(any_whole(28, 56), any_whole(28, 56), any_whole(62, 70)))
    case:
      plan:
        eligibility: {minimum_age: 21, months_of_service: 12, entry_dates: semiannual}
        vesting: five_year_cliff
      people:
        Smith:
          born: "{{ add_years(hired, -any_whole(24, 38)) }}"
          hired: "{{ hired }}"
          rehires: [{left: "{{ quit }}", rehired: "{{ back }}"}]
    ask: Smith.entry_after_rehire
    text: |
      {{ data("plan") }}

      The entry dates are January 1 and July 1. Service is elapsed time. The plan uses the rule of parity, and no other break in service rule.

      {{ data("Smith") }}

      On what date does Smith first participate in the plan after being rehired?
    traps:
      - {id: skipped-rule-of-parity, fact: plan.eligibility.rule_of_parity, value: false}
      - treated-rehire-as-new-hire
