package org.tactus.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactus.ui.builder.ProblemMarkers;
import org.tactus.ui.builder.TactusNature;
import org.tactus.ui.welcome.Examples;

class BuilderTest {
    private Workspace workspace;

    @BeforeEach
    void createProject() throws CoreException {
        Workspace.setAutoBuilding(false);
        workspace = new Workspace();
    }

    @AfterEach
    void reset() throws Exception {
        Workspace.reset();
    }

    private void build() throws CoreException {
        workspace.project().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    }

    private boolean exists(String path) {
        assertEquals(
                Files.exists(workspace.onDisk(path)),
                workspace.project().findMember(path) != null,
                "the workspace is stale");
        return Files.exists(workspace.onDisk(path));
    }

    @Test
    void aFileWithErrorsGeneratesNothing() throws CoreException {
        workspace.write("main.psy", Workspace.VALID.replace("1", "0"));
        build();
        assertEquals(List.of("main.psy:4:psyc.advance.count"), workspace.markers());
        assertFalse(exists("src-gen"));
    }

    @Test
    void dependantsAreRebuilt() throws Exception {
        workspace.write("app/clocks.psy", "source ms; clock c = 2 * ms;");
        workspace.write("app/agent.psy", "agent A { body start { advance 1 with c; } }");
        build();
        workspace.write("app/clocks.psy", "source ms; clock c = 77 * ms;");
        build();
        assertTrue(Files.readString(workspace.onDisk("app/src-gen/app_psy.c")).contains("lasts 77"));
        workspace.write("app/clocks.psy", "source ms;");
        build();
        assertEquals(List.of("agent.psy:1:psyc.name.unknown"), workspace.markers());
    }

    @Test
    void ofTwoHundredProgramsOnlyTheSavedOneIsRebuilt() throws CoreException {
        // Each has a warning, whose marker is a new one after each check.
        List<IFile> files = new ArrayList<>();
        for (int i = 0; i < 100; i++) {
            files.add(workspace.write("app" + i + "/a.psy", Workspace.VALID + "clock unused = ms;"));
            files.add(workspace.write(
                    "part" + i + ".argos", Workspace.ARGOS.replace("state S;", "state S; state Unreached;")));
        }
        build();
        for (IFile saved : files.subList(100, 102)) {
            Map<IFile, Long> before = new HashMap<>();
            for (IFile file : files) {
                before.put(file, file.findMarkers(ProblemMarkers.TYPE, false, 0)[0].getId());
            }
            workspace.write(saved.getProjectRelativePath().toString(), "// Edited\n" + saved.readString());
            build();
            for (IFile file : files) {
                assertEquals(
                        file != saved,
                        file.findMarkers(ProblemMarkers.TYPE, false, 0)[0].getId() == before.get(file),
                        file.toString());
            }
        }
    }

    @Test
    void aNewHostFileReachesTheMakefile() throws Exception {
        workspace.write("main.psy", Workspace.VALID.replace("advance", "work(); advance"));
        build();
        workspace.write("work.c", "void work(void) {}");
        build();
        assertTrue(Files.readString(workspace.onDisk("src-gen/Makefile")).contains("../work.c"));
    }

    @Test
    void aFolderOfFurtherSourcesIsWatched() throws Exception {
        workspace.write("tactus.settings", "source = lib\n");
        workspace.write("main.psy", Workspace.VALID);
        build();
        assertFalse(Files.exists(workspace.onDisk("src-gen/Makefile")));
        for (String name : List.of("lib/first.c", "lib/second.c")) {
            workspace.write(name, "");
            build();
            assertTrue(Files.readString(workspace.onDisk("src-gen/Makefile")).contains("../" + name), name);
        }
    }

    @Test
    void anFmuIsRebuiltWhenAHostFileOrItsHeaderChanges() throws Exception {
        workspace.write("tactus.settings", "targets = fmu\ninclude = inc\n");
        workspace.write(
                "main.psy",
                "source ms; int law(void); temporal int y with ms;"
                        + " agent A { display y : all; body start { y = law(); advance 1 with ms; } }");
        workspace.write("law.c", "#include \"gain.h\"\nint law(void) { return GAIN; }\n");
        workspace.write("inc/gain.h", "#define GAIN 2\n");
        build();
        Map<String, String> edits = Map.of(
                "law.c", "#include \"gain.h\"\nint law(void) { return -GAIN; }\n", "inc/gain.h", "#define GAIN 3\n");
        for (Map.Entry<String, String> edit : edits.entrySet()) {
            workspace.write(edit.getKey(), edit.getValue());
            build();
            try (FileSystem fmu = FileSystems.newFileSystem(workspace.onDisk("src-gen/main.fmu"))) {
                Path source = fmu.getPath(
                        "sources", Path.of(edit.getKey()).getFileName().toString());
                assertTrue(Files.readString(source).endsWith(edit.getValue()), edit.getKey());
            }
        }
    }

    @Test
    void aHostFileThatGetsAMainLeavesTheMakefile() throws Exception {
        workspace.write("main.psy", Workspace.VALID);
        workspace.write("work.c", "void work(void) {}");
        build();
        assertTrue(Files.readString(workspace.onDisk("src-gen/Makefile")).contains("../work.c"));
        workspace.write("work.c", "int main(void) { return 0; }");
        build();
        assertFalse(Files.readString(workspace.onDisk("src-gen/Makefile")).contains("../work.c"));
    }

    @Test
    void staleOutputGoesAndDeletedOutputComesBack() throws CoreException {
        IFile file = workspace.write("old.psy", Workspace.VALID);
        build();
        assertTrue(workspace.project().getFile("src-gen/old_psy.c").isDerived());
        file.move(IPath.fromPortableString("new.psy"), true, null);
        build();
        assertTrue(exists("src-gen/new_psy.c") && !exists("src-gen/old_psy.c"));
        workspace.project().getFile("src-gen/Makefile").delete(true, null);
        build();
        assertTrue(exists("src-gen/Makefile"));
        workspace.project().getFile("new.psy").delete(true, null);
        build();
        assertFalse(exists("src-gen"));
    }

    @Test
    void cleanRemovesOnlyWhatTheBuilderWrote() throws CoreException {
        workspace.write("main.psy", Workspace.VALID + "clock unused = ms;");
        build();
        IFile mine = workspace.write("src-gen/notes.c", "mine");
        workspace.project().build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        assertEquals(List.of(mine), List.of(mine.getParent().members()));
        assertFalse(mine.isDerived());
        assertEquals(List.of(), workspace.markers());
        build();
        assertTrue(exists("src-gen/main_psy.c"));
    }

    @Test
    void aUsersFileInTheWayIsReportedAndKept() throws Exception {
        workspace.write("main.psy", Workspace.VALID);
        IFile mine = workspace.write("src-gen/Makefile", "mine");
        build();
        assertEquals(List.of("demo:0:output.conflict"), workspace.markers());
        assertEquals("mine", Files.readString(workspace.onDisk("src-gen/Makefile")));
        mine.delete(true, null);
        build();
        assertEquals(List.of(), workspace.markers());
        assertTrue(exists("src-gen/main_psy.c"));
    }

    @Test
    void aCancelledBuildStopsAndTheNextOneFinishesIt() throws CoreException {
        build();
        workspace.write("one/a.psy", Workspace.VALID);
        workspace.write("two/b.psy", Workspace.VALID);
        IProgressMonitor afterTheFirst = new NullProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return Files.exists(workspace.onDisk("one/src-gen"));
            }
        };
        assertThrows(
                OperationCanceledException.class,
                () -> workspace.project().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, afterTheFirst));
        assertTrue(exists("one/src-gen/a_psy.c") && !exists("two/src-gen"));
        build();
        assertTrue(exists("two/src-gen/b_psy.c"));
    }

    @Test
    void withoutTheNatureThereIsNoBuilderAndNoMarker() throws CoreException {
        workspace.write("main.psy", "nonsense");
        build();
        assertEquals(1, workspace.markers().size());
        TactusNature.removeFrom(workspace.project());
        build();
        assertEquals(List.of(), workspace.markers());
        assertEquals(0, workspace.project().getDescription().getBuildSpec().length);
    }

    @Test
    void anArgosFileIsRebuiltWithWhatItImports() throws Exception {
        workspace.write(
                "main.argos", "import \"lib/part.argos\";\nprogram Main { input a; output b; run Part(a, b); }");
        workspace.write("alone.argos", Workspace.ARGOS.replace("state S;", "state S; state Lost;"));
        build();
        assertEquals(
                List.of("alone.argos:2:argos.state.unreachable", "main.argos:1:argos.import"), workspace.markers());
        long marker = workspace
                .project()
                .getFile("alone.argos")
                .findMarkers(ProblemMarkers.TYPE, false, 0)[0]
                .getId();
        workspace.write(
                "lib/part.argos",
                Workspace.ARGOS.replace("automaton A", "automaton First").replace("S -> S", "state T; S -> T"));
        build();
        assertTrue(
                Files.readString(workspace.onDisk("src-gen/main/main_argos.c")).contains("First"));
        workspace.write("lib/part.argos", Workspace.ARGOS.replace("initial ", ""));
        build();
        assertEquals(
                List.of(
                        "alone.argos:2:argos.state.unreachable",
                        "main.argos:1:argos.import",
                        "part.argos:2:argos.state.initial"),
                workspace.markers());
        assertEquals(
                marker,
                workspace
                        .project()
                        .getFile("alone.argos")
                        .findMarkers(ProblemMarkers.TYPE, false, 0)[0]
                        .getId());
    }

    @Test
    void anImportFromAnotherProjectIsFollowed() throws Exception {
        IProject library = ResourcesPlugin.getWorkspace().getRoot().getProject("library");
        library.create(null);
        library.open(null);
        IFile part = library.getFile("part.argos");
        part.write(Workspace.ARGOS.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        workspace.write(
                "main.argos", "import \"../library/part.argos\";\nprogram Main { input a; output b; run Part(a, b); }");
        build();
        assertEquals(List.of(), workspace.markers());
        part.write(
                Workspace.ARGOS.replace("Part", "Renamed").getBytes(StandardCharsets.UTF_8), true, false, false, null);
        build();
        assertEquals(List.of("main.argos:2:argos.name.unknown"), workspace.markers());
    }

    @Test
    void theOutputOfAnArgosFileComesAndGoesWithIt() throws CoreException {
        IFile file = workspace.write("old.argos", Workspace.ARGOS);
        build();
        file.move(IPath.fromPortableString("new.argos"), true, null);
        build();
        assertTrue(exists("src-gen/new/new.xml") && !exists("src-gen/old"));
        workspace.project().getFile("src-gen/new/new.xml").delete(true, null);
        build();
        assertTrue(exists("src-gen/new/new.xml"));
        workspace.project().build(IncrementalProjectBuilder.CLEAN_BUILD, null);
        assertFalse(exists("src-gen"));
    }

    @Test
    void theExamplesBuildAsProjects() throws Exception {
        Examples.addToWorkspace();
        ResourcesPlugin.getWorkspace().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        IContainer root = ResourcesPlugin.getWorkspace().getRoot();
        assertEquals(0, root.findMarkers(ProblemMarkers.TYPE, false, IResource.DEPTH_INFINITE).length);
        for (String name : List.of("gnc", "filter", "engine", "brakes")) {
            Path output = root.getLocation().toPath().resolve(name).resolve("src-gen");
            Workspace.execute(output, "make", "CFLAGS=-std=c99 -Wall -Wextra -pedantic -Werror");
            assertTrue(Workspace.execute(output, "./" + name + "_sim", "--until", "200")
                    .contains(",action,"));
        }
    }
}
