"""Many plan years in one case."""

import rules

YEAR = {
    "funding_target": 5_000_000,
    "target_normal_cost": 100_000,
    "assets": 4_400_000,
    "segment_rates": ["5%", "5%", "5%"],
    "effective_interest_rate": "5%",
    "rate_of_return": "4%",
    "balances_elected": "neither",
}


def _last_minimum(years):
    def plan_year(year):
        return YEAR | {"contributions": [{"date": f"1/1/{year}", "amount": 200_000}]}

    case = {"years": {year: plan_year(year) for year in range(2022, 2022 + years)}}
    [answer] = rules.solve_case(case, ask="smallest_contribution").values()
    return answer


def test_each_year_adds_as_many_stages_as_the_last():
    few, more, most = (len(_last_minimum(years).stages) for years in (10, 12, 40))
    assert most - more <= (more - few) * 14
