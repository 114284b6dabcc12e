guarantee-early-retiree-at-maximum:
  - blind: 5353.24891
    rule: pbgc_guarantee
    facts: {termination_date: 2026-12-31, years_averaged: 3, provisions: [{pay_rate_per_year: 2%, early_retirement_age: 55, early_reduction_per_year: 4%}, {pay_rate_per_year: 2.5%, effective: 2022-07-01}], participants: [{birth_date: 1965-01-01, hire_date: 1995-01-01, commencement_date: 2027-01-01, form: joint_contingent, survivor_percent: 50%, plan_form_factor: 0.93, pay: {2022: 97000, 2023: 101000, 2024: 103000, 2025: 105000, 2026: 109000}}]}
  - blind: 3675.23416
    rule: pbgc_guarantee
    facts: {termination_date: 2026-12-31, years_averaged: 3, provisions: [{pay_rate_per_year: 1.75%, early_retirement_age: 55, early_reduction_per_year: 3%}, {pay_rate_per_year: 2.5%, effective: 2023-07-01}], participants: [{birth_date: 1968-01-01, hire_date: 2000-01-01, commencement_date: 2027-01-01, form: joint_contingent, survivor_percent: 100%, plan_form_factor: 0.82, pay: {2022: 120000, 2023: 122000, 2024: 127000, 2025: 132000, 2026: 136000}}]}
guarantee-for-owners:
  - blind: 3990.4
    rule: pbgc_guarantee
    facts: {termination_date: 2026-08-31, provisions: [{monthly_per_year: 160, effective: 2019-01-01, adopted: 2019-03-15}, {monthly_per_year: 190, effective: 2024-01-01}], participants: [{name: Smith, service: 16, ownership: 10%, earlier_ownership: [{share: 55%, until: 2024-03-31}]}, {name: Jones, service: 12, ownership: 25%}]}
  - blind: 6528
    rule: pbgc_guarantee
    facts: {termination_date: 2026-08-31, provisions: [{monthly_per_year: 180, effective: 2018-01-01, adopted: 2018-11-15}, {monthly_per_year: 220, effective: 2023-01-01}], participants: [{name: Smith, service: 20, ownership: 10%, earlier_ownership: [{share: 60%, until: 2022-03-31}]}, {name: Jones, service: 18, ownership: 30%}]}
guarantee-in-bankruptcy:
  - blind: 4832
    rule: pbgc_guarantee
    facts: {termination_date: 2026-06-30, bankruptcy_filing_date: 2024-03-31, normal_retirement_age: 62, provisions: [{monthly_per_year: 130}, {monthly_per_year: 160, effective: 2021-01-01}, {monthly_per_year: 175, effective: 2023-01-01}], participants: [{birth_date: 1970-07-01, hire_date: 1992-04-01}]}
  - blind: 5177
    rule: pbgc_guarantee
    facts: {termination_date: 2026-06-30, bankruptcy_filing_date: 2024-03-31, normal_retirement_age: 63, provisions: [{monthly_per_year: 155}, {monthly_per_year: 175, effective: 2021-01-01}, {monthly_per_year: 185, effective: 2023-07-01}], participants: [{birth_date: 1968-07-01, hire_date: 1993-04-01}]}
guarantee-partly-vested:
  - blind: 1302.8
    rule: pbgc_guarantee
    facts: {termination_date: 2026-12-31, provisions: [{monthly_per_year: 44, vesting: {3: 20%, 4: 40%, 5: 60%, 6: 80%, 7: 100%}}, {monthly_per_year: 52, effective: 2023-03-01}, {monthly_per_year: 61, effective: 2024-09-01}], participants: [{name: Smith, hire_date: 2023-01-01}, {name: Jones, hire_date: 2004-01-01}]}
  - blind: 1304
    rule: pbgc_guarantee
    facts: {termination_date: 2026-12-31, provisions: [{monthly_per_year: 52, vesting: {3: 20%, 4: 40%, 5: 60%, 6: 80%, 7: 100%}}, {monthly_per_year: 58, effective: 2024-03-01}, {monthly_per_year: 64, effective: 2025-09-01}], participants: [{name: Smith, hire_date: 2022-01-01}, {name: Jones, hire_date: 2007-01-01}]}
guarantee-small-increase-fully-phased-in:
  - blind: false
    rule: pbgc_guarantee
    facts: {termination_date: 2026-09-30, provisions: [{monthly_benefit: 1250}, {effective: 2024-04-01, monthly_benefit: 1300}], participants: [{name: Smith}]}
    answer: "steps.result == dollars(1250) + dollars(50)"
  - blind: false
    rule: pbgc_guarantee
    facts: {termination_date: 2026-09-30, provisions: [{monthly_benefit: 1050}, {effective: 2022-04-01, monthly_benefit: 1140}], participants: [{name: Smith}]}
    answer: "steps.result == dollars(1050) + dollars(90)"
guarantee-two-increases:
  - blind: 875.6
    rule: pbgc_guarantee
    facts: {termination_date: 2026-09-30, provisions: [{monthly_per_year: 33}, {monthly_per_year: 40, effective: 2022-01-01, adopted: 2022-12-01}, {monthly_per_year: 42, effective: 2025-01-01}], participants: [{birth_date: 1980-10-01, hire_date: 2003-10-01}]}
  - blind: 1316
    rule: pbgc_guarantee
    facts: {termination_date: 2026-09-30, provisions: [{monthly_per_year: 40}, {monthly_per_year: 50, effective: 2022-01-01, adopted: 2021-10-01}, {monthly_per_year: 53, effective: 2025-01-01}], participants: [{birth_date: 1967-10-01, hire_date: 1999-10-01}]}
guarantee-with-supplement:
  - blind: 1762.8
    rule: supplement_guarantee
    facts: {life_benefit: 1437.8, supplement: 325, accrued_at_normal: 1820}
  - blind: 1603
    rule: supplement_guarantee
    facts: {life_benefit: 1328, supplement: 275, accrued_at_normal: 1660}
maximum-guarantee-for-retiree:
  - blind: 6263.75406
    rule: maximum_guarantee
    facts: {termination_date: 2026-01-01, birth_date: 1963-01-01, commencement_date: 2020-01-01, form: certain_and_life, years_certain: 15, pay: {2013: 92000, 2014: 94000, 2015: 98000, 2016: 104000, 2017: 107000, 2018: 111000, 2019: 77000}}
  - blind: 7283.43495
    rule: maximum_guarantee
    facts: {termination_date: 2026-01-01, birth_date: 1961-01-01, commencement_date: 2020-01-01, form: certain_and_life, years_certain: 15, pay: {2013: 95000, 2014: 97000, 2015: 99000, 2016: 101000, 2017: 103000, 2018: 106000, 2019: 56000}}
maximum-guarantee-joint-annuity:
  - blind: 4862.68602
    rule: maximum_guarantee
    facts: {termination_date: 2026-08-01, birth_date: 1967-08-01, commencement_age: 61, form: joint_contingent, survivor_percent: 75%, beneficiary_birth_date: 1963-08-01}
  - blind: 3614.57013
    rule: maximum_guarantee
    facts: {termination_date: 2026-08-01, birth_date: 1972-08-01, commencement_age: 57, form: joint_contingent, survivor_percent: 75%, beneficiary_birth_date: 1966-08-01}
multiemployer-guarantee-after-increases:
  - blind: 49045
    rule: multiemployer_guarantee
    facts: {insolvency_date: 2026-01-01, provisions: [{monthly_per_year: 19}, {monthly_per_year: 27, effective: 2020-01-01, adopted: 2021-03-01}, {monthly_per_year: 37, effective: 2024-01-01}], participants: [{name: Group 1, people: 35, years_of_service: 29}, {name: Group 2, people: 110, years_of_service: 17}]}
  - blind: 64005
    rule: multiemployer_guarantee
    facts: {insolvency_date: 2026-01-01, provisions: [{monthly_per_year: 19}, {monthly_per_year: 28, effective: 2020-01-01, adopted: 2021-03-01}, {monthly_per_year: 33, effective: 2022-01-01}], participants: [{name: Group 1, people: 85, years_of_service: 27}, {name: Group 2, people: 105, years_of_service: 14}]}
multiemployer-guarantee-two-retirees:
  - blind: 1241.625
    rule: multiemployer_guarantee
    facts: {participants: [{name: Smith, years_of_service: 24.5, monthly_benefit: 1490}, {name: Jones, years_of_service: 13, monthly_benefit: 510, recent_increases: 70}]}
  - blind: 1348.25
    rule: multiemployer_guarantee
    facts: {participants: [{name: Smith, years_of_service: 31, monthly_benefit: 2330}, {name: Jones, years_of_service: 15, monthly_benefit: 300, recent_increases: 35}]}
