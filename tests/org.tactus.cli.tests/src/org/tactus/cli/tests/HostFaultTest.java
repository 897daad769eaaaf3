package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.program.CheckedProgram;
import org.tactus.run.Experiment;
import org.tactus.run.Programs;
import org.tactus.sim.c.HostListener;

/** A fault in the user's C stops the simulator with the date, the agent and the call stack. */
class HostFaultTest {
    @TempDir
    Path folder;

    /** The statements are on line 20. They run with n = 0 at date 0, and with n = 1 at date 1. */
    private Path program(String statements) {
        Tools.write(folder, "law.h", "int law(int n);\n");
        Tools.write(
                folder,
                "law.c",
                """
                #include <assert.h>
                #include <limits.h>
                #include <stdint.h>
                #include <stdio.h>
                #include <stdlib.h>
                #include <string.h>
                #include "law.h"
                typedef struct { int a[2]; int after; } Pair;
                typedef struct { int size; char data[1]; } Hack;
                typedef struct { int size; char data[]; } Flexible;
                static const int table[2] = { 1, 2 };
                static int count, other, *kept;
                static int *keep(int *p) { return kept = p; }
                static int leak(void) { int local = 1; return *keep(&local); }
                static int twice(int x) { return 2 * x; }
                static int next(void) { return ++count; }
                static int bump(int *p) { return ++*p; }
                static int some(int n) { if (n == 0) return 1; }
                static int inner(int n) {
                %s
                return 0; }
                int law(int n) { return inner(n); }
                """
                        .formatted(statements));
        return Tools.write(
                folder,
                "p.psy",
                """
                #include "law.h"
                source ms; temporal int x with ms;
                agent A { display x : all; global { int n; } body start { x = law(n++); advance 1 with ms; } }
                """);
    }

    private static String firstLine(Result result) {
        return result.err().lines().findFirst().orElse("");
    }

    /** Each row is right for n = 0, which shows that the check is not too eager. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            int *p = n ? 0 : &count; return *p;                       | sim.fault  | follows a null pointer
            Pair s = {0}, *p = n ? 0 : &s; return p->after;           | sim.fault  | follows a null pointer
            return *(int *)((uintptr_t)&count ^ (uintptr_t)n << 63);  | sim.fault  | follows a made-up pointer
            int a[2] = {0}, *p = a + 5; return p[n - 4];              | sim.fault  | outside its object, the 8 bytes of 'a'
            int a[2] = {0}, *p = a; return p[-n];                     | sim.fault  | outside its object
            return (&count)[(long)n << 30];                           | sim.fault  | outside its object
            Pair s = {0}, *p = &s; return p->a[n + 1];                | sim.fault  | index 2 is outside the elements 0 to 1
            Hack *h = malloc(sizeof *h + 9); h->data[12 + n] = 1;     | sim.fault  | outside its object of 17 bytes
            Flexible *f = malloc(sizeof *f + 9); f->data[8 + n] = 1;  | sim.fault  | outside its object of 13 bytes
            leak(); if (!n) keep(&count); return *kept;               | sim.fault  | a function that has returned
            int *p = malloc(4); if (n) free(p); malloc(4); *p = 1;    | sim.fault  | has been freed
            int *p = malloc(4); free(p); if (n) free(p);              | sim.fault  | frees an object twice
            char *p = malloc(4); free(p + n);                         | sim.fault  | malloc did not return
            *(n ? (int *)table : &count) = 3;                         | sim.fault  | writes to the constant 'table'
            const int c = 1; *(n ? (int *)&c : &count) = 3;           | sim.fault  | writes to the constant 'c'
            char own[] = "a"; *(n ? "a" : own) = 'b';                 | sim.fault  | writes to a string
            char to[4]; memcpy(to, "abcde", 4 + n);                   | sim.fault  | outside its object
            int (*f)(int) = n ? 0 : twice; return f(1);               | sim.fault  | calls a null pointer
            int (*f)(int) = n ? (void *)&count : twice; return f(1);  | sim.fault  | leads to no function
            int (*f)(int) = n ? (void *)next : twice; return f(1);    | sim.fault  | does not match the type of next()
            int (*f)(int) = n ? (void *)bump : twice; return f(1);    | sim.fault  | does not match the type of bump()
            some(1); return some(n);                                  | sim.fault  | some(), which gave none
            return 1 / (1 - n);                                       | sim.fault  | divides by zero
            return INT_MIN / (1 - 2 * n);                             | sim.fault  | by -1
            return 1u << (31 + n);                                    | sim.fault  | by 32 bits
            return (uint8_t)(255.5 + n);                              | sim.fault  | cannot hold it
            return (n ? &other : &count) - &count;                    | sim.fault  | different objects
            char big[n * 200000000 + 1]; big[0] = 1;                  | sim.fault  | the stack overflows
            if (n) exit(3);                                           | sim.fault  | exit(3)
            assert(n < 1);                                            | sim.assert | the assertion 'n < 1' is false
            return n ? *(volatile int *)0x40000000 : 0;               | sim.host   | a real address
            int absent(void); return n ? absent() : 0;                | sim.host   | no C file defines absent()
            free(malloc(n * 600000000L));                             | input.limit | the simulated memory
            """)
    void aFaultShowsItsStack(String statements, String code, String says) {
        Result result = Tools.tactus("simulate", program(statements), "--until", 3);
        String message = firstLine(result);
        assertEquals(1, result.status(), message);
        assertTrue(
                message.matches(".*law.c:20:\\d+: error: at date 1, in agent A, .*") && message.contains(says),
                message);
        assertTrue(message.contains("call stack: inner() at law.c:20, law() at law.c:22, agent A at p.psy:3"), message);
        assertTrue(message.endsWith("[" + code + "]"), message);
        assertTrue(result.out().contains("0,action,A,1\n"), result.out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            return next() - next();                     | return next() - twice(other);               | 'count'
            return count + next();                      | return count += next();                     | 'count'
            int a[3] = {0}; a[count] = next();          | int a[3] = {0}; a[other] = next();          | 'count'
            int a[2] = {0}; return bump(a) * bump(a);   | int a[2] = {0}; return bump(a) * bump(a + 1); | 'a'
            keep(&count); return count + bump(kept);    | keep(&other); return count + bump(kept);    | 'count'
            int (*f)(void) = next; return f() * count;  | int (*f)(void) = next; return f() * other;  | 'count'
            return rand() - rand();                     | return rand() - next();                     | the seed of rand
            int a[3]; a[n] = n++;                       | int a[3]; a[other] = n++;                   | changes 'n'
            int v; if (n) v = 1; return v;              | int v; if (n) v = 1; return n ? v : 0;      | reads 'v' before
            return &count < &other;                     | return &count < &count + 1;                 | different objects
            """)
    void aResultThatCLeavesOpenIsAWarning(String open, String settled, String says) {
        Result result = Tools.tactus("simulate", program(open), "--until", 2);
        assertEquals(0, result.status(), result.err());
        assertTrue(firstLine(result).contains(says) && firstLine(result).endsWith("[sim.unspecified]"), result.err());
        assertEquals(1, result.err().split("sim.unspecified", -1).length - 1, result.err());
        assertEquals(
                "", Tools.tactus("simulate", program(settled), "--until", 2).err());
    }

    private Experiment experiment(String statements) {
        CheckedProgram checked = new Pipeline(Settings.DEFAULT)
                .check(Programs.theOneAt(List.of(program(statements)), true))
                .program()
                .orElseThrow();
        return Experiment.of(checked, null, "3", warning -> {});
    }

    @Test
    void runawayRecursionStopsEvenOnAThreadWithASmallStack() throws Exception {
        Experiment experiment = experiment("return n < 50000 ? law(n + 1) : count++ ? law(n) : 0;");
        FutureTask<Object> task = new FutureTask<>(() -> assertThrows(
                DiagnosticException.class,
                () -> experiment.load(warning -> {}, HostListener.DEAF).run((date, event, name, value) -> {}, null)));
        new Thread(null, task, "small", 128 << 10).start();
        String message = assertInstanceOf(DiagnosticException.class, task.get()).getMessage();
        assertTrue(message.startsWith("at date 1, in agent A, the stack overflows after "), message);
        assertTrue(message.contains(" more calls, ") && message.endsWith("agent A at p.psy:3"), message);
    }

    @Test
    void anEndlessLoopCanBeCancelled() {
        HostListener impatient = new HostListener() {
            @Override
            public void working() {
                throw new CancellationException();
            }
        };
        Experiment.Simulator simulator = experiment("for (;;) {}").load(warning -> {}, impatient);
        assertThrows(CancellationException.class, () -> simulator.run((date, event, name, value) -> {}, null));
    }

    @Test
    @Tag("slow")
    void aLongLoopEndsAndAnEndlessOneIsFound() {
        Path program = program("unsigned sum = 0; for (int i = 0; i < 100000000; i++) sum += i ^ 5; other = sum;"
                + " while (n) for (int k = 0; k < 1000; k++) count ^= k;");
        Result result = Tools.tactus("simulate", program, "--until", 3);
        String message = firstLine(result);
        assertTrue(message.contains("law.c:20:82: error: at date 1") && message.endsWith("[sim.endless]"), message);
        assertTrue(result.out().contains("0,action,A,1\n"), result.out());
    }
}
