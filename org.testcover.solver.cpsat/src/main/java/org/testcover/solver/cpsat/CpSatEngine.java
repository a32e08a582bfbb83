package org.testcover.solver.cpsat;

import com.google.ortools.Loader;
import com.google.ortools.sat.SolveWrapper;
import java.util.function.BooleanSupplier;
import org.testcover.solver.spi.RowSolver;

/** Google's CP-SAT, for sparse instances, where LP bounds and learnt clauses decide. The solver finds it by itself. */
public final class CpSatEngine implements RowSolver {
    @Override
    public String name() {
        return "CP-SAT";
    }

    @Override
    public void load() {
        Loader.loadNativeLibraries();
        // The loader can fail in silence; the first native call cannot.
        new SolveWrapper().delete();
    }

    @Override
    public Answer solve(Task task, BooleanSupplier isStopped) {
        return new CpSatRun(task).run(isStopped);
    }
}
