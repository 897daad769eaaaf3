package org.tactus.xtext.ide;

import java.util.List;
import java.util.OptionalInt;

/**
 * How a function or a macro is called.
 *
 * @param head the text before the parenthesis
 * @param parameters the declarations of the parameters; variable arguments end in {@code ...}
 * @param comment the plain text of the declaration's comment, which may be empty
 */
public record Signature(String head, List<String> parameters, String comment) {
    private static final String SEPARATOR = ", ";

    public String label() {
        return head + "(" + String.join(SEPARATOR, parameters) + ")";
    }

    /** Returns where a parameter starts in the label. */
    public int startOf(int parameter) {
        return head.length()
                + 1
                + parameters.stream()
                        .limit(parameter)
                        .mapToInt(each -> each.length() + SEPARATOR.length())
                        .sum();
    }

    /** Returns the index of the parameter that takes an argument, or nothing for one argument too many. */
    public OptionalInt parameterFor(int argument) {
        int last = parameters.size() - 1;
        if (argument <= last) {
            return OptionalInt.of(argument);
        }
        return last >= 0 && parameters.get(last).endsWith("...") ? OptionalInt.of(last) : OptionalInt.empty();
    }
}
