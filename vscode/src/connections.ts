// Adds a Gremlin Server to the setting gcore.graphs, and takes it out again.
import * as vscode from 'vscode';
import type { LogIns } from './logins';
import type { GraphItem } from './server';

const ADDRESS = /^wss?:\/\/[^\s@?/][^\s@?]*$/i;

export async function addConnection(logIns: LogIns): Promise<void> {
  const ask = (options: vscode.InputBoxOptions) =>
    vscode.window.showInputBox({ title: 'Add connection', ignoreFocusOut: true, ...options });
  const address = await ask({
    prompt: "The Gremlin Server's address",
    value: 'ws://localhost:8182/gremlin',
    validateInput: (text) =>
      ADDRESS.test(text) ? undefined : 'Write ws://host:port/gremlin or wss://…, with no user or password.',
  });
  const name =
    address &&
    (await ask({
      prompt: 'Its name in queries, as in USE name',
      validateInput: (text) => (text.trim() ? undefined : 'It needs a name.'),
    }));
  const user = name ? await ask({ prompt: 'The user; empty if the server asks for none' }) : undefined;
  const password = user && (await ask({ prompt: 'The password, which goes to the secret store', password: true }));
  if (address && name && user !== undefined && password !== undefined) {
    await logIns.set(address, user, password);
    const scope = vscode.workspace.workspaceFolders ? 'workspaceValue' : 'globalValue';
    await change(scope, (graphs) => [...graphs, [name.trim(), address]]);
  }
}

export async function removeConnection(logIns: LogIns, { name, place }: GraphItem): Promise<void> {
  await change('workspaceValue', (graphs) => graphs.filter(([each]) => each !== name));
  await change('globalValue', (graphs) => graphs.filter(([each]) => each !== name));
  if (place && !Object.values(connections()).includes(place)) {
    await logIns.set(place, '', '');
  }
}

export function connections(): Record<string, string> {
  return vscode.workspace.getConfiguration('gcore').get('graphs', {});
}

/** In one scope alone, so that the user's graphs are not copied into a workspace that others share. */
async function change(
  scope: 'workspaceValue' | 'globalValue',
  edit: (graphs: [string, string][]) => [string, string][],
): Promise<void> {
  const configuration = vscode.workspace.getConfiguration('gcore');
  const before = configuration.inspect<Record<string, string>>('graphs')?.[scope] ?? {};
  const after = Object.fromEntries(edit(Object.entries(before)));
  if (JSON.stringify(after) !== JSON.stringify(before)) {
    await configuration.update('graphs', after, scope === 'globalValue');
  }
}
