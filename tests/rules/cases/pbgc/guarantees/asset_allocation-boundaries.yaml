- id: category-3-uses-up-the-majority-owner-limit
  source: >-
    Separate calculation: 6/10 x 2,000 = 1,200 is guaranteed, all of it within the 1,500 in
    category 3
  facts:
    assets: 99_000
    plan:
      termination_date: 2026-12-31
      plan_effective_date: 2021-01-01
      participants:
        - name: A
          birth_date: 1961-01-01
          monthly_benefit: 2000
          category_3_benefit: 1500
          ownership: 100%
          annuity_factor: 5
        - {name: B, birth_date: 1976-01-01, monthly_benefit: 1000, annuity_factor: 5}
  steps: {person_a.within_owner_limit: 0}
