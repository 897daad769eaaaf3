package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files that an import of Amalthea reads and writes, and the models that it refuses. */
class AmaltheaFilesTest extends AmaltheaCase {
    private static final String HEAD = CRUISE.substring(0, CRUISE.indexOf("  <swModel>"));

    private void assertRefused(Result result, String... parts) {
        assertEquals(1, result.status());
        assertHas(result.err(), parts);
        assertFalse(Files.exists(folder.resolve("out")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "</hwModel>|</hw>|58|amalthea.syntax",
                "name='torque'|name='&x;'|48|amalthea.syntax",
                "amalthea/1.0.0|amalthea/0.8.3|2|amalthea.model",
                "runnable='Law|runnable='Lore|14|amalthea.model",
                "value='5' unit='ms'|value='5' unit='min'|65|amalthea.model",
                "value='5' unit='ms'|value='0' unit='ms'|65|amalthea.model",
                "value='5' unit='ms'|value='1e30' unit='s'|65|input.limit",
                "value='600000'|value='600,5'|40|amalthea.model",
                "upperBound='200000'|upperBound='2'|30|amalthea.model",
                "<labels name='torque'/>|<labels name='torque'/><labels name='torque'/>|42|amalthea.model",
                "<!-- work -->|<items xsi:type='am:RunnableCall' runnable='Law'/>|38|amalthea.model",
                "response='last?type=ProcessEvent'/>|><items eventChain='Path'/></eventChains>|73|input.limit"
            })
    void aDamagedModelIsRefusedAtItsLine(String right, String wrong, int line, String code) {
        assertRefused(convert(changed(right, wrong)), "cruise.amxmi:" + line + ":", "[" + code + "]");
    }

    @Test
    void noEntityIsResolved() {
        Path other = Tools.write(folder, "other.txt", "contents");
        Result result = convert(changed(
                "<am:Amalthea ",
                "<!DOCTYPE a [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>\n<am:Amalthea ",
                "<!-- work -->",
                "&x;"));
        assertRefused(result, "cruise.amxmi:2:", "remove the DOCTYPE");
    }

    @Test
    void callsThatMultiplyMeetTheLimit() {
        String runnables = IntStream.range(0, 40)
                .mapToObj(i -> "<runnables name='r" + i + "'><activityGraph>"
                        + ("<items xsi:type='am:RunnableCall' runnable='r" + (i + 1) + "'/>").repeat(2)
                        + "<items xsi:type='am:Group'/>".repeat(50) + "</activityGraph></runnables>")
                .collect(Collectors.joining());
        assertRefused(
                convert(changed(
                        "runnable='Law",
                        "runnable='r0",
                        "</swModel>",
                        runnables + "<runnables name='r40'/></swModel>")),
                "[input.limit]");
    }

    @Test
    void thePartsOfAModelAreFoundInItsFolder() {
        String mapping = CRUISE.substring(CRUISE.indexOf("<mappingModel>"), CRUISE.indexOf("</am:Amalthea>"));
        String stimuli = CRUISE.substring(CRUISE.indexOf("<stimuliModel>"), CRUISE.indexOf("<eventModel>"));
        String software = changed(
                mapping,
                "",
                stimuli,
                "",
                "stimuli='fast?type=PeriodicStimulus' preemption='preemptive'>",
                "><stimuli href='amlt:/#fast?type=PeriodicStimulus'/>");
        assertRefused(convert(software), "put that file into the same folder");
        Tools.write(folder, "stimuli.amxmi", HEAD + stimuli + "</am:Amalthea>");
        Tools.write(folder, "another.amxmi", CRUISE);
        Tools.write(
                folder,
                "mapping.amxmi",
                HEAD
                        + mapping.replaceAll("task=(\"\\w+\\?type=Task\")(.*?>)", "$2<task href=$1/>")
                                .replace("href=\"", "href=\"cruise.amxmi#")
                        + "</am:Amalthea>");
        assertEquals("", imported(software));
        assertHas(text(".tsys"), "agent Sense on Core0 { priority 2; budget 1 ms; }");
    }

    @Test
    void aZippedModelIsReadUnlessItIsCutShort() throws IOException {
        Path file = folder.resolve("cruise.amxmi");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("cruise.amxmi"));
            zip.write(CRUISE.getBytes(StandardCharsets.UTF_8));
        }
        byte[] whole = Files.readAllBytes(file);
        assertRefused(convert(Files.write(file, Arrays.copyOf(whole, 200))), "the zip archive is damaged");
        assertEquals(0, convert(Files.write(file, whole)).status());
        assertHas(text(".tsys"), "budget 2 ms");
    }

    @Test
    void anEditedResultIsKeptAndNothingIsWrittenBesideIt() throws IOException {
        assertEquals(0, convert(CRUISE).status());
        assertEquals(0, convert(CRUISE).status());
        Files.delete(file(".psy"));
        Files.writeString(file(".tsys"), "// Mine");
        assertHas(convert(CRUISE).err(), "[output.conflict]");
        assertEquals("// Mine", text(".tsys"));
        assertFalse(Files.exists(file(".psy")));
    }
}
