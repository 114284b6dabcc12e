- id: two-sets-of-entry-conditions
  source: "26 CFR 1.410(b)-6(b)(4) Ex. 2, with one HCE supplied"
  facts:
    entry_conditions: [{age: 18, months_of_service: 12}, {age: 21, months_of_service: 6}]
    groups:
      - {name: Smith, hces: 1}
      - {name: Jones, nhces: 1, age: 19, months_of_service: 11, status: not_benefiting}
      - {name: Brown, nhces: 1, age: 17, months_of_service: 24, status: not_benefiting}
  steps: {nonexcludable_nhces: 0}

- id: the-otherwise-excludable-employees
  source: "26 CFR 1.410(b)-6(b)(4) Ex. 4"
  facts:
    groups:
      - {name: Division 1, hces: 5, nhces: 35}
      - {name: Division 2, hces: 5, nhces: 65, status: not_benefiting}
  expect: 70%
  steps: {passes: true}

- id: a-last-day-requirement
  source: "26 CFR 1.410(b)-6(f)(3) Ex. 1, taking all as NHCEs"
  facts:
    groups:
      - {name: Employed, nhces: 30}
      - {name: Left early, nhces: 2, status: terminated_with_500_hours}
      - {name: Left later, nhces: 3, status: not_benefiting}
  steps: {nonexcludable_nhces: 33, benefiting_nhces: 30}
