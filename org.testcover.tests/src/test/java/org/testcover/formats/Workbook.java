package org.testcover.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small xlsx files. A cell is a string, a number, a boolean, raw XML or null. Style 1 is a date. */
public final class Workbook {
    private static final String OPEN_XML = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns='" + OPEN_XML + "spreadsheetml/2006/main'";
    private static final String RELATIONS = OPEN_XML + "officeDocument/2006/relationships";

    private final List<String> strings = new ArrayList<>();
    private final Map<String, String> parts = new LinkedHashMap<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();

    /** A cell's attributes and content as they stand in the file. */
    public record Raw(String attributes, String content) {}

    public Workbook sheet(String name, List<? extends List<?>> rows) {
        return sheet(name, "visible", rows);
    }

    public Workbook sheet(String name, String state, List<? extends List<?>> rows) {
        int number = parts.size() + 1;
        StringBuilder xml = new StringBuilder("<worksheet" + MAIN + "><sheetData>");
        for (int row = 1; row <= rows.size(); row++) {
            xml.append("<row r='" + row + "'>");
            for (int column = 0; column < rows.get(row - 1).size(); column++) {
                Object value = rows.get(row - 1).get(column);
                if (value != null) {
                    Raw cell = raw(value);
                    xml.append("<c r='" + (char) ('A' + column) + row + "' " + cell.attributes + ">" + cell.content
                            + "</c>");
                }
            }
            xml.append("</row>");
        }
        parts.put("xl/worksheets/sheet" + number + ".xml", xml + "</sheetData></worksheet>");
        sheets.append("<sheet name='%s' sheetId='%d' state='%s' r:id='rId%d'/>".formatted(name, number, state, number));
        relations.append(relation("rId" + number, "worksheet", "worksheets/sheet" + number + ".xml"));
        return this;
    }

    private Raw raw(Object value) {
        if (value instanceof String text) {
            strings.add(
                    "<si><t xml:space='preserve'>" + text.replace("&", "&amp;").replace("<", "&lt;") + "</t></si>");
            return new Raw("t='s'", "<v>" + (strings.size() - 1) + "</v>");
        } else if (value instanceof Boolean truth) {
            return new Raw("t='b'", "<v>" + (truth ? 1 : 0) + "</v>");
        }
        return value instanceof Raw raw ? raw : new Raw("", "<v>" + value + "</v>");
    }

    public byte[] bytes() {
        return bytes(part -> part);
    }

    /** With each part passed through {@code edit}, for damage that the zip's checksums do not show. */
    public byte[] bytes(UnaryOperator<byte[]> edit) {
        Map<String, String> all = new LinkedHashMap<>();
        all.put(
                "[Content_Types].xml",
                "<Types xmlns='" + OPEN_XML + "package/2006/content-types'>" + type("workbook", "sheet.main")
                        + type("sharedStrings", "sharedStrings") + type("styles", "styles") + "</Types>");
        all.put(
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r='" + RELATIONS + "'><sheets>" + sheets + "</sheets></workbook>");
        all.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns='" + OPEN_XML + "package/2006/relationships'>" + relations + "</Relationships>");
        all.put("xl/sharedStrings.xml", "<sst" + MAIN + ">" + String.join("", strings) + "</sst>");
        all.put(
                "xl/styles.xml",
                "<styleSheet" + MAIN + "><cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>");
        all.putAll(parts);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : all.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(1_000_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(edit.apply(part.getValue().getBytes(UTF_8)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id='%s' Type='%s/%s' Target='%s'/>".formatted(id, RELATIONS, type, target);
    }

    private static String type(String part, String type) {
        return "<Override PartName='/xl/%s.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml'/>"
                .formatted(part, type);
    }
}
