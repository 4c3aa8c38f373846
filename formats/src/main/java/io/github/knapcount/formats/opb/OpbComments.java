package io.github.knapcount.formats.opb;

import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.refusal.InputLimits;
import java.math.BigInteger;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the comments of an OPB file that affect its count: the header, and the directives of model counters. */
final class OpbComments {
    private static final String FIELD = "#\\s*+(variable|constraint|equal|soft|xor)s?\\s*+[=:]";
    private static final Pattern HEADER = Pattern.compile("(?i)[*\\s]*+#?" + FIELD);
    private static final Pattern HEADER_FIELD = Pattern.compile("(?i)" + FIELD + "\\s*+([^\\s#]*+)");

    private final String file;
    private final OpbDirectives directives;
    private final OpbWeights weights;
    private final boolean readsWeights;
    private DeclaredCount variables = DeclaredCount.NOTHING;
    private DeclaredCount constraints = DeclaredCount.NOTHING;
    private DeclaredCount equalities = DeclaredCount.NOTHING;
    private DeclaredCount softConstraints = DeclaredCount.NOTHING;
    private DeclaredCount xorConstraints = DeclaredCount.NOTHING;

    OpbComments(String file, boolean readsWeights) {
        this.readsWeights = readsWeights;
        weights = new OpbWeights(file);
        this.file = file;
        directives = new OpbDirectives(file);
    }

    void read(String comment, long line) {
        if (readsWeights && weights.read(comment, line)) {
            return;
        }
        directives.read(comment, line);
        if (HEADER.matcher(comment).lookingAt()) {
            for (Matcher field = HEADER_FIELD.matcher(comment); field.find(); ) {
                switch (field.group(1).toLowerCase(Locale.ROOT)) {
                    case "variable" -> variables = declare(variables, field, line);
                    case "constraint" -> constraints = declare(constraints, field, line);
                    case "equal" -> equalities = declare(equalities, field, line);
                    case "xor" -> xorConstraints = declare(xorConstraints, field, line);
                    default -> softConstraints = declare(softConstraints, field, line);
                }
            }
        }
    }

    /** Checks the comments against the body. */
    void check(OpbVariables used, int foundConstraints, int foundEqualities) {
        directives.check(used);
        require(constraints, foundConstraints, "constraints");
        require(equalities, foundEqualities, "equalities");
        require(softConstraints, 0, "soft constraints");
        require(xorConstraints, 0, "xor constraints");
    }

    OpbWeights weights() {
        return weights;
    }

    OptionalInt declaredVariables() {
        return variables.isGiven() ? OptionalInt.of(variables.count()) : OptionalInt.empty();
    }

    private void require(DeclaredCount declared, int found, String what) {
        if (declared.isGiven() && declared.count() != found) {
            throw InputException.at(
                    file,
                    declared.line(),
                    "the header declares " + declared.count() + " " + what + ", but the file contains " + found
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
