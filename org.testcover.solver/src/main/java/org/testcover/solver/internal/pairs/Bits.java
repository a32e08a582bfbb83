package org.testcover.solver.internal.pairs;

/** Bit sets as bare arrays, for loops that read the words themselves. */
public final class Bits {
    private Bits() {}

    public static int words(int bits) {
        return (bits + 63) >> 6;
    }

    /** How many bits it takes to tell this many values apart. */
    public static int toCount(int values) {
        return values <= 1 ? 0 : 32 - Integer.numberOfLeadingZeros(values - 1);
    }

    public static long[] of(int bits, int[] members) {
        long[] set = new long[words(bits)];
        for (int member : members) {
            set(set, member);
        }
        return set;
    }

    /** Makes the set hold exactly 0 to {@code count - 1}. */
    public static void fill(long[] set, int count) {
        for (int word = 0; word < set.length; word++) {
            int left = count - (word << 6);
            set[word] = left >= 64 ? -1L : left <= 0 ? 0 : (1L << left) - 1;
        }
    }

    /** Quicker than {@link System#arraycopy} on the one or two words that most sets have. */
    public static void copy(long[] from, long[] to) {
        if (from.length == 1 || from.length == 2) {
            to[0] = from[0];
            to[from.length - 1] = from[from.length - 1];
        } else {
            System.arraycopy(from, 0, to, 0, from.length);
        }
    }

    public static void set(long[] set, int bit) {
        set[bit >> 6] |= 1L << bit;
    }

    public static void clear(long[] set, int bit) {
        set[bit >> 6] &= ~(1L << bit);
    }

    public static boolean get(long[] set, int bit) {
        return (set[bit >> 6] >>> bit & 1) != 0;
    }

    /** The lowest member, or -1. */
    public static int first(long[] set) {
        for (int word = 0; word < set.length; word++) {
            if (set[word] != 0) {
                return word << 6 | Long.numberOfTrailingZeros(set[word]);
            }
        }
        return -1;
    }

    public static int countCommon(long[] a, long[] b) {
        int count = 0;
        for (int word = 0; word < a.length; word++) {
            count += Long.bitCount(a[word] & b[word]);
        }
        return count;
    }

    /** Writes the members that both sets have, ascending, and returns their number. */
    public static int listCommon(long[] a, long[] b, int[] into) {
        int count = 0;
        for (int word = 0; word < a.length; word++) {
            for (long rest = a[word] & b[word]; rest != 0; rest &= rest - 1) {
                into[count++] = word << 6 | Long.numberOfTrailingZeros(rest);
            }
        }
        return count;
    }

    /** Writes the members, ascending, and returns their number. */
    public static int list(long[] set, int[] into) {
        return listCommon(set, set, into);
    }
}
