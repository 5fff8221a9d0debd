import { resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import * as vscode from 'vscode';
import { folderOf, type Results } from './results';
import { messageOf, place, type RunParams, type Server, type Task } from './server';

/** A run that ends sooner shows no notification. */
const QUIET_MILLIS = 500;

/** Runs queries, one run at a time, after asking for what they need. */
export class Runner implements vscode.Disposable {
  /** What the user last typed for each parameter and graph. */
  private readonly answers = new Map<string, string>();
  private running: vscode.CancellationTokenSource | undefined;

  constructor(
    private readonly server: Server,
    private readonly results: Results,
  ) {}

  /** Without a position, all queries of the source. */
  async run(task: Task, source: vscode.Uri, position?: vscode.Position): Promise<void> {
    if (!vscode.workspace.isTrusted) {
      if (await vscode.window.showWarningMessage('Queries do not run in Restricted Mode.', 'Manage Trust')) {
        await vscode.commands.executeCommand('workbench.trust.manage');
      }
      return;
    }
    // Explaining opens no graph, and takes no value.
    const needs =
      task === 'explain' ? { parameters: [], graphs: [] } : await this.server.ask('needs', place(source, position));
    const parameters = await this.askFor(needs.parameters, (name) => ({
      title: `Parameter ${/^\d+$/.test(name) ? '?' : '$'}${name}`,
      prompt: "A literal such as 3, TRUE, '3' or ['a', 'b']. Any other text is a string.",
    }));
    const graphs =
      parameters &&
      (await this.askFor(needs.graphs, (name) => ({
        title: name ? `The graph ${name}` : 'The default graph',
        prompt: `Its file, folder or address. The setting gcore.${name ? 'graphs' : 'defaultGraph'} keeps it for good.`,
        offered: name ? undefined : needs.offered,
      })));
    if (parameters && graphs) {
      const paths = Object.entries(graphs).map(
        ([name, path]) => [name, path.includes('://') ? path : resolve(folderOf(source), path)] as const,
      );
      await this.start(source, { ...place(source, position), task, parameters, graphs: Object.fromEntries(paths) });
    }
  }

  /** Undefined if the user gives up. */
  private async askFor(
    names: string[],
    question: (name: string) => { title: string; prompt: string; offered?: string },
  ): Promise<Record<string, string> | undefined> {
    const values: [string, string][] = [];
    for (const name of names) {
      const { title, prompt, offered } = question(name);
      const value = await vscode.window.showInputBox({
        title,
        prompt,
        value: offered ?? this.answers.get(title),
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
    this.results.say({ note: 'Running…' });
    const progress = { location: vscode.ProgressLocation.Notification, title: 'Running the query', cancellable: true };
    try {
      const answer = this.server.ask('run', params, running.token);
      const result =
        (await Promise.race([answer, pause(QUIET_MILLIS, undefined)])) ??
        (await vscode.window.withProgress(progress, (_, token) => {
          token.onCancellationRequested(() => running.cancel());
          return answer;
        }));
      if (this.running === running) {
        this.results.add(source, result);
      }
    } catch (failure) {
      if (this.running === running) {
        const cancelled = running.token.isCancellationRequested;
        this.results.say(cancelled ? { note: 'The query was cancelled.' } : { failure: messageOf(failure) });
      }
    }
  }

  /** Stops the run, and lets go of the graphs and databases that were kept for the next. */
  async disconnect(): Promise<void> {
    this.running?.cancel();
    await this.server.ask('disconnect', {});
  }

  dispose(): void {
    this.running?.cancel();
  }
}
