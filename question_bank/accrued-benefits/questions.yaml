questions:
  - id: final-average-benefit-with-cap
    exams: [db]
    points: 2
    draw:
      climb: rising(any_dollars(55_000, 110_000, 1_000), 5, 3, 8)
      pay: by_year(year - 7, climb + [rounded(climb[-1] * any_percent(65, 90), 1_000), rounded(climb[-1] * any_percent(90, 112), 1_000)])
      hired: date(year - any_whole(20, 33), 1, 1)
    case:
      as_of: 12/31/{{ year - 1 }}
      people:
        Smith: {hired: "{{ hired }}", entered: "{{ add_years(hired, any_whole(1, 2)) }}", pay: "{{ pay }}"}
      plan:
        formula:
          service_cap: "{{ any_of(25, 30) }}"
          rate: "{{ any_percent(1, 2, 0.25) }}"
          average_years: 3
          service_basis: participation
    ask: Smith.monthly_accrued_benefit
    text: |
      {{ data(omit="as_of") }}

      Smith's compensation was lower in all years not shown.

      $X is Smith's monthly accrued benefit on {{ as_of }}.

      In what range is $X?
    traps:
      - skipped-service-cap
      - averaged-last-years-not-best
      - {id: counted-accrual-from-hire, fact: plan.formula.service_basis, value: "'service'"}

  - id: flat-benefit-fractional-accrual
    exams: [db]
    points: 3
    draw:
      entered: date(year - any_whole(5, 12), 1, 1)
      hired: add_years(entered, -any_whole(1, 4))
      born: date(entered.year - any_whole(32, 50), 1, 1)
    case:
      as_of: 12/31/{{ year - 1 }}
      plan:
        formula:
          kind: flat
          rate: "{{ any_percent(40, 70, 5) }}"
          years_for_full_benefit: 25
          accrual: fractional
          fraction_basis: participation
      people:
        Smith:
          born: "{{ born }}"
          hired: "{{ hired }}"
          entered: "{{ entered }}"
          average_pay: "{{ any_dollars(48_000, 150_000, 1_200) }}"
    ask: Smith.monthly_accrued_benefit
    text: |
      {{ data(omit="as_of") }}

      $X is Smith's monthly accrued benefit on {{ as_of }}.

      In what range is $X?
    traps:
      - skipped-short-service-proration
      - {id: counted-accrual-from-hire, fact: plan.formula.fraction_basis, value: none}

  - id: excess-formula-prorated-on-service
    exams: [ea2l, db]
    points: 4
    draw:
      hired: date(year - any_whole(8, 18), 1, 1)
    case:
      as_of: 12/31/{{ year - 1 }}
      people:
        Smith:
          born: 1/1/{{ hired.year - any_whole(23, 36) }}
          hired: "{{ hired }}"
          pay: '{{ by_year(year - 4, rising(figure("comp_limit_401a17", year - 4) * any_of(any_percent(50, 70), any_percent(92, 110)), 4, 2, 9, to=5_000)) }}'
      plan:
        formula:
          integration_level: "{{ any_dollars(114_000, 138_000, 3_000) }}"
          rate: "{{ any_percent(1, 1.5, 0.1) }}"
          excess_rate: "{{ any_percent(0.4, 0.65, 0.05) }}"
          service_cap: "{{ any_of(25, 30, 35) }}"
          average_years: 3
          accrual: fractional
    ask: Smith.accrued_benefit
    text: |
      {{ data(omit="as_of") }}

      Smith's compensation was lower in all years not shown.

      $X is Smith's annual accrued benefit on {{ as_of }}.

      In what range is $X?
    traps: [skipped-pay-limit, skipped-fractional-accrual, applied-extra-rate-to-all-pay]

  - id: career-average-with-high-pay
    exams: [ea2l, db]
    points: 3
    draw:
      pay: by_year(year - 4, rising(figure("comp_limit_401a17", year - 4) * any_percent(70, 100), 4, 6, 16, to=5_000))
    case:
      as_of: 12/31/{{ year - 1 }}
      plan:
        formula: {kind: career_average, rate: "{{ any_percent(1, 2, 0.25) }}"}
      people:
        Smith: {pay: "{{ pay }}", prior_benefit: "{{ any_dollars(9_000, 30_000, 500) }}"}
    ask: Smith.accrued_benefit
    text: |
      {{ data(omit=["as_of", "Smith.prior_benefit"]) }}

      Smith's annual accrued benefit on 12/31/{{ year - 5 }} was {{ people.Smith.prior_benefit }}.

      $X is Smith's annual accrued benefit on {{ as_of }}.

      In what range is $X?
    traps:
      - skipped-pay-limit
      - id: used-final-pay-for-career-average
        step: capped_pay
        value: ask("Smith.formula_benefit.year_" ~ (year - 1) ~ ".capped_pay")

  - id: one-year-accrual-across-tiers
    exams: [db]
    points: 3
    draw:
      service: any_of(9, 10, 14, 24, 25)
    case:
      as_of: 1/1/{{ year }}
      plan:
        formula:
          tiers:
            - {years: 10, rate: "{{ any_percent(1.5, 2, 0.25) }}"}
            - {years: 15, rate: "{{ any_percent(0.75, 1.25, 0.25) }}"}
          average_years: 3
          average_period: final
      people:
        Smith:
          service: "{{ service }}"
          pay: "{{ by_year(year - 3, rising(any_dollars(50_000, 120_000, 1_000), 4, 3, 10)) }}"
    ask: change.12/31/{{ year }}.Smith.accrued_benefit
    conclusion: The year's accrual includes the effect of higher average pay on all earlier years.
    text: |
      {{ data("plan", "Smith.pay") }}

      Smith has {{ service }} years of service on {{ as_of }} and works all of {{ year }}.

      $X is the increase in Smith's annual accrued benefit during {{ year }}.

      In what range is $X?
    traps:
      - id: valued-only-the-new-year
        stage: stated.average_pay
        step: result
        value: ask("12/31/" ~ year ~ ".Smith.average_pay")

  - id: employee-and-employer-derived-benefit
    exams: [ea2l, db]
    points: 5
    draw:
      first: year - any_whole(3, 5)
      pay: by_year(first, rising(any_dollars(50_000, 90_000, 1_000), year - first, 2, 6))
      rates: by_year(first, any_percent(2, 5.5, 0.05, n=year - first))
      contribution: any_percent(2, 4, 0.5)
      age: any_whole(36, 58)
      rate_417e: any_percent(4.5, 5.75, 0.25)
      factor: rounded(life_annuity("applicable_2024", rate_417e, 65), 0.01)
    case:
      as_of: 1/1/{{ year }}
      plan:
        formula: {rate: "{{ any_percent(1.5, 2, 0.25) }}", average_years: 3, average_period: final}
        vesting: seven_year_graded
        employee_contributions: {rate: "{{ contribution }}", paid: year_end, mid_term_rates_120: "{{ rates }}"}
        applicable_basis: {interest: "{{ rate_417e }}", annuity_factors: {65: "{{ factor }}"}}
      people:
        Smith: {born: "1/1/{{ year - age }}", hired: "1/1/{{ first }}", left: "1/1/{{ year }}", pay: "{{ pay }}"}
    ask: Smith.vesting
    text: |
      {{ data(omit=["as_of", "plan.applicable_basis"]) }}

      The mid-term rates are assumed. Assume too that on {{ as_of }} all three IRC section 417(e) segment rates are
      {{ rate_417e }}, and that on the 417(e) basis {{ annuity_symbol(65) }} = {{ factor }}.

      $X is Smith's total annual vested accrued benefit on {{ as_of }}.

      In what range is $X?
    traps:
      - {id: vested-whole-contributory-benefit, value: 'ask("Smith.vested_percent") * ask("Smith.accrued_benefit")'}
      - skipped-projection-of-contributions

  - id: employer-derived-benefit-from-balance
    exams: [ea2l, db]
    points: 3
    draw:
      balance: any_dollars(18_000, 45_000, 500)
      paid: by_year(year - 2, rising(any_dollars(2_000, 3_500, 100), 2, 3, 6, to=50))
      rates: by_year(year - 2, any_percent(3.5, 5.5, 0.05, n=2))
      age: any_number(48, 60)
      rate_417e: any_percent(4.5, 5.75, 0.25)
      factor: rounded(life_annuity("applicable_2024", rate_417e, 65), 0.01)
      plan_factor: rounded(life_annuity("applicable_2024", percent(7), 65), 0.01)
      accrued: rounded(balance * any_percent(40, 60), 100)
    rule: employee_derived_benefit
    facts:
      opening_balance: "{{ balance }}"
      contributions: "{{ paid }}"
      mid_term_rates_120: "{{ rates }}"
      age: "{{ age }}"
      rate_417e: "{{ rate_417e }}"
      annuity_factor: "{{ factor }}"
      accrued_benefit: "{{ accrued }}"
    answer: steps.employer_derived
    text: |
      A plan requires employee contributions. Smith's contributions with interest were {{ balance }} on 1/1/{{ year - 2 }}.

      | Year | Contribution, paid December 31 | 120% of the January federal mid-term rate (assumed) |
      |---|---|---|
      {% for when, amount in paid.items() %}
      | {{ when }} | {{ amount }} | {{ rates[when] }} |
      {% endfor %}

      On 1/1/{{ year }}, Smith is exactly age {{ age }} and has a total annual accrued benefit of {{ accrued }}.

      | Basis | Interest | {{ annuity_symbol(65) }} |
      |---|---|---|
      | Plan's actuarial equivalence | 7% | {{ plan_factor }} |
      | IRC section 417(e), all segments | {{ rate_417e }} | {{ factor }} |

      $X is Smith's annual accrued benefit derived from employer contributions on 1/1/{{ year }}.

      In what range is $X?
    traps:
      - credited-interest-in-year-paid
      - {id: converted-contributions-on-plan-basis, fact: annuity_factor, value: plan_factor}

traps:
  - id: valued-only-the-new-year
    name: Left out the effect of the raise on earlier years
    explanation: In a final average plan, a higher average lifts the benefit for all past service too.
  - id: converted-contributions-on-plan-basis
    name: Converted contributions with the plan's own factor
    explanation: The employee-derived benefit is figured on the IRC 417(e) basis, not on the plan's.
