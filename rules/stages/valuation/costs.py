"""Each person's liability and normal cost under the plan's cost method."""

from rules.core import Quantity, Working
from rules.errors import MissingFactError
from rules.model.people.person import Person
from rules.model.resolver import Case, stage


@stage("Accrued liability", topic="cost-methods", adds_up=True, varies="by_year")
def accrued_liability(w: Working, case: Case, person: Person) -> Quantity:
    """Accrued liability."""
    raise MissingFactError("given.accrued_liability", "is needed")


@stage("Normal cost", topic="cost-methods", adds_up=True, varies="by_year")
def normal_cost(w: Working, case: Case, person: Person) -> Quantity:
    """Normal cost."""
    raise MissingFactError("given.normal_cost", "is needed")


@stage("Present value of future benefits", topic="cost-methods", adds_up=True, varies="by_year")
def _present_value_of_future_benefits(w: Working, case: Case, person: Person) -> Quantity:
    """Present value of future benefits."""
    raise MissingFactError("given.present_value_of_future_benefits", "is needed")
