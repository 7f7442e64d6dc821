import { varies } from '../../../cubical/varying.js';
import { typesFor } from '../../../interactive/over-types.js';
import type { Goal, Problem } from '../../../kernel/terms/problem.js';
import type { Cell } from '../../../kernel/terms/term.js';
import { statedType, UNIVERSE } from '../../../kernel/terms/universe.js';
import { showTerm } from '../../../syntax/cube/print.js';
import { setType } from '../../state/families.js';
import { rememberLast } from '../../state/memo.js';
import { setLevelOfCell } from '../../state/varying-types.js';
import { Choice } from '../../ui/Choice.js';
import { useWorkbench } from '../../ui/hooks.js';
import { LevelChoice } from '../../ui/LevelChoice.js';

const optionsFor = rememberLast((problem: Problem, item: Cell | Goal) => {
  const index = problem.items.indexOf(item);
  const types = [...(index < 0 ? [] : typesFor(problem, index)), statedType(item)];
  const names = new Set([...types.map((type) => showTerm(type, item.dims)), UNIVERSE.name]);
  return Array.from(names, (name) => ({ value: name, name }));
});

/** Where types vary: the cube of types that the selected item lies over, or the h-level if it is such a cube itself. */
export function TypeUnder({ item }: { readonly item: Cell | Goal }) {
  const problem = useWorkbench((state) => state.document.problem);
  const type = statedType(item);
  const options = optionsFor(problem, item);
  return (
    <>
      <span>
        <span className="muted">{varies(type) ? 'Lies over' : 'In the type'}</span>
        <Choice label={`Type of ${item.name}`} value={showTerm(type, item.dims)} options={options} onChange={setType} />
      </span>
      {item.kind === 'cell' && item.type === UNIVERSE && (
        <LevelChoice name={item.name} level={item.level} onChange={setLevelOfCell} />
      )}
    </>
  );
}
