package org.tactus.xtext.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** The printed tokens of a model at one moment, with their owners and the printer's layout. */
final class PrintedText {
    final ModelPrinter printer;
    final String text;
    final List<Token> tokens = new ArrayList<>();

    PrintedText(ModelPrinter printer, EObject root) {
        this.printer = printer;
        this.text = printer.text();
        EObject[] owners = new EObject[printer.tokens.size()];
        Arrays.fill(owners, root);
        root.eAllContents().forEachRemaining(element -> {
            ModelPrinter.Span span = printer.spans.get(Location.of(element));
            if (span != null) {
                Arrays.fill(owners, span.from(), span.to(), element);
            }
        });
        for (int index = 0; index < owners.length; index++) {
            tokens.add(new Token(owners[index], printer.tokens.get(index).text()));
        }
    }

    boolean holds(EObject element) {
        return printer.spans.containsKey(Location.of(element));
    }

    /** Returns the white space before a token. A line end stands before the first token and after the last. */
    String gap(int token) {
        return token == 0 || token == tokens.size()
                ? "\n"
                : text.substring(
                        printer.tokens.get(token - 1).end(),
                        printer.tokens.get(token).offset());
    }

    boolean startsLine(int token) {
        return gap(token).startsWith("\n");
    }

    /** Returns how many levels deep a token that starts a line is indented. */
    int level(int token) {
        return gap(token).replace("\n", "").length() / 2;
    }

    /** Returns the feature that a token is the value of, or else the token's owner. */
    Location locationOf(int token) {
        EObject owner = tokens.get(token).owner();
        ModelPrinter.Span span = new ModelPrinter.Span(token, token + 1);
        return printer.spans.keySet().stream()
                .filter(at -> at.element() == owner && at.feature() != null && span.equals(printer.spans.get(at)))
                .findFirst()
                .orElse(Location.of(owner));
    }
}
