/** Imports run one way. Each part of src may import only itself and the parts listed for it. */
const MAY_IMPORT = {
  util: [],
  kernel: ['util'],
  cubical: ['util', 'kernel'],
  syntax: ['util', 'kernel', 'cubical'],
  solver: ['util', 'kernel', 'cubical'],
  figure: ['util', 'kernel', 'cubical'],
  agda: ['util', 'kernel', 'cubical', 'syntax'],
  engine: ['util', 'kernel', 'cubical', 'syntax', 'solver', 'agda'],
  'api.ts': ['util', 'kernel', 'cubical', 'syntax', 'solver', 'engine'],
  interactive: ['util', 'kernel', 'cubical', 'syntax', 'solver', 'engine'],
  stepping: ['util', 'kernel', 'cubical', 'syntax', 'solver', 'engine', 'interactive'],
  teaching: ['util', 'kernel', 'cubical', 'syntax', 'solver', 'agda', 'engine', 'interactive'],
  worker: ['util', 'kernel', 'cubical', 'syntax', 'solver', 'figure', 'engine', 'interactive', 'stepping', 'teaching'],
  cli: ['util', 'kernel', 'cubical', 'syntax', 'solver', 'agda', 'engine', 'stepping', 'teaching'],
  app: [
    'util',
    'kernel',
    'cubical',
    'syntax',
    'solver',
    'figure',
    'agda',
    'engine',
    'interactive',
    'stepping',
    'teaching',
    'worker',
  ],
};

/** Within each of these folders, a subfolder may import only those before it. */
const LAYERS = {
  kernel: ['interval', 'terms', 'check', 'certificates'],
  solver: ['core', 'topology', 'instances', 'methods', 'tidy'],
  agda: ['parse', 'lemmas', 'print', 'text', 'link'],
  app: ['persistence', 'state', 'actions', 'ui', 'features', 'layouts'],
};

const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    rule('no-circle', {}, { circular: true }),
    ...Object.entries(MAY_IMPORT).map(([part, allowed]) =>
      rule(
        `layer-${part}`,
        { path: `^src/${part}` },
        { path: '^src/', pathNot: `^src/(${[part, ...allowed].join('|')})` },
      ),
    ),
    ...Object.entries(LAYERS).flatMap(([folder, layers]) =>
      layers.map((layer, place) =>
        rule(
          `layer-${folder}-${layer}`,
          { path: `^src/${folder}/${layer}/` },
          { path: `^src/${folder}/`, pathNot: `^src/${folder}/(${layers.slice(0, place + 1).join('|')})/` },
        ),
      ),
    ),
    rule(
      'feature-imports-no-other',
      { path: '^src/app/features/([^/]+)/' },
      { path: '^src/app/features/', pathNot: '^src/app/features/$1/' },
    ),
    rule('only-cli-knows-node', { path: '^src/', pathNot: '^src/cli/' }, { dependencyTypes: ['core'] }),
    rule(
      'only-app-knows-the-page',
      { path: '^src/', pathNot: '^src/app/' },
      { path: 'node_modules/(@types/)?(react|three|zustand|@react-three|@codemirror)' },
    ),
  ],
  options: {
    exclude: { path: '\\.test\\.ts$' },
    doNotFollow: { path: 'node_modules' },
    // A circle of types is a circle too.
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'types', 'default'] },
  },
};
