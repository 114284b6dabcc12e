# Each folder of a pack is a topic. Save a file, and the preview follows.
title: My topic

# New numbers each time. A rule of the engine finds the answer and writes the solution.
questions:
  - id: my-pack-average-pay
    exams: [ea2l, my-pack-quiz]
    points: 2
    draw:
      pay: by_year(year - 3, any_dollars(300_000, 420_000, 5_000, n=3))
    rule: average_pay
    facts:
      pay: "{{ pay }}"
      years_averaged: 3
    require:
      - answer < average(pay.values())
    text: |
      A plan's benefit is based on average compensation for the final 3 years.

      | Year | Smith's compensation |
      |---|---|
      {% for when, amount in pay.items() %}
      | {{ when }} | {{ amount }} |
      {% endfor %}

      $X is the average compensation that the plan may use for Smith.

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
