const files = import.meta.glob<string>('../../../lessons/*/*.md', { query: '?raw', import: 'default', eager: true });

/** Each is a folder of `lessons`. */
export const TRACKS = [
  { folder: 'course', title: 'Proving by hand' },
  { folder: 'solver', title: 'How the solver works' },
] as const;

export interface Listed {
  /** Links and saved progress go by it, so it must not change. */
  readonly id: string;
  readonly markdown: string;
  /** The folder of its track. The user's own lessons have none. */
  readonly track?: string;
}

/** In the order of their paths. */
export const LESSONS: readonly Listed[] = Object.entries(files).map(([path, markdown]) => ({
  id: path.replace(/^.*\/\d+-|\.md$/g, ''),
  markdown,
  track: path.split('/').at(-2),
}));
