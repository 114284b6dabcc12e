"""Recognizing citations in text, and finding the text that they cite."""

import csv
import re
from functools import cache

from studyapp.paths import ASSETS

_PARAGRAPHS = r"(?:\(\w{1,5}\))*"
CITATION = re.compile(
    r"(?:former )?(?:"
    rf"(?:IRC|ERISA) \d+[A-Z]?{_PARAGRAPHS}"
    rf"|\d\d CFR \d+[A-Z]?\.\d+[a-zA-Z]?{_PARAGRAPHS}(?:-\d+[a-zA-Z]?{_PARAGRAPHS})?"
    r"(?:, (?:Q&A-?\s?[A-Z]?-?|[TVM]-)\d+)?"
    r"|(?:Rev\. Rul\.|Rev\. Proc\.|Notice) \d+-\d+"
    r"|Pub\. L\. \d+-\d+"
    r"|ASC \d{3}(?:-\d+)*|ASOP \d+"
    r")"
)
_REGULATION = re.compile(rf"(\d\d) CFR (\d+[A-Z]?\.\d+[a-zA-Z]?(?:{_PARAGRAPHS}-\d+[a-zA-Z]?)?)")


def citations_in(text: str) -> list[str]:
    return list(dict.fromkeys(CITATION.findall(text)))


def address_of(citation: str) -> str | None:
    """Where the cited text can be read for free. Repealed text and guidance have no such page."""
    if statute := re.fullmatch(r"(IRC|ERISA) (\d+[A-Z]?)(.*)", citation):
        code, section, paragraphs = statute.groups()
        title, number = (26, section) if code == "IRC" else (29, _erisa_sections().get(section))
        anchor = "_".join(re.findall(r"\((\w+)\)", paragraphs))
        page = f"https://www.law.cornell.edu/uscode/text/{title}/{number}"
        return number and page + (f"#{anchor}" if anchor else "")
    if regulation := _REGULATION.match(citation):
        return f"https://www.law.cornell.edu/cfr/text/{regulation[1]}/{regulation[2]}"
    return None


@cache
def _erisa_sections() -> dict[str, str]:
    with (ASSETS / "erisa-sections.csv").open(encoding="utf-8", newline="") as file:
        return {row["erisa"]: row["title_29"] for row in csv.DictReader(file)}
