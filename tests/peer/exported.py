"""Runs what `convert --to` writes in R, SciPy, XPPAUT and LaTeX, and compares the orbits."""

import json
import sys
import tempfile
from pathlib import Path

from compare import Rows, difference, run

DURATION = 10
INTERVALS = 500
AGREEMENT = 1e-4
COMMANDS = {
    "r": ["Rscript", "model.r"],
    "python": [sys.executable, "model.python"],
    "ode": ["xppaut", "model.ode", "-silent"],
    "latex": ["pdflatex", "-halt-on-error", "-interaction=batchmode", "model.latex"],
}
MODELS = {
    "functions": "x' = f(X, 2) - lambda x + mod(t, -3)/9 + atan2(x, 2) + log10(2 + x^2) + (x > 9)\n"
    "X' = -2^-x^2 X + x'/3 + if(x != 7 and not X > 50 or c, clamp(X, -9, 9), 0)/9 + asin(1/3)\n"
    "f(u, x) = sin(pi u/9) x e^(-t); lambda = 1; c = 2; start x = 1, X = 2",
    "second-order": "x'' + 0.1x' + sin(x) = рост; рост = 1/10; x(0) = 2",
    "one-variable": "N' = N (1 - N); start N = 0.1",
    # XPPAUT misses an event that falls exactly on one of its steps, as it would from y = 2.
    "reset": "y'' = -1; upon y < 0: y' = -0.9 y'; y(0) = 2.1",
}


def their_rows(target: str, text: str, folder: str) -> Rows:
    if target == "latex":
        text = rf"\documentclass{{article}}\usepackage{{amsmath}}\begin{{document}}{text}\end{{document}}"
    Path(folder, f"model.{target}").write_text(text)
    result = run(COMMANDS[target], folder)
    result.check_returncode()
    if target == "latex":
        return []
    lines = result.stdout.splitlines()[1:]
    if target == "ode":
        lines = Path(folder, "output.dat").read_text().splitlines()
    return [[float(cell) for cell in line.replace(",", " ").split()] for line in lines]


def verdict(program: str, source: str, target: str, folder: str) -> tuple[str, str]:
    own = json.loads(run([program, "orbit", source, "--json", "--time", "1"]).stdout)
    names = own["variables"]
    first = own["orbits"][0]["states"][0] if own.get("orbits") else [0.5] * len(names)
    start = ",".join(f"{name}={value}" for name, value in zip(names, first))
    request = ["--from", start, "--time", str(DURATION)]
    written = run([program, "convert", source, "--to", target, *request])
    if written.returncode == 2:
        return "refused", written.stderr.strip()
    written.check_returncode()
    if target == "latex":
        their_rows(target, written.stdout, folder)
        return "typeset", ""
    options = [*request, "--step", repr(DURATION / INTERVALS), "--tolerance", "1e-11"]
    orbit = json.loads(run([program, "orbit", source, "--json", *options]).stdout)["orbits"][0]
    if any(event["kind"] in ("slide", "extinction") for event in orbit["events"]):
        return "skipped", "the orbit slides or dies out, which the script says it cannot follow"
    theirs = their_rows(target, written.stdout, folder)
    gap = difference(orbit["states"], theirs, len(names))
    return "agrees" if gap <= AGREEMENT and len(theirs) >= INTERVALS else "differs", f"{gap:.1e}"


def main() -> int:
    program = sys.argv[1]
    presets = json.loads(run([program, "presets", "--json"]).stdout)["presets"]
    kinds: list[str] = []
    for name in [preset["name"] for preset in presets] + list(MODELS):
        for target in COMMANDS:
            with tempfile.TemporaryDirectory() as folder:
                source = name
                if name in MODELS:
                    source = str(Path(folder, "model.txt"))
                    Path(source).write_text(MODELS[name])
                kind, detail = verdict(program, source, target, folder)
            kinds.append(kind)
            print(f"{name:22} {target:7} {kind:8} {detail}", flush=True)
    print(", ".join(f"{kind}: {kinds.count(kind)}" for kind in sorted(set(kinds))))
    return 1 if "differs" in kinds else 0


if __name__ == "__main__":
    sys.exit(main())
