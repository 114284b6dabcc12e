cost-of-missed-suspension-notice:
  - blind: 268
    chain:
      - {name: noticed, rule: late_retirement, facts: {age: 67, formula_benefits: {65: 2600, 66: 2700, 67: 2800}, late_retirement_factors: {66: 1.085, 67: 1.18}, benefits_suspended: true}}
      - {name: missed, rule: late_retirement, facts: {age: 67, formula_benefits: {65: 2600, 66: 2700, 67: 2800}, late_retirement_factors: {66: 1.085, 67: 1.18}, benefits_suspended: false}}
    answer: "missed.result - noticed.result"
  - blind: 180.375
    chain:
      - {name: noticed, rule: late_retirement, facts: {age: 67, formula_benefits: {65: 1625, 66: 1690, 67: 1755}, late_retirement_factors: {66: 1.09, 67: 1.191}, benefits_suspended: true}}
      - {name: missed, rule: late_retirement, facts: {age: 67, formula_benefits: {65: 1625, 66: 1690, 67: 1755}, late_retirement_factors: {66: 1.09, 67: 1.191}, benefits_suspended: false}}
    answer: "missed.result - noticed.result"
late-benefit-one-year:
  - blind: 1670
    rule: late_retirement
    facts: {age: 66, accrual_rate: 1.5%, years_of_service: {65: 19}, average_pay: {65: 63600, 66: 66800}, basis: {interest: 6.5%, monthly_annuity_factors: {65: 122.96, 66: 119.95}}}
  - blind: 2723.25968
    rule: late_retirement
    facts: {age: 66, accrual_rate: 1%, years_of_service: {65: 26}, average_pay: {65: 116400, 66: 119900}, basis: {interest: 5%, monthly_annuity_factors: {65: 138.41, 66: 134.59}}}
late-benefit-past-seventy-and-a-half:
  - blind: 2413.31125
    rule: late_retirement
    facts: {age: 73, birth_date: 1953-04-01, formula_benefits: {65: 2050}, increase_per_year: 8.5%, benefits_suspended: true}
  - blind: 3740
    rule: late_retirement
    facts: {age: 72, birth_date: 1954-04-01, formula_benefits: {65: 3400}, increase_per_year: 10%, benefits_suspended: true}
late-benefit-year-by-year:
  - blind: 2217.07578
    rule: late_retirement
    facts: {age: 68, accrual_rate: 1.25%, service_cap: 25, years_of_service: {65: 17}, average_pay: {65: 91000, 66: 98500, 67: 99500, 68: 104500}, basis: {nx: {65: 245730, 66: 224989, 67: 205576, 68: 187421}}}
  - blind: 2925.20846
    rule: late_retirement
    facts: {age: 68, accrual_rate: 1.5%, service_cap: 25, years_of_service: {65: 15}, average_pay: {65: 113000, 66: 121000, 67: 125500, 68: 127000}, basis: {nx: {65: 245730, 66: 224989, 67: 205576, 68: 187421}}}
