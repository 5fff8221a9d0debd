// What org.gcore.engine.output.View is in JSON. Every string is users' text.

export interface View {
  title: string;
  summary: string;
  table?: Table;
  picture?: Picture;
}

export interface Table {
  columns: string[];
  rows: (string | null)[][];
  total: number;
}

export interface Detail {
  key: string;
  value: string;
}

export interface Picture {
  nodes: { id: string; caption: string; group: string; details: Detail[] }[];
  edges: { id: string; from: string; to: string; caption: string; styles: string[]; details: Detail[] }[];
  paths: { caption: string; members: string[]; details: Detail[] }[];
  omitted: number;
}

/** A button beside each view's title, which gets the view's position. */
export interface Action {
  label: string;
  run: (view: number) => void;
}
