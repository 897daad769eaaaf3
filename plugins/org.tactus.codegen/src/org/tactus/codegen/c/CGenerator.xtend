package org.tactus.codegen.c

import java.nio.file.Path
import java.util.List
import java.util.Map
import java.util.function.Function
import org.tactus.codegen.text.Plain
import org.tactus.codegen.text.Resources
import org.tactus.core.argos.Reactor
import org.tactus.core.system.Deployment

/**
 * Generates a C project: the program, its runtime, the virtual-time port and a Makefile. The result is the files by
 * name, and `spelling` says how they refer to a file of the user's.
 */
class CGenerator {
    /** Without these, a compiler may compute other results than the simulator. */
    public static val List<String> SEMANTIC_FLAGS =
        #["-std=gnu99", "-fwrapv", "-ffp-contract=off", "-fsigned-char", "-fno-strict-aliasing"]

    /** With this option, a large frame touches each page of the stack on its way down. */
    public static val String STACK_PROBES = "-fstack-clash-protection"

    static val List<String> PSYC_RUNTIME = #["tactus_runtime.h", "tactus_port.h", "tactus_realtime.h", "tactus_runtime.c"]
    static val List<String> PSYC_PORT =
        #["tactus_value.h", "tactus_value.c", "tactus_trace.h", "tactus_inputs.h", "tactus_port_sim.c"]
    static val List<String> ARGOS_RUNTIME = #["tactus_machine.h", "tactus_machine.c"]
    static val String ARGOS_PORT = "tactus_machine_sim.c"

    def static Map<String, String> generate(Deployment deployment, HostFiles host, List<Port> ports,
            Function<Path, String> spelling) {
        val application = deployment.application
        val printing = Printing.of(application, spelling)
        val includes = host.includesFor(application)
        val Map<String, String> files = newLinkedHashMap
        files.put(printing.headerName, printing.lines.resolve(new HeaderPrinter(printing).print(includes), printing.headerName))
        files.put(printing.sourceName, printing.lines.resolve(new SourcePrinter(printing).print, printing.sourceName))
        files.copy(PSYC_RUNTIME)
        if (!deployment.cores.empty) {
            files.copy(#["tactus_schedule.h"])
            files.put(printing.stem + "_schedule.c", SchedulePrinter.print(deployment))
        }
        val own = files.keySet.toList
        files.copy(PSYC_PORT)
        files.copy(host.headersOf(Platform.POSIX, Platform.CORTEX_M))
        val makefile = new Makefile(own, host, spelling)
        files.put("Makefile", makefile.print(printing.stem, PSYC_PORT))
        val printer = new PortPrinter(printing, deployment.cores, makefile)
        for (port : ports) {
            files.put(printer.tablesName, printer.tables)
            files.put(port.makefile, printer.makefileOf(port))
            files.copy(Port.SHARED)
            files.copy(port.files)
        }
        files
    }

    def static Map<String, String> generate(Reactor reactor, Function<Path, String> spelling) {
        val stem = Plain.identifier(reactor.name)
        val printer = new ReactorPrinter(reactor, stem + "_argos.h", new LineMap(spelling))
        val Map<String, String> files = newLinkedHashMap
        files.put(stem + "_argos.h", Plain.file(printer.header))
        files.put(stem + "_argos.c", Plain.file(printer.source))
        files.copy(ARGOS_RUNTIME)
        val own = files.keySet.toList
        files.put(stem + "_main.c", Plain.file(printer.main))
        files.copy(#[ARGOS_PORT])
        files.put("Makefile", new Makefile(own, HostFiles.NONE, spelling).print(stem, #[stem + "_main.c", ARGOS_PORT]))
        files
    }

    def private static void copy(Map<String, String> files, List<String> names) {
        names.forEach[files.put(it, Resources.read("c/runtime/" + it))]
    }
}
