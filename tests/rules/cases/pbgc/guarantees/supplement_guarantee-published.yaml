- id: fifty-dollars-of-the-supplement-fit
  source: 29 CFR 4022.61(f), example 2
  facts: {life_benefit: 400, supplement: 400, accrued_at_normal: 450, maximum: 1_693.63, conversion_factor: 0.082}
  expect: 450
  steps: {level_equivalent: 404.10, over_the_maximum: false}

- id: payment-over-the-maximum-but-level-equivalent-under
  source: 29 CFR 4022.61(f), example 3
  facts: {life_benefit: 1_100, supplement: 700, accrued_at_normal: 1_200, maximum: 1_152.61, conversion_factor: 0.387}
  expect: 1_200
  steps: {supplement_part: 100, level_equivalent: 1_138.70}

- id: both-limits-bind
  source: 29 CFR 4022.61(f), example 4
  facts: {life_benefit: 2_650, supplement: 800, accrued_at_normal: 3_000, maximum: 1_037.35, conversion_factor: 0.387}
  expect: 1_117.20
  steps: {supplement_part: 350, level_equivalent: 2_785.45}

- id: the-cut-outlasts-the-supplement
  source: 29 CFR 4022.61(f), example 4, from age 62
  facts:
    {life_benefit: 2_650, supplement: 800, accrued_at_normal: 3_000, maximum: 1_037.35, conversion_factor: 0.387,
     after_supplement: true}
  expect: 986.86

- id: joint-annuity-after-the-supplement
  source: 29 CFR 4022.21(e)(2)(ii), from age 62
  facts: {life_benefit: 1_350, supplement: 400, accrued_at_normal: 1_500, after_supplement: true}
  expect: 1_350
