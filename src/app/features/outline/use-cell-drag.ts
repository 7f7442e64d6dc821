import { useRef, type DOMAttributes } from 'react';
import { showPicture } from '../../state/pointing.js';
import { dropOnFace } from '../../state/sketching.js';
import { getState, setHover, setState } from '../../state/store.js';
import { subjectOf } from '../../state/subject.js';
import { partUnderPointer } from '../../ui/picture/hit-test.js';

const PIXELS_THAT_MAKE_A_DRAG = 6;

/** Pointer events serve where HTML's drag and drop would not: it does not start from a finger. */
export function useCellDrag(item: number | undefined, onClick: () => void): DOMAttributes<HTMLElement> {
  const press = useRef<{ x: number; y: number; hasMoved: boolean }>(undefined);
  const end = () => {
    setState({ drag: undefined });
    setHover(undefined);
  };
  return {
    onPointerDown: ({ button, clientX: x, clientY: y, currentTarget, pointerId }) => {
      if (button !== 0 || item === undefined) return;
      press.current = { x, y, hasMoved: false };
      currentTarget.setPointerCapture(pointerId);
    },
    onPointerMove: ({ clientX: x, clientY: y, currentTarget, pointerId }) => {
      const start = press.current;
      if (!start || item === undefined || !currentTarget.hasPointerCapture(pointerId)) return;
      start.hasMoved ||= Math.hypot(x - start.x, y - start.y) > PIXELS_THAT_MAKE_A_DRAG;
      if (!start.hasMoved) return;
      if (subjectOf(getState())?.isProof) showPicture('statement');
      const part = partUnderPointer(x, y);
      setState({ drag: { item, x, y } });
      setHover(part ? [part] : undefined);
    },
    onPointerUp: ({ clientX, clientY }) => {
      if (!getState().drag || item === undefined) return;
      const part = partUnderPointer(clientX, clientY);
      const row = subjectOf(getState())?.rows.find((each) => each.part === part);
      end();
      if (row) dropOnFace(item, row.where);
    },
    onPointerCancel: end,
    onClick: ({ detail }) => {
      // A drag ends in a click too. One from the keyboard has no detail.
      if (!press.current?.hasMoved || detail === 0) onClick();
      press.current = undefined;
    },
  };
}
