- id: no-base-benefit
  source: "26 CFR 1.401(l)-3(b)(5) Ex. 1"
  facts: {social_security_retirement_age: 65, base_rate: 0%, excess_rate: 0.5%}
  expect: 0.0000%
  steps: {passes: false}

- id: full-offset
  source: "26 CFR 1.401(l)-3(b)(5) Ex. 2"
  facts: {social_security_retirement_age: 65, plan_type: offset, gross_rate: 2%, offset_rate: 0.75%}
  expect: 0.750%
  steps: {passes: true}

- id: offset-over-half-the-gross-rate
  source: "26 CFR 1.401(l)-3(b)(5) Ex. 4"
  facts: {social_security_retirement_age: 65, plan_type: offset, gross_rate: 1%, offset_rate: 0.75%}
  expect: 0.500%
  steps: {passes: false}

- id: too-much-in-some-years
  source: "26 CFR 1.401(l)-3(b)(5) Ex. 6"
  facts: {social_security_retirement_age: 65, base_rate: 1%, excess_rate: 1.85%}
  expect: 0.750%
  steps: {passes: false}

- id: life-annuity-option-fails
  source: "26 CFR 1.401(l)-3(b)(5) Ex. 8"
  facts: {social_security_retirement_age: 65, base_rate: 1%, excess_rate: 1.7%, normal_form_factor: 1.09, life_annuity_factor: 1}
  steps: {disparity_provided: 0.76%, passes: false}

- id: lump-sum-option-passes
  source: "26 CFR 1.401(l)-3(b)(5) Ex. 9: 100 monthly payments, against UP-84 at 8%"
  within: 0.005
  facts: {social_security_retirement_age: 65, base_rate: 1%, excess_rate: 1.7%, normal_form_factor: 100/12, life_annuity_factor: 8.1958}
  steps: {form_ratio: 1.02, passes: true}

- id: offset-for-retirement-age-66
  source: "26 CFR 1.401(l)-3(c)(3) Ex. 4"
  facts: {social_security_retirement_age: 66, plan_type: offset, gross_rate: 2%, offset_rate: 0.7%}
  expect: 0.700%
  steps: {passes: true}

- id: dollar-level-with-individual-reductions
  source: "26 CFR 1.401(l)-3(d)(9)(iii)(B)"
  facts: {social_security_retirement_age: 65, integration_level: 30_000, covered_compensation: 20_000}
  expect: 0.600%

- id: no-demographic-tests-at-66
  source: "26 CFR 1.401(l)-3(d)(10) Ex. 1"
  facts: {social_security_retirement_age: 66, integration_level: 20_000, covered_compensation: 16_968, meets_demographic_tests: false}
  expect: 0.560%
  steps: {factor_for_level: 0.69%}

- id: unreduced-at-55
  source: "26 CFR 1.401(l)-3(e)(5) Ex. 1"
  facts: {social_security_retirement_age: 65, base_rate: 1.25%, excess_rate: 2%, commencement_age: 55}
  expect: 0.375%
  steps: {passes: false}

- id: unreduced-at-55-with-less-disparity
  source: "26 CFR 1.401(l)-3(e)(5) Ex. 2"
  facts: {social_security_retirement_age: 65, base_rate: 1.75%, excess_rate: 2%, commencement_age: 55}
  expect: 0.375%
  steps: {passes: true}

- id: offset-unreduced-at-55
  source: "26 CFR 1.401(l)-3(e)(5) Ex. 3"
  facts: {social_security_retirement_age: 65, plan_type: offset, gross_rate: 1.75%, offset_rate: 0.75%, commencement_age: 55}
  expect: 0.375%
  steps: {passes: false}

- id: reduced-at-63
  source: "26 CFR 1.401(l)-3(e)(5) Ex. 4"
  facts: {social_security_retirement_age: 65, base_rate: 1.25%, excess_rate: 2%, commencement_age: 63, early_retirement_factor: 0.85}
  steps: {disparity_provided: 0.6375%, passes: true}

- id: born-in-1947
  source: "26 CFR 1.401(l)-3(e)(5) Ex. 5"
  facts: {birth_year: 1947, base_rate: 0.75%, excess_rate: 1.5%}
  expect: 0.700%
  steps: {social_security_retirement_age: 66, passes: false}

- id: unreduced-at-62
  source: "26 CFR 1.401(l)-3(e)(5) Ex. 6"
  facts: {social_security_retirement_age: 65, base_rate: 0.75%, excess_rate: 1.5%, commencement_age: 62}
  expect: 0.600%
  steps: {passes: false}
