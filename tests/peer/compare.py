"""Runs each .ode file in Ecophase and in XPPAUT, and prints how far the orbits differ."""

import collections
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

Rows = list[list[float]]

LONGEST_TIME = 20.0  # Longer runs of the chaotic examples would part in any two solvers.
SAMPLES = 37  # A prime, so that no sample falls on a jump at a round time.
STEPS_BETWEEN_SAMPLES = 20_000
AGREEMENT = 1e-3
GENERATIONS = 20


def run(command: list[str], folder: str | None = None) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        command, cwd=folder, capture_output=True, text=True, errors="replace", timeout=300
    )


def xppaut_rows(model: str, duration: float) -> Rows:
    """Small fixed steps, since XPPAUT's delays and events need them; CVODE if they blow up."""
    interval = duration / SAMPLES
    # `only` and `fold` change the listing, not the orbit; a `set` would be run in its place.
    model = re.sub(r"(?im)^only .*|^set [^}]*}", "", model)
    model = re.sub(r"(?i)\bfold=\w+", "bell=0", model)
    lines: list[str] = []
    for method in (
        f"meth=rk4,dt={interval / STEPS_BETWEEN_SAMPLES!r},nout={STEPS_BETWEEN_SAMPLES}",
        f"meth=cvode,dt={interval!r},nout=1,tol=1e-10,atol=1e-10",
    ):
        with tempfile.TemporaryDirectory() as folder:
            Path(folder, "model.ode").write_text(
                f"{model}\n@ {method},total={abs(duration)!r}\n"
                "@ trans=0,bound=1e30,maxstor=1000,range=0,poimap=off,output=output.dat\ndone\n"
            )
            run(["xppaut", "model.ode", "-silent"], folder)
            output = Path(folder, "output.dat")
            lines = output.read_text().splitlines() if output.exists() else []
        if len(lines) >= SAMPLES:
            break
    return [[float(cell) for cell in line.split()] for line in lines]


def difference(ours: Rows, theirs: Rows, variables: int) -> float:
    """The largest gap in any variable, as a share of that variable's size."""
    worst = 0.0
    for index in range(variables):
        size = max(1e-6, *(abs(row[index]) for row in ours))
        for own, other in zip(ours, theirs):
            gap = abs(own[index] - other[1 + index]) / size
            worst = gap if not gap <= worst else worst
    return worst


def compare(program: str, model: str, duration: float, may_nudge: bool = True) -> tuple[str, str]:
    options = ["--time", repr(duration), "--step", repr(duration / SAMPLES), "--tolerance", "1e-11"]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "model.ode").write_text(model)
        answer = json.loads(run([program, "orbit", "model.ode", "--json", *options], folder).stdout)
    orbit = answer["orbits"][0]
    ours: Rows = orbit["states"]
    if may_nudge and ours[0] == ours[-1]:
        # An orbit that rests would agree whatever the equations were.
        starts = enumerate(zip(answer["variables"], ours[0]), 1)
        nudge = "".join(f"\ninit {name}={value + 0.01 * k}" for k, (name, value) in starts)
        return compare(program, model + nudge, duration, False)
    theirs = xppaut_rows(model, -duration if orbit["t"][-1] < orbit["t"][0] else duration)
    if len(theirs) < SAMPLES or orbit["end"]["reason"] != "time":
        return "differs", f"{len(theirs)} rows from XPPAUT; ours ends as {orbit['end']['reason']}"
    # A parameter that an event changes is a further variable here, but no column there.
    gap = difference(ours, theirs, min(len(answer["variables"]), len(theirs[0]) - 1))
    return "agrees" if gap <= AGREEMENT else "differs", f"{gap:.1e}"


def compare_map(program: str, model: str) -> tuple[str, str]:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "model.ode").write_text(
            f"{model}\n@ total={GENERATIONS},dt=1,nout=1,trans=0,bound=1e30,range=0,poimap=off\n"
            "@ output=output.dat\ndone\n"
        )
        answer = json.loads(run([program, "orbit", "model.ode", "--json"], folder).stdout)
        run(["xppaut", "model.ode", "-silent"], folder)
        lines = Path(folder, "output.dat").read_text().splitlines()
    theirs = [[float(cell) for cell in line.split()] for line in lines]
    gap = difference(answer["orbits"][0]["states"], theirs, len(answer["variables"]))
    return "agrees" if gap <= AGREEMENT and len(theirs) > GENERATIONS else "differs", f"{gap:.1e}"


def verdict(program: str, path: Path) -> tuple[str, str]:
    converted = run([program, "convert", str(path)])
    if converted.returncode == 2:
        return "refused", re.sub(r".*column \d+: ", "", converted.stderr.strip())
    converted.check_returncode()
    total = re.search(r"(?m)^time = (.*)$", converted.stdout)
    model = re.split(r"(?im)^\s*(?:d|done)\s*$", path.read_text(errors="replace"))[0]
    if "(t+1) =" in converted.stdout:
        return compare_map(program, model)
    # The programs draw different numbers, so they are compared with the noise held at 0.
    model = re.sub(r"(?im)^wiener +(.*)", lambda line: re.sub(r"(\w+)\W*", r"par \1=0\n", line[1]), model)
    return compare(program, model, min(float(total[1]) if total else LONGEST_TIME, LONGEST_TIME))


def main() -> int:
    counts: collections.Counter[str] = collections.Counter()
    for path in map(Path, sys.argv[2:]):
        kind, detail = verdict(sys.argv[1], path)
        counts[kind] += 1
        print(f"{path.name:20} {kind:8} {detail}", flush=True)
    print(", ".join(f"{kind}: {count}" for kind, count in sorted(counts.items())))
    return 1 if counts["differs"] else 0


if __name__ == "__main__":
    sys.exit(main())
