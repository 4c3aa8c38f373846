# Usage: Rscript mann_whitney.R TABLE. The table has the columns value and group.
# Prints the decimal logarithm of the exact p-value for the alternative that the first group tends to be larger.
table <- read.csv(commandArgs(trailingOnly = TRUE)[1])
table$group <- factor(table$group, levels = unique(table$group))
test <- coin::wilcox_test(value ~ group, data = table, alternative = "greater", distribution = "exact")
cat(format(log10(as.numeric(coin::pvalue(test))), digits = 12), "\n")
