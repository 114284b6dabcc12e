"""A plan year's certifications and restricted events under IRC 436."""

from rules.model.described import Described


class Certified(Described):
    pass
