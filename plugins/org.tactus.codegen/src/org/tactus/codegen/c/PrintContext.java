package org.tactus.codegen.c;

import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.function.Function;
import org.tactus.codegen.text.Plain;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Types;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Stmt;

/** The names, tables and helpers that the printers of one application share. */
public record PrintContext(
        Application application, CNames names, LineMap lines, TimeTables times, ExpressionPrinter printer) {
    public static PrintContext of(Application application, Function<Path, String> spelling) {
        CNames names = new CNames(application);
        return new PrintContext(
                application,
                names,
                new LineMap(spelling),
                new TimeTables(names),
                new ExpressionPrinter(names, null, null));
    }

    /** Returns the prefix of the generated files' names. */
    public String stem() {
        return Plain.identifier(application.name());
    }

    String headerName() {
        return headerName(application.name());
    }

    static String headerName(String application) {
        return Plain.identifier(application) + "_psy.h";
    }

    /**
     * Returns the value of a constant as a number with a cast, or null if the value is not a number that Tactus knows.
     */
    String numberOf(Stmt.Declare constant) {
        CType type = Types.unqualified(constant.variable().type());
        if (!type.isArithmetic() || !(constant.value() instanceof Initial.Value given)) {
            return null;
        }
        OptionalLong bits = Folding.constant(given.value());
        return bits.isEmpty()
                ? null
                : "(" + printer.spell(type) + ")"
                        + printer.value(
                                new Expr.Constant(type.asArithmetic(), bits.getAsLong(), null, constant.place()));
    }

    String scheduleName() {
        return stem() + "_schedule.c";
    }

    String sourceName() {
        return stem() + "_psy.c";
    }
}
