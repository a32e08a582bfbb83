package org.testcover.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The kinds of file that can be read. */
public enum Format {
    CSV(Kind.TABLE, "CSV", "csv"),
    TSV(Kind.TABLE, "TSV", "tsv", "tab"),
    XLSX(Kind.TABLE, "Excel workbook", "xlsx", "xlsm"),
    ARFF(Kind.TABLE, "ARFF", "arff"),
    VCF(Kind.TABLE, "VCF", "vcf"),
    FASTA(Kind.TABLE, "aligned FASTA", "fasta", "fa", "fas", "fna", "faa", "afa", "mfa"),
    DIMACS(Kind.GRAPH, "DIMACS graph", "col", "clq", "dimacs"),
    GR(Kind.GRAPH, "PACE graph", "gr"),
    MTX(Kind.GRAPH, "MatrixMarket graph", "mtx"),
    EDGES(Kind.GRAPH, "edge list", "edges", "edgelist", "el"),
    HGR(Kind.SET_SYSTEM, "PACE hitting set", "hgr"),
    ORLIB(Kind.SET_SYSTEM, "OR-Library set cover", "orlib", "scp"),
    TCOVER(Kind.LANGUAGE, "TestCover", "tcover");

    /** What a format holds. */
    public enum Kind {
        TABLE("a table"),
        GRAPH("a graph"),
        SET_SYSTEM("a set system"),
        LANGUAGE("TestCover source text");

        private final String phrase;

        Kind(String phrase) {
            this.phrase = phrase;
        }
    }

    private final Kind kind;
    private final String title;
    private final String extensions;

    Format(Kind kind, String title, String... extensions) {
        this.kind = kind;
        this.title = title;
        this.extensions = String.join(" ", extensions);
    }

    public Kind kind() {
        return kind;
    }

    /** The format's name in a sentence. */
    public String title() {
        return title;
    }

    /** The file extensions that stand for this format, without the dot. */
    public List<String> extensions() {
        return List.of(extensions.split(" "));
    }

    /** The name by which an option asks for this format. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Every format's name. */
    public static List<String> names() {
        List<String> names = new ArrayList<>();
        for (Format format : values()) {
            names.add(format.toString());
        }
        return names;
    }

    /** The format with this name or extension, in any letter case. */
    public static Optional<Format> named(String name) {
        String wanted = name.toLowerCase(Locale.ROOT);
        for (Format format : values()) {
            if (format.toString().equals(wanted) || format.extensions().contains(wanted)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /**
     * The named format; without a name, the one that the extension stands for, or else that the first lines show. What
     * shows nothing is CSV.
     *
     * @throws InputException if there is no such format, or the file has to be opened and cannot be
     */
    public static Format of(Source source, @Nullable String name) {
        return declared(source, name).orElse(CSV);
    }

    /**
     * As {@link #of(Source, String)}, where only one kind will do. What shows no format is {@code fallback}.
     *
     * @throws InputException also if the file is of another kind than {@code fallback}
     */
    public static Format of(Source source, @Nullable String name, Format fallback) {
        Format format = declared(source, name).orElse(fallback);
        if (format.kind == fallback.kind) {
            return format;
        }
        boolean onlyGuessed = name == null && named(source.extension()).isEmpty();
        boolean bareNumbers = format == EDGES || format == ORLIB;
        boolean edgeTable = fallback == EDGES && (format == CSV || format == TSV);
        if ((onlyGuessed && bareNumbers) || edgeTable) {
            return fallback;
        }
        throw source.error(
                0,
                0,
                "wrong-format",
                "the file holds " + format.kind.phrase + " (" + format + "), where " + fallback.kind.phrase
                        + " is needed",
                "if it is in another format, name that with " + source.hints().option("format", "NAME"));
    }

    private static Optional<Format> declared(Source source, @Nullable String name) {
        Optional<Format> format = named(name == null ? source.extension() : name);
        if (format.isEmpty() && name != null) {
            String hint = Spelling.didYouMean(name, names(), "the formats are " + String.join(", ", names()));
            throw source.error(0, 0, "unknown-format", "there is no format named " + Words.show(name), hint);
        }
        return format.isPresent() ? format : FormatSniffer.of(source);
    }
}
