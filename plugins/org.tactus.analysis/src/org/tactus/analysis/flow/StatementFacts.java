package org.tactus.analysis.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.psyc.Stmt;

/** What the text of a statement says about the ways in which control can enter and leave it. */
final class StatementFacts {
    private final Map<Stmt, Set<Exit>> exits = new IdentityHashMap<>();
    private final Map<Stmt, Set<Stmt>> entries = new IdentityHashMap<>();
    private final Map<Stmt, List<Expr>> targets = new IdentityHashMap<>();
    private final Map<Stmt, Boolean> jumpsBack = new IdentityHashMap<>();

    /** A way out of a statement, other than its end. */
    enum Exit {
        BREAK,
        CONTINUE,
        RETURN,
        GOTO,
        ADVANCE,
        END_OF_BODY
    }

    Set<Exit> exitsOf(Stmt statement) {
        Set<Exit> found = exits.get(statement);
        if (found == null) {
            found = EnumSet.noneOf(Exit.class);
            for (Stmt child : statement.children()) {
                found.addAll(exitsOf(child));
            }
            if (statement instanceof Stmt.Loop) {
                found.removeAll(List.of(Exit.BREAK, Exit.CONTINUE));
            } else if (statement instanceof Stmt.Switch) {
                found.remove(Exit.BREAK);
            } else if (statement instanceof Stmt.Break) {
                found.add(Exit.BREAK);
            } else if (statement instanceof Stmt.Continue) {
                found.add(Exit.CONTINUE);
            } else if (statement instanceof Stmt.Return) {
                found.add(Exit.RETURN);
            } else if (statement instanceof Stmt.Goto) {
                found.add(Exit.GOTO);
            } else if (statement instanceof Stmt.Advance) {
                found.add(Exit.ADVANCE);
            } else if (statement instanceof Stmt.Jump || statement instanceof Stmt.EndBody) {
                found.add(Exit.END_OF_BODY);
            }
            exits.put(statement, found);
        }
        return found;
    }

    /** Returns whether the action or the body can end inside a statement. */
    boolean isLeft(Stmt statement) {
        return exitsOf(statement).contains(Exit.ADVANCE) || exitsOf(statement).contains(Exit.END_OF_BODY);
    }

    /** Returns the advances and the labels in a statement, at which control can enter it. */
    Set<Stmt> entriesOf(Stmt statement) {
        return entries.computeIfAbsent(statement, key -> {
            Set<Stmt> found = Collections.newSetFromMap(new IdentityHashMap<>(2));
            statement.walk(each -> {
                if (each instanceof Stmt.Advance || each instanceof Stmt.Label) {
                    found.add(each);
                }
            });
            return found;
        });
    }

    /** Returns the variables, members and elements with a constant index that the statements inside one assign. */
    List<Expr> targetsOf(Stmt statement) {
        return targets.computeIfAbsent(statement, key -> {
            List<Expr> found = new ArrayList<>();
            Consumer<Expr> note = each -> {
                if ((each instanceof Expr.Assign || each instanceof Expr.Step)
                        && isFixed(each.operands().get(0))) {
                    found.add(each.operands().get(0));
                }
            };
            if (statement instanceof Stmt.Loop loop) {
                loop.body().walkExpressions(note);
                Optional.ofNullable(loop.step()).ifPresent(step -> step.walk(note));
            } else {
                statement.children().forEach(child -> child.walkExpressions(note));
            }
            return found;
        });
    }

    private static boolean isFixed(Expr object) {
        if (object instanceof Expr.Member member) {
            return member.field() != null && isFixed(member.owner());
        }
        if (object instanceof Expr.Index index) {
            return index.array().type().isArray()
                    && Folding.constant(index.index()).isPresent()
                    && isFixed(index.array());
        }
        return object instanceof Expr.Read;
    }

    /** Returns whether a function has a goto to an earlier label. */
    boolean jumpsBack(Stmt body) {
        return jumpsBack.computeIfAbsent(body, key -> {
            Set<String> passed = new HashSet<>();
            List<Stmt> back = new ArrayList<>();
            body.walk(each -> {
                if (each instanceof Stmt.Label label) {
                    passed.add(label.name());
                } else if (each instanceof Stmt.Goto jump && passed.contains(jump.label())) {
                    back.add(jump);
                }
            });
            return !back.isEmpty();
        });
    }
}
