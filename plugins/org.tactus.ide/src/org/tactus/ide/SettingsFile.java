package org.tactus.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.diagnostics.Spelling;

/** The text of a project's settings: lines of {@code key = value}, and comments that start with a number sign. */
public record SettingsFile(SourceFile file) {
    public static final String NAME = "tactus.settings";

    public static final String TEMPLATE =
            """
            # Tactus reads these settings in the workbench, in the language server and on the command line.
            # targets = c, uppaal
            # output = generated
            # include = FOLDER
            # define = NAME=VALUE
            # strict = true
            """;

    private static final Pattern ENTRY = Pattern.compile("\\h*(\\w+)\\h*=\\h*(.*?)\\h*");

    /** What can be set. */
    public enum Key {
        TARGETS,
        OUTPUT,
        INCLUDE,
        DEFINE,
        STRICT;

        public boolean repeats() {
            return this == INCLUDE || this == DEFINE;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private record Entry(int line, SettingValue value) {}

    /** The values of a key, in order. Throws a diagnostic at a line that is no setting. */
    public List<SettingValue> values(Key key) {
        return entries(key).stream()
                .map(Entry::value)
                .filter(value -> value.isQuoted() || !value.text().isEmpty())
                .toList();
    }

    private List<Entry> entries(Key key) {
        List<Entry> entries = new ArrayList<>();
        List<String> keys = Arrays.stream(Key.values()).map(Key::toString).toList();
        for (int line = 1; line <= file.lineOf(file.text().length()); line++) {
            String text = file.lineText(line);
            Matcher entry = ENTRY.matcher(text);
            Place whole = file.place(file.lineStart(line), text.length());
            if (text.isBlank() || text.stripLeading().startsWith("#")) {
                continue;
            }
            if (!entry.matches()) {
                throw wrong(whole, "expected 'key = value', or a comment that starts with #");
            }
            String name = entry.group(1).toLowerCase(Locale.ROOT);
            if (!keys.contains(name)) {
                throw wrong(
                        whole,
                        "there is no setting '" + name + "'; "
                                + Spelling.hint(name, keys, "they are " + String.join(", ", keys)));
            }
            if (name.equals(key.toString())) {
                Place rest = file.place(
                        whole.offset() + entry.start(2), entry.group(2).length());
                entries.add(new Entry(line, SettingValue.read(key, rest)));
            }
        }
        if (entries.size() > 1 && !key.repeats()) {
            Place second = entries.get(1).value.place();
            throw wrong(
                    second,
                    "'" + key + "' is already set at "
                            + entries.get(0).value.place().seenFrom(second));
        }
        return entries;
    }

    /**
     * Gives a key other values, where it stood. The other lines stay as they are. A comment stays with its value, and gets a
     * line of its own when the value goes.
     */
    public SettingsFile with(Key key, List<String> values) {
        if (values(key).stream().map(SettingValue::text).toList().equals(values)) {
            return this;
        }
        List<Entry> entries = entries(key);
        List<Entry> dropped = new ArrayList<>(entries);
        Deque<String> written = new ArrayDeque<>();
        values.forEach(value -> written.add(lineOf(key, value, values, dropped)));
        List<String> lines = new ArrayList<>();
        List<String> before = file.text().lines().toList();
        int done = 0;
        for (Entry entry : entries) {
            lines.addAll(before.subList(done, entry.line - 1));
            done = entry.line;
            if (!dropped.contains(entry)) {
                lines.add(written.remove());
            } else if (!entry.value.comment().isEmpty()) {
                lines.add(entry.value.comment().replaceFirst("^\\h+", ""));
            }
        }
        int at = entries.isEmpty() ? before.size() : lines.size();
        lines.addAll(before.subList(done, before.size()));
        lines.addAll(at, written);
        return new SettingsFile(new SourceFile(
                file.path(), lines.stream().map(line -> line + file.lineEnd()).collect(Collectors.joining())));
    }

    /** The line for one of the new values. It uses up the entry that it stands for, if there is one. */
    private String lineOf(Key key, String value, List<String> values, List<Entry> unused) {
        Optional<Entry> same = unused.stream()
                .filter(entry -> entry.value.text().equals(value))
                .findFirst();
        Optional<Entry> earlier = same.or(() -> unused.stream()
                .filter(entry -> !values.contains(entry.value.text()))
                .filter(entry -> !key.repeats()
                        || key == Key.DEFINE
                                && Settings.macroOf(entry.value.text())
                                        .strip()
                                        .equals(Settings.macroOf(value).strip()))
                .findFirst());
        earlier.ifPresent(unused::remove);
        if (same.isPresent()) {
            return file.lineText(same.get().line);
        }
        String comment = earlier.map(entry -> entry.value.comment().replaceFirst("^#", " #"))
                .orElse("");
        return SettingValue.spellings(key, value).stream()
                .map(spelling -> key + " = " + spelling + comment)
                .filter(line -> readsAs(key, line, value))
                .findFirst()
                .orElseThrow(() -> wrong(
                        new SourceFile(file.path(), value).place(0, value.length()),
                        "this mix of quotes and number signs cannot be written"));
    }

    private boolean readsAs(Key key, String line, String value) {
        try {
            return new SettingsFile(new SourceFile(file.path(), line))
                    .values(key).stream().map(SettingValue::text).toList().equals(List.of(value));
        } catch (DiagnosticException e) {
            return false;
        }
    }

    static DiagnosticException wrong(Place place, String why) {
        return Problem.SETTINGS.at(place, why).toException();
    }
}
