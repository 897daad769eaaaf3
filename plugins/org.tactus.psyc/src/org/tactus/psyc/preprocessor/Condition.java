package org.tactus.psyc.preprocessor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.IntegerType;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.psyc.typing.Literals;
import org.tactus.xtext.TokenKind;

/** Evaluates the expression of an {@code #if}, in 64 bits. A name that is no macro is 0. */
final class Condition {
    /** The binary operators, from the loosest to the tightest. */
    private static final List<List<String>> OPERATORS = Stream.of(
                    "||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %")
            .map(level -> List.of(level.split(" ")))
            .toList();

    private record Value(long bits, boolean unsigned) {
        static Value of(boolean truth) {
            return new Value(truth ? 1 : 0, false);
        }
    }

    private final Directive directive;
    private final Macros macros;
    private final Deque<Word> words;
    private int depth;

    private Condition(Directive directive, Macros macros, List<Word> words) {
        this.directive = directive;
        this.macros = macros;
        this.words = new ArrayDeque<>(words);
    }

    /** Returns whether the directive's condition is true. Throws a diagnostic for a malformed condition. */
    static boolean holds(Directive directive, Macros macros, Expander.Budget budget) {
        if (!directive.name().endsWith("if")) {
            return macros.isDefined(directive.subject(), directive.place())
                    == directive.name().equals("ifdef");
        }
        List<Word> words = new ArrayList<>(directive.operands());
        for (int i = 1; i < words.size(); i++) {
            // The operand of `defined` must reach the evaluation unexpanded.
            if (words.get(i - 1).is("defined")
                    || i > 1 && words.get(i - 1).is("(") && words.get(i - 2).is("defined")) {
                words.set(i, words.get(i).hiding(Set.of(words.get(i).text())));
            }
        }
        Condition condition =
                new Condition(directive, macros, new Expander(macros, budget, directive.place()).expand(words, null));
        Value value = condition.choice(true);
        if (!condition.words.isEmpty()) {
            throw condition.expected("an operator");
        }
        return value.bits != 0;
    }

    /** Evaluates a conditional expression. An operand that is not live is parsed, but its evaluation cannot fail. */
    private Value choice(boolean live) {
        Value test = binary(0, live);
        if (!accept("?")) {
            return test;
        }
        Value then = nested(() -> choice(live && test.bits != 0));
        require(":");
        Value otherwise = nested(() -> choice(live && test.bits == 0));
        return new Value(test.bits != 0 ? then.bits : otherwise.bits, then.unsigned || otherwise.unsigned);
    }

    private Value nested(Supplier<Value> inner) {
        if (++depth > Limits.BRACKET_NESTING) {
            throw Problem.LIMIT
                    .at(directive.place(), "the nesting here", Limits.BRACKET_NESTING + " levels")
                    .toException();
        }
        Value value = inner.get();
        depth--;
        return value;
    }

    private Value binary(int level, boolean live) {
        if (level == OPERATORS.size()) {
            return unary(live);
        }
        Value left = binary(level + 1, live);
        while (!words.isEmpty() && OPERATORS.get(level).contains(words.peek().text())) {
            String operator = words.pop().text();
            boolean decided = operator.equals(left.bits == 0 ? "&&" : "||");
            Value right = binary(level + 1, live && !decided);
            if (live && right.bits == 0 && (operator.equals("/") || operator.equals("%"))) {
                throw directive.wrong("this condition divides by zero");
            }
            left = apply(operator, left, right);
        }
        return left;
    }

    private static Value apply(String operator, Value left, Value right) {
        long a = left.bits;
        long b = right.bits;
        boolean unsigned = left.unsigned || right.unsigned;
        int order = unsigned ? Long.compareUnsigned(a, b) : Long.compare(a, b);
        return switch (operator) {
            case "||" -> Value.of(a != 0 || b != 0);
            case "&&" -> Value.of(a != 0 && b != 0);
            case "==" -> Value.of(order == 0);
            case "!=" -> Value.of(order != 0);
            case "<" -> Value.of(order < 0);
            case ">" -> Value.of(order > 0);
            case "<=" -> Value.of(order <= 0);
            case ">=" -> Value.of(order >= 0);
            case "<<" -> new Value(a << b, left.unsigned);
            case ">>" -> new Value(left.unsigned ? a >>> b : a >> b, left.unsigned);
            case "|" -> new Value(a | b, unsigned);
            case "^" -> new Value(a ^ b, unsigned);
            case "&" -> new Value(a & b, unsigned);
            case "+" -> new Value(a + b, unsigned);
            case "-" -> new Value(a - b, unsigned);
            case "*" -> new Value(a * b, unsigned);
            case "/" -> new Value(b == 0 ? 0 : unsigned ? Long.divideUnsigned(a, b) : a / b, unsigned);
            default -> new Value(b == 0 ? 0 : unsigned ? Long.remainderUnsigned(a, b) : a % b, unsigned);
        };
    }

    private Value unary(boolean live) {
        if (accept("(")) {
            Value inner = nested(() -> choice(live));
            require(")");
            return inner;
        }
        for (String operator : List.of("!", "-", "~", "+")) {
            if (accept(operator)) {
                Value value = nested(() -> unary(live));
                long bits = operator.equals("-") ? -value.bits : operator.equals("~") ? ~value.bits : value.bits;
                return operator.equals("!") ? Value.of(bits == 0) : new Value(bits, value.unsigned);
            }
        }
        return accept("defined") ? defined(live) : operand(live);
    }

    private Value defined(boolean live) {
        boolean parenthesized = accept("(");
        if (words.isEmpty() || !words.peek().isName()) {
            throw expected("the name of a macro");
        }
        Word name = words.pop();
        if (parenthesized) {
            require(")");
        }
        macros.noteUse(name);
        return Value.of(live && macros.isDefined(name, directive.place()));
    }

    private Value operand(boolean live) {
        Word word = words.peek();
        Place place = directive.place();
        Expr constant;
        if (word != null && word.isName()) {
            constant = macros.valueOf(word, place, live).orElse(new Expr.Constant(IntegerType.INT, 0, null, place));
        } else if (word != null && word.kind() == TokenKind.NUMBER) {
            constant = Literals.number(word.text(), word.spelling() == null ? place : word.spelling());
        } else if (word != null && word.text().matches("(?s)'.+")) {
            constant = Literals.character(word.text(), word.spelling() == null ? place : word.spelling());
        } else {
            throw expected("a number or a name");
        }
        if (!(constant.type().asArithmetic() instanceof IntegerType type)) {
            throw expected("a whole number");
        }
        words.pop();
        long bits = Folding.constant(constant).orElse(0);
        // Here every type has 64 bits, so only a suffix or the top bit makes a number unsigned.
        return new Value(
                bits,
                !type.isSigned() && (bits < 0 || word.isName() || word.text().matches(".*[uU].*")));
    }

    private boolean accept(String text) {
        return !words.isEmpty() && words.peek().is(text) && words.pop() != null;
    }

    private void require(String text) {
        if (!accept(text)) {
            throw expected("'" + text + "'");
        }
    }

    private DiagnosticException expected(String what) {
        return directive.wrong("expected " + what
                + (words.isEmpty()
                        ? " at the end of"
                        : " before '" + words.peek().text() + "' in") + " this condition");
    }
}
