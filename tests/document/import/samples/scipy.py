import matplotlib.pyplot as plt
from scipy.integrate import solve_ivp


def rates(t: float, state: list[float], r: float, K: float, a: float = 2) -> list[float]:
    """Prey and predators."""
    N, P = state
    eaten = a * N * P / (1 + N)
    return [r * N * (1 - N / K) - eaten,
            eaten - m * P]


m = 0.25
if __name__ == "__main__":
    solution = solve_ivp(rates, (0, 80), [3, 0.5], args=(1.5, 6), rtol=1e-8)
    plt.plot(*solution.y)
