"""The `logista` command: the workbench, and all the rest."""

import signal
import sys

from . import _native


def main() -> None:
    # Python would hold Ctrl-C back until the command had ended.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    sys.exit(0 if _native.main(sys.argv[1:]) else 1)


if __name__ == "__main__":
    main()
