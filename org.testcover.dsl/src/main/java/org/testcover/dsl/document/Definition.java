package org.testcover.dsl.document;

import java.util.List;
import org.testcover.dsl.syntax.Span;

/** What one declaration defines. Despite errors, it holds as much as could be made of it. */
public sealed interface Definition permits InstanceDefinition, GraphDefinition, SetSystemDefinition {
    String name();

    /** The name in the declaration; for an instance without a wrapper, its first statement. */
    Span span();

    /** How its data file was read, one short line each. */
    List<String> notes();
}
