"""Run a Python function as a solver, for Sokosmith's mark and compare.

    python3 call_function.py MODULE.FUNCTION LEVEL_FILE [MODULE.CLASS.METHOD]

The modules are looked for in the current folder. The function gets the level's rows
as a list of strings or, with the third argument, a new CLASS whose METHOD has read
the file. It returns moves, a pair of moves and their cost, "Impossible" or None.
"""

import importlib
import os
import sys
from pathlib import Path
from typing import Any


def find(dotted_name: str) -> Any:
    module, _, name = dotted_name.rpartition(".")
    return getattr(importlib.import_module(module), name)


def main(function: str, level_file: str, loader: str = "") -> None:
    sys.path[0] = os.getcwd()
    sys.dont_write_bytecode = True
    # What the solver prints is no part of its answer.
    answers, sys.stdout = sys.stdout, sys.stderr
    level: Any = Path(level_file).read_text(encoding="utf-8-sig").splitlines()
    if loader:
        class_name, _, method = loader.rpartition(".")
        level = find(class_name)()
        getattr(level, method)(level_file)
    answer = find(function)(level)
    print("Answer:", "Impossible" if answer is None else repr(answer), file=answers)


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    main(*sys.argv[1:])
