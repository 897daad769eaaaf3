package org.tactus.core.settings;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.settings.SettingsFile.Key;

/**
 * The text after the equals sign of a setting. A number sign can also be a C operator or part of a folder's name, so
 * each key has its own rule for where a comment starts.
 *
 * @param place the place of the value, without its quotes
 * @param text the value without its quotes and escapes
 * @param comment the rest of the line, including the blanks before the comment
 */
public record SettingValue(Place place, String text, boolean isQuoted, String comment) {
    private static final Pattern LITERAL_OR_SIGN =
            Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:\\\\.[^']{0,8}|[^'\\\\]{1,4})'|##|#");
    private static final Pattern PARAMETERS = Pattern.compile("\\w+\\(([^)]*)\\)");
    private static final Pattern OPERAND = Pattern.compile("#(?:(\\w+)|\\h+(\\w++)(?!\\h+\\p{L}))");
    private static final Pattern AFTER_PATH = Pattern.compile("^#(?!\\H)|(?<=\\h)#(?!\\d)");

    /** Reads a value from the rest of a line. Throws a diagnostic at a quote that is not closed. */
    static SettingValue read(Key key, Place rest) {
        String text = rest.text();
        // Each target in the list may have its own quotes, so the project removes the quotes later.
        if (key != Key.TARGETS && (text.startsWith("\"") || text.startsWith("'"))) {
            Optional<SettingValue> quoted = quoted(key, rest);
            if (quoted.isPresent() || text.startsWith("\"")) {
                return quoted.orElseThrow(() -> SettingsFile.wrong(
                        rest, "this quote is not closed, or something other than a comment follows the value"));
            }
        }
        int sign =
                switch (key) {
                    case DEFINE -> afterDefine(text);
                    case INCLUDE, OUTPUT, SOURCE, LIBRARY, STAND_IN -> afterPath(key, rest);
                    default -> text.indexOf('#');
                };
        String value = sign < 0 ? text : withoutLastBlanks(text.substring(0, sign));
        return new SettingValue(
                rest.file().place(rest.offset(), value.length()), value, false, text.substring(value.length()));
    }

    /** Reads a value in quotes. Only a define has escapes, because a path may contain backslashes. */
    private static Optional<SettingValue> quoted(Key key, Place rest) {
        String text = rest.text();
        char quote = text.charAt(0);
        boolean escapes = key == Key.DEFINE && quote == '"';
        Matcher ending = Pattern.compile("\\h+#.*|(#[^" + quote + "]*)?").matcher(text);
        for (int at = 1; at < text.length(); at++) {
            if (escapes && text.charAt(at) == '\\') {
                at++;
            } else if (text.charAt(at) == quote
                    && ending.region(at + 1, text.length()).matches()) {
                Place inner = rest.file().place(rest.offset() + 1, at - 1);
                String value = escapes ? inner.text().replaceAll("\\\\([\"\\\\])", "$1") : inner.text();
                return Optional.of(new SettingValue(inner, value, true, text.substring(at + 1)));
            }
        }
        return Optional.empty();
    }

    /** Returns the offset of the comment after a define, or -1 if there is no comment. */
    private static int afterDefine(String text) {
        List<String> parameters = new ArrayList<>();
        Matcher head = PARAMETERS.matcher(text);
        if (head.lookingAt()) {
            parameters.addAll(
                    List.of(head.group(1).replace("...", " __VA_ARGS__").split("\\W+")));
        }
        for (Matcher token = LITERAL_OR_SIGN.matcher(text); token.find(); ) {
            int at = token.start();
            if (token.group().equals("#") && (at == 0 || isBlank(text.charAt(at - 1)))) {
                Matcher operand = OPERAND.matcher(text).region(at, text.length());
                boolean isOperator =
                        operand.lookingAt() && parameters.contains(operand.group(operand.group(1) == null ? 2 : 1));
                boolean startsValue = text.indexOf('=')
                                == withoutLastBlanks(text.substring(0, at)).length() - 1
                        && at > 0
                        && at + 1 < text.length()
                        && !isBlank(text.charAt(at + 1));
                if (!isOperator && !startsValue) {
                    return at;
                }
            }
        }
        return -1;
    }

    /** Returns the offset of the comment after a path, or -1. An input that exists keeps its whole name. */
    private static int afterPath(Key key, Place rest) {
        String text = rest.text();
        List<Integer> signs =
                AFTER_PATH.matcher(text).results().map(sign -> sign.start()).toList();
        for (int i = signs.size(); key.namesInput() && i > 0; i--) {
            int sign = i == signs.size() ? -1 : signs.get(i);
            if (exists(key, sign < 0 ? text : withoutLastBlanks(text.substring(0, sign)), rest)) {
                return sign;
            }
        }
        return signs.isEmpty() ? -1 : signs.get(0);
    }

    private static boolean exists(Key key, String name, Place place) {
        try {
            Path path = new SettingsFile(place.file()).folder().resolve(name.replace('\\', '/'));
            return key == Key.INCLUDE ? Files.isDirectory(path) : Files.exists(path);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static boolean isBlank(char letter) {
        return letter == '\t' || Character.getType(letter) == Character.SPACE_SEPARATOR;
    }

    private static String withoutLastBlanks(String text) {
        int end = text.length();
        while (end > 0 && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(0, end);
    }

    /** Returns the ways to write a value, with the plainest first. */
    static List<String> spellings(Key key, String value) {
        String escaped = key == Key.DEFINE ? value.replaceAll("[\"\\\\]", "\\\\$0") : value;
        List<String> all = List.of(value, '"' + escaped + '"', "'" + value + "'");
        // Without quotes, the meaning of a path with a number sign would depend on which folders exist.
        return key != Key.DEFINE && AFTER_PATH.matcher(value).find() ? all.subList(1, all.size()) : all;
    }
}
