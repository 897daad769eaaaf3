package org.tactus.xtext.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;

/**
 * Prints a model token by token, and notes where each element and feature stands. The methods work on the element that
 * {@link ModelLanguage#print} was called for. A feature that is printed but has no value is a fault, and so is a
 * feature that has a value but is not printed. Tokens get a blank between them unless {@link #tight} is called.
 *
 * <pre>
 * out.word("advance").child(ADVANCE__COUNT);
 * if (out.has(ADVANCE__CLOCK)) {
 *     out.word("with").reference(ADVANCE__CLOCK);
 * }
 * out.tight().word(";");
 * </pre>
 */
public final class ModelPrinter {
    /** A run of tokens. The token at {@code to} is not part of the run. */
    record Span(int from, int to) {}

    private static final String OPERATORS = "+-*/%&|^<>=!";

    final List<Lexeme> tokens = new ArrayList<>();
    final Map<Location, Span> spans = new HashMap<>();
    final List<Finding> faults = new ArrayList<>();
    /** The names of the elements' classes, which tell two models apart that have the same text. */
    final List<String> shape = new ArrayList<>();

    private final ModelLanguage language;
    private final StringBuilder text = new StringBuilder();
    private EObject current;
    private Set<EStructuralFeature> printed;
    private int depth;
    private int indentation;
    private String gap = "";

    ModelPrinter(ModelLanguage language, EObject root) {
        this.language = language;
        print(root);
        text.append('\n');
    }

    String text() {
        return text.toString();
    }

    /** Tells whether two texts would run together into other tokens if no blank stood between them. */
    static boolean wouldJoin(char last, char next) {
        return Character.isJavaIdentifierPart(last) && Character.isJavaIdentifierPart(next)
                || OPERATORS.indexOf(last) >= 0 && OPERATORS.indexOf(next) >= 0;
    }

    private void print(EObject element) {
        if (depth > Limits.MODEL_DEPTH) {
            faults.add(Finding.of(
                    Problem.LIMIT, Location.of(element), "the nesting here", Limits.MODEL_DEPTH + " levels"));
            return;
        }
        EObject outer = current;
        Set<EStructuralFeature> printedOfOuter = printed;
        int from = tokens.size();
        current = element;
        printed = new HashSet<>();
        depth++;
        if (!language.onlyGroups(element)) {
            shape.add(element.eClass().getName());
        }
        language.print(element, this);
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (!printed.contains(feature) && !feature.isTransient() && element.eIsSet(feature)) {
                fault(feature, "its feature '" + feature.getName() + "' cannot be set here");
            }
        }
        spans.put(Location.of(element), new Span(from, tokens.size()));
        depth--;
        current = outer;
        printed = printedOfOuter;
    }

    /** Prints one token of the grammar, such as a keyword. */
    public ModelPrinter word(String token) {
        if (!text.isEmpty()) {
            boolean joins = gap.isEmpty() && wouldJoin(text.charAt(text.length() - 1), token.charAt(0));
            text.append(joins ? " " : gap).append(gap.endsWith("\n") ? "  ".repeat(indentation) : "");
        }
        tokens.add(new Lexeme(TokenKind.TEXT, text.length(), token));
        text.append(token);
        gap = " ";
        return this;
    }

    /** Leaves out the blank before the next token. */
    public ModelPrinter tight() {
        gap = gap.equals(" ") ? "" : gap;
        return this;
    }

    /** Puts the next token on a new line. */
    public ModelPrinter line() {
        gap = gap.endsWith("\n") ? gap : "\n";
        return this;
    }

    /** Puts an empty line before the next token. */
    public ModelPrinter emptyLine() {
        gap = "\n\n";
        return this;
    }

    /** Changes the indentation of the next lines by some levels. */
    public ModelPrinter indent(int levels) {
        indentation += levels;
        return this;
    }

    /** Tells whether a feature has a value. The caller answers for printing it, as with a keyword for a boolean. */
    public boolean has(EStructuralFeature feature) {
        printed.add(feature);
        return current.eIsSet(feature);
    }

    /** Returns the number of values that a feature has. */
    public int count(EStructuralFeature feature) {
        printed.add(feature);
        return Names.values(current, feature).size();
    }

    /** Reports that the element cannot be written. The feature may be null, and the reason ends a sentence. */
    public ModelPrinter fault(EStructuralFeature feature, String why) {
        printed.add(feature);
        faults.add(Finding.invalid(new Location(current, feature, Location.WHOLE), why));
        return this;
    }

    /** Prints the value of an attribute as one token, or each value of a list. At least one value is required. */
    public ModelPrinter value(EAttribute attribute, Predicate<String> valid) {
        return separated(attribute, null, index -> {
            Object value = Names.values(current, attribute).get(index);
            String token = value == null ? "" : value.toString();
            if (token.isEmpty() || !valid.test(token)) {
                fault(attribute, "'" + token + "' is no value for its feature '" + attribute.getName() + "'");
            } else {
                word(token);
            }
        });
    }

    /** Prints the required child in a feature, or all the children in a list, of which there must be at least one. */
    public ModelPrinter child(EReference containment) {
        return separated(containment, null, index -> child(containment, index));
    }

    /** Prints the child at an index of a feature. */
    public ModelPrinter child(EReference containment, int index) {
        printed.add(containment);
        int from = tokens.size();
        print((EObject) Names.values(current, containment).get(index));
        spans.put(new Location(current, containment, index), new Span(from, tokens.size()));
        return this;
    }

    /** Prints any number of children. The separator is a token, or null for none. */
    public ModelPrinter children(EReference containment, String separator) {
        return has(containment) ? separated(containment, separator, index -> child(containment, index)) : this;
    }

    /** Prints any number of children in braces, each on a line of its own. */
    public ModelPrinter block(EReference containment) {
        word("{").indent(1);
        for (int index = 0; index < count(containment); index++) {
            line().child(containment, index).line();
        }
        return indent(-1).word("}");
    }

    /** Prints the name of a required target, or the names in a list with commas between them. */
    public ModelPrinter reference(EReference reference) {
        return separated(reference, ",", index -> reference(reference, index));
    }

    /** Prints the name of the target at an index of a reference. */
    public ModelPrinter reference(EReference reference, int index) {
        printed.add(reference);
        String name = Names.of((EObject) Names.values(current, reference).get(index));
        if (name == null || name.isEmpty()) {
            return fault(reference, "its feature '" + reference.getName() + "' leads to nothing that has a name");
        }
        spans.put(new Location(current, reference, index), new Span(tokens.size(), tokens.size() + 1));
        return word(name);
    }

    /** Prints the values of a feature in the caller's way. At least one is required, and the separator may be null. */
    public ModelPrinter separated(EStructuralFeature feature, String separator, IntConsumer value) {
        int count = count(feature);
        if (count == 0) {
            return fault(feature, "its feature '" + feature.getName() + "' needs a value");
        }
        for (int index = 0; index < count; index++) {
            if (index > 0 && separator != null) {
                tight().word(separator);
            }
            int from = tokens.size();
            value.accept(index);
            spans.putIfAbsent(new Location(current, feature, index), new Span(from, tokens.size()));
        }
        return this;
    }
}
