import { openText } from './documents.js';

export interface Example {
  readonly title: string;
  /** The section of the paper that it comes from. */
  readonly section: string;
  readonly source: string;
}

const files = import.meta.glob<string>('../../../examples/*.cube', { query: '?raw', import: 'default', eager: true });

/** In the order of their file names. Each starts with a comment for its title. */
export const EXAMPLES: readonly Example[] = Object.values(files).map((source) => ({
  title: /^-- (.*)/.exec(source)?.[1] ?? '',
  section: /Section (\d+(?:\.\d+)?)/.exec(source)?.[1] ?? '',
  source,
}));

export const openExample = ({ title, source }: Example): void => openText(title, source);
