package org.tactus.psyc.preprocessor;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tactus.core.c.Expr;
import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.TokenKind;

/** The macros of one translation unit of host C, and how certain each name's definition or absence is. */
final class HostMacroTable {
    private static final Set<String> BUILT_IN_TESTS =
            Set.of("__has_include", "__has_include_next", "__has_attribute", "__has_builtin", "__has_c_attribute");
    private static final Set<String> BUILD_TIMES = Set.of("__DATE__", "__TIME__", "__TIMESTAMP__");

    final Map<String, Macro> macros = new LinkedHashMap<>();
    private final Map<String, Certainty> doubts = new HashMap<>();

    /** Whether a header that might define any macro is missing. */
    boolean lacksDefinitions;

    private int counter;

    /** One expansion or condition, which collects the doubts about the macros that it meets. */
    final class Use implements Macros {
        Certainty certainty = Certainty.CERTAIN;
        private final Place site;

        Use(Place site) {
            this.site = site;
        }

        @Override
        public Macro get(String name) {
            return switch (name) {
                case "__LINE__" -> Macro.builtIn(name, TokenKind.NUMBER, Integer.toString(site.line()), site);
                case "__COUNTER__" -> Macro.builtIn(name, TokenKind.NUMBER, Integer.toString(counter++), site);
                case "__FILE__", "__FILE_NAME__" -> Macro.builtIn(
                        name,
                        TokenKind.TEXT,
                        '"' + site.file().path().getFileName().toString().replaceAll("[\"\\\\]", "_") + '"',
                        site);
                default -> macros.get(name);
            };
        }

        @Override
        public void noteUse(Word name) {
            certainty = certainty.and(doubtAbout(name.text()));
        }

        @Override
        public boolean isDefined(Word name, Place condition) {
            noteUse(name);
            boolean defined = isMacro(name.text()) || isBuiltInTest(name.text());
            if (!defined && !name.is("__cplusplus")) {
                // A reserved name belongs to a compiler, so no missing header is expected to define it.
                // Any name may be defined by another build's CFLAGS.
                boolean mayBeMissed = lacksDefinitions && !name.text().startsWith("_");
                certainty = certainty.and(mayBeMissed ? Certainty.UNKNOWN : Certainty.TARGET);
            }
            return defined;
        }

        @Override
        public Optional<Expr> valueOf(Word name, Place condition, boolean isEvaluated) {
            if (isEvaluated && !isDefined(name, condition) && lacksDefinitions && !name.is("__cplusplus")) {
                certainty = Certainty.UNKNOWN;
            }
            return Optional.empty();
        }
    }

    static boolean isBuiltInTest(String name) {
        return BUILT_IN_TESTS.contains(name);
    }

    boolean isMacro(String name) {
        return switch (name) {
            case "__LINE__", "__COUNTER__", "__FILE__", "__FILE_NAME__" -> true;
            default -> macros.containsKey(name);
        };
    }

    Certainty doubtAbout(String name) {
        return doubts.getOrDefault(name, BUILD_TIMES.contains(name) ? Certainty.UNKNOWN : Certainty.CERTAIN);
    }

    /** Defines a name, or undefines it if the macro is null. */
    void set(String name, Macro macro, Certainty certainty) {
        if (macro == null) {
            macros.remove(name);
        } else {
            macros.put(name, macro);
        }
        if (certainty == Certainty.CERTAIN) {
            doubts.remove(name);
        } else {
            doubts.put(name, certainty);
        }
    }

    /** Notes that a branch which another compiler may take defines or undefines a name. */
    void doubt(String name, Certainty certainty) {
        doubts.merge(name, certainty, Certainty::and);
    }
}
