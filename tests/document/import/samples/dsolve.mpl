restart: with(plots):
r := 1.5: K := 6: a := 2: m := 1/4:
eaten := (n, p) -> a*n*p/(1 + n);
sys := diff(N(t), t) = r*N(t)*(1 - N(t)/K) - eaten(N(t), P(t)),
       diff(P(t), t) = eaten(N(t), P(t)) - m*P(t);
solution := dsolve({sys, N(0) = 3, P(0) = 0.5}, numeric, range = 0..80);
odeplot(solution, [N(t), P(t)]);
