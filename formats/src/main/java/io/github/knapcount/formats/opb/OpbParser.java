package io.github.knapcount.formats.opb;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.number.DecimalParser;
import io.github.knapcount.formats.opb.OpbTokens.TokenKind;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.refusal.InputLimits;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.Objects;

/**
 * Reads one linear constraint as a knapsack whose item i is variable x_i, taken when that is true. A term
 * {@code a ~x} is {@code a - a x}, and both sides of {@code >=} are negated. An object reads one file.
 */
final class OpbParser {
    /** The index of the left side's constant, which no variable has. */
    private static final int CONSTANT = 0;

    private final String file;
    private final OpbComments comments;
    private final OpbTokens tokens;
    private final OpbCoefficients left = new OpbCoefficients();
    private int highestVariable;
    private long lineOfHighest;

    OpbParser(String file, long firstLine, InputStream text) {
        this.file = file;
        comments = new OpbComments(file);
        tokens = new OpbTokens(file, firstLine, text, comments::read);
    }

    FileContents parse() throws IOException {
        tokens.advance();
        skipObjectives();
        if (tokens.kind() == TokenKind.END) {
            throw tokens.error("this OPB file holds no constraint; add one, or get the whole file if it is truncated");
        }
        while (tokens.kind() != TokenKind.RELATION) {
            readTerm();
        }
        OpbRelation relation = relation();
        BigInteger right = BigInteger.valueOf(sign()).multiply(integer("the right side, an integer"));
        expect(";");
        skipObjectives();
        if (tokens.kind() != TokenKind.END) {
            throw tokens.kind() == TokenKind.SYMBOL && !"+-~".contains(tokens.text())
                    ? unexpected("the end of the file")
                    : tokens.error("a second constraint starts here, and several constraints are not supported;"
                            + " keep one, or use a general model counter");
        }
        return contents(relation, right.subtract(left.get(CONSTANT)));
    }

    private FileContents contents(OpbRelation relation, BigInteger right) {
        boolean equality = relation == OpbRelation.EQUAL;
        int variables = comments.variables(highestVariable, lineOfHighest, equality);
        boolean negate = relation == OpbRelation.AT_LEAST || relation == OpbRelation.ABOVE;
        boolean strict = relation == OpbRelation.BELOW || relation == OpbRelation.ABOVE;
        Instance.Builder items = Instance.builder();
        for (int variable = 1; variable <= variables; variable++) {
            items.add(negate ? left.get(variable).negate() : left.get(variable));
        }
        BigInteger capacity = (negate ? right.negate() : right).subtract(strict ? BigInteger.ONE : BigInteger.ZERO);
        Instance instance = items.capacity(new BigDecimal(capacity)).build();
        return FileContents.constraint(file, OpbFormat.NAME, instance, new VariableNames(variables), equality);
    }

    /** An objective changes no solution, but its variables are the file's too. */
    private void skipObjectives() throws IOException {
        while (tokens.skip("min") || tokens.skip("max")) {
            expect(":");
            while (!tokens.skip(";")) {
                if (tokens.kind() == TokenKind.WORD) {
                    variable();
                } else if (tokens.kind() == TokenKind.NUMBER
                        || (tokens.kind() == TokenKind.SYMBOL && "+-~*".contains(tokens.text()))) {
                    tokens.advance();
                } else {
                    throw unexpected("the ';' that ends the objective");
                }
            }
        }
        if (tokens.is("soft") || tokens.is("[")) {
            throw tokens.error("soft constraints are not supported; keep one hard constraint");
        }
    }

    private void readTerm() throws IOException {
        if (tokens.is(";")) {
            throw unexpected(">=, <= or =");
        }
        BigInteger coefficient = BigInteger.valueOf(sign());
        if (tokens.kind() == TokenKind.NUMBER) {
            coefficient = coefficient.multiply(integer("a coefficient"));
            tokens.skip("*");
        }
        if (tokens.skip("~")) {
            left.add(CONSTANT, coefficient);
            coefficient = coefficient.negate();
        }
        left.add(variable(), coefficient);
        if (tokens.is("~")
                || tokens.is("*")
                || (tokens.kind() == TokenKind.WORD && tokens.text().startsWith("x"))) {
            throw tokens.error("a product of literals is not supported; write a linear constraint, with a"
                    + " coefficient before each literal");
        }
    }

    private int sign() throws IOException {
        if (tokens.skip("-")) {
            return -1;
        }
        tokens.skip("+");
        return 1;
    }

    private BigInteger integer(String what) throws IOException {
        if (tokens.kind() != TokenKind.NUMBER) {
            throw unexpected(what);
        }
        String digits = tokens.text();
        if (digits.contains(".")) {
            throw tokens.error(InputException.quote(digits)
                    + " is not an integer, as OPB requires; multiply the constraint by a power of ten");
        }
        tokens.advance();
        return DecimalParser.parse(digits).toBigInteger();
    }

    private int variable() throws IOException {
        String name = tokens.text();
        boolean wellFormed = name.length() > 1 && name.charAt(0) == 'x' && name.charAt(1) != '0';
        long number = 0;
        for (int i = 1; wellFormed && i < name.length(); i++) {
            wellFormed = OpbTokens.isDigit(name.charAt(i));
            number = Math.min(10 * number + (name.charAt(i) - '0'), InputLimits.ITEMS + 1L);
        }
        if (!wellFormed) {
            throw unexpected("a variable (x1, x2 and so on)");
        }
        if (number > InputLimits.ITEMS) {
            throw tokens.error(InputException.quote(name) + " is beyond the limit of " + InputLimits.ITEMS
                    + " variables; number them from x1");
        }
        if (number > highestVariable) {
            highestVariable = (int) number;
            lineOfHighest = tokens.line();
        }
        tokens.advance();
        return (int) number;
    }

    private OpbRelation relation() throws IOException {
        OpbRelation relation = switch (tokens.text()) {
            case "<=", "≤" -> OpbRelation.AT_MOST;
            case ">=", "≥" -> OpbRelation.AT_LEAST;
            case "=", "==" -> OpbRelation.EQUAL;
            case "<" -> OpbRelation.BELOW;
            case ">" -> OpbRelation.ABOVE;
            default ->
                throw tokens.error(
                        "the relation " + InputException.quote(tokens.text()) + " is not supported; use >=, <= or =");
        };
        tokens.advance();
        return relation;
    }

    private void expect(String symbol) throws IOException {
        if (!tokens.skip(symbol)) {
            throw unexpected("'" + symbol + "'");
        }
    }

    private InputException unexpected(String wanted) {
        return tokens.error(
                tokens.kind() == TokenKind.END
                        ? "this OPB file ends before its final ';', so it may be truncated; get the whole file, or"
                                + " complete the statement"
                        : "expected " + wanted + " but found " + InputException.quote(tokens.text())
                                + "; write a constraint such as +3 x1 -2 ~x2 >= 1 ;");
    }

    private enum OpbRelation {
        AT_MOST,
        AT_LEAST,
        EQUAL,
        BELOW,
        ABOVE
    }

    /** The names x1, x2 and so on, made when asked for. */
    private static final class VariableNames extends AbstractList<String> {
        private final int size;

        VariableNames(int size) {
            this.size = size;
        }

        @Override
        public String get(int index) {
            return "x" + (Objects.checkIndex(index, size) + 1);
        }

        @Override
        public int size() {
            return size;
        }
    }
}
