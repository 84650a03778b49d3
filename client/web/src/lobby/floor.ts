// The rows of cabinets. One keeps its place while the page is open, so that nothing moves away
// from under a finger.
import type { Room } from '../net/model';
import { byId, setText } from '../ui/dom';
import { hostKeys } from '../ui/storage';
import { Cabinet } from './cabinet';
import type { Totals } from './listing';

const SEARCH_FROM_ROOMS = 9;

const plural = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;
const visitors = (room: Room): number => room.players + room.spectators;

export class Floor {
  private readonly cabinets = new Map<string, Cabinet>();
  private readonly byNode = new WeakMap<Element, Cabinet>();
  private readonly search = byId<HTMLInputElement>('search');
  private readonly observer = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        const cabinet = this.byNode.get(target)!;
        cabinet.visible = isIntersecting;
        cabinet.refreshPicture();
      }
    },
    { rootMargin: '200px' },
  );

  constructor(onSearch: () => void) {
    this.search.oninput = () => {
      this.filter();
      onSearch();
    };
  }

  get wanted(): string {
    return this.search.value.trim();
  }

  show(rooms: Room[], totals: Totals): void {
    const hosted = hostKeys.all();
    const isHosted = (room: Room): boolean => Object.hasOwn(hosted, room.name);
    const names = new Set(rooms.map(({ name }) => name));
    for (const [name, { node }] of this.cabinets) {
      if (names.has(name)) continue;
      this.observer.unobserve(node);
      node.remove();
      this.cabinets.delete(name);
    }
    rooms.sort((a, b) => Number(isHosted(b)) - Number(isHosted(a)) || visitors(b) - visitors(a));
    for (const room of rooms) (this.cabinets.get(room.name) ?? this.add(room)).update(room, isHosted(room));

    const own = rooms.filter(({ listed }) => !listed);
    const total = (field: 'players' | 'spectators'): number => own.reduce((sum, room) => sum + room[field], totals[field]);
    const cabinets = totals.rooms + own.length;
    const parts = [plural(cabinets, 'cabinet'), `${total('players')} playing`, `${total('spectators')} watching`];
    setText(byId('totals'), parts.join(' · '));
    this.search.hidden = cabinets < SEARCH_FROM_ROOMS && !this.search.value;
    this.filter();
  }

  private add(room: Room): Cabinet {
    const cabinet = new Cabinet(room);
    this.cabinets.set(room.name, cabinet);
    this.byNode.set(cabinet.node, cabinet);
    this.observer.observe(cabinet.node);
    byId('floor').append(cabinet.node);
    return cabinet;
  }

  private filter(): void {
    const wanted = this.wanted.toLowerCase();
    let shown = 0;
    for (const { node, room } of this.cabinets.values()) {
      const words = [room.title, room.name, room.gameTitle, ...room.seats.map((person) => person?.name)];
      node.hidden = !words.join('\n').toLowerCase().includes(wanted);
      if (!node.hidden) shown++;
    }
    setText(byId('empty'), shown ? '' : wanted ? 'No room matches that.' : 'There are no rooms yet.');
  }
}
