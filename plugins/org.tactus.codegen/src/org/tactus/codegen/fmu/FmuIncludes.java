package org.tactus.codegen.fmu;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tactus.codegen.host.HostFiles;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/**
 * Copies the user's files into an FMU's sources. An importer passes no include folders, so each include of a user's
 * file is rewritten to name the copy, relative to the including file. Each text holds one character for each byte.
 */
final class FmuIncludes {
    private static final String GAP = "(?:\\h|\\\\\\r?\\n|/\\*[^*\\n]*\\*/)*+";
    private static final String DIRECTIVE = "^" + GAP + "#" + GAP;
    private static final Pattern COMPUTED = Pattern.compile("(?m)" + DIRECTIVE + "include\\b" + GAP + "[A-Za-z_]");
    private static final String INCLUDE = DIRECTIVE + "include" + GAP + "|__has_include\\h*\\(\\h*";
    private static final String MACRO = DIRECTIVE + "define\\h+\\w+\\h+(?=.[^\"<>\\n]*\\.(?:h|inc|def)[\">])";
    private static final String HEADER = "(\"[^\"\\n]+\"|<[^>\\n]+>)";

    private final HostFiles host;
    private final Consumer<Path> tried;
    private final Set<String> generated;
    private final Map<String, String> texts;
    private final Map<String, Path> origins = new TreeMap<>();
    private final Map<Path, String> names = new HashMap<>();
    private final Set<String> taken = new TreeSet<>();
    private final Deque<String> open = new ArrayDeque<>();

    /** {@code texts} holds the generated files by name. The copies are added to the same map. */
    FmuIncludes(HostFiles host, Map<String, String> texts, Consumer<Path> tried) {
        this.host = host;
        this.texts = texts;
        this.tried = tried;
        generated = Set.copyOf(texts.keySet());
        generated.forEach(this::take);
    }

    /**
     * Copies the host C files, and every user's file that those files or the generated {@code roots} include. Returns
     * the names of the copies.
     */
    Set<String> gather(List<String> roots) throws IOException {
        host.sources().forEach(tried);
        for (Path file : host.sources()) {
            if (!take(file.getFileName().toString())) {
                throw Problem.FMU_REFUSED
                        .at(Place.of(file), "another source of the FMU has this name; rename the file")
                        .toException();
            }
            copy(file, file.getFileName().toString());
        }
        open.addAll(roots);
        follow(INCLUDE);
        if (origins.keySet().stream()
                .anyMatch(name -> COMPUTED.matcher(texts.get(name)).find())) {
            open.addAll(roots);
            open.addAll(origins.keySet());
            follow(MACRO);
        }
        return origins.keySet();
    }

    /**
     * Follows the header names that come after {@code introduction}, which is INCLUDE or MACRO. In a file that is found
     * on the way, the includes are always followed too.
     */
    private void follow(String introduction) throws IOException {
        Set<String> known = Set.copyOf(open);
        if (introduction.equals(MACRO)) {
            copyAllHeaders();
        }
        while (!open.isEmpty()) {
            String from = open.remove();
            String before = known.contains(from) ? introduction : introduction + "|" + INCLUDE;
            Matcher found = Pattern.compile("(?m)(" + before + ")" + HEADER).matcher(texts.get(from));
            StringBuilder text = new StringBuilder();
            while (found.find()) {
                String header = found.group(2);
                String replacement = nameOf(header, from)
                        .map(name -> '"' + relative(from, name) + '"')
                        .orElse(header);
                found.appendReplacement(text, Matcher.quoteReplacement(found.group(1) + replacement));
            }
            texts.put(from, found.appendTail(text).toString());
        }
    }

    /**
     * Copies all headers, because only a preprocessor could tell which header name a macro builds. A subfolder is
     * searched if some text mentions its name.
     */
    private void copyAllHeaders() throws IOException {
        for (Path folder : Stream.of(host.standInFolders(), host.folders(), host.includeFolders())
                .flatMap(List::stream)
                .filter(Files::isDirectory)
                .toList()) {
            copyHeadersIn(folder.toAbsolutePath(), "");
        }
    }

    private void copyHeadersIn(Path folder, String prefix) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) {
                String name = FmuSources.bytesOf(file.getFileName().toString());
                if (name.endsWith(".h")) {
                    nameOf("\"" + prefix + name + "\"", "");
                } else if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS) && isMentioned(name)) {
                    copyHeadersIn(file, prefix + name + "/");
                }
            }
        }
    }

    private boolean isMentioned(String folder) {
        Pattern word = Pattern.compile("\\b" + Pattern.quote(folder) + "\\b");
        return texts.values().stream().anyMatch(text -> word.matcher(text).find());
    }

    /** Returns the name that an included file has in the FMU's sources, or nothing for a system header. */
    private Optional<String> nameOf(String header, String from) throws IOException {
        String written = new String(
                header.substring(1, header.length() - 1).getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        if (generated.contains(written)) {
            return Optional.of(written);
        }
        Optional<Path> file = find(written, header.startsWith("\""), origins.get(from));
        if (file.isPresent() && !names.containsKey(file.get().toRealPath())) {
            copy(file.get(), freeName(from.replaceFirst("[^/]*$", "") + written));
        }
        return file.isEmpty()
                ? Optional.empty()
                : Optional.of(names.get(file.get().toRealPath()));
    }

    /** Searches for an included file as a compiler does with the options of {@link HostFiles#options}. */
    private Optional<Path> find(String written, boolean quoted, Path includer) {
        List<Path> folders = new ArrayList<>();
        if (quoted) {
            Stream.ofNullable(includer)
                    .forEach(file -> folders.add(file.toAbsolutePath().getParent()));
        }
        folders.addAll(host.standInFolders());
        folders.addAll(quoted ? host.folders() : List.of());
        folders.addAll(host.includeFolders());
        try {
            for (Path folder : folders) {
                Path file = folder.toAbsolutePath().resolve(written);
                tried.accept(file.normalize());
                if (Files.isRegularFile(file) && Files.isReadable(file)) {
                    return Optional.of(file);
                }
            }
            return Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private void copy(Path file, String name) throws IOException {
        String text = new String(Files.readAllBytes(file), StandardCharsets.ISO_8859_1);
        texts.put(name, text.replaceFirst("^\u00ef\u00bb\u00bf", ""));
        origins.put(name, file);
        names.put(file.toRealPath(), name);
        open.add(name);
    }

    /**
     * Returns the wanted name if it is plain, stays inside the sources and is free. Otherwise returns a numbered name.
     */
    private String freeName(String wanted) {
        if (wanted.matches("(\\w[\\w -]*/)*\\w[\\w -]*\\.[\\w.-]*\\w")
                && !wanted.startsWith("Makefile/")
                && take(wanted)) {
            return wanted;
        }
        String plain = wanted.replaceFirst(".*/", "").replaceAll("[^\\w.-]", "_");
        for (int count = 1; ; count++) {
            if (take("host" + count + "_" + plain)) {
                return "host" + count + "_" + plain;
            }
        }
    }

    /**
     * Claims a name, and returns whether it was free. Case is ignored, as the disk that the FMU is unpacked on may
     * ignore it.
     */
    private boolean take(String name) {
        return taken.add(name.toLowerCase(Locale.ROOT));
    }

    private static String relative(String from, String to) {
        String folder = from.replaceFirst("[^/]*$", "");
        return FmuSources.bytesOf(
                to.startsWith(folder) ? to.substring(folder.length()) : folder.replaceAll("[^/]+", "..") + to);
    }
}
