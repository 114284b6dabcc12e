- id: reportable-event-reg51
  source: 29 CFR 4043.23(f)(2) Ex. 2
  case:
    valuation: {date: 1/1/2020, headcount: {active_vested: 1000}}
    years: {2021: {headcount: {active_vested: 600}}}
    people: {Laid off: {lives: 230, left: 7/30/2020, left_because_of: the shutdown}}
  expect: {active_participant_reduction.attrition_share: 0.83, active_participant_reduction.attrition_event: false}

- id: attrition-in-a-census
  source: "29 CFR 4043.23(a)(2), (d)(3): 150 of 200 remain; no variable-rate premium is owed on a surplus"
  case:
    valuation: {date: 1/1/2026}
    people: {Staying: {lives: 140}, Leaving: {lives: 60, left: 5/31/2026}, Hired: {lives: 10, hired: 3/1/2026}}
    versions: {funded: {years: {2025: {premium_funding_target: 900000, market_value: 1000000}}}}
  expect: {active_participant_reduction: true, active_participant_reduction.attrition_share: 0.75, funded.active_participant_reduction: false}

- id: distributions-to-owners
  source: "29 CFR 4043.27(a)(5): 70,000 is within 1% of 8,100,000, but with 400,000 to another owner it passes 5%"
  case:
    valuation: {date: 1/1/2026, market_value: 7600000}
    years: {2025: {market_value: 8100000}}
    people:
      Smith: {ownership: 25%, starts: 8/1/2026, cash_taken: 70000}
      Jones: {ownership: 30%, starts: 2/1/2026, cash_taken: 400000}
      Others: {lives: 200}
    versions: {alone: {people: {Jones: null}}}
  expect: {Smith.owner_distribution_event: true, alone.Smith.owner_distribution_event: false}

- id: filing-4010-reg51
  source: 29 CFR 4010.4(d)(2) Ex.
  case:
    valuation: {date: 1/1/2009}
    years: {2004: {waived: 700000}, 2008: {waived: 500000}}
  expect: {last_4010_waiver_year: 2009}

- id: filing-4010-from-a-valuation
  source: "Separate calculation: (82 − 4) / 100 is under 80%, and 2,000,000 cures it before 3,000,000 reaches the waiver"
  case:
    valuation: {date: 1/1/2026, unstabilized_funding_target: 100000000, assets: 82000000, prefunding_balance: 4000000, participant_count: 900}
  expect: {filing_4010: true, assets_to_avoid_4010: 2000000}

- id: funding-notice-01
  source: EA-2L 2021 Q1
  note: Each of the three plans is a version of the case.
  case:
    valuation: {date: 1/1/2020, funding_target: 850000000, assets: 870000000}
    versions:
      plan_b: {valuation: {funding_target: 950000000, assets: 890000000}}
      plan_c: {valuation: {funding_target: 50000000, assets: 45000000}}
  expect: {funding_notice: 0, plan_b.funding_notice: 1, plan_c.funding_notice: 0}

- id: advance-reporting
  source: "29 CFR 4043.61(b): 60,000,000 short, and 85% funded"
  case:
    valuation: {date: 1/1/2026}
    years: {2025: {premium_funding_target: 400000000, market_value: 340000000}}
  expect: {advance_reporting: true}

- id: notices-of-a-small-plan
  source: "26 CFR 54.4980F-1, Q&A-9(b): 15 days; ERISA 101(f)(3)(B): with Form 5500"
  case:
    valuation: {date: 1/1/2026, participant_count: 99}
    plan: {amendments: [{effective: 7/1/2026, frozen: true}]}
  expect: {notice_204h: 2026-06-16, disclosure_deadline: 2027-07-31}

- id: notice-of-a-presumed-drop
  source: "ERISA 101(j), IRC 436(h)(3): 85% is presumed to be 75% from April 1"
  case:
    plan: {offers_lump_sums: true}
    valuation: {date: 1/1/2026, certified: 9/1/2026, aftap: 82%}
    years: {2025: {aftap: 85%, certified: 3/1/2025}}
  expect: {4/1/2026.notice_101j: true, 3/1/2026.notice_101j: false}
