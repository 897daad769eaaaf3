package org.tactus.codegen.fmu;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.codegen.host.HostFiles;
import org.tactus.core.diagnostics.Place;

/**
 * An FMU, but for its binary, the user's own C files and what {@link FmuSources} derives from those.
 *
 * @param sources the generated ones, by name
 * @param compiled the names of all C files, the user's too
 * @param hostNames what the program takes from the host C code
 * @param place of its program
 */
public record Fmu(
        String identifier,
        String description,
        Map<String, String> sources,
        List<String> compiled,
        HostFiles host,
        Set<String> hostNames,
        Place place) {
    /** The binary exports the plain names of FMI and nothing else. These come after the options for the semantics. */
    public static final List<String> FLAGS = List.of(
            "-shared", "-fPIC", "-fvisibility=hidden", "-DFMI2_OVERRIDE_FUNCTION_PREFIX", "-DTACTUS_FMU_HAS_SEMANTICS");
}
