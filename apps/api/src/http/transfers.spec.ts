import { once } from 'node:events';
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import express from 'express';
import { abandonmentOf } from './abandonment';
import { Transfers } from './transfers';

const FILE = Buffer.alloc(24 * 2 ** 20, 'plan');

it('cuts a paused download when all together hold too much', async () => {
  const transfers = new Transfers(2.5 * FILE.length);
  const server = express()
    .use((_, response) =>
      transfers
        .run(response, async (transfer) => {
          await transfer.write(FILE);
          await transfer.send(abandonmentOf(response));
        })
        .catch(() => undefined),
    )
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  const download = async () =>
    (await once(get({ host: '127.0.0.1', port: server.address().port, agent: false }), 'response'))[0];
  const paused = [await download(), await download()];
  const latest = await download();

  const isWhole = (response) =>
    buffer(response).then(
      (bytes) => bytes.equals(FILE),
      () => false,
    );
  expect(await isWhole(latest)).toBe(true);
  expect((await Promise.all(paused.map(isWhole))).sort()).toEqual([false, true]);
  server.close();
}, 60_000);
