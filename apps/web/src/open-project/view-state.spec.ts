import { viewInputOf, WHOLE_PLAN, widened, withChanges, withExpansion } from './view-state';

const closed = withExpansion(WHOLE_PLAN, { level: 1, toggled: ['4'] });
const long = { operator: 'AT_LEAST', values: ['5d'] };

describe('a view', () => {
  it('opens fully for each new search, and restores the expansion when the search is cleared', () => {
    const searching = withExpansion(withChanges(closed, { search: 'pump' }), { toggled: ['9'] });
    expect(viewInputOf(searching)).toMatchObject({ expandToLevel: null, toggled: ['9'] });
    expect(viewInputOf(withChanges(searching, { search: 'valve' }))).toMatchObject({
      expandToLevel: null,
      toggled: [],
    });
    expect(viewInputOf(withChanges(searching, { search: '' }))).toEqual(viewInputOf(closed));
  });

  it('keeps its expansion while a search only marks', () => {
    const marking = withChanges(closed, { search: 'pump', searchAction: 'mark' });
    expect(viewInputOf(marking)).toMatchObject({ searchMode: 'MARK', expandToLevel: 1, toggled: ['4'] });
  });

  it('joins the filter row to the custom filter, without unfinished rules', () => {
    const rules = [
      { field: 'totalSlack', condition: long },
      { field: 'name', condition: null },
      { match: 'any', rules: [] },
    ];
    const view = withChanges(WHOLE_PLAN, {
      columnFilters: { duration: long },
      customFilter: { match: 'none', rules },
    });
    expect(viewInputOf(view).filter).toEqual({
      and: [{ field: 'duration', ...long }, { not: { or: [{ field: 'totalSlack', ...long }] } }],
    });
  });

  it('widens to every task without losing the search or the filters', () => {
    const view = widened(
      withChanges(closed, { search: 'pump', columnFilters: { duration: long }, rootId: '4' }),
    );
    expect(view).toMatchObject({ search: 'pump', columnFilters: { duration: long } });
    expect(viewInputOf(view)).toEqual({
      ...viewInputOf(closed),
      search: 'pump',
      searchFields: null,
      searchMode: 'MARK',
    });
  });
});
