package org.tactus.psyc.host;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.IntegerType;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Stmt;
import org.tactus.psyc.preprocessor.CToken;

/** Lowers GCC's {@code &&label} and {@code goto *address}. The address of a label is a small number. */
final class LabelAddresses {
    private final Reading reading;
    private final int bodyAt;
    private List<String> labels;

    LabelAddresses(Reading reading, int bodyAt) {
        this.reading = reading;
        this.bodyAt = bodyAt;
    }

    /** Returns the labels whose address the function takes. A jump may come before the place that takes it. */
    private List<String> labels() {
        if (labels == null) {
            TokenReader in = reading.in;
            Set<String> taken = new LinkedHashSet<>();
            Set<String> defined = new HashSet<>();
            int end = in.afterBrackets(bodyAt);
            for (int i = bodyAt + 1; i < end; i++) {
                String before = in.at(i - 1).text();
                if (before.equals("&&")) {
                    taken.add(in.at(i).text());
                } else if (in.at(i + 1).is(":") && before.matches("[;:{})]|else|do") && !isInChoice(i)) {
                    defined.add(in.at(i).text());
                }
            }
            labels = taken.stream().filter(defined::contains).toList();
        }
        return labels;
    }

    /** Returns whether the colon after a name belongs to a question mark, as in {@code a ? (int) b : c}. */
    private boolean isInChoice(int name) {
        TokenReader in = reading.in;
        int colons = 0;
        int depth = 0;
        for (int i = name - 1; depth <= 0 && !in.at(i).is(";") && colons >= 0; i--) {
            depth += in.at(i).nesting();
            colons += depth != 0 ? 0 : in.at(i).is(":") ? 1 : in.at(i).is("?") ? -1 : 0;
        }
        return colons < 0;
    }

    Expr addressOf(CToken label) {
        int index = labels().indexOf(label.text());
        if (index < 0) {
            throw new UnreadableC(label.place(), "Tactus cannot find its label '" + label.text() + "'");
        }
        return reading.typing.cast(number(index, label.place()), new CType.Pointer(CType.VOID), label.place());
    }

    private static Expr number(int index, Place place) {
        return new Expr.Constant(IntegerType.LONG, index + 1L, null, place);
    }

    Stmt jumpTo(Expr address, Place place) {
        List<Stmt.Section> sections = new ArrayList<>();
        for (String label : labels()) {
            sections.add(new Stmt.Section(
                    List.of(number(sections.size(), place)),
                    false,
                    new Stmt.Block(List.of(new Stmt.Goto(label, place)), place)));
        }
        Stmt lost = reading.function.trap(new UnreadableC(place, "it jumps to an address that is none of its labels"));
        sections.add(new Stmt.Section(List.of(), true, new Stmt.Block(List.of(lost), place)));
        return new Stmt.Switch(reading.typing.cast(address, IntegerType.LONG, place), sections, place);
    }
}
