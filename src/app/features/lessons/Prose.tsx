import type { MarkedToken, Token } from 'marked';
import { Fragment, type ReactNode } from 'react';
import { ACTIONS } from '../../actions/actions.js';

// Markdown becomes React elements and never HTML text, so nothing in a lesson can run or load anything.

/** A term of up to this many characters fits the narrowest column, and goes to the next line whole. */
const UNBROKEN_LENGTH = 20;

const COMMANDS = new Map([
  ['#solve', () => ACTIONS.solve.run()],
  ['#step', () => ACTIONS.stepThrough.run()],
  ['#playground', () => ACTIONS.playground.run()],
]);

function link(href: string, content: ReactNode): ReactNode {
  const run = COMMANDS.get(href);
  if (run)
    return (
      <button className="link" onClick={run}>
        {content}
      </button>
    );
  if (!/^(https?:\/\/|#lesson=)/i.test(href)) return content;
  return (
    <a href={href} {...(!href.startsWith('#') && { target: '_blank', rel: 'noopener noreferrer' })}>
      {content}
    </a>
  );
}

function element(token: MarkedToken): ReactNode {
  const inside = 'tokens' in token && token.tokens ? <Prose tokens={token.tokens} /> : undefined;
  // eslint-disable-next-line @typescript-eslint/switch-exhaustiveness-check -- Any other token is safe to show as text.
  switch (token.type) {
    case 'paragraph':
      return <p>{inside}</p>;
    case 'heading':
      return <h4>{inside}</h4>;
    case 'blockquote':
      return <blockquote>{inside}</blockquote>;
    case 'strong':
      return <b>{inside}</b>;
    case 'em':
      return <i>{inside}</i>;
    case 'codespan':
      return <code className={token.text.length <= UNBROKEN_LENGTH ? 'unbroken' : undefined}>{token.text}</code>;
    case 'code':
      return <pre>{token.text}</pre>;
    case 'table':
      return <pre>{token.raw}</pre>;
    case 'br':
      return <br />;
    case 'hr':
      return <hr />;
    case 'list': {
      const List = token.ordered ? 'ol' : 'ul';
      return (
        <List>
          {token.items.map((item, index) => (
            <li key={index}>
              <Prose tokens={item.tokens} />
            </li>
          ))}
        </List>
      );
    }
    case 'link':
      return link(token.href, inside);
    case 'def':
      return null;
    default:
      return inside ?? ('text' in token ? token.text : token.raw);
  }
}

export const Prose = ({ tokens }: { readonly tokens: readonly Token[] }): ReactNode =>
  tokens.map((token, index) => <Fragment key={index}>{element(token as MarkedToken)}</Fragment>);
