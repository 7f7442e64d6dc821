import type { State } from '../state/store.js';

export interface Action {
  readonly name: string;
  readonly group: 'Solving' | 'Stepping' | 'Editing' | 'Faces' | 'View' | 'File' | 'Export' | 'Examples';
  /** Such as `Mod+Shift+Z`, where Mod is ⌘ on a Mac and Ctrl elsewhere. The first is the one shown. */
  readonly keys?: readonly string[];
  readonly isEnabled?: (state: State) => boolean;
  readonly run: () => void;
}
