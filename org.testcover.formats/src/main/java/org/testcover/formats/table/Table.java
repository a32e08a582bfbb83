package org.testcover.formats.table;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.testcover.formats.text.Diagnostic;
import org.testcover.formats.text.Format;
import org.testcover.formats.text.Source;
import org.testcover.solver.Instance;

/** A table that has been read. Immutable. */
public final class Table {
    private Table() {}

    public Instance instance() {
        throw new UnsupportedOperationException();
    }

    public Format format() {
        throw new UnsupportedOperationException();
    }

    public Source source() {
        throw new UnsupportedOperationException();
    }

    public List<String> notes() {
        throw new UnsupportedOperationException();
    }

    public List<Diagnostic> warnings() {
        throw new UnsupportedOperationException();
    }

    public List<List<String>> panelRows(List<Integer> tests) {
        throw new UnsupportedOperationException();
    }

    public void writeVcf(List<Integer> tests, Writer out) throws IOException {
        throw new UnsupportedOperationException();
    }
}
