package org.testcover.solver.cpsat;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.testcover.solver.spi.RowSolver.Listener;
import org.testcover.solver.spi.RowSolver.Task;

/** One call of CP-SAT on one worker, up to its first cover. */
record CpSatRun(Task task, Listener listener) {
    private static final double NANOS_PER_UNIT = 1.5e9;
    private static final long SET_UP = 5_000_000;
    private static final ScheduledThreadPoolExecutor WATCH = watch();

    long run() {
        if (task.upper() < 0 || task.rows().length == 0) {
            if (task.upper() < 0) {
                listener.bound(0);
            } else {
                listener.cover(new int[0]);
            }
            return SET_UP;
        }
        CpSolver solver = new CpSolver();
        configure(solver.getParameters());
        // The bound is read at the end: in this release, a bound callback from Java crashes the JVM.
        ScheduledFuture<?> watching = WATCH.scheduleWithFixedDelay(
                () -> {
                    if (listener.isOver()) {
                        solver.stopSearch();
                    }
                },
                5,
                5,
                TimeUnit.MILLISECONDS);
        try {
            conclude(solver.solve(model()), solver);
        } finally {
            watching.cancel(false);
        }
        return SET_UP + (long) (solver.response().getDeterministicTime() * NANOS_PER_UNIT);
    }

    private void conclude(CpSolverStatus status, CpSolver solver) {
        switch (status) {
            case INFEASIBLE -> listener.bound(task.upper() + 1);
            case OPTIMAL, FEASIBLE -> {
                bound(solver.bestObjectiveBound());
                listener.cover(IntStream.range(0, task.costs().length)
                        .filter(column -> solver.response().getSolution(column) == 1)
                        .toArray());
            }
            case UNKNOWN -> bound(solver.bestObjectiveBound());
            default -> throw new IllegalStateException("CP-SAT refused its model: " + solver.getSolutionInfo());
        }
    }

    /** The model leaves out covers above the task's limit, so a bound says nothing beyond that. */
    private void bound(double bound) {
        if (Double.isFinite(bound)) {
            listener.bound(Math.min(task.upper() + 1, (long) Math.floor(bound + 1e-3)));
        }
    }

    private void configure(SatParameters.Builder parameters) {
        parameters
                .setNumWorkers(1)
                .setRandomSeed((int) (task.seed() + task.attempt()) & Integer.MAX_VALUE)
                .setMaxDeterministicTime(task.work() / NANOS_PER_UNIT)
                .setStopAfterFirstSolution(true)
                // Ctrl-C belongs to the program that runs the solver.
                .setCatchSigintSignal(false);
        try {
            com.google.protobuf.TextFormat.merge(System.getProperty("sat", "linearization_level:2"), parameters);
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private CpModel model() {
        CpModel model = new CpModel();
        CpModelProto.Builder proto = model.getBuilder();
        CpObjectiveProto.Builder objective = proto.getObjectiveBuilder();
        for (int column = 0; column < task.costs().length; column++) {
            proto.addVariablesBuilder().addDomain(0).addDomain(1);
            objective.addVars(column).addCoeffs(task.costs()[column]);
        }
        objective.addDomain(0).addDomain(task.upper());
        for (int row = 0; row < task.rows().length; row++) {
            ConstraintProto.Builder constraint = proto.addConstraintsBuilder();
            for (int column : task.rows()[row]) {
                if (task.needs()[row] == 1) {
                    constraint.getBoolOrBuilder().addLiterals(column);
                } else {
                    constraint.getLinearBuilder().addVars(column).addCoeffs(1);
                }
            }
            if (task.needs()[row] > 1) {
                constraint.getLinearBuilder().addDomain(task.needs()[row]).addDomain(task.rows()[row].length);
            }
        }
        return model;
    }

    private static ScheduledThreadPoolExecutor watch() {
        ScheduledThreadPoolExecutor watch = new ScheduledThreadPoolExecutor(1, job -> {
            Thread thread = new Thread(job, "tcover-cpsat-watch");
            thread.setDaemon(true);
            return thread;
        });
        watch.setKeepAliveTime(2, TimeUnit.SECONDS);
        watch.allowCoreThreadTimeOut(true);
        return watch;
    }
}
