package org.testcover.formats.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongToDoubleFunction;
import org.testcover.formats.text.Words;
import org.testcover.solver.Instance;
import org.testcover.solver.analysis.Curve;

/** A curve as two SVG charts: the share separated, and on a logarithmic scale what is left, which shows the tail. */
record CurveChart(Instance instance, Curve curve, String unit) {
    private static final int LEFT = 78;
    private static final int RIGHT = 466;
    private static final int TOP = 12;
    private static final int BOTTOM = 212;
    private static final int MOST_DOTS = 60;

    /** A grid line, at a height from 0 to 1. */
    private record Tick(double height, String label) {}

    String html() {
        List<Tick> shares = new ArrayList<>();
        for (int percent = 0; percent <= 100; percent += 25) {
            shares.add(new Tick(percent / 100.0, percent + "%"));
        }
        // Zero has no logarithm, so it gets a step of its own below 1.
        int decades = (int) Math.ceil(Math.log10((double) Math.max(1, curve.needed())));
        List<Tick> counts = new ArrayList<>(List.of(new Tick(0, "0")));
        for (int power = 0; power <= decades; power++) {
            String label = power < 7 ? Words.number((long) Math.pow(10, power)) : "1e" + power;
            counts.add(new Tick((power + 1.0) / (decades + 1), label));
        }
        LongToDoubleFunction left =
                done -> done == curve.needed() ? 0 : (Math.log10((double) (curve.needed() - done)) + 1) / (decades + 1);
        return "<div class=\"charts\">\n"
                + figure("Share of all " + unit + "s", shares, done -> (double) done / curve.needed())
                + figure("Number of " + unit + "s left (logarithmic)", counts, left)
                + "</div>\n";
    }

    private String figure(String caption, List<Tick> ticks, LongToDoubleFunction height) {
        StringBuilder svg = new StringBuilder(format(
                "<figure><figcaption>%1$s</figcaption>\n<svg viewBox=\"0 0 480 256\" role=\"img\" aria-label=\"%1$s\">\n",
                caption));
        for (Tick tick : ticks) {
            svg.append(format(
                    "<path class=\"grid\" d=\"M%d %.1fH%d\"/><text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%s</text>\n",
                    LEFT, y(tick.height()), RIGHT, LEFT - 8, y(tick.height()) + 4, tick.label()));
        }
        int size = curve.steps().size();
        for (int count = 0; count <= size; count += tickStep(size)) {
            svg.append(format(
                    "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">%d</text>\n", x(count), BOTTOM + 19, count));
        }
        svg.append(format(
                "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">tests</text>\n", (LEFT + RIGHT) / 2, BOTTOM + 39));
        svg.append(format("<polyline points=\"%d,%.1f", LEFT, y(height.applyAsDouble(0))));
        StringBuilder dots = new StringBuilder();
        for (int count = 1; count <= size; count++) {
            Curve.Step step = curve.steps().get(count - 1);
            double y = y(height.applyAsDouble(step.separated()));
            svg.append(format(" %.1f,%.1f", x(count), y));
            if (size <= MOST_DOTS) {
                dots.append(format(
                        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3.5\"><title>%s: %s left</title></circle>\n",
                        x(count),
                        y,
                        Escape.html(instance.tests().get(step.test())),
                        Words.count(curve.needed() - step.separated(), unit)));
            }
        }
        return svg + "\"/>\n" + dots + "</svg></figure>\n";
    }

    /** The least of 1, 2, 5, 10, 20, ... that gives at most ten intervals. */
    private static int tickStep(int size) {
        for (int decade = 1; ; decade *= 10) {
            for (int step : new int[] {decade, 2 * decade, 5 * decade}) {
                if (size <= 10 * step) {
                    return step;
                }
            }
        }
    }

    private double x(int count) {
        return LEFT + (double) count * (RIGHT - LEFT) / curve.steps().size();
    }

    private static double y(double height) {
        return BOTTOM - height * (BOTTOM - TOP);
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
