"""The commands that have no function of their own."""

import sys
from typing import Any

from ._errors import Error, caution
from ._options import is_flag, options_of, text_of
from ._records import read

WARNING = "logista: warning: "


def run(command: str, *arguments: object, **options: object) -> Any:
    """Runs any command that prints JSON, in a process of its own, and gives that JSON. A refusal raises `Error` itself.

    `start` and `stop` stand for `--from` and `--to`, and True for an option with no value.

    >>> run("eclipses", start=1555, stop=1555, kind="lunar")[0].date
    '1555-06-05'
    """
    import subprocess

    flags = {name: own for name, own in options.items() if is_flag(own)}
    line = [f"--{name}={text}" for name, text in options_of({**options, **dict.fromkeys(flags)})]
    line += [f"--{name}" for name, text in options_of(flags) if text == "true"]
    line += ["--format=json", "--", *(text_of(command, own, options) for own in arguments)]
    # The folder in hand may hold something else named logista.
    start = f"import sys; sys.path[:] = {[str(own) for own in sys.path]!r}; from logista.__main__ import main; main()"
    done = subprocess.run([sys.executable, "-c", start, command, *line], capture_output=True, encoding="utf-8", check=False)
    said = done.stderr.splitlines()
    caution(own.removeprefix(WARNING) for own in said if own.startswith(WARNING))
    if done.returncode != 0:
        raise Error("\n".join(own for own in said if not own.startswith(WARNING)).removeprefix("logista: "))
    try:
        return read(done.stdout)
    except ValueError:
        raise Error(f"{command} prints no JSON; run it from the command line") from None
