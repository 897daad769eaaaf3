package org.tactus.codegen.posix;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tactus.codegen.BackEnd;
import org.tactus.codegen.BuildRequest;
import org.tactus.codegen.c.CBackEnd;
import org.tactus.codegen.c.CGenerator;
import org.tactus.codegen.c.Makefile;
import org.tactus.codegen.c.system.SystemGenerator;
import org.tactus.codegen.host.Hook;
import org.tactus.codegen.host.Platform;
import org.tactus.codegen.realtime.PortTables;
import org.tactus.codegen.text.Plain;
import org.tactus.codegen.text.Resources;
import org.tactus.core.io.OutputFolder;
import org.tactus.core.program.CheckedProgram;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.TaskSet;

/** The target {@code posix}: adds the real-time port for POSIX threads to the C of an application or of a system. */
public final class PosixBackEnd implements BackEnd {
    private static final String MAKEFILE = "posix.mk";
    private static final List<String> AGENTS = List.of(
            "tactus_posix.h",
            "tactus_posix.c",
            "tactus_posix_options.h",
            "tactus_posix_measurements.h",
            "tactus_port_posix.c");
    private static final List<String> NODES = List.of(
            "tactus_posix.h", "tactus_posix.c", "tactus_udp.h", "tactus_udp.c", "tactus_node.h", "tactus_node_posix.c");

    @Override
    public String name() {
        return "posix";
    }

    @Override
    public List<String> needs() {
        return List.of(CBackEnd.NAME);
    }

    /** Returns false, because the C target owns the files of its ports. */
    @Override
    public boolean owns(String fileName) {
        return false;
    }

    /** Returns the platform for which this port links a program. */
    public static Platform platformOf(CheckedProgram program) {
        return program.actors().isPresent() ? Platform.NODE : Platform.POSIX;
    }

    @Override
    public Map<String, byte[]> generate(BuildRequest request) {
        request.host().warnings(platformOf(request.program())).forEach(request::warn);
        return OutputFolder.encoded(request.program()
                .match(
                        application -> ofAgents(request),
                        reactor -> Map.of(),
                        system -> system.tasks() == null ? ofAgents(request) : ofNodes(system, request)));
    }

    private static Map<String, String> ofAgents(BuildRequest request) {
        Map<String, String> files = new LinkedHashMap<>();
        request.program().deployed().ifPresent(deployment -> {
            PortTables tables = new PortTables(deployment);
            Makefile makefile = CGenerator.makefile(deployment, request.host(), request.spelling());
            String stem = Plain.identifier(deployment.application().name());
            files.putAll(tables.files());
            files.putAll(Resources.runtime("posix", AGENTS));
            files.put(MAKEFILE, PosixMakefile.print(makefile, stem, tables.tablesName()));
        });
        return files;
    }

    private static Map<String, String> ofNodes(SystemModel system, BuildRequest request) {
        Makefile makefile = SystemGenerator.makefile(system, request.host(), request.spelling());
        List<String> nodes =
                system.tasks().nodes().stream().map(TaskSet.Computer::name).toList();
        Map<String, String> files = Resources.runtime("posix", NODES);
        files.putAll(Resources.runtime("realtime", List.of(Hook.DEFAULTS)));
        files.put(MAKEFILE, PosixMakefile.printNodes(makefile, Plain.identifier(system.name()), nodes, NODES));
        return files;
    }
}
