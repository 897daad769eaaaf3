package org.tactus.lsp;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the file URIs of RFC 8089 as editors write them. The JDK and EMF each refuse or misread some of those URIs. */
public final class FileUris {
    private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?(.*)");
    private static final Pattern DRIVE = Pattern.compile("(?s)/*([A-Za-z])[:|](/.*)?");
    private static final Pattern ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

    private FileUris() {}

    /**
     * Returns the absolute path as the given platform writes it, or nothing if the URI names no file on that platform.
     * A file has no query or fragment, so "?" and "#" are part of the name, and so is a "%" that starts no escape.
     */
    public static Optional<String> pathOf(String uri, boolean onWindows) {
        Matcher parts = FILE.matcher(onWindows ? uri.replace('\\', '/') : uri);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String host =
                parts.group(1) == null || parts.group(1).equalsIgnoreCase("localhost") ? "" : decoded(parts.group(1));
        String path = decoded(parts.group(2));
        if (onWindows) {
            return windowsPath(host, path.replace('\\', '/')).map(each -> each.replace('/', '\\'));
        }
        return Optional.of(path).filter(each -> host.isEmpty() && each.startsWith("/"));
    }

    private static Optional<String> windowsPath(String host, String path) {
        // Some editors put the drive where the host belongs, and some put the host in the path.
        Matcher drive = DRIVE.matcher(host + path);
        if (drive.matches()) {
            return Optional.of(
                    drive.group(1).toUpperCase(Locale.ROOT) + ":" + (drive.group(2) == null ? "/" : drive.group(2)));
        }
        if (!host.isEmpty()) {
            return Optional.of("//" + host + path);
        }
        return Optional.of(path.replaceFirst("^/{3,}", "//")).filter(each -> each.startsWith("/"));
    }

    private static String decoded(String text) {
        return ESCAPES.matcher(text)
                .replaceAll(run -> Matcher.quoteReplacement(
                        new String(HexFormat.of().parseHex(run.group().replace("%", "")), StandardCharsets.UTF_8)));
    }
}
