import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A small file stays in memory, so it travels even when the disk is full. */
const MOST_IN_MEMORY = 2 ** 20;
const CHUNK_BYTES = 2 ** 16;

/** The file loses its name at once, so that no one else can read it and not even a crash leaves it behind. */
async function openNameless(): Promise<FileHandle> {
  const path = join(tmpdir(), `longpole-${randomUUID()}`);
  const file = await open(path, 'wx+', 0o600);
  await unlink(path);
  return file;
}

/** Holds a file on its way to or from a caller, so that a slow caller holds no worker and little memory. */
export class Spool {
  length = 0;
  private readonly opening: Uint8Array[] = [];
  private file?: FileHandle;

  async write(chunk: Uint8Array): Promise<void> {
    this.length += chunk.length;
    if (this.length <= MOST_IN_MEMORY) return void this.opening.push(chunk);
    this.file ??= await openNameless();
    await this.file.appendFile(chunk);
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    yield* this.opening;
    for (let position = 0; this.file;) {
      const { buffer, bytesRead } = await this.file.read({
        buffer: Buffer.allocUnsafe(CHUNK_BYTES),
        position,
      });
      if (bytesRead === 0) return;
      position += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  }

  async bytes(): Promise<Uint8Array> {
    const bytes = new Uint8Array(this.length);
    let at = 0;
    for await (const chunk of this.chunks()) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    return bytes;
  }

  async close(): Promise<void> {
    await this.file?.close();
  }
}
