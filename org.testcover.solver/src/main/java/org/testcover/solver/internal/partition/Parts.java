package org.testcover.solver.internal.partition;

import java.util.Arrays;
import org.testcover.solver.internal.pairs.Bits;
import org.testcover.solver.internal.pairs.Column;
import org.testcover.solver.internal.pairs.Matrix;
import org.testcover.solver.internal.search.Model;

/** A node packed for {@link ItemPrices}: its classes, and the parts that each candidate splits off them. */
final class Parts {
    final int[] members;
    final int[] classStarts;
    final int[] tests;
    final int[] testStarts;
    /** Twice an item, plus one if it ends its part. */
    final int[] entries;

    int classCount;
    int testCount;

    private final Matrix matrix;
    private final int[] classOf;
    // The items of the test in hand: those of one part and class are chained through `next` from `head`.
    private final int[] head;
    private final int[] next;
    private final int[] counts;
    private final int[] seenIn;
    private int visit;

    Parts(Model model) {
        matrix = model.matrix();
        members = new int[model.itemCount()];
        classStarts = new int[members.length + 1];
        classOf = new int[members.length];
        head = new int[members.length];
        next = new int[members.length];
        counts = new int[members.length];
        seenIn = new int[members.length];
        tests = new int[model.freeCount()];
        testStarts = new int[tests.length + 1];
        entries = new int[Math.toIntExact(matrix.size())];
    }

    /** Returns the work done. */
    long collect(Classes classes, int depth, long[] candidates) {
        classCount = classes.list(depth, members, classStarts);
        Arrays.fill(classOf, -1);
        Arrays.fill(seenIn, 0);
        visit = 0;
        for (int index = 0; index < classCount; index++) {
            for (int at = classStarts[index]; at < classStarts[index + 1]; at++) {
                classOf[members[at]] = index;
            }
        }
        testCount = Bits.list(candidates, tests);
        int end = 0;
        long work = 4L * members.length;
        for (int i = 0; i < testCount; i++) {
            Column column = matrix.column(tests[i]);
            for (int part = 1; part < column.parts(); part++) {
                end = collect(column, part, end);
            }
            testStarts[i + 1] = end;
            work += 15 + 10L * column.size();
        }
        return work;
    }

    private int collect(Column column, int part, int start) {
        visit++;
        for (int at = column.start(part); at < column.start(part + 1); at++) {
            int item = column.item(at);
            int index = classOf[item];
            if (index >= 0) {
                next[item] = counts[index]++ == 0 ? -1 : head[index];
                head[index] = item;
                seenIn[item] = visit;
            }
        }
        int end = start;
        for (int at = column.start(part); at < column.start(part + 1); at++) {
            int index = classOf[column.item(at)];
            if (index >= 0 && counts[index] > 0) {
                int from = end;
                if (2 * counts[index] <= classStarts[index + 1] - classStarts[index]) {
                    for (int item = head[index]; item >= 0; item = next[item]) {
                        entries[end++] = item << 1;
                    }
                } else {
                    end = collectRest(column, index, end);
                }
                if (end > from) {
                    entries[end - 1] |= 1;
                }
                counts[index] = 0;
            }
        }
        return end;
    }

    /** The part in hand holds most of the class, so it becomes outcome 0, and the items of outcome 0 a part. */
    private int collectRest(Column column, int index, int start) {
        int end = start;
        for (int at = classStarts[index]; at < classStarts[index + 1]; at++) {
            int item = members[at];
            if (seenIn[item] != visit && (column.parts() == 2 || !column.stores(item))) {
                entries[end++] = item << 1;
            }
        }
        return end;
    }
}
