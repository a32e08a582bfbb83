package org.testcover.solver.internal.rows;

import java.util.Arrays;

/** Sparse matrices of ones, as the sorted members of each line. */
public final class Incidence {
    private Incidence() {}

    /** For each of {@code width} members, the lines that hold it, ascending. */
    public static int[][] transpose(int[][] lines, int width) {
        int[] counts = new int[width];
        for (int[] line : lines) {
            for (int member : line) {
                counts[member]++;
            }
        }
        int[][] transposed = new int[width][];
        for (int member = 0; member < width; member++) {
            transposed[member] = new int[counts[member]];
        }
        for (int line = lines.length - 1; line >= 0; line--) {
            for (int member : lines[line]) {
                transposed[member][--counts[member]] = line;
            }
        }
        return transposed;
    }

    public static int[] join(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    public static long size(int[][] lines) {
        long size = 0;
        for (int[] line : lines) {
            size += line.length;
        }
        return size;
    }
}
