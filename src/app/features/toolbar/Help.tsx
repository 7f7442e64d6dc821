import { ALL_ACTIONS } from '../../actions/actions.js';
import { showKeys } from '../../actions/shortcuts.js';

const SYNTAX = [
  ['x : ()[]', 'a point'],
  ['p : (i)[i = 0 -> x | i = 1 -> y]', 'a path from x to y'],
  ['---', 'goals go below this line'],
  ['back : (i)[i = 0 -> y | i = 1 -> x]', 'a goal'],
  ['lemma back : … = p(~i)', 'usable later; a proof to check'],
  ['p(~i), p(i /\\ j), p(i \\/ j)', 'reversal and connections'],
  ['(p * refl y)(i), (sym p)(i)', 'composite, constant, inverse'],
  ['hcomp (k)[i = 0 -> x] p(i)', 'the lid of an open box'],
  ['fill 0 -> j (k)[…] p(i)', 'its inside, Agda’s hfill'],
  ['type B : set', 'a type, with an h-level if it has one'],
  ['f(a : A) : B', 'a function'],
  ['f(x), f(p)(i), f(p * q)(i)', 'its value at a point or a path'],
];

export function Help() {
  return (
    <div className="help-sheet" tabIndex={0} role="document" aria-label="Help">
      <section>
        <h3>How it works</h3>
        <ol>
          <li>
            Add the <b>cells</b> that you are given: points, paths, squares. Then add a <b>goal</b>.
          </li>
          <li>Click a face in the picture and choose what goes there, or drag a cell onto it.</li>
          <li>
            Click <b>Solve</b>. You get a checked proof, as a picture and as Cubical Agda.
          </li>
        </ol>
        <p>
          Drag the picture to turn it, and scroll to zoom. Each cell has its own colour and stripes, which deepen
          towards 1. A proof is painted whole, as one square or as a film. <b>Box</b> shows how it is built: a base with
          sides around it, whose dashed lid is the goal. A side may be another box: double-click it to go in.{' '}
          <b>Step through</b> shows how the proof was found.
        </p>
        <h3>Writing it as text</h3>
        <dl>
          {SYNTAX.map(([code, meaning]) => (
            <div key={code}>
              <dt>
                <code>{code}</code>
              </dt>
              <dd>{meaning}</dd>
            </div>
          ))}
        </dl>
        <p>After “Automating Boundary Filling in Cubical Type Theories” by Doré, Cavallo and Mörtberg.</p>
      </section>
      <section>
        <h3>Keys</h3>
        <dl>
          {ALL_ACTIONS.filter(({ keys }) => keys).map((action) => (
            <div key={action.name}>
              <dt>{action.name}</dt>
              <dd>
                <kbd>{showKeys(action)}</kbd>
              </dd>
            </div>
          ))}
        </dl>
      </section>
    </div>
  );
}
