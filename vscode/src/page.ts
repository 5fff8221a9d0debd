import type { Request, Send } from '../viewer/view';

declare function acquireVsCodeApi(): { postMessage(request: Request): void };

/** In a panel's page: shows each content that the extension sends. */
export function serve<Content>(render: (content: Content, send: Send) => void): void {
  const host = acquireVsCodeApi();
  window.addEventListener('message', ({ data }: MessageEvent<Content>) =>
    render(data, (request) => host.postMessage(request)),
  );
  host.postMessage({ kind: 'ready' });
}
