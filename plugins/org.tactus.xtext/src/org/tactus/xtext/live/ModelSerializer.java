package org.tactus.xtext.live;

import java.io.IOException;
import java.io.Writer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;
import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.SourceMap;

/** Prints an element for the clients of Xtext's serializer, without comments and with the macros expanded. */
public abstract class ModelSerializer implements ISerializer {
    protected abstract ModelLanguage language();

    /** Throws an {@link IllegalArgumentException} for an element that cannot be written as text. */
    @Override
    public String serialize(EObject element) {
        ModelPrinter printer = Recursion.over(element.eResource(), () -> new ModelPrinter(language(), element));
        if (!printer.faults.isEmpty()) {
            throw new IllegalArgumentException(printer.faults.get(0).message());
        }
        return element.eClass() == language().rootClass()
                ? printer.text()
                : printer.text().strip();
    }

    @Override
    public String serialize(EObject element, SaveOptions options) {
        return serialize(element);
    }

    @Override
    public void serialize(EObject element, Writer writer, SaveOptions options) throws IOException {
        writer.write(serialize(element));
        writer.flush();
    }

    @Override
    public ReplaceRegion serializeReplacement(EObject element, SaveOptions options) {
        SourceMap source = ParsedText.sourceOf(NodeModelUtils.getNode(element)).orElse(null);
        Place place = ParsedText.placeOf(NodeModelUtils.getNode(element))
                .filter(each -> each.file() == source.written() && each.expansion() == null)
                .orElseThrow(() -> new IllegalArgumentException(
                        "the element was not loaded, or it involves a macro or an included file"));
        return new ReplaceRegion(place.offset(), place.length(), serialize(element));
    }
}
