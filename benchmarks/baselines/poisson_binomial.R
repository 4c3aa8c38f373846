# Usage: Rscript poisson_binomial.R WEIGHTS CAPACITY. Prints the decimal logarithm of the count.
arguments <- commandArgs(trailingOnly = TRUE)
weights <- scan(arguments[1], quiet = TRUE)
n <- length(weights)
share <- PoissonBinomial::pgpbinom(as.numeric(arguments[2]), rep(0.5, n), weights, rep(0, n), method = "DivideFFT")
cat(log10(share) + n * log10(2), "\n")
