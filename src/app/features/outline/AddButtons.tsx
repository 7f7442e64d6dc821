import { SHAPES } from '../../../syntax/names.js';
import { range } from '../../../util/collections.js';
import { add, MAX_NEW_DIMENSIONS } from '../../state/outline.js';
import { Menu, MenuItem } from '../../ui/Menu.js';

export function AddButtons({ kind }: { readonly kind: 'cell' | 'goal' }) {
  const suffix = kind === 'goal' ? ' goal' : '';
  return (
    <div className="adders">
      {SHAPES.map((shape, arity) => (
        <button key={shape} aria-label={`Add a ${shape}${suffix}`} onClick={() => add(kind, arity)}>
          + {shape}
        </button>
      )).slice(kind === 'goal' ? 1 : 0)}
      <Menu
        trigger={
          <button aria-label={`Add an n-cube${suffix}`} title="More dimensions">
            4D+
          </button>
        }
      >
        {range(MAX_NEW_DIMENSIONS + 1)
          .slice(SHAPES.length)
          .map((arity) => (
            <MenuItem key={arity} onSelect={() => add(kind, arity)}>
              {arity} dimensions
            </MenuItem>
          ))}
      </Menu>
    </div>
  );
}
