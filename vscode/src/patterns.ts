import * as vscode from 'vscode';
import type { Content } from '../viewer/view';
import { Panel } from './panel';
import { messageOf, place, type Server } from './server';

/** The diagram of the patterns at the caret. It follows the caret while it is shown. */
export class PatternView implements vscode.Disposable {
  private readonly panel: Panel;
  private drawn = '';

  constructor(
    private readonly server: Server,
    assets: vscode.Uri,
  ) {
    this.panel = new Panel(assets, 'G-CORE pattern');
  }

  async show(source: vscode.Uri, position: vscode.Position): Promise<void> {
    await this.draw(source, position);
    this.panel.reveal();
  }

  follow(editor: vscode.TextEditor): void {
    if (this.panel.visible) {
      void this.draw(editor.document.uri, editor.selection.active);
    }
  }

  private async draw(source: vscode.Uri, position: vscode.Position): Promise<void> {
    try {
      const views = await this.server.ask('patterns', place(source, position));
      this.set({ views, note: views.length === 0 ? 'There is no pattern at the caret.' : undefined });
    } catch (failure) {
      this.set({ views: [], failure: messageOf(failure) });
    }
  }

  /** The same content again leaves the page as the user has arranged it. */
  private set(content: Content): void {
    if (JSON.stringify(content) !== this.drawn) {
      this.drawn = JSON.stringify(content);
      this.panel.set(content);
    }
  }

  dispose(): void {
    this.panel.dispose();
  }
}
