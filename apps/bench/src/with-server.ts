import { Longpole } from '@longpole/e2e';

/** Gives `work` a server that is not yet started, and removes it afterwards. */
export function withServer<Result>(work: (server: Longpole) => Promise<Result>): Promise<Result> {
  const server = new Longpole();
  return work(server).finally(() => server.dispose());
}
