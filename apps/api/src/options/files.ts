import type { Option } from 'commander';

/** How to read a sheet. */
export const importOptions = (): Option[] => [];

export const exportOptions = (): Option[] => [];
