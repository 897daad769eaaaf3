package org.tactus.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.tactus.sirius.Services;
import org.tactus.sirius.TextResource;
import org.tactus.sirius.diagrams.Item;
import org.tactus.sirius.diagrams.Link;

/** A file as Sirius holds it, and the tools as Sirius calls them. */
final class Opened {
    final Path file;
    final TextResource resource;

    Opened(Path file) throws IOException {
        this.file = file;
        resource = new TextResource(URI.createFileURI(file.toString()));
        resource.load(null);
    }

    static Opened of(Path folder, String text) throws IOException {
        return new Opened(Files.writeString(folder.resolve(text.contains("program ") ? "a.argos" : "a.psy"), text));
    }

    Item item(String id) {
        Item item = (Item) resource.getEObject(id);
        assertNotNull(item, () -> id + " is not among " + ids());
        return item;
    }

    List<String> ids() {
        List<String> ids = new ArrayList<>();
        resource.document().eAllContents().forEachRemaining(each -> ids.add(resource.getURIFragment(each)));
        return ids;
    }

    static Optional<Method> service(String name) {
        return Arrays.stream(Services.class.getDeclaredMethods())
                .filter(method -> method.getName().equals(name) && Modifier.isPublic(method.getModifiers()))
                .findFirst();
    }

    /** An argument is a label or an id, as the service takes it. */
    Opened use(String name, String id, String... argument) {
        Method method = service(name).orElseThrow();
        Stream<Object> rest =
                Arrays.stream(argument).map(each -> method.getParameterTypes()[1] == String.class ? each : item(each));
        try {
            method.invoke(
                    new Services(), Stream.concat(Stream.of(item(id)), rest).toArray());
            return this;
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    String saved() throws IOException {
        resource.save(null);
        return Files.readString(file);
    }

    /** All that a diagram shows. */
    List<String> shown() {
        Services services = new Services();
        List<String> lines = new ArrayList<>();
        resource.document().eAllContents().forEachRemaining(each -> {
            if (each instanceof Item item) {
                lines.add(item.getId() + " " + services.caption(item)
                        + (item instanceof Link link
                                ? link.getSource().getId() + " "
                                        + link.getTarget().getId()
                                : ""));
            }
        });
        return lines;
    }
}
