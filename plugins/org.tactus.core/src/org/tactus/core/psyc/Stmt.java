package org.tactus.core.psyc;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.time.Deadline;

/** A statement of a body or of a function. Analyses tell statements apart by identity. */
public sealed interface Stmt {
    Place place();

    /** Calls the method of the visitor that takes this kind of statement. */
    <T> T accept(StmtVisitor<T> visitor);

    default List<Stmt> children() {
        return List.of();
    }

    /** Returns the expressions of this statement itself, without the expressions of its children. */
    default List<Expr> expressions() {
        return List.of();
    }

    /** Visits this statement, and then every statement inside it. */
    default void walk(Consumer<Stmt> visitor) {
        visitor.accept(this);
        children().forEach(child -> child.walk(visitor));
    }

    /** Visits every expression in this statement and in the statements inside it. */
    default void walkExpressions(Consumer<Expr> visitor) {
        walk(statement -> statement.expressions().forEach(expression -> expression.walk(visitor)));
    }

    /** Statements in sequence. */
    record Block(List<Stmt> statements, Place place) implements Stmt {
        @Override
        public <T> T accept(StmtVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Stmt> children() {
            return statements;
        }
    }

    /** Gives a variable its initial value, which is zero when the user gave none. */
    record Declare(Variable variable, Initial value, Place place) implements Stmt {
        @Override
        public <T> T accept(StmtVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Expr> expressions() {
            return value.expressions();
        }
    }

    /** An expression whose value is not used. */
    record Evaluate(Expr expression, Place place) implements Stmt {
        @Override
        public <T> T accept(StmtVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Expr> expressions() {
            return List.of(expression);
        }
    }

    /** An if statement. Without an else, the block {@code otherwise} is empty. */
    record If(Expr condition, Block then, Block otherwise, Place place) implements Stmt {
        @Override
        public <T> T accept(StmtVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Stmt> children() {
            return List.of(then, otherwise);
        }

        @Override
        public List<Expr> expressions() {
            return List.of(condition);
        }
    }

    /** A loop of any kind. A bounded while counts its rounds in a variable. The condition and the step may be null. */
    record Loop(Block init, Expr condition, Expr step, Block body, boolean testsFirst, Place place) implements Stmt {
        @Override
        public <T> T accept(StmtVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Stmt> children() {
            return List.of(init, body);
        }

        @Override
        public List<Expr> expressions() {
            return Stream.of(condition, step).filter(Objects::nonNull).toList();
        }
    }

    /** A switch. One of its sections is always the default. */
    record Switch(Expr value, List<Section> sections, Place place) implements Stmt {
        @Override
        public <T> T accept(StmtVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Stmt> children() {
            return sections.stream().<Stmt>map(Section::body).toList();
        }

        @Override
        public List<Expr> expressions() {
            return Stream.concat(Stream.of(value), sections.stream().flatMap(section -> section.labels.stream()))
                    .toList();
        }
    }

    /**
     * Labels that follow each other in a switch, and the statements up to the next label. In a function, a section may
     * have no label, and is then entered by a goto.
     */
    record Section(List<Expr> labels, boolean isDefault, Block body) {}

    /** C's break. */
    record Break(Place place) implements Stmt {
        @Override
        public <T> T accept(StmtVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** C's continue. */
    record Continue(Place place) implements Stmt {
        @Override
        public <T> T accept(StmtVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** Leaves a function. The value has the function's result type, and is null if the statement gives none. */
    record Return(Expr value, Place place) implements Stmt {
        @Override
        public <T> T accept(StmtVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Expr> expressions() {
            return value == null ? List.of() : List.of(value);
        }
    }

    /** The target of a goto. No two labels of a function have the same name. */
    record Label(String name, Place place) implements Stmt {
        @Override
        public <T> T accept(StmtVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** C's goto, which only a function may use. */
    record Goto(String label, Place place) implements Stmt {
        @Override
        public <T> T accept(StmtVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** An advance, numbered from 1 within its agent. The label may be null. */
    record Advance(int number, Deadline deadline, String label, Place place) implements Stmt {
        @Override
        public <T> T accept(StmtVisitor<T> visitor) {
            return visitor.visit(this);
        }

        /** Returns the text of this advance, with its label, its computed count and its clock. */
        public String describe() {
            return (label == null ? "" : "@" + label + " ") + "advance " + deadline;
        }
    }

    /** Chooses the following body, by its index. */
    record Next(int body, Place place) implements Stmt {
        @Override
        public <T> T accept(StmtVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** Leaves the running body, and enters the body with the given index. */
    record Jump(int body, Place place) implements Stmt {
        @Override
        public <T> T accept(StmtVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** Leaves the running body, and enters the body that was chosen to follow. */
    record EndBody(Place place) implements Stmt {
        @Override
        public <T> T accept(StmtVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }
}
