// The settings that this browser remembers, and the form that takes a key.
import { byId, onSubmit } from '../ui/dom';
import { preferences } from '../ui/storage';
import { setUpFigures } from './figures';
import type { Layout } from './layout';
import type { Session } from './session';
import type { Stream } from './stream';

function remember(id: string, apply: (checked: boolean) => void): void {
  const box = byId<HTMLInputElement>(id);
  box.checked = preferences.all()[id] === true;
  apply(box.checked);
  box.onchange = () => {
    preferences.set(id, box.checked);
    apply(box.checked);
  };
}

export function setUpSettings(session: Session, stream: Stream, layout: Layout): void {
  remember('no-forecast', (on) => (stream.distance.wantsForecast = !on));
  remember('whole-pixels', (on) => stream.screen.setWholePixels(on));
  remember('show-figures', setUpFigures(session, stream));
  remember('stick-right', (on) => document.body.classList.toggle('stick-right', on));

  const touch = byId<HTMLSelectElement>('touch-choice');
  touch.value = preferences.text('touch');
  touch.value ||= 'auto';
  layout.chooseTouch(touch.value);
  touch.onchange = () => {
    preferences.set('touch', touch.value);
    layout.chooseTouch(touch.value);
  };

  const key = byId<HTMLInputElement>('key');
  byId('key-form').hidden = session.isReplay;
  onSubmit(byId('key-form'), () => {
    session.join(key.value.trim());
    key.value = '';
    byId<HTMLDialogElement>('settings').close();
  });
}
