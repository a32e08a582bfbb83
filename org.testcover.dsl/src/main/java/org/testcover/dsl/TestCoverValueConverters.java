package org.testcover.dsl;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;
import org.testcover.dsl.syntax.Names;

/** Gives a resource's model its names without quotes. Numbers stay text, since they may be names. */
public class TestCoverValueConverters implements IValueConverterService {
    @Override
    public @Nullable Object toValue(@Nullable String written, String rule, INode node) {
        return written == null ? null : Names.read(written);
    }

    @Override
    public String toString(Object value, String rule) {
        return rule.endsWith("STRING") ? Names.quote(value.toString()) : Names.write(value.toString());
    }
}
