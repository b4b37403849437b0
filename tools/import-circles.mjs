// Has dependency-cruiser refuse import circles between files and between folders, also those of types alone.

export default {
  forbidden: [
    { name: 'file-circle', severity: 'error', from: {}, to: { circular: true } },
    {
      name: 'folder-circle',
      severity: 'error',
      scope: 'folder',
      from: {},
      to: { circular: true },
    },
  ],
  options: {
    includeOnly: '^(apps|libs|examples|tools)/',
    // Nothing imports a spec, and generated code is not ours to arrange.
    exclude: ['[.]spec[.]ts$', '/generated/', '/node_modules/'],
    tsConfig: { fileName: 'tsconfig.base.json' },
    tsPreCompilationDeps: true,
    skipAnalysisNotInRules: true,
  },
};
