"""One plan year's valuation."""

from rules.model.valuation.account import StandardAccount
from rules.model.valuation.assets import Assets
from rules.model.valuation.certified import Certified
from rules.model.valuation.contributions import Contributions
from rules.model.valuation.liabilities import Liabilities
from rules.model.valuation.premium import Premium


class Valuation(Premium, StandardAccount, Certified, Contributions, Liabilities, Assets):
    """Each year has its own. Balances and bases are carried from one to the next."""
