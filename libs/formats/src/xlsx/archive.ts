import { StringDecoder } from 'node:string_decoder';
import { promisify } from 'node:util';
import yauzl from 'yauzl';
import { Fault } from '../reading/import-error';
import { MAX_FILE_BYTES } from '../reading/limits';
import { readTree, type XmlNode, XmlReader } from '../reading/xml';

const MOST_PARTS = 10_000;
/** Of the parts that are held whole: the list of sheets, and the styles. */
const LARGEST_TREE_BYTES = 64 * 2 ** 20;

const damage = (error: unknown): Fault =>
  error instanceof Fault
    ? error
    : new Fault(null, `The workbook is damaged or cut short (${(error as Error).message}). Save it again.`);

/** The parts of a zip archive. One that unpacks past the size that it declares is refused as it does so. */
export class Archive {
  private constructor(
    private readonly zip: yauzl.ZipFile,
    private readonly entries: Map<string, yauzl.Entry>,
  ) {}

  static async open(bytes: Buffer): Promise<Archive> {
    try {
      const zip = await promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer)(bytes, {
        validateEntrySizes: true,
        lazyEntries: true,
      });
      if (zip.entryCount > MOST_PARTS)
        throw new Fault(null, `The archive has more than ${MOST_PARTS.toLocaleString('en')} parts.`);
      const entries = new Map<string, yauzl.Entry>();
      let unpacked = 0;
      await new Promise((resolve, reject) => {
        zip.on('entry', (entry: yauzl.Entry) => {
          entries.set(entry.fileName.toLowerCase(), entry);
          unpacked += entry.uncompressedSize;
          zip.readEntry();
        });
        zip.on('end', resolve).on('error', reject).readEntry();
      });
      if (unpacked <= MAX_FILE_BYTES) return new Archive(zip, entries);
      throw new Fault(
        null,
        `The archive unpacks to more than the limit of ${MAX_FILE_BYTES / 2 ** 20} MiB. Save the sheet as CSV, or split it.`,
      );
    } catch (error) {
      throw damage(error);
    }
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  /** Nothing, for a part that is not there. */
  async *text(path: string): AsyncGenerator<string> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) return;
    const decoder = new StringDecoder('utf8');
    try {
      const stream = await promisify<yauzl.Entry, NodeJS.ReadableStream>(
        this.zip.openReadStream.bind(this.zip),
      )(entry);
      for await (const chunk of stream) yield decoder.write(chunk as Buffer);
    } catch (error) {
      throw damage(error);
    }
  }

  async tree(path: string): Promise<XmlNode | undefined> {
    const size = this.entries.get(path.toLowerCase())?.uncompressedSize;
    if (!size) return undefined;
    if (size > LARGEST_TREE_BYTES)
      throw new Fault(path, `This part of the workbook is larger than ${LARGEST_TREE_BYTES / 2 ** 20} MiB.`);
    const chunks: string[] = [];
    for await (const chunk of this.text(path)) chunks.push(chunk);
    return readTree(chunks, new XmlReader(() => path));
  }
}
