import * as vscode from 'vscode';
import { Panel } from './panel';
import { messageOf, place, type Server } from './server';

/** The diagram of the patterns at the caret. It follows the caret while it is shown. */
export class PatternView implements vscode.Disposable {
  private readonly panel: Panel;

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
      this.panel.set({ views, note: views.length === 0 ? 'There is no pattern at the caret.' : undefined });
    } catch (failure) {
      this.panel.set({ views: [], failure: messageOf(failure) });
    }
  }

  dispose(): void {
    this.panel.dispose();
  }
}
