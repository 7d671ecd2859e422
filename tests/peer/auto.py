"""Compares bifurcation diagrams with AUTO-07p's: special points, periods and multipliers.

With --race, it times the Rosenzweig–MacArthur diagram in both programs instead.
"""

import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

LIBRARY = Path("/usr/lib/auto-07p/lib")
KINDS = {3: "hopf", 5: "cycle-fold", 7: "period-doubling", 8: "torus"}
ONE_THREAD = {**os.environ, "OMP_NUM_THREADS": "1"}


@dataclass(frozen=True)
class Case:
    """Rates in x, y, z and the parameter p, written so that C and Ecophase read them alike."""

    name: str
    rates: list[str]
    start: list[float]  # an equilibrium at the first end
    ends: tuple[float, float]
    step: float


CASES = [
    Case("Rosenzweig–MacArthur", ["x*(1 - x/p) - x*y/(1 + x)", "x*y/(1 + x) - 0.6*y"], [1.5, 0.625], (2, 10), 0.1),
    Case("Brusselator", ["1 - (p + 1)*x + x*x*y", "p*x - x*x*y"], [1, 1], (1, 4), 0.05),
    Case("generalized Hopf", ["(p + (x*x + y*y)*(1 - x*x - y*y))*x - y", "(p + (x*x + y*y)*(1 - x*x - y*y))*y + x*(1 + x*x)"], [0, 0], (-1, 0.5), 0.03),
    Case("food chain", ["x*(1 - x) - 5*x*y/(1 + p*x)", "5*x*y/(1 + p*x) - 0.1*y*z/(1 + 2*y) - 0.4*y", "0.1*y*z/(1 + 2*y) - 0.01*z"], [0.75, 0.125, 13.75], (2, 2.35), 0.03),
    Case("jerk", ["y", "z", "-p*z - y + x - x*x*x"], [1, 0, 0], (2.5, 1.0), 0.03),
]  # fmt: skip


def ecophase_model(case: Case) -> str:
    lines = [f"{name}' = {rate}" for name, rate in zip("xyz", case.rates)]
    return "\n".join([*lines, f"p = {case.ends[0]}", ""])


def compile_for_auto(case: Case, folder: Path) -> None:
    names = ", ".join(f"{name} = u[{i}]" for i, name in enumerate("xyz"[: len(case.rates)]))
    rates = "".join(f"f[{i}] = {rate};" for i, rate in enumerate(case.rates))
    start = "".join(f"u[{i}] = {value};" for i, value in enumerate(case.start))
    (folder / "model.c").write_text(
        '#include "auto_f2c.h"\n'
        "int func(integer n, const doublereal* u, const integer* icp, const doublereal* par, integer ijac,"
        f" doublereal* f, doublereal* du, doublereal* dp) {{ double {names}, p = par[0]; {rates} return 0; }}\n"
        f"int stpnt(integer n, doublereal t, doublereal* u, doublereal* par) {{ par[0] = {case.ends[0]}; {start} return 0; }}\n"
        "int pvls(integer n, const doublereal* u, doublereal* par) { return 0; }\n"
        "int bcnd(integer n, const doublereal* par, const integer* icp, integer m, const doublereal* a,"
        " const doublereal* b, integer ijac, doublereal* f, doublereal* d) { return 0; }\n"
        "int icnd(integer n, const doublereal* par, const integer* icp, integer m, const doublereal* a, const doublereal* b,"
        " const doublereal* c, const doublereal* e, integer ijac, doublereal* f, doublereal* d) { return 0; }\n"
        "int fopt(integer n, const doublereal* u, const integer* icp, const doublereal* par, integer ijac,"
        " doublereal* f, doublereal* du, doublereal* dp) { return 0; }\n"
    )
    subprocess.run(["gcc", "-O2", "-c", "model.c"], cwd=folder, check=True)
    objects = [str(path) for path in LIBRARY.glob("*.o")]
    subprocess.run(["gfortran", "-fopenmp", "model.o", *objects, f"-L{LIBRARY}", "-lauto_c", "-o", "model"], cwd=folder, check=True)


def run_auto(case: Case, folder: Path, intervals: int, tolerance: float) -> list[list[float]]:
    """The rows of the equilibria and then of the cycles: branch, point, type, label, p, and so on."""
    way = 1 if case.ends[1] > case.ends[0] else -1
    common = (
        f"NDIM={len(case.rates)}, NTST={intervals}, NCOL=4, IAD=3, ISP=2, ISW=1, ILP=1, NMX=2000, NPR=2000, IID={2 if intervals > 40 else 0}, JAC=0\n"
        f"EPSL={tolerance}, EPSU={tolerance}, EPSS={10 * tolerance}, DSMIN=1e-6, DSMAX={case.step}, IADS=1\n"
        f"UZSTOP={{1: {list(case.ends)}}}\n"
    )
    rows: list[list[float]] = []
    for own in (f"IPS=1, IRS=0, ICP=[1], DS={way * 0.01}\n", "IPS=2, IRS='HB1', ICP=[1, 11], DS=0.01\n"):
        (folder / "fort.2").write_text(common + own)
        subprocess.run(["./model"], cwd=folder, env=ONE_THREAD, stdin=subprocess.DEVNULL, capture_output=True, check=True)
        (folder / "fort.8").replace(folder / "fort.3")
        lines = (line.split() for line in (folder / "fort.7").read_text().splitlines())
        rows += [[float(word) for word in words] for words in lines if words and words[0] != "0"]
    return rows


def run_ecophase(program: str, case: Case, *arguments: str) -> str:
    command = [program, arguments[0], "-", "--json", "--threads", "1", *arguments[1:]]
    return subprocess.run(command, input=ecophase_model(case), capture_output=True, text=True, check=True).stdout


def diagram_of(program: str, case: Case) -> str:
    return run_ecophase(program, case, "bifurcations", "--vary", f"p={min(case.ends)}:{max(case.ends)}")


def last_multiplier(folder: Path, dimension: int) -> float:
    """The size of the largest at the last cycle, but for the one that is nearest to 1."""
    sizes = re.findall(r"Multiplier\s+\d+.*Abs\. Val\.\s+(\S+)", (folder / "fort.9").read_text())
    return max(sorted((float(size) for size in sizes[-dimension:]), key=lambda size: abs(size - 1))[1:])


def compare(program: str, case: Case, folder: Path) -> bool:
    rows = run_auto(case, folder, 120, 1e-9)
    diagram = json.loads(diagram_of(program, case))
    checks: list[tuple[str, float, float, float]] = []
    for row in rows:
        if kind := KINDS.get(int(abs(row[2])) % 10):
            ours = [point["value"] for point in diagram["points"] if point["kind"] == kind]
            checks.append((kind, row[4], min(ours, key=lambda value: abs(value - row[4]), default=float("nan")), 1e-5))
    end, period = rows[-1][4], rows[-1][-1]
    periods = [branch["periods"][k] for branch in diagram["cycles"] for k in (0, -1) if abs(branch["values"][k] - end) < 1e-6]
    checks.append(("last period", period, min(periods, key=lambda ours: abs(ours - period), default=float("nan")), 1e-6))
    cycles = json.loads(run_ecophase(program, case, "cycles", "--set", f"p={end}"))["cycles"]
    same = [abs(cycle["multiplier"]) for cycle in cycles if abs(cycle["period"] / period - 1) < 1e-6]
    checks.append(("last multiplier", last_multiplier(folder, len(case.rates)), same[0] if same else float("nan"), 1e-4))
    passed = True
    for what, theirs, ours_, tolerance in checks:
        agrees = abs(ours_ - theirs) <= tolerance * max(1.0, abs(theirs))
        passed = passed and agrees
        print(f"{case.name:22}{what:17}{theirs:<16.9g}{ours_:<16.9g}{'agrees' if agrees else 'DIFFERS'}")
    return passed


def race(program: str, folder: Path) -> bool:
    case = CASES[0]
    compile_for_auto(case, folder)
    exact = run_auto(case, folder, 400, 1e-10)[-1][-1]
    theirs: list[float] = []
    ours: list[float] = []
    for _ in range(15):
        start = time.perf_counter()
        rows = run_auto(case, folder, 40, 3e-7)
        middle = time.perf_counter()
        text = diagram_of(program, case)
        theirs.append(middle - start)
        ours.append(time.perf_counter() - middle)
    branch = json.loads(text)["cycles"][0]
    errors = (abs(rows[-1][-1] / exact - 1), abs(branch["periods"][-1] / exact - 1))
    ratio = statistics.median(theirs) / statistics.median(ours)
    print(f"AUTO      {1000 * statistics.median(theirs):.1f} ms, {sum(row[0] < 0 for row in rows)} cycles, error of the last period {errors[0]:.1e}")
    print(f"Ecophase  {1000 * statistics.median(ours):.1f} ms, {len(branch['values'])} cycles, error of the last period {errors[1]:.1e}")
    print(f"faster than AUTO: {ratio:.2f} (target 2) {'met' if ratio >= 2 else 'MISSED'}")
    return errors[1] <= errors[0]


def main() -> int:
    program = sys.argv[1]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if "--race" in sys.argv:
            return 0 if race(program, folder) else 1
        results: list[bool] = []
        for case in CASES:
            compile_for_auto(case, folder)
            results.append(compare(program, case, folder))
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
