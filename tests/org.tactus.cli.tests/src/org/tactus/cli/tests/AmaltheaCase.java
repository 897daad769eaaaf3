package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.core.io.TextFiles;

/** Imports variations of one small model. */
abstract class AmaltheaCase {
    static final String CRUISE = Tools.resource("cruise.amxmi");

    @TempDir
    Path folder;

    /** Returns the model with each text replaced by the one that follows it. Apostrophes stand for quotes. */
    static String changed(String... pairs) {
        String model = CRUISE;
        for (int i = 0; i < pairs.length; i += 2) {
            assertTrue(model.contains(pairs[i].replace('\'', '"')), pairs[i]);
            model = model.replace(pairs[i].replace('\'', '"'), pairs[i + 1].replace('\'', '"'));
        }
        return model;
    }

    Result convert(String model) {
        return convert(Tools.write(folder, "cruise.amxmi", model));
    }

    Result convert(Path file) {
        return Tools.tactus("import", file, "-o", folder.resolve("out"));
    }

    /** Imports a model, sees that the result is formatted and clean PsyC, and returns the warnings. */
    String imported(String model) {
        Result result = convert(model);
        assertEquals(0, result.status(), result.err());
        assertEquals("", Tools.tactus("check", file(".psy")).err());
        assertEquals(
                0,
                Tools.tactus("format", "--check", file(".psy"), file(".tsys")).status());
        return result.err();
    }

    Path file(String extension) {
        return folder.resolve("out/cruise" + extension);
    }

    String text(String extension) {
        return TextFiles.read(file(extension)).text();
    }

    static void assertHas(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> part + " is not in:\n" + text);
        }
    }
}
