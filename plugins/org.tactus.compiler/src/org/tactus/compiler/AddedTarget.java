package org.tactus.compiler;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.tactus.api.generator.Generator;
import org.tactus.api.generator.GeneratorException;
import org.tactus.api.generator.GeneratorInput;
import org.tactus.codegen.BackEnd;
import org.tactus.codegen.BuildRequest;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.OutputFolder;

/** Runs another plug-in's generator as a back end, and turns any failure of the generator into a diagnostic. */
record AddedTarget(String name, Generator generator) implements BackEnd {
    private static final Pattern PLAIN_FILE_NAME = Pattern.compile("[^./\\\\:\\p{Cc}][^/\\\\:\\p{Cc}]*");

    @Override
    public boolean owns(String fileName) {
        return generator.owns(fileName);
    }

    @Override
    public Map<String, byte[]> generate(BuildRequest request) {
        try {
            Map<String, String> files = generator.generate(new Input(request, name()));
            for (String file : files.keySet()) {
                checkName(file);
            }
            return OutputFolder.encoded(files);
        } catch (GeneratorException e) {
            throw failure(placeOf(e.element(), request), e.getMessage());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            throw failure(request.subject(), e.toString());
        }
    }

    private void checkName(String file) throws GeneratorException {
        Optional<String> owner = Targets.builtInOwnerOf(file);
        if (owner.isPresent()) {
            throw new GeneratorException("'" + file + "' is a name that the target '" + owner.get() + "' owns", null);
        }
        if (!PLAIN_FILE_NAME.matcher(file).matches() || !owns(file)) {
            throw new GeneratorException("'" + file + "' is not the name of a file that the target owns", null);
        }
    }

    DiagnosticException failure(Place place, String why) {
        return Problem.GENERATOR_FAILED.at(place, name(), why).toException();
    }

    private static Place placeOf(EObject element, BuildRequest request) {
        return element == null ? request.subject() : request.models().placeOf(element);
    }

    private record Input(BuildRequest request, String target) implements GeneratorInput {
        @Override
        public String programName() {
            return request.program().name();
        }

        @Override
        public List<EObject> models() {
            return request.models().roots();
        }

        @Override
        public void warn(String message, EObject element) {
            request.warn(Problem.GENERATOR_WARNING.at(placeOf(element, request), target, message));
        }
    }
}
