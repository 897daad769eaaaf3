package org.tactus.psyc.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tactus.core.program.Application;

/** The user's C files around an application, and the headers that Tactus generates for them. */
public interface HostSources {
    /** Returns the names of the headers that lie beside the application. */
    List<String> headersBeside();

    /** Returns the C files that are linked in virtual time. */
    List<Path> cFiles();

    /** Returns the text of a header of the runtime, or nothing for any other name. */
    Optional<String> runtimeHeader(String name);

    /** Returns the name of the header that is generated for the application. */
    String interfaceName();

    /** Returns the text of that header. */
    String interfaceOf(Application application);

    /** Returns whether the generated C changes a name at file scope, because C's library has that name. */
    boolean renames(String name);
}
