"""The process of the command `sphinx-parsing`, also run as `python -m sphinxext_parsing`."""

import gc

from .cli import main


def run() -> int:
    # Results hold no cycles to collect, and looking for them is a tenth of the time.
    gc.disable()
    status = main()
    gc.freeze()
    return status


if __name__ == "__main__":
    raise SystemExit(run())
