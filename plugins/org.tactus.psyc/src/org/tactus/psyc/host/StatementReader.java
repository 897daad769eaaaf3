package org.tactus.psyc.host;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.IntegerType;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Stmt;
import org.tactus.psyc.preprocessor.CToken;
import org.tactus.psyc.typing.SwitchBuilder;

/**
 * Reads statements. In a function, a statement that cannot be read becomes one that stops the simulation when it is
 * reached, so an error path with inline assembly costs nothing until it is taken.
 */
final class StatementReader {
    private static final int WIDEST_CASE_RANGE = 1 << 16;

    /** A switch whose body is being read. */
    private record OpenSwitch(SwitchBuilder builder, CType type, Set<Long> values) {}

    private final Reading reading;
    private final Deque<OpenSwitch> switches = new ArrayDeque<>();
    private int loops;
    private int switchesRead;
    private int rangeValues;
    private boolean hasGivenUp;

    StatementReader(Reading reading) {
        this.reading = reading;
    }

    /** Gives up on the whole function, and not only on one statement. */
    void giveUp(UnreadableC failure) {
        hasGivenUp = true;
        throw failure;
    }

    /** Reads a block in braces. */
    Stmt.Block compound() {
        TokenReader in = reading.in;
        int start = in.position;
        in.expect("{");
        List<Stmt> statements = new ArrayList<>();
        reading.inBlock(() -> {
            while (!in.accept("}")) {
                item(statements, true);
            }
            return statements;
        });
        return new Stmt.Block(statements, in.since(start));
    }

    /** Reads a declaration, or a statement with its labels. */
    void item(List<Stmt> statements, boolean inBraces) {
        TokenReader in = reading.in;
        while (label(statements)) {
            new Attributes().read(reading);
            if (in.is("}")) {
                return;
            }
        }
        int start = in.position;
        int depth = reading.depth;
        try {
            reading.deepen();
            if (reading.specifiers.startsDeclaration()) {
                reading.locals.read(statements);
            } else if (!StaticAssertions.read(reading) && !in.accept(";")) {
                statements.add(statement());
            }
        } catch (UnreadableC e) {
            recover(start, inBraces, e);
            statements.add(reading.function.trap(e));
        }
        reading.depth = depth;
    }

    /** Skips an unreadable statement, provided that all control which enters it has to pass its start. */
    private void recover(int start, boolean inBraces, UnreadableC failure) {
        TokenReader in = reading.in;
        in.position = start;
        boolean declares = reading.specifiers.startsDeclaration();
        int end = start;
        boolean ended = false;
        while (!ended && in.at(end).nesting() >= 0 && !in.between(end, end + 1).isEmpty()) {
            ended = in.at(end).is(";") || in.at(end).is("{") && !declares;
            end = in.afterBrackets(end);
        }
        List<CToken> skipped = in.between(start, end);
        boolean isEntered = !switches.isEmpty()
                && !in.is("switch")
                && skipped.stream().anyMatch(token -> token.is("case") || token.is("default"));
        boolean isSimple = skipped.stream()
                .noneMatch(token -> token.is("{") || Keywords.STATEMENTS.contains(token.text()) && !token.is("return"));
        if (hasGivenUp || reading.function == null || end == start || !inBraces && !isSimple) {
            throw failure;
        }
        if (isEntered || skipped.stream().anyMatch(token -> token.text().isEmpty())) {
            giveUp(failure);
        }
        if (declares) {
            // The declaration may hide names of an outer scope.
            skipped.stream()
                    .filter(Keywords::isIdentifier)
                    .forEach(name -> reading.scope.names.put(
                            name.text(), new Entity.Opaque(failure.getMessage(), failure.place)));
        }
        in.position = end;
    }

    private boolean label(List<Stmt> statements) {
        TokenReader in = reading.in;
        int start = in.position;
        if (Keywords.isIdentifier(in.peek()) && in.peek(1).is(":")) {
            statements.add(new Stmt.Label(in.take().text(), in.since(start)));
        } else if (in.is("case") || in.is("default")) {
            if (switches.isEmpty()) {
                throw in.unexpected();
            }
            List<Expr> values = in.take().is("case") ? caseValues(switches.element()) : List.of();
            statements.add(switches.element().builder.label(values, in.since(start)));
        } else {
            return false;
        }
        in.expect(":");
        return true;
    }

    private List<Expr> caseValues(OpenSwitch open) {
        Place place = reading.in.peek().place();
        IntegerType type = (IntegerType) open.type.asArithmetic();
        long first;
        long last;
        try {
            first = type.wrap(reading.expressions.constant());
            last = reading.in.accept("...") ? type.wrap(reading.expressions.constant()) : first;
        } catch (UnreadableC e) {
            hasGivenUp = true;
            throw e;
        }
        rangeValues += (int) Math.min(WIDEST_CASE_RANGE + 1L, last - first < 0 ? Long.MAX_VALUE : last - first);
        if (rangeValues > WIDEST_CASE_RANGE) {
            giveUp(new UnreadableC(place, "its case ranges are empty, or hold over " + WIDEST_CASE_RANGE + " values"));
        }
        List<Expr> values = new ArrayList<>();
        for (long i = 0; i <= last - first; i++) {
            if (!open.values.add(first + i)) {
                giveUp(new UnreadableC(place, "it has two case labels with the same value"));
            }
            values.add(new Expr.Constant(type, first + i, null, place));
        }
        return values;
    }

    private Stmt statement() {
        TokenReader in = reading.in;
        int start = in.position;
        String word = in.peek().text();
        if (word.equals("{")) {
            return compound();
        }
        if (Keywords.ASSEMBLY.contains(word)) {
            return assembly();
        }
        if (!Keywords.STATEMENTS.contains(word) || word.equals("else")) {
            Expr expression = reading.expressions.expression();
            in.expect(";");
            return new Stmt.Evaluate(expression, in.since(start));
        }
        Place place = in.take().place();
        return reading.inBlock(() -> switch (word) {
            case "if" -> new Stmt.If(condition(), body(), in.accept("else") ? body() : empty(place), place);
            case "while" -> new Stmt.Loop(empty(place), condition(), null, loopBody(), true, place);
            case "do" -> doLoop(place);
            case "for" -> forLoop(place);
            case "switch" -> select(place);
            default -> transfer(word, place);
        });
    }

    /** Reads inline assembly. Only a barrier, which has no instructions and no operands, can be simulated. */
    private Stmt assembly() {
        TokenReader in = reading.in;
        Place place = in.take().place();
        if (Keywords.VOLATILE.contains(in.peek().text())) {
            in.take();
        }
        int end = in.afterBrackets(in.position);
        boolean isBarrier = in.peek(1).is("\"\"")
                && in.between(in.position + 2, end - 1).stream()
                        .allMatch(token -> token.is(":") || token.is("\"memory\""));
        if (!isBarrier) {
            throw new UnreadableC(place, "it uses inline assembly");
        }
        in.position = end;
        in.expect(";");
        return empty(place);
    }

    private static Stmt.Block empty(Place place) {
        return new Stmt.Block(List.of(), place);
    }

    private Expr condition() {
        return reading.typing.condition(parenthesized());
    }

    private Expr parenthesized() {
        reading.in.expect("(");
        Expr expression = reading.expressions.expression();
        reading.in.expect(")");
        return expression;
    }

    private Stmt.Block body() {
        if (reading.in.is("{")) {
            return compound();
        }
        int start = reading.in.position;
        List<Stmt> statements = new ArrayList<>();
        item(statements, false);
        return new Stmt.Block(statements, reading.in.since(start));
    }

    private Stmt.Block loopBody() {
        loops++;
        try {
            return body();
        } finally {
            loops--;
        }
    }

    private Stmt doLoop(Place place) {
        Stmt.Block body = loopBody();
        reading.in.expect("while");
        Expr condition = condition();
        reading.in.expect(";");
        return new Stmt.Loop(empty(place), condition, null, body, false, place);
    }

    private Stmt forLoop(Place place) {
        TokenReader in = reading.in;
        in.expect("(");
        List<Stmt> init = new ArrayList<>();
        item(init, false);
        Expr condition = in.is(";") ? null : reading.typing.condition(reading.expressions.expression());
        in.expect(";");
        Expr step = in.is(")") ? null : reading.expressions.expression();
        in.expect(")");
        return new Stmt.Loop(new Stmt.Block(init, place), condition, step, loopBody(), true, place);
    }

    private Stmt select(Place place) {
        Expr value = reading.typing.integer(parenthesized());
        SwitchBuilder builder = new SwitchBuilder(++switchesRead);
        switches.push(new OpenSwitch(builder, value.type(), new HashSet<>()));
        try {
            return builder.build(value, body(), place);
        } finally {
            switches.pop();
        }
    }

    private Stmt transfer(String word, Place place) {
        Exits exits = reading.exits;
        boolean hasTarget =
                switch (word) {
                    case "continue" -> loops > 0 || exits.continues();
                    case "break" -> loops + switches.size() > 0 || exits.breaks();
                    case "return" -> exits.returning() != null;
                    default -> reading.function != null;
                };
        if (!hasTarget) {
            throw new EscapingJump(word, place);
        }
        Stmt statement =
                switch (word) {
                    case "break" -> new Stmt.Break(place);
                    case "continue" -> new Stmt.Continue(place);
                    case "goto" -> reading.in.accept("*")
                            ? reading.function.labels.jumpTo(reading.expressions.expression(), place)
                            : new Stmt.Goto(reading.in.name().text(), place);
                    default -> exits.returning()
                            .apply(reading.in.is(";") ? null : reading.expressions.expression(), place);
                };
        reading.in.expect(";");
        return statement;
    }
}
