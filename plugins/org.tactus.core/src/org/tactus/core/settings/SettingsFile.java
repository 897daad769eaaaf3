package org.tactus.core.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.diagnostics.Spelling;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.TextFiles;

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
            # source = FILE or FOLDER
            # library = NAME or FILE
            # stand-in = FILE or FOLDER
            # strict = true
            """;

    private static final Pattern ENTRY = Pattern.compile("\\h*(\\w[\\w-]*)\\h*=\\h*(.*?)\\h*");

    /** The key of a setting. */
    public enum Key {
        TARGETS,
        OUTPUT,
        INCLUDE,
        DEFINE,
        SOURCE,
        LIBRARY,
        STAND_IN,
        STRICT;

        public boolean repeats() {
            return this == DEFINE || namesInput();
        }

        /** Returns whether a value may be the path of something that exists before the build. */
        boolean namesInput() {
            return this == INCLUDE || this == SOURCE || this == LIBRARY || this == STAND_IN;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private record Entry(int line, SettingValue value) {}

    /** Returns the nearest settings file at or above a folder. */
    public static Optional<SettingsFile> around(Path named, Function<Path, SourceFile> reader) {
        Path folder = FileIdentity.same(named, named.normalize()) ? named : FileIdentity.absolute(named);
        Path here = Path.of("").toAbsolutePath();
        for (Path root = folder.toAbsolutePath().normalize(); root != null; root = root.getParent()) {
            Path path = (folder.isAbsolute() ? root : here.relativize(root)).resolve(NAME);
            Optional<SourceFile> text = TextFiles.ifPresent(path, reader);
            if (text.isPresent()) {
                // Projects may share a settings file through a link, and its paths then start from each project's
                // folder.
                SourceFile found = text.get();
                return Optional.of(
                        new SettingsFile(found.path().equals(path) ? found : new SourceFile(path, found.text())));
            }
        }
        return Optional.empty();
    }

    /** Returns the folder from which the paths in the settings start. */
    public Path folder() {
        return Objects.requireNonNullElse(file.path().getParent(), Path.of(""));
    }

    /** Reads a value as a path, with either kind of slash. Throws a diagnostic when the value is no path. */
    public static Path pathOf(Place value) {
        try {
            return Path.of(value.text().replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw wrong(value, "this value is not a path");
        }
    }

    /** Returns the values of a key, in order. Throws a diagnostic at a line that is not a setting. */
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
                                + Spelling.hint(name, keys, "the settings are " + String.join(", ", keys)));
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
                            + entries.get(0).value.place().seenFrom(second) + "; remove one of the two lines");
        }
        return entries;
    }

    /**
     * Returns these settings with new values for a key, at the position of the old values. The other lines stay as they
     * are. A comment stays with its value, and gets its own line when the value is removed.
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

    /** Returns the line for a new value. Removes the entry that the line replaces, if any, from the unused entries. */
    private String lineOf(Key key, String value, List<String> values, List<Entry> unused) {
        Optional<Entry> same = unused.stream()
                .filter(entry -> entry.value.text().equals(value))
                .findFirst();
        Optional<Entry> earlier = same.or(() -> unused.stream()
                .filter(entry -> !values.contains(entry.value.text()))
                .filter(entry -> !key.repeats()
                        || key == Key.DEFINE
                                && SourceSettings.macroOf(entry.value.text())
                                        .strip()
                                        .equals(SourceSettings.macroOf(value).strip()))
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
                        "this mix of quotes and number signs cannot be written in a settings file"));
    }

    private boolean readsAs(Key key, String line, String value) {
        try {
            return new SettingsFile(new SourceFile(file.path(), line))
                    .values(key).stream().map(SettingValue::text).toList().equals(List.of(value));
        } catch (DiagnosticException e) {
            return false;
        }
    }

    public static DiagnosticException wrong(Place place, String why) {
        return Problem.SETTINGS.at(place, why).toException();
    }
}
