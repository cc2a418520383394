"""The manual's Python and the docstrings print what they show, and everything public is described."""

import doctest
import re
import sys
import warnings
from pathlib import Path

import pytest

import logista

ROOT = Path(__file__).resolve().parents[2]
PAGES = [own for own in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))] if re.search("```py", own.read_text())]


@pytest.mark.parametrize("page", PAGES, ids=lambda own: own.name)
def test_a_page_of_the_manual(page):
    assert "```python" not in page.read_text(), "write it as a session, in a block marked pycon"
    blocks = "\n".join(re.findall(r"```pycon\n(.*?)```", page.read_text(), re.DOTALL))
    session = doctest.DocTestParser().get_doctest(blocks, {}, page.name, str(page), 0)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", logista.Caution)
        failed, tried = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE | doctest.ELLIPSIS).run(session)
    assert tried > 0 and failed == 0


def test_the_docstrings():
    modules = [own for name, own in sys.modules.items() if name.partition(".")[0] == "logista"]
    results = [doctest.testmod(own) for own in modules]
    assert sum(own.attempted for own in results) > 5 and not any(own.failed for own in results)


def test_everything_public_is_described():
    names = [own for own in logista.__all__ if not own.startswith("_")]
    assert ROOT / "docs/python.md" in PAGES and all(getattr(logista, own).__doc__ for own in names)
    stub = Path(logista.__file__).with_name("_native.pyi").read_text()
    assert set(re.findall(r"^(?:def |class )?([a-zA-Z]\w+)[:(]", stub, re.MULTILINE)) == set(logista._native.__all__)
