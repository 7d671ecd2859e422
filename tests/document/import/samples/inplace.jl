using OrdinaryDiffEq, Plots

function predation!(du, u, p, t)
    N, P = u
    r, K, a, m = p
    du[1] = r*N*(1 - N/K) - a*N*P/(1 + N)
    du[2] = a*N*P/(1 + N) - m*P
    return nothing
end

problem = ODEProblem(predation!, [3.0, 0.5], (0.0, 80.0), [1.5, 6, 2, 0.25])
plot(solve(problem, Tsit5()), idxs = (1, 2))
