package org.tactus.cli.tests;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A user's folder with a program {@code p.psy} and files beside it, and the generated makefiles that build it. */
record Sample(Path folder) {
    /** An agent that publishes the value of an expression at date 1. */
    static String publishing(String declarations, String expression) {
        return declarations + "\nsource ms tick 10 ms; temporal int y with ms;\n"
                + "agent A { display y : all; body start { y = " + expression + "; advance 1 with ms; } }\n";
    }

    /** The name may have folders in it. */
    Sample with(String name, String text) {
        Path file = folder.resolve(name);
        Tools.write(file.getParent(), file.getFileName().toString(), text);
        return this;
    }

    Sample build(Object... options) {
        Tools.tactus("build", folder, "--target", "posix,cortex-m", Arrays.asList(options))
                .output();
        return this;
    }

    Path output() {
        return folder.resolve("src-gen");
    }

    /** Runs a command in the output folder. */
    Result execute(Object... command) {
        return Tools.execute(output(), "timeout", 120, Arrays.asList(command));
    }

    Result make(Object... arguments) {
        return execute("make", "-s", Arrays.asList(arguments));
    }

    Result onCortex(Object... variables) {
        return make("-f", "cortex-m.mk", "run", Arrays.asList(variables));
    }

    /** Returns the rows of y up to date 1, in virtual time. */
    List<String> madeRows(Object... variables) {
        make(Arrays.asList(variables)).output();
        return execute("./p_sim", "--until", 2).rowsOf("y");
    }
}
