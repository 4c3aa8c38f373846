package io.github.knapcount.formats.opb;

import io.github.knapcount.api.Instance;
import io.github.knapcount.formats.contract.FileContents;
import io.github.knapcount.formats.contract.NoteTaker;
import io.github.knapcount.formats.contract.RowLabels;
import io.github.knapcount.formats.number.DecimalParser;
import io.github.knapcount.formats.opb.OpbTokens.TokenKind;
import io.github.knapcount.formats.refusal.InputException;
import io.github.knapcount.formats.variables.ItemTraits;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Reads the constraints on one sum as a knapsack whose item i is the i-th variable, taken when that is true. A term
 * {@code a ~x} is {@code a - a x}, and both sides of {@code >=} are negated. An object reads one file.
 */
final class OpbParser {
    /** The index of the left side's constant, which no variable has. */
    private static final int CONSTANT = 0;

    private final String file;
    private final OpbComments comments;
    private final OpbTokens tokens;
    private final boolean readsSums;
    private final OpbVariables variables;

    /** Unless it {@code readsSums}, it refuses literal weights and a second constraint. */
    OpbParser(String file, long firstLine, InputStream text, boolean readsSums) {
        this.readsSums = readsSums;
        this.file = file;
        comments = new OpbComments(file, readsSums);
        variables = new OpbVariables(file);
        tokens = new OpbTokens(file, firstLine, text, comments::read);
    }

    FileContents parse() throws IOException {
        tokens.advance();
        skipObjectives();
        if (tokens.kind() == TokenKind.END) {
            throw tokens.error(
                    "this OPB file contains no constraint; add one, or get the whole file if it is truncated");
        }
        OpbConstraint first = readConstraint();
        int equalities = first.isEquality() ? 1 : 0;
        if (tokens.kind() == TokenKind.END) {
            comments.check(variables, 1, equalities);
            return contents(first);
        }
        InputException unrelated = tokens.error("a second constraint starts here, and several constraints are supported"
                + " only by 'count', as two bounds on the same sum; use a general model counter");
        if (!readsSums) {
            throw unrelated;
        }
        OpbConstraint second = readConstraint();
        OpbConstraint both = first.and(second, variables.lastSlot()).orElseThrow(() -> unrelated);
        if (tokens.kind() != TokenKind.END) {
            throw tokens.error("a third constraint starts here, but at most two are supported, on the same sum; use a"
                    + " general model counter");
        }
        comments.check(variables, 2, equalities + (second.isEquality() ? 1 : 0));
        return contents(both);
    }

    private OpbConstraint readConstraint() throws IOException {
        OpbCoefficients left = new OpbCoefficients();
        while (tokens.kind() != TokenKind.RELATION) {
            readTerm(left);
        }
        OpbRelation relation = relation();
        BigInteger right = BigInteger.valueOf(sign())
                .multiply(integer("the right side, an integer"))
                .subtract(left.get(CONSTANT));
        if (tokens.kind() == TokenKind.RELATION) {
            throw tokens.error("a second bound starts here, and several constraints cannot share a statement; write the"
                    + " sum again for the second bound");
        }
        expect(";");
        skipObjectives();
        if (tokens.kind() == TokenKind.SYMBOL && !"+-~".contains(tokens.text())) {
            throw unexpected("the end of the file");
        }
        boolean negate = relation == OpbRelation.AT_LEAST || relation == OpbRelation.ABOVE;
        boolean strict = relation == OpbRelation.BELOW || relation == OpbRelation.ABOVE;
        BigInteger most = (negate ? right.negate() : right).subtract(strict ? BigInteger.ONE : BigInteger.ZERO);
        return new OpbConstraint(
                left, negate, relation == OpbRelation.EQUAL ? Optional.of(most) : Optional.empty(), most);
    }

    private FileContents contents(OpbConstraint constraint) {
        int[] slots = variables.slots(comments.declaredVariables());
        Instance.Builder items = Instance.builder();
        for (int slot : slots) {
            items.add(constraint.coefficient(slot));
        }
        NoteTaker notes = new NoteTaker();
        ItemTraits traits = comments.weights().traits(variables, slots, notes);
        traits.setLeftSide(new ItemTraits.LeftSide(
                constraint.negated(), new BigDecimal(constraint.written().get(CONSTANT))));
        return new FileContents(
                file,
                OpbFormat.NAME,
                items.capacity(new BigDecimal(constraint.most())).build(),
                true,
                variables.names(slots),
                true,
                constraint.isEquality(),
                Optional.empty(),
                notes.notes(),
                traits,
                constraint.isEquality() ? Optional.empty() : constraint.least().map(BigDecimal::new),
                RowLabels.NONE);
    }

    /** An objective changes no solution, but its variables are the file's too. */
    private void skipObjectives() throws IOException {
        while (tokens.isLabel("min") || tokens.isLabel("max")) {
            tokens.advance();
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
        if (tokens.isLabel("preserved")) {
            throw tokens.error("projection is not supported; remove this line to count over all variables");
        }
        if (tokens.isLabel("soft") || tokens.is("[")) {
            throw tokens.error("soft constraints are not supported; keep one hard constraint");
        }
    }

    private void readTerm(OpbCoefficients left) throws IOException {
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
        if (tokens.is("~") || tokens.is("*") || tokens.kind() == TokenKind.WORD) {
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
        if (tokens.kind() != TokenKind.WORD) {
            throw unexpected("a variable");
        }
        int slot = variables.slotOf(tokens.text(), tokens.line());
        tokens.advance();
        return slot;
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
}
