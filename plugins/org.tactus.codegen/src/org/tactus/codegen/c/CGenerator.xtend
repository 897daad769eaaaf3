package org.tactus.codegen.c

import java.nio.file.Path
import java.util.List
import java.util.Map
import java.util.Optional
import java.util.function.Function
import org.tactus.codegen.host.HostFiles
import org.tactus.codegen.host.Platform
import org.tactus.codegen.text.Plain
import org.tactus.codegen.text.Resources
import org.tactus.core.program.Application
import org.tactus.core.program.Reactor
import org.tactus.core.system.Deployment

/**
 * Generates a C project: the program, its runtime, the virtual-time port and a Makefile. The result maps file names to
 * texts. `spelling` gives the path by which the generated files refer to a user's file.
 */
class CGenerator {
    /** Without these options, the compiled C may compute other results than the simulator. */
    public static val List<String> SEMANTIC_FLAGS =
        #["-std=gnu99", "-fwrapv", "-ffp-contract=off", "-fsigned-char", "-fno-strict-aliasing"]

    /** Without this option, C takes an undeclared function to return an int, and passes its arguments unconverted. */
    public static val String NO_IMPLICIT_DECLARATIONS = "-Werror=implicit-function-declaration"

    /** This macro says that the compiler sees the headers that Tactus has read, with the same members in each type. */
    public static val String HOST_MEMBERS = "TACTUS_HOST_MEMBERS"

    /** With this option, a function with a large frame touches each page of the stack that the frame covers. */
    public static val String STACK_PROBES = "-fstack-clash-protection"

    public static val String VIRTUAL_PORT = "tactus_port_sim.c"
    public static val String SCHEDULE = "tactus_schedule.h"

    static val List<String> PSYC_RUNTIME = #["tactus_runtime.h", "tactus_port.h", "tactus_realtime.h", "tactus_runtime.c"]
    static val List<String> PSYC_PORT =
        #["tactus_value.h", "tactus_value.c", "tactus_trace.h", "tactus_inputs.h", VIRTUAL_PORT]
    static val List<String> ARGOS_RUNTIME = #["tactus_machine.h", "tactus_machine.c"]
    static val String ARGOS_PORT = "tactus_machine_sim.c"

    def static Map<String, String> generate(Deployment deployment, HostFiles host, Function<Path, String> spelling) {
        val application = deployment.application
        val context = PrintContext.of(application, spelling)
        val Map<String, String> files = newLinkedHashMap
        files.put(context.headerName, context.lines.resolve(new HeaderPrinter(context).print, context.headerName))
        files.put(context.sourceName, context.lines.resolve(new SourcePrinter(context).print, context.sourceName))
        files.copy(PSYC_RUNTIME)
        files.putAll(host.headersOf(Platform.POSIX, Platform.CORTEX_M))
        if (!deployment.cores.empty) {
            files.put(SCHEDULE, SchedulePrinter.header(deployment))
            files.put(context.scheduleName, SchedulePrinter.print(deployment))
        }
        files.copy(PSYC_PORT)
        files.putAll(host.preambles.wrappers(spelling))
        files.put("Makefile", makefile(deployment, host, spelling).print(context.stem, PSYC_PORT))
        files
    }

    def static String headerName(String application) {
        PrintContext.headerName(application)
    }

    /** Returns the header of an application without its #line directives, which change with most edits. */
    def static String interfaceOf(Application application) {
        val context = PrintContext.of(application)["psy"]
        context.lines.resolve(new HeaderPrinter(context).print, context.headerName).replaceAll("(?m)^\\s*#line .*", "")
    }

    /** Returns the text of a header of the runtime or of a port, or nothing for any other name. */
    def static Optional<String> runtimeHeader(String name) {
        if (name.endsWith(".h") && (PSYC_RUNTIME.contains(name) || PSYC_PORT.contains(name)))
            Optional.of(Resources.runtime("c", #[name]).get(name))
        else Platform.header(name)
    }

    /** Returns the rules that build an application and its runtime, to which a port adds its own files. */
    def static Makefile makefile(Deployment deployment, HostFiles host, Function<Path, String> spelling) {
        val context = PrintContext.of(deployment.application, spelling)
        val schedule = if (deployment.cores.empty) #[] else #[SCHEDULE, context.scheduleName]
        new Makefile((#[context.headerName, context.sourceName] + PSYC_RUNTIME + schedule).toList, host, spelling)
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
        files.putAll(Resources.runtime("c", names))
    }
}
