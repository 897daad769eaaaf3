package org.tactus.core.c;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** C's binary operators. An operator with a higher precedence binds tighter. */
public enum Operator {
    COMMA(",", 1),
    OR("||", 4),
    AND("&&", 5),
    BIT_OR("|", 6),
    BIT_XOR("^", 7),
    BIT_AND("&", 8),
    EQUAL("==", 9),
    NOT_EQUAL("!=", 9),
    LESS("<", 10),
    LESS_OR_EQUAL("<=", 10),
    GREATER(">", 10),
    GREATER_OR_EQUAL(">=", 10),
    SHIFT_LEFT("<<", 11),
    SHIFT_RIGHT(">>", 11),
    ADD("+", 12),
    SUBTRACT("-", 12),
    MULTIPLY("*", 13),
    DIVIDE("/", 13),
    REMAINDER("%", 13);

    private static final Map<String, Operator> BY_SYMBOL =
            Arrays.stream(values()).collect(Collectors.toMap(Operator::symbol, operator -> operator));

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    public static Operator of(String symbol) {
        return BY_SYMBOL.get(symbol);
    }

    public String symbol() {
        return symbol;
    }

    public int precedence() {
        return precedence;
    }

    public boolean isLogical() {
        return this == AND || this == OR;
    }

    public boolean isComparison() {
        return precedence == EQUAL.precedence || precedence == LESS.precedence;
    }

    public boolean isShift() {
        return precedence == SHIFT_LEFT.precedence;
    }

    public boolean isBitwise() {
        return this == BIT_AND || this == BIT_OR || this == BIT_XOR;
    }

    public boolean needsIntegers() {
        return isShift() || isBitwise() || this == REMAINDER;
    }
}
