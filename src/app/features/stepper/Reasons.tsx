import { useMemo } from 'react';
import { sourceOf } from '../../../stepping/box-sentences.js';
import { sizeOfDomain } from '../../../stepping/phrases.js';
import { shrinkingOf, type Contender, type StepTermReader } from '../../../stepping/specimens.js';
import type { Specimen } from '../../../stepping/states.js';
import { sideName, type Step } from '../../../stepping/step.js';
import { namesOn } from '../../../stepping/transcriber.js';
import { showBriefly } from '../../../syntax/cube/print.js';
import { showWhere } from '../../../syntax/formula.js';
import { capitalised } from '../../../syntax/names.js';
import { at } from '../../../util/collections.js';
import { Specimens } from './Specimens.js';

interface Props<K extends Step['kind']> {
  readonly step: Extract<Step, { kind: K }>;
  readonly read: StepTermReader;
}

/** As many as fit on a line beside the table of a cube's box. */
const IN_A_ROW = 3;
const WANTED_IN_A_ROW = 4;

/** Why a side's domain shrank: what it has to meet, and contortions that do and do not. */
export function WhyShrunk({ step, read }: Props<'restrict'>) {
  const { names, ridgeNames, wanted, isWhole, kept, struck } = useMemo(() => shrinkingOf(step, read), [step, read]);
  const { box, cause, before } = step;
  const place = <code>{showWhere(step.here, names)}</code>;
  const [was, now] = [before, at(box.sides, step.side).domain ?? []].map((domain) => sizeOfDomain(domain).value);
  const shown = (contenders: readonly Contender[]) =>
    contenders
      .slice(0, IN_A_ROW)
      .map(({ term, onRidge }) => ({ term, names, remark: `gives ${showBriefly(onRidge, ridgeNames, 20)}` }));
  const hasMore = (contenders: readonly Contender[], count: bigint) => count > Math.min(contenders.length, IN_A_ROW);
  return (
    <div className="reasons">
      <Specimens
        label="What the side has to meet"
        title={
          <>
            {typeof cause === 'number'
              ? `${capitalised(sideName(at(box.sides, cause).part))} allows`
              : 'The goal’s face'}
            <br />
            {typeof cause === 'number' ? 'on the ridge' : <>at {place}</>}
          </>
        }
        terms={wanted.slice(0, WANTED_IN_A_ROW).map((term) => ({ term, names: ridgeNames }))}
        hasMore={!isWhole || wanted.length > WANTED_IN_A_ROW}
      />
      <Specimens label="Kept" title="Kept" terms={shown(kept)} hasMore={hasMore(kept, now ?? 0n)} />
      <Specimens
        label="Struck out"
        title="Struck out"
        terms={shown(struck)}
        isStruck
        hasMore={hasMore(struck, (was ?? 0n) - (now ?? 0n))}
      />
    </div>
  );
}

/** What the goal and the neighbours ask of a side that Box chooses or leaves open. */
export function WhyChosen({ step, read }: Props<'box-side' | 'box-open'>) {
  const { box } = step;
  const conflict = step.kind === 'box-open' ? step.conflict : undefined;
  const names = namesOn(at(box.sides, step.side).where, box.names);
  const rivals = step.kind === 'box-side' ? (step.rivals ?? []) : [];
  return (
    <div className="reasons">
      <Specimens
        label="What the side has to meet"
        title={conflict ? 'No single term has all of' : 'It has to have'}
        terms={(conflict ?? step.demands).map((demand) => ({
          term: read(demand.text, demand.names),
          names: demand.names,
          remark: `at ${demand.place}, for ${sourceOf(box, demand)}`,
        }))}
      />
      <Specimens
        label="Other terms that fit"
        title="These would fit too"
        terms={rivals.slice(0, WANTED_IN_A_ROW).map((text) => ({ term: read(text, names), names }))}
        hasMore={rivals.length > WANTED_IN_A_ROW}
      />
    </div>
  );
}

/** The maps that Algorithm 1 unfolds on a face. */
export function UnfoldedMaps({ step: { outcome, pool, where, face }, read }: Props<'unfold'>) {
  if (!outcome) return null;
  const { maps, fitting, kept, struck } = outcome;
  const names = namesOn(where, pool.names);
  const shown = (specimens: readonly Specimen[]) =>
    specimens.map(({ text, gives }) => ({
      term: read(text, names),
      names,
      remark: gives === text ? undefined : `is ${gives}`,
    }));
  const counted = (count: number) => `${count.toLocaleString('en')} of ${maps.toLocaleString('en')}`;
  return (
    <div className="reasons roomy" tabIndex={0} role="group" aria-label="Unfolded maps">
      <Specimens label="The goal’s face" title="The goal’s face" terms={[{ term: read(face, names), names }]} />
      <Specimens
        label="Kept"
        title={`${counted(fitting)} give it`}
        terms={shown(kept)}
        hasMore={fitting > kept.length}
      />
      <Specimens
        label="Struck out"
        title={`${counted(maps - fitting)} do not`}
        terms={shown(struck)}
        isStruck
        hasMore={maps - fitting > struck.length}
      />
      <p className="placeholder">
        A corner of this face keeps a value only if one of the maps that fit takes it there.
      </p>
    </div>
  );
}
