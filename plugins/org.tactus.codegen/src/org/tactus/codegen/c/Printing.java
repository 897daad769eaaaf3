package org.tactus.codegen.c;

import java.nio.file.Path;
import java.util.function.Function;
import org.tactus.codegen.text.Plain;
import org.tactus.core.psyc.Application;

/** What the printers of one application share. */
record Printing(Application application, CNames names, LineMap lines, TimeTables times, ExpressionPrinter printer) {
    static Printing of(Application application, Function<Path, String> spelling) {
        CNames names = new CNames(application);
        return new Printing(
                application,
                names,
                new LineMap(spelling),
                new TimeTables(names),
                new ExpressionPrinter(names, null, null));
    }

    /** What the generated files' names start with. */
    String stem() {
        return Plain.identifier(application.name());
    }

    String headerName() {
        return stem() + "_psy.h";
    }

    String sourceName() {
        return stem() + "_psy.c";
    }
}
