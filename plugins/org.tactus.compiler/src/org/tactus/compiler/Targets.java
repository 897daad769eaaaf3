package org.tactus.compiler;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tactus.codegen.BackEnd;
import org.tactus.codegen.c.CBackEnd;
import org.tactus.codegen.cortexm.CortexBackEnd;
import org.tactus.codegen.esterel.EsterelBackEnd;
import org.tactus.codegen.fmu.FmuBackEnd;
import org.tactus.codegen.posix.PosixBackEnd;
import org.tactus.codegen.simulink.SimulinkBackEnd;
import org.tactus.codegen.uppaal.UppaalBackEnd;
import org.tactus.codegen.xmi.XmiBackEnd;

/** The targets that a build can generate: the built-in targets, and the targets that plug-ins add. */
public final class Targets {
    /** Holds the built-in targets. A new built-in target needs one line here. */
    private static final List<BackEnd> BUILT_IN = List.of(
            new CBackEnd(),
            new UppaalBackEnd(),
            new EsterelBackEnd(),
            new PosixBackEnd(),
            new CortexBackEnd(),
            new FmuBackEnd(),
            new SimulinkBackEnd(),
            new XmiBackEnd());

    private static final Set<String> DEFAULT = Set.of(CBackEnd.NAME, "uppaal");

    private Targets() {}

    private static List<BackEnd> all() {
        Map<String, BackEnd> byName = new LinkedHashMap<>();
        Stream.concat(BUILT_IN.stream(), AddedTargets.all().stream())
                .forEach(target -> byName.putIfAbsent(target.name(), target));
        return List.copyOf(byName.values());
    }

    public static List<String> names() {
        return all().stream().map(BackEnd::name).toList();
    }

    /** Returns whether a target exists. The plug-ins are asked only if no built-in target has the name. */
    public static boolean exists(String name) {
        return isBuiltIn(name) || names().contains(name);
    }

    static boolean isBuiltIn(String name) {
        return BUILT_IN.stream().anyMatch(target -> target.name().equals(name));
    }

    /** Returns the named targets and the targets that they need. An empty set of names selects the default targets. */
    static List<BackEnd> chosen(Set<String> names) {
        Set<String> wanted = new HashSet<>(names.isEmpty() ? DEFAULT : names);
        all().stream().filter(target -> names.contains(target.name())).forEach(target -> wanted.addAll(target.needs()));
        return all().stream().filter(target -> wanted.contains(target.name())).toList();
    }

    /**
     * Returns the name of the built-in target that a generated file belongs to. If the C target and another target both
     * claim the file, the other target wins.
     */
    static Optional<String> builtInOwnerOf(String fileName) {
        String folded = folded(fileName);
        // The Makefile is the only file that a built-in target claims by a name with a capital.
        String name = folded.equals("makefile") ? "Makefile" : folded;
        return BUILT_IN.stream()
                .filter(target -> target.owns(fileName) || target.owns(name))
                .map(BackEnd::name)
                .min(Comparator.comparing(CBackEnd.NAME::equals));
    }

    /** Returns one spelling for all names that may be the same file on Windows or on macOS. */
    static String folded(String fileName) {
        return Normalizer.normalize(fileName, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("[. ]+$", "");
    }
}
