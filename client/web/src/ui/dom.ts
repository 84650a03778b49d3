// Small helpers for building pages. Strings always become text nodes, never markup.

type Child = Node | string | false | null;

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child !== false && child !== null));
  return node;
}

/** Someone's own words, kept from changing the direction of the text around them. */
export function quoted(words: string, className = ''): HTMLElement {
  return element('bdi', { className }, words);
}

export function button(label: string, onclick: () => void, spoken = label): HTMLButtonElement {
  const node = element('button', { type: 'button', onclick }, label);
  if (spoken !== label) node.setAttribute('aria-label', spoken);
  return node;
}

/** Leaves equal text alone, so that screen readers do not repeat it. */
export function setText(node: Element, words: string): void {
  if (node.textContent !== words) node.textContent = words;
}

const filledFrom = new WeakMap<Element, string>();

/** Rebuilds a node's children only if `data` has changed, which keeps focus and selection. */
export function fill(node: Element, data: unknown, build: () => (Node | string)[]): void {
  const signature = JSON.stringify(data);
  if (filledFrom.get(node) === signature) return;
  filledFrom.set(node, signature);
  node.replaceChildren(...build());
}

export function onSubmit(form: HTMLElement, submit: () => void): void {
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submit();
  });
}

/** Lets a dialog be closed by its `.close` button or by a press beside it. */
export function dismissable(dialog: HTMLDialogElement): HTMLDialogElement {
  let pressedOutside = false;
  dialog.addEventListener('pointerdown', ({ target }) => (pressedOutside = target === dialog));
  dialog.addEventListener('click', ({ target }) => {
    const outside = pressedOutside && target === dialog;
    if (outside || (target as Element).closest('.close')) dialog.close();
  });
  return dialog;
}

/** Gives a node the CSS variable --hue, the same for the same text. */
export function tint(node: HTMLElement, seed: string): void {
  const hues = [48, 205, 140, 280, 185, 26, 328];
  let hash = 0;
  for (let i = 0; i < seed.length; i++) hash = (hash * 31 + seed.charCodeAt(i)) >>> 0;
  node.style.setProperty('--hue', String(hues[hash % hues.length]));
}

export function clockTime(seconds: number): string {
  const whole = Math.floor(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

const UNITS = [['day', 86_400], ['hour', 3600], ['minute', 60]] as const;

/** A length of time in its largest unit, rounded down. */
export function spanWords(seconds: number): string {
  const [unit, length] = UNITS.find(([, length]) => seconds >= length) ?? ['second', 1];
  const amount = Math.max(0, Math.floor(seconds / length));
  return `${amount} ${unit}${amount === 1 ? '' : 's'}`;
}
