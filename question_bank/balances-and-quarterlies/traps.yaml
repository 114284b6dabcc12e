traps:
  - id: sized-installments-on-this-year
    name: Sized the installments on this year's minimum alone
    explanation: The required annual payment is the lesser of 90% of this year's minimum and all of last year's.
    step: required_annual_payment
    value: steps.current_year_basis
  - id: sized-installments-on-last-year
    name: Sized the installments on last year's minimum alone
    explanation: Last year's minimum is only a ceiling. If 90% of this year's is less, that is what is due.
    step: required_annual_payment
    value: steps.prior_year_basis
  - id: skipped-ninety-percent-of-minimum
    name: Used all of this year's minimum for the installments
    explanation: Only 90% of this year's minimum counts toward the required annual payment.
    step: current_year_basis
    value: facts.minimum
  - id: sized-installments-net-of-balances
    name: Sized the installments on a minimum net of balances
    explanation: Both years' minimums are taken before any funding balance is applied.
  - id: did-not-scale-prior-minimum
    name: Did not scale last year's minimum to the short year
    explanation: For a short plan year, last year's minimum is prorated before the comparison.
    step: prior_year_basis
    value: facts.prior_year_minimum
  - id: kept-four-installments-in-short-year
    name: Divided a short year's payment by four
    explanation: A short year has only the due dates that fall inside it, and one more 15 days after it ends.
    step: installment_count
    value: 4
  - id: skipped-late-installment-interest
    name: Left out the 5 extra points on a late installment
    explanation: While an installment is late, it is discounted at the effective rate plus 5 points.
    step: late_rate
    value: facts.effective_interest_rate
  - id: ran-late-rate-to-valuation-date
    name: Used the late rate all the way to the valuation date
    explanation: The 5 extra points run only from the due date to the payment date.
    step: late_value
    value: discount(steps.late_amount, outer.late_rate, years_between(outer.valuation_date, steps.paid_on))
  - id: counted-contributions-at-face
    name: Counted the contributions at face value
    explanation: Each contribution is moved to the valuation date at the effective interest rate.
    step: timely_value
    value: steps.timely_amount
  - id: left-final-deposit-at-valuation-date
    name: Did not bring the last deposit to its payment date
    explanation: What remains at the valuation date grows with interest until it is paid.
    step: final_contribution
    value: steps.remaining
  - id: gave-early-payment-no-interest
    name: Gave an early payment no interest
    explanation: A payment or election made before a due date grows to that date at the effective rate.
    fact: effective_interest_rate
    value: 0
  - id: sized-standing-election-on-true-installment
    name: Limited the standing election to the true installment
    explanation: Until it is replaced, a standing election draws 25% of last year's minimum.
    step: standing_amount
    value: steps.installment
  - id: left-balance-use-at-due-date
    name: Did not discount the balance used to the valuation date
    explanation: A balance falls by the amount applied, discounted at the effective rate.
    step: balance_needed
    value: steps.payment_needed
  - id: rolled-balances-at-effective-rate
    name: Rolled the balances forward at the effective rate
    explanation: An unused balance earns the actual return on the market value of assets.
    step: return_factor
    value: 1 + rate
  - id: rolled-excess-at-actual-return
    name: Credited excess cash with the actual return
    explanation: Cash above the whole minimum earns the effective rate for its first year.
    step: addition_at_effective_rate
    value: (steps.excess_from_cash if steps.excess_from_cash is defined else steps.excess_contribution) * (1 + facts.actual_return)
  - id: rolled-freed-excess-at-effective-rate
    name: Credited the whole excess with the effective rate
    explanation: The part of an excess that exists only because a balance was used earns the actual return.
    step: excess_from_balances
    value: 0
  - id: used-prefunding-before-carryover
    name: Drew on the prefunding balance first
    explanation: The carryover balance must be exhausted before any prefunding balance is used.
    step: carryover_used
    value: 0
  - id: did-not-discount-balance-used
    name: Subtracted the balance used without discounting it
    explanation: An amount used at a later valuation date goes back to the first day at the effective rate.
    step: used_at_year_start
    value: steps.balance_used
  - id: netted-carryover-in-80-percent-test
    name: Subtracted the carryover balance in the 80% test
    explanation: The test for using balances subtracts only the prefunding balance.
    step: tested_assets
    value: value - facts.carryover_balance
  - id: netted-nothing-in-80-percent-test
    name: Left the prefunding balance in the 80% test
    explanation: The test for using balances subtracts last year's prefunding balance from last year's assets.
    step: tested_assets
    value: facts.assets
  - id: counted-single-sums-in-full
    name: Counted single sums in full for liquidity
    explanation: Disbursements are reduced by the FTAP times single sums and annuity purchases.
    step: funded_single_sums
    value: 0
  - id: left-expenses-out-of-disbursements
    name: Left expenses out of the disbursements
    explanation: The liquidity test counts everything paid from the trust.
    fact: expenses
    value: none
  - id: added-liquidity-shortfall-to-installment
    name: Added the liquidity shortfall to the installment
    explanation: The payment due is the larger of the two, not their sum.
    step: required_payment
    value: steps.liquidity_shortfall + facts.regular_installment
  - id: let-regular-installment-lapse
    name: Let the regular installment lapse too
    explanation: Only the part due solely to the liquidity requirement lapses at the end of the quarter.
    step: lapsed
    value: steps.underpayment
