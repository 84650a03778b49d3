// Short messages over the picture, or in the dialog that is covering it.
import { byId, element } from '../ui/dom';

const SHOWN_MS = 6000;
const MAX_SHOWN = 3;

export function toast(...content: (Node | string)[]): void {
  const toasts = byId('toasts');
  const node = element('p', {}, ...content);
  for (const old of [...toasts.children]) if (old.textContent === node.textContent) old.remove();
  toasts.append(node);
  if (toasts.childElementCount > MAX_SHOWN) toasts.firstElementChild?.remove();
  setTimeout(() => node.remove(), SHOWN_MS);
}

/** Tells the outcome of something that the visitor did. */
export function report(sentence: string, failed = false): void {
  const line = document.querySelector('dialog[open] .result');
  if (!line) return toast(sentence);
  line.textContent = sentence;
  line.classList.toggle('failed', failed);
}
