import { positionOfThumb, thumbOf } from './scroll-thumb';

const million = { position: 0, visible: 25.5, total: 1_000_000 };

describe('a scroll thumb', () => {
  it('can be held, however many rows there are', () => {
    expect(thumbOf(million, 600)).toEqual({ offset: 0, length: 32 });
  });

  it('shows the whole last row at the end of its track', () => {
    expect(positionOfThumb(million, 600, 9999) + million.visible).toBe(million.total);
  });

  it('stays where it was dragged to', () => {
    expect(thumbOf({ ...million, position: positionOfThumb(million, 600, 123) }, 600).offset).toBeCloseTo(
      123,
    );
  });

  it('has nowhere to go when all is in sight', () => {
    expect(positionOfThumb({ position: 0, visible: 30, total: 10 }, 600, 50)).toBe(0);
  });
});
