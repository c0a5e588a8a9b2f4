import { listen } from '../pool/events.js';
import type { Stop } from '../pool/subscribe.js';
import type { View } from '../pool/window.js';
import { pageOf } from './geometry.js';
import { type Check, holdTarget } from './hold-target.js';
import { nearestScroller } from './scrollers.js';

/** No smooth scroll takes two seconds, and content that comes later is no part of the trip. */
const TRIP_TIME = 2000;

/** The way to a link's target. */
interface Trip {
  endsAt: number;
  /** One for each scroller around the target, and each axis that it scrolls on. */
  checks?: Check[];
}

/** The trip that is under way in each window. */
const trips: WeakMap<View, Trip> = /*#__PURE__*/ new WeakMap();

function takeOver(this: View): void {
  trips.delete(this);
}

function scrollersAround(element: Element, horizontal: boolean): Element[] {
  const scroller = nearestScroller(element, horizontal);
  return scroller ? [scroller, ...scrollersAround(scroller, horizontal)] : [pageOf(element)];
}

function checksFor(target: Element): Check[] {
  return [false, true].flatMap((horizontal) =>
    scrollersAround(target, horizontal).map((scroller) => holdTarget(scroller, target, horizontal)),
  );
}

/** Checks the trip that is under way. With no target, or after its time, it ends. */
function checkTrip(view: View, trip: Trip, isNewFrame: boolean): void {
  const target = view.document.querySelector(':target');
  if (target && Date.now() < trip.endsAt) {
    // Not on departing, when neither the browser nor the app has scrolled yet.
    trip.checks ??= checksFor(target);
    for (const check of trip.checks) check(isNewFrame);
  } else trips.delete(view);
}

function depart(view: View): void {
  const trip: Trip = { endsAt: Date.now() + TRIP_TIME };
  const onFrame = (): void => {
    if (trips.get(view) !== trip) return;
    checkTrip(view, trip, true);
    view.requestAnimationFrame(onFrame);
  };
  trips.set(view, trip);
  view.requestAnimationFrame(onFrame);
  // Added only now, and once for the window, so that no element of a long list pays for them.
  for (const type of ['wheel', 'pointerdown', 'keydown']) view.addEventListener(type, takeOver);
}

/** Sees to it that a link within the page lands on its target, although content grows on the way. */
export function watchLinks(view: View): Stop {
  // Unlike `hashchange`, `popstate` comes before any content can mount.
  return listen(view, 'popstate', () => depart(view));
}

/** To be called just before and after content mounts, which tells its growth from the app's scrolls. */
export function noteMounting(view: View): void {
  const trip = trips.get(view);
  if (!trip) return;
  checkTrip(view, trip, false);
  trip.endsAt = Date.now() + TRIP_TIME;
}
