package org.testcover.cli;

import java.util.List;

/** Every option of every command. */
enum Option {
    HELP("--help", "-h", "", "Show this help."),
    VERSION("--version", "-V", "", "Show the version."),
    JSON("--json", "", "Print one JSON object a line."),
    INSTANCE("--instance", "NAME", "Use only this instance, graph or set system of the file."),
    OUTPUT("--output", "-o", "OUT", "Write to this file, not to standard output."),

    TIME_LIMIT("--time-limit", "SECONDS", "Stop each search after this long; 0 means never (default: 60)."),
    THREADS("--threads", "N", "Search on N threads (default: all cores)."),
    SEED("--seed", "N", "With --threads 1, a seed always proves the same cover (default: 0)."),

    REDUNDANCY("--redundancy", "R", "Separate each pair R times."),
    REQUIRE("--require", "A,B", "Always choose these tests."),
    FORBID("--forbid", "A,B", "Never choose these tests."),
    COSTS("--costs", "FILE", "Read costs from a table of two columns: test and cost."),
    STRICT("--strict", "", "Make inseparable items an error."),

    ALL("--all", "", "List every minimum cover, and why each chosen test is there."),
    ALTERNATIVES("--alternatives", "N", "As --all, but list at most N covers."),
    BUDGET("--budget", "N", "Choose the N tests that separate the most pairs."),
    REPORT("--report", "OUT.html", "Write a self-contained HTML report."),
    PANEL("--panel", "OUT", "Write the input cut down to the chosen tests: VCF for a VCF, otherwise CSV."),

    COVER("--cover", "A,B,C", "The tests to check."),
    BOUND("--bound", "BOUND", "Ask for at most k, m-k, n-k or logn+k tests, where n counts items and m tests."),
    K("-k", "K", "The parameter of the question."),
    EXPLAIN("--explain", "", "Show the steps that led to the answer."),

    AS("--as", "PROBLEM", "Find a graph's independent-set, identifying-code or metric-dimension, or a set-cover."),
    COMPLEMENT("--complement", "", "Use the graph's complement, whose independent sets are the graph's cliques."),
    TO_LANGUAGE("--to", "LANGUAGE", "tcover or java."),
    TO_FORMAT("--to", "FORMAT", "tcover, csv, lp, wcnf or hgr (default: the extension of OUT)."),
    TO_KEY("--to", "FORMAT", "text, json or dot (default: the extension of OUT, or text)."),
    DOT("--dot", "", "Print a graph for Graphviz."),
    FOLDER("--output", "-o", "DIR", "Write into this folder (default: src-gen beside FILE)."),
    CHECK("--check", "", "Change nothing; list the files that are not formatted, and exit with 1 if any."),
    STDIO("--stdio", "", "Has no effect; some editors pass it."),

    ID("--id", "COL", "The column that names the items (default in CSV and xlsx: the first)."),
    NO_ID("--no-id", "", "No column names the items; number them."),
    CLASS("--class", "COL", "Items that agree in this column need not be told apart."),
    IGNORE("--ignore", "COL,COL", "Columns that are not tests."),
    TRANSPOSE("--transpose", "", "Rows are tests and columns are items."),
    MISSING(
            "--missing",
            "TOKEN,TOKEN",
            "Further cells that mean unknown, besides empty, ?, NA and N/A; none drops those."),
    SHEET("--sheet", "NAME", "The sheet of a workbook."),
    FORMAT("--format", "NAME", "The file's format, such as csv or vcf (default: by extension, then content)."),
    ENCODING("--encoding", "NAME", "The file's encoding, such as windows-1252 (default: detected).");

    static final List<Option> SEARCH = List.of(TIME_LIMIT, THREADS, SEED);
    static final List<Option> RULES = List.of(REDUNDANCY, REQUIRE, FORBID, COSTS, STRICT);
    static final List<Option> SOURCE = List.of(INSTANCE, AS, COMPLEMENT);
    static final List<Option> ONLY_TABLES = List.of(ID, NO_ID, CLASS, IGNORE, TRANSPOSE, MISSING, SHEET);
    static final List<Option> ANY_FILE = List.of(FORMAT, ENCODING);

    final String flag;
    /** Its one-letter form, or the flag again. */
    final String letter;
    /** What the help calls its value; empty if it takes none. */
    final String label;

    final String description;

    Option(String flag, String label, String description) {
        this(flag, flag, label, description);
    }

    Option(String flag, String letter, String label, String description) {
        this.flag = flag;
        this.letter = letter;
        this.label = label;
        this.description = description;
    }

    boolean takesValue() {
        return !label.isEmpty();
    }

    /** Whether its value is a list, which may also be given by repeating the option. */
    boolean isList() {
        return label.contains(",");
    }

    boolean namesFile() {
        return this == OUTPUT || this == COSTS || this == REPORT || this == PANEL || this == FOLDER;
    }

    /** The values that it takes, where those are few. */
    List<String> choices() {
        return switch (this) {
            case BOUND -> List.of("k", "m-k", "n-k", "logn+k");
            case AS -> List.of("independent-set", "set-cover", "identifying-code", "metric-dimension");
            case TO_LANGUAGE -> List.of("tcover", "java");
            case TO_FORMAT -> List.of("tcover", "csv", "lp", "wcnf", "hgr");
            case TO_KEY -> List.of("text", "json", "dot");
            default -> List.of();
        };
    }

    @Override
    public String toString() {
        return flag;
    }
}
