package org.tactus.run;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.tactus.core.io.Folders;
import org.tactus.core.io.TextFiles;

/**
 * A temporary folder and the processes that work in it. Neither outlives the command, even if the command is
 * interrupted.
 */
final class Scratch implements Closeable {
    private final RunOutput output;
    private final Path folder = Files.createTempDirectory("tactus-run-");
    private final Thread onExit = new Thread(this::discard);
    private final List<Process> started = new CopyOnWriteArrayList<>();

    Scratch(RunOutput output) throws IOException {
        this.output = output;
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    Path folder() {
        return folder;
    }

    /** Runs a command to its end, and returns the exit status. The command's errors go to {@link RunOutput#err}. */
    int execute(List<String> command, Writer out) throws IOException {
        return execute(command, out, output::err);
    }

    int execute(List<String> command, Writer out, Supplier<Writer> err) throws IOException {
        Process process = start(command);
        started.add(process);
        FutureTask<Long> errors = new FutureTask<>(() -> copy(process.getErrorStream(), err.get()));
        new Thread(errors).start();
        copy(process.getInputStream(), out);
        await(errors);
        return await(process.onExit()).exitValue();
    }

    private static Process start(List<String> command) {
        try {
            return new ProcessBuilder(command)
                    .redirectInput(ProcessBuilder.Redirect.INHERIT)
                    .start();
        } catch (IOException e) {
            throw new UsageException("cannot run '" + command.get(0) + "'; install a C compiler, or name one in $CC");
        }
    }

    static <T> T await(Future<T> work) throws IOException {
        try {
            return work.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted", e);
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        }
    }

    private static long copy(InputStream from, Writer to) throws IOException {
        try (Reader reader = new InputStreamReader(from, StandardCharsets.UTF_8)) {
            long count = reader.transferTo(to);
            to.flush();
            return count;
        }
    }

    @Override
    public void close() {
        Runtime.getRuntime().removeShutdownHook(onExit);
        discard();
    }

    private void discard() {
        for (Process process : started) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        try {
            Folders.remove(folder);
        } catch (IOException e) {
            output.notice("could not remove " + folder + ": " + TextFiles.reason(e));
        }
    }
}
