import { pathOf } from '../history/address.js';
import type { ReadingPosition } from './readingPosition.js';

/** The positions of one history entry, by the name of each scroller. */
export interface EntryRecord {
  pathname: string;
  positions: Record<string, ReadingPosition>;
}

/** Positions by history entry. They are in memory, and in storage only after `save`. */
export interface PositionStore {
  /** Nothing if the entry has since been replaced by another page. */
  get(key: string, address: URL): EntryRecord | undefined;
  latestOf(address: URL): EntryRecord | undefined;
  /** Gives the record to write an entry's positions into. */
  open(key: string, address: URL): EntryRecord;
  rekey(from: string, to: string): void;
  save(): void;
}

const STORAGE_KEY = 'react-scroll-kit:positions';
const VERSION = 1;
const MAX_ENTRIES = 100;

function isPosition(value: unknown): boolean {
  const { x, y, id = '', distance = 0 } = Object(value) as ReadingPosition;
  return [x, y, distance].every(Number.isFinite) && typeof id === 'string';
}

function load(): Map<string, EntryRecord> {
  try {
    const { version, entries } = JSON.parse(window.sessionStorage.getItem(STORAGE_KEY) ?? '') as {
      version: number;
      entries: [string, EntryRecord | null][];
    };
    const isWhole = (entry: [string, EntryRecord | null]): entry is [string, EntryRecord] =>
      typeof entry?.[1]?.pathname === 'string' &&
      !!entry[1].positions &&
      Object.values(entry[1].positions).every(isPosition);
    return new Map(version === VERSION ? entries.filter(isWhole) : []);
  } catch {
    // Storage is switched off, or holds something else.
    return new Map();
  }
}

function putLast(records: Map<string, EntryRecord>, key: string, record: EntryRecord): void {
  records.delete(key);
  records.set(key, record);
  for (const oldest of records.keys()) {
    if (records.size <= MAX_ENTRIES) break;
    records.delete(oldest);
  }
}

export function createPositionStore(): PositionStore {
  const records = load();
  const unsaved = new Map<string, EntryRecord>();
  function set(key: string, record: EntryRecord): void {
    putLast(records, key, record);
    putLast(unsaved, key, record);
  }
  function get(key: string, address: URL): EntryRecord | undefined {
    const record = records.get(key);
    return record && pathOf(record) === pathOf(address) ? record : undefined;
  }
  return {
    get,
    latestOf: (address) =>
      [...records.values()].filter((each) => pathOf(each) === pathOf(address)).at(-1),
    open(key, address) {
      const record = get(key, address) ?? { pathname: address.pathname, positions: {} };
      set(key, record);
      return record;
    },
    rekey(from, to) {
      const record = records.get(from);
      if (record) set(to, { ...record, positions: { ...record.positions } });
    },
    save() {
      // Another page of the site may have written since, while this one was in the back-forward cache.
      const all = load();
      for (const [key, record] of unsaved) putLast(all, key, record);
      try {
        window.sessionStorage.setItem(
          STORAGE_KEY,
          JSON.stringify({ version: VERSION, entries: [...all] }),
        );
        unsaved.clear();
      } catch {
        // Storage is switched off, or full. Back and Forward still work from memory.
      }
    },
  };
}
