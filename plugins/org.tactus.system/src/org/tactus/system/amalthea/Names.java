package org.tactus.system.amalthea;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.c.StandardNames;

/** Gives each thing a name that is valid in PsyC and in a system, and that nothing else has. */
final class Names {
    private static final int LONGEST = 120;
    private static final Set<String> RESERVED = Set.of(
            """
            auto break case char const continue default do double else enum extern float for goto if inline int long
            register restrict return short signed sizeof static struct switch typedef union unsigned void volatile while
            asm typeof assert static_assert offsetof defined main
            source tick clock temporal stream capacity agent display all consult global body advance next jump stub
            displayer uses defaultclock with starttime endbody pushto popfrom push pop available start
            worker job expiration fractional
            """
                    .split("\\s+"));

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> suffixes = new HashMap<>();
    private final Map<Element, String> given = new HashMap<>();

    /** Lets the elements whose names are valid keep them, before any other name is made. */
    void keep(List<Element> elements) {
        elements.stream()
                .filter(each -> identifier(each.name()).equals(each.name()) && !taken.contains(each.name()))
                .forEach(this::of);
    }

    String of(Element element) {
        return given.computeIfAbsent(element, key -> fresh(element.name()));
    }

    String fresh(String wanted) {
        String stem = identifier(wanted);
        String name = stem;
        while (!taken.add(name)) {
            name = stem + (stem.endsWith("_") ? "" : "_") + (suffixes.merge(stem, 1, Integer::sum) + 1);
        }
        return name;
    }

    static String identifier(String text) {
        String name = Normalizer.normalize(text.replace("\u00df", "ss"), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceFirst("\\W+$", "")
                .replaceAll("\\W+", "_")
                .replaceFirst("^_+", "");
        name = name.substring(0, Math.min(name.length(), LONGEST));
        if (name.isEmpty() || Character.isDigit(name.charAt(0))) {
            return name.isEmpty() ? "unnamed" : "n" + name;
        }
        boolean isReserved = RESERVED.contains(name)
                || StandardNames.type(name).isPresent()
                || StandardNames.constant(name, null).isPresent();
        return isReserved ? name + "_" : name;
    }

    /** Quotes a user's text. The closing quote keeps a final backslash from continuing a comment. */
    static String quote(String text) {
        return "'" + plain(text) + "'";
    }

    static String plain(String text) {
        String start = text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
        return start.replaceAll("[\\p{C}\\p{Zl}\\p{Zp}]", " ");
    }
}
