package org.tactus.codegen.c.system

import java.nio.file.Path
import java.util.List
import java.util.Map
import java.util.Optional
import java.util.function.Function
import org.tactus.codegen.c.LineMap
import org.tactus.codegen.c.Makefile
import org.tactus.codegen.c.ReactorPrinter
import org.tactus.codegen.c.CGenerator
import org.tactus.codegen.host.HostFiles
import org.tactus.codegen.host.Platform
import org.tactus.codegen.text.Plain
import org.tactus.codegen.text.Resources
import org.tactus.core.program.SystemModel
import org.tactus.core.system.ExecutionMachine

/** Generates the C project of actors and controllers, with one program that runs all nodes in virtual time. */
class SystemGenerator {
    public static val String VIRTUAL_PORT = "tactus_system_sim.c"

    static val List<String> KERNEL = #["tactus_system.h", "tactus_event_manager.c", "tactus_task_manager.c", "tactus_bus.c",
        "tactus_machinery.h", "tactus_machinery.c", "tactus_numbers.h"]
    static val List<String> VALUES = #["tactus_runtime.h", "tactus_value.h", "tactus_value.c"]

    def static Map<String, String> generate(SystemModel model, HostFiles host, Function<Path, String> spelling) {
        val files = kernelAndTasks(model, spelling)
        val makefile = new Makefile(files.keySet.toList, host, spelling)
        files.putAll(host.headersOf(Platform.NODE))
        files.putAll(host.preambles.wrappers(spelling))
        files.putAll(Resources.runtime("c/system", #[VIRTUAL_PORT]))
        files.put("Makefile", makefile.print(Plain.identifier(model.name), #[VIRTUAL_PORT]))
        files
    }

    def static String headerName(String system) {
        Plain.identifier(system) + ".h"
    }

    /** Returns the header that declares the signals and the actors' functions to the user's C. */
    def static String interfaceOf(SystemModel model) {
        Plain.file(new SystemPrinter(model.tasks, model.name).header)
    }

    /** Returns the text of a header of the kernel or of a port, or nothing for any other name. */
    def static Optional<String> runtimeHeader(String name) {
        if (name.endsWith(".h") && KERNEL.contains(name))
            Optional.of(Resources.runtime("c/system", #[name]).get(name))
        else CGenerator.runtimeHeader(name)
    }

    /** Returns the rules that build the tasks and the kernel, to which a port adds its own files. */
    def static Makefile makefile(SystemModel model, HostFiles host, Function<Path, String> spelling) {
        new Makefile(kernelAndTasks(model, spelling).keySet.toList, host, spelling)
    }

    def private static Map<String, String> kernelAndTasks(SystemModel model, Function<Path, String> spelling) {
        val stem = Plain.identifier(model.name)
        val system = model.tasks
        val programs = system.tasks.map[unit].filter(ExecutionMachine).flatMap[parts.map[program]].toMap[program].values.sortBy[program]
        val Map<String, String> files = newLinkedHashMap
        // The number in a file's name keeps apart two programs whose names differ only in case.
        val headers = programs.indexed.map[value.program + "_" + key + "_argos.h"].toList
        programs.forEach [ program, index |
            val printer = new ReactorPrinter(program, headers.get(index), new LineMap(spelling))
            files.put(headers.get(index), Plain.file(printer.kernelHeader))
            files.put(headers.get(index).replaceFirst("h$", "c"), Plain.file(printer.kernelSource))
        ]
        val printer = new SystemPrinter(system, model.name)
        files.put(headerName(model.name), interfaceOf(model))
        files.put(stem + ".c", Plain.file(printer.source(headerName(model.name), headers, programs)))
        files.putAll(Resources.runtime("c/system", KERNEL))
        files.putAll(Resources.runtime("c", VALUES))
        files.putAll(Resources.runtime("c/system", #["tactus_system_text.h"]))
        files
    }
}
