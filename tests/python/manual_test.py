"""The examples of docs/python.md, of the README and of the docstrings."""
import doctest
import re
from pathlib import Path

import pytest
import quartics

ROOT = Path(__file__).resolve().parents[2]
PAGE = (ROOT / "docs/python.md").read_text(encoding="utf-8")
README = (ROOT / "README.md").read_text(encoding="utf-8")


def blocks(text, language):
    return re.findall(rf"^```{language}\n(.*?)^```$", text, re.S | re.M)


@pytest.mark.parametrize("text", [PAGE, README], ids=["page", "readme"])
def test_the_sessions_print_what_they_show(text):
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks(text, "pycon")), {}, "page", None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted > 0 and failed == 0


def test_the_docstrings():
    assert tuple(doctest.testmod(quartics)) == (0, 1)
    assert all(getattr(quartics, name).__doc__ for name in quartics.__all__)


def test_the_solver_fails_as_shown_and_passes_once_mended():
    [program], [shown] = blocks(PAGE, "python"), blocks(PAGE, "text")
    names = {}
    exec(program, names)
    with pytest.raises(AssertionError) as caught:
        names["test_solver"]()
    assert "AssertionError: " + str(caught.value) == shown
    exec(program.replace("q.tobytes()", "h, q.tobytes()"), names)
    names["test_solver"]()
