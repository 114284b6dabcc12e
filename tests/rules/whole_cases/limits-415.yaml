- id: limit-415b-f01
  source: EA-2A 2009 Q37
  case:
    as_of: 2009-12-31
    plan: {formula: {rate: 0.1, service_basis: participation, average_years: 5}}
    people:
      A: {hired: 2004-01-01, entered: 2005-01-01, pay: {2005: 170000, 2006: 200000, 2007: 190000, 2008: 200000, 2009: 300000}}
  expect: {limited_benefit: 97500, accrued_benefit: 100500, limit_415b.compensation_limit: 127000}
- id: limit-415b-01
  source: EA-2B 2007 Q25
  note: The survivor percentage is a stand-in, since the factors are given.
  case:
    law_year: 2007
    plan:
      basis: {interest: 0.0525, annuity_factors: {62: 12.85}}
      statutory_basis: {annuity_factors: {62: 13.14}, form_annuity: 18.13}
    people:
      A:
        start_age: 62
        spouse_age: 40
        beneficiary: other
        high_three_pay: 200000
        service: 12
        participation: 9
        form: {survivor_percent: 100%, annuity_factor: 17.53}
  expect: {maximum_annuity: 117412.02, limit_415b: 162000}
- id: limit-415b-03
  source: EA-2B 2007 Q37, I and II
  case:
    law_year: 2007
    people: {A: {start_age: 62, high_three_pay: 8000, service: 8, participation: 1, ever_in_dc_plan: false, form: qjsa}}
  expect: {limit_415b: 8000, maximum_annuity: 8000}
- id: limit-415b-04
  source: EA-2B 2007 Q37, III
  case:
    law_year: 2007
    people: {A: {start_age: 62, high_three_pay: 8000, service: 8, participation: 1, ever_in_dc_plan: true}}
  expect: {limit_415b: 6400}
- id: limit-415b-06
  source: EA-2L 2021 Q37
  case:
    law_year: 2020
    employer: {employees: 100}
    plan:
      forfeited_on_death: false
      basis: {interest: 0.04, mortality_table: applicable_2020}
      statutory_basis: {annuity_factors: {57: 15.2, 62: 13.9}}
      basis_at_5_5: {annuity_factors: {57: 14.45}}
    people: {A: {start_age: 57, high_three_pay: 105000, service: 6, participation: 4}}
  expect: {maximum_lump_sum: 910350, limit_415b.age_adjusted_dollar_limit: 65919.29}
- id: limit-415b-07
  source: EA-2L 2021 Q38
  case:
    law_year: 2020
    plan:
      early_retirement: {reduction_per_year: 0.03, reduced_from_age: 62}
      statutory_basis: {age_factor: 0.88}
    people: {A: {start_age: 60, service: 7, participation: 6, pay: {2016: 175000, 2017: 185000, 2018: 190000}}}
  expect: {limit_415b: 121440, limit_415b.compensation_limit: 128333.33}
- id: limit-415b-db01
  source: ASPPA DB guide 2017, ch. 7 problem 3
  case:
    law_year: 2016
    plan:
      normal_retirement_age: 62
      early_retirement: {factors: {60: 88%}}
      statutory_basis: {age_factor: 0.86}
    people:
      A:
        born: 1956-01-01
        hired: 2008-01-01
        entered: 2011-01-01
        starts: 2016-01-01
        pay: {2008: 155000, 2009: 140000, 2010: 130000, 2011: 80000, 2012: 50000, 2013: 93000, 2014: 50000, 2015: 20000}
  expect: {limit_415b: 90300, limit_415b.dollar_limit_on_plan_basis: 92400, high_three_pay: 141666.67}
- id: limit-415b-db03
  source: ASPPA DB guide 2017, ch. 7 sample 4
  case: {law_year: 2016, people: {A: {high_three_pay: 7200, service: 6, participation: 5, ever_in_dc_plan: false}}}
  expect: {monthly_limit_415b: 500}
- id: limit-415b-db04
  source: ASPPA DB guide 2017, ch. 7 sample 5
  case:
    law_year: 2016
    people: {A: {start_age: 65, high_three_pay: 200000, average_pay: 150000, service: 8, participation: 7}}
  expect: {limit_415b: 147000}
- id: limit-415b-db06
  source: ASPPA DB guide 2017, ch. 7 sample 7
  case:
    law_year: 2016
    plan:
      basis: {interest: 0.07, preretirement_mortality: false, monthly_annuity_factors: {65: 109.6, 66: 107.2, 69: 99.6}}
      statutory_basis: {interest: 0.05, monthly_annuity_factors: {65: 138.4, 66: 134.4, 69: 122.9}}
    people: {A: {start_age: 69, service: 10, participation: 8}}
  expect: {limit_415b: 229959.14, limit_415b.dollar_limit_on_plan_basis: 242323.54}
  assumes: [people.A.pay]
- id: limit-415b-reg51
  source: 26 CFR 1.415(b)-1(a)(5)(iv) Ex. 2
  case:
    law_year: 2011
    figures: {comp_limit_401a17: {2008: 230000, 2009: 235000, 2010: 240000}}
    people: {A: {service: 10, pay: {2008: 300000, 2009: 300000, 2010: 300000}}}
  expect: {limit_415b.compensation_limit: 235000}
- id: limit-415b-reg53
  source: 26 CFR 1.415(b)-1(c)(6) Ex. 1
  case:
    law_year: 2007
    plan:
      basis: {interest: 0.05, annuity_factors: {65: 11.794088}}
      basis_at_5_5: {annuity_factors: {65: 11.313269}}
      applicable_basis: {interest: 0.0525, annuity_factors: {65: 11.549322}}
    people: {A: {start_age: 65, form: lump_sum, lump_sum_417e: 1800002}}
  expect: {annual_benefit_415b: 159105.38}
- id: limit-415b-reg54
  source: 26 CFR 1.415(b)-1(c)(6) Ex. 3
  case:
    law_year: 2007
    plan:
      supplement: {annual_amount: 10000, until_age: 65}
      statutory_basis: {annuity_factors: {62: 12.679776}, temporary_annuity: 2.763775}
    people: {A: {start_age: 62, annual_life_annuity: 100000}}
  expect: {annual_benefit_415b: 102179.67}
- id: limit-415b-reg56
  source: 26 CFR 1.415(b)-1(d)(7) Ex. 1
  case:
    law_year: 2007
    plan:
      early_retirement: {reduction_per_year: 0.04}
      statutory_basis: {annuity_factors: {60: 13.250819, 62: 12.679776}}
    people: {A: {start_age: 60, service: 30, participation: 30}}
  expect: {limit_415b: 156229.40, limit_415b.dollar_limit_on_plan_basis: 163636.36}
- id: limit-415b-reg57
  source: 26 CFR 1.415(b)-1(d)(7) Ex. 2
  note: The dates are stand-ins for an age of 60 years, 6 months and 21 days.
  case:
    law_year: 2007
    plan:
      early_retirement: {reduction_per_year: 0.04}
      statutory_basis: {annuity_at_start: 13.113126, annuity_factors: {62: 12.679776}}
    people: {A: {born: 6/11/1946, starts: 1/1/2007, service: 30, participation: 30}}
  expect: {limit_415b: 161768.48, limit_415b.dollar_limit_on_plan_basis: 167727.27}
- id: limit-415b-reg59
  source: 26 CFR 1.415(b)-1(d)(7) Ex. 5
  case:
    law_year: 2007
    plan:
      early_retirement: {reduction_per_year: 0.04}
      statutory_basis: {annuity_factors: {60: 13.250819}, form_annuity: 13.560992}
    people:
      A: {start_age: 60, accrued_benefit: 100000, high_three_pay: 120000, service: 30, form: {years_certain: 10, conversion_factor: 0.97}}
  expect: {annual_benefit_415b: 80000, annual_optional_form: 77600}
- id: limit-415b-reg60
  source: 26 CFR 1.415(b)-1(e)(4) Ex. 1
  case:
    law_year: 2008
    plan:
      late_retirement: {increase_per_month: 0.005}
      statutory_basis: {annuity_factors: {65: 11.794088, 70: 10.258874}}
    people: {A: {start_age: 70, service: 30, participation: 30}}
  expect: {limit_415b: 240500, limit_415b.dollar_limit_on_statutory_basis: 271445.65}
- id: limit-415b-reg62
  source: 26 CFR 1.415(b)-1(g)(4) Ex. 2
  case:
    law_year: 2012
    people: {A: {start_age: 65, hired: 2005-01-01, entered: 2006-01-01, left: 2011-12-31, high_three_pay: 8000}}
  expect: {limit_415b: 7000, limit_415b.compensation_limit: 5600}
- id: limit-415b-reg63
  source: 26 CFR 1.415(b)-1(g)(4) Ex. 4
  case:
    law_year: 2010
    people: {A: {start_age: 65, hired: 2003-01-01, entered: 2004-01-01, left: 2009-12-31, high_three_pay: 200000}}
  expect: {limit_415b: 117000, limit_415b.compensation_limit: 140000}

- id: from-pay-to-the-amount-payable
  source: Separate calculation, summed year by year on each table
  case:
    as_of: 1/1/2024
    plan:
      formula: {rate: 6%, average_years: 3}
      early_retirement: {from_age: 55, reduction_per_month: 5/9%}
      basis: {interest: 6%, mortality_table: gam83_unisex}
      applicable_basis: {segment_rates: [4.75%, 5.25%, 5.75%]}
    people:
      Smith:
        born: 1/1/1966
        hired: 1/1/2012
        starts: 1/1/2024
        spouse_born: 1/1/1969
        pay: {2021: 340000, 2022: 350000, 2023: 380000}
        form: {years_certain: 10}
    versions:
      richer: {plan: {formula: {rate: 12%}}}
  expect:
    life_annuity: 9866.67
    qosa: 8874.99
    annuity_payable: 9675.28
    limit_415b: 183333.33
    maximum_annuity: 179777.15
    lump_sum_payable: 1842835
    richer.annual_annuity_payable: 179777.15
    richer.lump_sum_payable: 2264994
    richer.limited_benefit: 275000
- id: only-the-vested-part-of-the-limit
  source: "Separate calculation: 60% × 200,000 × 5/10, which is under 60% × 20% × 5 × 200,000"
  case:
    plan: {formula: {rate: 20%}, vesting: seven_year_graded}
    people: {Smith: {age: 50, service: 5, pay: 200000, status: terminated}}
  expect: {limited_benefit: 100000, annual_annuity_payable: 60000}
- id: floor-is-not-a-lump-sum-factor
  source: "Separate calculation: 6,000 × 12, though the life annuity may be $10,000"
  case:
    employer: {employees: 20}
    plan: {basis_at_5_5: {annuity_factors: {65: 12}}}
    people: {Smith: {age: 65, service: 12, pay: 6000}}
  expect: {limit_415b: 10000, maximum_lump_sum: 72000}
- id: cash-and-supplement-use-up-the-limit
  source: "Separate calculation: 100,000 − 120,000 / 12 − 13,000 × 2.6 / 13"
  case:
    employer: {employees: 20}
    plan:
      supplement: {annual_amount: 13000, until_age: 65}
      basis_at_5_5: {annuity_factors: {62: 12}}
      statutory_basis: {annuity_factors: {62: 13}, temporary_annuity: 2.6}
    people: {Smith: {age: 62, service: 12, pay: 100000, cash_taken: 120000}}
  expect: {maximum_annuity: 87400}
- id: accrual-limit-in-the-normal-form
  source: Separate calculation, summed year by year on each table
  case:
    as_of: 1/1/2024
    plan: {normal_form: {years_certain: 10}, basis: {interest: 6%, mortality_table: gam83_unisex}}
    people: {Smith: {age: 60, service: 20, high_three_pay: 300000, accrued_benefit: 400000}}
  expect: {limited_benefit: 262403.66}
- id: accrual-limit-past-normal-age
  source: Separate calculation, summed year by year on the 2024 applicable table
  case:
    as_of: 1/1/2024
    people: {Smith: {age: 68, service: 20, accrued_benefit: 400000}}
  expect: {limited_benefit: 344147.51}
- id: small-benefit-needs-no-limit
  source: With no service or pay, the limit is assumed not to bind
  case: {people: {Smith: {accrued_benefit: 12000}}}
  expect: {limited_benefit: 12000}
  assumes: [people.Smith.hired]
- id: large-benefit-needs-the-limit
  source: A benefit over the full dollar limit cannot be assumed to pass
  case: {people: {Smith: {accrued_benefit: 300000}}, ask: limited_benefit}
  error: "people.Smith.hired: is needed"
- id: earlier-lump-sum
  source: "Separate calculation: 290,000 − 400,000 × 1.05^10 / 12.5"
  case:
    plan: {statutory_basis: {annuity_factors: {65: 12.5}}}
    people: {Smith: {age: 65, service: 20, earlier_payments: [{age: 55, lump_sum: 400000}]}}
  expect: {limit_415b: 237875.37, earlier_payments_415b: 52124.63}
  assumes: [people.Smith.earlier_payments_method]
- id: no-table-for-the-year
  source: The applicable table for 2026 is not among the tables
  case: {people: {Smith: {start_age: 58, service: 20}}, ask: limit_415b}
  error: "plan.statutory_basis.annuity_factors: is needed, or a life table"
- id: indexed-after-severance-and-rehire
  source: 26 CFR 1.415(b)-1(a)(5)(iv) Ex. 4 and 5
  case:
    as_of: 12/31/2013
    people:
      O:
        hired: 1/1/1995
        rehires: [{left: 12/31/2010, rehired: 1/1/2012}]
        pay: {2007: 50000, 2008: 50000, 2009: 50000, 2010: 45000, 2011: 0, 2012: 45000, 2013: 70000}
    versions:
      indexed: {people: {O: {adjustments_since_severance: [1.03, 1.03, 1.03]}}}
  expect: {limit_415b: 53333, indexed.limit_415b: 54636}
- id: form-converted-at-the-nearest-birthday
  source: Separate calculation at 65, summed year by year on each table
  case:
    as_of: 1/1/2024
    plan: {basis: {interest: 6%, mortality_table: gam83_unisex}}
    people: {Smith: {born: 4/1/1959, starts: 1/1/2024, service: 20, form: {years_certain: 10}}}
  expect: {maximum_annuity: 262403.66}
- id: nothing-vested
  source: With no vested benefit, nothing is paid or tested
  case:
    plan:
      formula: {monthly_amount: 100}
      vesting: five_year_cliff
      early_retirement: {reduction_per_year: 4%, at_least_equivalent: true}
      basis: {nx: {60: 1000, 65: 600}}
    people: {Smith: {start_age: 60, service: 2}}
  expect: {annual_benefit_415b: 0, early_retirement_factor: 0.8}
