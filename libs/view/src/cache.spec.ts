import { Cache } from './cache';

it('drops the least recently used result when it runs out of bytes', () => {
  const cache = new Cache(100);
  const computed: string[] = [];
  for (const key of 'abacab') {
    cache.get(key, [], () => {
      computed.push(key);
      return new Uint8Array(40);
    });
  }
  expect(computed.join('')).toBe('abcb');
});
