clear; close all
r = 1.5; K = 6; a = 2; m = 1/4;
eaten = @(N, P) a*N.*P./(1 + N);
dNdt = @(N, P) r*N*(1 - N/K) - eaten(N, P);
[t, x] = ode23s(@model, 0:0.1:80, [3; 0.5], [], dNdt, eaten, m);
plot(t, x)

function dx = model(t, x, prey, eaten, m)
    N = x(1);
    P = x(2);
    dx = [prey(N, P)
          eaten(N, P) - m*P];
end
