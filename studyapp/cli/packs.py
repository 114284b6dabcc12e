"""The packs named with `--bank`, and `schema`."""

import json
from argparse import Namespace
from pathlib import Path

from studyapp.errors import UserError


def packs_of(arguments: Namespace) -> list[Path]:
    packs: list[Path] = [*arguments.packs, *arguments.more_packs]
    for pack in packs:
        if not pack.is_dir():
            raise UserError(f"--bank: there is no folder {pack}.")
    return packs


def schema(arguments: Namespace) -> int:
    from rules.model.resolver.schema import case_schema
    from rules.stages import all_stages
    from studyapp.bank.editor_schema import editor_schema

    is_case = arguments.kind == "case"
    written = case_schema(all_stages()) if is_case else editor_schema(arguments.kind)
    print(json.dumps(written, indent=None if arguments.json else 2))
    return 0
