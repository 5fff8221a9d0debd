// The page in a panel.
import cytoscape from 'cytoscape';
import { button, element, show } from '../viewer/viewer';
import type { Content, Format, Request } from './messages';

declare function acquireVsCodeApi(): { postMessage(request: Request): void };

const host = acquireVsCodeApi();
const FORMATS: Format[] = ['csv', 'json'];
let free: (() => void) | undefined;

window.addEventListener('message', ({ data: content }: MessageEvent<Content>) => {
  const page = document.body;
  free?.();
  page.replaceChildren();
  if (content.note) {
    page.append(element('p', 'note', content.note));
  }
  if (content.failure) {
    page.append(element('p', 'failure', content.failure));
  }
  if (content.located) {
    page.append(button('Go to the error', () => host.postMessage({ kind: 'reveal' })));
  }
  const exports = FORMATS.map((format) => ({
    label: `Export ${format.toUpperCase()}`,
    run: (view: number) => host.postMessage({ kind: 'export', view, format }),
  }));
  free = show(page, content.views, cytoscape, content.exportable ? exports : []);
});
host.postMessage({ kind: 'ready' });
