package org.tactus.psyc.preprocessor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.tactus.core.settings.SourceSettings;

/**
 * Writes the lines by which the generated header includes the host headers. Each include follows the PsyC's earlier
 * macros that the header mentions. The other macros stay out, so that they cannot change the user's C by accident.
 */
public final class Prelude {
    /** A {@code #define} in a PsyC file, or an {@code #undef} if the macro is null. */
    record Change(String name, Macro macro) {}

    /**
     * An include of a host header in a PsyC file.
     *
     * @param header the name, with its quotes or angle brackets
     * @param changes the changes since the previous such include of the same file of the application
     * @param isFirst whether there is no such previous include
     */
    public record Include(String header, List<Change> changes, boolean isFirst) {}

    private final HeaderPath path;
    private final List<String> lines = new ArrayList<>();
    private final List<Macro> macros = new ArrayList<>();
    private final Set<String> included = new HashSet<>();
    private final Map<String, Change> pending = new LinkedHashMap<>();
    private final Map<String, String> written = new HashMap<>();

    private Prelude(HeaderPath path) {
        this.path = path;
    }

    public static Prelude of(List<Include> includes, HeaderPath path) {
        Prelude prelude = new Prelude(path);
        includes.forEach(prelude::add);
        return prelude;
    }

    public List<String> lines() {
        return lines;
    }

    /** Returns the macros of the PsyC that reach a header. */
    public List<Macro> macros() {
        return macros;
    }

    private void add(Include include) {
        if (include.isFirst) {
            pending.clear();
        }
        include.changes.forEach(change -> pending.put(change.name, change));
        String name = include.header.substring(1, include.header.length() - 1);
        // The program's folders are searched only for quoted names.
        String header = path.isOwn(name) ? '"' + name + '"' : include.header;
        int before = lines.size();
        if (!pending.isEmpty()) {
            Predicate<String> isMentioned = new Mentions(path, HeaderPath.Request.of(header, null));
            List.copyOf(pending.keySet()).stream().filter(isMentioned).forEach(this::write);
        }
        if (included.add(include.header) || lines.size() > before) {
            lines.add("#include " + header);
        }
    }

    private void write(String first) {
        Deque<String> names = new ArrayDeque<>(List.of(first));
        while (!names.isEmpty()) {
            Change change = pending.remove(names.pop());
            if (change == null) {
                continue;
            }
            List<Word> body = change.macro == null ? List.of() : change.macro.body;
            String line = change.macro == null ? "" : change.macro.toString();
            if (body.stream().anyMatch(word -> word.is("$") || word.is("@")) || line.equals(written.get(change.name))) {
                continue;
            }
            boolean isOption = path.defines().stream()
                    .anyMatch(each -> SourceSettings.macroOf(each).equals(change.name));
            if (written.put(change.name, line) != null || isOption || line.isEmpty()) {
                lines.add("#undef " + change.name);
            }
            if (!line.isEmpty()) {
                lines.add(line);
                macros.add(change.macro);
            }
            body.stream().filter(Word::isName).forEach(word -> names.add(word.text()));
        }
    }
}
