import { ImportError, previewFile, type SheetPreview } from '@longpole/formats';
import type { GivenFile } from './import-job';

export type PreviewAnswer = { preview: SheetPreview | null } | { refusal: string };

export async function previewJob({ name, bytes, choices }: GivenFile): Promise<PreviewAnswer> {
  try {
    return { preview: await previewFile(name, bytes, choices) };
  } catch (error) {
    if (error instanceof ImportError) return { refusal: error.message };
    throw error;
  }
}
