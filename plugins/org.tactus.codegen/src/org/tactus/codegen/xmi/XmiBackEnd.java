package org.tactus.codegen.xmi;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.tactus.codegen.BackEnd;
import org.tactus.codegen.BuildRequest;
import org.tactus.core.diagnostics.Problem;

/** The target {@code xmi}: the EMF model of each file of a program, in a form that loads without Xtext. */
public final class XmiBackEnd implements BackEnd {
    @Override
    public String name() {
        return "xmi";
    }

    @Override
    public boolean owns(String fileName) {
        return fileName.endsWith(XmiNames.EXTENSION);
    }

    @Override
    public Map<String, byte[]> generate(BuildRequest request) {
        BuildRequest.Models models = request.models();
        List<EObject> roots = Stream.concat(models.roots().stream(), models.importedRoots().stream())
                .toList();
        roots.forEach(root -> requireXmlCharacters(root, models));
        Map<String, byte[]> files = new LinkedHashMap<>();
        new XmiResources(models, roots).byFileName().forEach((name, resource) -> {
            request.monitor().checkpoint().run();
            files.put(name, save(resource));
        });
        return files;
    }

    private static byte[] save(Resource resource) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            resource.save(bytes, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException("a model with no dangling reference cannot fail to be written to memory", e);
        }
        return bytes.toByteArray();
    }

    /** XML 1.0 has no way to write most control characters, although a string in a program may hold them. */
    private void requireXmlCharacters(EObject root, BuildRequest.Models models) {
        root.eAllContents().forEachRemaining(element -> {
            for (EAttribute attribute : element.eClass().getEAllAttributes()) {
                OptionalInt foreign = String.valueOf(element.eGet(attribute))
                        .codePoints()
                        .filter(character -> !isXmlCharacter(character))
                        .findFirst();
                if (foreign.isPresent()) {
                    String why = String.format(
                            Locale.ROOT,
                            "XML cannot hold the character U+%04X; remove the character, or write it as an escape sequence",
                            foreign.getAsInt());
                    throw Problem.GENERATOR_FAILED
                            .at(models.placeOf(element), name(), why)
                            .toException();
                }
            }
        });
    }

    /** The ranges are those of the production Char in XML 1.0. */
    private static boolean isXmlCharacter(int character) {
        return character == '\t'
                || character == '\n'
                || character == '\r'
                || character >= ' ' && character <= 0xD7FF
                || character >= 0xE000 && character <= 0xFFFD
                || character >= 0x10000;
    }
}
