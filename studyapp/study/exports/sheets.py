"""A solution, and the revision sheet, as PDF."""

from pathlib import Path

from rules import DEFAULT_LAW_YEAR
from studyapp.bank.catalog import Bank
from studyapp.bank.reference.pages import notes_for
from studyapp.bank.variant import Variant
from studyapp.errors import UserError
from studyapp.files.saving import save_files
from studyapp.render.pdf import Markdown, Value, to_pdf


def source_of(variant: Variant) -> str:
    return f"{variant.id}, seed {variant.seed}, {variant.law_year} law"


def question_and_solution(variant: Variant) -> str:
    choices = [f"({choice.letter}) {choice.text}" for choice in variant.choices]
    question = ["## Question", variant.question, "\\\n".join(choices)]
    return "\n\n".join([*question, "## Solution", variant.solution, f"*{source_of(variant)}*"])


def save_solution(path: Path, title: str, markdown: str) -> None:
    save_files({path: to_pdf("solution", title=title, body=Markdown(markdown))})


def save_notes(path: Path, bank: Bank, exam: str | None) -> int:
    """The notes of one exam, or of all, without worked examples. Returns the number of topics."""
    blueprint = bank.blueprint(exam) if exam else None
    wanted = [*blueprint.topics, *bank.topics_of(blueprint.id)] if blueprint else bank.notes
    notes = [notes_for(bank, topic) for topic in dict.fromkeys(wanted) if topic in bank.notes]
    if not notes:
        raise UserError("No topic of this exam has notes.")
    topics: list[Value] = [{"title": n.title, "body": Markdown(n.without_examples)} for n in notes]
    title = f"{blueprint.name} revision sheet" if blueprint else "Revision sheet"
    subtitle = f"{blueprint.title if blueprint else 'Every exam'} · {DEFAULT_LAW_YEAR} law"
    save_files({path: to_pdf("revision", title=title, subtitle=subtitle, topics=topics)})
    return len(notes)
