- id: seven-and-three-percent-tiers
  source: "26 CFR 1.411(d)-3(b)(4), Example 1"
  note: $6,000 a year.
  facts:
    annual_benefit: 12_000
    commencement_age: 55
    years_of_service: 16
    service_for_subsidy: 15
    reductions: [{per_year: 3%, years: 5}, {per_year: 7%, years: 5}]
  expect: 500
