package org.tactus.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.cli.Main;
import org.tactus.ui.builder.ProblemMarkers;

/** Wizards, settings and runs. */
class ProjectTest {
    private static final IWorkspaceRoot ROOT = ResourcesPlugin.getWorkspace().getRoot();
    private static final IWizardRegistry NEW = PlatformUI.getWorkbench().getNewWizardRegistry();

    @TempDir
    Path folder;

    @BeforeEach
    void buildOnSave() throws CoreException {
        Workspace.setAutoBuilding(true);
    }

    @AfterEach
    void reset() throws Exception {
        Workspace.reset();
    }

    private static Text field(Shell dialog, int index) {
        return User.all(dialog, Text.class).stream()
                .filter(text -> text.getEditable() && text.isVisible())
                .toList()
                .get(index);
    }

    private static void assertBuildsClean(String... generated) throws Exception {
        for (String path : generated) {
            Workspace.await(path + " is generated", () -> ROOT.findMember(path) != null);
        }
        Workspace.settle();
        assertEquals(0, ROOT.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE).length);
    }

    @Test
    void aNewProjectAndItsNewFilesBuildWithoutAWarning() throws Exception {
        User.inWizard(NEW, "org.tactus.ui.new.project", ROOT, dialog -> {
            field(dialog, 0).setText("fresh");
            User.press(dialog, "Finish");
        });
        assertEquals("main.psy", Workspace.page().getActiveEditor().getTitle());
        for (String kind : List.of("psyc", "header", "argos")) {
            User.inWizard(NEW, "org.tactus.ui.new." + kind, ROOT.getProject("fresh"), dialog -> {
                field(dialog, 1).setText("2nd lamp");
                User.press(dialog, "Finish");
            });
        }
        assertBuildsClean(
                "fresh/src-gen/fresh_psy.c",
                "fresh/src-gen/2nd lamp/Makefile",
                "fresh/2nd lamp.psyh",
                "fresh/tactus.settings");
    }

    @Test
    void theExamplesWizardAddsWhatIsChecked() throws Exception {
        User.inWizard(NEW, "org.tactus.ui.new.examples", ROOT, dialog -> {
            for (TableItem item : User.all(dialog, Table.class).get(0).getItems()) {
                item.setChecked(item.getText().equals("brakes:  An anti-lock brake for one wheel"));
            }
            User.press(dialog, "Finish");
        });
        assertEquals(1, ROOT.getProjects().length);
        assertBuildsClean("brakes/src-gen/brakes_psy.c");
    }

    @Test
    void theImportWizardRefusesWrongTargosAndTranslatesRight() throws Exception {
        Workspace workspace = new Workspace();
        String targos = "TARGOS AUTOMATON A STATES s init TRANS from s to s with a / b PROCESS p RAFF A ENDTARGOS";
        Path wrong = Files.writeString(folder.resolve("wrong.targos"), targos.replace("init", ""));
        Path right = Files.writeString(folder.resolve("lamp.targos"), targos);
        User.inWizard(
                PlatformUI.getWorkbench().getImportWizardRegistry(),
                "org.tactus.ui.import.targos",
                workspace.project(),
                dialog -> {
                    field(dialog, 0).setText(wrong.toString());
                    assertFalse(User.button(dialog, "Finish").isEnabled());
                    assertTrue(User.all(dialog, Text.class).stream()
                            .anyMatch(text -> text.getText().startsWith("wrong.targos:1: error")));
                    field(dialog, 0).setText(right.toString());
                    User.press(dialog, "Finish");
                });
        assertBuildsClean("demo/src-gen/lamp/lamp.xml");
    }

    @Test
    void theAmaltheaWizardListsWhatIsLeftOutAndOverwritesNothing() throws Exception {
        Workspace workspace = new Workspace();
        String model =
                """
                <am:Amalthea xmlns:am="http://app4mc.eclipse.org/amalthea/1.0.0"
                    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
                  <swModel><isrs name="Crank"/><tasks name="Blink" stimuli="often?type=PeriodicStimulus"/></swModel>
                  <stimuliModel>
                    <stimuli xsi:type="am:PeriodicStimulus" name="often"><recurrence value="5" unit="ms"/></stimuli>
                  </stimuliModel>
                </am:Amalthea>
                """;
        Path wrong = Files.writeString(folder.resolve("wrong.amxmi"), model.replace("</swModel>", "</sw>"));
        Path right = Files.writeString(folder.resolve("lamp.amxmi"), model);
        IWizardRegistry imports = PlatformUI.getWorkbench().getImportWizardRegistry();
        User.inWizard(imports, "org.tactus.ui.import.amalthea", workspace.project(), dialog -> {
            field(dialog, 0).setText(wrong.toString());
            assertFalse(User.button(dialog, "Finish").isEnabled());
            assertTrue(User.all(dialog, Text.class).stream()
                    .anyMatch(text -> text.getText().startsWith("wrong.amxmi:3: error")));
            field(dialog, 0).setText(right.toString());
            assertTrue(User.all(dialog, Text.class).stream()
                    .anyMatch(text -> text.getText().contains("'Crank'")));
            field(dialog, 1).setText("nowhere");
            assertFalse(User.button(dialog, "Finish").isEnabled());
            field(dialog, 1).setText("demo/lamp");
            User.press(dialog, "Finish");
        });
        assertNotNull(ROOT.findMember("demo/lamp/lamp.psy"));
        assertNotNull(ROOT.findMember("demo/lamp/lamp.tsys"));
        assertBuildsClean();
        User.inWizard(imports, "org.tactus.ui.import.amalthea", ROOT.findMember("demo/lamp"), dialog -> {
            field(dialog, 0).setText(right.toString());
            assertFalse(User.button(dialog, "Finish").isEnabled());
            User.press(dialog, "Cancel");
        });
    }

    @Test
    void theSettingsPageWritesTheFileThatTheBuilderAndTheCommandLineRead() throws Exception {
        Workspace workspace = new Workspace();
        IFile settings = workspace.write("tactus.settings", "# Ours\ndefine = N=1\n# The end\n");
        workspace.write("inc/a.psyh", "source ms;");
        workspace.write(
                "main.psy",
                "#ifndef LATE\nsource ms;\n#else\n#include <a.psyh>\n#endif\nagent A { body start { advance N with ms; } }");
        assertBuildsClean("demo/src-gen/main.xml");
        User.inDialog(
                () -> PreferencesUtil.createPropertyDialogOn(
                                null, workspace.project(), "org.tactus.ui.settings", null, null)
                        .open(),
                dialog -> {
                    field(dialog, 1).setText("../elsewhere");
                    assertFalse(User.button(dialog, "Apply and Close").isEnabled());
                    field(dialog, 1).setText("build/c");
                    field(dialog, 2).setText("inc");
                    field(dialog, 3).setText("N=7\nLATE");
                    User.all(dialog, Button.class).stream()
                            .filter(box -> box.getText().equals("c"))
                            .findFirst()
                            .orElseThrow()
                            .setSelection(true);
                    User.press(dialog, "Apply and Close");
                });
        assertEquals(
                "# Ours\ndefine = N=7\ndefine = LATE\n# The end\noutput = build/c\ninclude = inc\ntargets = c\n",
                settings.readString());
        assertBuildsClean("demo/build/c/main_psy.c");
        assertNull(ROOT.findMember("demo/src-gen"));

        Path built = Files.move(workspace.onDisk("build/c"), workspace.onDisk("build/eclipse"));
        assertEquals(
                0, Main.run(new String[] {"build", workspace.onDisk("").toString()}, System.out, System.err, Map.of()));
        Workspace.execute(built, "diff", "-r", ".", "../c");
    }

    @Test
    void aHeadersProblemIsMarkedThereOnceAndItsUsersAreRebuilt() throws Exception {
        Workspace workspace = new Workspace();
        workspace.write("a.psyh", "source ms\n");
        for (String name : List.of("one", "two")) {
            workspace.write(name + "/main.psy", Workspace.VALID.replace("source ms;", "#include \"../a.psyh\""));
        }
        Workspace.settle();
        assertEquals(List.of("a.psyh:1:psyc.syntax"), workspace.markers());
        workspace.write("a.psyh", "source ms;\n");
        assertBuildsClean("demo/one/src-gen/main_psy.c", "demo/two/src-gen/main_psy.c");
        workspace.write("tactus.settings", "\nstrict = maybe");
        Workspace.settle();
        assertEquals(List.of("tactus.settings:2:settings.invalid"), workspace.markers());
        assertNotNull(ROOT.findMember("demo/one/src-gen/main_psy.c"));
    }

    private static TextConsole start(String command, String until) throws Exception {
        User.inDialog(
                () -> PlatformUI.getWorkbench()
                        .getService(IHandlerService.class)
                        .executeCommand("org.tactus.ui." + command, null),
                dialog -> {
                    field(dialog, 0).setText(until);
                    User.press(dialog, "OK");
                });
        return (TextConsole) ConsolePlugin.getDefault().getConsoleManager().getConsoles()[0];
    }

    @ParameterizedTest
    @ValueSource(strings = {"simulate", "run"})
    void theTraceGoesToTheConsoleAndALongOneCanBeStopped(String command) throws Exception {
        IFile file = new Workspace().write("main.psy", Workspace.VALID);
        User.open(file, "agent");
        TextConsole brief = start(command, "2");
        Workspace.await(
                "it is done",
                () -> brief.getName().endsWith("(done)")
                        && brief.getDocument().get().equals("date,event,name,value\n0,action,A,1\n1,action,A,2\n"));
        User.open(file, "agent");
        TextConsole endless = start(command, "1000000000000000");
        Workspace.await("it prints", () -> endless.getDocument().getLength() > 0);
        User.command("org.tactus.ui.stop");
        Workspace.await("it has stopped", () -> endless.getName().endsWith("(stopped)"));
    }
}
