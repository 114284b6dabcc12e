- id: no-room-above-an-unreduced-pension
  source: 29 CFR 4022.21(e)(2)(i)
  facts: {life_benefit: 1_500, supplement: 400, accrued_at_normal: 1_500}
  expect: 1_500

- id: part-of-the-supplement-fits
  source: 29 CFR 4022.21(e)(2)(ii)
  facts: {life_benefit: 1_350, supplement: 400, accrued_at_normal: 1_500}
  expect: 1_500
  steps: {supplement_part: 150}

- id: both-parts-are-cut-to-the-maximum
  source: "Separate calculation: 5,000 x 3,360 / (4,000 + 0.2 x 1,000)"
  facts: {life_benefit: 4_000, supplement: 1_000, accrued_at_normal: 6_000, maximum: 3_360, conversion_factor: 0.2}
  expect: 4_000

- id: the-level-equivalent-is-within-the-maximum
  source: "Separate calculation: 4,200 is under 4,500, so all 5,000 is guaranteed"
  facts: {life_benefit: 4_000, supplement: 1_000, accrued_at_normal: 6_000, maximum: 4_500, conversion_factor: 0.2}
  expect: 5_000

- id: life-pension-above-the-accrued-benefit
  source: "Separate calculation: the lesser of 1,600 and 1,500, with no room for the supplement"
  facts: {life_benefit: 1_600, supplement: 400, accrued_at_normal: 1_500}
  expect: 1_500
