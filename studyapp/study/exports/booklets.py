"""A mock exam or a worksheet as a booklet, with its key in a second file."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from studyapp.bank.catalog import Bank
from studyapp.bank.reference import pages
from studyapp.bank.variant import Variant, without_ranges
from studyapp.files.saving import save_files
from studyapp.render.pdf import Markdown, Value, to_pdf
from studyapp.study.clock import MINUTES_A_POINT
from studyapp.study.exports.sheets import source_of
from studyapp.study.on_paper import check_code
from studyapp.study.papers import Paper

_MARKING = """\
In EA Study, open **Mock exam**, choose **Mark a printed paper** and type your letters. Or run:

```
studyapp mark {exam} LETTERS --size {size} --seed {seed} --code {code}
```
"""


@dataclass(frozen=True)
class _Booklet:
    """`code` and `identity` are for a paper that can be marked later."""

    exam: str
    title: str
    variants: Sequence[Variant]
    minutes: float
    hide_ranges: bool = False
    code: str | None = None
    identity: Sequence[tuple[str, str]] = ()
    marking: str = ""
    note: str = ""


def key_beside(path: Path) -> Path:
    return path.parent / f"{path.stem}-key{path.suffix}"


def save_mock(path: Path, bank: Bank, paper: Paper) -> None:
    code, name = check_code(paper.variants), bank.blueprint(paper.exam).name
    identity = {"Exam": name, "Size": paper.size.capitalize(), "Seed": str(paper.seed)}
    booklet = _Booklet(
        paper.exam,
        paper.title,
        paper.variants,
        paper.minutes,
        code=code,
        identity=[*identity.items(), ("Check code", code)],
        marking=_MARKING.format(exam=paper.exam, size=paper.size, seed=paper.seed, code=code),
        note=paper.note,
    )
    _save(path, bank, booklet)


def save_worksheet(
    path: Path, bank: Bank, exam: str, variants: Sequence[Variant], *, hide_ranges: bool = False
) -> None:
    minutes = round(sum(variant.points for variant in variants) * MINUTES_A_POINT)
    title = f"{bank.blueprint(exam).name} worksheet"
    _save(path, bank, _Booklet(exam, title, variants, minutes, hide_ranges))


def _save(path: Path, bank: Bank, booklet: _Booklet) -> None:
    variants = booklet.variants
    law_year = min(variant.law_year for variant in variants)
    front = [pages.exam_page(bank, pages.CONDITIONS, law_year)]
    front += pages.exam_tables(bank, booklet.exam, law_year)
    numbered = list(enumerate(variants, start=1))
    shared: dict[str, Value] = {
        "subtitle": bank.blueprint(booklet.exam).title,
        "reference": booklet.code and f"check code {booklet.code}",
    }
    paper = to_pdf(
        "booklet",
        title=booklet.title,
        facts=[
            ("Questions", str(len(variants))),
            ("Points", str(sum(variant.points for variant in variants))),
            ("Minutes", f"{booklet.minutes:g}"),
            ("Law of", str(law_year)),
        ],
        instructions=Markdown(_instructions(booklet)),
        identity=booklet.identity,
        marking=Markdown(booklet.marking),
        front=[Markdown(part) for part in front],
        questions=[_question(n, variant, booklet.hide_ranges) for n, variant in numbered],
        **shared,
    )
    solved = [_question(n, variant) | _solution(bank, variant) for n, variant in numbered]
    key = to_pdf("key", title=f"{booklet.title}: key", questions=solved, **shared)
    save_files({path: paper, key_beside(path): key})


def _instructions(booklet: _Booklet) -> str:
    lines = [
        "The general conditions and the tables come before the questions. They apply unless a "
        "question says otherwise.",
        "Give one answer to each question, on the answer sheet at the back.",
        "Each question shows its points. A wrong answer costs nothing, so answer them all.",
        "The answers and worked solutions are in a separate key.",
        booklet.note,
    ]
    return "\n".join(f"1. {line}" for line in lines if line)


def _question(number: int, variant: Variant, hide_ranges: bool = False) -> dict[str, Value]:
    text, choices = variant.question, variant.choices
    if hide_ranges and variant.tolerance is not None:
        text, choices = without_ranges(text), ()
    return {
        "number": number,
        "points": variant.points,
        "text": Markdown(text),
        "choices": [{"letter": choice.letter, "text": Markdown(choice.text)} for choice in choices],
    }


def _solution(bank: Bank, variant: Variant) -> dict[str, Value]:
    traps = [
        f"- {trap.name}: {trap.text.rstrip('.')} ({trap.letter})."
        for trap in variant.traps
        if trap.letter not in (None, variant.answer) and not isinstance(trap.value, bool)
    ]
    return {
        "answer": variant.answer,
        "topic": bank.topic_title(variant.topic),
        "solution": Markdown(variant.solution),
        "traps": Markdown("\n".join(["**Where mistakes lead**", *traps])) if traps else None,
        "source": source_of(variant),
    }
