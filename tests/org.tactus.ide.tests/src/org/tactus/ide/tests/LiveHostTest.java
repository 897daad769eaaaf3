package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.compiler.SystemUnit;
import org.tactus.compiler.Unit;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.psyc.model.PsycFile;

/** A live model in a file is validated with the C around that file. */
class LiveHostTest {
    private static final String PROGRAM =
            """
            #include <math.h>
            #include "inc/law.h"
            source ms tick 1 ms; temporal gains g with ms;
            agent A { display g : all; body start { %s advance %s with ms; } }
            """;

    @TempDir
    Path folder;

    private Path write(String statements, String count) throws IOException {
        Files.createDirectories(folder.resolve("inc"));
        Files.writeString(
                folder.resolve("inc/law.h"),
                "enum { STEPS = 3 };\ntypedef struct { double p; } gains;\ntypedef int level;\n"
                        + "double law(gains *g);\n#define TWICE(x) (2 * (x))\n");
        Files.writeString(folder.resolve("law.c"), "int own(int a) { return a; }\n");
        return Files.writeString(folder.resolve("p.psy"), PROGRAM.formatted(statements, count));
    }

    private static List<String> checked(Unit unit) {
        return new Pipeline(Settings.DEFAULT)
                .check(unit).diagnostics().stream().map(Diagnostic::code).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            g.p = TWICE(law(&g)) + sin(M_PI); | STEPS |
            g.p = (level) -1;                 | 1     |
            g.p = law(&g, 2);                 | 1     | psyc.type
            g.q = 1;                          | 1     | psyc.type
            g.p = lew(&g);                    | 1     | psyc.name.undeclared
            g.p = own(1);                     | 1     | psyc.name.undeclared
            """)
    void aLoadedModelGetsTheCodesOfItsText(String statements, String count, String code) throws IOException {
        Path file = write(statements, count);
        PsycFile model = PsycResources.load(PsycResources.newSet(), file);
        List<String> expected = checked(new ApplicationFiles(List.of(file)));
        assertEquals(code == null ? 0 : 1, expected.size(), expected.toString());
        assertTrue(code == null || expected.get(0).startsWith(code), expected.toString());
        assertEquals(expected, PsycResources.codes(model));
        assertEquals(Files.readString(file), PsycResources.save(model));
    }

    @Test
    void anEditedModelIsCheckedAndSavedWithItsIncludes() throws IOException {
        PsycFile model = PsycResources.load(PsycResources.newSet(), write("g.p = law(&g);", "STEPS"));
        PsycResources.find(model, org.tactus.psyc.model.Call.class, 0)
                .getArguments()
                .clear();
        assertEquals(1, PsycResources.codes(model).size());
        assertTrue(PsycResources.save(model).contains("g.p = law();"));
    }

    @ParameterizedTest
    @CsvSource({"own, system.call.mismatch", "owm, system.call.undefined"})
    void aLiveSystemSeesTheC(String function, String code) throws IOException {
        write("g.p = 1;", "STEPS");
        Path file = Files.writeString(
                folder.resolve("s.tsys"),
                "import \"p.psy\"; system S { node n; actor B on n { period 1 s; execution 1 ms; call " + function
                        + "(); } }");
        assertEquals(List.of(code), checked(new SystemUnit(file)));
        assertEquals(List.of(code), LiveArgosAndSystems.codes(LiveArgosAndSystems.load(file)));
    }

    @Test
    void xmiKeepsTheNamesOfTheHeaders() throws IOException {
        Path file = write("g.p = TWICE(law(&g)) + STEPS;", "1");
        Path output = folder.resolve("out");
        assertEquals(
                List.of(),
                new Pipeline(Settings.DEFAULT.building(Set.of("xmi"), false))
                        .build(new ApplicationFiles(List.of(file)), output, null));
        ResourceSet resources = PsycResources.newSet();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("xmi", new XMIResourceFactoryImpl());
        PsycFile model = PsycResources.load(resources, output.resolve("p.xmi"));
        assertEquals(List.of(), PsycResources.codes(model));
        assertTrue(PsycResources.save(EcoreUtil.copy(model)).contains("law(&g)) + STEPS"));
    }
}
