import { type Disposable, ViewColumn, type WebviewPanel, window } from "vscode";
import type { Report } from "./protocol";

// The report is self-contained, so nothing need be fetched or run.
const POLICY = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">`;

/** The one panel beside the editor, which shows the latest report. */
export class ReportPanel implements Disposable {
  private panel: WebviewPanel | undefined;

  show(report: Report): void {
    const panel = (this.panel ??= this.create());
    panel.title = `Report: ${report.name}`;
    panel.webview.html = report.html.replace(/<head>/i, (head) => head + POLICY);
    panel.reveal(undefined, true);
  }

  private create(): WebviewPanel {
    const panel = window.createWebviewPanel(
      "testcover.report",
      "Report",
      { viewColumn: ViewColumn.Beside, preserveFocus: true },
      { enableFindWidget: true, localResourceRoots: [] },
    );
    panel.onDidDispose(() => (this.panel = undefined));
    return panel;
  }

  dispose(): void {
    this.panel?.dispose();
  }
}
