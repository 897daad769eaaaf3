package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.xtext.resource.XtextResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.compiler.SystemUnit;
import org.tactus.compiler.Unit;
import org.tactus.compiler.Units;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.system.model.TsysPackage;
import org.tactus.xtext.Places;

/** The target xmi writes models that load with only EMF and the metamodels. */
class XmiTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("tactus.root"), "examples");
    private static final Pipeline PIPELINE = new Pipeline(Settings.DEFAULT.building(Set.of("xmi"), false));
    private static final ClassLoader PLAIN_EMF = new PlainEmf();
    private static final String COPY = Programs.IMPORTED.get("copy.argos");

    @TempDir
    Path folder;

    /** Defines EMF, the metamodels and the probe anew, and knows no other class outside the JDK. */
    private static final class PlainEmf extends ClassLoader {
        private static final Map<String, Class<?>> HOMES = Map.of(
                "org.eclipse.emf.common.", URI.class,
                "org.eclipse.emf.ecore.", EObject.class,
                "org.eclipse.emf.ecore.xmi.", XMLResource.class,
                "org.tactus.psyc.model.", PsycPackage.class,
                "org.tactus.argos.model.", ArgosPackage.class,
                "org.tactus.system.model.", TsysPackage.class,
                "org.tactus.ide.tests.XmiProbe", XmiProbe.class);

        PlainEmf() {
            super(ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected URL findResource(String name) {
            return HOMES.keySet().stream()
                    .filter(name.replace('/', '.')::startsWith)
                    .max(Comparator.comparingInt(String::length))
                    .map(prefix -> HOMES.get(prefix).getResource("/" + name))
                    .orElse(null);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
                if (in == null) {
                    throw new ClassNotFoundException(name);
                }
                byte[] bytes = in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }

    /** Builds a program, and returns the probe's description of each XMI file by the file's name. */
    @SuppressWarnings("unchecked")
    private Map<String, String> export(Unit unit) throws IOException, ReflectiveOperationException {
        Path output = Files.createTempDirectory(folder, "out");
        assertEquals(List.of(), build(unit, output));
        // A reference that is not relative would lead to the old folder.
        Path moved = Files.move(output, output.resolveSibling(output.getFileName() + " moved"));
        List<Path> files = Units.filesIn(moved, name -> true);
        List<String> descriptions = ((Function<List<Path>, List<String>>) PLAIN_EMF
                        .loadClass(XmiProbe.class.getName())
                        .getConstructor()
                        .newInstance())
                .apply(files);
        Map<String, String> byName = new TreeMap<>();
        files.forEach(file -> byName.put(file.getFileName().toString(), descriptions.get(files.indexOf(file))));
        return byName;
    }

    private static List<Diagnostic> build(Unit unit, Path output) {
        return PIPELINE.build(unit, output, null).stream()
                .filter(Diagnostic::isError)
                .toList();
    }

    private Path write(String name, String text) {
        new Sandbox(folder).write(name, text);
        return folder.resolve(name);
    }

    private static void assertHas(String part, String description) {
        assertTrue(description.contains(part), description);
    }

    static List<Unit> examples() {
        return Units.below(EXAMPLES);
    }

    @Test
    void theProbeHasNoXtext() {
        assertThrows(ClassNotFoundException.class, () -> PLAIN_EMF.loadClass(XtextResource.class.getName()));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleLoadsAgainAndLosesNothing(Unit unit) throws IOException, ReflectiveOperationException {
        Map<String, String> exported = export(unit);
        Places places = PIPELINE.check(unit).view().orElseThrow().places();
        for (EObject root : places.roots()) {
            String name = places.sourceOf(root)
                    .written()
                    .path()
                    .getFileName()
                    .toString()
                    .replaceFirst("\\w+$", "xmi");
            String written = XmiProbe.describe(
                    root,
                    (element, reference, index) ->
                            reference.isDerived() ? "<>" : places.nameAt(element, reference, index));
            assertEquals(written, exported.get(name).replaceAll("<[\\w.]+\\.xmi>", "<>"));
        }
    }

    @Test
    void hostNamesAndOtherFilesAreKept() throws IOException, ReflectiveOperationException {
        Path first = write(
                "app/b #1 100%.psy",
                "source ms; temporal int x with ms; agent B { display x : all; body start { advance 1 with ms; } }");
        Path second = write(
                "app/a.psy",
                """
                agent A { global { t_host v; struct packet *p; enum mode m; }
                  body start { report(LIMIT, "<a href=\\"x\\">&amp;\t]]> \u00e9\u2028"); advance 1 with ms; } }""");
        Map<String, String> files = export(new ApplicationFiles(List.of(first, second)));
        assertEquals(Set.of("a.xmi", "b #1 100%.xmi"), files.keySet());
        for (String part : List.of(
                "target=t_host",
                "target=packet",
                "target=mode",
                "target=report",
                "target=LIMIT",
                "clock=ms",
                "parts=\"<a href=\\\"x\\\">&amp;\t]]> \u00e9\u2028\"")) {
            assertHas(part, files.get("a.xmi"));
        }
    }

    @Test
    void filesOfOneNameGetOtherNames() throws IOException, ReflectiveOperationException {
        write("pump.psy", Programs.IMPORTED.get("app.psy"));
        write("pump.argos", COPY);
        write("lib/Pump.argos", COPY.replace("Copy", "Other"));
        Map<String, String> files = export(new SystemUnit(write(
                "pump.tsys", "import \"pump.argos\"; import \"lib/Pump.argos\"; import \"pump.psy\"; system S {}")));
        assertEquals(Set.of("pump.xmi", "pump.psy.xmi", "pump.argos.xmi", "Pump.argos.2.xmi"), files.keySet());
        assertHas("path=pump.psy models=<pump.psy.xmi>", files.get("pump.xmi"));
        assertHas("path=lib/Pump.argos models=<Pump.argos.2.xmi>", files.get("pump.xmi"));
        assertHas("name=Other", files.get("Pump.argos.2.xmi"));
    }

    @Test
    void aFileThatTwoImportsNeedIsWrittenOnce() throws IOException, ReflectiveOperationException {
        write("copy.argos", COPY + " program Both { input i, j; output o; run Copy(i, o); }");
        write("a.argos", "import \"copy.argos\"; program A { input i; output o; run Copy(i, o); }");
        write("b.argos", "import \"copy.argos\"; program B { input i; output o; run Both(i, i, o); }");
        Map<String, String> files =
                export(new SystemUnit(write("s.tsys", "import \"a.argos\"; import \"b.argos\"; system S {}")));
        assertEquals(Set.of("s.xmi", "a.xmi", "b.xmi", "copy.xmi"), files.keySet());
        assertHas("model=<copy.xmi>", files.get("b.xmi"));
        assertHas("program=Both arguments=i arguments=i arguments=o", files.get("b.xmi"));
    }

    @Test
    void theBytesDependOnNeitherThePlaceNorTheLineEnds() throws IOException {
        List<String> outputs = new ArrayList<>();
        for (String lineEnd : List.of("\n", "\r\n")) {
            String project = "project" + lineEnd.length() + "/";
            write(project + "app/app.psy", Programs.IMPORTED.get("app.psy").replace("\n", lineEnd));
            Path output = folder.resolve(project + "out");
            assertEquals(
                    List.of(),
                    build(
                            new SystemUnit(write(project + "s.tsys", "import \"app\";" + lineEnd + "system S {}")),
                            output));
            outputs.add(Files.readString(output.resolve("s.xmi")) + Files.readString(output.resolve("app.xmi")));
        }
        assertEquals(outputs.get(0), outputs.get(1));
        assertFalse(outputs.get(0).contains("\r"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0x1, 0xFFFF})
    void aCharacterThatXmlLacksIsRefusedAtItsPlace(int character) {
        Path file = write(
                "a.psy",
                "source ms; agent A { body start {\nputs(\"" + (char) character + "\"); advance 1 with ms; } }");
        assertEquals(
                List.of("generator.failed@2"),
                build(new ApplicationFiles(List.of(file)), folder.resolve("out")).stream()
                        .map(each -> each.code() + "@" + each.place().line())
                        .toList());
        assertFalse(Files.exists(folder.resolve("out")));
    }
}
