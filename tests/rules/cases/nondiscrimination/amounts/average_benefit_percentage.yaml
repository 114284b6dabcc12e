- id: exactly-70
  source: "Separate calculation: 7 x 0.02/(7+3)/0.02"
  facts:
    employees:
      - {name: Owner, hce: true, rate: 2%}
      - {name: Covered, headcount: 7, rate: 2%}
      - {name: Left out, headcount: 3}
  expect: 0.7
  steps: {passes: true}

- id: one-more-zero-fails
  source: "Separate calculation: 7 x 0.02/(7+4)/0.02"
  facts:
    employees:
      - {name: Owner, hce: true, rate: 2%}
      - {name: Covered, headcount: 7, rate: 2%}
      - {name: Left out, headcount: 4}
  expect: 0.636364
  steps: {passes: false}

- id: no-nhce
  source: "The test compares two groups"
  facts:
    employees:
      - {name: Owner, hce: true, rate: 2%}
  error: at least one HCE and one NHCE
