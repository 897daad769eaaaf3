package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulator runs the user's C as the compiled program does, and says so where it cannot. */
class HostRunTest {
    @TempDir
    Path folder;

    private Path program(String header, String code, String agents) {
        Tools.write(folder, "law.h", header);
        Tools.write(folder, "law.c", "#include \"law.h\"\n" + code);
        return Tools.write(folder, "p.psy", "#include \"law.h\"\nsource ms; temporal long x with ms;\n" + agents);
    }

    private static Result agreed(Path program, int until) {
        Result simulated = Tools.tactus("simulate", program, "--until", until);
        Result run = Tools.tactusWithFlags("-O1 -w", "run", program, "--until", until);
        assertEquals(run, simulated);
        assertEquals(0, run.status(), run.err());
        return simulated;
    }

    @Test
    void pointersAndStaticDataWorkAsInC() {
        Path program = program(
                "long step(int n);\n",
                """
                #include <stddef.h>
                #include <stdint.h>
                #include <stdlib.h>
                #include <string.h>
                typedef struct node { const char *name; struct node *next; int value; } Node;
                extern Node second;
                Node first = { "first", &second, 1 }, second = { "second", &(Node){ "third", 0, 3 }, 2 };
                static const struct Row { int count; short items[3]; } fixed = { 3, { 4, 5, 6 } };
                static const struct { int count; short items[]; } *flexible = (const void *)&fixed;
                static int started;
                __attribute__((constructor)) static void start(void) { started = 7; }
                static int order(const void *a, const void *b) { return *(const int *)a - *(const int *)b; }
                static int three(int a, int b, int c) { return a * 100 + b * 10 + c; }
                static long sum(int n) { int row[n]; for (int i = 0; i < n; i++) row[i] = i; return n > 1 ? row[n - 1] + sum(n - 1) : 0; }
                long step(int n) {
                    int values[] = { 5, 3, 9, 1 }, *copy, *original = values + 2, grid[2][3] = { { 1 }, { 2, 3, 4 } };
                    char pool[40], *aligned = (char *)(((uintptr_t)pool + 17) & ~(uintptr_t)15);
                    union { uint32_t bits; float real; } in = { 0x7fa00001 }, out;
                    long total = 0;
                    switch (n) {
                    case 0: for (Node *p = &first; p; p = p->next) total += strlen(p->name) * p->value; return total;
                    case 1: qsort(values, 4, sizeof *values, order); return three(values[0], values[1], values[3]);
                    case 2: memcpy(&copy, &original, sizeof copy); return *copy + (copy - values);
                    case 3: memset(aligned, 1, 16); return (uintptr_t)aligned % 16 + aligned[15] + (aligned > pool);
                    case 4: return ((Node *)((char *)&second.value - (size_t)&((Node *)0)->value))->next->value;
                    case 5: return flexible->items[flexible->count - 1] + started;
                    case 6: for (int *p = &grid[0][0]; p < &grid[2][0]; p++) total = total * 10 + *p; return total;
                    case 7: for (int *p = values + 3; p >= values; p--) total = total * 10 + *p; return total;
                    case 8: out.real = in.real; return out.bits;
                    default: return sum(n);
                    }
                }
                """,
                "agent A { display x : all; global { int n; } body start { x = step(n++); advance 1 with ms; } }");
        assertEquals(
                List.of(
                        "0=0",
                        "1=32",
                        "2=139",
                        "3=11",
                        "4=2",
                        "5=3",
                        "6=13",
                        "7=100234",
                        "8=1935",
                        "9=2141192193",
                        "10=36"),
                agreed(program, 11).rowsOf("x"));
    }

    @Test
    void agentsShareCsStateInTheOrderOfThePort() {
        Path program = program(
                """
                typedef struct { int a, b; } Pair;
                extern long ticket; extern int (*hook)(int); extern const int primes[];
                long take(int who); Pair split(long n); int twice(int n); void apply(int (*f)(int), long *to);
                #define CELL (cells[1])
                enum { NONE, FOUR = sizeof(long) / 2 };
                extern int cells[2];
                #define SWAP(p, q) do { long held = (p); (p) = (q); (q) = held; } while (0)
                #define LARGER(p, q) ({ long one = (p), two = (q); one > two ? one : two; })
                """,
                """
                #include <stdio.h>
                long ticket; int cells[2]; const int primes[] = { 2, 3, 5 };
                int twice(int n) { return 2 * n; }
                int (*hook)(int) = twice;
                long take(int who) { printf("%d takes %ld \\303", who, ticket); puts("\\251"); return ticket = ticket % 1000 * 3 + who; }
                Pair split(long n) { return (Pair){ n / 10, n % 10 }; }
                void apply(int (*f)(int), long *to) { *to = f(*to); }
                """,
                """
                clock slow = 2 * ms; temporal long y with ms; temporal long z with ms;
                agent Z { display z : all; body start { z = take(1); apply(twice, &z); advance 1 with slow; } }
                agent A { display x : all; global { long other = 5; }
                  body start { x = take(2); CELL += 2; switch (CELL) { case FOUR: x = -x; default: ; } SWAP(x, other); ticket++; advance 1 with ms; } }
                agent M { display y : all;
                  body start { y = split(ticket).a + split(7).b + hook(primes[2]) + LARGER(CELL, 5); advance 3 with ms; } }
                """);
        String printed = agreed(program, 13).err();
        assertTrue(printed.contains("1 takes 0 \u00e9\n2 takes 1 \u00e9\n"), printed);
    }

    @Test
    void veryLargeFunctionsAndTablesWork() {
        String numbers =
                IntStream.range(0, 20_000).mapToObj(i -> "" + i * 7 % 1001).collect(Collectors.joining(","));
        String cases = IntStream.range(0, 1500)
                .mapToObj(i -> "case %d: sum = sum * 3 + outer[%d] - inner[n + %d]; break;\n".formatted(i * 2, i, i))
                .collect(Collectors.joining());
        Path program = program(
                "unsigned step(int n);\n",
                """
                static const short outer[] = { %1$s };
                unsigned step(int n) {
                    int inner[] = { %1$s };
                    unsigned sum = 0;
                    for (int i = 0; i < 3100; i += n + 1) switch (i) { %2$s default: sum++; }
                    return sum;
                }
                """
                        .formatted(numbers, cases),
                "agent A { display x : all; global { int n; } body start { x = step(n++); advance 1 with ms; } }");
        Result run = Tools.tactusWithFlags("-O0", "run", program, "--until", 4);
        assertEquals(
                run.output(), Tools.tactus("simulate", program, "--until", 4).output());
    }

    @Test
    void freedMemoryIsGivenBack() {
        Path program = program(
                "int churn(void);\n",
                """
                #include <stdlib.h>
                int churn(void) {
                    static int rounds = 200;
                    char local[1 << 20] = { 1 }, *p = malloc(1 << 20);
                    for (; rounds > 0; rounds--) { char room[rounds + (1 << 20)]; room[rounds] = 1; }
                    *p = *local;
                    free(p);
                    return *local;
                }
                """,
                "agent A { display x : all; body start { x += churn(); advance 1 with ms; } }");
        assertTrue(Tools.tactus("simulate", program, "--until", 700).output().contains("699,sample,x,699\n"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            led(n++); x = n + calls();               | 0=0 1=1 2=2 | sim.host.skipped | a real address at law.c:3
            halt(); x = ++n;                         | 0=0 1=1 2=2 | sim.host.skipped | cannot read halt() at law.c:4
            x = traced(++n);                         | 0=0 1=1 2=2 | sim.host.skipped | though one defines
            int r = sense(); show(r); x = ++n;       | 0=0 1=1 2=2 | sim.host.skipped sim.host.skipped | a real address
            PORT = n++; SET(2); x = n;               | 0=0 1=1 2=2 | sim.host.skipped sim.host.skipped | a real address
            ((int *)0x40)[n]++; x = ++n;             | 0=0 1=1 2=2 | sim.host.skipped | a real address
            send(&n); x = ++n;                       | 0=0 1=1 2=2 | sim.host.skipped | a real address
            fetch(&n); x = n;                        | 0=0         | sim.host.skipped sim.host.effect | 'fetch'
            fetch(&n); x = traced(n);                | 0=0         | sim.host.skipped sim.host | the value of 'n'
            led(1); x = lit();                       | 0=0         | sim.host.skipped sim.host | changed by 'led' at p.psy:3
            led(1); reset(); x = lit() + ++n;        | 0=0 1=1 2=2 | sim.host.skipped | a real address
            keep(&n); poll(); x = traced(n);         | 0=0         | sim.host.skipped sim.host | changed by 'poll'
            x = sampled();                           | 0=0         | sim.host.skipped sim.host | the value of 'raw'
            x = halt();                              | 0=0         | sim.host         | inline assembly
            level = sense(); x = lit();              | 0=0         | sim.host.skipped sim.host.skipped sim.host | 'level'
            """)
    void whatCannotRunIsSkippedButNeverFalsifiesTheTrace(String statements, String rows, String codes, String says) {
        Path program = program(
                """
                #define PORT (*(volatile unsigned *)0x25)
                #define SET(bit) do { PORT |= 1 << (bit); } while (0)
                void led(int on), show(int), send(int *), fetch(int *), keep(int *), poll(void), reset(void);
                void trace(int), convert(int *);
                int halt(void), lit(void), calls(void), traced(int), sense(void), sampled(void);
                extern int level;
                """,
                """
                int level; static int untouched, shown, *kept;
                void led(int on) { PORT = on + untouched; level = on; }
                int halt(void) { __asm__("wfi"); return 1; }
                int lit(void) { return level; }
                int calls(void) { return untouched; }
                int traced(int n) { trace(n); return n; }
                int sense(void) { return PORT; }
                void show(int n) { shown = n; }
                void send(int *p) { PORT = *p; }
                void fetch(int *p) { *p = PORT; }
                void keep(int *p) { kept = p; }
                void poll(void) { *kept = PORT; }
                void reset(void) { level = 0; }
                int sampled(void) { int raw = 0; convert(&raw); return raw; }
                """,
                "agent A { display x : all; global { int n; } body start { " + statements + " advance 1 with ms; } }");
        Result result = Tools.tactus("simulate", program, "--until", 3);
        String found = Pattern.compile("(?m)\\[(sim[.\\w]+)]$")
                .matcher(result.err())
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.joining(" "));
        assertEquals(codes, found, result.err());
        assertEquals(codes.endsWith("sim.host") ? 1 : 0, result.status());
        assertEquals(
                rows,
                result.out()
                        .lines()
                        .filter(line -> line.contains(",sample,"))
                        .map(line -> line.replace(",sample,x,", "="))
                        .collect(Collectors.joining(" ")));
        assertTrue(result.err().contains(says), result.err());
    }
}
