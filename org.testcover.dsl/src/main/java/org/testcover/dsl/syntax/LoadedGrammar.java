package org.testcover.dsl.syntax;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.testcover.dsl.model.ModelPackage;
import org.testcover.dsl.services.TestCoverGrammarAccess;

/** The grammar that the generated parser refers to, loaded once and without the injector, which is slow to start. */
final class LoadedGrammar extends GrammarProvider {
    static final TestCoverGrammarAccess ACCESS = new TestCoverGrammarAccess(new LoadedGrammar());

    private static final String FILE = "/org/testcover/dsl/TestCover.xtextbin";

    private LoadedGrammar() {
        super("org.testcover.dsl.TestCover", null);
    }

    @Override
    public Grammar getGrammar(Object requestor) {
        // Both packages register themselves on first use. EMF fills its tables lazily, so that is done here, before
        // several threads can parse.
        XtextPackage.eINSTANCE.getGrammar();
        for (EClassifier type : ModelPackage.eINSTANCE.getEClassifiers()) {
            if (type instanceof EClass withFeatures) {
                withFeatures.getEStructuralFeature("");
                withFeatures.getEAllSuperTypes();
            }
        }
        Resource resource = new BinaryGrammarResourceFactoryImpl().createResource(URI.createURI("classpath:" + FILE));
        try (InputStream in = LoadedGrammar.class.getResourceAsStream(FILE)) {
            resource.load(in, Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        EcoreUtil.resolveAll(resource);
        return (Grammar) resource.getContents().get(0);
    }
}
