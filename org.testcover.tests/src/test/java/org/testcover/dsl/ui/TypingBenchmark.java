package org.testcover.dsl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/**
 * Types into a file of 5,000 lines and measures how long the UI thread is held, in our editor and in Eclipse's plain
 * text editor. It needs a workbench, so {@code WorkbenchTest} runs it when {@code -Dtcover.tests} names it.
 */
class TypingBenchmark extends InWorkbench {
    private static final int LINES = 5_000;
    private static final int KEY_MILLIS = 60;

    /** Long enough for a check to start, and its markers to arrive while typing goes on. */
    private static final int WORD_MILLIS = 450;

    /** It passes through syntax errors, unknown names, and a comment that swallows the rest of the file. */
    private static final String TYPED = "test fresh = {i1, i2, nobody} /* why */\nrequire fresh\n";

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private static String source(int instances) {
        Random random = new Random(1);
        int tests = LINES / instances - 3;
        int items = Math.min(200, tests);
        StringBuilder text = new StringBuilder();
        for (int instance = 0; instance < instances; instance++) {
            text.append("instance I").append(instance).append(" {\n  items ");
            text.append(IntStream.range(0, items).mapToObj(item -> "i" + item).collect(Collectors.joining(", ")))
                    .append('\n');
            for (int test = 0; test < tests; test++) {
                text.append(random.ints(0, items)
                        .distinct()
                        .limit(8)
                        .mapToObj(item -> "i" + item)
                        .collect(Collectors.joining(", ", "  test t" + test + " = {", "}\n")));
            }
            text.append("}\n");
        }
        return text.toString();
    }

    @Test
    void typeInALongFile() throws InterruptedException {
        StringBuilder table = new StringBuilder("""
                | 5,000 lines | Editor | Median hold per key | Longest hold | Longest hold, processor time | Longest / plain |
                |---|---|--:|--:|--:|--:|
                """);
        // The first pass loads the classes that typing needs.
        measure(open(TRIAGE), "test x = {flu}\n");
        for (int instances : new int[] {1, 250}) {
            String text = source(instances);
            Holds plain = measure(
                    Ui.get(() -> (ITextEditor)
                            IDE.openEditor(Plugin.page(), file("plain.txt", text), EditorsUI.DEFAULT_TEXT_EDITOR_ID)),
                    TYPED);
            Holds ours = measure(open(text), TYPED);
            String file = instances == 1 ? "1 instance" : instances + " instances";
            table.append(plain.row(file, "plain text", plain)).append(ours.row(file, "TestCover", plain));
        }
        System.out.println(table);
    }

    private record Holds(long medianKey, long longest, long longestBusy) {
        String row(String file, String editor, Holds peer) {
            return String.format(
                    Locale.ROOT,
                    "| %s | %s | %.0f ms | %.0f ms | %.0f ms | %.1f |%n",
                    file,
                    editor,
                    medianKey / 1e6,
                    longest / 1e6,
                    longestBusy / 1e6,
                    (double) longest / peer.longest);
        }
    }

    /** A hold is how long an empty task waits for the UI thread. One is always waiting, or about to be. */
    private static Holds measure(ITextEditor editor, String keys) throws InterruptedException {
        StyledText widget = (StyledText) Ui.get(() -> editor.getAdapter(Control.class));
        Ui.run(() -> editor.selectAndReveal(widget.getText().indexOf("  test", widget.getCharCount() / 2) + 2, 0));
        Ui.pause(2_000);
        int before = Ui.get(widget::getCharCount);
        Thread typist = new Thread(() -> {
            for (char key : keys.toCharArray()) {
                Ui.type(widget, String.valueOf(key));
                Ui.pause(key == ' ' || key == '\n' ? WORD_MILLIS : KEY_MILLIS);
            }
            Ui.pause(1_500);
        });
        long thread = Ui.DISPLAY.getThread().getId();
        long[] longestAfterKey = new long[keys.length() * 4];
        long busiest = 0;
        typist.start();
        while (typist.isAlive()) {
            long started = System.nanoTime();
            long busy = THREADS.getThreadCpuTime(thread);
            int typed = Ui.get(widget::getCharCount) - before;
            longestAfterKey[typed] = Math.max(longestAfterKey[typed], System.nanoTime() - started);
            busiest = Math.max(busiest, THREADS.getThreadCpuTime(thread) - busy);
            typist.join(1);
        }
        assertThat(Ui.get(widget::getCharCount)).isGreaterThanOrEqualTo(before + keys.length());
        Ui.run(() -> Plugin.page().closeAllEditors(false));
        long[] holds =
                LongStream.of(longestAfterKey).filter(hold -> hold > 0).sorted().toArray();
        return new Holds(holds[holds.length / 2], holds[holds.length - 1], busiest);
    }
}
