import * as vscode from 'vscode';
import type { DiagramContent, Gesture, Request } from '../viewer/view';
import { Panel } from './panel';
import { messageOf, place, type Server } from './server';

/** The diagrams of the text at the caret, which follow the caret while they are shown. Their gestures edit that text. */
export class DiagramView implements vscode.Disposable {
  private readonly panel: Panel<DiagramContent>;
  private source: vscode.Uri | undefined;
  private drawn = '';

  constructor(
    private readonly server: Server,
    assets: vscode.Uri,
  ) {
    this.panel = new Panel(assets, 'G-CORE diagram', 'diagram-page.js', (request) => {
      this.answer(request).catch((failure: unknown) => vscode.window.showErrorMessage(messageOf(failure)));
    });
  }

  async show(source: vscode.Uri, position: vscode.Position): Promise<void> {
    // Only a visible panel follows the caret, which may move before the first diagram is ready.
    this.panel.reveal();
    await this.draw(source, position);
  }

  /** Without an editor, that of the source which is drawn. */
  follow(editor = this.visibleEditor()): void {
    if (editor && this.panel.visible) {
      this.draw(editor.document.uri, editor.selection.active).catch(() => undefined);
    }
  }

  private visibleEditor(): vscode.TextEditor | undefined {
    return vscode.window.visibleTextEditors.find(({ document }) => document.uri.toString() === this.source?.toString());
  }

  /** The same diagrams again leave the page as it is, with what is being typed there. */
  private async draw(source: vscode.Uri, position: vscode.Position, refusal?: string): Promise<void> {
    const diagrams = await this.server.ask('diagrams', place(source, position));
    this.source = source;
    if (refusal || JSON.stringify(diagrams) !== this.drawn) {
      this.drawn = JSON.stringify(diagrams);
      this.panel.set({ diagrams, refusal });
    }
  }

  private async answer(request: Request): Promise<void> {
    if (!this.source || request.kind === 'ready') {
      return;
    }
    const editor =
      this.visibleEditor() ??
      (await vscode.window.showTextDocument(this.source, { viewColumn: vscode.ViewColumn.One, preserveFocus: true }));
    if (request.kind === 'select') {
      select(editor, request.start, request.end);
    } else if (request.kind === 'undo') {
      await vscode.window.showTextDocument(editor.document, editor.viewColumn);
      await vscode.commands.executeCommand('undo');
    } else if (request.kind === 'gesture') {
      await this.perform(editor, request.gesture);
    }
  }

  private async perform(editor: vscode.TextEditor, gesture: Gesture): Promise<void> {
    const { document } = editor;
    const { version } = document;
    const { replacements, caret, refusal } = await this.server.ask('gesture', { ...place(document.uri), gesture });
    const applied =
      document.version === version &&
      (await editor.edit((edit) =>
        replacements.forEach(({ offset, length, text }) =>
          edit.replace(range(document, offset, offset + length), text),
        ),
      ));
    if (applied && caret !== undefined) {
      select(editor, caret, caret);
    }
    await this.draw(
      document.uri,
      editor.selection.active,
      applied ? refusal : 'The text has changed. Please try again.',
    );
  }

  dispose(): void {
    this.panel.dispose();
  }
}

function range(document: vscode.TextDocument, start: number, end: number): vscode.Range {
  return new vscode.Range(document.positionAt(start), document.positionAt(end));
}

function select(editor: vscode.TextEditor, from: number, to: number): void {
  const { start, end } = range(editor.document, from, to);
  editor.selection = new vscode.Selection(start, end);
  editor.revealRange(editor.selection);
}
