- id: coverage-ratio-01
  source: "EA-2L 2021 Q20"
  law_year: 2020
  facts:
    groups:
      - {name: Salaried participants, hces: 30, nhces: 80}
      - {name: Salaried below both rules, hces: 3, nhces: 25, status: short_of_age_or_service}
      - {name: Salaried below own rule, hces: 7, nhces: 70, status: not_benefiting}
      - {name: Salaried excluded class, nhces: 25, status: not_benefiting}
      - {name: Hourly participants, hces: 9, nhces: 400}
      - {name: Hourly below both rules, hces: 1, nhces: 350, status: short_of_age_or_service}
      - {name: Hourly excluded class, nhces: 50, status: not_benefiting}
  expect: 0.9058
  steps:
    nonexcludable_nhces: 625
    benefiting_nhces: 480
    nonexcludable_hces: 46
    benefiting_hces: 39

- id: coverage-ratio-reg51
  source: "26 CFR 1.410(b)-2(b)(2)(ii) Ex. 2"
  law_year: 1994
  facts:
    nonexcludable_nhces: 100
    nonexcludable_hces: 100
    benefiting_nhces: 40
    benefiting_hces: 60
  expect: 0.666667
  steps: {nhces_needed: 42, passes: false}

- id: bargained-portion
  source: "26 CFR 1.410(b)-6(d)(2)(iv) Ex. 2"
  facts:
    groups:
      - {name: In the plan, hces: 100, nhces: 800}
      - {name: Left out, nhces: 100, status: not_benefiting}
      - {name: Union, hces: 100, nhces: 400, status: bargained}
  expect: 0.8889

- id: rounds-up-to-70
  source: "Separate calculation: 13999/20000"
  facts:
    nonexcludable_nhces: 20000
    nonexcludable_hces: 10
    benefiting_nhces: 13999
    benefiting_hces: 10
  expect: 0.69995
  steps: {passes: true}

- id: does-not-round-to-70
  source: "Separate calculation: 13998/20000"
  facts:
    nonexcludable_nhces: 20000
    nonexcludable_hces: 10
    benefiting_nhces: 13998
    benefiting_hces: 10
  expect: 0.6999
  steps: {passes: false, additional_nhces: 1}

- id: two-sets-of-conditions
  source: "Separate calculation: 60/80"
  facts:
    entry_conditions:
      - {age: 18, months_of_service: 12}
      - {age: 21, months_of_service: 6}
    groups:
      - {name: Long service, hces: 5, nhces: 60}
      - {name: Meets neither, nhces: 30, age: 19, months_of_service: 11, status: not_benefiting}
      - {name: Meets one, nhces: 20, age: 19, months_of_service: 14, status: not_benefiting}
  expect: 0.75

- id: otherwise-excludable-tested-apart
  source: "Separate calculation: 60/60"
  facts:
    entry_conditions:
      - {age: 18, months_of_service: 12}
      - {age: 21, months_of_service: 6}
    groups:
      - {name: Long service, hces: 5, nhces: 60}
      - {name: Meets neither, nhces: 30, age: 19, months_of_service: 11, status: not_benefiting}
      - {name: Meets one, nhces: 20, age: 19, months_of_service: 14, status: not_benefiting}
    separates_otherwise_excludable: true
  expect: 1.0

- id: no-hce-benefits
  source: "26 CFR 1.410(b)-2(b)(6)"
  facts:
    nonexcludable_nhces: 50
    nonexcludable_hces: 5
    benefiting_nhces: 3
    benefiting_hces: 0
  expect: passes_automatically

- id: more-benefiting-than-counted
  source: "Impossible counts"
  facts:
    nonexcludable_nhces: 50
    nonexcludable_hces: 5
    benefiting_nhces: 51
    benefiting_hces: 5
  error: is more than the number counted
