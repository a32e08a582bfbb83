package org.testcover.dsl.document;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.testcover.dsl.model.Elements;
import org.testcover.dsl.model.Items;
import org.testcover.dsl.model.Member;
import org.testcover.dsl.model.MemberSet;
import org.testcover.dsl.model.SetCoverDecl;
import org.testcover.dsl.model.SetDecl;
import org.testcover.dsl.model.SourceFile;
import org.testcover.dsl.model.TestDecl;
import org.testcover.dsl.model.Vertices;
import org.testcover.dsl.syntax.Places;
import org.testcover.dsl.syntax.Span;
import org.testcover.formats.text.Words;

/** Counts what a file asks for before any range is expanded, so that too much is refused at once. */
final class Limits {
    private static final int BYTES_PER_NAME = 450;
    private static final int BYTES_PER_MEMBERSHIP = 12;

    private final Places places;
    private final Reporter reporter;
    private final long heap = Runtime.getRuntime().maxMemory();
    private long names;
    private long memberships;

    private Limits(Places places, Reporter reporter) {
        this.places = places;
        this.reporter = reporter;
    }

    /** Whether the file is within the limits. If it is not, the place where it goes past them is reported. */
    static boolean admit(SourceFile model, Places places, Reporter reporter) {
        return new Limits(places, reporter).admit(model.eContents(), false);
    }

    static void refuseForMemory(Reporter reporter, Span span) {
        long heap = Runtime.getRuntime().maxMemory() >> 20;
        reporter.error(
                Codes.TOO_LARGE,
                span,
                "the file is too large for the " + Words.number(heap) + " MiB of memory that Java may use",
                "keep data of this size in a table, or allow more memory, as with JAVA_TOOL_OPTIONS=-Xmx" + 4 * heap
                        + "m");
    }

    private boolean admit(List<? extends EObject> objects, boolean declaring) {
        for (EObject object : objects) {
            if (!admit(object, declaring)) {
                return false;
            }
        }
        return true;
    }

    private boolean admit(EObject object, boolean declaring) {
        if (object instanceof Member member) {
            long count = Range.count(member);
            return book(member, declaring ? count : 0, declaring ? 0 : count);
        } else if (object instanceof MemberSet set) {
            return admit(set.getMembers(), declaring);
        } else if (object instanceof SetCoverDecl system
                && system.getParts().stream().noneMatch(Elements.class::isInstance)) {
            // Its sets declare the elements.
            return admit(system.getParts(), true);
        } else if (object instanceof TestDecl || object instanceof SetDecl) {
            return book(object, 1, 0) && admit(object.eContents(), declaring);
        }
        return admit(
                object.eContents(),
                object instanceof Items || object instanceof Vertices || object instanceof Elements);
    }

    private boolean book(EObject object, long moreNames, long moreMemberships) {
        names += moreNames;
        memberships += moreMemberships;
        if (names > Document.MAX_NAMES || memberships > Document.MAX_MEMBERSHIPS) {
            String message = names > Document.MAX_NAMES
                    ? "the file declares " + Words.number(names) + " names by here; the limit is "
                            + Words.number(Document.MAX_NAMES)
                    : "the file's lists hold " + Words.number(memberships) + " members by here; the limit is "
                            + Words.number(Document.MAX_MEMBERSHIPS);
            reporter.error(
                    Codes.TOO_LARGE, places.of(object), message, "check the ranges, or keep the data in a table");
            return false;
        }
        if (names * BYTES_PER_NAME + memberships * BYTES_PER_MEMBERSHIP > heap) {
            refuseForMemory(reporter, places.of(object));
            return false;
        }
        return true;
    }
}
