import { dirname, resolve } from 'node:path';
import * as vscode from 'vscode';
import type { Content, Format, Request } from '../viewer/view';
import { Panel } from './panel';
import { messageOf, type RunResult, type Server } from './server';

/** As many as the server can still export. */
const KEPT_RUNS = 10;

interface Run {
  label: string;
  source: vscode.Uri;
  result: RunResult;
}

/** The panel of results, with the last few runs. */
export class Results implements vscode.Disposable {
  private readonly panel: Panel<Content>;
  /** The latest first. */
  private runs: Run[] = [];
  private shown: Run | undefined;

  constructor(
    private readonly server: Server,
    assets: vscode.Uri,
  ) {
    this.panel = new Panel(assets, 'G-CORE results', 'results-page.js', (request) => {
      this.answer(request).catch((failure: unknown) => vscode.window.showErrorMessage(messageOf(failure)));
    });
  }

  /** In the place of a result. The earlier ones stay at hand. */
  say(message: Pick<Content, 'note' | 'failure'>): void {
    this.panel.set({
      views: [],
      ...message,
      history: [...this.labels(), 'Earlier results'],
      recalled: this.runs.length,
    });
    this.panel.reveal();
  }

  add(source: vscode.Uri, result: RunResult): void {
    const title = result.failure ?? result.views[0]?.title ?? result.report?.replace(/^.*?:\d+: /, 'Plan of ') ?? '';
    const label = `${new Date().toLocaleTimeString()}  ${title.split('\n')[0]?.slice(0, 70)}`;
    this.runs = [{ label, source, result }, ...this.runs].slice(0, KEPT_RUNS);
    this.show(0);
  }

  private labels(): string[] {
    return this.runs.map((run) => run.label);
  }

  private show(recalled: number): void {
    this.shown = this.runs[recalled];
    if (this.shown) {
      const { views, warnings, failure, location, report, millis } = this.shown.result;
      const [note, located, history] = [warnings.join('\n'), location !== undefined, this.labels()];
      this.panel.set({ views, note, failure, located, report, millis, exportable: true, history, recalled });
    }
  }

  private async answer(request: Request): Promise<void> {
    const location = this.shown?.result.location;
    if (request.kind === 'recall') {
      this.show(request.index);
    } else if (request.kind === 'export' && this.shown) {
      await this.export(this.shown, request.view, request.format);
    } else if (request.kind === 'reveal' && location) {
      const start = new vscode.Position(location.range.start.line, location.range.start.character);
      const viewColumn = vscode.window.visibleTextEditors.find(
        (editor) => editor.document.languageId === 'gcore',
      )?.viewColumn;
      await vscode.window.showTextDocument(vscode.Uri.parse(location.uri), {
        selection: new vscode.Range(start, start),
        viewColumn,
      });
    }
  }

  private async export({ source, result: { run } }: Run, result: number, format: Format): Promise<void> {
    const target = await vscode.window.showSaveDialog({
      defaultUri: vscode.Uri.file(resolve(folderOf(source), `result.${format}`)),
      filters: { [format.toUpperCase()]: [format] },
    });
    if (target) {
      await this.server.ask('export', { run, result, format, uri: target.toString() });
    }
  }

  dispose(): void {
    this.panel.dispose();
  }
}

/** Where a relative path starts, as in the settings. */
export function folderOf(source: vscode.Uri): string {
  const folder =
    source.scheme === 'file' ? vscode.workspace.getWorkspaceFolder(source) : vscode.workspace.workspaceFolders?.[0];
  return folder?.uri.fsPath ?? dirname(source.fsPath);
}
