// Buttons whose deed cannot be undone.

const CONFIRM_MS = 4000;

/** Asks by changing the button's words. A native confirm() would stop the picture and the sound. */
export function onSecondPress(node: HTMLElement, act: () => void): void {
  const label = node.textContent ?? '';
  let timer = 0;
  const disarm = (): void => {
    clearTimeout(timer);
    timer = 0;
    node.textContent = label;
  };
  node.onclick = () => {
    if (timer) {
      disarm();
      return act();
    }
    node.textContent = `Really ${label.toLowerCase()}?`;
    timer = setTimeout(disarm, CONFIRM_MS);
  };
}
