package org.tactus.ui.wizards;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.tactus.compiler.ApplicationFiles;
import org.tactus.compiler.Units;
import org.tactus.ui.Resources;

/** The initial text of a new file. Each template passes the check without a warning. */
enum FileTemplate {
    PSYC(
            "psy",
            "PsyC",
            """
            source ms tick 1 ms;
            clock c10ms = 10 * ms;

            temporal int count = 0 with c10ms;

            agent NAME (defaultclock c10ms) {
              display count : all;

              body start {
                count++;
                advance 1;
              }
            }
            """),
    HEADER(
            "psyh",
            "PsyC Header",
            """
            #ifndef GUARD
            #define GUARD

            // The clocks, types and temporal variables that several files share.

            #endif
            """),
    ARGOS(
            "argos",
            "Argos",
            """
            program NAME {
              input press;
              output light;

              automaton Switch {
                initial state Off;
                state On;
                Off -> On on press / light;
                On -> On on !press / light;
                On -> Off on press;
              }
            }
            """),
    SYSTEM(
            "tsys",
            "System",
            """
            // import "control.psy";

            system NAME {
              node cpu;

              // agent Control on cpu { budget 2 ms; }
            }
            """);

    final String extension;
    final String label;
    private final String template;

    FileTemplate(String extension, String label, String template) {
        this.extension = extension;
        this.label = label;
        this.template = template;
    }

    byte[] textFor(IFile file) {
        String stem = file.getName()
                .replaceFirst("\\.[^.]*$", "")
                .replaceAll("\\W", "_")
                .replaceFirst("^(?![A-Za-z])", "P");
        String name = Character.toUpperCase(stem.charAt(0)) + stem.substring(1);
        // The files of a folder form one application, so a second file must not declare everything again.
        Path folder = Resources.pathOf(file.getParent());
        boolean joins = this == PSYC
                && folder != null
                && Files.isDirectory(folder)
                && !Units.filesIn(folder, ApplicationFiles::isProgram).isEmpty();
        String text = joins ? "// This file sees all that the other PsyC files of its folder declare.\n" : template;
        return text.replace("NAME", name)
                .replace("GUARD", stem.toUpperCase(Locale.ROOT) + "_PSYH")
                .getBytes(StandardCharsets.UTF_8);
    }
}
