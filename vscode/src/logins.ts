import type * as vscode from 'vscode';

const KEY = 'logIns';

type ByAddress = Record<string, { user: string; password: string }>;

/** Users and passwords, in the editor's secret store. Each goes to the server at its own address, and to no other. */
export class LogIns {
  constructor(private readonly secrets: vscode.SecretStorage) {}

  async all(): Promise<ByAddress> {
    return JSON.parse((await this.secrets.get(KEY)) ?? '{}') as ByAddress;
  }

  /** An empty user forgets the log-in. */
  async set(address: string, user: string, password: string): Promise<void> {
    const others = Object.entries(await this.all()).filter(([each]) => each !== address);
    await this.secrets.store(
      KEY,
      JSON.stringify(Object.fromEntries(user ? [...others, [address, { user, password }]] : others)),
    );
  }
}
