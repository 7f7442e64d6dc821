import type { Library } from '../../syntax/cube/hole-notes.js';
import { CellTable } from './cell-table.js';
import { openGoal } from './goal.js';
import { HoleReading } from './hole-reader.js';
import { Probe, type ProbeWatcher } from './probe.js';
import type { AgdaSession } from './session.js';
import type { ShownHole } from './shown-hole.js';
import { TermReader } from './term-reader.js';

/**
 * Opens the goals of holes that have to be solved together, which is mostly just one. They share their cells.
 * @throws Unsupported or AgdaRefusal
 */
export async function readHoles(
  session: AgdaSession,
  group: readonly ShownHole[],
  library: Library,
  watcher: ProbeWatcher,
): Promise<HoleReading[]> {
  const table = new CellTable();
  const readings = [];
  for (const shown of group) {
    const { id, info, faces } = shown;
    const { type } = info;
    const probe = await Probe.open(session, id, shown.names, info, watcher);
    readings.push(
      new HoleReading(
        shown,
        new TermReader(probe, table),
        await openGoal(probe, type, faces, group.length > 1),
        library,
      ),
    );
  }
  return readings;
}
