- id: coverage-ratio-01
  source: EA-2L 2021 Q20
  case:
    law_year: 2020
    people:
      New salaried HCEs: {hce: true, lives: 3, excludable: true}
      Waiting HCEs: {hce: true, lives: 7, benefiting: false}
      Salaried HCEs: {hce: true, total_lives: 40, including: [New salaried HCEs, Waiting HCEs]}
      New salaried: {hce: false, lives: 25, excludable: true}
      Waiting: {hce: false, lives: 70, benefiting: false}
      Excluded salaried: {group: excluded, hce: false, lives: 25}
      Salaried: {hce: false, total_lives: 200, including: [New salaried, Waiting, Excluded salaried]}
      New hourly HCEs: {hce: true, lives: 1, excludable: true}
      Hourly HCEs: {hce: true, total_lives: 10, including: [New hourly HCEs]}
      New hourly: {hce: false, lives: 350, excludable: true}
      Excluded hourly: {group: excluded, hce: false, lives: 50}
      Hourly: {hce: false, total_lives: 800, including: [New hourly, Excluded hourly]}
    plan: {excluded_groups: [excluded]}
  expect: {ratio_percentage: 0.9058, nonexcludable_nhces: 625, benefiting_nhces: 480, nonexcludable_hces: 46, benefiting_hces: 39}
- id: nhce-concentration-01
  source: EA-2B 2007 Q33
  case:
    law_year: 2007
    people:
      - {hce: false, lives: 1750}
      - {hce: false, lives: 350}
      - {hce: false, lives: 600}
      - {hce: false, lives: 75}
      - {hce: true, lives: 250}
      - {hce: true, lives: 150}
      - {hce: true, lives: 1}
  expect: {nhce_concentration: 0.8737}
- id: minimum-participation-01
  source: EA-2B 2007 Q35
  case:
    law_year: 2007
    people: {Location A: {lives: 60}, Location B: {lives: 40}}
  expect: {minimum_participation: 40}
- id: coverage-ratio-reg51
  source: 26 CFR 1.410(b)-2(b)(2)(ii) Ex. 2
  note: The source's percentages stand as so many of a hundred.
  case:
    law_year: 1994
    given: {nonexcludable_nhces: 100, benefiting_nhces: 40, nonexcludable_hces: 100, benefiting_hces: 60}
  expect: {ratio_percentage: 0.666667, ratio_percentage.passes: false}
- id: coverage-ratio-reg53
  source: 26 CFR 1.410(b)-4(c)(5) Ex. 4
  case:
    law_year: 1994
    given: {nonexcludable_nhces: 9600, nonexcludable_hces: 400, benefiting_nhces: 600, benefiting_hces: 100}
  expect: {ratio_percentage: 0.25, nhce_concentration: 0.96, classification_test: safe_harbor}
- id: coverage-ratio-reg54
  source: 26 CFR 1.410(b)-4(c)(5) Ex. 6
  case:
    law_year: 1994
    given: {nonexcludable_nhces: 9600, nonexcludable_hces: 400, benefiting_nhces: 500, benefiting_hces: 100}
  expect: {ratio_percentage: 0.208333, classification_test: facts_and_circumstances}
- id: from-dates-pay-and-hours
  source: >-
    Separate calculation. Counted NHCEs: 10 + 2 + 1 + 5, of whom the 10 benefit; the one HCE does. 10/18.
    Young enters on 1/1/2027, Quit left with 400 hours, Gone left in 2025, and the union is excludable.
  case:
    as_of: 12/31/2026
    plan: {eligibility: {minimum_age: 21, months_of_service: 12, entry_dates: semiannual}, excluded_groups: [hourly]}
    people:
      Owner: {born: 1/1/1970, hired: 1/1/2000, ownership: 100%}
      Staff: {lives: 10, born: 1/1/1990, hired: 1/1/2020, pay: 50000}
      Short hours: {lives: 2, born: 1/1/1990, hired: 1/1/2020, pay: 30000, hours: {2026: 900}}
      Young: {lives: 3, born: 9/1/2005, hired: 1/1/2024, pay: 30000}
      Quit: {born: 1/1/1990, hired: 1/1/2020, left: 3/15/2026, pay: 50000, hours: {2026: 400}}
      Hourly quit: {group: hourly, born: 1/1/1990, hired: 1/1/2020, left: 3/15/2026, pay: 50000, hours: {2026: 400}}
      Hourly: {group: hourly, lives: 5, born: 1/1/1990, hired: 1/1/2020, pay: 40000}
      Gone: {left: 12/31/2025}
      Union: {lives: 40, excludable_as: bargained}
  expect:
    ratio_percentage: 0.555556
    Young.excludable: true
    Quit.coverage_status: terminated_with_500_hours
    minimum_participation: 8
    classification_test: safe_harbor
- id: two-sets-of-entry-conditions
  source: "26 CFR 1.410(b)-6(b)(2): only those who meet neither set are excludable, so 10 of 10 + 4 + 3 benefit"
  case:
    as_of: 12/31/2026
    plan:
      excluded_groups: [C]
      groups:
        A: {eligibility: {minimum_age: 21, months_of_service: 6}}
        B: {eligibility: {minimum_age: 18, months_of_service: 12}}
    people:
      - {group: A, hce: true, age: 50, service: 10}
      - {group: A, hce: false, lives: 6, age: 25, service: 0.75}
      - {group: A, hce: false, lives: 4, age: 19, service: 1.5}
      - {group: B, hce: false, lives: 4, age: 19, service: 1.5}
      - {group: B, hce: false, lives: 9, age: 19, service: 0.75}
      - {group: C, hce: false, lives: 3, age: 25, service: 0.75}
      - {group: C, hce: false, lives: 8, age: 19, service: 0.75}
  expect: {ratio_percentage: 0.588235}
- id: top-paid-group
  source: "Separate calculation: 10 are counted, so the group has 2. Brown is third, and Green owns 6%"
  case:
    plan: {testing: {top_paid_group_election: true}}
    people:
      Smith: {pay: 300000}
      Jones: {pay: 250000}
      Brown: {pay: 200000}
      Green: {pay: 50000, ownership: 6%}
      Staff: {lives: 6, pay: 40000}
      Part time: {lives: 5, pay: 10000, part_time: true}
      Young: {lives: 5, pay: 10000, born: 1/1/2006}
  expect: {top_paid_group_size: 2, Brown.hce: false, highly_compensated: 3}
- id: a-row-across-the-top-paid-group
  source: Those in a row must be alike
  case:
    plan: {testing: {top_paid_group_election: true}}
    people: {Partners: {lives: 4, pay: 300000}, Staff: {lives: 6, pay: 40000}}
    ask: [highly_compensated]
  error: people.Partners.lives
- id: a-controlled-group-through-a-spouse
  source: "26 CFR 1.414(c)-4(b)(5): A and B are one employer, C is not. 40% of 1 + 30 + 44"
  case:
    employer:
      ownership: {A: {Smith: 100%}, B: {Wife: 85%}, C: {Brother: 100%}}
      relatives: [{name: Wife, relation: spouse, of: Smith}, {name: Brother, relation: sibling, of: Smith}]
    people:
      Smith: {}
      At A: {lives: 30}
      At B: {lives: 44, works_for: B}
      At C: {lives: 25, works_for: C}
  expect: {controlled_group: 2, minimum_participation: 30, Smith.hce: true}
- id: status-needs-pay
  source: An NHCE cannot be told without last year's pay
  case:
    people: {Owner: {ownership: 100%}, Staff: {lives: 5}}
    ask: [ratio_percentage]
  error: people.Staff.pay
- id: an-excluded-group-is-not-valued-or-counted
  source: "Separate calculation: only the 2 salaried employees are in the plan, each with 10 x 12 x $50"
  case:
    valuation: {date: 1/1/2026}
    plan: {formula: {monthly_amount: 50}, excluded_groups: [hourly]}
    people:
      Salaried: {lives: 2, hired: 1/1/2016, born: 1/1/1980}
      Hourly: {lives: 5, hired: 1/1/2016, born: 1/1/1980, group: hourly}
  expect: {total.accrued_benefit: 12000, participant_count: 2, premium_participant_count: 2, Hourly.funding_target: 0}
- id: the-other-plan-admits-sooner
  source: >-
    Separate calculation. Alone, the plan leaves out the 2 new employees: 4 of 8. Aggregated, 6 of 10 benefit.
    The average benefit test counts them either way: (4 x 1,000 x 10 / 50,000 + 2 x 5%) / 10, over 1,000 x 10 / 100,000.
  case:
    as_of: 12/31/2026
    plan:
      eligibility: {months_of_service: 12}
      excluded_groups: [hourly]
      testing: {tested_on: contributions, basis: {interest: 8%, annuity_factors: {65: 10}}}
    people:
      Owner: {ownership: 100%, age: 65, service: 10, pay: 100000, testing_accrual: 1000}
      Staff: {lives: 4, age: 65, service: 10, pay: 50000, testing_accrual: 1000}
      Hourly: {lives: 4, group: hourly, service: 10, pay: 30000}
      New: {lives: 2, hired: 6/1/2026, pay: 20000, allocation: 1000}
    versions: {aggregated: {plan: {testing: {plans: both}}}}
  expect:
    ratio_percentage: 0.5000
    aggregated.ratio_percentage: 0.6000
    average_benefit_percentage: 0.9000
    classification_test.nhce_concentration: 0.9091
- id: a-head-count-smaller-than-its-parts
  source: Facts that contradict each other
  case:
    people: {New: {hce: false, lives: 30}, All: {hce: false, total_lives: 20, including: [New]}}
    ask: ratio_percentage
  error: must be more than the entries that it includes
- id: a-head-count-that-includes-nobody-known
  source: Facts that contradict each other
  case:
    people: {All: {hce: false, total_lives: 20, including: [New]}}
    ask: ratio_percentage
  error: names New, which is no entry
