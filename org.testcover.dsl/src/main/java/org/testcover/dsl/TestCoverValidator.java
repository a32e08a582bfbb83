package org.testcover.dsl;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.testcover.dsl.document.Document;
import org.testcover.dsl.document.Finding;
import org.testcover.dsl.syntax.LineMap;
import org.testcover.formats.text.Diagnostic;

/** Reports a document's findings as Xtext issues. An issue's data is the names concerned. */
public class TestCoverValidator implements IResourceValidator {
    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator indicator) {
        Document document = Resources.document(resource);
        LineMap lines = new LineMap(document.text());
        List<Issue> issues = new ArrayList<>();
        for (Finding finding : document.findings()) {
            Diagnostic said = finding.diagnostic();
            Issue.IssueImpl issue = new Issue.IssueImpl();
            issue.setType(CheckType.FAST);
            issue.setSeverity(Severity.valueOf(said.severity().name()));
            issue.setCode(said.code());
            issue.setMessage(said.hint().isEmpty() ? said.message() : said.message() + "\n" + said.hint());
            issue.setData(finding.names().toArray(String[]::new));
            issue.setUriToProblem(resource.getURI());
            int start = finding.span().start();
            int end = finding.span().end();
            issue.setOffset(start);
            issue.setLength(end - start);
            issue.setLineNumber(lines.line(start));
            issue.setColumn(start - lines.lineStart(start) + 1);
            issue.setLineNumberEnd(lines.line(end));
            issue.setColumnEnd(end - lines.lineStart(end) + 1);
            issues.add(issue);
        }
        return issues;
    }
}
