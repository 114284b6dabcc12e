- id: lump-sum-417e-reg53
  source: 26 CFR 1.417(e)-1(d)(7)(v)(B)
  law_year: 2016
  facts:
    monthly_benefit: 1500
    age: 60
    partial_lump_sum: 32_000
    applicable_basis: {deferred_factor_without_mortality: 10.209}
    early_retirement_factor: 75%
    form_factor: 98%
  expect: 910.51
  within: 0.01
  steps: {benefit_settled: 261.21, benefit_left: 1238.79}

- id: lump-sum-417e-reg54
  source: 26 CFR 1.417(e)-1(d)(7)(v)(C)
  law_year: 2016
  facts:
    monthly_benefit: 1500
    age: 60
    partial_lump_sum: 32_000
    applicable_basis: {annuity_factors: {60: 14.632}, deferred_factor_without_mortality: 10.209}
    full_lump_sum_offered: true
    full_lump_sum_includes_subsidy: true
    early_retirement_factor: 75%
    form_factor: 98%
  expect: 923.90
  within: 0.01
  steps: {full.lump_sum: 197_532, benefit_settled: 243, benefit_left: 1257}

- id: more-than-the-whole
  source: The whole benefit is worth 12,000
  facts: {monthly_benefit: 100, age: 60, partial_lump_sum: 12_001, applicable_basis: {deferred_factor: 10}}
  error: worth more than the whole benefit
