import { Eraser, FlipHorizontal2, RotateCw } from 'lucide-react';
import { useMemo } from 'react';
import type { FaceSite } from '../../../interactive/face-site.js';
import { nestingOf, withInstances } from '../../../interactive/site-instances.js';
import { ONE, ZERO, type Dim } from '../../../kernel/interval/dim.js';
import { generic, type Named, type Term } from '../../../kernel/terms/term.js';
import { Chainer } from '../../../syntax/cube/chains.js';
import { pathAt, PathNotations } from '../../../syntax/cube/path-notation.js';
import { showHead, showTerm } from '../../../syntax/cube/print.js';
import { sortedBy } from '../../../util/sequences.js';
import { ACTIONS } from '../../actions/actions.js';
import {
  closeFace,
  emptyFaces,
  flipped,
  pathIn,
  replaceOpenFace,
  setFaces,
  statementOf,
  termOnOpenFace,
} from '../../state/sketching.js';
import { getState } from '../../state/store.js';
import { ActionButton } from '../../ui/ActionButton.js';
import { useWorkbench } from '../../ui/hooks.js';
import { Menu, MenuItem } from '../../ui/Menu.js';

const MAX_LINKS = 30;

/** Extends the path on a face at either end. The order of the steps decides the brackets. */
function ChainMenus({ site, term }: { readonly site: FaceSite; readonly term: Term }) {
  const paths = useMemo(
    () =>
      sortedBy(
        withInstances(site).named.filter(({ arity }) => arity === 1),
        nestingOf,
      ),
    [site],
  );
  const notations = new PathNotations();
  const path = term.variables ? pathIn(term, notations) : notations.define({ form: 'refl', point: term });
  if (!path) return null;
  const chainer = new Chainer(notations, paths, site.search.theory);
  const stay = (end: Dim) => notations.define({ form: 'refl', point: pathAt(path, end) });
  const menu = (label: string, text: string, composites: readonly Named[]) => (
    <Menu
      trigger={
        <button aria-label={label} title={label}>
          {text}
        </button>
      }
    >
      {composites.map((composite) => (
        <MenuItem key={composite.id} onSelect={() => replaceOpenFace(generic(composite))}>
          <code>{showHead(composite)}</code>
        </MenuItem>
      ))}
    </Menu>
  );
  const before = [...chainer.endingAt(pathAt(path, ZERO)).slice(0, MAX_LINKS), stay(ZERO)];
  const after = [...chainer.startingAt(pathAt(path, ONE)).slice(0, MAX_LINKS), stay(ONE)];
  return (
    <span className="compose">
      <span className="muted">Compose:</span>
      {menu(
        'Compose a path before',
        '… ∙ this',
        before.map((link) => chainer.compose(link, path)),
      )}
      {menu(
        'Compose a path after',
        'this ∙ …',
        after.map((link) => chainer.compose(path, link)),
      )}
    </span>
  );
}

/** The one point that the item has on its faces so far or, while it has none, the only point that there is. */
function onlyPoint({ named }: FaceSite, faces: readonly { term: Term }[]): Term | undefined {
  const candidates = faces.length
    ? faces.map(({ term }) => term)
    : named.filter(({ arity }) => arity === 0).map(generic);
  const [point] = candidates;
  return point && !point.variables && candidates.every(({ key }) => key === point.key) ? point : undefined;
}

export function FaceTools({ site }: { readonly site: FaceSite }) {
  const item = useWorkbench(statementOf);
  const term = termOnOpenFace(getState());
  if (!item) return null;
  if (!term) {
    const [point, empty] = [onlyPoint(site, item.faces), emptyFaces(item)];
    if (!point || empty.length < 2) return null;
    const fillAll = () => {
      setFaces(empty, showTerm(point, []));
      closeFace();
    };
    return (
      <div className="face-tools">
        <button onClick={fillAll}>
          Put <code>{showTerm(point, [])}</code> on every {item.kind === 'cell' ? 'free' : 'empty'} face
        </button>
      </div>
    );
  }
  return (
    <div className="face-tools">
      {site.names.map((name, variable) => {
        const mirrored = flipped(getState(), variable);
        return (
          mirrored && (
            <button key={name} title={`Reverse the face along ${name}`} onClick={() => replaceOpenFace(mirrored)}>
              <FlipHorizontal2 /> Flip <code>{name}</code>
            </button>
          )
        );
      })}
      {site.names.length > 1 && (
        <ActionButton action={ACTIONS.turn}>
          <RotateCw /> Turn
        </ActionButton>
      )}
      <ActionButton action={ACTIONS.clear}>
        <Eraser /> Clear
      </ActionButton>
      {site.names.length === 1 && <ChainMenus site={site} term={term} />}
    </div>
  );
}
