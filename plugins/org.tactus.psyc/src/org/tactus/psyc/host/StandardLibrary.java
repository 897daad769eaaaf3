package org.tactus.psyc.host;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tactus.core.c.CType;
import org.tactus.core.host.HostSymbol;
import org.tactus.psyc.preprocessor.HeaderPath;

/** The common part of C's library, for programs that use it without including its headers. */
public final class StandardLibrary {
    private static final List<String> HEADERS =
            List.of("assert.h", "ctype.h", "math.h", "stdarg.h", "stdio.h", "stdlib.h", "string.h", "float.h");
    private static final Supplier<HostUnit> UNIT = Suppliers.memoize(() -> HostReader.read(
            HEADERS.stream().map(name -> "#include <" + name + ">").toList(), HeaderPath.ofBuiltInHeaders()));

    private StandardLibrary() {}

    public static HostUnit unit() {
        return UNIT.get();
    }

    public static Optional<HostSymbol> function(String name) {
        return unit().symbol(name).filter(symbol -> symbol.type() instanceof CType.Function);
    }

    /** Returns the header that declares or defines a name. */
    public static Optional<String> headerOf(String name) {
        boolean isDeclared = unit().find(name).isPresent() || unit().text().isMacro(name);
        return HEADERS.stream()
                .filter(header -> isDeclared
                        && HeaderPath.builtIn(header)
                                .orElseThrow()
                                .text()
                                .names()
                                .contains(name))
                .findFirst();
    }
}
