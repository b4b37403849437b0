import { readAddress } from './address';
import { readDefinition, writeDefinition } from './view-definition';

describe('a stored view', () => {
  it('holds the view, and not the place in it', () => {
    const stored = '{"version":1,"parameters":{"sort":"-#3","columns":"name,#3","density":"compact"}}';
    const view = 'sort=-%233&columns=name,%233&density=compact';
    expect(writeDefinition(readAddress(`${view}&row=40&task=7&panel=why&open=2`))).toBe(stored);
    expect(readDefinition(stored)).toEqual(readAddress(view));
  });

  it('is read as far as it is understood', () => {
    const later = '{"version":9,"parameters":{"q":"pump","density":"airy","columns":[1],"shine":"on"}}';
    expect(readDefinition(later)).toEqual(readAddress('q=pump'));
  });

  it.each(['', 'null', '{}', '[', '{"parameters":7}'])('is the usual one for %s', (text) =>
    expect(readDefinition(text)).toEqual(readAddress('')),
  );
});
