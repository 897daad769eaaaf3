package org.tactus.codegen.c

import java.nio.file.Path
import java.util.List
import java.util.Map
import java.util.function.Function
import org.tactus.codegen.text.Plain
import org.tactus.codegen.text.Resources
import org.tactus.core.diagnostics.Problem
import org.tactus.core.system.Machinery
import org.tactus.core.system.SystemModel

/** The C project of actors and controllers: one program for all nodes in virtual time, and one for each in real time. */
class SystemGenerator {
    public static val String VIRTUAL_PORT = "tactus_system_sim.c"

    static val List<String> KERNEL = #["tactus_system.h", "tactus_event_manager.c", "tactus_task_manager.c", "tactus_bus.c",
        "tactus_machinery.h", "tactus_machinery.c", "tactus_numbers.h"]
    static val List<String> TEXT = #["tactus_runtime.h", "tactus_value.h", "tactus_value.c", "tactus_system_text.h"]
    static val List<String> NODE = #["tactus_posix.h", "tactus_posix.c", "tactus_udp.h", "tactus_udp.c", "tactus_node.h",
        Hook.DEFAULTS, "tactus_node_posix.c"]

    def static Map<String, String> generate(SystemModel model, HostFiles host, List<Port> ports, Function<Path, String> spelling) {
        if (ports.contains(Port.CORTEX_M)) {
            throw Problem.TARGET_REFUSED.at(model.place, "the Cortex-M port runs PsyC only; actors and controllers have the posix port").toException
        }
        val stem = Plain.identifier(model.name)
        val system = model.tasks
        val programs = system.tasks.map[unit].filter(Machinery).flatMap[parts.map[program]].toMap[program].values.sortBy[program]
        val Map<String, String> files = newLinkedHashMap
        // With a number, two names that differ only in their case still get two files.
        val headers = programs.indexed.map[value.program + "_" + key + "_argos.h"].toList
        programs.forEach [ program, index |
            val printer = new ReactorPrinter(program, headers.get(index), new LineMap(spelling))
            files.put(headers.get(index), Plain.file(printer.kernelHeader))
            files.put(headers.get(index).replaceFirst("h$", "c"), Plain.file(printer.kernelSource))
        ]
        val printer = new SystemPrinter(system, model.name)
        files.put(stem + ".h", Plain.file(printer.header))
        files.put(stem + ".c", Plain.file(printer.source(stem + ".h", headers, programs)))
        (KERNEL + TEXT).forEach[files.put(it, Resources.read("c/runtime/" + it))]
        val makefile = new Makefile(files.keySet.toList, host, spelling)
        host.headersOf(Platform.NODE).forEach[files.put(it, Resources.read("c/runtime/" + it))]
        files.put(VIRTUAL_PORT, Resources.read("c/runtime/" + VIRTUAL_PORT))
        files.put("Makefile", makefile.print(stem, #[VIRTUAL_PORT]))
        if (ports.contains(Port.POSIX)) {
            NODE.forEach[files.put(it, Resources.read("c/runtime/" + it))]
            files.put(Port.POSIX.makefile, makefile.printNodes(stem, system.nodes.map[name], NODE))
        }
        files
    }
}
