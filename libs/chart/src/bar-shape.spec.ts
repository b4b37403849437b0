import { barShape } from './bar-shape';
import { axisOf, january } from './testing/axis';

const days = (first, last) => ({ start: january(first, 8), finish: january(last, 17) });
const bar = (facts) => ({
  milestone: false,
  percentComplete: 0,
  segments: [],
  baseline: null,
  deadline: null,
  ...facts,
});

describe('a bar', () => {
  it('spans its days, with its baseline and deadline', () => {
    const shape = barShape(
      bar({ ...days(5, 8), percentComplete: 25, baseline: days(4, 5), deadline: january(11, 17) }),
      axisOf(10),
    );
    expect(shape).toMatchObject({
      left: 10,
      width: 40,
      pieces: [{ done: 10 }],
      baseline: { left: 0, width: 20 },
      deadline: 80,
    });
  });

  it('fills its segments in order', () => {
    const segments = [days(4, 5), days(11, 12), days(14, 15)].map((period) => ({
      ...period,
      durationMinutes: 960,
      label: null,
    }));
    const { pieces } = barShape(bar({ ...days(4, 15), percentComplete: 50, segments }), axisOf(10));
    expect(pieces.map(({ left, done }) => [left, done])).toEqual([
      [0, 20],
      [70, 10],
      [100, 0],
    ]);
  });

  it('is a point at its finish if it is a milestone', () => {
    expect(barShape(bar({ ...days(4, 8), milestone: true }), axisOf(10))).toMatchObject({
      left: 50,
      width: 0,
      pieces: [],
    });
  });

  it('is cut near the edges without moving its progress', () => {
    const { width, pieces } = barShape(
      bar({ start: january(-995), finish: january(1005), percentComplete: 50 }),
      axisOf(500),
    );
    expect(width).toBeLessThan(2000);
    expect(pieces[0].left + pieces[0].done).toBe(500);
  });

  it('says which way it lies when out of sight', () => {
    expect(
      [days(1, 2), days(4, 4), days(300, 301)].map((period) => barShape(bar(period), axisOf(10)).beyond),
    ).toEqual(['left', null, 'right']);
  });
});
