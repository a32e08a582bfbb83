package org.testcover.cli;

import java.util.Random;

/** A sparse random table whose minimum is far beyond proof, for tests that need a search to be stopped. */
final class HardTable {
    private static final int ITEMS = 200;
    private static final int TESTS = 400;

    private HardTable() {}

    static String csv() {
        Random random = new Random(7);
        StringBuilder text = new StringBuilder("name");
        for (int test = 0; test < TESTS; test++) {
            text.append(",t").append(test);
        }
        for (int item = 0; item < ITEMS; item++) {
            text.append("\ni").append(item);
            for (int test = 0; test < TESTS; test++) {
                text.append(random.nextInt(16) == 0 ? ",1" : ",0");
            }
        }
        return text.toString();
    }
}
