package org.tactus.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tactus.ide.editing.Language;

/** The pictures that can be drawn. */
public enum Kind {
    AUTOMATA("Automata", false, true),
    DATAFLOW("Dataflow", true, false),
    CLOCKS("Clock tree", true, false),
    BODIES("Bodies", true, false),
    AGENT("Unfolded agents", true, false),
    MEALY("Mealy machine", false, true),
    TIMED("Timed automata", true, true),
    TIMELINE("Timeline", true, true);

    public final String title;
    private final boolean forPsyc;
    private final boolean forArgos;

    Kind(String title, boolean forPsyc, boolean forArgos) {
        this.title = title;
        this.forPsyc = forPsyc;
        this.forArgos = forArgos;
    }

    /** The most telling first. */
    public static List<Kind> of(Language language) {
        return Arrays.stream(values())
                .filter(kind -> language == Language.ARGOS ? kind.forArgos : kind.forPsyc)
                .toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
