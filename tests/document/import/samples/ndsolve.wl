(* Prey and predators *)
r = 1.5; K = 6;
eaten[n_, p_] := a n p/(1 + n)
equations = {N'[t] == r N[t] (1 - N[t]/K) - eaten[N[t], P[t]],
   P'[t] == eaten[N[t], P[t]] - m P[t]};
solution = NDSolve[{equations /. {a -> 2, m -> 1/4}, N[0] == 3, P[0] == 0.5}, {N, P}, {t, 0, 80}];
ParametricPlot[Evaluate[{N[t], P[t]} /. solution], {t, 0, 80}]
