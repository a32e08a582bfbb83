package org.testcover.formats.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.testcover.formats.text.Format;
import org.testcover.formats.text.InputException;
import org.testcover.formats.text.Parsed;
import org.testcover.formats.text.Source;
import org.testcover.formats.text.Words;
import org.testcover.solver.reduce.SetSystem;

/**
 * Reads Set Cover problems: PACE hitting sets and OR-Library files, gzipped or not. Both list, for each element, the
 * sets that hold it. Elements and sets are named by their numbers.
 */
public final class SetSystems {
    private static final int[] EMPTY = {};

    private final Lines lines;
    private final int elements;
    private final int[][] members;
    private final int[] sizes;

    private SetSystems(Lines lines, int elements, int sets) {
        this.lines = lines;
        this.elements = elements;
        this.members = new int[sets][];
        this.sizes = new int[sets];
        Arrays.fill(members, EMPTY);
    }

    /**
     * The set system, named as the file is.
     *
     * @param format a format's name, or null to go by extension and content
     * @throws InputException if the file cannot be read as a set system
     */
    public static Parsed<SetSystem> read(Source source, @Nullable String format) {
        Format chosen = Format.of(source, format, Format.ORLIB);
        try (Lines lines = new Lines(source)) {
            SetSystem system = chosen == Format.HGR ? hittingSet(lines) : orLibrary(lines);
            String size = Words.count(system.elementCount(), "element") + ", " + Words.count(system.setCount(), "set");
            return lines.result(system, chosen, size);
        }
    }

    private static SetSystem hittingSet(Lines lines) {
        if (!lines.next() || !lines.take('p') || !lines.word("hs").equalsIgnoreCase("hs")) {
            throw lines.error("missing-header", "the line `p hs VERTICES HYPEREDGES` must come first", "");
        }
        int sets = lines.nameCount("vertices");
        SetSystems system = new SetSystems(lines, lines.nameCount("hyperedges"), sets);
        lines.end();
        for (int element = 0; element < system.elements; element++) {
            if (!lines.next()) {
                throw lines.truncated(system.elements, element, "hyperedges");
            }
            while (lines.hasWord()) {
                system.add(lines.index("vertex", sets), element);
            }
        }
        if (lines.next()) {
            throw lines.error("wrong-count", "the file has more lines than its header declares", "correct the header");
        }
        lines.note("its vertices are the sets to choose from, and its lines the elements to cover");
        return system.build();
    }

    /** Line ends mean nothing here: the sizes, a cost for each column, then each row's count and columns. */
    private static SetSystem orLibrary(Lines lines) {
        int rows = onward(lines).nameCount("rows");
        int columns = onward(lines).nameCount("columns");
        SetSystems system = new SetSystems(lines, rows, columns);
        for (int column = 0; column < columns; column++) {
            if (onward(lines).decimal("a column's cost") != 1) {
                lines.warn(
                        lines.line(),
                        "ignored-costs",
                        "the columns' costs are ignored: every set counts 1",
                        "the answer is the fewest sets, which may not be the cheapest");
            }
        }
        for (int row = 0; row < rows; row++) {
            if (!onward(lines).hasWord()) {
                throw lines.truncated(rows, row, "rows");
            }
            for (long left = lines.number("the number of columns that cover a row"); left > 0; left--) {
                system.add(onward(lines).index("column", columns), row);
            }
        }
        if (onward(lines).hasWord()) {
            throw lines.error(
                    "wrong-count",
                    "the file goes on after the " + Words.count(rows, "row") + " that its header declares",
                    "the layout is that of OR-Library's scp files: sizes, costs, then each row's count and columns");
        }
        return system.build();
    }

    private static Lines onward(Lines lines) {
        if (!lines.hasWord()) {
            lines.next();
        }
        return lines;
    }

    private void add(int set, int element) {
        lines.bookLink("memberships");
        if (sizes[set] == members[set].length) {
            members[set] = Arrays.copyOf(members[set], 2 * sizes[set] + 2);
        }
        members[set][sizes[set]++] = element;
    }

    private SetSystem build() {
        SetSystem.Builder builder = SetSystem.builder(lines.source().baseName()).elements(Lines.numbered(elements));
        for (int set = 0; set < members.length; set++) {
            builder.set(Integer.toString(set + 1), Arrays.copyOf(members[set], sizes[set]));
        }
        return builder.build();
    }
}
