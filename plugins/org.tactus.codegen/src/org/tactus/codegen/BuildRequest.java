package org.tactus.codegen;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tactus.codegen.host.HostFiles;
import org.tactus.codegen.host.Toolchain;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.program.CheckedProgram;

/**
 * Everything that a back end is told about one program and about the build.
 *
 * @param subject the place at which a message about the whole program points
 * @param host the user's C code
 * @param spelling gives the path by which generated code refers to one of the user's files
 */
public record BuildRequest(
        CheckedProgram program,
        Place subject,
        Models models,
        HostFiles host,
        Function<Path, String> spelling,
        Options options,
        Monitor monitor) {

    /** The EMF models that the program was lowered from. A back end must not change them. */
    public interface Models {
        /** Returns the root of each file's model. */
        List<EObject> roots();

        /** Returns the roots of the models of the programs that a system imports. Other programs have none. */
        List<EObject> importedRoots();

        /** Returns the source file that a root was parsed from. */
        Path fileOf(EObject root);

        Place placeOf(EObject element);

        /** Returns the name that a reference was written with. The target of a reference to host C is only a proxy. */
        String nameAt(EObject element, EReference reference, int index);
    }

    /**
     * The user's choices for the build.
     *
     * @param isNamed false in a default build, in which the user has not asked for any target by name
     * @param explicit whether the timed automata of an Argos program list the program's states
     */
    public record Options(boolean isNamed, boolean explicit, Toolchain tools) {}

    /**
     * The callbacks through which a back end reports to the build.
     *
     * @param checkpoint throws when the build is cancelled
     * @param dependencies receives each further user file that the output depends on, even if the file does not exist
     */
    public record Monitor(Consumer<Diagnostic> warnings, Runnable checkpoint, Consumer<Path> dependencies) {}

    public void warn(Diagnostic warning) {
        monitor.warnings.accept(warning);
    }

    /** Returns the exception with which a back end refuses the whole program. */
    public DiagnosticException refusal(Problem problem, String why) {
        return problem.at(subject, why).toException();
    }
}
