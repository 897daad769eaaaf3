package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.ArgosUnit;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.compiler.Unit;
import org.tactus.compiler.Units;
import org.tactus.core.io.TextFiles;
import org.tactus.ide.Language;
import org.tactus.ide.Workspace;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;
import org.tactus.xtext.ide.Edit;

@Tag("slow")
class FormatTest {
    @TempDir
    Path folder;

    /** The examples, the reference cases, both sides of each diagnostic's test, the C features and random programs. */
    static Stream<Arguments> programs() throws IOException {
        List<Arguments> all = new ArrayList<>();
        for (Path file : Units.sources(
                List.of(Tools.ROOT.resolve("examples"), Tools.ROOT.resolve("tests/org.tactus.cli.tests/cases")))) {
            all.add(Arguments.of(file, TextFiles.read(file).text()));
        }
        Path psyc = Tools.ROOT.resolve("unsaved/file0.psy");
        Path argos = psyc.resolveSibling("a.argos");
        for (String table : List.of("psyc.txt", "argos.txt", "fixes.txt")) {
            String cases = Files.readString(Tools.ROOT
                    .resolve("tests/org.tactus.ide.tests/src/org/tactus/ide/tests")
                    .resolve(table));
            Arrays.stream(cases.split("(?m)^== .*\n"))
                    .skip(1)
                    .map(text -> text.replaceAll("(?s)\\[\\[.*?\\|\\|\\|(.*?)]]", "$1")
                            .replaceAll("[\u00ab\u00bb]", ""))
                    .map(text -> text.replaceFirst("(?s)^body:(.*)", "typedef int point; agent A { body start {$1} }")
                            .replaceFirst("(?s)^process:(.*)", "program P {$1}"))
                    .forEach(text ->
                            all.add(Arguments.of(text.matches("(?s).*program \\w+ \\{.*") ? argos : psyc, text)));
        }
        all.add(Arguments.of(psyc, Tools.resource("features.txt").replace("----", "agent A { body start {") + "} }"));
        for (int i = 0; i < Tools.PROGRAMS; i++) {
            all.add(Arguments.of(psyc, ModelGenerator.generate(Tools.SEED + i).text()));
            all.add(Arguments.of(argos, new ChartGenerator(Tools.SEED + i).text()));
        }
        return all.stream();
    }

    private static Workspace workspace(Path file, String text) {
        return new Workspace(Map.of(file, text), List.of(file.getParent()), Settings.DEFAULT, () -> false);
    }

    private static String formatted(Path file, String text) {
        return Edit.apply(text, workspace(file, text).format(file));
    }

    /** Every element with its attributes, and what each of its references leads to. */
    private static List<String> model(Path file, String text) {
        Pipeline pipeline = new Pipeline(Settings.DEFAULT, workspace(file, text)::read, () -> false);
        List<String> lines = new ArrayList<>();
        Unit unit = file.toString().endsWith(".argos") ? new ArgosUnit(file) : new ApplicationFiles(List.of(file));
        pipeline.parse(unit).view().orElseThrow().places().roots().forEach(root -> root.eAllContents()
                .forEachRemaining(element -> {
                    lines.add(EcoreUtil.getURI(element).fragment() + " "
                            + element.eClass().getName());
                    element.eClass()
                            .getEAllAttributes()
                            .forEach(attribute -> lines.add(String.valueOf(element.eGet(attribute))));
                    element.eCrossReferences()
                            .forEach(
                                    target -> lines.add(EcoreUtil.getURI(target).toString()));
                }));
        return lines;
    }

    /** The tokens, with the comments and each whole directive. */
    private static List<String> words(Path file, String text) {
        List<Lexeme> tokens = file.toString().endsWith(".argos") ? Language.ARGOS.tokens(text) : Scanner.scan(text);
        return tokens.stream()
                .filter(token -> token.kind() != TokenKind.SPACE)
                .map(Lexeme::text)
                .toList();
    }

    /** The same tokens with other blanks and some comments between them. */
    private static String scrambled(Path file, String text, Random random) {
        List<String> gaps =
                List.of(" ", " ", " ", " ", "  ", "\t", "\n", "\n\n\n   ", " /* c */ ", " // c\n", "\n/* a\n * b */\n");
        return words(file, text).stream()
                .map(word ->
                        word + (word.matches("(?s)(\\$\\$#|#|//).*") ? "\n" : gaps.get(random.nextInt(gaps.size()))))
                .collect(Collectors.joining());
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("programs")
    void keepsTheModelAndTheCommentsAndChangesNothingTheSecondTime(Path file, String original) {
        for (String text : List.of(original, scrambled(file, original, new Random(Tools.SEED + original.hashCode())))) {
            String once = formatted(file, text);
            assertEquals(words(file, text), words(file, once));
            assertEquals(model(file, text), model(file, once));
            assertEquals(once, formatted(file, once), text);
        }
    }

    @Test
    void psycIsLaidOutLikeC() {
        String[] texts = Tools.resource("layout.txt").split("----\n");
        assertEquals(texts[1], formatted(folder.resolve("a.psy"), texts[0]));
        assertEquals(texts[3], formatted(folder.resolve("a.argos"), texts[2]));
    }

    @Test
    void theExamplesAreFormatted() {
        assertEquals(new Result(0, "", ""), Tools.tactus("format", "--check", Tools.ROOT.resolve("examples")));
    }

    @Test
    void aFileWithASyntaxErrorStaysAndTheOthersAreFormatted() throws IOException {
        Path broken = Tools.write(folder, "a.psy", "source  ms\nclock c=ms;");
        Path header = Tools.write(folder, "b.psyh", "clock  d=ms;");
        Files.setPosixFilePermissions(header, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(
                folder.resolve("c.argos"), Tools.write(folder.resolve(".shared"), "c.argos", "program P{run Q();}"));
        assertEquals(new Result(1, header + "\n", ""), Tools.tactus("format", "--check", header));
        Result result = Tools.tactus("format", folder);
        assertTrue(
                result.status() == 1 && result.err().contains("a.psy:1:9: error: expected ';' after the source"),
                result.err());
        assertEquals("source  ms\nclock c=ms;", Files.readString(broken));
        assertEquals("clock d = ms;\n", Files.readString(header));
        assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(header)));
        assertTrue(Files.isSymbolicLink(link) && Files.readString(link).equals("program P {\n  run Q();\n}\n"));
    }
}
