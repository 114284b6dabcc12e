- id: multiemployer-guarantee-01
  source: EA-2B 2007 Q28
  law_year: 2007
  facts:
    insolvency_date: 2007-01-01
    provisions:
      - {effective: 2000-01-01, monthly_per_year: 30}
      - {effective: 2002-01-01, adopted: 2003-01-01, monthly_per_year: 35}
    participants:
      - {name: A, people: 10, years_of_service: 30}
      - {name: B, people: 40, years_of_service: 10}
  expect: 17_675
  steps: {eligible_rate: 30, person_a.guaranteed_rate: 25.25}

- id: sixty-months-is-enough-and-the-rate-is-capped
  source: "Separate calculation: 35.75 x 30"
  facts:
    insolvency_date: 2026-01-01
    provisions: [{monthly_per_year: 30}, {effective: 2021-01-01, monthly_per_year: 60}]
    participants: [{years_of_service: 30}]
  expect: 1_072.5

- id: a-low-rate-is-fully-covered-and-a-nonvested-one-not-at-all
  source: "Separate calculation: (260 - 60) / 20 = 10, under 11"
  facts:
    participants:
      - {name: A, years_of_service: 20, monthly_benefit: 260, recent_increases: 60}
      - {name: B, years_of_service: 3, monthly_benefit: 90, vested: false}
  expect: 200

- id: the-guarantee-before-2001
  source: "Separate calculation: (5 + 75% x 15) x 30"
  law_year: 1999
  facts: {participants: [{years_of_service: 30, monthly_benefit: 900}]}
  expect: 487.5

- id: service-is-needed
  source: The accrual rate divides by it
  facts: {participants: [{years_of_service: 0, monthly_benefit: 900}]}
  error: must be more than zero
