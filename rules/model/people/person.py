"""One person of a case, as a paper or a census describes them."""

from rules.model.people.career import Career
from rules.model.people.earnings import Earnings
from rules.model.people.election import Election
from rules.model.people.insured import Insured
from rules.model.people.payouts import Payouts
from rules.model.people.standing import Standing
from rules.model.people.valued import Valued


class Person(Insured, Valued, Standing, Payouts, Election, Earnings, Career):
    """Every fact is optional: each answer asks for those that it needs."""
