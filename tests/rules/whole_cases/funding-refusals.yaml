- id: no-assets
  source: The minimum needs the assets
  case: {valuation: {funding_target: 1_000_000, target_normal_cost: 50_000}, ask: minimum_contribution}
  error: "valuation.assets: is needed, or the market value"

- id: no-rates-for-a-new-base
  source: A shortfall must be amortized
  case: {valuation: {funding_target: 1_000_000, target_normal_cost: 50_000, assets: 900_000}, ask: minimum_contribution}
  error: "valuation.segment_rates: is needed"

- id: no-second-rate
  source: Fifteen installments reach the second segment
  case:
    valuation: {funding_target: 1_000_000, target_normal_cost: 50_000, assets: 900_000, segment_rates: {first: 5%}}
    ask: minimum_contribution
  error: "valuation.segment_rates.second: is needed"

- id: no-return-for-last-years-balance
  source: A balance is never dropped in silence
  case: {years: {2025: {prefunding_balance: 40_000}, 2026: {funding_target: 1_000_000, assets: 900_000}}, ask: ftap}
  error: "years.2025.rate_of_return: is needed"

- id: undated-receivable
  source: A receivable is discounted from its date
  case:
    years: {2025: {effective_interest_rate: 5%, contributions: [{amount: 40_000}]}, 2026: {market_value: 900_000}}
    ask: market_assets
  error: "years.2025.contributions.0.date: is needed"

- id: multiemployer-plan
  source: IRC 430 is for single-employer plans
  case:
    plan: {kind: multiemployer}
    valuation: {funding_target: 1_000_000, target_normal_cost: 50_000, assets: 1_100_000}
    ask: minimum_contribution
  error: "plan.kind: is multiemployer"

- id: more-used-than-is-held
  source: Only 30,000 can be applied
  case: {valuation: {minimum_contribution: 90_000, prefunding_balance: 30_000, balance_used: 50_000}, ask: smallest_contribution}
  error: "valuation.balance_used: is more than may be applied"

- id: more-given-up-than-is-held
  source: Only 30,000 can be given up
  case: {valuation: {funding_target: 100_000, assets: 90_000, prefunding_balance: 30_000, balance_reduction: 50_000}, ask: ftap}
  error: "valuation.balance_reduction: is more than the two balances"

- id: base-from-a-later-year
  source: An earlier base is from an earlier year
  case:
    valuation:
      {funding_target: 100_000, target_normal_cost: 0, assets: 90_000, segment_rates: [5%, 5%, 5%], shortfall_bases: [{year: 2027, installment: 100}]}
    ask: minimum_contribution
  error: "valuation.shortfall_bases.0.year: must be before the plan year"
