package org.testcover.dsl.ui.wizards;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.testcover.dsl.ui.Plugin;
import org.testcover.dsl.ui.preferences.Colour;
import org.testcover.formats.table.Preview;

/** The first rows of a table as the options read it. A click on a column's header leaves it out or takes it back. */
final class PreviewTable {
    static final int ROWS = 30;

    private static final int MOST_COLUMNS = 40;
    private static final int MAX_WIDTH = 200;

    private final Table table;
    private final Consumer<Preview.Column> toggle;

    PreviewTable(Composite parent, Consumer<Preview.Column> toggle) {
        table = new Table(parent, SWT.BORDER | SWT.FULL_SELECTION | SWT.HIDE_SELECTION);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        this.toggle = toggle;
    }

    Table control() {
        return table;
    }

    /** The indexes of at most {@code most} of so many columns: those at either end, where ids and classes stand. */
    static List<Integer> ends(int count, int most) {
        return IntStream.range(0, count)
                .filter(index -> index < most - most / 4 || index >= count - most / 4)
                .boxed()
                .toList();
    }

    void show(Preview preview) {
        table.setRedraw(false);
        table.removeAll();
        while (table.getColumnCount() > 0) {
            table.getColumn(table.getColumnCount() - 1).dispose();
        }
        List<Integer> shown = ends(preview.columns().size(), MOST_COLUMNS);
        for (int index : shown) {
            Preview.Column column = preview.columns().get(index);
            TableColumn header = new TableColumn(table, SWT.LEFT);
            header.setText(Plugin.literal(column.name()) + suffix(column.role()));
            header.addListener(SWT.Selection, event -> toggle.accept(column));
        }
        for (List<Preview.Cell> row : preview.rows()) {
            TableItem item = new TableItem(table, SWT.NONE);
            for (int at = 0; at < shown.size(); at++) {
                fill(
                        item,
                        at,
                        row.get(shown.get(at)),
                        preview.columns().get(shown.get(at)).role());
            }
        }
        for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(Math.min(column.getWidth() + 8, MAX_WIDTH));
        }
        table.setRedraw(true);
    }

    private static String suffix(Preview.Role role) {
        return switch (role) {
            case ID -> " (id)";
            case CLASS -> " (class)";
            case IGNORED -> " (left out)";
            case TEST -> "";
        };
    }

    private void fill(TableItem item, int at, Preview.Cell cell, Preview.Role role) {
        boolean unknown = cell.unknown() && role == Preview.Role.TEST;
        item.setText(at, unknown ? "unknown" : cell.text());
        if (unknown) {
            item.setFont(at, JFaceResources.getFontRegistry().getItalic(JFaceResources.DIALOG_FONT));
        }
        Colour colour =
                switch (role) {
                    case ID -> Colour.ITEM;
                    case CLASS -> Colour.GROUP;
                    case IGNORED, TEST -> Colour.COMMENT;
                };
        if (unknown || role != Preview.Role.TEST) {
            item.setForeground(at, colour.on(table.getBackground()));
        }
    }
}
