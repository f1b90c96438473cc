"""Runs the benchmarks named, or all. It fails if a target is missed."""

import compileall
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.benchmarks import sites, tables
from tests.support.project import ROOT

BENCHMARKS = (tables.in_process, tables.against_bison, tables.start_up, sites.pages, sites.drawing)

# An installed package has its bytecode, but a checkout may not.
compileall.compile_dir(ROOT / "sphinxext_parsing", quiet=1)
missed = False
print(f"{'':50}{'ours':>12}{'peer':>12}{'ratio':>8}{'target':>8}")
for benchmark in BENCHMARKS:
    if sys.argv[1:] and benchmark.__name__ not in sys.argv:
        continue
    with TemporaryDirectory() as folder:
        for work, ours, peer, at_most, unit in benchmark(Path(folder)):
            verdict = "" if ours / peer <= at_most else "  MISSED"
            missed |= bool(verdict)
            costs = f"{ours:9.3f} {unit:2}{peer:9.3f} {unit:2}"
            print(f"{work:50}{costs}{ours / peer:8.3f}{at_most:8.2f}{verdict}", flush=True)
sys.exit(missed)
