package org.tactus.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.tactus.run.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code tactus ide}. */
@Command(name = "ide", description = "Opens the Eclipse workbench. A new workspace starts with the examples.")
final class IdeCommand implements Callable<Integer> {
    /** The system property that the launcher sets to the folder of the workbench. */
    private static final String HOME = "tactus.home";

    @Parameters(
            arity = "0..1",
            paramLabel = "WORKSPACE",
            description = "The folder of the projects (default: tactus-workspace in your home).")
    Path workspace = Path.of(System.getProperty("user.home"), "tactus-workspace");

    private final Terminal terminal;

    IdeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        String system = System.getProperty("os.name");
        if (system.equals("Linux")
                && terminal.tools().words("DISPLAY", "").isEmpty()
                && terminal.tools().words("WAYLAND_DISPLAY", "").isEmpty()) {
            throw new UsageException("there is no display to open the workbench on; set DISPLAY, or use xvfb-run");
        }
        if (Files.exists(workspace) && !Files.isDirectory(workspace)) {
            throw new UsageException("the workspace must be a folder, but " + workspace + " is a file");
        }
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        if (system.startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        command.addAll(terminal.tools().words("TACTUS_JAVA_OPTIONS", ""));
        command.addAll(List.of(
                "-jar",
                launcher().toString(),
                "-data",
                workspace.toAbsolutePath().toString()));
        Process workbench = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(workbench::destroy));
        if (workbench.waitFor() != 0) {
            throw new UsageException("the workbench stopped; " + workspace.resolve(".metadata/.log") + " says why"
                    + (system.equals("Linux") ? " (it needs GTK 3)" : ""));
        }
        return Terminal.SUCCESS;
    }

    private static Path launcher() throws IOException {
        Path folder = Path.of(System.getProperty(HOME, ""), "plugins");
        if (System.getProperty(HOME) == null || !Files.isDirectory(folder)) {
            throw new UsageException(
                    "this distribution has no workbench; take the one for your platform, or install the update site");
        }
        try (Stream<Path> plugins = Files.list(folder)) {
            return plugins.filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow(() -> new UsageException(
                            "the workbench is incomplete; unpack it again, or in a checkout delete .build"));
        }
    }
}
