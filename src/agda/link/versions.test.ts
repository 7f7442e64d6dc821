import { expect, test } from 'vitest';
import { hasAgda } from '../../../test-support/agda.js';
import { agdaModule, Project } from '../../../test-support/kanvas.js';
import { holeOptions } from '../../cli/agda/commands.js';
import { AgdaProcess } from '../../cli/agda/process.js';
import { projectOf } from '../../cli/agda/project.js';
import { AgdaFile } from '../../engine/agda/agda-file.js';
import { fillHoles } from '../../engine/agda/fill-holes.js';
import { locate } from '../../syntax/diagnostic.js';
import { applyEdits } from '../../syntax/edit.js';
import { AgdaSession } from './session.js';
import { isTooOld, isUntried } from './versions.js';

// Only one Agda is installed for the tests. The replies of later ones are built here from their source code.

test('the versions from 2.6.2 to 2.8 are known, whatever follows the number', () => {
  const kinds = ['2.6.1.3', '2.6.2', '2.6.4.3', '2.7.0.1-abc123', '2.8.0', '2.8.1', '2.9.0', '2.10'].map((version) =>
    isTooOld(version) ? 'old' : isUntried(version) ? 'new' : 'known',
  );
  expect(kinds).toEqual(['old', 'known', 'known', 'known', 'known', 'known', 'new', 'new']);
});

const PATH = '/scratch/KanvasScratch.agda';

const answering = (version, info) => ({
  scratchPath: PATH,
  writeScratch() {},
  send: async (line) => [{ kind: 'DisplayInfo', info: line.includes('version') ? { kind: 'Version', version } : info }],
});

const SOURCE = 'module M where\nf : Set\nf = g\n';

test.each([
  ['2.6.2.2', `${PATH}:4,5-6\nNot in scope:\n  g at ${PATH}:4,5-6\nwhen scope checking g`],
  ['2.6.4.3', `${PATH}:4,5-6\nNot in scope:\n  g\n  at ${PATH}:4,5-6\nwhen scope checking g`],
  ['2.8.0', `${PATH}:4.5-6: error: [NotInScope]\nNot in scope:\n  g at ${PATH}:4.5-6\nwhen scope checking g`],
])('an error of Agda %s is placed in the user’s file', async (version, message) => {
  const session = await AgdaSession.start(answering(version, { kind: 'Error', error: { message }, warnings: [] }));
  const fault = await new AgdaFile(SOURCE, 'M.agda').link(session);
  expect(fault.message).toBe('Not in scope: g when scope checking g');
  expect(locate(SOURCE, fault.span.from)).toMatchObject({ line: 3, column: 5 });
});

test('the errors that later versions give for a healthy file are told from a real one', async () => {
  const errors = [
    'Unsolved constraints',
    'error: [UnsolvedConstraints]\nFailed to solve the following constraints:\n  ?0 = x',
    `${PATH}:4.5-6: error: [InteractionMetaBoundaries]\nInteraction meta(s) at the following location(s) have unsolved\nboundary constraints:`,
    `${PATH}:1.29-70: error: [InfectiveImport]\nImporting module Agda.Primitive.Cubical using the\n--cubical/--erased-cubical flag from a module which does not.`,
    `${PATH}:3.1-4.6: error: [TerminationIssue]\nTermination checking failed for the following functions:\n  f`,
  ].map((message) => ({ message }));
  const file = new AgdaFile(SOURCE, 'M.agda');
  await file.link(
    await AgdaSession.start(answering('2.8.0', { kind: 'AllGoalsWarnings', errors, invisibleGoals: [] })),
  );
  expect(file.linked.faults.map(({ message }) => message)).toEqual([
    'Termination checking failed for the following functions: f',
  ]);
});

const HOLES = agdaModule(
  'M',
  `module _ {A : Type} {x y z : A} (p : x ≡ y) (q : z ≡ y) where
  back : y ≡ x
  back = λ i → ?
  across : x ≡ z
  across i = hcomp (λ k → λ { (i = i0) → ? ; (i = i1) → ? }) ?`,
);

/** From 2.6.4 no face is a constraint, and one that two holes share may be listed for one of them alone. */
const BOUNDARIES = [
  ['i = i0 ⊢ y', 'i = i1 ⊢ x'],
  ['k = i0 ⊢ ?3 (i = i0)', 'k = i1 ⊢ x'],
  ['k = i1 ⊢ z'],
  ['i = i1 ⊢ ?2 {A = A} {x = x} {y = y} {z = z} (p = p) (q = q) (k = i0)'],
];

test.skipIf(!hasAgda)('holes are filled from the boundaries that 2.6.4 and later show', () =>
  Project.with({ 'M.agda': HOLES }, async (project) => {
    const agda = new AgdaProcess(
      { program: 'agda', patience: 100, onProgress() {} },
      projectOf(project.path('M.agda'), 'M'),
    );
    const send = async (line, task) =>
      (await agda.send(line, task)).map((reply) => {
        const boundary = reply.info?.goalInfo?.entries && BOUNDARIES[reply.info.interactionPoint.id];
        return boundary
          ? { ...reply, info: { goalInfo: { ...reply.info.goalInfo, boundary, outputForms: [] } } }
          : reply;
      });
    try {
      const file = new AgdaFile(HOLES, 'M.agda');
      await file.link(
        await AgdaSession.start({
          scratchPath: agda.scratchPath,
          writeScratch: (text) => agda.writeScratch(text),
          send,
        }),
      );
      const outcomes = await fillHoles(file, file.holes, holeOptions({}));
      expect(outcomes.map(({ report }) => report.reason)).toEqual(Array(4).fill(undefined));
      const filled = applyEdits(
        HOLES,
        outcomes.map(({ edit }) => edit),
      );
      expect(filled).toContain('back = λ i → p (~ i)\n');
      expect(filled.match(/hcomp/g)).toHaveLength(1);
    } finally {
      agda.close();
    }
  }),
);
