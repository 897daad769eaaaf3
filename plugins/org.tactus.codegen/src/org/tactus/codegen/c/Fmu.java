package org.tactus.codegen.c;

import java.util.List;
import java.util.Map;
import org.tactus.core.diagnostics.Place;

/**
 * An FMU, but for its binary and the user's own C files.
 *
 * @param sources the generated ones, by name
 * @param compiled the names of all C files, the user's too
 * @param place of its program
 */
public record Fmu(
        String identifier,
        String description,
        Map<String, String> sources,
        List<String> compiled,
        HostFiles host,
        Place place) {
    /** With hidden names, two FMUs in one process each keep their own runtime. */
    public static final List<String> FLAGS = List.of("-shared", "-fPIC", "-fvisibility=hidden");
}
