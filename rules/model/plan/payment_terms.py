"""A plan's terms for late retirement, forms of payment and death benefits."""

from rules.model.described import Described


class PaymentTerms(Described):
    pass
