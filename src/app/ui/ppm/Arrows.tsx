import { clsx } from 'clsx';
import { useLayoutEffect, useRef } from 'react';
import type { Rectangle } from '../../../figure/labels.js';
import type { Vec2 } from '../../../figure/geometry.js';
import { arrowShape } from './arrow-shape.js';
import type { PpmArrow } from './cards.js';

const through = (points: readonly Vec2[]): string =>
  `M${points.map((point) => point.map((n) => n.toFixed(1)).join()).join('L')}`;

function route(sheet: SVGSVGElement, arrows: readonly PpmArrow[]): void {
  const origin = sheet.getBoundingClientRect();
  const boxOf = (selector: string): Rectangle | undefined => {
    const box = sheet.parentElement?.querySelector(selector)?.getBoundingClientRect();
    return box && { x: box.x - origin.x, y: box.y - origin.y, width: box.width, height: box.height };
  };
  arrows.forEach(({ corner, value }, index) => {
    const [from, to] = [boxOf(`[data-corner="${corner}"]`), boxOf(`[data-value="${value}"]`)];
    if (!from || !to) return;
    const { shaft, head } = arrowShape(from, to);
    sheet.children[index]?.setAttribute('d', through(shaft) + through(head));
  });
}

/** Arrows behind the cards of the diagram around it. The browser lays the cards out, so their places are measured. */
export function Arrows({ arrows }: { readonly arrows: readonly PpmArrow[] }) {
  const sheet = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => {
    const element = sheet.current;
    if (!element) return;
    const observer = new ResizeObserver(() => route(element, arrows));
    observer.observe(element);
    return () => observer.disconnect();
  }, [arrows]);
  return (
    <svg ref={sheet} className="ppm-arrows" aria-hidden>
      {arrows.map(({ corner, value, isSure }) => (
        <path key={`${corner} ${value}`} className={clsx(isSure && 'sure')} />
      ))}
    </svg>
  );
}
