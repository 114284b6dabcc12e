- id: one-employee-short
  source: "Separate calculation: 40% x 100 - 39"
  facts:
    groups:
      - {name: Location A, nhces: 39}
      - {name: Location B, nhces: 61, status: not_benefiting}
  expect: 40
  steps: {additional_employees: 1, passes: false}
