import * as vscode from 'vscode';
import { connections } from './connections';
import type { GraphItem, Server } from './server';

const ICONS: Record<GraphItem['kind'], string> = {
  FILE: 'type-hierarchy',
  DATABASE: 'database',
  NODES: 'circle-large-outline',
  EDGES: 'arrow-right',
  PATHS: 'git-commit',
  KEY: 'symbol-property',
  PROBLEM: 'warning',
};

/** The workspace's graphs and databases. One is read when the user opens its entry. */
export class GraphsView implements vscode.TreeDataProvider<GraphItem> {
  private readonly changes = new vscode.EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changes.event;
  /** What each database held, since a save that renews the list must not scan them again. */
  private readonly databases = new Map<string, GraphItem[]>();

  constructor(private readonly server: Server) {}

  renewList(): void {
    this.changes.fire(undefined);
  }

  readAgain(): void {
    this.databases.clear();
    this.renewList();
  }

  async getChildren(item?: GraphItem): Promise<GraphItem[]> {
    if (!item?.place) {
      return item?.children ?? this.server.ask('graphs', {});
    }
    const contents = this.databases.get(item.place) ?? (await this.server.ask('contents', { place: item.place }));
    if (item.kind === 'DATABASE') {
      this.databases.set(item.place, contents);
    }
    return contents;
  }

  getTreeItem({ kind, name, detail, place, children }: GraphItem): vscode.TreeItem {
    const { Collapsed, None } = vscode.TreeItemCollapsibleState;
    return {
      label: name,
      description: detail,
      iconPath: new vscode.ThemeIcon(ICONS[kind]),
      collapsibleState: place || children.length > 0 ? Collapsed : None,
      contextValue: place && kind === 'DATABASE' && connections()[name] === place ? 'connection' : undefined,
    };
  }
}
