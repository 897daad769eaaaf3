package org.tactus.codegen.fmu;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tactus.core.argos.Circuit;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Initial;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Part;
import org.tactus.core.c.StructType;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.program.Application;
import org.tactus.core.program.Reactor;
import org.tactus.core.psyc.TemporalVariable;

/**
 * A number that an FMU shows to its importer.
 *
 * @param channel the index of the temporal variable, source or signal
 * @param scalar the index of the number among the scalars of a temporal variable
 * @param range the possible values, or null for a floating type and for the count of an Argos output
 */
record FmuVariable(String name, Type type, Role role, int channel, int scalar, Range range, double start) {
    private static final Range TRUTH = new Range(BigInteger.ZERO, BigInteger.TWO);

    /** The FMI types, each with its XML element. */
    enum Type {
        REAL("Real"),
        INTEGER("Integer"),
        BOOLEAN("Boolean");

        final String element;

        Type(String element) {
            this.element = element;
        }
    }

    /**
     * The role of a variable. An event is an input whose rising edges count. A level is present as long as it is true.
     */
    enum Role {
        INPUT,
        EVENT,
        LEVEL,
        OUTPUT
    }

    /** The whole numbers from {@code least} up to, but not including, {@code limit}. */
    record Range(BigInteger least, BigInteger limit) {
        BigInteger most() {
            return limit.subtract(BigInteger.ONE);
        }
    }

    static List<FmuVariable> of(Reactor reactor) {
        Circuit circuit = reactor.circuit();
        List<FmuVariable> variables = new ArrayList<>();
        for (int i = 0; i < circuit.inputs().size(); i++) {
            Role role = reactor.levels().contains(circuit.inputs().get(i)) ? Role.LEVEL : Role.EVENT;
            variables.add(new FmuVariable(circuit.inputs().get(i), Type.BOOLEAN, role, i, 0, TRUTH, 0));
        }
        for (int i = 0; i < circuit.outputs().size(); i++) {
            variables.add(new FmuVariable(circuit.outputs().get(i), Type.BOOLEAN, Role.OUTPUT, i, 0, TRUTH, 0));
            variables.add(
                    new FmuVariable(circuit.outputs().get(i) + ".count", Type.INTEGER, Role.OUTPUT, i, 0, null, 0));
        }
        return variables;
    }

    /** Returns the scalars of the temporal variables in order, followed by an event for each further source. */
    static List<FmuVariable> of(Application application, Consumer<Diagnostic> warnings) {
        List<FmuVariable> variables = new ArrayList<>();
        Set<Integer> inputs =
                application.inputs().stream().map(TemporalVariable::index).collect(Collectors.toSet());
        for (TemporalVariable variable : application.temporals()) {
            if (hasHostLength(variable.type())) {
                warnings.accept(Problem.FMU_HIDDEN.at(variable.place(), variable.name()));
            } else {
                boolean hasHostStart = variable.initial().expressions().stream()
                        .anyMatch(value -> value.contains(part -> part instanceof Expr.Host)
                                && Folding.simulated(value).isEmpty());
                if (hasHostStart && inputs.contains(variable.index())) {
                    warnings.accept(Problem.FMU_START.at(variable.place(), variable.name()));
                }
                new Numbering(variable, inputs.contains(variable.index()) ? Role.INPUT : Role.OUTPUT, variables)
                        .add(Part.whole(variable.name(), variable.type()), variable.initial());
            }
        }
        application.sources().stream()
                .skip(1)
                .forEach(source -> variables.add(
                        new FmuVariable(source.name(), Type.BOOLEAN, Role.EVENT, source.index(), 0, TRUTH, 0)));
        return variables;
    }

    /** Returns the number of scalars that the model description counts on. */
    static long scalarsOf(Part part) {
        return Math.max(1, part.children().mapToLong(FmuVariable::scalarsOf).sum());
    }

    static boolean hasHostLength(CType type) {
        if (type.plain() instanceof CType.Array array) {
            return array.length() < 0 || hasHostLength(array.element());
        }
        return !type.isOpaque()
                && type.plain() instanceof StructType struct
                && struct.shownFields().stream().anyMatch(field -> hasHostLength(field.type()));
    }

    /** Counts the scalars of a variable as the runtime does. */
    private static final class Numbering {
        private final TemporalVariable variable;
        private final Role role;
        private final List<FmuVariable> into;
        private int next;

        Numbering(TemporalVariable variable, Role role, List<FmuVariable> into) {
            this.variable = variable;
            this.role = role;
            this.into = into;
        }

        void add(Part part, Initial initial) {
            if (Math.max(next, into.size()) == Limits.FMU_VARIABLES) {
                throw Problem.LIMIT
                        .at(variable.place(), "the FMU", Limits.FMU_VARIABLES + " variables")
                        .toException();
            }
            if (part.children().findAny().isPresent()) {
                AtomicInteger element = new AtomicInteger();
                part.children()
                        .forEachOrdered(child -> add(
                                child,
                                within(
                                        initial,
                                        child.field() == null
                                                ? element.getAndIncrement()
                                                : ((StructType) part.type().plain())
                                                        .fields()
                                                        .indexOf(child.field()))));
                return;
            }
            long bits = initial instanceof Initial.Value given
                    ? Folding.simulated(given.value()).orElse(0)
                    : 0;
            if (part.type().asArithmetic() instanceof IntegerType integer) {
                int width = integer == IntegerType.BOOL ? 1 : part.cell().bits() - (integer.isSigned() ? 1 : 0);
                BigInteger limit = BigInteger.ONE.shiftLeft(width);
                Type type =
                        integer == IntegerType.BOOL ? Type.BOOLEAN : width < Integer.SIZE ? Type.INTEGER : Type.REAL;
                // A host type is a Real whatever it stands for, so that a change of a header keeps the interface.
                into.add(new FmuVariable(
                        part.path(),
                        Types.isNamedByHost(part.type()) ? Type.REAL : type,
                        role,
                        variable.index(),
                        next,
                        new Range(integer.isSigned() ? limit.negate() : BigInteger.ZERO, limit),
                        integer.exact(part.cell().fitted(bits)).doubleValue()));
            } else if (!part.type().isPointer()) {
                boolean isWhole = initial instanceof Initial.Value given
                        && given.value().type().isInteger();
                into.add(new FmuVariable(
                        part.path(),
                        Type.REAL,
                        role,
                        variable.index(),
                        next,
                        null,
                        isWhole ? bits : FloatType.value(bits)));
            }
            next++;
        }

        private static Initial within(Initial whole, int index) {
            if (whole instanceof Initial.Value given
                    && given.value() instanceof Expr.Text text
                    && index < text.bytes().length()) {
                return new Initial.Value(
                        new Expr.Constant(IntegerType.CHAR, (byte) text.bytes().charAt(index), "", text.place()));
            }
            return whole instanceof Initial.Parts parts
                    ? parts.parts().stream()
                            .filter(part -> part.index() == index)
                            .map(Initial.Part::value)
                            .reduce(Initial.ZERO, (first, last) -> last)
                    : Initial.ZERO;
        }
    }
}
