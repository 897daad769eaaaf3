package org.tactus.codegen.fmu;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.codegen.host.HostFiles;
import org.tactus.core.diagnostics.Place;

/**
 * The parts of an FMU, except for its binary, the user's C files, and what {@link FmuSources} derives from those files.
 *
 * @param sources the generated files, by name
 * @param compiled the names of all C files, including the user's
 * @param hostNames the names that the program takes from the host C
 * @param place the place of the FMU's program
 */
public record Fmu(
        String identifier,
        String description,
        Map<String, String> sources,
        List<String> compiled,
        HostFiles host,
        Set<String> hostNames,
        Place place) {
    /**
     * The compiler options with which the binary exports only the plain FMI names. They come after the options for the
     * semantics.
     */
    public static final List<String> FLAGS = List.of(
            "-shared", "-fPIC", "-fvisibility=hidden", "-DFMI2_OVERRIDE_FUNCTION_PREFIX", "-DTACTUS_FMU_HAS_SEMANTICS");
}
