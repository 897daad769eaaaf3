package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tactus.cli.tests.Tools.tactus;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class DiagramTest {
    private static final Path EXAMPLES = Tools.ROOT.resolve("examples");

    @TempDir
    Path folder;

    private static List<String> textsOf(String svg) throws Exception {
        NodeList texts = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "abro; --kind=automata; had_a & had_b / o",
                "abro; --kind=mealy; a & b & !r / o",
                "abro; --kind=timed; c <= PERIOD",
                "abro; --kind=timeline; ABRO",
                "gnc; --dark; filteredSensors",
                "gnc; --kind=clocks; period 100 ms",
                "gnc; --kind=bodies; @computed advance 3 with c10ms",
                "gnc; --kind=agent --agent=GNC; constraint 70 ms",
                "gnc; --kind=timed --agent=GNC; computed",
                "gnc; --kind=timeline --until=420; heater sampled",
                "gnc; --kind=timeline --compiled --until=420; heater sampled"
            })
    void writesRealText(String example, String options, String text) throws Exception {
        List<String> texts = textsOf(tactus("diagram", EXAMPLES.resolve(example), List.of(options.split(" ")))
                .output());
        assertTrue(texts.contains(text), texts.toString());
        assertFalse(options.contains("--agent") && texts.toString().contains("Thermal"));
    }

    @Test
    void aFileNameStaysText() throws Exception {
        Path file = Tools.write(folder, "<a & b>.argos", "program P { automaton A { initial state S; } }");
        assertTrue(textsOf(tactus("diagram", file).output()).contains("S"));
    }

    @Test
    void replacesOnlyItsOwnPictures() throws IOException {
        Path picture = folder.resolve("new/abro.svg");
        tactus("diagram", EXAMPLES.resolve("abro"), "--dark", "-o", picture).output();
        tactus("diagram", EXAMPLES.resolve("abro"), "-o", picture).output();
        assertEquals(tactus("diagram", EXAMPLES.resolve("abro")).output(), Files.readString(picture));
        Path own = Tools.write(folder, "own.svg", "<svg/>");
        Result refused = tactus("diagram", EXAMPLES.resolve("abro"), "-o", own);
        assertTrue(refused.status() == 2 && refused.err().contains("not a picture that Tactus drew"), refused.err());
        assertEquals("<svg/>", Files.readString(own));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "gnc; --kind=mealy; 2; its kinds are [dataflow, clocks",
                "gnc; --kind=agent --agent=Nobody; 2; the agents are [Fast, GNC, Thermal]",
                "gnc; --kind=timeline --until=soon; 2; --until",
                "elevator/elevator.argos; --kind=mealy; 1; input.limit"
            })
    void saysWhatItCannotDraw(String example, String options, int status, String why) {
        Path picture = folder.resolve("out.svg");
        Result result = tactus("diagram", EXAMPLES.resolve(example), List.of(options.split(" ")), "-o", picture);
        assertTrue(result.status() == status && result.err().contains(why), result.toString());
        assertFalse(Files.exists(picture));
    }
}
