package org.testcover.dsl.ide.features;

import java.util.List;

/**
 * A declaration or a statement in the outline.
 *
 * @param span all of it
 * @param nameSpan the part to select
 */
public record OutlineEntry(
        String name, String detail, Kind kind, Span span, Span nameSpan, List<OutlineEntry> children) {}
