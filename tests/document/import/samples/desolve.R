library(deSolve)

predation <- function(time, state, parameters) {
  with(as.list(c(state, parameters)), {
    eaten <- a * N * P / (1 + N)  # saturating
    dN.dt <- r * N * (1 - N / K) -
      eaten
    dP.dt <- eaten - m * P
    return(list(c(dN.dt, dP.dt)))
  })
}

parameters <- c(r = 1.5, K = 6,
                a = 2, m = 1/4)
out <- as.data.frame(ode(y = c(N = 3, P = .5), times = seq(0, 80, by = 0.1),
                         func = predation, parms = parameters))
plot(P ~ N, data = out, type = "l")
