import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useLayoutEffect, useRef } from 'react';
import type { MathToken } from '../../../teaching/markdown.js';
import './formula.css';

/** In ems. A lesson from a link must not be able to cover the page. */
const MAX_SIZE = 20;

/** KaTeX is not trusted with links, images or HTML. What it cannot set is shown as it was typed, with the reason. */
export default function Formula({ math: { text, raw, isDisplayed } }: { readonly math: MathToken }) {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const element = host.current;
    if (!element) return;
    try {
      katex.render(text, element, { displayMode: isDisplayed, trust: false, strict: 'ignore', maxSize: MAX_SIZE });
    } catch (error) {
      const reason = error instanceof katex.ParseError ? error.rawMessage : 'It is too large';
      const fault = Object.assign(document.createElement('code'), { textContent: `${raw} (${reason})` });
      element.replaceChildren(fault);
    }
  }, [text, raw, isDisplayed]);
  return <span ref={host} className={isDisplayed ? 'formula displayed' : 'formula'} />;
}
