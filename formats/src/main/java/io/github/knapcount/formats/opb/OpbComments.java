package io.github.knapcount.formats.opb;

import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.refusal.InputLimits;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the comments of an OPB file that bear on its count: the header, and the directives of model counters. */
final class OpbComments {
    private static final Pattern WEIGHT =
            Pattern.compile("w\\s+[-+~]?x?\\d+\\s+[-+.\\d]|(c\\s+)?(p\\s+weight\\b|t\\s+(wmc|pwmc|wpmc)\\b)");
    private static final Pattern PROJECTION =
            Pattern.compile("(c\\s+)?(p\\s+show\\b|t\\s+pmc\\b|ind(\\s+x?\\d|\\s*$))");
    private static final Pattern HEADER = Pattern.compile("#(variable|constraint)\\s*=");
    private static final Pattern HEADER_FIELD = Pattern.compile("#(variable|constraint|equal|soft)\\s*=\\s*([^\\s#]*)");

    private final String file;
    private DeclaredCount variables = DeclaredCount.NOTHING;
    private DeclaredCount constraints = DeclaredCount.NOTHING;
    private DeclaredCount equalities = DeclaredCount.NOTHING;
    private DeclaredCount softConstraints = DeclaredCount.NOTHING;

    OpbComments(String file) {
        this.file = file;
    }

    void read(String comment, long line) {
        if (WEIGHT.matcher(comment).lookingAt()) {
            throw InputException.at(
                    file, line, "literal weights are not supported; remove these lines to count without weights");
        }
        if (PROJECTION.matcher(comment).lookingAt()) {
            throw InputException.at(
                    file, line, "projection is not supported; remove this line to count over all variables");
        }
        if (HEADER.matcher(comment).lookingAt()) {
            for (Matcher field = HEADER_FIELD.matcher(comment); field.find(); ) {
                switch (field.group(1)) {
                    case "variable" -> variables = declare(variables, field, line);
                    case "constraint" -> constraints = declare(constraints, field, line);
                    case "equal" -> equalities = declare(equalities, field, line);
                    default -> softConstraints = declare(softConstraints, field, line);
                }
            }
        }
    }

    /** Checks the header against a body of one constraint, and returns the number of variables. */
    int variables(int highestUsed, long lineOfHighest, boolean equality) {
        require(constraints, 1, "constraints");
        require(equalities, equality ? 1 : 0, "equalities");
        require(softConstraints, 0, "soft constraints");
        if (variables.isGiven() && variables.count() < highestUsed) {
            throw InputException.at(
                    file,
                    lineOfHighest,
                    "x" + highestUsed + " is beyond the " + variables.count()
                            + " variables that the header declares; correct one of them");
        }
        return Math.max(highestUsed, variables.count());
    }

    private void require(DeclaredCount declared, int found, String what) {
        if (declared.isGiven() && declared.count() != found) {
            throw InputException.at(
                    file,
                    declared.line(),
                    "the header declares " + declared.count() + " " + what + ", but the file holds " + found
                            + "; correct the header, or get the whole file if it is truncated");
        }
    }

    private DeclaredCount declare(DeclaredCount earlier, Matcher field, long line) {
        String digits = field.group(2);
        String subject = "the header's " + InputException.quote(field.group());
        if (digits.isEmpty() || !digits.chars().allMatch(OpbTokens::isDigit)) {
            throw InputException.at(file, line, subject + " is not a count; write a whole number after the =");
        }
        if (new BigInteger(digits).compareTo(BigInteger.valueOf(InputLimits.ITEMS)) > 0) {
            throw InputException.at(
                    file, line, subject + " is beyond the limit of " + InputLimits.ITEMS + "; correct it");
        }
        int count = Integer.parseInt(digits);
        if (earlier.isGiven() && earlier.count() != count) {
            throw InputException.at(file, line, subject + " contradicts line " + earlier.line() + "; keep one header");
        }
        return new DeclaredCount(count, line);
    }

    private record DeclaredCount(int count, long line) {
        static final DeclaredCount NOTHING = new DeclaredCount(-1, 0);

        boolean isGiven() {
            return count >= 0;
        }
    }
}
