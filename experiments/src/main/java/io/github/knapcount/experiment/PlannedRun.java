package io.github.knapcount.experiment;

import java.math.BigDecimal;

/** One point of an experiment's grid. */
record PlannedRun(Source source, Variant variant, BigDecimal epsilon, long seed) {}
