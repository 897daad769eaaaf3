package org.tactus.core.system;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The operators and functions of a system. IEEE 754 fixes the results of most of them, so that Java and C agree on
 * every bit.
 */
public enum RealArithmetic {
    NEGATE("-", 1),
    NOT("!", 1),
    PLUS("+", 2),
    MINUS("-", 2),
    TIMES("*", 2),
    OVER("/", 2),
    REMAINDER("%", 2),
    LESS("<", 2),
    AT_MOST("<=", 2),
    MORE(">", 2),
    AT_LEAST(">=", 2),
    EQUAL("==", 2),
    UNEQUAL("!=", 2),
    AND("&&", 2),
    OR("||", 2),
    CHOOSE("?", 3),
    ABS("abs", 1),
    FLOOR("floor", 1),
    SQRT("sqrt", 1),
    MIN("min", 2),
    MAX("max", 2),
    /** This function and the following ones are only for the parts of a system that only the simulator runs. */
    SIN("sin", 1),
    COS("cos", 1),
    TAN("tan", 1),
    ATAN("atan", 1),
    TANH("tanh", 1),
    EXP("exp", 1),
    LOG("log", 1),
    POW("pow", 2);

    public final String written;
    public final int operands;

    RealArithmetic(String written, int operands) {
        this.written = written;
        this.operands = operands;
    }

    public static Optional<RealArithmetic> of(String written, int operands) {
        return Arrays.stream(values())
                .filter(each -> each.written.equals(written) && each.operands == operands)
                .findFirst();
    }

    /** Returns the names of all functions or, if {@code forC} is set, of the functions that C computes as Java does. */
    public static List<String> functions(boolean forC) {
        return Arrays.stream(values())
                .filter(each -> !forC || each.compareTo(SIN) < 0)
                .map(each -> each.written)
                .filter(word -> word.matches("\\w+"))
                .toList();
    }

    double apply(double a, double b, double c) {
        return switch (this) {
            case NEGATE -> -a;
            case NOT -> truth(a == 0);
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case OVER -> a / b;
            case REMAINDER -> a % b;
            case LESS -> truth(a < b);
            case AT_MOST -> truth(a <= b);
            case MORE -> truth(a > b);
            case AT_LEAST -> truth(a >= b);
            case EQUAL -> truth(a == b);
            case UNEQUAL -> truth(a != b);
            case AND -> truth(a != 0 && b != 0);
            case OR -> truth(a != 0 || b != 0);
            case CHOOSE -> a != 0 ? b : c;
            case ABS -> Math.abs(a);
            case FLOOR -> Math.floor(a);
            case SQRT -> Math.sqrt(a);
            case MIN -> b < a ? b : a;
            case MAX -> b > a ? b : a;
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TAN -> StrictMath.tan(a);
            case ATAN -> StrictMath.atan(a);
            case TANH -> StrictMath.tanh(a);
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case POW -> StrictMath.pow(a, b);
        };
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
