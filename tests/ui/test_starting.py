"""The real program, in a process of its own."""

import os
import shutil
import subprocess
import sys

import pytest

from studyapp.cli.window import explain_missing
from studyapp.ui.single_copy import SingleCopy
from tests.support.driver import wait_until

PROGRAM = [sys.executable, "-m", "studyapp"]
linux_only = pytest.mark.skipif(
    sys.platform != "linux", reason="about Linux's displays and libraries"
)


def run_without_display(data_folder, **more):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    environment |= {"STUDYAPP_DATA_DIR": str(data_folder), **more}
    return subprocess.run(PROGRAM, env=environment, capture_output=True, text=True, timeout=60)


@linux_only
def test_with_no_display_it_says_so(data_folder):
    result = run_without_display(data_folder)
    assert result.returncode == 2
    assert "no display" in result.stderr and "studyapp show" in result.stderr


@linux_only
def test_a_display_that_cannot_be_used_does_not_abort(data_folder):
    result = run_without_display(data_folder, QT_QPA_PLATFORM="xcb")
    assert result.returncode == 2
    assert "studyapp show" in result.stderr and "Traceback" not in result.stderr


@pytest.mark.parametrize(
    ("library", "package"),
    [
        ("libxcb-cursor.so.0", "libxcb-cursor0"),
        ("libEGL.so.1", "libegl1"),
        ("libdbus-1.so.3", "libdbus-1-3"),
    ],
)
def test_a_missing_library_is_named_with_its_package(library, package):
    message = explain_missing(
        f"{library}: cannot open shared object file: No such file or directory"
    )
    assert f"apt install {package}\n" in message and "studyapp show" in message


def test_a_second_copy_raises_the_first(qapp, data_folder):
    first, launched_again = SingleCopy(data_folder), []
    assert first.claim()
    first.launched_again.connect(lambda: launched_again.append(True))
    second = subprocess.run([*PROGRAM, "--data-dir", data_folder], capture_output=True, timeout=60)
    wait_until(lambda: launched_again)
    first.release()
    assert second.returncode == 0 and b"already open" in second.stdout


def test_a_crash_leaves_no_stale_lock(qapp, data_folder, bank, bank_index):
    shutil.copy(bank_index, data_folder)
    with subprocess.Popen([*PROGRAM, "--data-dir", data_folder]) as crashing:
        wait_until((data_folder / "study.sqlite3").exists)
        crashing.kill()
    assert (data_folder / "running.lock").exists()
    after = SingleCopy(data_folder)
    assert after.claim()
    after.release()


def test_nothing_heavy_is_imported_on_the_way_to_the_window(data_folder, bank, bank_index):
    shutil.copy(bank_index, data_folder)
    code = f"""
import sys, pathlib
from PySide6.QtWidgets import QApplication
from studyapp.ui.application import Program, SystemClock
application = QApplication([])
program = Program(pathlib.Path({str(data_folder)!r}), [], SystemClock())
program.window.open("today")
print([m for m in ("sympy", "numpy", "pydantic", "jinja2", "typst", "yaml") if m in sys.modules])
program.close()
"""
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
