import { posix } from 'node:path';
import * as vscode from 'vscode';
import type { Server } from './server';

/** The script of a source as it is typed, in a read-only editor. */
export class GremlinView implements vscode.TextDocumentContentProvider {
  static readonly scheme = 'gcore-gremlin';

  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChange = this.changes.event;

  constructor(private readonly server: Server) {}

  async show(source: vscode.Uri): Promise<void> {
    const path = `/${posix.parse(source.path).name} (live).groovy`;
    const uri = vscode.Uri.from({ scheme: GremlinView.scheme, path, query: source.toString() });
    this.changes.fire(uri);
    await vscode.window.showTextDocument(uri, {
      viewColumn: vscode.ViewColumn.Beside,
      preserveFocus: true,
      preview: false,
    });
  }

  /** All of them: the source that changed may be one that others import. */
  refresh(): void {
    for (const { uri } of vscode.workspace.textDocuments) {
      if (uri.scheme === GremlinView.scheme) {
        this.changes.fire(uri);
      }
    }
  }

  provideTextDocumentContent(uri: vscode.Uri): Promise<string> {
    return this.server.ask('gremlin', { uri: uri.query });
  }
}
