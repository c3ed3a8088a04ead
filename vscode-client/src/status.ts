import * as vscode from "vscode";
import type {
  ProgressToken,
  WorkDoneProgressBegin,
  WorkDoneProgressEnd,
  WorkDoneProgressReport,
} from "vscode-languageclient";

type ServerState = "starting" | "running" | "stopped";
type Progress = WorkDoneProgressBegin | WorkDoneProgressReport | WorkDoneProgressEnd;

const LABELS: Record<ServerState, string> = {
  starting: "$(loading~spin) YANG: starting",
  running: "$(check) YANG",
  stopped: "$(error) YANG: stopped",
};

/** The status bar item: whether the server runs, and how far its long work has come. */
export class Status implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem("status", vscode.StatusBarAlignment.Left);
  private readonly work = new Map<ProgressToken, Omit<WorkDoneProgressBegin, "kind">>();
  private state: ServerState = "starting";

  constructor() {
    const links = new vscode.MarkdownString(
      "YANG language server\n\n[Show log](command:yangpp.showLog) · [Restart](command:yangpp.restart)",
    );
    links.isTrusted = true;
    this.item.name = "YANG Server";
    this.item.tooltip = links;
    this.item.show();
  }

  showState(state: ServerState): void {
    this.state = state;
    this.work.clear();
    this.render();
  }

  showProgress(token: ProgressToken, progress: Progress): void {
    if (progress.kind === "end") this.work.delete(token);
    else this.work.set(token, { title: "", ...this.work.get(token), ...progress });
    this.render();
  }

  dispose(): void {
    this.item.dispose();
  }

  private render(): void {
    const [work] = this.work.values();
    const stopped = this.state === "stopped";
    const amount = work?.message ?? (work?.percentage === undefined ? "" : `${work.percentage}%`);
    this.item.text = work ? `$(loading~spin) ${work.title} ${amount}` : LABELS[this.state];
    // Else a screen reader is given the icon's name and the tooltip's Markdown.
    this.item.accessibilityInformation = { label: `YANG server: ${work?.title ?? this.state}` };
    this.item.command = stopped ? "yangpp.restart" : "yangpp.showLog";
    this.item.backgroundColor = stopped ? new vscode.ThemeColor("statusBarItem.errorBackground") : undefined;
  }
}
