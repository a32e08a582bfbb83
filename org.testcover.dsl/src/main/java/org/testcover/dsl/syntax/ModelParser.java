package org.testcover.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.runtime.BitSet;
import org.antlr.runtime.IntStream;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TypeRef;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.jspecify.annotations.Nullable;
import org.testcover.dsl.model.ModelFactory;
import org.testcover.dsl.model.ModelPackage;
import org.testcover.dsl.parser.antlr.internal.InternalTestCoverParser;

/**
 * The generated parser, building the EMF model with {@link Places} in place of Xtext's node model, which would take
 * several times the memory of the model itself. It stops at the first token that does not fit.
 */
final class ModelParser extends InternalTestCoverParser {
    /**
     * A failed parse.
     *
     * @param token the index of the token that does not fit
     * @param expected the one keyword or sign that would have, or empty
     * @param rules the grammar's rules that were open, innermost first
     */
    record Failure(int token, String expected, List<String> rules) {}

    /** Unwinds the generated code, which would otherwise guess its way on and report errors that are none. */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient Failure failure;

        Stop(Failure failure) {
            super(null, null, false, false);
            this.failure = failure;
        }
    }

    private record Open(EObject call, int start) {}

    private final Tokens tokens;
    private final TokenCursor cursor;
    private final Places places;
    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<String, String> sharedNames = new HashMap<>();

    ModelParser(Tokens tokens, TokenCursor cursor, Places places) {
        super(cursor, LoadedGrammar.ACCESS);
        this.tokens = tokens;
        this.cursor = cursor;
        this.places = places;
    }

    @Override
    public void recover(IntStream input, RecognitionException cause) {
        String expected = "";
        if (cause instanceof MismatchedTokenException mismatch
                && mismatch.expecting >= 0
                && cursor.index() == cursor.farthest()) {
            expected = tokenNames[mismatch.expecting].replace("'", "");
        }
        List<String> rules = new ArrayList<>();
        for (Open rule : open) {
            if (rule.call instanceof RuleCall call) {
                rules.add(call.getRule().getName());
            }
        }
        throw new Stop(new Failure(cursor.farthest(), expected, rules));
    }

    @Override
    protected Object recoverFromMismatchedToken(IntStream input, int type, BitSet follow) throws RecognitionException {
        throw new MismatchedTokenException(type, input);
    }

    @Override
    protected void registerRules(Grammar grammar) {
        // Only the node model needs them.
    }

    @Override
    protected void newLeafNode(Token token, EObject grammarElement) {
        // Tokens has them.
    }

    @Override
    protected void newCompositeNode(EObject grammarElement) {
        open.push(new Open(grammarElement, tokens.start(cursor.index())));
    }

    @Override
    protected void afterParserOrEnumRuleCall() {
        open.pop();
    }

    @Override
    protected EObject createModelElement(AbstractRule rule) {
        return create(rule.getType());
    }

    @Override
    protected EObject createModelElementForParent(AbstractRule rule) {
        return create(rule.getType());
    }

    @Override
    protected EObject forceCreateModelElement(Action action, EObject current) {
        return create(action.getType());
    }

    @Override
    protected void set(EObject owner, String feature, Object value, String rule, @Nullable INode node) {
        owner.eSet(owner.eClass().getEStructuralFeature(feature), placed(owner, feature, value));
    }

    @Override
    @SuppressWarnings("unchecked")
    protected void add(EObject owner, String feature, Object value, String rule, @Nullable INode node) {
        Object list = owner.eGet(owner.eClass().getEStructuralFeature(feature));
        ((InternalEList<Object>) list).addUnique(placed(owner, feature, value));
    }

    /** Notes the place of what has just been read, and turns text into the name that it stands for. */
    private Object placed(EObject owner, String feature, Object value) {
        int last = tokens.before(cursor.index());
        if (value instanceof EObject child) {
            places.put(child, open.element().start, tokens.end(last));
        } else if (value instanceof AntlrDatatypeRuleToken written) {
            places.put(owner, feature, open.element().start, tokens.end(last));
            String name = Names.read(written.getText());
            String earlier = sharedNames.putIfAbsent(name, name);
            return earlier == null ? name : earlier;
        } else if (value instanceof Token token) {
            places.put(owner, feature, tokens.start(last), tokens.end(last));
            return Names.read(token.getText());
        }
        return value;
    }

    private static EObject create(TypeRef type) {
        return type.getClassifier() == ModelPackage.Literals.MEMBER
                ? new Places.PlacedMember()
                : ModelFactory.eINSTANCE.create((EClass) type.getClassifier());
    }
}
