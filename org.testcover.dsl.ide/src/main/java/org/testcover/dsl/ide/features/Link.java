package org.testcover.dsl.ide.features;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where the text at {@code origin} leads.
 *
 * @param file a data file, or null for this text
 * @param target the place in this text; for a data file, its start
 */
public record Link(Span origin, @Nullable Path file, Span target) {}
