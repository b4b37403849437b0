import { readAddress, writeAddress } from './address';

const usual = readAddress('');

describe('the address', () => {
  it('is empty while all is as usual', () => {
    expect(writeAddress(usual)).toBe('');
  });

  it('reads back what it wrote', () => {
    const address = {
      ...usual,
      search: 'R&D "50%" +x',
      searchAction: 'mark',
      columnFilters: { duration: { operator: 'AT_LEAST', values: ['5d'] } },
      customFilter: { match: 'none', rules: [{ match: 'any', rules: [{ field: 'name', condition: null }] }] },
      filterEnabled: false,
      sort: [
        { field: 'finish', descending: true },
        { field: 'name', descending: false },
      ],
      expansion: { level: 2, toggled: ['7', '12'] },
      passingExpansion: { level: null, toggled: ['group/resource=crane[50%], riggers %2C'] },
      scale: { start: 29_985_120, pixelsPerDay: 12.5 },
      columns: ['name', '#12', 'start'],
      columnLooks: { '#12': { label: 'Zone, east', frozen: 'right' } },
      namedFilters: [{ name: 'Mine', isOn: true, filter: { match: 'all', rules: [] } }],
      rules: [{ test: '[#12] = a', target: 'bar', colour: '#12a594' }],
      merges: [{ rowIds: ['4', '5'], columnIds: ['#12', 'start'] }],
      top: 900_000.5,
      focusId: '12',
    };
    expect(readAddress(writeAddress(address))).toEqual(address);
  });

  it.each([
    'where={',
    'where={"name":{"operator":"toString","values":[]}}',
    'filter=null',
    'row=NaN',
    'time=soon,0',
    'tree=oak',
    'looks={"name":null}',
    'merges=4.5',
    'rules=[{"test":"a","target":"row","colour":"url(x)"}]',
    'widths={"name":"x"}',
  ])('ignores %s', (query) => expect(readAddress(query)).toEqual(usual));
});
