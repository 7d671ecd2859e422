source("grind.R")
model <- function(t, state, parms) {
  with(as.list(c(state,parms)), {
    dN = r*N*(1 - N/K) - a*N*P/(1+N)
    dP = a*N*P/(1+N) - m*P
    return(list(c(dN, dP)))
  })
}
p <- c(r=1.5,K=6,a=2,m=0.25)
s <- c(N=3,P=0.5)
plane(xmax=7); run(traject=TRUE)
