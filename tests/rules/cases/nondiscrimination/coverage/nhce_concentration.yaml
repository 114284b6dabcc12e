- id: nhce-concentration-01
  source: "EA-2B 2007 Q33"
  law_year: 2007
  facts:
    groups:
      - {name: A, nhces: 1750, hces: 250}
      - {name: B, nhces: 350, hces: 150}
      - {name: C, nhces: 600, hces: 1}
      - {name: D, nhces: 75}
  expect: 0.8737
  steps:
    nonexcludable_nhces: 2775
    nonexcludable_hces: 401
    safe_harbor: 0.2975
    unsafe_harbor: 0.2

- id: part-of-a-point-is-dropped
  source: "26 CFR 1.410(b)-4(c)(4)(iv), row 86"
  facts: {nonexcludable_nhces: 869, nonexcludable_hces: 131}
  expect: 0.869
  steps: {safe_harbor: 0.305, unsafe_harbor: 0.205}

- id: harbors-do-not-rise-under-sixty
  source: "26 CFR 1.410(b)-4(c)(4)(iv), first row"
  facts: {nonexcludable_nhces: 55, nonexcludable_hces: 45}
  expect: 0.55
  steps: {safe_harbor: 0.5, unsafe_harbor: 0.4}
