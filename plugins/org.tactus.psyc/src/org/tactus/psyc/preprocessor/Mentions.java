package org.tactus.psyc.preprocessor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Tells which macros a header could react to, through any of its includes and under any of its conditions. */
final class Mentions implements Predicate<String> {
    private final Set<ScannedFile> files = new HashSet<>();

    /** The names beside a {@code ##}, from which the header may build a macro's name. */
    private final Set<String> fragments = new HashSet<>();

    private boolean hasMissingHeader;
    private boolean hasSystemHeader;

    Mentions(HeaderPath path, HeaderPath.Request first) {
        Deque<HeaderPath.Request> requests = new ArrayDeque<>(List.of(first));
        while (!requests.isEmpty()) {
            HeaderPath.Request request = requests.pop();
            HeaderPath.Header header = path.find(request).orElse(null);
            hasMissingHeader |= header == null;
            hasSystemHeader |= header != null && header.origin() == HeaderPath.Origin.BUILT_IN;
            if (header != null && header.origin() != HeaderPath.Origin.BUILT_IN && files.add(header.text())) {
                header.text().lines.stream()
                        .filter(line -> line.directive != null)
                        .forEach(line -> note(line.directive, header, requests));
            }
        }
    }

    private void note(Directive directive, HeaderPath.Header from, Deque<HeaderPath.Request> requests) {
        List<Word> words = directive.operands();
        if (directive.name().startsWith("include")) {
            String name = Word.join(words);
            if (Translation.HEADER.matcher(name).matches()) {
                requests.add(HeaderPath.Request.of(name, from.folder()));
            } else {
                hasMissingHeader = true;
            }
        }
        for (int i = 1; i + 1 < words.size(); i++) {
            if (words.get(i).is("##")) {
                fragments.add(words.get(i - 1).text());
                fragments.add(words.get(i + 1).text());
            }
        }
    }

    @Override
    public boolean test(String name) {
        return hasMissingHeader
                || hasSystemHeader && (name.startsWith("_") || name.equals("NDEBUG"))
                || files.stream().anyMatch(file -> file.names().contains(name))
                || fragments.stream()
                        .anyMatch(part -> part.length() > 1 && (name.startsWith(part) || name.endsWith(part)));
    }
}
