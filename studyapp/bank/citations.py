"""Every citation that an item can show, on any of its paths, found without drawing it."""

from rules import find_rule
from studyapp.bank.calculations.printed_text import leaves
from studyapp.bank.calculations.traps import traps_of
from studyapp.bank.catalog import Bank
from studyapp.bank.schema import Question
from studyapp.render.citations import citations_in


def citations_of(bank: Bank, item_id: str) -> list[str]:
    item = bank.item(item_id)
    found = [*getattr(item, "cite", [])]
    texts = [text for _, text in leaves(item.model_dump(exclude={"cite"})) if isinstance(text, str)]
    if isinstance(item, Question):
        texts += [f"{trap.name} {trap.explanation}" for trap in traps_of(item, bank)]
        for stage in item.stages():
            found += find_rule(stage.rule or "").citations
        if item.case is not None:
            from studyapp.bank.cases.reach import reach_of

            reach = reach_of(item)
            found += [each for rule in reach.rules for each in rule.citations]
            found += reach.citations
    return list(dict.fromkeys(found + citations_in("\n".join(texts))))
