# Each folder of a pack is a topic. Save a file, and the preview follows.
title: My topic

# New numbers each time. Describe the plan and its people, and say what is asked.
# The engine finds the answer and writes the solution, and data() prints the facts.
questions:
  - id: my-pack-average-pay
    exams: [ea2l, my-pack-quiz]
    points: 2
    case:
      as_of: 1/1/{{ year }}
      plan:
        formula: {rate: "{{ any_percent(1, 2, 0.25) }}", average_years: 3, average_period: final}
      people:
        Smith: "{{ any_employee(pay=[360_000, 420_000]) }}"
    ask: Smith.accrued_benefit
    text: |
      {{ data(omit="as_of") }}

      $X is Smith's annual accrued benefit on {{ as_of }}.

      In what range is $X?
    traps: [skipped-pay-limit]

# The same each time, such as a question copied from a paper.
fixed:
  - id: my-pack-accrued-benefit
    exams: [ea2l, my-pack-quiz]
    points: 2
    text: |
      A plan pays $50 a month for each year of service. Jones has 12 years of service.

      What is Jones's annual accrued benefit?
    choices: [$600, $3,600, $6,000, $7,200, $8,400]
    answer: D
    solution: $50 × 12 years is $600 a month, or $7,200 a year.

# One point of law, worded truly and falsely.
statements:
  - id: my-pack-qosa
    exams: [ea2l, my-pack-quiz]
    right: If a plan's QJSA has a 50% survivor annuity, its QOSA must have a 75% survivor annuity.
    wrong:
      - If a plan's QJSA has a 50% survivor annuity, its QOSA must have a 100% survivor annuity.
    why: The optional survivor percentage is 75% when the QJSA's is under 75%, and 50% otherwise.
    cite: [IRC 417(g)(2)]
