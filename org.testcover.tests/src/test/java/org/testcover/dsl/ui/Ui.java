package org.testcover.dsl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.junit.jupiter.api.function.Executable;

/** Works the workbench's widgets from the tests' thread: keys, menus, fields and buttons. */
public final class Ui {
    public static final Display DISPLAY = Display.getDefault();

    private static final long PATIENCE_SECONDS = 40;

    private Ui() {}

    /** Asks the UI thread, and throws here what is thrown there. */
    public static <T> T get(Callable<T> question) {
        AtomicReference<T> answer = new AtomicReference<>();
        run(() -> answer.set(question.call()));
        return answer.get();
    }

    public static void run(Executable work) {
        AtomicReference<Throwable> thrown = new AtomicReference<>();
        DISPLAY.syncExec(() -> {
            try {
                work.execute();
            } catch (Throwable e) {
                thrown.set(e);
            }
        });
        if (thrown.get() != null) {
            throw new AssertionError(thrown.get().getMessage(), thrown.get());
        }
    }

    /** Tries the assertions on the UI thread until they hold. */
    public static void eventually(Executable assertions) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (true) {
            try {
                run(assertions);
                return;
            } catch (AssertionError notYet) {
                if (System.nanoTime() > deadline) {
                    throw notYet;
                }
                pause(25);
            }
        }
    }

    /** Asks until the question has an answer. */
    public static <T> T await(Callable<T> question) {
        AtomicReference<T> answer = new AtomicReference<>();
        eventually(() -> answer.set(Objects.requireNonNull(question.call())));
        return answer.get();
    }

    public static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Presses a key, such as {@code SWT.MOD1 | '1'}, through the window system's event queue. */
    public static void press(int stroke) {
        List<Integer> held = Stream.of(SWT.CTRL, SWT.COMMAND, SWT.ALT, SWT.SHIFT)
                .filter(modifier -> (stroke & modifier) != 0)
                .toList();
        int key = stroke & ~SWT.MODIFIER_MASK;
        held.forEach(modifier -> post(SWT.KeyDown, modifier, 0));
        post(SWT.KeyDown, key, stroke & SWT.MODIFIER_MASK);
        post(SWT.KeyUp, key, stroke & SWT.MODIFIER_MASK);
        held.forEach(modifier -> post(SWT.KeyUp, modifier, 0));
    }

    private static void post(int type, int key, int modifiers) {
        Event event = new Event();
        event.type = type;
        event.keyCode = key;
        event.character = key < 128 ? (char) key : 0;
        event.stateMask = modifiers;
        run(() -> DISPLAY.post(event));
    }

    /** Types key by key. The keys go straight to the widget, so that the keyboard's layout does not matter. */
    public static void type(StyledText text, String keys) {
        for (char key : keys.toCharArray()) {
            Event event = new Event();
            event.character = key == '\n' ? SWT.CR : key;
            event.keyCode = event.character;
            run(() -> text.notifyListeners(SWT.KeyDown, event));
        }
    }

    /** Opens the control's context menu, and returns what it lists. */
    public static List<String> menuOf(Control control) {
        Menu menu = openMenu(control);
        List<String> labels = get(() ->
                Stream.of(menu.getItems()).map(item -> bare(item.getText())).toList());
        run(() -> menu.setVisible(false));
        return labels;
    }

    /** Opens the control's context menu and chooses an entry. */
    public static void choose(Control control, String label) {
        Menu menu = openMenu(control);
        MenuItem item = await(() -> Stream.of(menu.getItems())
                .filter(each -> bare(each.getText()).equals(label) && each.isEnabled())
                .findFirst()
                .orElseThrow());
        DISPLAY.asyncExec(() -> {
            menu.setVisible(false);
            item.notifyListeners(SWT.Selection, new Event());
        });
    }

    private static Menu openMenu(Control control) {
        Menu menu = get(control::getMenu);
        run(() -> menu.setVisible(true));
        eventually(() -> assertThat(menu.isVisible()).isTrue());
        return menu;
    }

    /** Sends an event without waiting, since it may open a dialog. */
    public static void send(Widget widget, int type, Event event) {
        DISPLAY.asyncExec(() -> widget.notifyListeners(type, event));
    }

    public static Shell dialog(String title) {
        return await(() -> Stream.of(DISPLAY.getShells())
                .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                .reduce((first, last) -> last)
                .orElseThrow(() -> new AssertionError("no dialog is titled " + title)));
    }

    /** The list that Ctrl+Space or Ctrl+1 has popped up. UI thread only. */
    public static Table popUp() {
        return Stream.of(DISPLAY.getShells())
                .filter(shell -> shell.isVisible() && shell.getText().isEmpty())
                .flatMap(shell -> all(shell, Table.class).stream())
                .findFirst()
                .orElseThrow(() -> new AssertionError("no list has popped up"));
    }

    /** Takes the first entry of that list whose label fits. */
    public static void pick(Predicate<String> wanted) {
        Table list = await(() -> {
            List<String> labels = rows(popUp());
            assertThat(labels).anyMatch(wanted);
            popUp().setSelection(
                            (int) labels.stream().takeWhile(wanted.negate()).count());
            return popUp();
        });
        send(list, SWT.DefaultSelection, new Event());
    }

    public static Button button(Composite parent, String label) {
        return all(parent, Button.class).stream()
                .filter(button -> bare(button.getText()).equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no button says " + label));
    }

    public static void click(Composite parent, String label) {
        eventually(() -> assertThat(button(parent, label).isEnabled()).as(label).isTrue());
        send(get(() -> button(parent, label)), SWT.Selection, new Event());
    }

    /** Fills in the field that follows a label. */
    public static void set(Composite parent, String label, String value) {
        eventually(() -> {
            if (field(parent, label) instanceof Combo combo) {
                assertThat(combo.getItems()).contains(value);
                combo.select(combo.indexOf(value));
                combo.notifyListeners(SWT.Selection, new Event());
            } else {
                ((Text) field(parent, label)).setText(value);
            }
        });
    }

    public static Control field(Composite parent, String label) {
        return all(parent, Control.class).stream()
                .dropWhile(control ->
                        !(control instanceof Label each && bare(each.getText()).equals(label)))
                .filter(control -> control instanceof Combo || control instanceof Text)
                .findFirst()
                .orElseThrow(() -> new AssertionError("no field is labelled " + label));
    }

    /** The visible controls of a type. UI thread only. */
    public static <T> List<T> all(Control root, Class<T> type) {
        Stream<T> inside = root instanceof Composite parent
                ? Stream.of(parent.getChildren())
                        .filter(Control::getVisible)
                        .flatMap(child -> all(child, type).stream())
                : Stream.empty();
        return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), inside)
                .toList();
    }

    /** All the words that can be read there, outside tables and trees. UI thread only. */
    public static String words(Control root) {
        StringBuilder words = new StringBuilder();
        all(root, CLabel.class).forEach(label -> words.append(label.getText()).append('\n'));
        all(root, Label.class).forEach(label -> words.append(label.getText()).append('\n'));
        all(root, Link.class).forEach(link -> words.append(link.getText()).append('\n'));
        all(root, Text.class).forEach(text -> words.append(text.getText()).append('\n'));
        all(root, StyledText.class).forEach(text -> words.append(text.getText()).append('\n'));
        return words.toString();
    }

    /** Each row, with bars between its cells. UI thread only. */
    public static List<String> rows(Table table) {
        return Stream.of(table.getItems())
                .map(item -> IntStream.range(0, Math.max(1, table.getColumnCount()))
                        .mapToObj(item::getText)
                        .toList())
                .map(cells -> String.join(" | ", cells).replaceFirst("( \\| )+$", ""))
                .toList();
    }

    /** The rows in sight, indented by depth. UI thread only. */
    public static List<String> rows(TreeItem... items) {
        return Arrays.stream(items)
                .flatMap(item -> Stream.concat(
                        Stream.of(item.getText().strip()),
                        item.getExpanded() ? rows(item.getItems()).stream().map(row -> "  " + row) : Stream.empty()))
                .toList();
    }

    private static String bare(String label) {
        return label.replace("&", "").replaceFirst("\t.*", "");
    }
}
