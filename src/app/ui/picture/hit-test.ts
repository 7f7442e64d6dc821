import type { Vec2 } from '../../../figure/geometry.js';

type HitTest = (pixel: Vec2) => string | undefined;

const tests = new WeakMap<Element, HitTest>();

/** Lets a picture say which face is at a pixel of it, for a drag that began elsewhere. */
export const registerHitTest = (element: Element, test: HitTest): void => void tests.set(element, test);

/** The face at a point of the window: in the picture, on one of its labels, or in the list of faces. */
export function partUnderPointer(x: number, y: number): string | undefined {
  const under = document.elementFromPoint(x, y);
  const labelled = under?.closest<HTMLElement>('[data-part]')?.dataset.part;
  const picture = under?.closest('.picture');
  if (labelled || !picture) return labelled;
  const { left, top } = picture.getBoundingClientRect();
  return tests.get(picture)?.([x - left, y - top]);
}
