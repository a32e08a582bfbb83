package org.testcover.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A folder with a few small inputs. */
abstract class InFolder {
    /** Only low, odd and pair together reach the minimum of 3. */
    static final String EIGHT = """
            items 1..8
            test low = {1..4}
            test odd = {1, 3, 5, 7}
            test pair = {1, 2, 5, 6}
            test first = {1}
            decide n - 5
            decide 2
            """;

    /** Any two of the three tests are a cover. */
    static final String FRUIT = """
            fruit,red,round,tart
            cherry,yes,yes,no
            rhubarb,yes,no,yes
            lime,no,yes,yes
            banana,no,no,no
            """;

    @TempDir
    Path folder;

    Path eight;
    Path fruit;
    /** The same fruit, and a tomato that no test tells from the cherry. */
    Path twins;
    /** The path on five vertices. */
    Path path;

    @BeforeEach
    void writeInputs() throws IOException {
        eight = file("eight.tcover", EIGHT);
        fruit = file("fruit.csv", FRUIT);
        twins = file("twins.csv", FRUIT + "tomato,yes,yes,no\n");
        path = file("path.edges", "a b\nb c\nc d\nd e\n");
    }

    Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
