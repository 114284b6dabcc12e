merger-scheduled-benefit:
  - blind: 10798.6111
    rule: special_schedule
    facts: {participant: Smith, assets: {Plan A: 272000, Plan B: 179000}, benefits: [{participant: Green, plan: Plan A, category: 3, annual_benefit: 13000, present_value: 143000}, {participant: Smith, plan: Plan A, category: 4, annual_benefit: 13000, present_value: 104000}, {participant: Smith, plan: Plan A, category: 5, annual_benefit: 7500, present_value: 60000}, {participant: Brown, plan: Plan B, category: 3, annual_benefit: 10000, present_value: 120000}, {participant: Jones, plan: Plan B, category: 4, annual_benefit: 24000, present_value: 144000}]}
  - blind: 17257.5758
    rule: special_schedule
    facts: {participant: Smith, assets: {Plan A: 337000, Plan B: 232000}, benefits: [{participant: Green, plan: Plan A, category: 3, annual_benefit: 15000, present_value: 165000}, {participant: Smith, plan: Plan A, category: 4, annual_benefit: 20000, present_value: 160000}, {participant: Smith, plan: Plan A, category: 5, annual_benefit: 4000, present_value: 32000}, {participant: Brown, plan: Plan B, category: 3, annual_benefit: 17000, present_value: 204000}, {participant: Jones, plan: Plan B, category: 4, annual_benefit: 22000, present_value: 132000}]}
spinoff-de-minimis-test:
  - blind: false
    rule: de_minimis_transfer
    facts: {transaction: spinoff, accrued_benefits: 610000, earlier_this_year: 360000, plan_assets: [26000000, 29500000]}
  - blind: true
    rule: de_minimis_transfer
    facts: {transaction: spinoff, accrued_benefits: 430000, earlier_this_year: 190000, plan_assets: [20000000, 21500000]}
spinoff-from-underfunded-plan:
  - blind: 1497183.1
    rule: spinoff_assets
    facts: {market_assets: 9700000, plans: [{name: Plan B, category_3: 800000, category_4: 1500000, category_5: 900000, category_6: 700000}, {name: Plan A, category_3: 5600000, category_4: 5600000, category_5: 2000000, category_6: 550000}]}
  - blind: 3691666.67
    rule: spinoff_assets
    facts: {market_assets: 14000000, plans: [{name: Plan B, category_3: 800000, category_4: 1900000, category_5: 1700000, category_6: 650000}, {name: Plan A, category_3: 4300000, category_4: 4900000, category_5: 1900000, category_6: 350000}]}
spinoff-sharing-a-surplus:
  - blind: 4727272.73
    rule: spinoff_assets
    facts: {market_assets: 14400000, plan: Plan B, plans: [{name: Plan A, category_6: 7000000, funding_target: 7000000, target_normal_cost: 210000}, {name: Plan B, category_6: 3500000, funding_target: 3700000, target_normal_cost: 250000}, {name: Plan C, category_6: 2100000, funding_target: 2150000, target_normal_cost: 150000, shares_surplus: false}]}
  - blind: 2591304.35
    rule: spinoff_assets
    facts: {market_assets: 11900000, plan: Plan B, plans: [{name: Plan A, category_6: 6300000, funding_target: 6350000, target_normal_cost: 190000}, {name: Plan B, category_6: 2200000, funding_target: 2300000, target_normal_cost: 200000}, {name: Plan C, category_6: 2500000, funding_target: 2500000, target_normal_cost: 150000, shares_surplus: true}]}
spinoff-with-unreduced-early-pension:
  - blind: 231816.128
    rule: spinoff_transfer
    facts: {interest_rate: 5%, unreduced_age: 62, unreduced_service: 20, annuity_factors: {62: 13.41, 64: 12.83, 65: 12.53}, participants: [{name: Smith, age: 54, service: 14, monthly_accrued_benefit: 1650}, {name: Jones, age: 56, service: 12, monthly_accrued_benefit: 500}]}
  - blind: 249194.566
    rule: spinoff_transfer
    facts: {interest_rate: 4.5%, unreduced_age: 60, unreduced_service: 20, annuity_factors: {60: 14.7, 64: 13.44, 65: 13.11}, participants: [{name: Smith, age: 55, service: 15, monthly_accrued_benefit: 1400}, {name: Jones, age: 53, service: 6, monthly_accrued_benefit: 550}]}
