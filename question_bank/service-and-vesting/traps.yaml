traps:
  - id: entered-on-eligibility-date
    name: Stopped at the date of eligibility
    explanation: Meeting the age and service conditions is not entry. Participation begins on the next entry date.
    step: entry_date
    value: steps.eligible
  - id: ignored-age-condition
    name: Ignored the age condition
    explanation: An employee is eligible only when both the age and the service conditions have been met.
    step: eligible
    value: steps.service_met
  - id: used-wrong-eligibility-periods
    name: Used the wrong later eligibility period
    explanation: After the first 12 months, the plan's terms decide whether periods follow the plan year or the hire date.
    fact: later_periods
    value: "'anniversary' if value == 'plan_year' else 'plan_year'"
  - id: ignored-statutory-retirement-age
    name: Took the plan's retirement age at its word
    explanation: Normal retirement age can be no later than 65 or, if later, the fifth anniversary of participation.
    step: normal_retirement_date
    value: steps.plan_date
  - id: ignored-fifth-anniversary
    name: Stopped at age 65
    explanation: For a late entrant, the statutory limit is the fifth anniversary of participation.
    step: latest_date
    value: steps.age_65
  - id: counted-service-before-18
    name: Counted service before age 18
    explanation: A plan may leave out vesting service before age 18, and this one does.
    fact: birth_date
    value: none
  - id: excluded-service-before-21
    name: Left out vesting service before age 21
    explanation: Age 21 is the limit for entry. Vesting service counts from age 18.
    fact: birth_date
    value: add_years(value, 3)
  - id: skipped-rule-of-parity
    name: Kept service that the rule of parity erases
    explanation: A nonvested participant can lose earlier service after five consecutive one-year breaks.
    fact: rule_of_parity
    value: false
  - id: treated-short-year-as-break
    name: Treated every year under 1,000 hours as a break
    explanation: A break is a year with 500 hours or fewer. A year with 501 to 999 hours ends a run of breaks.
    fact: hours_for_break
    value: 999
  - id: ignored-parental-leave-hours
    name: Ignored the parental leave
    explanation: Up to 501 hours of a maternity or paternity absence are credited to prevent a break in service.
    fact: parental_leave_hours
    value: none
  - id: skipped-service-spanning
    name: Left out a gap of under 12 months
    explanation: Under elapsed time, a gap counts for vesting if the employee is back within 12 months.
    step: months_bridged
    value: 0
  - id: bridged-gap-for-accrual
    name: Counted a gap in service for accrual
    explanation: Service spanning applies to eligibility and vesting, but never to benefit accrual.
  - id: skipped-vesting
    name: Gave the accrued benefit, not the vested benefit
    explanation: A participant who leaves early keeps only the vested percentage of the employer-derived benefit.
    step: vested_percent
    value: percent(100)
  - id: missed-vesting-at-retirement-age
    name: Missed full vesting at normal retirement age
    explanation: A participant who reaches normal retirement age while employed is fully vested, whatever the schedule.
    step: retirement_age_percent
    value: percent(0)
  - id: skipped-top-heavy-schedule
    name: Used the ordinary schedule in a top-heavy plan
    explanation: A top-heavy plan must vest at least as fast as a three-year cliff or the two-to-six-year schedule.
    step: top_heavy_percent
    value: percent(0)
  - id: vested-on-participation
    name: Based vesting on years of participation
    explanation: Vesting counts years of service with the employer, including those before entry into the plan.
  - id: credited-year-under-1000-hours
    name: Gave accrual credit for a year under 1,000 hours
    explanation: A plan need give no accrual for a year with fewer than 1,000 hours.
    fact: minimum_hours
    value: 0
  - id: credited-part-year-in-full
    name: Gave a full year of accrual for 1,000 hours
    explanation: A plan may require more than 1,000 hours for a full year of accrual, and prorate below that.
    fact: hours_for_full_year
    value: 1000
  - id: credited-hours-before-entry
    name: Gave accrual credit for hours before entry
    explanation: In the year of entry, earlier hours help to meet the 1,000-hour minimum but earn no accrual.
    step: hours_as_participant
    value: steps.hours
  - id: skipped-501-hour-limit
    name: Credited more than 501 hours for one absence
    explanation: No more than 501 hours need be credited for a single continuous period without duties.
    step: credited_hours
    value: steps.hours_paid
  - id: ignored-paid-absence
    name: Counted only hours worked
    explanation: Hours of service include paid time away from work, such as vacation and disability.
    step: credited_hours
    value: 0
  - id: treated-rehire-as-new-hire
    name: Treated a rehired employee as a new one
    explanation: Earlier service counts on a return, unless a break in service rule lets the plan erase it.
    step: starts_afresh
    value: true
