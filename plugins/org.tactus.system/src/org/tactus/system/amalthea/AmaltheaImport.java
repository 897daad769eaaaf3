package org.tactus.system.amalthea;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tactus.core.diagnostics.Diagnostics;

/**
 * The translation of an Amalthea model.
 *
 * @param name the name of both files, without their extensions
 */
public record AmaltheaImport(String name, String psyc, String system) {
    private static final String EXTENSION = "\\.amxmi(\\.zip)?";

    public static boolean isModel(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).matches("(?s).*" + EXTENSION);
    }

    /** Translates a model, and warns of all that is left out. Throws a diagnostic at the first error. */
    public static AmaltheaImport translate(Path file, Diagnostics diagnostics) {
        Omissions omissions = new Omissions();
        try {
            String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)" + EXTENSION + "$", "");
            return translate(ModelFiles.read(file, omissions), Names.identifier(stem), omissions);
        } finally {
            omissions.report(diagnostics);
        }
    }

    private static AmaltheaImport translate(Model model, String name, Omissions omissions) {
        Element root = model.roots.get(0);
        if (model.all("swModel", "tasks").isEmpty()) {
            throw root.error("the model has no task, so there is nothing to import");
        }
        Software software = new Software(model, omissions);
        if (software.tasks().isEmpty()) {
            throw root.error("the model has no periodic task, so there is nothing to import");
        }
        Allocation allocation = new Allocation(model, software, omissions);
        Names names = new Names();
        names.keep(software.tasks().stream().map(task -> task.element).toList());
        names.keep(software.labels());
        Latencies latencies = new Latencies(model, software, omissions);
        software.tasks().forEach(task -> LostWrites.remove(task.steps));
        Leftovers.note(model, omissions);
        String origin = model.roots.stream()
                .map(each -> Names.quote(each.place.file().path().getFileName().toString()))
                .collect(Collectors.joining(", ", "// Imported from the Amalthea model in ", "."));
        String psyc = new PsycText(model, software, names, omissions).text(origin);
        SystemText system = new SystemText(software, allocation, latencies, names, new Lines(root));
        return new AmaltheaImport(name, psyc, system.of(origin, name, omissions.notes()));
    }
}
