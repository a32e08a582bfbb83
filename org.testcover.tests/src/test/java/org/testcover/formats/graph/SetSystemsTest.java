package org.testcover.formats.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.testcover.formats.Fixtures.codes;
import static org.testcover.formats.Fixtures.gzip;
import static org.testcover.formats.Fixtures.placed;
import static org.testcover.formats.Fixtures.refusal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.testcover.formats.text.Parsed;
import org.testcover.formats.text.Source;
import org.testcover.solver.reduce.SetSystem;

class SetSystemsTest {
    @Property(tries = 200, seed = "9")
    void comesBackFromBothFormats(@ForAll long seed) {
        Random random = new Random(seed);
        int sets = 1 + random.nextInt(8);
        int elements = random.nextInt(8);
        List<List<Integer>> members =
                Stream.<List<Integer>>generate(ArrayList::new).limit(sets).toList();
        StringBuilder hitting = new StringBuilder("c a remark\np hs " + sets + " " + elements + "\n");
        StringBuilder library = new StringBuilder(elements + " " + sets + "\n" + "1 ".repeat(sets));
        for (int element = 0; element < elements; element++) {
            int[] holders =
                    random.ints(1 + random.nextInt(sets), 0, sets).distinct().toArray();
            library.append("\n" + holders.length);
            for (int set : holders) {
                members.get(set).add(element);
                hitting.append((set + 1) + " ");
                library.append((random.nextBoolean() ? " " : "\r\n") + (set + 1));
            }
            hitting.append("\n");
        }
        List<Source> files = List.of(
                Source.ofText("s.hgr", hitting.toString()),
                Source.of("stdin", gzip(hitting.toString())),
                Source.ofText("s.txt", library.toString()));
        for (Source file : files) {
            SetSystem system = SetSystems.read(file, null).value();
            assertThat(system.elementCount()).isEqualTo(elements);
            assertThat(system.setCount()).isEqualTo(sets);
            for (int set = 0; set < sets; set++) {
                assertThat(system.sets().get(set)).isEqualTo("" + (set + 1));
                assertThat(Arrays.stream(system.members(set)).boxed().toList()).isEqualTo(members.get(set));
            }
        }
    }

    @Test
    void saysThatCostsAreIgnored() {
        Parsed<SetSystem> parsed = SetSystems.read(Source.ofText("s.txt", "1 2\n1 5\n1 2\n"), null);
        assertThat(parsed.notes()).containsExactly("OR-Library set cover: 1 element, 2 sets");
        assertThat(codes(parsed.warnings())).containsExactly("ignored-costs");
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("s.hgr", "2 3\n1 2\n", "missing-header 1:1"),
                arguments("s.hgr", "p hs 2 1\n1 3\n", "out-of-range 2:3"),
                arguments("s.hgr", "p hs 2 2\n1 2\n", "truncated-file 2:1"),
                arguments("s.hgr", "p hs 2 1\n1\n2\n", "wrong-count 3:1"),
                arguments("s.hgr", "p hs 2 99999999999999999999999\n", "too-large 1:0"),
                arguments("s.scp", "2 2\n1 1\n1 1\n", "truncated-file 3:1"),
                arguments("s.scp", "1 2\n1 1\n2 1\n", "syntax 3:1"),
                arguments("s.scp", "1 2\n1 1\n1 1\n1 2\n", "wrong-count 4:1"),
                arguments("s.col", "p edge 1 0\n", "wrong-format 0:0"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource
    void refused(String file, String text, String expected) {
        assertThat(placed(refusal(() -> SetSystems.read(Source.ofText(file, text), null))))
                .isEqualTo(expected);
    }
}
