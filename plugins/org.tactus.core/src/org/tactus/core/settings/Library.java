package org.tactus.core.settings;

import java.util.Optional;
import java.util.function.Supplier;

/** A library to link. Neither form can pass an option to the compiler, so a project's settings cannot run code. */
public sealed interface Library {
    String FORMS = "a name such as gsl, without -l, or the path of a .a, .o, .so, .dylib or .lib file";

    /** A library that the linker finds by its name. */
    record Installed(String name) implements Library {}

    /** A library or an object file at a path. */
    record AtPath(NamedPath file) implements Library {
        public boolean isShared() {
            return file.path().toString().matches("(?s).*\\.(dylib|so(\\.\\d+)*)");
        }
    }

    /** Returns the library that a text names, if the text has one of the two forms. */
    static Optional<Library> of(String text, Supplier<NamedPath> asPath) {
        if (text.matches("(?s).*[^/\\\\]\\.(a|o|lib|dylib|so(\\.\\d+)*)")) {
            return Optional.of(new AtPath(asPath.get()));
        }
        return text.matches("\\w[\\w.+-]*") && !text.matches(".*\\.[ch]")
                ? Optional.of(new Installed(text))
                : Optional.empty();
    }
}
