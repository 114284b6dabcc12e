import re

import pytest

from studyapp.bank.citations import citations_of
from studyapp.bank.reference.law_changes import law_changes
from studyapp.bank.reference.library import Library
from studyapp.render.citations import address_of, citations_in

ADDRESS = re.compile(
    r"https://www\.law\.cornell\.edu/"
    r"(uscode/text/(26|29)/\d+[A-Za-z]?(#\w+)?"
    r"|cfr/text/(20|29|31)/\d+[A-Z]?\.\d+[a-z]?(-\d+[a-z]?)?"
    r"|cfr/text/26/\d+\.\d+[A-Z]?(\(\w+\))*-\d+[A-Za-z]?)"
)


@pytest.mark.parametrize(
    ("citation", "path"),
    [
        ("IRC 430(c)(8)", "uscode/text/26/430#c_8"),
        ("ERISA 4022A(c)", "uscode/text/29/1322a#c"),
        ("26 CFR 1.401(a)(4)-3(d)", "cfr/text/26/1.401(a)(4)-3"),
        ("29 CFR 4022.25(b)", "cfr/text/29/4022.25"),
    ],
)
def test_addresses(citation, path):
    assert address_of(citation) == f"https://www.law.cornell.edu/{path}"


def test_every_statute_and_regulation_in_the_bank_has_an_address(bank):
    cited = {citation for item in bank.entries for citation in citations_of(bank, item)}
    for notes in Library(bank).notes.values():
        cited.update(citations_in(notes.outline))
    cited.update(citation for change in law_changes(bank).changes for citation in change.cite)
    in_force = [citation for citation in cited if re.match(r"IRC|ERISA|\d\d CFR", citation)]
    assert len(in_force) > 500
    assert sorted(c for c in in_force if not ADDRESS.fullmatch(address_of(c) or "")) == []
