import * as vscode from 'vscode';
import type { Request } from '../viewer/view';

/** A page beside the editor. It is made when first shown, and again after the user has closed it. */
export class Panel<Content> implements vscode.Disposable {
  private panel: vscode.WebviewPanel | undefined;
  private content: Content | undefined;

  constructor(
    private readonly assets: vscode.Uri,
    private readonly title: string,
    private readonly script: string,
    private readonly onRequest?: (request: Request) => void,
  ) {}

  get visible(): boolean {
    return this.panel?.visible ?? false;
  }

  reveal(): void {
    this.panel ??= this.create();
    if (!this.panel.visible) {
      this.panel.reveal(undefined, true);
    }
  }

  set(content: Content): void {
    this.content = content;
    void this.panel?.webview.postMessage(content);
  }

  private create(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      'gcore.panel',
      this.title,
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, localResourceRoots: [this.assets] },
    );
    const { webview } = panel;
    const asset = (name: string): string => webview.asWebviewUri(vscode.Uri.joinPath(this.assets, name)).toString();
    // Cytoscape adds a style element of its own.
    const policy = `default-src 'none'; script-src ${webview.cspSource}; style-src ${webview.cspSource} 'unsafe-inline'`;
    webview.html = `<!DOCTYPE html><html lang="en"><head><meta charset="UTF-8">
      <meta http-equiv="Content-Security-Policy" content="${policy}">
      <link rel="stylesheet" href="${asset('viewer.css')}"><link rel="stylesheet" href="${asset('diagram.css')}"></head>
      <body><script src="${asset(this.script)}"></script></body></html>`;
    webview.onDidReceiveMessage((request: Request) => {
      if (request.kind === 'ready' && this.content) {
        void webview.postMessage(this.content);
      } else if (request.kind === 'copy') {
        void vscode.env.clipboard.writeText(request.text);
      } else {
        this.onRequest?.(request);
      }
    });
    panel.onDidDispose(() => (this.panel = undefined));
    return panel;
  }

  dispose(): void {
    this.panel?.dispose();
  }
}
