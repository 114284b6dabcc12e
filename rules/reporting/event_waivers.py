"""The waivers that several reportable events share, from 2016."""

from rules.core import Count, Facts, Quantity, Working


class EventWaivers(Facts):
    prior_year_participants: Count | None = None
    """Participants for whom flat-rate premiums were payable for the prior year. Else over 100."""
    owed_variable_premium: bool = True
    """A variable-rate premium was required for the prior plan year."""
    low_default_risk: bool = False
    """Each sponsor and its highest U.S. parent meet the low-default-risk safe harbor."""
    disclosed_on_form_8k: bool = False
    """A public company disclosed the event in time on SEC Form 8-K."""


def is_small_plan(w: Working, participants: Quantity | None) -> bool:
    return participants is not None and participants <= int(w.law.event_small_plan_participants)


def safe_harbors(w: Working, facts: EventWaivers) -> dict[str, bool]:
    return {
        "small_plan": is_small_plan(w, facts.prior_year_participants),
        "well_funded": not facts.owed_variable_premium,
        "low_default_risk": facts.low_default_risk,
        "public_company": facts.disclosed_on_form_8k,
    }


def waived_by(w: Working, grounds: dict[str, bool], citation: str) -> bool:
    """Whether notice of an event is waived. The waivers of earlier years are not applied."""
    met = [name for name, holds in grounds.items() if holds and w.law.has_safe_harbor_waivers]
    w.note("waivers", met)
    return w.step("waived", bool(met), citation, label="Notice is waived")
