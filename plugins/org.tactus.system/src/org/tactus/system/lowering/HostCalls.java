package org.tactus.system.lowering;

import java.util.List;
import java.util.stream.IntStream;
import org.tactus.core.c.CType;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.TypeSpelling;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Spelling;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostProgram;
import org.tactus.core.host.HostSymbol;
import org.tactus.core.system.ProcessingUnit;
import org.tactus.core.system.TaskSet;
import org.tactus.psyc.host.Agreement;
import org.tactus.psyc.host.HostLinker;
import org.tactus.psyc.host.HostUnit;

/** Links the C files of a system, and holds each function that an actor calls to the generated declaration. */
public final class HostCalls {
    private static final List<CType> PARAMETERS =
            List.of(new CType.Pointer(FloatType.DOUBLE), new CType.Pointer(FloatType.DOUBLE));

    private final List<HostUnit> units;
    private final Diagnostics diagnostics;
    private final boolean isComplete;

    /** Takes the units of the C files. They are not complete if the build also links a library or C++. */
    public HostCalls(List<HostUnit> units, boolean isComplete, Diagnostics diagnostics) {
        this.units = units;
        this.isComplete = isComplete;
        this.diagnostics = diagnostics;
    }

    /** Returns the linked C, and reports the declarations and the calls that disagree with it. */
    public HostProgram link(TaskSet system) {
        HostLinker linker = new HostLinker(diagnostics);
        units.forEach(linker::add);
        HostProgram program = linker.link();
        check(system, program);
        return program;
    }

    /** Reports only the calls that disagree with the C. */
    public void check(TaskSet system) {
        HostLinker linker = new HostLinker(new Diagnostics());
        units.forEach(linker::add);
        check(system, linker.link());
    }

    private void check(TaskSet system, HostProgram program) {
        for (ProcessingUnit.HostFunction call : system.calls()) {
            Definition definition = program.externals().get(call.name());
            if (definition == null) {
                reportMissing(call, program);
            } else if (definition instanceof Definition.Data data) {
                report(Problem.CALL_MISMATCH, call, data.type(), data.place());
            } else if (definition instanceof Definition.Function function && !isExact(function.type())) {
                Problem problem = works(call, function.type()) ? Problem.CALL_MISMATCH_HARMLESS : Problem.CALL_MISMATCH;
                report(problem, call, function.type(), function.place());
            }
        }
    }

    private static boolean isExact(CType.Function type) {
        List<CType> parameters = type.parameters();
        return type.result().isVoid()
                && parameters.size() == PARAMETERS.size()
                && takesArrays(type)
                && parameters.stream()
                        .noneMatch(
                                each -> each.isPointer() && Types.target(each).isVoid())
                && (!parameters.get(0).isPointer()
                        || Types.target(parameters.get(0)).isConst());
    }

    private static boolean takesArrays(CType.Function type) {
        List<CType> parameters = type.parameters();
        return !type.variadic()
                && parameters.size() <= PARAMETERS.size()
                && IntStream.range(0, parameters.size())
                        .allMatch(i -> Agreement.agree(parameters.get(i), PARAMETERS.get(i)));
    }

    /** A call still works if the function only returns a status, or leaves out arrays that are empty. */
    private static boolean works(ProcessingUnit.HostFunction call, CType.Function type) {
        int needed = !call.outputs().isEmpty() ? 2 : call.inputs().isEmpty() ? 0 : 1;
        return (type.result().isVoid() || type.result().isScalar())
                && takesArrays(type)
                && type.parameters().size() >= needed;
    }

    private static String declarationOf(ProcessingUnit.HostFunction call) {
        return "void " + call.name() + "(const double *in, double *out)";
    }

    private void report(Problem problem, ProcessingUnit.HostFunction call, CType type, Place place) {
        diagnostics.report(
                problem,
                call.place(),
                declarationOf(call),
                shortly(place),
                TypeSpelling.AS_WRITTEN.declare(type, call.name()));
    }

    private static String shortly(Place place) {
        return place.file().path().getFileName() + ":" + place.line();
    }

    private void reportMissing(ProcessingUnit.HostFunction call, HostProgram program) {
        List<String> functions = program.externals().values().stream()
                .filter(definition -> !(definition instanceof Definition.Data))
                .map(Definition::name)
                .toList();
        String otherwise = isComplete ? "define '" + declarationOf(call) + "' in a .c file beside the system" : "";
        String hint = units.stream()
                .flatMap(unit -> unit.symbol(call.name()).flatMap(HostSymbol::definition).stream())
                .map(own -> shortly(own.place()) + " defines it for that file only, so remove 'static' or 'inline'")
                .findFirst()
                .orElseGet(() -> Spelling.hint(call.name(), functions, otherwise));
        if (!hint.isEmpty()) {
            diagnostics.report(Problem.CALL_UNDEFINED, call.place(), call.name(), hint);
        }
    }
}
