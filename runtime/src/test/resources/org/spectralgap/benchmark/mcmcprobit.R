# Prints the microseconds that one step of MCMCprobit takes.
# Arguments: a CSV file of y and the design matrix, and g for the prior precision X'X / g.
arguments <- commandArgs(trailingOnly = TRUE)
suppressPackageStartupMessages(library(MCMCpack))
table <- as.matrix(read.csv(arguments[1], header = FALSE))
y <- table[, 1]
x <- table[, -1]
precision <- crossprod(x) / as.numeric(arguments[2])

seconds <- function(burnin) {
  system.time(MCMCprobit(y ~ x - 1, burnin = burnin, mcmc = 10, b0 = 0, B0 = precision,
                         beta.start = 0, seed = 1))[["elapsed"]]
}

# A burn-in stores nothing, and the run without one takes out the cost of setting up.
steps <- round(1e7 / length(y))
cat(sprintf("%.4f\n", median(replicate(5, seconds(steps) - seconds(0))) / steps * 1e6))
