import { axisOf, january } from './testing/axis';
import { timeOff } from './time-off';

const periods = [4, 5, 7, 8, 11].map((day) => ({ start: january(day, 8), finish: january(day, 17) }));
const workingTime = { within: { start: january(4), finish: january(12) }, periods };

describe('time off', () => {
  it('is a holiday and a weekend, seen by the day', () => {
    expect(timeOff(workingTime, axisOf(10))).toEqual([
      { left: 20, width: 10 },
      { left: 50, width: 20 },
    ]);
  });

  it('includes the nights, seen by the hour', () => {
    expect(timeOff(workingTime, axisOf(240, 330))).toEqual([
      { left: 0, width: 80 },
      { left: 170, width: 150 },
    ]);
  });

  it('is left out where days are too narrow', () => {
    expect(timeOff(workingTime, axisOf(1))).toEqual([]);
  });
});
