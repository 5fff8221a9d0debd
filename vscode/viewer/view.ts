// What org.gcore.engine.output.View is in JSON. Every string is users' text.

export interface View {
  title: string;
  summary: string;
  table?: Table;
  picture?: Picture;
}

export interface Table {
  columns: string[];
  rows: Row[];
  total: number;
  links: { row: number; column: number; members: string[]; details: Detail[] }[];
}

export type Row = (string | null)[];

export interface Detail {
  key: string;
  value: string;
}

export interface PictureNode {
  id: string;
  caption: string;
  group: string;
  details: Detail[];
}

export interface PictureEdge {
  id: string;
  from: string;
  to: string;
  caption: string;
  details: Detail[];
}

export interface Picture {
  nodes: PictureNode[];
  edges: PictureEdge[];
  paths: { caption: string; members: string[]; details: Detail[] }[];
  omitted: number;
}

// Between the page and the editor that shows it.

export interface Content {
  views: View[];
  note?: string;
  failure?: string;
  /** Whether the failure has a place in a source. */
  located?: boolean;
  /** An explanation or a profile. */
  report?: string;
  millis?: number;
  exportable?: boolean;
  /** The results that can be recalled, the latest first, and which of them this is. */
  history?: string[];
  recalled?: number;
}

export type Format = 'csv' | 'json';

export type Request =
  | { kind: 'ready' }
  | { kind: 'reveal' }
  | { kind: 'copy'; text: string }
  | { kind: 'recall'; index: number }
  | { kind: 'export'; view: number; format: Format }
  | { kind: 'select'; start: number; end: number }
  | { kind: 'undo' }
  | { kind: 'gesture'; gesture: Gesture };

export type Send = (request: Request) => void;

// What org.gcore.dsl.ide.diagram.Diagram and Gesture are in JSON; their parts are described there.

export interface Diagram {
  title: string;
  anchor: number;
  version: number;
  shapes: Shape[];
  notes: Note[];
  labels?: string[];
}

export interface Shape {
  id: string;
  start: number;
  end: number;
  lines: Note[];
  styles: string[];
  problems: Note[];
  from?: string;
  to?: string;
  choices?: Choices;
  box: [left: number, top: number, width: number, height: number];
  points?: number[];
}

export interface Note {
  text: string;
  style: string;
  condition?: number;
}

export interface Choices {
  name: string;
  label?: string;
  labels: string[];
  keys?: string[];
  selected?: string[];
  optional: boolean;
}

export interface Gesture {
  action:
    'add' | 'connect' | 'label' | 'rename' | 'reverse' | 'delete' | 'optional' | 'select' | 'condition' | 'uncondition';
  anchor: number;
  version: number;
  shape?: string;
  text?: string;
  operator?: string;
  value?: string;
}

export interface DiagramContent {
  diagrams: Diagram[];
  /** Why the last gesture changed nothing. */
  refusal?: string;
}

// Among the viewer's modules.

/** Makes a gesture on the diagram that is shown. */
export type Act = (gesture: Omit<Gesture, 'anchor' | 'version'>) => void;

/** Its label, and what fills its pane. */
export type Tab = [string, (pane: HTMLElement) => void];

export interface Look {
  /** The colour of paths, and of the edges that are picked out. */
  accent: string;
  colour: (node: PictureNode) => string;
  caption: (object: PictureNode | PictureEdge) => string;
  /** Undefined for a click on nothing. */
  onClick: (id: string | undefined) => void;
}

export interface Drawing {
  /** Fades all other nodes and edges; undefined fades none. */
  pick: (ids: Set<string> | undefined) => void;
  centre: (id: string) => void;
  renewCaptions: () => void;
  zoom: (factor: number) => void;
  fit: () => void;
  destroy: () => void;
}

/** A node of a large graph, with its place. */
export interface Spot {
  node: PictureNode;
  degree: number;
  radius: number;
  x: number;
  y: number;
}

export interface Line {
  edge: PictureEdge;
  source: Spot;
  target: Spot;
}
