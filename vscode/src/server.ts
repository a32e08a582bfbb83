import { commands, window, workspace } from "vscode";
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  type Middleware,
  RevealOutputChannelOn,
  ShowMessageRequest,
} from "vscode-languageclient/node";
import { findJava, NoJava } from "./java";
import type { Commands } from "./protocol";

export const JAVA_HOME_SETTING = "testcover.java.home";

/** The language server's process. Starts and stops take turns, so there is never more than one. */
export class Server {
  private readonly output = window.createOutputChannel("TestCover");
  private client: Promise<LanguageClient | undefined> = Promise.resolve(undefined);

  constructor(
    private readonly jar: string,
    private readonly middleware: Middleware,
  ) {}

  /** Resolves to whether the server runs; if it does not, the user has been told why. */
  async restart(): Promise<boolean> {
    this.client = this.stop().then(() => this.start());
    return (await this.client) !== undefined;
  }

  /** Tries again if the last start failed, since Java may have been installed since. */
  async ready(): Promise<boolean> {
    return (await this.client)?.needsStop() ? true : this.restart();
  }

  async execute<Id extends keyof Commands>(
    id: Id,
    argument: Commands[Id]["argument"],
  ): Promise<Commands[Id]["answer"] | null> {
    return (await this.ready()) ? commands.executeCommand<Commands[Id]["answer"] | null>(id, argument) : null;
  }

  async sendSettings(): Promise<void> {
    await (await this.client)?.sendNotification(DidChangeConfigurationNotification.type, { settings: settings() });
  }

  async stop(): Promise<void> {
    try {
      await (await this.client)?.dispose();
    } catch (error) {
      // The client kills a server that does not stop when asked.
      this.output.appendLine(String(error));
    }
  }

  private async start(): Promise<LanguageClient | undefined> {
    try {
      const java = await findJava(workspace.getConfiguration().get(JAVA_HOME_SETTING, ""), process.env);
      const client = new LanguageClient(
        "testcover",
        "TestCover",
        {
          command: java,
          args: ["-XX:MaxRAMPercentage=50", "-XX:+DisplayVMOutputToStderr", "-Xlog:disable", "-jar", this.jar, "lsp"],
          options: { env: environment() },
        },
        {
          documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "tcover" })),
          initializationOptions: settings,
          outputChannel: this.output,
          revealOutputChannelOn: RevealOutputChannelOn.Never,
          middleware: this.middleware,
        },
      );
      await client.start();
      // The default is a notification, whose buttons have no room for a list of instances.
      client.onRequest(ShowMessageRequest.type, async ({ message, actions = [] }) => {
        const choices = actions.map((action) => ({ label: action.title, action }));
        return (await window.showQuickPick(choices, { title: message }))?.action ?? null;
      });
      return client;
    } catch (error) {
      void this.explain(error);
      return undefined;
    }
  }

  private async explain(error: unknown): Promise<void> {
    if (error instanceof NoJava) {
      if (await window.showErrorMessage(error.message, "Open Setting")) {
        await commands.executeCommand("workbench.action.openSettings", JAVA_HOME_SETTING);
      }
    } else if (await window.showErrorMessage(`TestCover could not start: ${String(error)}`, "Show Output")) {
      this.output.show();
    }
  }
}

function settings() {
  const chosen = workspace.getConfiguration("testcover");
  return { testcover: { timeLimit: chosen.get<number>("timeLimit"), threads: chosen.get<number>("threads") } };
}

/** In the C locale, Java 17 cannot open a file whose name goes beyond ASCII. */
function environment(): NodeJS.ProcessEnv {
  const locale = [process.env.LC_ALL, process.env.LC_CTYPE, process.env.LANG].find(Boolean) ?? "C";
  const plain = process.platform === "linux" && (locale === "C" || locale === "POSIX");
  return plain ? { ...process.env, LC_ALL: "C.UTF-8" } : process.env;
}
