import { dirname, resolve } from 'node:path';
import * as vscode from 'vscode';
import type { Format } from './messages';
import { Panel } from './panel';
import { messageOf, place, type RunParams, type Server } from './server';

/** Runs queries, one run at a time, and shows what they give. */
export class Runner implements vscode.Disposable {
  private readonly panel: Panel;
  /** What the user last typed for each parameter and graph. */
  private readonly answers = new Map<string, string>();
  private running: vscode.CancellationTokenSource | undefined;
  private source: vscode.Uri | undefined;
  private failure: vscode.Location | undefined;

  constructor(
    private readonly server: Server,
    assets: vscode.Uri,
  ) {
    this.panel = new Panel(assets, 'G-CORE results', (request) => {
      if (request.kind === 'export') {
        this.export(request.view, request.format).catch((failure: unknown) =>
          vscode.window.showErrorMessage(messageOf(failure)),
        );
      } else if (this.failure) {
        const { uri, range } = this.failure;
        const viewColumn = vscode.window.visibleTextEditors.find(
          (editor) => editor.document.languageId === 'gcore',
        )?.viewColumn;
        void vscode.window.showTextDocument(uri, { selection: range, viewColumn });
      }
    });
  }

  /** Without a position, all queries of the source. */
  async run(source: vscode.Uri, position?: vscode.Position): Promise<void> {
    if (!vscode.workspace.isTrusted) {
      if (await vscode.window.showWarningMessage('Queries do not run in Restricted Mode.', 'Manage Trust')) {
        await vscode.commands.executeCommand('workbench.trust.manage');
      }
      return;
    }
    const needs = await this.server.ask('needs', place(source, position));
    const parameters = await this.askFor(needs.parameters, (name) => ({
      title: `Parameter ${/^\d+$/.test(name) ? '?' : '$'}${name}`,
      prompt: "A literal such as 3, TRUE, '3' or ['a', 'b']. Any other text is a string.",
    }));
    const graphs =
      parameters &&
      (await this.askFor(needs.graphs, (name) => ({
        title: name ? `The graph ${name}` : 'The default graph',
        prompt: `Its file, folder or address. The setting gcore.${name ? 'graphs' : 'defaultGraph'} keeps it for good.`,
      })));
    if (parameters && graphs) {
      const paths = Object.entries(graphs).map(
        ([name, path]) => [name, path.includes('://') ? path : resolve(folderOf(source), path)] as const,
      );
      await this.start(source, { ...place(source, position), parameters, graphs: Object.fromEntries(paths) });
    }
  }

  /** Undefined if the user gives up. */
  private async askFor(
    names: string[],
    question: (name: string) => { title: string; prompt: string },
  ): Promise<Record<string, string> | undefined> {
    const values: [string, string][] = [];
    for (const name of names) {
      const { title, prompt } = question(name);
      const value = await vscode.window.showInputBox({
        title,
        prompt,
        value: this.answers.get(title),
        ignoreFocusOut: true,
      });
      if (value === undefined) {
        return undefined;
      }
      this.answers.set(title, value);
      values.push([name, value]);
    }
    return Object.fromEntries(values);
  }

  private async start(source: vscode.Uri, params: RunParams): Promise<void> {
    this.running?.cancel();
    const running = (this.running = new vscode.CancellationTokenSource());
    this.source = source;
    this.panel.set({ views: [], note: 'Running…' });
    this.panel.reveal();
    const progress = { location: vscode.ProgressLocation.Notification, title: 'Running the query', cancellable: true };
    try {
      const { views, warnings, failure, location } = await vscode.window.withProgress(progress, (_, token) => {
        token.onCancellationRequested(() => running.cancel());
        return this.server.ask('run', params, running.token);
      });
      if (this.running === running) {
        const start = location && new vscode.Position(location.range.start.line, location.range.start.character);
        this.failure = start && new vscode.Location(vscode.Uri.parse(location.uri), start);
        this.panel.set({
          views,
          note: warnings.join('\n'),
          failure,
          located: location !== undefined,
          exportable: true,
        });
      }
    } catch (failure) {
      if (this.running === running) {
        this.panel.set(
          running.token.isCancellationRequested
            ? { views: [], note: 'The query was cancelled.' }
            : { views: [], failure: messageOf(failure) },
        );
      }
    }
  }

  private async export(result: number, format: Format): Promise<void> {
    const target = await vscode.window.showSaveDialog({
      defaultUri: this.source && vscode.Uri.file(resolve(folderOf(this.source), `result.${format}`)),
      filters: { [format.toUpperCase()]: [format] },
    });
    if (target) {
      await this.server.ask('export', { result, format, uri: target.toString() });
    }
  }

  dispose(): void {
    this.running?.cancel();
    this.panel.dispose();
  }
}

/** Where a relative path starts, as in the settings. */
function folderOf(source: vscode.Uri): string {
  const folder =
    source.scheme === 'file' ? vscode.workspace.getWorkspaceFolder(source) : vscode.workspace.workspaceFolders?.[0];
  return folder?.uri.fsPath ?? dirname(source.fsPath);
}
