// The page in a panel.
import type { Content, Request } from '../viewer/view';
import { render } from '../viewer/viewer';

declare function acquireVsCodeApi(): { postMessage(request: Request): void };

const host = acquireVsCodeApi();

window.addEventListener('message', ({ data }: MessageEvent<Content>) =>
  render(data, (request) => host.postMessage(request)),
);
host.postMessage({ kind: 'ready' });
