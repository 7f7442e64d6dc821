import { useRef, type DOMAttributes, type MouseEvent } from 'react';
import { getState, setView } from '../../state/store.js';
import { partUnderPointer } from './hit-test.js';
import { zoomBy } from './use-pinch.js';

const PIXELS_THAT_MAKE_A_DRAG = 5;
const RADIANS_PER_PIXEL = 0.009;

export interface PartHandlers {
  readonly onHover?: (part: string | undefined) => void;
  readonly onPick?: (part: string | undefined) => void;
  readonly onEnter?: (part: string | undefined) => void;
}

function turnBy(right: number, down: number): void {
  const { yaw, pitch } = getState().view;
  setView({
    yaw: yaw + right * RADIANS_PER_PIXEL,
    pitch: Math.min(1.1, Math.max(-1.8, pitch + down * RADIANS_PER_PIXEL)),
  });
}

const partAt = ({ clientX, clientY }: MouseEvent) => partUnderPointer(clientX, clientY);

const ARROWS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-20, 0],
  ArrowRight: [20, 0],
  ArrowUp: [0, -20],
  ArrowDown: [0, 20],
};

/** One pointer turns the figure, two zoom it, and a press that goes nowhere is a click. */
export function useGestures(canTurn: boolean, { onHover, onPick, onEnter }: PartHandlers): DOMAttributes<HTMLElement> {
  const pointers = useRef(new Map<number, { x: number; y: number }>());
  const isDragging = useRef(false);
  const release = ({ pointerId }: { pointerId: number }) => void pointers.current.delete(pointerId);
  return {
    onPointerDown: ({ button, pointerId, clientX: x, clientY: y, currentTarget }) => {
      if (button !== 0) return;
      pointers.current.set(pointerId, { x, y });
      isDragging.current = pointers.current.size > 1;
      currentTarget.setPointerCapture(pointerId);
    },
    onPointerMove: (event) => {
      const { pointerId, clientX: x, clientY: y } = event;
      const last = pointers.current.get(pointerId);
      if (!last) return onHover?.(partAt(event));
      isDragging.current ||= Math.hypot(x - last.x, y - last.y) > PIXELS_THAT_MAKE_A_DRAG;
      if (!isDragging.current) return;
      const other = [...pointers.current.values()].find((pointer) => pointer !== last);
      if (other) zoomBy(Math.hypot(x - other.x, y - other.y) / (Math.hypot(last.x - other.x, last.y - other.y) || 1));
      else if (canTurn) turnBy(x - last.x, y - last.y);
      pointers.current.set(pointerId, { x, y });
      onHover?.(undefined);
    },
    onPointerUp: release,
    onPointerCancel: release,
    onPointerLeave: () => onHover?.(undefined),
    onClick: (event) => isDragging.current || onPick?.(partAt(event)),
    onDoubleClick: (event) => onEnter?.(partAt(event)),
    onWheel: ({ deltaY, ctrlKey }) =>
      ctrlKey || zoomBy(Math.exp(-Math.sign(deltaY) * Math.min(Math.abs(deltaY), 60) * 0.002)),
    onKeyDown: (event) => {
      const step = ARROWS[event.key];
      if (!step || !canTurn) return;
      event.preventDefault();
      turnBy(...step);
    },
  };
}
