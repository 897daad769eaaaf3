package org.tactus.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.io.Encoding;

/** Makes the editor decode a file as the compiler does, so that no accent is garbled and no offset is shifted. */
public final class EncodingDescriber implements ITextContentDescriber {
    private static final Map<Charset, byte[]> MARKS = Map.of(
            StandardCharsets.UTF_8, IContentDescription.BOM_UTF_8,
            StandardCharsets.UTF_16BE, IContentDescription.BOM_UTF_16BE,
            StandardCharsets.UTF_16LE, IContentDescription.BOM_UTF_16LE);

    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description != null) {
            Encoding encoding = Encoding.of(contents.readNBytes(Limits.FILE_BYTES));
            if (encoding.marked() && MARKS.containsKey(encoding.charset())) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, MARKS.get(encoding.charset()));
            } else {
                description.setProperty(
                        IContentDescription.CHARSET, encoding.charset().name());
            }
        }
        return VALID;
    }

    @Override
    public int describe(Reader contents, IContentDescription description) {
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
