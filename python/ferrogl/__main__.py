"""The `ferrogl` command: becomes the native one, which lies beside the library."""

import os
import signal
import sys


def main() -> None:
    # Python ignores these, and the program to run would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    os.execv(os.path.join(os.path.dirname(__file__), "ferrogl"), ["ferrogl"] + sys.argv[1:])


if __name__ == "__main__":
    main()
