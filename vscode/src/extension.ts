import * as vscode from 'vscode';
import { addConnection, removeConnection } from './connections';
import { DiagramView } from './diagrams';
import { GraphsView } from './graphs';
import { GremlinView } from './gremlin';
import { LogIns } from './logins';
import { Results } from './results';
import { Runner } from './runner';
import { Server, SOURCES, type GraphItem } from './server';

const TYPING_PAUSE_MILLIS = 250;

let server: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const assets = vscode.Uri.joinPath(context.extensionUri, 'dist');
  const logIns = new LogIns(context.secrets);
  const started = (server = new Server(context.asAbsolutePath('dist/server'), logIns));
  const results = new Results(started, assets);
  const runner = new Runner(started, results);
  const graphs = new GraphsView(started);
  const sendSettings = () => started.sendSettings().then(() => graphs.readAgain());
  const gremlin = new GremlinView(started);
  const diagrams = new DiagramView(started, assets);
  const refreshGremlin = afterPause(() => gremlin.refresh());
  const followCaret = afterPause(() => diagrams.follow(sourceEditor()));
  started.restart();
  void vscode.commands.executeCommand('setContext', 'gcore.active', true);

  context.subscriptions.push(
    runner,
    results,
    diagrams,
    command('gcore.run', (source, position) => runner.run('run', source, position)),
    command('gcore.explain', (source, position) => runner.run('explain', source, position)),
    command('gcore.profile', (source, position) => runner.run('profile', source, position)),
    command('gcore.runAll', (source) => runner.run('run', source)),
    command('gcore.showGremlin', (source) => gremlin.show(source)),
    command('gcore.showPattern', (source, position) => diagrams.show(source, position)),
    command('gcore.readSchemas', (source) => started.readGraphs('gcore.readSchemasOf', source)),
    command('gcore.writeType', (source) => started.readGraphs('gcore.writeTypeOf', source)),
    vscode.commands.registerCommand('gcore.restart', () => started.restart()),
    vscode.commands.registerCommand('gcore.addConnection', () => addConnection(logIns)),
    vscode.commands.registerCommand('gcore.removeConnection', (item: GraphItem) => removeConnection(logIns, item)),
    vscode.commands.registerCommand('gcore.refreshGraphs', () => graphs.readAgain()),
    vscode.commands.registerCommand('gcore.disconnect', () => runner.disconnect()),
    vscode.window.registerTreeDataProvider('gcore.graphs', graphs),
    vscode.workspace.onDidSaveTextDocument((document) => document.languageId === 'gcore' && graphs.renewList()),
    context.secrets.onDidChange(sendSettings),
    vscode.languages.registerCodeLensProvider(SOURCES, { provideCodeLenses: (document) => lenses(started, document) }),
    vscode.workspace.registerTextDocumentContentProvider(GremlinView.scheme, gremlin),
    vscode.workspace.onDidChangeTextDocument(({ document }) => document.languageId === 'gcore' && refreshGremlin()),
    vscode.window.onDidChangeTextEditorSelection(followCaret),
    // They also change with the text, and once the graph's labels are read.
    vscode.languages.onDidChangeDiagnostics(followCaret),
    vscode.window.onDidChangeActiveTextEditor(followCaret),
    vscode.workspace.onDidGrantWorkspaceTrust(sendSettings),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('gcore.java')) {
        started.restart();
      } else if (change.affectsConfiguration('gcore')) {
        void sendSettings();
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
    return [lens('Run query', 'gcore.run'), lens('Explain', 'gcore.explain'), lens('Diagram', 'gcore.showPattern')];
  });
}

function afterPause(action: () => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, TYPING_PAUSE_MILLIS);
  };
}
