"""Fits the hare and lynx with SciPy; prints the median milliseconds and the sum of squares."""

import statistics
import sys
import time
import tomllib
from pathlib import Path

import numpy as np
from scipy.integrate import solve_ivp
from scipy.optimize import least_squares

# The values of the preset's first scene.
GUESS = [0.7, 0.04, 0.7, 0.025]


def residuals(values: np.ndarray, rows: np.ndarray) -> np.ndarray:
    a, b, c, d = values

    def rates(_: float, state: np.ndarray) -> list[float]:
        hare, lynx = state
        return [a * hare - b * hare * lynx, d * hare * lynx - c * lynx]

    years = rows[:, 0]
    orbit = solve_ivp(
        rates, (years[0], years[-1]), rows[0, 1:], "DOP853", t_eval=years, rtol=1e-8, atol=1e-8
    )
    return (orbit.y.T - rows[:, 1:]).ravel()


def main() -> None:
    text = tomllib.loads(Path(sys.argv[1]).read_text())["data"][0]["rows"]
    rows = np.loadtxt(text.splitlines(), delimiter=",")
    times = []
    for _ in range(5):
        start = time.perf_counter()
        fit = least_squares(residuals, GUESS, args=(rows,))
        times.append(1000 * (time.perf_counter() - start))
    print(statistics.median(times), 2 * fit.cost)


if __name__ == "__main__":
    main()
