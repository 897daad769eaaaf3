package org.tactus.sim.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.Definition;
import org.tactus.core.psyc.Stmt;
import org.tactus.core.psyc.StmtVisitor;
import org.tactus.sim.c.bytecode.Assembler;
import org.tactus.sim.c.bytecode.Assembler.Label;
import org.tactus.sim.c.bytecode.Operand;
import org.tactus.sim.c.bytecode.Procedure;

/** Compiles the statements of one C function, or of one macro that an agent uses, into instructions. */
final class FunctionCompiler implements StmtVisitor<Void> {
    /** Straight code is charged to the meter in portions of about this many instructions. */
    private static final int PORTION = 60;

    /** The least cost of a round, so that an empty loop ends in time too. */
    private static final int ROUND_COST = 8;

    final Machine machine;
    final Assembler code;
    final Frame frame;
    final ValueCompiler values;
    final PlaceCompiler places;
    /** The compiler of the agent that uses the macro, or null in a function. */
    final ExpressionCompiler agent;

    private final CType resultType;
    private final Map<String, Label> labels = new HashMap<>();
    private final Map<Label, Place> gotos = new LinkedHashMap<>();
    private Label onBreak;
    private Label onContinue;
    private long resultBuffer;
    private int charged;

    private FunctionCompiler(Machine machine, int parameters, Stmt.Block body, CType result, ExpressionCompiler agent) {
        this.machine = machine;
        this.agent = agent;
        resultType = result;
        code = new Assembler(parameters);
        frame = new Frame(machine, code, body, agent != null);
        values = new ValueCompiler(this);
        places = new PlaceCompiler(this);
    }

    static Procedure compile(Machine machine, Callee function) {
        Definition.Readable body = (Definition.Readable) function.body();
        List<Variable> parameters = new ArrayList<>(body.parameters());
        if (body.rest() != null) {
            parameters.add(body.rest());
        }
        FunctionCompiler compiler =
                new FunctionCompiler(machine, parameters.size(), body.block(), function.type.result(), null);
        return compiler.assemble(function.name, () -> {
            for (int i = 0; i < parameters.size(); i++) {
                compiler.receive(parameters.get(i), compiler.code.parameter(i));
            }
            compiler.statement(body.block());
            compiler.leave(null, function.place);
        });
    }

    /** Compiles statements that stand for an expression in an agent. */
    static Procedure compile(ExpressionCompiler agent, Expr.Statements macro, boolean needed) {
        CType type = needed ? macro.type() : CType.VOID;
        FunctionCompiler compiler = new FunctionCompiler(agent.machine, 0, macro.block(), type, agent);
        return compiler.assemble("macro", () -> compiler.leave(macro, macro.place()));
    }

    private Procedure assemble(String name, Runnable body) {
        Label creation = new Label();
        Label start = new Label();
        code.jump(creation);
        code.place(start);
        body.run();
        gotos.forEach((label, place) -> {
            if (!label.isPlaced()) {
                code.place(label);
                outOfMacro(place);
            }
        });
        code.place(creation);
        frame.create();
        code.jump(start);
        return code.finish(name);
    }

    private void receive(Variable parameter, Operand.Register argument) {
        code.scoped(() -> {
            // A call through a pointer may pass an integer of the same size and the other signedness.
            if (parameter.type().isInteger()) {
                code.move(argument, values.convert(argument, IntegerType.LONG, parameter.type(), parameter.place()));
            }
            if (frame.isInMemory(parameter)) {
                places.receive(parameter, argument);
            } else {
                frame.assign(parameter, argument);
            }
        });
    }

    /** Compiles a statement. Every statement passes through here, so this is where one could be traced or paused. */
    void statement(Stmt statement) {
        code.scoped(() -> statement.accept(this));
        if (code.size() - charged > PORTION) {
            charge(statement.place(), false);
        }
    }

    /** Charges the instructions since the last charge, which is about the work on any way to this point. */
    private void charge(Place place, boolean isLoop) {
        Meter meter = machine.meter;
        long work = Math.max(ROUND_COST, code.size() - charged);
        code.scoped(() -> code.apply(
                unused -> {
                    meter.spend(work, place, isLoop);
                    return 0;
                },
                Operand.ZERO));
        charged = code.size();
    }

    private void leave(Expr value, Place place) {
        if (value == null || resultType.isVoid()) {
            values.effects(value);
            code.leave(new Operand.Constant(resultType.isVoid() ? 0 : Calls.NO_VALUE));
            return;
        }
        Operand result = values.value(value);
        if (!resultType.isScalar() && resultType.size() >= 0) {
            resultBuffer = resultBuffer == 0 ? machine.memory.createScratch(resultType, place) : resultBuffer;
            result = places.copy(new Operand.Constant(resultBuffer), result, resultType, place);
        }
        code.leave(result);
    }

    private Void outOfMacro(Place place) {
        code.leave(values.unavailable(new Unavailable(place, "a jump out of a macro", "")));
        return null;
    }

    private Void jump(Label target, Place place) {
        if (target == null) {
            return outOfMacro(place);
        }
        if (target.isPlaced()) {
            charge(place, true);
        }
        code.jump(target);
        return null;
    }

    @Override
    public Void visit(Stmt.Block block) {
        frame.inBlock(() -> block.statements().forEach(this::statement));
        return null;
    }

    @Override
    public Void visit(Stmt.Declare declare) {
        Variable variable = declare.variable();
        values.checkOrder(declare.expressions());
        if (frame.isInMemory(variable)) {
            places.initialise(variable, declare.value(), false, declare.place());
        } else if (declare.expressions().isEmpty()) {
            frame.declareUnset(variable);
        } else {
            Expr value = declare.expressions().get(0);
            if (isRoomForArray(value, variable)) {
                code.apply(machine.memory::releaseFrom, frame.registerOf(variable));
            }
            code.move(frame.registerOf(variable), values.value(value));
        }
        return null;
    }

    /** Returns whether a value is the room of a variable-length array, which replaces that of a loop's last round. */
    private static boolean isRoomForArray(Expr value, Variable variable) {
        return value.written() instanceof Expr.Call call
                && call.callee().written() instanceof Expr.Host name
                && name.name().equals(Library.ALLOCA)
                && name.symbol().place() == variable.place();
    }

    @Override
    public Void visit(Stmt.Evaluate evaluate) {
        values.checkOrder(evaluate.expressions());
        values.effects(evaluate.expression());
        frame.noteAssignments(evaluate.expression());
        return null;
    }

    @Override
    public Void visit(Stmt.If branch) {
        Label otherwise = new Label();
        Label end = new Label();
        values.checkOrder(branch.expressions());
        code.scoped(() -> values.jumpIf(branch.condition(), false, otherwise));
        statement(branch.then());
        if (!branch.otherwise().statements().isEmpty()) {
            code.jump(end);
        }
        code.place(otherwise);
        statement(branch.otherwise());
        code.place(end);
        return null;
    }

    @Override
    public Void visit(Stmt.Loop loop) {
        Label top = new Label();
        Label end = new Label();
        Label step = new Label();
        loop.init().statements().forEach(this::statement);
        if (loop.testsFirst()
                || loop.condition() == null
                || Folding.simulated(loop.condition()).orElse(1) != 0) {
            charged = code.size();
        }
        code.place(top);
        if (loop.testsFirst()) {
            test(loop, end);
        }
        within(end, step, () -> statement(loop.body()));
        code.place(step);
        code.scoped(() -> values.effects(loop.step()));
        if (!loop.testsFirst()) {
            test(loop, end);
        }
        jump(top, loop.place());
        code.place(end);
        return null;
    }

    private void test(Stmt.Loop loop, Label end) {
        if (loop.condition() != null) {
            code.scoped(() -> values.jumpIf(loop.condition(), false, end));
        }
    }

    private void within(Label end, Label step, Runnable body) {
        Label outerBreak = onBreak;
        Label outerContinue = onContinue;
        onBreak = end;
        onContinue = step;
        body.run();
        onBreak = outerBreak;
        onContinue = outerContinue;
    }

    @Override
    public Void visit(Stmt.Switch select) {
        Label end = new Label();
        Label otherwise = end;
        List<Label> starts = new ArrayList<>();
        Map<Long, Label> cases = new TreeMap<>();
        Operand value = values.value(select.value());
        IntegerType type = select.value().type().asArithmetic() instanceof IntegerType integer
                ? integer.promoted()
                : IntegerType.LONG;
        for (Stmt.Section section : select.sections()) {
            Label start = new Label();
            starts.add(start);
            otherwise = section.isDefault() ? start : otherwise;
            for (Expr label : section.labels()) {
                OptionalLong known = Folding.simulated(label);
                if (known.isPresent()) {
                    cases.put(type.wrap(known.getAsLong()), start);
                } else {
                    values.unavailable(ExpressionCompiler.lackOf(label));
                }
            }
        }
        int before = code.size();
        search(value, new ArrayList<>(cases.entrySet()), otherwise);
        charged += code.size() - before;
        within(end, onContinue, () -> {
            for (int i = 0; i < starts.size(); i++) {
                code.place(starts.get(i));
                statement(select.sections().get(i).body());
            }
        });
        code.place(end);
        return null;
    }

    /** Finds a case by halving the sorted cases, so that a switch of any size can be cut into pieces. */
    private void search(Operand value, List<Map.Entry<Long, Label>> cases, Label otherwise) {
        if (cases.size() <= 3) {
            cases.forEach(each -> code.scoped(() -> code.jumpIf(
                    code.apply((a, b) -> a == b ? 1 : 0, value, new Operand.Constant(each.getKey())),
                    true,
                    each.getValue())));
            code.jump(otherwise);
            return;
        }
        int half = cases.size() / 2;
        Label upper = new Label();
        Operand middle = new Operand.Constant(cases.get(half).getKey());
        code.scoped(() -> code.jumpIf(code.apply((a, b) -> a < b ? 1 : 0, value, middle), false, upper));
        search(value, cases.subList(0, half), otherwise);
        code.place(upper);
        search(value, cases.subList(half, cases.size()), otherwise);
    }

    @Override
    public Void visit(Stmt.Break statement) {
        return jump(onBreak, statement.place());
    }

    @Override
    public Void visit(Stmt.Continue statement) {
        return jump(onContinue, statement.place());
    }

    @Override
    public Void visit(Stmt.Return statement) {
        if (agent != null) {
            return outOfMacro(statement.place());
        }
        values.checkOrder(statement.expressions());
        leave(statement.value(), statement.place());
        return null;
    }

    @Override
    public Void visit(Stmt.Label statement) {
        frame.forgetAssignments();
        code.place(labels.computeIfAbsent(statement.name(), name -> new Label()));
        return null;
    }

    @Override
    public Void visit(Stmt.Goto statement) {
        Label target = labels.computeIfAbsent(statement.label(), name -> new Label());
        gotos.putIfAbsent(target, statement.place());
        return jump(target, statement.place());
    }

    @Override
    public Void visit(Stmt.Advance statement) {
        throw onlyInAgents(statement);
    }

    @Override
    public Void visit(Stmt.Next statement) {
        throw onlyInAgents(statement);
    }

    @Override
    public Void visit(Stmt.Jump statement) {
        throw onlyInAgents(statement);
    }

    @Override
    public Void visit(Stmt.EndBody statement) {
        throw onlyInAgents(statement);
    }

    private static IllegalArgumentException onlyInAgents(Stmt statement) {
        return new IllegalArgumentException("only an agent has this statement: " + statement.place());
    }
}
