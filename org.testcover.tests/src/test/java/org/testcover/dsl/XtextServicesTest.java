package org.testcover.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.IFileSystemAccess;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.testcover.dsl.document.Codes;
import org.testcover.dsl.syntax.Syntax;

class XtextServicesTest {
    private static final Injector INJECTOR = new TestCoverStandaloneSetup().createInjectorAndDoEMFRegistration();

    @ParameterizedTest
    @MethodSource("org.testcover.dsl.ExamplesTest#examples")
    void aResourceHasTheSameModelAsTheLeanParse(Path file) throws IOException {
        String text = Files.readString(file);
        Resource resource = load(text);
        assertThat(resource.getErrors()).isEmpty();
        assertThat(EcoreUtil.equals(
                        resource.getContents().get(0), Syntax.of(text).model().orElseThrow()))
                .isTrue();
    }

    @Test
    void theValidatorGivesIssuesWithCodeRangeAndData() throws IOException {
        Resource resource = load("items a,\n  \"b c\", d\ntest t = {a}");
        assertThat(INJECTOR.getInstance(IResourceValidator.class)
                        .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl))
                .singleElement()
                .satisfies(issue -> {
                    assertThat(issue.getCode()).isEqualTo(Codes.INSEPARABLE);
                    assertThat(issue.getData()).containsExactly("b c", "d");
                    assertThat(new int[] {issue.getLineNumber(), issue.getColumn(), issue.getColumnEnd()})
                            .containsExactly(2, 3, 8);
                });
    }

    @Test
    void theGeneratorReplacesOnlyItsOwnFiles() throws IOException {
        InMemoryFileSystemAccess files = new InMemoryFileSystemAccess();
        IGenerator2 generator = INJECTOR.getInstance(IGenerator2.class);
        generator.doGenerate(
                load("graph G { edges a -- b } instance X = independentSet(G, 1)"), files, new GeneratorContext());
        files.generateFile("X.java", "// mine");
        generator.doGenerate(
                load("graph G { edges a -- b } instance X = independentSet(G, 2)"), files, new GeneratorContext());
        Map<String, CharSequence> written = files.getTextFiles();
        assertThat(written).hasSize(2);
        assertThat(written.get(IFileSystemAccess.DEFAULT_OUTPUT + "X.tcover")).contains("decide m - 2");
        assertThat(written.get(IFileSystemAccess.DEFAULT_OUTPUT + "X.java")).hasToString("// mine");
    }

    private static Resource load(String text) throws IOException {
        Resource resource =
                INJECTOR.getInstance(XtextResourceSet.class).createResource(URI.createURI("memory:/sample.tcover"));
        resource.load(new ByteArrayInputStream(text.getBytes(UTF_8)), Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        return resource;
    }
}
