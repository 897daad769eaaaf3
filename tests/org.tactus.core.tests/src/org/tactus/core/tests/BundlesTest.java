package org.tactus.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The bundles depend on each other one way, as the manual's table says. OSGi then keeps the code to its manifest. */
class BundlesTest {
    private static final Path ROOT = Path.of(System.getProperty("tactus.root"));
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `org\\.tactus\\.(\\w+)` \\|.*\\|(.*)\\|$");

    /** For each bundle, all that it may reach. A row may name only bundles above it, so there is no circle. */
    private static Map<String, Set<String>> allowed() throws IOException {
        Map<String, Set<String>> allowed = new TreeMap<>();
        for (MatchResult row : ROW.matcher(Files.readString(ROOT.resolve("docs/architecture.md")))
                .results()
                .toList()) {
            Set<String> reach = new TreeSet<>();
            for (String needed : find("\\w+", row.group(2))) {
                assertTrue(allowed.containsKey(needed), row.group(1) + " needs " + needed + ", which is not above it");
                reach.add(needed);
                reach.addAll(allowed.get(needed));
            }
            allowed.put(row.group(1), reach);
        }
        return allowed;
    }

    private static List<String> find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static String needsOf(String bundle) throws IOException {
        try (InputStream in =
                Files.newInputStream(ROOT.resolve("plugins/org.tactus." + bundle + "/META-INF/MANIFEST.MF"))) {
            Attributes headers = new Manifest(in).getMainAttributes();
            return Stream.of("Require-Bundle", "Import-Package", "DynamicImport-Package")
                    .map(headers::getValue)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(","));
        }
    }

    static List<String> bundles() {
        return find(
                "(?<=org\\.tactus\\.)\\w+",
                String.join(" ", ROOT.resolve("plugins").toFile().list()));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void needsOnlyWhatTheManualAllows(String bundle) throws IOException {
        Set<String> allowed = allowed().get(bundle);
        assertNotNull(allowed, "the manual lacks " + bundle);
        assertEquals(
                List.of(),
                find("(?<=org\\.tactus\\.)\\w+", needsOf(bundle)).stream()
                        .filter(needed -> !allowed.contains(needed))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void onlyTheWorkbenchsBundlesNeedEclipse(String bundle) throws IOException {
        assertEquals(
                bundle.matches("ui|sirius"),
                !find("org\\.eclipse\\.(ui|swt|jface|core)", needsOf(bundle)).isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "ui, cli",
        "ui, lsp",
        "sirius, cli",
        "compiler, run",
        "compiler, ide",
        "run, ide",
        "ide, lsp",
        "codegen, sim"
    })
    void theManualKeepsTheLayersApart(String bundle, String forbidden) throws IOException {
        assertTrue(allowed().containsKey(forbidden));
        assertFalse(allowed().get(bundle).contains(forbidden));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void onlyTheLanguageServerNeedsLsp4j(String bundle) throws IOException {
        assertEquals(bundle.equals("lsp"), needsOf(bundle).contains("lsp4j"));
    }

    private static List<Path> sourcesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().matches(".*\\.(java|xtend)"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void eachPackageSaysWhatItIsFor(String bundle) throws IOException {
        assertEquals(
                List.of(),
                sourcesIn(ROOT.resolve("plugins/org.tactus." + bundle + "/src")).stream()
                        .map(file -> file.resolveSibling("package-info.java"))
                        .filter(file -> !Files.exists(file))
                        .distinct()
                        .toList());
    }

    @Test
    void theCInterpreterKnowsNoScheduler() throws IOException {
        List<Path> sources = sourcesIn(ROOT.resolve("plugins/org.tactus.sim/src/org/tactus/sim/c"));
        assertFalse(sources.isEmpty());
        for (Path source : sources) {
            assertEquals(
                    List.of(),
                    find("import org\\.tactus\\.sim\\.(?!c\\.).*", Files.readString(source)),
                    source.toString());
        }
    }

    @Test
    void theCoreIsPlainJavaAndWhatBuildsOnItAloneKnowsNoParser() throws IOException {
        assertEquals("", needsOf("core"));
        for (String bundle : List.of("analysis", "sim", "codegen")) {
            assertEquals(List.of(), find("org\\.eclipse\\.xtext(?!\\.xbase\\.lib)|antlr", needsOf(bundle)), bundle);
        }
    }
}
