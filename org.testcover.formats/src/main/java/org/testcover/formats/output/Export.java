package org.testcover.formats.output;

import java.io.Writer;
import org.testcover.solver.Instance;

/** The formats in which other tools can take an instance. */
public enum Export {
    /** A table: a row for each item, a column for each test. */
    CSV,
    /** An integer program in the CPLEX LP format. */
    LP,
    /** Weighted MaxSAT in the format of the MaxSAT Evaluations since 2022. */
    WCNF,
    /** A hitting set in the format of PACE 2025. */
    HGR;

    /**
     * Checks that the format can express the instance, so that a refusal comes before the first character.
     *
     * @throws ExportException if it cannot
     */
    public OutputFile.Content<Writer> of(Instance instance) {
        return switch (this) {
            case CSV -> CsvExport.of(instance);
            case LP -> new ModelWriter(instance)::lp;
            case WCNF -> new ModelWriter(instance).withRoomForCounters()::wcnf;
            case HGR -> new ModelWriter(checkedForHittingSet(instance))::hgr;
        };
    }

    private static Instance checkedForHittingSet(Instance instance) {
        if (instance.redundancy() > 1 || !instance.hasUnitCosts()) {
            String what = instance.redundancy() > 1 ? "a redundancy above 1" : "costs";
            throw new ExportException("a .hgr hitting set cannot express " + what, "convert to lp or wcnf");
        }
        return instance;
    }
}
