package org.tactus.ide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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

    /** The values of a key, in order. Throws a diagnostic at a line that is no setting. */
    public List<Place> values(Key key) {
        List<Place> values = new ArrayList<>();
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
                values.add(file.place(
                        whole.offset() + entry.start(2), entry.group(2).length()));
            }
        }
        if (values.size() > 1 && !key.repeats()) {
            throw wrong(
                    values.get(1),
                    "'" + key + "' is already set at " + values.get(0).seenFrom(values.get(1)));
        }
        return values.stream().filter(value -> value.length() > 0).toList();
    }

    /** Gives a key other values, where it stood. The other lines stay as they are. */
    public SettingsFile with(Key key, List<String> values) {
        if (values(key).stream().map(Place::text).toList().equals(values)) {
            return this;
        }
        List<String> lines = new ArrayList<>();
        int at = -1;
        for (String line : file.text().lines().toList()) {
            Matcher entry = ENTRY.matcher(line);
            if (!entry.matches() || !entry.group(1).equalsIgnoreCase(key.toString())) {
                lines.add(line);
            } else if (at < 0) {
                at = lines.size();
            }
        }
        lines.addAll(
                at < 0 ? lines.size() : at,
                values.stream().map(value -> key + " = " + value).toList());
        return new SettingsFile(new SourceFile(
                file.path(), lines.stream().map(line -> line + file.lineEnd()).collect(Collectors.joining())));
    }

    static DiagnosticException wrong(Place place, String why) {
        return Problem.SETTINGS.at(place, why).toException();
    }
}
