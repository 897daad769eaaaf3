package org.tactus.codegen.c;

import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tactus.codegen.text.Resources;

/** Makes C declarations readable for C++, which has more keywords. */
final class CppSpelling {
    private static final Set<String> KEYWORDS = Set.copyOf(Resources.words("c/cpp-keywords.txt"));
    private static final Pattern WORD = Pattern.compile("\\w+");

    private CppSpelling() {}

    /** Returns the declarations unchanged if C++ can read them, and otherwise a version for C and a version for C++. */
    static String forBoth(String declarations) {
        String cpp = respelt(declarations);
        return cpp.equals(declarations)
                ? declarations
                : "#ifdef __cplusplus\n" + cpp + LineMap.OWN_LINES + "\n#else\n" + declarations + "#endif\n\n";
    }

    /** Appends an underscore to each name that is a keyword of C++. */
    static String respelt(String declarations) {
        Set<String> taken =
                WORD.matcher(declarations).results().map(MatchResult::group).collect(Collectors.toSet());
        return WORD.matcher(declarations).replaceAll(word -> respell(word.group(), taken));
    }

    private static String respell(String word, Set<String> taken) {
        if (!KEYWORDS.contains(word)) {
            return word.equals("_Bool") ? "bool" : word;
        }
        String name = word + "_";
        while (taken.contains(name)) {
            name += "_";
        }
        return name;
    }
}
