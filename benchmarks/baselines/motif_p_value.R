# The p-value of a motif's score under a uniform background, by the package TFMPvalue.
# Usage: Rscript motif_p_value.R MATRIX.csv SCORE, with a row for each position and the columns A, C, G and T.
arguments <- commandArgs(trailingOnly = TRUE)
scores <- t(as.matrix(read.csv(arguments[1])))
background <- c(A = 0.25, C = 0.25, G = 0.25, T = 0.25)
print(TFMPvalue::TFMsc2pv(scores, as.numeric(arguments[2]), background, type = "PWM"), digits = 10)
