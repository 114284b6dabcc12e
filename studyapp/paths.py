"""Where the program's own files and the user's data are."""

import os
from pathlib import Path

_BESIDE_PACKAGE = Path(__file__).resolve().parent.parent
_INSTALLED = _BESIDE_PACKAGE / "studyapp_data"
_ROOT = _INSTALLED if _INSTALLED.is_dir() else _BESIDE_PACKAGE

ASSETS = _ROOT / "assets"
QUESTION_BANK = _ROOT / "question_bank"
EXAMPLE_CASE = ASSETS / "example-case.yaml"


def data_folder(chosen: Path | None = None) -> Path:
    if chosen is not None:
        return chosen.expanduser()
    if from_environment := os.environ.get("STUDYAPP_DATA_DIR"):
        return Path(from_environment).expanduser()
    import platformdirs

    return platformdirs.user_data_path("studyapp", appauthor=False)
