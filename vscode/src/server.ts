import { join } from 'node:path';
import * as vscode from 'vscode';
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  type Position,
  type Range,
} from 'vscode-languageclient/node';
import type { Diagram, Format, Gesture, View } from '../viewer/view';
import { findJava, withUnicodeLocale } from './java';
import type { LogIns } from './logins';

export const SOURCES = [
  { language: 'gcore', scheme: 'file' },
  { language: 'gcore', scheme: 'untitled' },
];

export interface Place {
  textDocument: { uri: string };
  position?: Position;
}

export type Task = 'run' | 'explain' | 'profile';

export interface RunResult {
  run: number;
  millis: number;
  views: View[];
  report?: string;
  warnings: string[];
  failure?: string;
  location?: { uri: string; range: Range };
}

/** A graph, which has a place, or something that it holds. */
export interface GraphItem {
  kind: 'FILE' | 'DATABASE' | 'NODES' | 'EDGES' | 'PATHS' | 'KEY' | 'PROBLEM';
  name: string;
  detail: string;
  place?: string;
  children: GraphItem[];
}

interface GestureEdit {
  replacements: { offset: number; length: number; text: string }[];
  caret?: number;
  refusal?: string;
}

export type RunParams = Place & { task: Task; parameters: Record<string, string>; graphs: Record<string, string> };

/** The server's own requests: what each takes, and what it gives. The default graph's name is empty. */
interface Requests {
  gremlin: [{ uri: string }, string];
  diagrams: [Place, Diagram[]];
  gesture: [Place & { gesture: Gesture }, GestureEdit];
  runnable: [{ uri: string }, Range[]];
  needs: [Place, { parameters: string[]; graphs: string[]; offered?: string }];
  run: [RunParams, RunResult];
  graphs: [object, GraphItem[]];
  contents: [{ place: string }, GraphItem[]];
  disconnect: [object, null];
  export: [{ run: number; result: number; format: Format; uri: string }, null];
}

export function place(uri: vscode.Uri, position?: vscode.Position): Place {
  return {
    textDocument: { uri: uri.toString() },
    position: position && { line: position.line, character: position.character },
  };
}

export function messageOf(failure: unknown): string {
  return failure instanceof Error ? failure.message : String(failure);
}

/** The language server's process. */
export class Server {
  private readonly output = vscode.window.createOutputChannel('G-CORE');
  private client: Promise<LanguageClient> | undefined;

  constructor(
    private readonly home: string,
    private readonly logIns: LogIns,
  ) {}

  /** Starts it anew. A failure is shown to the user, and is the answer to every request after it. */
  restart(): void {
    this.client = this.stop().then(() => this.start());
    this.client.catch(async (failure: unknown) => {
      if (await vscode.window.showErrorMessage(messageOf(failure), 'Open Settings')) {
        await vscode.commands.executeCommand('workbench.action.openSettings', 'gcore.java');
      }
    });
  }

  async stop(): Promise<void> {
    await this.client?.then((client) => client.dispose()).catch(() => undefined);
  }

  private async start(): Promise<LanguageClient> {
    const configuration = vscode.workspace.getConfiguration('gcore');
    const env = withUnicodeLocale(process.env);
    const command = await findJava(configuration.get('java.home', ''), env);
    // Java's own warnings would go to standard output, between the messages.
    const options = ['-Xlog:disable', '-Xlog:all=warning:stderr', ...configuration.get<string[]>('java.options', [])];
    const args = [...options, '-cp', join(this.home, '*'), 'org.gcore.cli.Main', 'lsp'];
    const client = new LanguageClient(
      'gcore',
      'G-CORE',
      { command, args, options: { env, cwd: this.home } },
      { documentSelector: SOURCES, initializationOptions: settings, outputChannel: this.output },
    );
    await client.start();
    await this.send(client);
    return client;
  }

  /** The server tells the user how it went. */
  async readGraphs(command: string, source: vscode.Uri): Promise<void> {
    await this.client;
    const progress = { location: vscode.ProgressLocation.Window, title: 'Reading graphs' };
    await vscode.window.withProgress(progress, () => vscode.commands.executeCommand(command, source.toString()));
  }

  async sendSettings(): Promise<void> {
    await this.client
      ?.then((client) => this.send(client))
      .catch((failure: unknown) => this.output.appendLine(messageOf(failure)));
  }

  private async send(client: LanguageClient): Promise<void> {
    const logIns = vscode.workspace.isTrusted ? await this.logIns.all() : {};
    await client.sendNotification(DidChangeConfigurationNotification.type, { settings: { ...settings(), logIns } });
  }

  async ask<Name extends keyof Requests>(
    name: Name,
    params: Requests[Name][0],
    token?: vscode.CancellationToken,
  ): Promise<Requests[Name][1]> {
    const client = await this.client;
    if (!client) {
      throw new Error('The language server has not started.');
    }
    return token ? client.sendRequest(`gcore/${name}`, params, token) : client.sendRequest(`gcore/${name}`, params);
  }
}

function settings(): object {
  const configuration = vscode.workspace.getConfiguration('gcore');
  return {
    generateOnSave: configuration.get('generateOnSave', true),
    defaultGraph: configuration.get('defaultGraph', ''),
    graphs: configuration.get('graphs', {}),
    target: configuration.get('target', 'source'),
    encoding: configuration.get('encoding', ''),
    partitionKey: configuration.get('partitionKey', ''),
    trusted: vscode.workspace.isTrusted,
  };
}
