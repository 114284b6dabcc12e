import shutil
import textwrap

import pytest

from studyapp.bank.catalog import Bank
from studyapp.bank.checking.items import check


@pytest.fixture
def pack_with(bank, bank_index, tmp_path, write_pack):
    """A bank with one more question, `mine`, which has these keys."""

    def load(keys, source="questions"):
        body = textwrap.indent(textwrap.dedent(keys).strip("\n"), "    ")
        slip = "traps: [{id: slip, name: Slipped, explanation: Take care.}]"
        pack = write_pack({"q.yaml": f"{source}:\n  - id: mine\n    exams: [db]\n{body}\n{slip}\n"})
        return Bank([pack], cache=shutil.copy(bank_index, tmp_path / "index.json"))

    return load


@pytest.fixture
def faults_of():
    return lambda bank: [str(each) for each in check(bank, bank.packs[0], 2, lambda *_: None)]
