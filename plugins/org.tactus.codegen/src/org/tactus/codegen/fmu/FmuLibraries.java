package org.tactus.codegen.fmu;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.tactus.codegen.host.HostFiles;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.settings.NamedPath;

/** The libraries of an FMU. Those that the settings name by their paths are copied into the FMU's sources. */
final class FmuLibraries {
    private FmuLibraries() {}

    /** Returns the linker's arguments in the folder of the sources. Throws a diagnostic for a shared library. */
    static List<String> arguments(HostFiles host) {
        for (NamedPath shared : host.libraries().shared()) {
            throw Problem.FMU_REFUSED
                    .at(
                            shared.place(),
                            "an FMU cannot carry a shared library; name a static one, or an installed one by its name")
                    .toException();
        }
        return host.libraries().arguments(file -> "./" + nameOf(file, host));
    }

    /** Returns the contents of the libraries, by their names in the sources. */
    static Map<String, byte[]> copies(HostFiles host, Consumer<Path> tried) throws IOException {
        Map<String, byte[]> copies = new TreeMap<>();
        for (NamedPath library : host.libraries().files()) {
            tried.accept(library.path());
            copies.put(nameOf(library.path(), host), Files.readAllBytes(library.path()));
        }
        return copies;
    }

    private static String nameOf(Path file, HostFiles host) {
        int index =
                host.libraries().files().stream().map(NamedPath::path).toList().indexOf(file);
        return "tactus_library" + index + "_" + file.getFileName().toString().replaceAll("[^\\w.-]", "_");
    }
}
