package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

/** What a command did. */
record Result(int status, String out, String err) {
    /** The output of a command that must have succeeded. */
    String output() {
        assertEquals(0, status, err);
        return out;
    }

    /** The trace's rows of one variable or agent, as "date=value". */
    List<String> rowsOf(String name) {
        return output().lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(row -> row[2].equals(name))
                .map(row -> row[0] + "=" + row[3])
                .toList();
    }
}
