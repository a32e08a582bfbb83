package org.testcover.formats.text;

import java.util.ArrayList;
import java.util.List;

/** Where the user sets a file's options, so that a hint can name the very words that mend a reading. */
public enum Hints {
    /** On the command line: {@code --missing=-1}. */
    FLAGS,
    /** After {@code from "..."} in a {@code .tcover} file: {@code missing "-1"}. */
    CLAUSES;

    /** The option with this flag's name, set to the values, in backquotes. Upper-case words are placeholders. */
    public String option(String flag, String... values) {
        List<String> written = new ArrayList<>();
        for (String value : values) {
            written.add(this == FLAGS ? value : inLanguage(flag, value));
        }
        if (this == CLAUSES) {
            String clause = flag.equals("transpose") ? "transposed" : flag.replace('-', ' ');
            return "`" + (clause + " " + String.join(", ", written)).strip() + "`";
        }
        String value = String.join(",", written);
        String joint = value.startsWith("-") ? "=" : " ";
        return "`--" + flag + (values.length == 0 ? "" : joint + inShell(value)) + "`";
    }

    private static String inLanguage(String flag, String value) {
        boolean word = !flag.equals("encoding") && value.matches("[A-Za-z_]\\w*");
        return word ? value : "\"" + printable(value.replace("\\", "\\\\").replace("\"", "\\\"")) + "\"";
    }

    private static String inShell(String value) {
        return value.matches("[\\p{L}\\w.,:/+-]+")
                ? value
                : "'" + printable(value).replace("'", "'\\''") + "'";
    }

    private static String printable(String value) {
        return value.replaceAll("\\p{Cc}", " ");
    }
}
