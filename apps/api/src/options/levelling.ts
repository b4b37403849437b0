import type { Option } from 'commander';

export const levellingOptions = (): Option[] => [];
