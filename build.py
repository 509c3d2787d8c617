"""Build, serve, test or measure Biela. Each command installs what it needs; see `python build.py --help`."""

import sys

if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Biela needs Python 3.11 or newer.")
    from tools.commands import main

    sys.exit(main(sys.argv[1:]))
