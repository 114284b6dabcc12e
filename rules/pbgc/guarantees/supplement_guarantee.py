"""The guarantee of an early retirement pension with a temporary supplement."""

from rules.core import FactError, Factor, Facts, Money, Quantity, Unit, Working, least, rule


class SupplementFacts(Facts):
    life_benefit: Money
    """The monthly benefit payable for life, after any reduction for age and form."""
    supplement: Money
    """The temporary monthly supplement."""
    accrued_at_normal: Money
    """The accrued benefit, as a monthly life annuity at normal retirement age."""
    maximum: Money | None = None
    """The maximum guarantee for the participant's age and form, if it might bind."""
    conversion_factor: Factor | None = None
    """With the maximum: the PBGC's factor that turns the supplement into a life annuity."""
    after_supplement: bool = False
    """Find the payment guaranteed once the supplement has ended."""


@rule(
    "PBGC guarantee with a temporary supplement",
    topic="pbgc-guarantees",
    cites="29 CFR 4022.21(a)(1); 29 CFR 4022.23(f)(1); 29 CFR 4022.23(f)(3)",
    example={"life_benefit": 1350, "supplement": 400, "accrued_at_normal": 1500},
)
def supplement_guarantee(w: Working, facts: SupplementFacts) -> Quantity:
    """While a supplement is paid, no more than the accrued normal benefit is guaranteed."""
    life = w.step("life_part", least(facts.life_benefit, facts.accrued_at_normal), places=2)
    room = least(facts.supplement, facts.accrued_at_normal - life)
    supplement = w.step("supplement_part", room, "29 CFR 4022.21(a)(1)", places=2)
    payment = life if facts.after_supplement else life + supplement
    if facts.maximum is not None:
        if facts.conversion_factor is None:
            raise FactError("conversion_factor", "is needed to test against the maximum")
        level = life + facts.conversion_factor * supplement
        level = w.step("level_equivalent", level, "29 CFR 4022.23(f)(1)", places=2)
        if w.step("over_the_maximum", level > facts.maximum, "29 CFR 4022.23(f)(3)"):
            payment = payment * facts.maximum / level
    return w.step("guaranteed_payment", payment, unit=Unit.MONEY, places=2)
