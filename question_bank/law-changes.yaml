# Changes in the law that alter an answer. docs/notes.md describes the keys.

figures:
  db_limit_415b: [benefit-limits, limits-in-valuations]
  comp_limit_401a17: [benefit-limits, limits-in-valuations, nondiscrimination]
  hce_threshold_414q: [coverage]
  key_officer_416i: [top-heavy]
  ss_wage_base: [permitted-disparity]
  pbgc_max_guarantee_monthly_65: [pbgc-guarantees]
  pbgc_flat_premium_single: [pbgc-premiums]
  pbgc_flat_premium_multi: [pbgc-premiums]
  pbgc_vrp_per_1000: [pbgc-premiums]
  pbgc_vrp_cap_per_participant: [pbgc-premiums]

changes:
  - title: Single-employer funding was rebuilt
    topics: [minimum-contribution, funding-target, balances-and-quarterlies, cost-methods]
    last_year: 2007
    when: Plan years from 2008
    then: The minimum came from a funding standard account, under a cost method of the sponsor's choice.
    now: The minimum is the target normal cost plus installments on any funding shortfall. Cost methods survive for multiemployer plans.
    cite: [IRC 430(a)]
    unconfirmed: [then]

  - title: Shortfalls are amortized over 15 years
    topics: [minimum-contribution]
    first_year: 2008
    last_year: 2021
    when: Plan years from 2022, or by election from 2019, 2020 or 2021
    then: Each shortfall base was paid off in 7 installments.
    now: Each base is paid off in 15. Shortfall bases from before the change were reduced to zero; waiver bases were not.
    cite: [IRC 430(c)(8)]
    rules: [minimum_contribution]
    assumes: Earlier bases keep their stated installments, but end after 7 years. A factor that the question does not give is derived from its segment rates.

  - title: No new base only at 100% funded
    topics: [minimum-contribution]
    first_year: 2008
    last_year: 2010
    when: Plan years from 2011
    then: Many plans escaped a new base with assets of 92%, 94% or 96% of the funding target, for 2008, 2009 and 2010.
    now: Assets must cover the whole funding target.
    cite: [IRC 430(c)(5)]
    unconfirmed: [then]

  - title: The relief schedules have run out
    topics: [minimum-contribution]
    first_year: 2008
    last_year: 2011
    when: Bases from 2012
    then: For up to two years' bases, a sponsor could elect two years of interest and then 7 installments, or 15 installments.
    now: There is no choice of schedule.
    cite: [IRC 430(c)(2)(D)]

  - title: Expenses are part of the target normal cost
    topics: [funding-target, minimum-contribution]
    first_year: 2008
    last_year: 2008
    when: Plan years from 2009, or by election 2008
    then: The target normal cost was the value of the year's accruals alone.
    now: Add the expenses expected to be paid from the plan, and subtract mandatory employee contributions.
    cite: [IRC 430(b)(1)]

  - title: Segment rates are stabilized
    topics: [funding-target, assumptions]
    first_year: 2008
    last_year: 2011
    when: Plan years from 2012
    then: The 24-month average segment rates were used as they stood.
    now: For minimum funding, each rate is held within a corridor around its 25-year average. Deductions, lump sums and PBGC premiums ignore the corridor.
    cite: [IRC 430(h)(2)(C)(iv)]

  - title: The corridor narrowed and gained a floor
    topics: [funding-target, assumptions]
    first_year: 2012
    last_year: 2019
    when: Plan years from 2020; a sponsor could put it off until 2022
    then: The corridor was {{ figure("corridor_min_pct", 2019) }} to {{ figure("corridor_max_pct", 2019) }} of the 25-year average, however low that average was.
    now: For {{ year }} it is {{ figure("corridor_min_pct") }} to {{ figure("corridor_max_pct") }}, and an average below 5% is taken as 5%.
    cite: [IRC 430(h)(2)(C)(iv)]
    rules: [segment_rate_corridor]

  - title: Segments run from the valuation date
    topics: [funding-target]
    first_year: 2008
    last_year: 2012
    when: Plan years from 2013
    then: The statute measured the first segment from the first day of the plan year.
    now: It is measured from the valuation date, which matters to a small plan valued later in the year.
    cite: [IRC 430(h)(2)(B)]

  - title: The at-risk threshold reached 80%
    topics: [funding-target]
    first_year: 2008
    last_year: 2010
    when: Plan years from 2011
    then: The first at-risk test was 65% for 2008, 70% for 2009 and 75% for 2010.
    now: The first test is a prior-year FTAP below 80%.
    cite: [IRC 430(i)(4)]

  - title: Funding mortality is generational
    topics: [assumptions, funding-target]
    first_year: 2008
    last_year: 2023
    when: Valuation dates from 2024
    then: Any plan could use static tables, and the base tables were older.
    now: The base year is 2012. Only a plan with 500 or fewer participants may use static tables.
    cite: [26 CFR 1.430(h)(3)-1]
    unconfirmed: [then]

  - title: Receivable contributions are discounted
    topics: [asset-valuation]
    first_year: 2008
    last_year: 2008
    when: Plan years from 2009
    then: A contribution for the prior year, paid after the valuation date, counted at its face amount.
    now: It is discounted to the valuation date at the prior year's effective interest rate.
    cite: [IRC 430(g)(4)(A)]

  - title: The deduction limit gained a cushion
    topics: [deduction-limits]
    last_year: 2007
    when: Years from 2008
    then: The limit followed the plan's cost method or its current liability.
    now: A single-employer plan may deduct the funding target, the target normal cost and a cushion, less assets. Plans covered by the PBGC are left out of the combined limit.
    cite: [IRC 404(o), IRC 404(a)(7)(C)(iv)]
    unconfirmed: [then]

  - title: The funding excise tax falls on unpaid minimums
    topics: [funding-excise-taxes]
    last_year: 2007
    when: Plan years from 2008
    then: A single-employer plan's tax was on its accumulated funding deficiency.
    now: It is 10% of all minimum required contributions still unpaid.
    cite: [IRC 4971(a)(1)]
    unconfirmed: [then]

  - title: Multiemployer bases shortened, and zones began
    topics: [multiemployer-funding]
    last_year: 2007
    when: Plan years from 2008
    then: Bases for amendments and assumption changes ran 30 years, and no status was certified.
    now: New bases run 15 years, and the actuary certifies each year whether the plan is endangered or critical.
    cite: [IRC 431(b), IRC 432(b)]
    unconfirmed: [then]

  - title: Critical and declining plans may suspend benefits
    topics: [multiemployer-funding]
    first_year: 2008
    last_year: 2014
    when: From December 2014
    then: There was no critical and declining status, and no suspension of benefits under it.
    now: Such a plan may suspend benefits, but not below 110% of the PBGC guarantee. The protection for age phases in from 75 and is complete at 80.
    cite: [IRC 432(b)(6), IRC 432(e)(9)]

  - title: Projections can change a plan's zone
    topics: [multiemployer-funding]
    first_year: 2008
    last_year: 2014
    when: Plan years from 2015
    then: Status followed from the year's tests alone.
    now: A plan projected to be critical within 5 years may elect that status. A plan that was in neither zone last year is not endangered if it is projected to recover in 10 years.
    cite: [IRC 432(b)(4), IRC 432(b)(5)]

  - title: Special financial assistance fixes the zone
    topics: [multiemployer-funding]
    first_year: 2008
    last_year: 2020
    when: From 2021
    then: There was no special financial assistance.
    now: A plan that receives it is deemed critical through the plan year ending in 2051.
    cite: [IRC 432(b)(7), ERISA 4262]

  - title: Required contribution increases are left out
    topics: [withdrawal-liability]
    first_year: 2008
    last_year: 2014
    when: Increases in plan years from 2015
    then: Increases under a funding improvement or rehabilitation plan counted like any other contributions.
    now: They are ignored, both in the employer's share and in its highest contribution rate.
    cite: [IRC 432(g)(3)]

  - title: Benefits are restricted by the AFTAP
    topics: [benefit-restrictions]
    last_year: 2007
    when: Plan years from 2008
    then: There was no AFTAP.
    now: Amendments and lump sums are limited below 80%. Below 60%, accruals, shutdown benefits and lump sums stop.
    cite: [IRC 436]

  - title: The AFTAP's transition rules have ended
    topics: [benefit-restrictions]
    first_year: 2008
    last_year: 2010
    when: Plan years from 2011
    then: Funding balances stayed in assets at 92%, 94% or 96% funded, and for a time an earlier, higher AFTAP could keep accruals going.
    now: The balances stay in assets only if the plan is 100% funded before they are subtracted.
    cite: [IRC 436(j)]
    unconfirmed: [then, date]

  - title: A bankrupt sponsor's test ignores the corridor
    topics: [benefit-restrictions]
    first_year: 2012
    last_year: 2014
    when: Plan years from 2015; later for bargained plans
    then: The 100% AFTAP that lets a bankrupt sponsor's plan pay lump sums could use stabilized rates.
    now: It must be certified without stabilization.
    cite: [IRC 436(d)(2)]

  - title: Lump sums use the segment rates alone
    topics: [optional-forms]
    last_year: 2011
    when: Plan years from 2012, after a phase-in from 2008
    then: The minimum lump sum used the 30-year Treasury rate, blended with the segment rates for 2008 through 2011.
    now: It uses the three segment rates for one month, without averaging or stabilization.
    cite: [IRC 417(e)(3)]
    unconfirmed: [then]

  - title: A second survivor annuity must be offered
    topics: [optional-forms]
    last_year: 2007
    when: Plan years from 2008
    then: The QJSA was the only survivor annuity that a plan had to offer at retirement.
    now: It must also offer a QOSA, at 75% if the QJSA is below 75% and otherwise at 50%.
    cite: [IRC 417(g)]

  - title: The cash-out limit rose
    topics: [distributions, optional-forms, benefit-restrictions]
    last_year: 2023
    when: Distributions from 2024
    then: A benefit worth up to $5,000 could be paid without consent.
    now: The limit is $7,000. The small-benefit exception to the lump sum restrictions follows it.
    cite: [IRC 411(a)(11), IRC 436(d)(5)]
    rules: [cash_out]

  - title: The required beginning age left 70 1/2
    topics: [distributions]
    last_year: 2019
    when: For those reaching 70 1/2 after 2019
    then: Payments had to begin by April 1 after the year of age 70 1/2, or of later retirement.
    now: The age became 72, and has since risen again. The actuarial increase for working on still runs from 70 1/2.
    cite: [IRC 401(a)(9)(C)]
    rules: [required_beginning_date]

  - title: The required beginning age is 73
    topics: [distributions]
    first_year: 2020
    last_year: 2022
    when: For those reaching 72 after 2022
    then: The age was 72.
    now: It is 73, and will be 75 for those who reach 74 after 2032.
    cite: [IRC 401(a)(9)(C)(v)]
    rules: [required_beginning_date]

  - title: Pensions may be paid in service from 59 1/2
    topics: [distributions, early-retirement]
    first_year: 2007
    last_year: 2019
    when: Plan years from 2020
    then: Before normal retirement age, a pension plan could pay someone still working only from 62.
    now: It may do so from 59 1/2.
    cite: [IRC 401(a)(36)]

  - title: The tax on a missed distribution was halved
    topics: [excise-taxes, distributions]
    last_year: 2022
    when: Tax years from 2023
    then: The payee owed 50% of the shortfall, with no lower rate for correcting it.
    now: The payee owes 25%, or 10% if the shortfall is paid and reported within the correction window.
    cite: [IRC 4974(a), IRC 4974(e)]
    rules: [missed_distribution_tax]
    move_dates: true

  - title: Tribal orders can be QDROs
    topics: [qdros]
    last_year: 2022
    when: Orders received from 2023
    then: The order had to be made under state domestic relations law.
    now: Tribal law will do as well.
    cite: [IRC 414(p)(1)(B)]

  - title: Hybrid plans vest in three years
    topics: [hybrid-plans, service-and-vesting]
    last_year: 2007
    when: Plan years from 2008, for existing plans
    then: A cash balance plan could use the ordinary vesting schedules.
    now: It must vest fully after 3 years, and may not credit more than a market rate of return.
    cite: [IRC 411(a)(13)(B), IRC 411(b)(5)(B)]
    unconfirmed: [date]

  - title: A variable crediting rate is projected
    topics: [hybrid-plans, accrued-benefits]
    last_year: 2022
    when: Plan years from 2023
    then: The accrual rules held the current year's crediting rate level for all later years.
    now: They use a reasonable projection of the rate, of no more than 6%.
    cite: [IRC 411(b)(6)]
    unconfirmed: [then]

  - title: The 415 adjustments use the 417(e) table
    topics: [benefit-limits, limits-in-valuations]
    last_year: 2008
    when: Years from 2009, or by election 2008
    then: The mortality table was based on the one for insurers' group annuity reserves.
    now: It is the applicable mortality table for lump sums.
    cite: [IRC 415(b)(2)(E)(v)]

  - title: Small employers skip the 105% lump sum test
    topics: [benefit-limits]
    first_year: 2006
    last_year: 2008
    when: Years from 2009
    then: Every plan tested a lump sum on its own basis, at 5.5%, and at 105% of the 417(e) benefit.
    now: The plan of an employer small enough for a SIMPLE plan uses only the first two.
    cite: [IRC 415(b)(2)(E)(vi)]

  - title: Closed plans have lasting relief
    topics: [nondiscrimination, coverage]
    last_year: 2019
    when: From 12/20/2019
    then: The statute gave no relief to a closed or frozen plan whose shrinking group failed the tests.
    now: A plan that meets the conditions has relief from the nondiscrimination and minimum participation rules.
    cite: [IRC 401(o), IRC 401(a)(26)(I)]

  - title: Spouses' businesses are linked less often
    topics: [coverage]
    last_year: 2023
    when: Plan years from 2024
    then: Community property, or a minor child, could put two spouses' businesses in one controlled group.
    now: Neither does so by itself.
    cite: [IRC 414(b)(2)]

  - title: A plan may be adopted after the year ends
    topics: [plan-design, deduction-limits]
    last_year: 2019
    when: Tax years from 2020
    then: A new plan had to be adopted by the last day of the tax year.
    now: It may be adopted up to the due date of the employer's return, with extensions.
    cite: [IRC 401(b)(2)]

  - title: Premiums rose, and gained a cap
    topics: [pbgc-premiums]
    last_year: 2012
    when: In steps, from plan years beginning in 2013
    then: For 2012 the flat rate was {{ figure("pbgc_flat_premium_single", 2012) }} and the variable rate {{ figure("pbgc_vrp_per_1000", 2012) }} per $1,000. Only small employers had a cap.
    now: For {{ year }} they are {{ figure("pbgc_flat_premium_single") }} and {{ figure("pbgc_vrp_per_1000") }}, and every plan's variable-rate premium is capped at {{ figure("pbgc_vrp_cap_per_participant") }} a participant.
    cite: [ERISA 4006(a)(3), ERISA 4006(a)(8)]
    rules: [pbgc_premium]
    move_dates: true
    assumes: All of that year's premium rules apply, so a small plan does not look back.

  - title: One due date, and a lookback for small plans
    topics: [pbgc-premiums]
    last_year: 2013
    when: Plan years from 2014
    then: Due dates depended on the plan's size, and every plan used the premium year's own valuation.
    now: Premiums are due on the 15th day of the tenth full month. A small plan uses the prior year's unfunded vested benefits unless it opts out.
    cite: [29 CFR 4007.11(a), 29 CFR 4006.2]
    unconfirmed: [then]

  - title: Late-premium penalties were halved
    topics: [pbgc-premiums]
    last_year: 2015
    when: Plan years from 2016
    then: The penalty was 1% a month if paid before the PBGC's notice, and 5% a month after it.
    now: It is 0.5% or 2.5% a month. For a clean record, 80% of the higher penalty is waived.
    cite: [29 CFR 4007.8]
    unconfirmed: [then, date]
    rules: [late_premium_charge]

  - title: The variable rate is no longer indexed
    topics: [pbgc-premiums]
    first_year: 2013
    last_year: 2023
    when: Plan years from 2024
    then: The rate per $1,000 was indexed to wages, with extra steps in several years.
    now: It is fixed at {{ figure("pbgc_vrp_per_1000") }}. The flat rate and the cap are still indexed.
    cite: [ERISA 4006(a)(8)]

  - title: Premiums were due early for one year
    topics: [pbgc-premiums]
    first_year: 2025
    last_year: 2025
    when: Plan years from 2026
    then: For plan years beginning in 2025 only, the due date was the 15th day of the ninth full month, even for a new or terminating plan.
    now: It is the 15th day of the tenth again, and the special dates for such plans are back.
    cite: [29 CFR 4007.11(a), Pub. L. 114-74]

  - title: Only majority owners have a longer phase-in
    topics: [pbgc-guarantees, plan-termination]
    last_year: 2005
    when: Terminations begun from 2006
    then: The guarantee of an owner of more than 10% was phased in over 30 years of participation.
    now: Only an owner of 50% or more is cut back, to one tenth of the ordinary guarantee for each full year of the plan's life.
    cite: [ERISA 4022(b)(5)]
    unconfirmed: [then]
    rules: [pbgc_guarantee]
    assumes: The maximum guarantee stays that of the question's own year. An owner with no stated entry or hire date has participated since the plan began.

  - title: The multiemployer guarantee covers the QPSA
    topics: [pbgc-guarantees]
    last_year: 2014
    when: From December 2014, reaching back to 1985
    then: A preretirement survivor annuity was not guaranteed if the participant died after the plan became insolvent.
    now: It is guaranteed.
    cite: [ERISA 4022A(c)(4)]

  - title: The test for a cessation of operations changed
    topics: [plan-termination]
    last_year: 2014
    when: From December 2014
    then: Liability arose when closing a facility ended the jobs of more than 20% of the active participants.
    now: The test is more than 15% of all eligible employees. A plan with fewer than 100 participants, or at least 90% funded, is exempt.
    cite: [ERISA 4062(e)]
    unconfirmed: [then]

  - title: The missing participants program was rewritten
    topics: [plan-termination]
    last_year: 2017
    when: Terminations from 2018
    then: The plan paid the PBGC a designated benefit, valued at the deemed distribution date, often with a $300 load.
    now: It pays a benefit transfer amount, valued at the benefit determination date.
    cite: [29 CFR 4050.103]
    unconfirmed: [then, date]

  - title: Form 501 can wait 60 days
    topics: [plan-termination]
    last_year: 2019
    when: From 2020
    then: Form 501 was due 30 days after the last distribution.
    now: It may be filed within 60 days, if the administrator certifies within 30 that the assets are distributed.
    cite: [29 CFR 4041.29(a)]
    unconfirmed: [then]
    rules: [termination_deadline]

  - title: The PBGC values benefits on a yield curve
    topics: [plan-termination]
    last_year: 2023
    when: Valuation dates from 7/31/2024
    then: The assumptions were select and ultimate interest rates and a static mortality table.
    now: They are a yield curve and generational mortality.
    cite: [29 CFR 4044.53, 29 CFR 4044.54]
    unconfirmed: [then, date]

  - title: A 4010 filing turns on the FTAP
    topics: [reporting-and-disclosure]
    last_year: 2007
    when: Years from 2008
    then: A controlled group filed if its unfunded vested benefits were above $50 million.
    now: It files if any of its plans has an FTAP below 80%.
    cite: [ERISA 4010(b)(1)]

  - title: The 4010 waivers changed
    topics: [reporting-and-disclosure]
    first_year: 2008
    last_year: 2015
    when: Information years from 2016
    then: The $15 million waiver could be measured at stabilized rates, and there was no waiver by head count.
    now: The shortfall is measured without stabilization, and a group with fewer than 500 participants is also excused.
    cite: [29 CFR 4010.11]
    unconfirmed: [then, date]

  - title: Reportable events have new waivers
    topics: [reporting-and-disclosure]
    last_year: 2015
    when: Events from 2016
    then: Most waivers rested on how well the plan was funded.
    now: Several events are waived for a small plan, a well-funded plan, a low-default-risk sponsor or a public company. Payments to owners are reported only above 1% of assets for one owner, or 5% for all.
    cite: [29 CFR 4043.9, 29 CFR 4043.27]
    unconfirmed: [then, date]

  - title: An active participant reduction looks at one year
    topics: [reporting-and-disclosure]
    last_year: 2019
    when: Events from 2020
    then: It was also an event to fall below 75% of the count at the start of the prior year.
    now: The event is a loss of more than 20% from one cause, or attrition to below 80% by the end of the year.
    cite: [29 CFR 4043.23(a)]
    unconfirmed: [then]

  - title: The funding notice uses year-end values
    topics: [reporting-and-disclosure]
    first_year: 2008
    last_year: 2023
    when: Plan years from 2024
    then: A single-employer plan's notice gave the FTAP for three years.
    now: It gives year-end assets, liabilities, funded percentages and head counts for three years.
    cite: [ERISA 101(f)(2)(B)]

  - title: Benefit statements come on paper
    topics: [reporting-and-disclosure]
    last_year: 2025
    when: Plan years from 2026
    then: The statute let every statement be delivered electronically.
    now: A defined benefit plan gives one on paper every three years, unless an exception for electronic delivery applies.
    cite: [ERISA 105(a)(2)(E)]

  - title: A conflict of interest needs consent
    topics: [professional-standards]
    last_year: 2010
    when: From 5/2/2011
    then: An enrolled actuary with a conflict had only to disclose it.
    now: Each affected client must waive the conflict and give informed consent.
    cite: [20 CFR 901.20(d)]
    unconfirmed: [then]
