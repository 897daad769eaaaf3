package org.tactus.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import org.tactus.lsp.TactusServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tactus lsp}. */
@Command(name = "lsp", description = "Serves the editor services to any editor, over standard input and output.")
final class LspCommand implements Callable<Integer> {
    @Mixin
    PreprocessorOptions preprocessor;

    @Option(names = "--stdio", hidden = true, description = "Some clients add this. It is the only way.")
    boolean stdio;

    private final InputStream in;
    private final OutputStream out;

    LspCommand(InputStream in, OutputStream out) {
        this.in = in;
        this.out = out;
    }

    @Override
    public Integer call() {
        return TactusServer.serve(in, out, preprocessor.settings(false));
    }
}
