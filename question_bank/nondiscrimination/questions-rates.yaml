questions:
  - id: rate-group-with-two-rates
    exams: [ea2l]
    points: 3
    draw:
      normal: any_percent(1.4, 2, 0.05)
      valuable: normal + any_percent(0.6, 1, 0.05)
      hces:
        - "[any_count(2, 6), normal, valuable]"
        - "[any_count(2, 6), normal + any_percent(0.1, 0.4, 0.05), valuable + any_percent(-0.15, 0.4, 0.05)]"
        - "[any_count(3, 8), normal - any_percent(0.1, 0.4, 0.05), valuable + any_percent(-0.3, 0.2, 0.05)]"
      nhces: >-
        shuffled([
          [any_count(10, 40), normal + any_percent(0, 0.3, 0.05), valuable + any_percent(0, 0.5, 0.05)],
          [any_count(10, 40), normal + any_percent(0, 0.2, 0.05), valuable - any_percent(0.05, 0.3, 0.05)],
          [any_count(10, 40), normal - any_percent(0.05, 0.3, 0.05), valuable + any_percent(0, 0.4, 0.05)],
          [any_count(10, 40), normal + any_percent(-0.2, 0.2, 0.05), valuable + any_percent(-0.2, 0.3, 0.05)]])
      left_out: any_count(8, 30)
    rule: rate_group
    facts:
      tested_hce: Group A
      ratio_only: true
      employees:
        - {name: Group A, hce: true, headcount: "{{ hces[0][0] }}", rate: "{{ hces[0][1] }}", most_valuable_rate: "{{ hces[0][2] }}"}
        - {name: Group B, hce: true, headcount: "{{ hces[1][0] }}", rate: "{{ hces[1][1] }}", most_valuable_rate: "{{ hces[1][2] }}"}
        - {name: Group C, hce: true, headcount: "{{ hces[2][0] }}", rate: "{{ hces[2][1] }}", most_valuable_rate: "{{ hces[2][2] }}"}
        - {name: Group D, headcount: "{{ nhces[0][0] }}", rate: "{{ nhces[0][1] }}", most_valuable_rate: "{{ nhces[0][2] }}"}
        - {name: Group E, headcount: "{{ nhces[1][0] }}", rate: "{{ nhces[1][1] }}", most_valuable_rate: "{{ nhces[1][2] }}"}
        - {name: Group F, headcount: "{{ nhces[2][0] }}", rate: "{{ nhces[2][1] }}", most_valuable_rate: "{{ nhces[2][2] }}"}
        - {name: Group G, headcount: "{{ nhces[3][0] }}", rate: "{{ nhces[3][1] }}", most_valuable_rate: "{{ nhces[3][2] }}"}
        - {name: Not in the plan, headcount: "{{ left_out }}"}
    answer: steps.ratio_percentage
    text: |
      A plan uses the general test under IRC 401(a)(4), with no grouping of rates.

      | Group | Participants | Normal accrual rate | Most valuable accrual rate |
      |---|--:|--:|--:|
      {% for row in hces + nhces %}
      | {{ "ABCDEFG"[loop.index0] }} | {{ row[0] }} {{ "HCEs" if loop.index < 4 else "NHCEs" }} | {{ row[1] | fixed(2) }} | {{ row[2] | fixed(2) }} |
      {% endfor %}

      The employer has {{ left_out }} other nonexcludable employees, all NHCEs, who are not in the plan.

      In what range is the ratio percentage of the rate group for an HCE in Group A?
    traps: [ignored-most-valuable-rate, ignored-normal-rate, rate-group-over-participants-only]

  - id: rate-group-with-imputed-allocations
    exams: [ea2l]
    points: 5
    draw:
      base: figure("ss_wage_base")
      pay: "[rounded(base * any_percent(140, 185), 10_000), rounded(base * any_percent(105, 130), 10_000)]"
      rates: "[any_percent(7, 10, 0.5), any_percent(6, 9, 0.5)]"
      low: "[any_percent(3, 4.5, 0.25), any_percent(4.75, 5.75, 0.25), any_percent(6, 7.5, 0.25), any_percent(8, 10, 0.5)]"
      heads: any_count(3, 12, n=4)
    rule: rate_group
    facts:
      basis: contributions
      imputes_disparity: true
      tested_hce: Smith
      ratio_only: true
      employees:
        - {name: Smith, hce: true, pay: "{{ pay[0] }}", rate: "{{ rates[0] }}"}
        - {name: Jones, hce: true, pay: "{{ pay[1] }}", rate: "{{ rates[1] }}"}
        - {name: Group A, headcount: "{{ heads[0] }}", pay: 40_000, rate: "{{ low[0] }}"}
        - {name: Group B, headcount: "{{ heads[1] }}", pay: 50_000, rate: "{{ low[1] }}"}
        - {name: Group C, headcount: "{{ heads[2] }}", pay: 60_000, rate: "{{ low[2] }}"}
        - {name: Group D, headcount: "{{ heads[3] }}", pay: 75_000, rate: "{{ low[3] }}"}
    require:
      - answer > 0
      - steps.nhces_in_group != (heads[2] if low[2] >= rates[0] else 0) + (heads[3] if low[3] >= rates[0] else 0)
      - (steps.employee_smith.rate - steps.employee_jones.rate) | abs > percent(0.05)
      - (steps.employee_smith.rate - steps.employee_group_b.rate) | abs > percent(0.05)
      - (steps.employee_smith.rate - steps.employee_group_c.rate) | abs > percent(0.05)
    answer: steps.ratio_percentage
    text: |
      An employer's only plan is a profit sharing plan. It uses the general test on a contributions basis for {{ year }}, imputing permitted disparity in full and not grouping rates. These are all of the nonexcludable employees.

      | Employees | Pay of each | Allocation, as a percent of pay |
      |---|--:|--:|
      | Smith (HCE) | {{ pay[0] }} | {{ rates[0] | fixed(2) }} |
      | Jones (HCE) | {{ pay[1] }} | {{ rates[1] | fixed(2) }} |
      {% for each in [40_000, 50_000, 60_000, 75_000] %}
      | Group {{ "ABCD"[loop.index0] }}: {{ heads[loop.index0] }} NHCEs | {{ dollars(each) }} | {{ low[loop.index0] | fixed(2) }} |
      {% endfor %}

      The taxable wage base is {{ base }}.

      In what range is the ratio percentage of Smith's rate group?
    traps: [did-not-impute-disparity, imputed-as-if-below-level, one-hce-in-rate-group]

  - id: cross-tested-rate-group-shortfall
    exams: [ea2l]
    points: 5
    draw:
      rate: any_of(percent(8), percent(8.5))
      factor: rounded(life_annuity("up84", rate, 65), 0.01)
      age: any_whole(48, 56)
      pay: figure("comp_limit_401a17") + any_dollars(-50_000, 150_000, 10_000)
      allocation: rounded(least(pay, figure("comp_limit_401a17")) * any_percent(13, 18), 1_000)
      owners: any_count(5, 12)
      ages: "[any_whole(24, 33), any_whole(35, 44), any_whole(48, 58)]"
      heads: "[any_count(2, 6), any_count(3, 8), any_count(30, 60)]"
    rule: rate_group
    facts:
      testing_interest: "{{ rate }}"
      annuity_factor: "{{ factor }}"
      tested_hce: Partners
      employees:
        - {name: Partners, hce: true, headcount: "{{ owners }}", age: "{{ age }}", pay: "{{ pay }}", dc_allocation: "{{ allocation }}"}
        - {name: Group A, headcount: "{{ heads[0] }}", age: "{{ ages[0] }}", pay: 40_000, dc_allocation: 2_000}
        - {name: Group B, headcount: "{{ heads[1] }}", age: "{{ ages[1] }}", pay: 60_000, dc_allocation: 3_000}
        - {name: Group C, headcount: "{{ heads[2] }}", age: "{{ ages[2] }}", pay: 70_000, dc_allocation: 3_500}
    require:
      - answer > 1
      - (steps.employee_partners.rate - steps.employee_group_b.rate) | abs > percent(0.05)
    answer: steps.additional_nhces
    text: |
      An employer's only plan is a profit sharing plan, which is tested on a benefits basis for {{ year }} by the annual method, without imputing disparity or grouping rates. These are all of the nonexcludable employees.

      | Employees | Age | Pay of each | Allocation to each |
      |---|--:|--:|--:|
      | {{ owners }} partners (HCEs) | {{ age }} | {{ pay }} | {{ allocation }} |
      | Group A: {{ heads[0] }} NHCEs | {{ ages[0] }} | $40,000 | $2,000 |
      | Group B: {{ heads[1] }} NHCEs | {{ ages[1] }} | $60,000 | $3,000 |
      | Group C: {{ heads[2] }} NHCEs | {{ ages[2] }} | $70,000 | $3,500 |

      The testing age is 65 and the testing interest rate is {{ rate }}. {{ annuity_symbol(65) }} = {{ factor }}.

      The employer will raise the allocations of some NHCEs enough to put them in the partners' rate group. Assume that the plan will then pass the average benefit percentage test.

      What is the smallest number of NHCEs who must be added to the rate group for the plan to pass the general test?
    traps: [rate-group-held-to-safe-harbor, rate-group-held-to-seventy, rounded-employees-down, tested-on-unlimited-pay]

  - id: most-valuable-accrual-rate
    exams: [ea2l]
    points: 4
    draw:
      rate: any_of(percent(7.5), percent(8), percent(8.5))
      factor: rounded(life_annuity("up84", rate, 65), 0.01)
      age: any_whole(58, 61)
      joint:
        - rounded(1.5 * life_annuity("up84", rate, age) - 0.5 * joint_annuity("up84", rate, age, age), 0.01)
        - rounded(1.5 * life_annuity("up84", rate, 62) - 0.5 * joint_annuity("up84", rate, 62, 62), 0.01)
      early: 1 - (62 - age) * any_of(0.04, 0.06, 0.09, 0.1)
      conversion: any_number(0.9, 0.96, 0.01)
      pay: any_dollars(80_000, 140_000, 1_000)
      service: any_number(12, 28)
      benefit: rounded(pay * service * any_percent(1.1, 1.8, 0.05), 100)
      opening: rounded(benefit * (service - 1) / service * any_percent(96, 98), 100)
      annual: chance(50)
    rule: accrual_rates
    facts:
      average_pay: "{{ pay }}"
      accrued_benefit: "{{ benefit }}"
      opening_accrued_benefit: "{{ opening if annual else none }}"
      testing_service: "{{ none if annual else service }}"
      testing_interest: "{{ rate }}"
      annuity_factor: "{{ factor }}"
      starting_ages:
        - {age: "{{ age }}", early_retirement_factor: "{{ early }}", qjsa_conversion_factor: "{{ conversion }}", qjsa_annuity_factor: "{{ joint[0] }}"}
        - {age: 62, qjsa_conversion_factor: "{{ conversion }}", qjsa_annuity_factor: "{{ joint[1] }}"}
    text: |
      A plan uses the general test for {{ year }}, with a measurement period of {{ "the current plan year" if annual else "the current plan year and all prior years" }}. Disparity is not imputed.

      | Smith, age {{ age }} at 12/31/{{ year }} | |
      |---|--:|
      | Annual accrued benefit at 12/31/{{ year - 1 }} | {{ opening }} |
      | Annual accrued benefit at 12/31/{{ year }} | {{ benefit }} |
      | Average annual compensation | {{ pay }} |
      | Years of testing service to 12/31/{{ year }} | {{ service }} |

      The QJSA is {{ conversion }} times the life annuity at every age. It is most valuable at one of these two ages:

      | Starting age | Early retirement factor | Testing value of a QJSA of $1 a year |
      |--:|--:|--:|
      | {{ age }} | {{ early | fixed(2) }} | {{ joint[0] | fixed(2) }} |
      | 62 | 1.00 | {{ joint[1] | fixed(2) }} |

      The testing age is 65 and the testing interest rate is {{ rate }}, with no mortality between the starting age and 65. {{ annuity_symbol(65) }} = {{ factor }}.

      In what range is Smith's most valuable accrual rate?
    traps: [normalized-without-interest, skipped-qjsa-conversion, skipped-early-reduction-in-testing]

  - id: accrual-rate-with-imputed-disparity
    exams: [ea2l]
    points: 3
    draw:
      born: year - any_whole(42, 52)
      covered: solve("covered_compensation", dict([["birth_year", born]])).result
      pay: rounded(covered * any_of(any_percent(50, 90), any_percent(120, 210), any_percent(120, 210)), 1_000)
      accrual: rounded(pay * any_percent(0.5, 1.9, 0.1), 10)
      age: any_of(62, 65, 65)
    case:
      plan: {normal_retirement_age: "{{ age }}"}
      people:
        Smith:
          born: 1/1/{{ born }}
          service: 14
          testing_pay: "{{ pay }}"
          covered_compensation: "{{ covered }}"
          testing_accrual: "{{ accrual }}"
    ask: Smith.imputed_disparity
    text: |
      A plan with a normal retirement age of {{ age }} uses the general test for {{ year }}, with the current plan year as the measurement period. It imputes the greatest permitted disparity, and does not use the simplified table.

      {{ data("Smith") }}

      In what range is Smith's normal accrual rate after imputing disparity?
    traps:
      - {id: used-full-disparity-factor, step: disparity_factor, value: percent(0.75)}
      - took-greater-imputed-rate
      - imputed-as-if-below-level
      - did-not-impute-disparity
