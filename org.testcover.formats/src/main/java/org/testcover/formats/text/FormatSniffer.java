package org.testcover.formats.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tells a format from a file's first lines, for standard input and for extensions such as {@code .txt}. */
final class FormatSniffer {
    private static final int HEAD = 1 << 16;
    private static final int LINES_COMPARED = 20;
    private static final int LONGEST_COMPARED = 400;

    private FormatSniffer() {}

    static Optional<Format> of(Source source) {
        try (InputStream in = source.openBytes()) {
            if (Encodings.isZip(ByteBuffer.wrap(in.readNBytes(4)))) {
                return Optional.of(Format.XLSX);
            }
        } catch (IOException e) {
            throw source.unreadable(e);
        }
        List<String> lines = new ArrayList<>();
        try (TextReader text = source.openText()) {
            for (String line : text.read(HEAD).replace('\r', '\n').split("\n", -1)) {
                if (!line.isBlank()) {
                    lines.add(line.strip().toLowerCase(Locale.ROOT));
                }
            }
        }
        return Optional.ofNullable(lines.isEmpty() ? null : of(lines));
    }

    private static @Nullable Format of(List<String> lines) {
        String first = lines.get(0);
        if (first.startsWith("##fileformat=vcf") || first.startsWith("#chrom\tpos\tid\tref")) {
            return Format.VCF;
        } else if (first.startsWith("%%matrixmarket")) {
            return Format.MTX;
        } else if (first.startsWith(">")) {
            return Format.FASTA;
        } else if (isLanguage(lines)) {
            return Format.TCOVER;
        }
        int start = 0;
        while (start < lines.size() - 1 && isComment(lines.get(start))) {
            start++;
        }
        String line = lines.get(start);
        if (line.startsWith("@relation") || line.startsWith("@attribute")) {
            return Format.ARFF;
        } else if (line.startsWith("p") && line.matches("p\\s+[a-z]+\\s+\\d+\\s+\\d+")) {
            String problem = line.substring(1).strip();
            if (problem.startsWith("hs")) {
                return Format.HGR;
            }
            return problem.startsWith("edge") || problem.startsWith("col") ? Format.DIMACS : Format.GR;
        }
        return ofNumbers(lines.subList(start, Math.min(lines.size(), start + LINES_COMPARED)));
    }

    private static boolean isLanguage(List<String> lines) {
        String line = lines.get(0);
        if (line.startsWith("//") || line.startsWith("/*")) {
            return true;
        } else if (line.startsWith("items ")) {
            // A header may start with this word too, but its rows hold no braces.
            return lines.size() == 1
                    || line.contains("..")
                    || String.join("", lines).contains("{");
        }
        String head = line.substring(0, Math.min(line.length(), LONGEST_COMPARED));
        return head.indexOf(' ') > 0
                && head.matches(
                        "test [^\t]+=.*\\{.*|(instance|graph|setcover) +(\"[^\"]*\"|[^ ,;\t]+?) *([{=].*| from .*|)");
    }

    private static boolean isComment(String line) {
        char first = line.charAt(0);
        return first == '%' || first == '#' || (first == 'c' && (line.length() == 1 || line.charAt(1) <= ' '));
    }

    /** Both formats open with two numbers. An edge list keeps to two on every line. */
    private static @Nullable Format ofNumbers(List<String> lines) {
        boolean pairs = true;
        for (String line : lines) {
            int numbers = 0;
            for (int i = 0; i < line.length(); i++) {
                char c = line.charAt(i);
                if (c > ' ' && (c < '0' || c > '9')) {
                    return null;
                }
                numbers += c > ' ' && (i == 0 || line.charAt(i - 1) <= ' ') ? 1 : 0;
            }
            if (numbers != 2 && line.equals(lines.get(0))) {
                return null;
            }
            pairs &= numbers == 2;
        }
        return pairs ? Format.EDGES : Format.ORLIB;
    }
}
