import type { Workers } from '../workers';

export class Levelling {
  constructor(private readonly workers: Workers) {}
}
