import type { View } from '../../pool/window.js';

const KEY = 'scrollet:restore';

/** The most places that are kept. Browsers keep 50 to 100 entries for a tab. */
const MOST = 100;

/** Which scroller, in which entry of the history. */
export interface Slot {
  entry: string;
  path: string;
  name: string;
}

/** With no `row`, the offset is that of the content's start. */
export interface Spot {
  row?: string;
  offset: number;
}

type Stored = Slot & Spot;

/** The path counts, as an entry keeps its key when another page replaces it. */
function isIn(stored: Stored, { entry, path, name }: Slot): boolean {
  return stored.entry === entry && stored.path === path && stored.name === name;
}

/** Storage that is blocked, or holds something else, holds no place. */
function readAll(view: View): Stored[] {
  try {
    const { places } = JSON.parse(view.sessionStorage.getItem(KEY) as string);
    return places.filter((stored?: Stored) => Number.isFinite(stored?.offset));
  } catch {
    return [];
  }
}

export function readSpot(view: View, slot: Slot): Spot | undefined {
  const stored = readAll(view).find((each) => isIn(each, slot));
  return stored && { row: stored.row, offset: stored.offset };
}

export function writeSpot(view: View, slot: Slot, spot: Spot): void {
  const others = readAll(view).filter((each) => !isIn(each, slot));
  const places = [...others, { ...slot, ...spot }].slice(-MOST);
  try {
    view.sessionStorage.setItem(KEY, JSON.stringify({ version: 1, places }));
  } catch {
    // Storage that is blocked or full costs only the place.
  }
}
