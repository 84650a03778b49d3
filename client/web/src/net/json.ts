// Reads JSON that nobody vouches for. Each reader gives a harmless value for the wrong type, and
// bounds what it gives.

export type Fields = Readonly<Record<string, unknown>>;

export function fields(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? (value as Fields) : {};
}

export function parseFields(json: string): Fields {
  try {
    return fields(JSON.parse(json));
  } catch {
    return {};
  }
}

export function text(value: unknown, maxLength = 600): string {
  return typeof value === 'string' ? value.slice(0, maxLength) : '';
}

export function count(value: unknown): number {
  return typeof value === 'number' && value > 0 ? Math.min(value, 2 ** 40) : 0;
}

export function list<T>(value: unknown, maxLength: number, read: (entry: unknown) => T): T[] {
  return Array.isArray(value) ? value.slice(0, maxLength).map(read) : [];
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** A room's name or a replay's id, which will become part of an address. */
export function identifier(value: unknown): string {
  return text(value, 200).replace(/[^\w-]/g, '_');
}
