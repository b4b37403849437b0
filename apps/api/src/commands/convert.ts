export async function convert(_from: string, _to: string, _options: object): Promise<void> {
  throw new Error('unwritten');
}
