- id: early-retirement-db01
  source: ASPPA DB guide 2017, ch. 3 example 3-6
  law_year: 2016
  facts: {monthly_benefit: 1000, commencement_age: 60, basis: {interest: 6%, monthly_annuity_factors: {60: 140, 65: 127}}}
  expect: 677.87
  steps: {early.discount_factor: 0.7473, early.age_factor: 0.6779}

- id: early-retirement-db03
  source: ASPPA DB guide 2017, ch. 6 problem 1
  law_year: 2016
  facts:
    monthly_benefit: 900
    commencement_age: 55
    basis:
      monthly_annuity_factors: {55: 127.192, 60: 115.2798, 65: 102.1413}
      dx: {55: 202518, 60: 135980, 65: 88148}
  expect: 314.58
  steps: {early.discount_factor: 0.4353, early.age_factor: 0.3495}

- id: early-retirement-db04
  source: ASPPA DB guide 2017, ch. 6 sample 6
  law_year: 2016
  facts:
    monthly_benefit: 5000
    commencement_age: 60
    reduction_per_year: 5%
    monthly_projected_benefit: 6000
    projected_reduction_per_year: 10%
  expect: 3750
  steps: {reduced_projected_benefit: 3000, early.early_benefit: 3750}

- id: fifteenths-and-thirtieths-with-months
  source: "Separate calculation: 1,800 x (1 - 5/15 - 2.5/30)"
  facts:
    monthly_benefit: 1800
    commencement_age: 57
    commencement_months: 6
    reductions: [{per_year: 1/15, years: 5}, {per_year: 1/30, years: 5}]
  expect: 1050

- id: past-the-unreduced-age
  source: No reduction applies from 62, and 30 years is just enough
  facts: {monthly_benefit: 1000, commencement_age: 63, reduction_per_year: 4%, unreduced_age: 62, years_of_service: 30, service_for_subsidy: 30}
  expect: 1000

- id: too-little-service-for-the-subsidy
  source: "Separate calculation: 1,000 x 600 / 1,000"
  facts:
    monthly_benefit: 1000
    commencement_age: 60
    reduction_per_year: 3%
    years_of_service: 19
    service_for_subsidy: 20
    basis: {nx: {60: 1000, 65: 600}}
  expect: 600

- id: the-equivalent-is-a-floor
  source: "Separate calculation: the greater of 50% and 600 / 1,000"
  facts: {monthly_benefit: 1000, commencement_age: 60, early_retirement_factor: 50%, at_least_equivalent: true, basis: {nx: {60: 1000, 65: 600}}}
  expect: 600

- id: earlier-than-the-table-goes
  source: The tiers cover five years, not six
  facts: {monthly_benefit: 1000, commencement_age: 59, reductions: [{per_year: 1/15, years: 5}]}
  error: do not reach back

- id: a-reduction-for-each-month
  source: "Separate calculation: 1,800 x (1 - 36 x 5/900)"
  facts: {monthly_benefit: 1800, commencement_age: 62, reduction_per_month: 5/9%}
  expect: 1440

- id: monthly-tiers
  source: "Separate calculation: 1,800 x (1 - 60 x 5/900 - 27 x 5/1800)"
  facts:
    monthly_benefit: 1800
    commencement_age: 57
    commencement_months: 9
    reductions: [{per_month: 5/9%, months: 60}, {per_month: 5/18%}]
  expect: 1065

- id: a-rate-given-both-ways
  source: The two could disagree
  facts: {monthly_benefit: 1800, commencement_age: 62, reduction_per_month: 0.5%, reduction_per_year: 6%}
  error: not both

- id: a-tier-without-a-rate
  source: A tier needs a rate
  facts: {monthly_benefit: 1800, commencement_age: 62, reductions: [{years: 5}]}
  error: is needed, or else per_month
