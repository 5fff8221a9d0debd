// Between the extension and the page in a panel.
import type { View } from '../viewer/view';

export interface Content {
  views: View[];
  note?: string;
  failure?: string;
  /** Whether the failure has a place in a source. */
  located?: boolean;
  exportable?: boolean;
}

export type Format = 'csv' | 'json';

export type Request = { kind: 'ready' } | { kind: 'reveal' } | { kind: 'export'; view: number; format: Format };
