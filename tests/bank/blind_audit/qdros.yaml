qdro-first-age-for-payment:
  - blind: 50
    rule: qdro_earliest_retirement_age
    facts: {hire_age: 26, early_retirement_age: 55, early_retirement_service: 20, pays_on_separation: true, in_service_age: 62}
  - blind: 65
    rule: qdro_earliest_retirement_age
    facts: {hire_age: 51, separation_age: 57, early_retirement_age: 55, early_retirement_service: 15, pays_on_separation: false}
qdro-separate-interest-while-working:
  - blind: 990.117079
    rule: qdro_share
    facts: {monthly_benefit: 2650, share_awarded: 50%, commencement_age: 60, participant_retired: false, reduction_per_year: 3%, approach: separate_interest, payee_age: 65, basis: {interest: 6%, annuity_factors: {65: 11.5, 60: 12.68}}}
  - blind: 668.352564
    rule: qdro_share
    facts: {monthly_benefit: 3550, share_awarded: 30%, commencement_age: 60, participant_retired: false, reduction_per_year: 4%, approach: separate_interest, payee_age: 56, basis: {interest: 6.5%, annuity_factors: {56: 12.84, 60: 12.11, 65: 11.04}}}
qdro-shared-payment:
  - blind: 391.104
    rule: qdro_share
    facts: {monthly_benefit: 1840, share_awarded: 50%, marital_service: 14, years_of_service: 23, commencement_age: 58, reduction_per_year: 4%, form_factor: 0.97, find: payee_benefit}
  - blind: 467.716364
    rule: qdro_share
    facts: {monthly_benefit: 3400, share_awarded: 40%, marital_service: 18, years_of_service: 33, commencement_age: 58, reduction_per_year: 5%, form_factor: 0.97, find: payee_benefit}
