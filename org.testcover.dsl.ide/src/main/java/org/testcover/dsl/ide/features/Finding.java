package org.testcover.dsl.ide.features;

import java.util.List;
import org.testcover.dsl.document.Codes;
import org.testcover.formats.text.Diagnostic;

/**
 * A diagnostic with the text to underline. One about a data file underlines that file's name.
 *
 * @param related other text that takes part, such as the other items of an inseparable class
 */
public record Finding(
        Span span, Diagnostic.Severity severity, String code, String message, String hint, List<Span> related) {
    static Finding of(org.testcover.dsl.document.Finding found) {
        Diagnostic said = found.diagnostic();
        List<Span> related = found.related().stream().map(Span::of).toList();
        return new Finding(Span.of(found.span()), said.severity(), said.code(), said.message(), said.hint(), related);
    }

    /** Whether its fixes belong at this place. An inseparable class can be mended from any of its items. */
    boolean concerns(Span selection) {
        return span.touches(selection)
                || code.equals(Codes.INSEPARABLE) && related.stream().anyMatch(selection::touches);
    }
}
