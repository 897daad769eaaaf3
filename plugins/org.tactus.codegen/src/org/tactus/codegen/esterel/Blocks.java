package org.tactus.codegen.esterel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Puts Esterel statements together. */
final class Blocks {
    private Blocks() {}

    static List<String> of(Consumer<List<String>> filler) {
        List<String> statements = new ArrayList<>();
        filler.accept(statements);
        return statements;
    }

    static String sequence(List<String> statements) {
        return statements.isEmpty() ? "nothing" : String.join(";\n", statements);
    }

    static String around(String opening, List<String> statements, String closing) {
        return opening + "\n" + sequence(statements).indent(2) + closing;
    }

    static String choice(String condition, List<String> then, List<String> otherwise) {
        return around(
                "if " + condition + " then",
                then,
                otherwise.isEmpty() ? "end if" : around("else", otherwise, "end if"));
    }

    /** Returns the statements, enclosed in the named trap if any of them exits that trap. */
    static List<String> trap(String name, List<String> statements) {
        boolean exits = Pattern.compile("exit " + name + "\\b")
                .matcher(sequence(statements))
                .find();
        return exits ? List.of(around("trap " + name + " in", statements, "end trap")) : statements;
    }

    /**
     * Returns a loop whose rounds take time. If that is not evident to an Esterel compiler, a pause runs in parallel
     * with each round. The pause changes nothing else.
     */
    static String loop(List<String> round, boolean evident) {
        return around("loop", evident ? round : List.of(around("[", round, "||\n  pause\n]")), "end loop");
    }
}
