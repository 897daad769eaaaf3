package org.tactus.core.diagnostics;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the name that a user probably meant. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 200;

    private static final Pattern HINT = Pattern.compile("^did you mean '(\\w+)'\\?$");

    private Spelling() {}

    /** Returns "did you mean 'x'?" for the closest candidate, or the fallback when no candidate is close. */
    public static String hint(String name, Collection<String> candidates, String fallback) {
        int allowed = name.length() <= 4 ? 1 : 2;
        return candidates.stream()
                .filter(each -> each.length() <= LONGEST_COMPARED)
                .filter(each -> !each.equals(name) && Math.abs(each.length() - name.length()) <= allowed)
                .filter(each -> distance(name, each) <= Math.min(allowed, name.length() - 1))
                .min(Comparator.comparingInt((String each) -> distance(name, each))
                        .thenComparing(each -> each))
                .map(each -> "did you mean '" + each + "'?")
                .orElse(fallback);
    }

    /** Returns the hint that suggests a name, or an empty text if there is no name. */
    public static String hint(Optional<String> suggestion) {
        return suggestion.map(name -> "did you mean '" + name + "'?").orElse("");
    }

    /** Returns the name that a {@link #hint} suggests, if the hint suggests one. */
    public static Optional<String> nameIn(String hint) {
        return HINT.matcher(hint).results().map(match -> match.group(1)).findFirst();
    }

    /** Counts the insertions, deletions, replacements and swaps of neighbours between two names, ignoring case. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[] older = new int[0];
        int[] last = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[b.length() + 1];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(last[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
            }
            older = last;
            last = row;
        }
        return last[b.length()];
    }
}
