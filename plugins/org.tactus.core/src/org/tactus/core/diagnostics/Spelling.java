package org.tactus.core.diagnostics;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the name that a user probably meant. */
public final class Spelling {
    private Spelling() {}

    /** "did you mean 'x'?" for the closest candidate, or the fallback when none is close. */
    public static String hint(String name, Collection<String> candidates, String fallback) {
        int allowed = name.length() <= 4 ? 1 : 2;
        return candidates.stream()
                .filter(each -> !each.equals(name) && Math.abs(each.length() - name.length()) <= allowed)
                .filter(each -> distance(name, each) <= Math.min(allowed, name.length() - 1))
                .min(Comparator.comparingInt((String each) -> distance(name, each))
                        .thenComparing(each -> each))
                .map(each -> "did you mean '" + each + "'?")
                .orElse(fallback);
    }

    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
