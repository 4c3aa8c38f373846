package io.github.knapcount.formats.opb;

import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.number.DecimalParser;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.variables.ItemTraits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the lines {@code * w LITERAL WEIGHT} as the counter PBCount does. Where only one literal of a variable has a
 * weight, the other gets 1 minus that weight, or 1 if that weight is above 1.
 */
final class OpbWeights {
    private static final Pattern LINE =
            Pattern.compile("(?i)[*\\s]*+w\\s++([-+~]?)(\\S++)\\s++([-+]?\\.?\\d[-+.\\de]*+)(?:\\s++0)?[\\s;]*+");
    private static final BigDecimal LEAST = new BigDecimal("1e-300");
    private static final BigDecimal LARGEST = new BigDecimal("1e300");

    private final String file;
    private final List<WeightLine> lines = new ArrayList<>();

    OpbWeights(String file) {
        this.file = file;
    }

    /** Takes a comment, and tells whether it has the form of a weight. */
    boolean read(String comment, long line) {
        Matcher parts = LINE.matcher(comment);
        if (!parts.matches()) {
            return false;
        }
        String name = parts.group(2);
        lines.add(new WeightLine(
                OpbTokens.isDigit(name.charAt(0)) ? "x" + name : name,
                parts.group(1).equals("-") || parts.group(1).equals("~"),
                parts.group(3),
                line));
        return true;
    }

    /** Returns the weights of the items, whose slots are given in ascending order. */
    ItemTraits traits(OpbVariables variables, int[] slots, NoteTaker notes) {
        Map<Literal, WeightLine> given = new HashMap<>();
        List<Literal> inOrder = new ArrayList<>();
        for (WeightLine line : lines) {
            int item = Arrays.binarySearch(slots, variables.slotIfAny(line.name()));
            if (item >= 0) {
                Literal literal = new Literal(item, line.negated());
                WeightLine earlier = given.putIfAbsent(literal, line);
                if (earlier != null && weight(earlier).compareTo(weight(line)) != 0) {
                    throw refuse(line, "this literal has another weight on line " + earlier.number() + "; keep one");
                }
                inOrder.add(literal);
            } else if (line.name().matches("(?i)x\\d+")) {
                throw refuse(
                        line,
                        InputException.quote(line.name()) + " has a weight, but is not a variable of this file; correct"
                                + " it, or the header's #variable=");
            }
        }
        ItemTraits traits = new ItemTraits();
        boolean told = false;
        for (Literal literal : inOrder) {
            WeightLine line = given.get(literal);
            WeightLine opposite = given.get(new Literal(literal.item(), !literal.negated()));
            if (line != null) {
                BigDecimal own = weight(line);
                BigDecimal other = opposite == null ? implied(line) : weight(opposite);
                traits.setLiteralWeights(
                        literal.item(), literal.negated() ? own : other, literal.negated() ? other : own);
                if (!told && own.add(other).compareTo(BigDecimal.ONE) != 0) {
                    told = true;
                    notes.notice("the weights of " + InputException.quote(line.name()) + " and its negation do not sum"
                            + " to 1 (line " + line.number() + "); weights are used as they are, without scaling");
                }
            }
        }
        return traits;
    }

    /** PBCount's manual and its program disagree on a lone weight of 1, and on a lone negated literal above 1. */
    private BigDecimal implied(WeightLine line) {
        BigDecimal rest = BigDecimal.ONE.subtract(weight(line));
        if (rest.compareTo(LEAST) >= 0) {
            return rest;
        }
        if (rest.signum() >= 0 || line.negated()) {
            throw refuse(
                    line, "this weight leaves that of the opposite literal ambiguous; add a line for that literal");
        }
        return BigDecimal.ONE;
    }

    private BigDecimal weight(WeightLine line) {
        BigDecimal weight;
        try {
            weight = DecimalParser.parse(line.weight());
        } catch (NumberFormatException bad) {
            throw refuse(line, "the weight " + InputException.quote(line.weight()) + " " + bad.getMessage());
        }
        if (weight.signum() != 0 && (weight.compareTo(LEAST) < 0 || weight.compareTo(LARGEST) > 0)) {
            throw refuse(
                    line,
                    "the weight " + InputException.quote(line.weight())
                            + " is out of range; write 0, or a number from 1e-300 to 1e300");
        }
        return weight;
    }

    private InputException refuse(WeightLine line, String problem) {
        return InputException.at(file, line.number(), problem);
    }

    /** It is prose if its name turns out to be no variable's. */
    private record WeightLine(String name, boolean negated, String weight, long number) {}

    private record Literal(int item, boolean negated) {}
}
