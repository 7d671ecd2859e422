function predation
% Prey and predators
p.r = 1.5; p.K = 6;
p.a = 2;   p.m = 0.25;
[t, y] = ode45(@(t, y) rates(t, y, p), [0 80], [3 0.5]);
plot(y(:, 1), y(:, 2), 'k-'), hold on
end

function dydt = rates(~, y, p)
N = y(1); P = y(2);
dydt = zeros(2, 1);
dydt(1) = p.r*N.*(1 - N./p.K) ...
    - p.a*N*P/(1 + N);
dydt(2) = p.a*N*P/(1 + N) - p.m*P;
end
