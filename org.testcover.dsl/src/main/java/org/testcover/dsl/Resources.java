package org.testcover.dsl;

import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.testcover.dsl.document.Document;

/** The way from Xtext's resources to documents, so that the language has one set of checks. */
final class Resources {
    private Resources() {}

    static Document document(Resource resource) {
        IParseResult parsed = ((XtextResource) resource).getParseResult();
        String text = parsed == null ? "" : parsed.getRootNode().getText();
        URI uri = resource.getURI();
        Path file = uri.isFile() ? Path.of(uri.toFileString()) : null;
        return Document.parse(uri.lastSegment() == null ? "untitled" : URI.decode(uri.lastSegment()), file, text);
    }
}
