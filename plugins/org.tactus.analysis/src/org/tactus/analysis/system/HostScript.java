package org.tactus.analysis.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Operator;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostProgram;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.system.ProcessingUnit;
import org.tactus.core.system.RealArithmetic;
import org.tactus.core.system.RealExpr;
import org.tactus.core.system.Script;

/**
 * Turns an actor's C function into statements that read and write as the function does, but compute nothing. It follows
 * numbers through variables, constant indices, {@code if} and calls. Anything else hides the flow.
 */
final class HostScript {
    private static final int MOST_PARTS = 5000;
    private static final int DEEPEST_CALL = 16;
    private static final Pattern MATH = Pattern.compile(
            "(a?(sin|cos|tan)h?|atan2|exp2?|log(2|10)?|pow|sqrt|cbrt|hypot|f?abs|floor|ceil|l?round|trunc|fmod|fmin|fmax|copysign)f?");

    /** The objects that outlive a job and that the function assigns. */
    final Set<Definition> written = Collections.newSetFromMap(new IdentityHashMap<>());

    private final ProcessingUnit.HostFunction call;
    private final HostProgram program;
    private final Predicate<Definition> isOwn;
    private final List<Script.Slot> slots = new ArrayList<>();
    private final Map<Definition, Map<Long, Integer>> objects = new IdentityHashMap<>();
    private final Set<String> sharedReads = new HashSet<>();
    private final Set<String> sharedWrites = new TreeSet<>();
    private final List<Script.Step> body = new ArrayList<>();
    private final RealExpr unrelated;
    private final List<Variable> arrays;
    private int parts;

    /** Says what hides the flow, as the end of a sentence about the function. */
    static final class Hidden extends Exception {
        private static final long serialVersionUID = 1;

        Hidden(String why) {
            super(why, null, false, false);
        }
    }

    /** One call of a function, with the slots of its variables and of its result. */
    private record Frame(Map<Variable, Integer> locals, int result, int depth) {}

    /** Reads a function. An object keeps a value from job to job only if {@code isOwn} says that nothing else assigns it. */
    HostScript(ProcessingUnit.HostFunction call, HostProgram program, Predicate<Definition> isOwn) throws Hidden {
        this.call = call;
        this.program = program;
        this.isOwn = isOwn;
        call.outputs().forEach(output -> newSlot());
        unrelated = new RealExpr.Kept(newSlot());
        for (int output = 0; output < call.outputs().size(); output++) {
            body.add(new Script.Store(output, unrelated));
        }
        Definition.Readable function = bodyOf(program.externals().get(call.name()), call.name());
        arrays = function.parameters();
        run(function.block().statements(), new Frame(new HashMap<>(), newSlot(), 0), body);
    }

    Script script() {
        return new Script(call.inputs(), call.outputs(), slots, body);
    }

    /** Returns why values may also take ways that the script lacks. */
    Optional<String> doubt() {
        return sharedWrites.stream()
                .filter(sharedReads::contains)
                .findFirst()
                .map(name -> "keeps a value in '" + name + "', which other C may change");
    }

    private int newSlot() {
        slots.add(new Script.Slot("", 0));
        return slots.size() - 1;
    }

    private static Definition.Readable bodyOf(Definition definition, String name) throws Hidden {
        if (definition instanceof Definition.Function function
                && function.body().get() instanceof Definition.Readable readable) {
            return readable;
        }
        throw new Hidden("needs '" + name + "', whose C Tactus cannot read");
    }

    private static Hidden unfollowed(Place place) {
        return new Hidden("has a loop, a pointer or other C that Tactus does not follow, at "
                + place.file().path().getFileName() + ":" + place.line());
    }

    private void count() throws Hidden {
        if (++parts > MOST_PARTS) {
            throw new Hidden("is too long to follow");
        }
    }

    private void run(List<Stmt> statements, Frame frame, List<Script.Step> steps) throws Hidden {
        for (int i = 0; i < statements.size(); i++) {
            count();
            Stmt statement = statements.get(i);
            // What follows a return belongs to the branches that do not return.
            boolean leaves = mayReturn(statement);
            List<Stmt> rest = leaves ? statements.subList(i + 1, statements.size()) : List.of();
            if (statement instanceof Stmt.Block block) {
                run(joined(block, rest), frame, steps);
            } else if (statement instanceof Stmt.If choice) {
                Script.Branch branch = branch(value(choice.condition(), frame, steps), steps);
                run(joined(choice.then(), rest), frame, branch.then());
                run(joined(choice.otherwise(), rest), frame, branch.otherwise());
            } else {
                runSimple(statement, frame, steps);
            }
            if (leaves) {
                return;
            }
        }
    }

    private void runSimple(Stmt statement, Frame frame, List<Script.Step> steps) throws Hidden {
        if (statement instanceof Stmt.Evaluate evaluate) {
            value(evaluate.expression(), frame, steps);
        } else if (statement instanceof Stmt.Return exit) {
            steps.add(new Script.Store(frame.result, all(exit.expressions(), frame, steps)));
        } else if (statement instanceof Stmt.Declare declare
                && declare.variable().type().isArithmetic()) {
            int slot = frame.locals.computeIfAbsent(declare.variable(), unused -> newSlot());
            steps.add(new Script.Store(slot, all(declare.expressions(), frame, steps)));
        } else {
            throw unfollowed(statement.place());
        }
    }

    private static boolean mayReturn(Stmt statement) {
        return statement instanceof Stmt.Return || statement.children().stream().anyMatch(HostScript::mayReturn);
    }

    private static List<Stmt> joined(Stmt.Block block, List<Stmt> rest) {
        return Stream.concat(block.statements().stream(), rest.stream()).toList();
    }

    private static Script.Branch branch(RealExpr condition, List<Script.Step> steps) {
        Script.Branch branch = new Script.Branch(condition, new ArrayList<>(), new ArrayList<>());
        steps.add(branch);
        return branch;
    }

    private RealExpr all(List<Expr> operands, Frame frame, List<Script.Step> steps) throws Hidden {
        RealExpr sum = unrelated;
        for (Expr operand : operands) {
            sum = RealExpr.of(RealArithmetic.PLUS, sum, value(operand, frame, steps));
        }
        return sum;
    }

    /** Returns what an expression reads, and adds its side effects to the steps. */
    private RealExpr value(Expr expression, Frame frame, List<Script.Step> steps) throws Hidden {
        count();
        if (expression instanceof Expr.Constant || expression instanceof Expr.EnumValue || isUnusedArray(expression)) {
            return unrelated;
        } else if (!expression.type().isArithmetic() && !expression.type().isVoid()) {
            throw unfollowed(expression.place());
        } else if (expression instanceof Expr.Expanded macro) {
            return value(macro.meaning(), frame, steps);
        } else if (expression instanceof Expr.Choice choice) {
            return choose(choice.condition(), List.of(choice.then()), List.of(choice.otherwise()), frame, steps);
        } else if (expression instanceof Expr.Binary binary
                && Set.of(Operator.AND, Operator.OR).contains(binary.operator())) {
            return choose(binary.left(), List.of(binary.right()), List.of(), frame, steps);
        } else if (expression instanceof Expr.Binary binary && binary.operator() == Operator.COMMA) {
            value(binary.left(), frame, steps);
            return value(binary.right(), frame, steps);
        } else if (expression instanceof Expr.Binary
                || expression instanceof Expr.Unary
                || expression instanceof Expr.Convert) {
            return all(expression.operands(), frame, steps);
        } else if (expression instanceof Expr.Assign assign) {
            List<Expr> read = assign.operator() == null ? List.of(assign.value()) : assign.operands();
            return store(assign.target(), all(read, frame, steps), frame, steps);
        } else if (expression instanceof Expr.Step step) {
            return store(step.target(), value(step.target(), frame, steps), frame, steps);
        } else if (expression instanceof Expr.Call inner) {
            return call(inner, frame, steps);
        }
        return object(expression, frame, false);
    }

    private static boolean isUnusedArray(Expr expression) {
        return expression.type().isVoid()
                && expression instanceof Expr.Convert cast
                && bare(cast.operand()) instanceof Expr.Read;
    }

    private RealExpr choose(Expr condition, List<Expr> then, List<Expr> otherwise, Frame frame, List<Script.Step> steps)
            throws Hidden {
        int result = newSlot();
        Script.Branch branch = branch(value(condition, frame, steps), steps);
        branch.then().add(new Script.Store(result, all(then, frame, branch.then())));
        branch.otherwise().add(new Script.Store(result, all(otherwise, frame, branch.otherwise())));
        return new RealExpr.Kept(result);
    }

    private RealExpr store(Expr target, RealExpr value, Frame frame, List<Script.Step> steps) throws Hidden {
        RealExpr object = object(target, frame, true);
        if (!(object instanceof RealExpr.Kept kept)) {
            throw unfollowed(target.place());
        }
        int slot = object == unrelated ? newSlot() : kept.slot();
        steps.add(new Script.Store(slot, value));
        return new RealExpr.Kept(slot);
    }

    private RealExpr call(Expr.Call inner, Frame frame, List<Script.Step> steps) throws Hidden {
        if (!(bare(inner.callee()) instanceof Expr.Host name) || frame.depth == DEEPEST_CALL) {
            throw unfollowed(inner.place());
        }
        Optional<Definition> definition = program.definitionOf(name);
        if (definition.isEmpty() && MATH.matcher(name.name()).matches()) {
            return all(inner.arguments(), frame, steps);
        }
        Definition.Readable function = bodyOf(definition.orElse(null), name.name());
        if (function.parameters().size() != inner.arguments().size()) {
            throw unfollowed(inner.place());
        }
        Frame called = new Frame(new HashMap<>(), newSlot(), frame.depth + 1);
        for (int i = 0; i < inner.arguments().size(); i++) {
            int slot = newSlot();
            called.locals.put(function.parameters().get(i), slot);
            steps.add(new Script.Store(slot, value(inner.arguments().get(i), frame, steps)));
        }
        run(function.block().statements(), called, steps);
        return new RealExpr.Kept(called.result);
    }

    private static Expr bare(Expr expression) {
        Expr inner = expression.written();
        return inner instanceof Expr.Expanded macro ? bare(macro.meaning()) : inner;
    }

    /** Returns the input or the slot that an expression designates. */
    private RealExpr object(Expr expression, Frame frame, boolean isWritten) throws Hidden {
        Expr whole = bare(expression);
        long index = 0;
        if (whole instanceof Expr.Read read && frame.locals.containsKey(read.variable())) {
            return new RealExpr.Kept(frame.locals.get(read.variable()));
        } else if (whole instanceof Expr.Dereference first) {
            whole = bare(first.pointer());
        } else if (whole instanceof Expr.Index element) {
            index = indexOf(bare(element.index()));
            whole = bare(element.array());
        }
        int array = whole instanceof Expr.Read read ? arrays.indexOf(read.variable()) : -1;
        if (array == 0 && index >= 0 && index < call.inputs().size()) {
            return new RealExpr.Latched((int) index);
        } else if (array == 1 && index >= 0 && index < call.outputs().size()) {
            return new RealExpr.Kept((int) index);
        } else if (whole instanceof Expr.Host name && !name.type().isPointer() && index >= 0) {
            return lasting(name, index, isWritten);
        }
        throw unfollowed(expression.place());
    }

    private static long indexOf(Expr index) {
        if (index instanceof Expr.EnumValue named) {
            return named.constant().value();
        }
        return index instanceof Expr.Constant constant ? constant.bits() : -1;
    }

    private RealExpr lasting(Expr.Host name, long index, boolean isWritten) {
        Definition definition = program.definitionOf(name).orElse(null);
        if (isWritten && definition != null) {
            written.add(definition);
        }
        if (definition != null && name.symbol() != null && !name.symbol().isExternal() && isOwn.test(definition)) {
            return new RealExpr.Kept(objects.computeIfAbsent(definition, unused -> new HashMap<>())
                    .computeIfAbsent(index, unused -> newSlot()));
        }
        (isWritten ? sharedWrites : sharedReads).add(name.name());
        return unrelated;
    }
}
