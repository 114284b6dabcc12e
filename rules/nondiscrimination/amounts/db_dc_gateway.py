"""The minimum aggregate allocation gateway for testing a DB/DC plan on benefits."""

from dataclasses import dataclass

from rules.core import (
    FactError,
    Quantity,
    Unit,
    Working,
    ceil,
    count,
    excess,
    least,
    percent,
    rule,
    solve_for,
)
from rules.model.people.rows import census_total
from rules.nondiscrimination.amounts.testing_rates import (
    RatedEmployee,
    TestingAssumptions,
    TestingMethod,
    employee_part,
    heads_of,
    split,
    testing_rate,
    weighted,
)

_CITATION = "26 CFR 1.401(a)(4)-9(b)(2)(v)(D)"


class DbDcGatewayFacts(TestingAssumptions):
    employees: list[RatedEmployee]
    """The employees who benefit under either plan, each with age, pay and amounts."""
    averages_db_rates: bool = True
    """Whether the NHCEs' defined benefit rates may be replaced by their average."""
    find_accrual_for: str | None = None
    """An NHCE whose smallest sufficient DB accrual is wanted. Leave that accrual out."""


@dataclass(frozen=True)
class _Row:
    employee: RatedEmployee
    part: Working
    db_rate: Quantity
    dc_rate: Quantity
    rate: Quantity


def _row(w: Working, employee: RatedEmployee, method: TestingMethod) -> _Row:
    if employee.pay is None or employee.rate is not None:
        raise FactError("employees", f"{employee.name} needs pay and amounts, not a rate")
    part = employee_part(w, employee)
    rate = testing_rate(part, employee, method, with_deferrals=False)
    db, dc = (
        part.amount(name) if part.find(name) else percent(0) for name in ("db_rate", "dc_rate")
    )
    return _Row(employee, part, db, dc, rate)


def _gateway_rate(w: Working, highest: Quantity) -> Quantity:
    law = w.law
    if highest <= law.db_dc_gateway_hce_rate:
        return w.step(
            "gateway_rate", least(highest / law.gateway_divisor, law.gateway_rate), _CITATION
        )
    steps = ceil((highest - law.db_dc_gateway_hce_rate) / law.db_dc_gateway_band)
    steps = w.step(
        "five_point_steps",
        steps,
        unit=Unit.NUMBER,
        label=f"Five-point steps above {law.db_dc_gateway_hce_rate}",
    )
    risen = law.gateway_rate + law.db_dc_gateway_rise * steps
    return w.step("gateway_rate", least(risen, law.db_dc_gateway_enough), _CITATION)


def _accrual_needed(
    w: Working, facts: DbDcGatewayFacts, nhces: list[_Row], gateway: Quantity
) -> Quantity:
    row = next((each for each in nhces if each.employee.name == facts.find_accrual_for), None)
    if row is None or row.employee.db_accrual or row.employee.headcount != 1:
        raise FactError("find_accrual_for", "must name one NHCE whose accrual is left out")
    others = [each for each in nhces if each is not row]

    def accrual(rate: Quantity) -> Quantity:
        return facts.as_benefit(rate * row.part.amount("testing_pay"), row.employee.age)

    ways = []
    if all(each.rate >= gateway for each in others):
        ways.append(
            w.step(
                "accrual_without_averaging", accrual(excess(gateway, over=row.dc_rate)), places=2
            )
        )
    in_db = [each for each in others if each.db_rate]
    if facts.averages_db_rates and in_db and all(e.db_rate or e.rate >= gateway for e in others):
        lowest_dc = min(each.dc_rate for each in [row, *in_db])
        mean = w.step("average_db_rate_needed", excess(gateway, over=lowest_dc), _CITATION)
        known = census_total(weighted(each.db_rate, each.employee) for each in in_db)
        size = int(heads_of([each.employee for each in in_db])) + 1
        rate = solve_for(lambda x: (known + x) / size, equals=mean, unit=Unit.PERCENT)
        rate = w.step("db_rate_needed_with_averaging", rate if rate > 0 else percent(0))
        ways.append(w.step("accrual_with_averaging", accrual(rate), places=2))
    if not ways:
        raise FactError(
            "find_accrual_for", "another NHCE misses the gateway whatever this one accrues"
        )
    return w.step("accrual_needed", least(*ways), places=2)


def _top_up(w: Working, facts: DbDcGatewayFacts, nhces: list[_Row], gateway: Quantity) -> None:
    def cost(way: str, rates: list[Quantity]) -> Quantity:
        w.step(f"lowest_rate_{way}", min(rates))
        shortfalls = []
        for row, rate in zip(nhces, rates, strict=True):
            if rate < gateway:
                short = row.part.step(
                    f"shortfall_{way}", (gateway - rate) * row.part.amount("testing_pay")
                )
                shortfalls.append(weighted(short, row.employee))
        return w.step(f"cost_{way}", census_total(shortfalls))

    costs = [cost("without_averaging", [row.rate for row in nhces])]
    in_db = [row for row in nhces if row.db_rate]
    size = heads_of([row.employee for row in in_db])
    if facts.averages_db_rates and size > 1:
        mean = census_total(weighted(row.db_rate, row.employee) for row in in_db) / size
        mean = w.step("average_nhce_db_rate", mean, _CITATION)
        costs.append(
            cost("with_averaging", [mean + r.dc_rate if r.db_rate else r.rate for r in nhces])
        )
    w.step("passes", not w.step("additional_allocation", least(*costs)))
    # Both plans' amounts convert by the same factor, so either basis gives the same comparison.
    ahead = w.step(
        "nhces_with_db_above_dc",
        count(int(heads_of([r.employee for r in nhces if r.db_rate > r.dc_rate]))),
    )
    everyone = heads_of([row.employee for row in nhces])
    w.step("primarily_defined_benefit", 2 * ahead > everyone, "26 CFR 1.401(a)(4)-9(b)(2)(v)(B)")


@rule(
    "DB/DC gateway",
    topic="nondiscrimination",
    cites="IRC 401(a)(17); IRC 401(l)(5)(E); 26 CFR 1.401(a)(4)-7(b); 26 CFR 1.401(a)(4)-7(c); "
    "26 CFR 1.401(a)(4)-7(c)(4)(iii); 26 CFR 1.401(a)(4)-8(b)(1)(vi)(B); "
    "26 CFR 1.401(a)(4)-8(b)(2); 26 CFR 1.401(a)(4)-8(c)(2); "
    "26 CFR 1.401(a)(4)-9(b)(2)(v)(B); 26 CFR 1.401(a)(4)-9(b)(2)(v)(D)",
    example={
        "employees": [
            {
                "name": "Smith",
                "hce": True,
                "age": 55,
                "pay": 300_000,
                "db_accrual": 18_000,
                "dc_allocation": 15_000,
            },
            {"name": "Jones", "age": 45, "pay": 50_000, "db_accrual": 500, "dc_allocation": 2_000},
            {"name": "Brown", "age": 30, "pay": 40_000, "db_accrual": 400, "dc_allocation": 1_600},
        ],
        "testing_interest": "8.5%",
        "annuity_factor": 8.9,
    },
)
def db_dc_gateway(w: Working, facts: DbDcGatewayFacts) -> Quantity:
    """Each NHCE needs a combined allocation rate that rises with the top HCE's, up to 7.5%."""
    split(facts.employees)
    shared = {name: getattr(facts, name) for name in TestingAssumptions.model_fields}
    method = TestingMethod(basis="contributions", **shared)
    rows = [_row(w, each, method) for each in facts.employees if each.headcount]
    highest = w.step("highest_hce_rate", max(row.rate for row in rows if row.employee.hce))
    gateway = _gateway_rate(w, highest)
    nhces = [row for row in rows if not row.employee.hce]
    if facts.find_accrual_for is not None:
        return _accrual_needed(w, facts, nhces, gateway)
    _top_up(w, facts, nhces, gateway)
    return gateway
