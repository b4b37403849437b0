import type { Provenance } from '@longpole/store';
import type { Response } from 'express';

export function provenanceOf(_response: Response): Provenance {
  return {};
}
