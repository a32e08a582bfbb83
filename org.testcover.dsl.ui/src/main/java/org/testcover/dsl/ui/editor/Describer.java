package org.testcover.dsl.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.jspecify.annotations.Nullable;
import org.testcover.formats.text.InputException;
import org.testcover.formats.text.Source;

/** Tells Eclipse the encoding that the command line would detect, so that saving a file never garbles its names. */
public final class Describer implements ITextContentDescriber {
    private static final List<byte[]> MARKS =
            List.of(IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16BE, IContentDescription.BOM_UTF_16LE);

    @Override
    public int describe(InputStream contents, @Nullable IContentDescription description) throws IOException {
        if (description == null) {
            return INDETERMINATE;
        }
        byte[] bytes = contents.readNBytes(Source.MAX_TEXT);
        for (byte[] mark : MARKS) {
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
                return INDETERMINATE;
            }
        }
        try {
            description.setProperty(
                    IContentDescription.CHARSET,
                    Source.of("", bytes).readText().charset().name());
            return INDETERMINATE;
        } catch (InputException noText) {
            return INDETERMINATE;
        }
    }

    @Override
    public int describe(Reader contents, @Nullable IContentDescription description) {
        return INDETERMINATE;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.BYTE_ORDER_MARK, IContentDescription.CHARSET};
    }
}
