package org.tactus.diagram;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.tactus.ide.Language;

/** The pictures that can be drawn. */
public enum Kind {
    SYSTEM("System", Language.SYSTEM),
    AUTOMATA("Automata", Language.ARGOS),
    DATAFLOW("Dataflow", Language.PSYC),
    CLOCKS("Clock tree", Language.PSYC),
    BODIES("Bodies", Language.PSYC),
    AGENT("Unfolded agents", Language.PSYC),
    MEALY("Mealy machine", Language.ARGOS),
    TIMED("Timed automata", Language.values()),
    TIMELINE("Timeline", Language.values());

    public final String title;
    private final Set<Language> languages;

    Kind(String title, Language... languages) {
        this.title = title;
        this.languages = Set.of(languages);
    }

    /** Returns the kinds of picture for a language, the most informative kind first. */
    public static List<Kind> of(Language language) {
        return Arrays.stream(values())
                .filter(kind -> kind.languages.contains(language))
                .toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
