package org.tactus.cli;

import java.io.IOException;
import org.tactus.analysis.argos.Flattening;
import org.tactus.core.argos.MealyText;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.program.DeepStack;
import org.tactus.core.program.Reactor;
import org.tactus.run.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code tactus mealy}. */
@Command(name = "mealy", description = "Prints the minimal Mealy machine of an Argos program, as Argos.")
final class MealyCommand extends ProgramCommand {
    @Option(
            names = "--limit",
            paramLabel = "N",
            description = "Gives up past N states before minimising (default: 4096).")
    int limit = Limits.MEALY_STATES;

    MealyCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    boolean takesSystems() {
        return false;
    }

    @Override
    public Integer call() throws IOException {
        checkLimit(limit);
        return withProgram((unit, program) -> {
            if (!(program instanceof Reactor reactor)) {
                throw new UsageException("mealy takes an Argos program; for PsyC, see 'tactus unfold'");
            }
            terminal.out().write(MealyText.of(reactor, DeepStack.call(() -> Flattening.minimal(reactor, limit))));
            return Terminal.SUCCESS;
        });
    }
}
