import * as vscode from 'vscode';
import { GremlinView } from './gremlin';
import { PatternView } from './patterns';
import { Runner } from './runner';
import { Server, SOURCES } from './server';

const TYPING_PAUSE_MILLIS = 250;

let server: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const assets = vscode.Uri.joinPath(context.extensionUri, 'dist');
  const started = (server = new Server(context.asAbsolutePath('dist/server')));
  const runner = new Runner(started, assets);
  const gremlin = new GremlinView(started);
  const patterns = new PatternView(started, assets);
  const refreshGremlin = afterPause(() => gremlin.refresh());
  const followCaret = afterPause(() => {
    const editor = sourceEditor();
    if (editor) {
      patterns.follow(editor);
    }
  });
  started.restart();

  context.subscriptions.push(
    runner,
    patterns,
    command('gcore.run', (source, position) => runner.run(source, position)),
    command('gcore.runAll', (source) => runner.run(source)),
    command('gcore.showGremlin', (source) => gremlin.show(source)),
    command('gcore.showPattern', (source, position) => patterns.show(source, position)),
    command('gcore.readSchemas', (source) => started.readGraphs('gcore.readSchemasOf', source)),
    command('gcore.writeType', (source) => started.readGraphs('gcore.writeTypeOf', source)),
    vscode.commands.registerCommand('gcore.restart', () => started.restart()),
    vscode.languages.registerCodeLensProvider(SOURCES, { provideCodeLenses: (document) => lenses(started, document) }),
    vscode.workspace.registerTextDocumentContentProvider(GremlinView.scheme, gremlin),
    vscode.workspace.onDidChangeTextDocument(({ document }) => document.languageId === 'gcore' && refreshGremlin()),
    vscode.window.onDidChangeTextEditorSelection(followCaret),
    vscode.workspace.onDidGrantWorkspaceTrust(() => started.sendSettings()),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('gcore.java')) {
        started.restart();
      } else if (change.affectsConfiguration('gcore')) {
        started.sendSettings();
      }
    }),
  );
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}

function sourceEditor(): vscode.TextEditor | undefined {
  const editor = vscode.window.activeTextEditor;
  return editor && vscode.languages.match(SOURCES, editor.document) ? editor : undefined;
}

/** A code lens gives the source and the position, an editor's button the source, and a key neither. */
function command(
  name: string,
  action: (source: vscode.Uri, position: vscode.Position) => Promise<void>,
): vscode.Disposable {
  return vscode.commands.registerCommand(name, async (source?: vscode.Uri, position?: unknown) => {
    const editors = [sourceEditor(), ...vscode.window.visibleTextEditors];
    const editor = source ? editors.find((each) => each?.document.uri.toString() === source.toString()) : editors[0];
    if (editor) {
      await action(editor.document.uri, position instanceof vscode.Position ? position : editor.selection.active);
    } else {
      void vscode.window.showInformationMessage('Open a G-CORE file first.');
    }
  });
}

async function lenses(from: Server, { uri }: vscode.TextDocument): Promise<vscode.CodeLens[]> {
  const ranges = await from.ask('runnable', { uri: uri.toString() }).catch(() => []);
  return ranges.flatMap(({ start }) => {
    const position = new vscode.Position(start.line, start.character);
    const lens = (title: string, name: string): vscode.CodeLens =>
      new vscode.CodeLens(new vscode.Range(position, position), { title, command: name, arguments: [uri, position] });
    return [lens('Run query', 'gcore.run'), lens('Show pattern', 'gcore.showPattern')];
  });
}

function afterPause(action: () => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, TYPING_PAUSE_MILLIS);
  };
}
