questions:
  - id: count-hces-with-top-paid-group
    exams: [ea2l]
    points: 3
    draw:
      line: figure("hce_threshold_414q", year - 1)
      pay:
        - line + any_dollars(120_000, 190_000, 5_000)
        - line + any_dollars(70_000, 110_000, 5_000)
        - line + any_dollars(35_000, 60_000, 5_000)
        - line + any_of(-1, 1, 1) * any_dollars(15_000, 30_000, 5_000)
        - line - any_dollars(35_000, 50_000, 5_000)
        - any_dollars(35_000, 50_000, 5_000)
      owned: any_of(percent(0), percent(5), percent(5), percent(8))
      relative: any_of("daughter", "father", "brother")
      share: any_percent(30, 60, 5)
      staff: any_of(count(4), count(9), count(14))
      part_time: any_of(count(5), count(10))
      election: chance(75)
    case:
      plan: {testing: {top_paid_group_election: "{{ election }}"}}
      employer:
        relatives:
          - {name: Black, relation: "{{ {'daughter': 'child', 'father': 'parent', 'brother': 'sibling'}[relative] }}", of: Smith}
      people:
        Smith: {pay: {"{{ year - 1 }}": "{{ pay[0] }}"}, ownership: "{{ share }}"}
        Jones: {pay: {"{{ year - 1 }}": "{{ pay[1] }}"}}
        Brown: {pay: {"{{ year - 1 }}": "{{ pay[2] }}"}}
        Green: {pay: {"{{ year - 1 }}": "{{ pay[3] }}"}}
        White: {pay: {"{{ year - 1 }}": "{{ pay[4] }}"}, ownership: "{{ owned }}"}
        Black: {pay: {"{{ year - 1 }}": "{{ pay[5] }}"}}
        Other full-time: {lives: "{{ staff }}", pay: 30_000}
        Part-time: {lives: "{{ part_time }}", pay: 12_000, part_time: true}
    ask: highly_compensated
    approach: >-
      {{ "Ownership is not attributed between siblings, so Black is not treated as owning Smith's stock."
      if relative == "brother" else "As Smith's " ~ relative ~ ", Black is treated as owning Smith's stock." }}
    text: |
      An employer had the same employees throughout {{ year - 1 }} and {{ year }}, all over 21 with over a year of service. It {{ "makes the top-paid group election, and leaves out of the count everyone that it may" if election else "does not make the top-paid group election" }}.

      | Full-time employee | {{ year - 1 }} pay | {{ year }} pay | Stock owned directly |
      |---|--:|--:|--:|
      | Smith | {{ pay[0] }} | {{ pay[0] + 10_000 }} | {{ share }} |
      | Jones | {{ pay[1] }} | {{ pay[1] + 5_000 }} | 0% |
      | Brown | {{ pay[2] }} | {{ line - 10_000 }} | 0% |
      | Green | {{ pay[3] }} | {{ line + 40_000 }} | 0% |
      | White | {{ pay[4] }} | {{ line + 15_000 }} | {{ owned }} |
      | Black | {{ pay[5] }} | {{ pay[5] + 5_000 }} | 0% |

      There are also {{ staff }} full-time employees paid $30,000 a year, and {{ part_time }} employees who work 15 hours a week for $12,000 a year. None of them owns stock. Black is Smith's {{ relative }}, and no other employee is related to an owner.

      How many HCEs does the employer have for {{ year }}?
    traps:
      - {id: ignored-top-paid-group, fact: plan.testing.top_paid_group_election, value: false}
      - {id: counted-everyone-for-top-paid-group, fact: people.*.part_time, value: false}
      - {id: ignored-family-ownership, fact: employer.relatives, value: none}
      - five-percent-exactly-as-owner
      - {id: attributed-from-a-sibling, fact: employer.relatives.0.relation, value: "'child'"}

  - id: minimum-participation-in-controlled-group
    exams: [ea2l]
    points: 4
    draw:
      smith_a: any_percent(50, 80, 5)
      b: any_of([45, 40], [60, 25], [35, 50], [50, 20], [40, 30], [10, 80])
      c: any_of([10, 85], [5, 75], [55, 30], [60, 10], [70, 15])
      subsidiary: any_of(percent(60), percent(75), percent(80), percent(90))
      staff: any_count(14, 48, n=4)
    case:
      employer:
        ownership:
          A: {Smith: "{{ smith_a }}", Jones: "{{ percent(100) - smith_a }}"}
          B: {Smith: "{{ percent(b[0]) }}", Jones: "{{ percent(b[1]) }}", Brown: "{{ percent(100 - b[0] - b[1]) }}"}
          C: {Smith: "{{ percent(c[0]) }}", Jones: "{{ percent(c[1]) }}", Green: "{{ percent(100 - c[0] - c[1]) }}"}
          D: {A: "{{ subsidiary }}"}
      people:
        Employer A: {works_for: A, lives: "{{ staff[0] }}"}
        Employer B: {works_for: B, lives: "{{ staff[1] }}", benefiting: false}
        Employer C: {works_for: C, lives: "{{ staff[2] }}", benefiting: false}
        Employer D: {works_for: D, lives: "{{ staff[3] }}", benefiting: false}
    ask: minimum_participation.required
    require:
      # Two groups that overlap, without forming one of all three, would have no single answer.
      - >-
        not (ask("controlled_group.pair_b.brother_sister") and ask("controlled_group.pair_c.brother_sister"))
        or ask("controlled_group.single_group")
    text: |
      Four unrelated individuals own the stock of three corporations:

      | Owner | Employer A | Employer B | Employer C |
      |---|--:|--:|--:|
      | Smith | {{ smith_a }} | {{ b[0] }}% | {{ c[0] }}% |
      | Jones | {{ percent(100) - smith_a }} | {{ b[1] }}% | {{ c[1] }}% |
      | Brown | 0% | {{ 100 - b[0] - b[1] }}% | 0% |
      | Green | 0% | 0% | {{ 100 - c[0] - c[1] }}% |

      Employer A owns {{ subsidiary }} of Employer D, and unrelated investors own the rest. There is no affiliated service group, and no stock is excluded in testing for control.

      Employers A, B, C and D have {{ staff | listed }} nonexcludable employees, respectively. Employer A has a defined benefit plan, which benefits only its own employees.

      What is the smallest number of employees that the plan must benefit under IRC 401(a)(26)?
    traps: [skipped-eighty-percent-test, skipped-identical-ownership-test, majority-as-control, left-out-subsidiary, skipped-fifty-employee-cap]

  - id: minimum-participation-shortfall
    exams: [ea2l, db]
    points: 2
    draw:
      partners: any_count(6, 14)
      staff: any_count(8, 18)
      others: any_count(45, 125)
      waiting: any_count(8, 25)
      union: any_count(15, 60)
    rule: minimum_participation
    facts:
      groups:
        - {name: In the defined benefit plan, hces: "{{ partners }}", nhces: "{{ staff }}"}
        - {name: In the profit sharing plan only, nhces: "{{ others }}", status: not_benefiting}
        - {name: Not yet eligible, nhces: "{{ waiting }}", status: short_of_age_or_service}
        - {name: Union, nhces: "{{ union }}", status: bargained}
    require: ["answer > 3"]
    answer: steps.additional_employees
    approach: Plans cannot be aggregated under IRC 401(a)(26), so the profit sharing plan does not help.
    text: |
      An employer aggregates its defined benefit plan and its profit sharing plan for IRC 410(b). Both require age 21 and a year of service, and neither covers union employees.

      | Employees | Number |
      |---|--:|
      | HCEs benefiting under the defined benefit plan | {{ partners }} |
      | NHCEs benefiting under the defined benefit plan | {{ staff }} |
      | NHCEs benefiting only under the profit sharing plan | {{ others }} |
      | Nonunion NHCEs under 21 or with less than a year of service | {{ waiting }} |
      | Collectively bargained NHCEs | {{ union }} |

      How many more employees must the defined benefit plan benefit to satisfy IRC 401(a)(26)?
    traps: [counted-ineligible-employees, counted-union-employees, skipped-fifty-employee-cap]

  - id: benefit-percentage-with-unlike-plan-years
    exams: [ea2l]
    points: 3
    draw:
      age: any_whole(50, 59)
      rate: any_of(percent(7.5), percent(8), percent(8.5))
      factor: rounded(life_annuity("up84", rate, 65), 0.01)
      db_pay: any_dollars(70_000, 110_000, 1_000)
      pay: db_pay + any_dollars(5_000, 12_000, 1_000)
      accrual: rounded(db_pay * any_percent(1, 2, 0.1), 50)
      allocation: rounded(pay * any_percent(3, 6), 100)
      deferred: figure("deferral_limit_402g")
      catch_up: any_dollars(1_500, 5_000, 500)
      basis: any_of("contributions", "benefits")
    rule: benefit_percentage
    facts:
      basis: "{{ basis }}"
      age: "{{ age }}"
      pay: "{{ pay }}"
      db_pay: "{{ db_pay }}"
      db_accrual: "{{ accrual }}"
      dc_allocation: "{{ allocation }}"
      deferrals_and_match: "{{ deferred }}"
      testing_interest: "{{ rate }}"
      annuity_factor: "{{ factor }}"
    text: |
      An employer runs the average benefit percentage test for {{ year }} on a {{ basis }} basis, by the annual method and without imputing disparity. Smith is in both of its plans, and is treated as age {{ age }} in both.

      | | Defined benefit plan | 401(k) plan |
      |---|--:|--:|
      | Plan year end | 6/30/{{ year }} | 12/31/{{ year }} |
      | Testing pay for the plan year | {{ db_pay }} | {{ pay }} |
      | Increase in annual benefit at 65 | {{ accrual }} | |
      | Profit sharing allocation | | {{ allocation }} |
      | Elective deferrals, other than catch-up | | {{ deferred }} |
      | Catch-up contributions | | {{ catch_up }} |

      The testing age is 65 and the testing interest rate is {{ rate }}, with no mortality before 65. {{ annuity_symbol(65) }} = {{ factor }}.

      In what range is Smith's employee benefit percentage?
    traps: [left-out-deferrals, counted-catch-up-contributions, used-one-plans-pay]

  - id: average-benefit-percentage-of-two-plans
    exams: [ea2l]
    points: 5
    draw:
      rate: any_of(percent(7.5), percent(8), percent(8.5))
      factor: rounded(life_annuity("up84", rate, 65), 0.01)
      ages: "[any_whole(52, 60), any_whole(42, 52), any_whole(30, 40)]"
      pay:
        - figure("comp_limit_401a17") + any_dollars(-60_000, 120_000, 10_000)
        - any_dollars(60_000, 85_000, 5_000)
        - any_dollars(35_000, 55_000, 5_000)
      accruals:
        - any_dollars(7_000, 12_000, 500)
        - rounded(pay[1] * any_percent(1, 1.5, 0.25), 50)
      allocations:
        - any_dollars(10_000, 20_000, 1_000)
        - rounded(pay[2] * any_percent(2, 4), 100)
      heads: "[any_count(3, 6), any_count(4, 9)]"
      left_out: any_count(2, 5)
    case:
      as_of: 12/31/{{ year }}
      plan: {testing: {basis: {interest: "{{ rate }}", annuity_factors: {65: "{{ factor }}"}}}}
      people:
        Smith: {hce: true, lives: 1, age: "{{ ages[0] }}", pay: {"{{ year }}": "{{ pay[0] }}"}, testing_accrual: "{{ accruals[0] }}", allocation: "{{ allocations[0] }}"}
        Office: {hce: false, lives: "{{ heads[0] }}", age: "{{ ages[1] }}", pay: {"{{ year }}": "{{ pay[1] }}"}, testing_accrual: "{{ accruals[1] }}", allocation: 0}
        Shop: {hce: false, lives: "{{ heads[1] }}", age: "{{ ages[2] }}", pay: {"{{ year }}": "{{ pay[2] }}"}, testing_accrual: 0, allocation: "{{ allocations[1] }}"}
        Drivers: {hce: false, lives: "{{ left_out }}", age: 45, pay: {"{{ year }}": 45_000}, testing_accrual: 0, allocation: 0}
    ask: average_benefit_percentage
    text: |
      An employer has a defined benefit plan and a profit sharing plan. These are all of its nonexcludable employees for {{ year }}, with amounts for each person. Ages are at {{ as_of }}.

      {{ data("people") }}

      Both plans are tested on a benefits basis, by the annual method and without imputing disparity. The testing age is 65 and the testing interest rate is {{ rate }}, with no mortality before 65. {{ annuity_symbol(65) }} = {{ factor }}.

      In what range is the average benefit percentage (the NHCEs' average divided by the HCEs') for {{ year }}?
    traps: [averaged-only-participants, tested-on-unlimited-pay, left-out-a-plan]
