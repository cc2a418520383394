import json
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Each test has a folder of its own, with the examples in it."""
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "config"))
    monkeypatch.chdir(tmp_path)
    (tmp_path / "examples").symlink_to(ROOT / "examples")


@pytest.fixture
def command():
    """The output of the `logista` command that the package installs."""

    def run(*words):
        program = Path(sys.executable).with_name("logista")
        text = subprocess.run([program, *words], check=True, capture_output=True, encoding="utf-8").stdout
        return json.loads(text) if "json" in words else text

    return run
