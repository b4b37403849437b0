import { InjectionToken } from '@angular/core';
import type { CellEdit } from '../editing/cell-editing';

/** The edit that an editor component was made for. */
export const CELL_EDIT = new InjectionToken<CellEdit>('CELL_EDIT');
