package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;

/** Reads UPPAAL's integer expressions, as far as Tactus may use them. Anything else fails the test. */
final class UppaalExpression {
    private static final List<List<String>> LEVELS =
            List.of(List.of("&&"), List.of("==", "<=", ">=", "<", ">"), List.of("+", "-"), List.of("%"));

    private final Deque<String> tokens = new ArrayDeque<>();
    private final Map<String, Integer> slots;
    private final Set<String> clocks;
    private final int quanta;

    private UppaalExpression(Map<String, Integer> slots, Set<String> clocks, int quanta) {
        this.slots = slots;
        this.clocks = clocks;
        this.quanta = quanta;
    }

    /** Clocks count quanta, so what they are compared with is scaled. */
    static ToLongFunction<long[]> parse(String text, Map<String, Integer> slots, Set<String> clocks, int quanta) {
        UppaalExpression parser = new UppaalExpression(slots, clocks, quanta);
        Pattern.compile("\\w+|&&|[=<>]=|\\S")
                .matcher(text)
                .results()
                .forEach(match -> parser.tokens.add(match.group()));
        ToLongFunction<long[]> value = parser.choice();
        assertEquals(List.of(), List.copyOf(parser.tokens), text);
        return value;
    }

    private ToLongFunction<long[]> choice() {
        ToLongFunction<long[]> condition = binary(0);
        if (!"?".equals(tokens.peek())) {
            return condition;
        }
        tokens.pop();
        ToLongFunction<long[]> then = choice();
        assertEquals(":", tokens.pop());
        ToLongFunction<long[]> otherwise = choice();
        return values -> (condition.applyAsLong(values) != 0 ? then : otherwise).applyAsLong(values);
    }

    private ToLongFunction<long[]> binary(int level) {
        if (level == LEVELS.size()) {
            return primary();
        }
        int scale = level == 1 && clocks.contains(tokens.peek()) ? quanta : 1;
        ToLongFunction<long[]> value = binary(level + 1);
        while (!tokens.isEmpty() && LEVELS.get(level).contains(tokens.peek())) {
            String operator = tokens.pop();
            ToLongFunction<long[]> left = value;
            ToLongFunction<long[]> right = binary(level + 1);
            value = values -> apply(operator, left.applyAsLong(values), scale * right.applyAsLong(values));
        }
        return value;
    }

    private static long apply(String operator, long a, long b) {
        return switch (operator) {
            case "+" -> a + b;
            case "-" -> a - b;
            case "%" -> a % b;
            case "&&" -> a != 0 && b != 0 ? 1 : 0;
            default -> operator.contains(a < b ? "<" : a > b ? ">" : "=") ? 1 : 0;
        };
    }

    private ToLongFunction<long[]> primary() {
        String token = tokens.pop();
        if (token.equals("(")) {
            ToLongFunction<long[]> inner = choice();
            assertEquals(")", tokens.pop());
            return inner;
        }
        if (token.matches("\\d+")) {
            long number = Long.parseLong(token);
            return values -> number;
        }
        assertTrue(slots.containsKey(token), token + " is not declared");
        int slot = slots.get(token);
        return values -> values[slot];
    }
}
