package org.testcover.formats.text;

import java.util.Locale;
import java.util.Optional;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 200;

    private Spelling() {}

    /**
     * The first of the candidates nearest to {@code word}, if it is near enough to be a slip: letter case is free,
     * and one letter in three, up to three, may be added, dropped, changed or swapped with its neighbour. Linear in
     * the number of candidates.
     */
    public static Optional<String> closest(String word, Iterable<String> candidates) {
        if (word.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        String wanted = word.toLowerCase(Locale.ROOT);
        int allowed = Math.min(Math.min(3, Math.max(1, wanted.length() / 3)), wanted.length() - 1);
        String best = null;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - word.length()) <= allowed && !candidate.equals(word)) {
                int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT), allowed);
                if (distance <= allowed) {
                    best = candidate;
                    allowed = distance - 1;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** The hint {@code did you mean X?}, or {@code otherwise} when no candidate is near. */
    public static String didYouMean(String word, Iterable<String> candidates, String otherwise) {
        return closest(word, candidates)
                .map(name -> "did you mean " + Words.show(name) + "?")
                .orElse(otherwise);
    }

    /** The optimal string alignment distance, or some larger number once it must exceed {@code limit}. */
    private static int distance(String a, String b, int limit) {
        int[] older = new int[b.length() + 1];
        int[] last = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < last.length; j++) {
            last[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            row[0] = i;
            int least = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(last[j - 1] + change, Math.min(last[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
                least = Math.min(least, row[j]);
            }
            if (least > limit) {
                return least;
            }
            int[] spare = older;
            older = last;
            last = row;
            row = spare;
        }
        return last[b.length()];
    }
}
