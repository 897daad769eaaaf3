package org.tactus.codegen.cortexm;

import java.util.List;
import java.util.Map;
import org.tactus.analysis.psyc.LongWidth;
import org.tactus.codegen.BackEnd;
import org.tactus.codegen.BuildRequest;
import org.tactus.codegen.c.CBackEnd;
import org.tactus.codegen.c.CGenerator;
import org.tactus.codegen.c.PrintContext;
import org.tactus.codegen.host.Platform;
import org.tactus.codegen.realtime.PortTables;
import org.tactus.codegen.text.Plain;
import org.tactus.codegen.text.Resources;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.OutputFolder;
import org.tactus.core.system.Deployment;

/** The target {@code cortex-m}: adds the bare-metal port for ARMv7-M to the C of a PsyC application. */
public final class CortexBackEnd implements BackEnd {
    private static final List<String> RUNTIME = List.of(
            "tactus_cortex_m.h",
            "tactus_cortex_options.h",
            "tactus_cortex_clock.h",
            "tactus_cortex_stacks.h",
            "tactus_port_cortex_m.c",
            "tactus_cortex_heap.c",
            "tactus_stack_needs.awk",
            "tactus_board_mps2.c",
            "mps2.ld");

    @Override
    public String name() {
        return "cortex-m";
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

    @Override
    public Map<String, byte[]> generate(BuildRequest request) {
        if (request.program().actors().isPresent()) {
            throw request.refusal(
                    Problem.TARGET_REFUSED,
                    "the Cortex-M port runs PsyC only; actors and controllers have the posix port");
        }
        return OutputFolder.encoded(request.program()
                .deployed()
                .map(deployment -> files(deployment, request))
                .orElse(Map.of()));
    }

    private static Map<String, String> files(Deployment deployment, BuildRequest request) {
        if (deployment.cores().size() > 1) {
            throw Problem.TARGET_REFUSED
                    .at(
                            deployment.cores().get(1).place(),
                            "the Cortex-M port runs one core; give the node no more, or leave that target out")
                    .toException();
        }
        request.host().warnings(Platform.CORTEX_M).forEach(request::warn);
        LongWidth.check(deployment.application()).forEach(request::warn);
        PortTables tables = new PortTables(deployment);
        CortexMakefile makefile = new CortexMakefile(
                PrintContext.of(deployment.application(), request.spelling()),
                CGenerator.makefile(deployment, request.host(), request.spelling()));
        boolean hasTable = deployment.cores().stream().anyMatch(core -> core.table() != null);
        Map<String, String> files = tables.files();
        files.putAll(Resources.runtime("cortexm", RUNTIME));
        files.put("cortex-m.mk", Plain.file(makefile.print(tables.tablesName(), hasTable)));
        return files;
    }
}
