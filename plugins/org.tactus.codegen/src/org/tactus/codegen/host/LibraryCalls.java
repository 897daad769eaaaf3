package org.tactus.codegen.host;

import java.util.List;
import org.tactus.core.host.InexactFunctions;

/**
 * The options that keep a compiler from computing or rewriting a call such as {@code pow(x, 2)}, so that the C library
 * answers it, as in the simulator. With these options gcc no longer accepts such a call in a static initializer, so a
 * build that fails with them is tried without them.
 */
public final class LibraryCalls {
    private static final String PREFIX = "-fno-builtin-";

    public static final List<String> OPTIONS =
            InexactFunctions.ALL.stream().map(name -> PREFIX + name).toList();
    public static final String WARNING =
            "the C does not compile when calls such as pow(2, 3) are left to the C library,"
                    + " probably because of one in a static initializer, so the last digits may differ from the simulation";

    private LibraryCalls() {}

    /** Returns the lines that define the make variable LIBRARY_CALLS, given a make expression that compiles all files. */
    public static String makeVariable(String compile) {
        return """
                # The compiler leaves these functions to the C library, as the simulator does, if the C compiles that way.
                INEXACT = $(addprefix %s,%s)
                compiles = $(shell %s $(filter %%.c,$(LDFLAGS) $(LDLIBS)) -fsyntax-only $1 >/dev/null 2>&1 && echo yes)
                LIBRARY_CALLS = $(if $(call compiles,$(INEXACT)),$(INEXACT),$(if $(call compiles,),$(warning %s)))
                """
                .formatted(PREFIX, String.join(" ", InexactFunctions.ALL), compile, WARNING);
    }
}
