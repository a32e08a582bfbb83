package org.testcover.dsl.generator;

import java.util.ArrayList;
import java.util.List;

/** Text for comments. */
final class Prose {
    private Prose() {}

    /** The words of the text in lines of about this width, with no control character left to end one early. */
    static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : text.replaceAll("[\\p{C}\\p{Z}]+", " ").strip().split(" ")) {
            if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
                lines.add(line.toString());
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        lines.add(line.toString());
        return lines;
    }
}
