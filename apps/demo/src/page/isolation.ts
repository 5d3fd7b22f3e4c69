import { element } from './dom.js';

/** Says what Z3 needs, on a page that lacks it. */
export function isolationNotice(): HTMLElement | undefined {
  if (crossOriginIsolated) return undefined;
  return element(
    'p',
    { class: 'notice', role: 'note' },
    element('strong', {}, 'Z3 needs cross-origin isolation, which this page lacks.'),
    ' Everything else works. Serve the page from localhost or over HTTPS with the headers ',
    element('code', {}, 'Cross-Origin-Opener-Policy: same-origin'),
    ' and ',
    element('code', {}, 'Cross-Origin-Embedder-Policy: require-corp'),
    ', as ',
    element('code', {}, 'npm start'),
    ' does.',
  );
}
