package org.tactus.core.flow;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.psyc.Stmt;

/** Finds the section of a switch that a value selects. */
public final class Dispatch {
    private final Map<Long, Integer> sections = new HashMap<>();
    private int defaultSection;
    private Expr hostLabel;

    public Dispatch(Stmt.Switch select) {
        this(select, Folding::constant);
    }

    /** Creates a dispatch in which a function gives the value of each label, or nothing if the value is not known. */
    public Dispatch(Stmt.Switch select, Function<Expr, OptionalLong> valueOf) {
        for (int i = 0; i < select.sections().size(); i++) {
            Stmt.Section section = select.sections().get(i);
            if (section.isDefault()) {
                defaultSection = i;
            }
            for (Expr label : section.labels()) {
                OptionalLong value = valueOf.apply(label);
                if (value.isPresent()) {
                    sections.put(value.getAsLong(), i);
                } else {
                    hostLabel = label;
                }
            }
        }
    }

    /**
     * Returns a label whose value only the C compiler knows, or null. If there is such a label, {@link #sectionFor}
     * cannot be trusted.
     */
    public Expr hostLabel() {
        return hostLabel;
    }

    public int sectionFor(long value) {
        return sections.getOrDefault(value, defaultSection);
    }
}
