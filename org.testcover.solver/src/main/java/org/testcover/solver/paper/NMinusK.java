package org.testcover.solver.paper;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.testcover.solver.Deadline;
import org.testcover.solver.Instance;
import org.testcover.solver.Solver;

/**
 * Decides (n - k)-Test Cover for a plain instance (Crowston et al., Theorem 3): add singletons, run Greedy-mini-test,
 * shrink the out-trees to a kernel, search it for a k-mini test cover, and extend that to a cover. Unless it is told to
 * keep to the paper, it reduces the kernel further and searches it by better means.
 */
public final class NMinusK {
    /** Up to this many tests, trying every collection is quickest. */
    private static final int TINY = 12;

    /** The verdict, with a whole cover for a yes, and the size of what was left to search. */
    public record Result(Verdict verdict, int kernelItems, int kernelTests) {}

    private final Instance instance;
    private final int k;
    private final Deadline deadline;
    private final Explanation explanation;
    private final Budget budget;

    /** Takes a k of at least 1, and hands each step's title and lines to {@code steps}. */
    public NMinusK(Instance instance, int k, Deadline deadline, BiConsumer<String, List<String>> steps) {
        this.instance = instance;
        this.k = k;
        this.deadline = deadline;
        this.explanation = new Explanation(instance, steps);
        this.budget = new Budget(Long.MAX_VALUE, deadline::isOver);
    }

    public Result decide(boolean paperOnly) {
        int items = instance.itemCount();
        int tests = instance.testCount();
        try {
            TestCollection original = TestCollection.of(instance, budget);
            TestCollection all = Singletons.add(original);
            explanation.step(
                    "Singletons",
                    "adds " + Wording.count(all.testCount() - tests, "singleton") + ", which no witness needs");
            GreedyMiniTest greedy = GreedyMiniTest.run(all, k, budget);
            explanation.greedy(all, greedy, k);
            if (greedy.isMiniTestCover()) {
                return new Result(lift(original, all, greedy.chosen(), "Greedy-mini-test"), 0, 0);
            }
            Kernelization rules = new Kernelization(explanation, budget);
            TestCollection kernel = rules.asInPaper(all, greedy.classes(), k);
            if (!paperOnly) {
                kernel = rules.beyondPaper(kernel);
            }
            items = kernel.itemCount();
            tests = kernel.testCount();
            Verdict verdict =
                    paperOnly ? tryAll(kernel) : search(kernel, greedy.classes().count());
            explanation.step(
                    "Search in the kernel",
                    "the kernel has " + Kernelization.size(kernel),
                    verdict.method() + ": " + verdict.reason());
            String method = "kernel, then " + verdict.method();
            return new Result(
                    verdict.tests().isPresent()
                            ? lift(original, kernel, verdict.tests().get(), method)
                            : verdict.by(method),
                    items,
                    tests);
        } catch (Budget.Spent spent) {
            return new Result(
                    Verdict.stopped("kernel", "before a " + mini() + " was found or ruled out"), items, tests);
        }
    }

    private Verdict search(TestCollection kernel, int greedyClasses) {
        if (kernel.testCount() == 0) {
            return found(kernel, List.of(), "no search", "no two tests cross");
        }
        if (kernel.testCount() <= TINY) {
            return tryAll(kernel);
        }
        // On top of F, each test adds at most one class.
        if (greedyClasses < k) {
            return Verdict.no(
                    "the greedy bound",
                    "no excess is above the " + greedyClasses + " classes of Greedy-mini-test, so there is no "
                            + mini());
        }
        List<List<Integer>> components = CrossingGraph.components(kernel, budget);
        BitSet crossers = Crossers.of(kernel, budget);
        explanation.step(
                "Crossers (beyond the paper)",
                "the crossing graph has " + Wording.count(components.size(), "component"),
                "the tests form a tree but for "
                        + explanation.names(kernel, crossers.stream().boxed().toList()));
        return GeneralSearch.inTurns(
                List.of(
                        turn -> byComponents(kernel, components, crossers, turn),
                        turn -> onCrossers(kernel, crossers, turn),
                        turn -> onOutTrees(kernel, turn)),
                solver -> generalSolver(kernel, solver),
                deadline);
    }

    private Verdict tryAll(TestCollection kernel) {
        return found(
                kernel,
                KernelSearch.find(kernel, k, budget).orElse(List.of()),
                "exhaustive search",
                "no collection of at most " + 2L * k + " tests has excess " + k);
    }

    private Optional<Verdict> byComponents(
            TestCollection kernel, List<List<Integer>> components, BitSet crossers, Budget turn) {
        if (components.size() == 1
                || components.stream()
                        .anyMatch(tests -> tests.stream().filter(crossers::get).count() > Crossers.FEW)) {
            return Optional.empty();
        }
        ComponentBound bound = ComponentBound.of(kernel, components, crossers, k, turn);
        String cause = "the " + components.size() + " components of the crossing graph allow an excess of at most "
                + bound.excess();
        return Optional.of(found(kernel, bound.tests(), "search by components", cause))
                .filter(verdict -> verdict.tests().isPresent() || bound.excess() < k);
    }

    private Optional<Verdict> onCrossers(TestCollection kernel, BitSet crossers, Budget turn) {
        if (crossers.cardinality() > Crossers.FEW) {
            return Optional.empty();
        }
        String cause = "no choice among the " + Wording.count(crossers.cardinality(), "crosser")
                + " and the other tests has excess " + k;
        return Optional.of(
                found(kernel, CrosserSearch.best(kernel, crossers, k, k, turn), "search on crossers", cause));
    }

    private Optional<Verdict> onOutTrees(TestCollection kernel, Budget turn) {
        GreedyMiniTest greedy = GreedyMiniTest.run(kernel, k, turn);
        int classes = greedy.classes().count();
        if (!greedy.isMiniTestCover() && classes > OutTreeSearch.MAX_CLASSES) {
            return Optional.empty();
        }
        List<Integer> tests = greedy.isMiniTestCover()
                ? greedy.chosen()
                : OutTreeSearch.find(kernel, greedy.classes(), k, turn).orElse(List.of());
        String cause = "no choice of tests in the out-trees of the kernel's " + classes + " classes has excess " + k;
        return Optional.of(found(kernel, tests, "search on out-trees", cause));
    }

    // The kernel has the same greatest excess, which is its own n minus its minimum cover.
    private Verdict generalSolver(TestCollection kernel, Solver solver) {
        long bound = (long) kernel.itemCount() - k;
        Verdict verdict = GeneralSearch.atMost(kernel.toInstance(), bound, solver.withProgress(best -> {}));
        if (!verdict.settled()) {
            return Verdict.stopped(verdict.method(), "before a " + mini() + " was found or ruled out");
        }
        return found(
                kernel,
                verdict.tests().orElse(List.of()),
                verdict.method(),
                "every cover of the kernel's " + Wording.count(kernel.itemCount(), "item") + " has more than "
                        + kernel.itemCount() + " - " + k + " tests");
    }

    /** The verdict of a complete search that came up with these tests. */
    private Verdict found(TestCollection kernel, List<Integer> tests, String method, String causeIfNo) {
        int classes = Classes.inducedBy(kernel, tests).count();
        return classes - tests.size() >= k
                ? Verdict.yes(tests, method, "finds " + Explanation.excess(tests.size(), classes))
                : Verdict.no(method, causeIfNo + ", so there is no " + mini());
    }

    private Verdict lift(TestCollection original, TestCollection kernel, List<Integer> tests, String method) {
        List<Integer> mini = MiniTestCover.lift(original, kernel, tests, k);
        int classes = Classes.inducedBy(original, mini).count();
        List<Integer> cover = MiniTestCover.extend(original, mini);
        explanation.step(
                "Lifting",
                "the " + mini() + ", in the original tests: " + explanation.names(original, mini),
                "on all items it has " + Explanation.excess(mini.size(), classes),
                "adding " + Wording.count(cover.size() - mini.size(), "test")
                        + ", each splitting a class, gives a cover of " + cover.size());
        return Verdict.yes(
                cover,
                method,
                "a " + mini() + " of " + Wording.count(mini.size(), "test") + " and " + Wording.count(classes, "class")
                        + " extends to a cover of " + Wording.count(cover.size(), "test"));
    }

    private String mini() {
        return k + "-mini test cover";
    }
}
