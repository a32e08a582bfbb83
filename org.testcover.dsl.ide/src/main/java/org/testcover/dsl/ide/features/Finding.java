package org.testcover.dsl.ide.features;

import org.testcover.formats.text.Diagnostic;

/** A diagnostic with the text to underline. One about a data file underlines that file's name. */
public record Finding(Span span, Diagnostic.Severity severity, String code, String message, String hint) {}
