// Has dependency-cruiser refuse import circles between files and between folders, also those of types alone.
// Its own file of known violations cannot hold folders, so the circles that remain are listed here, to be
// removed.

const KNOWN_FILES = ['^libs/formats/src/widgets/(dialect|timing|widget-dates|widget-plan)[.]ts$'];

const KNOWN_FOLDERS = ['^libs/view/src/(arranging|fields|sorting|totals)$'];

export default {
  forbidden: [
    { name: 'file-circle', severity: 'error', from: { pathNot: KNOWN_FILES }, to: { circular: true } },
    {
      name: 'folder-circle',
      severity: 'error',
      scope: 'folder',
      from: { pathNot: KNOWN_FOLDERS },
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
