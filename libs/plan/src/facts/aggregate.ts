export const AGGREGATES = ['SUM', 'MIN', 'MAX', 'AVERAGE', 'COUNT'] as const;
export type Aggregate = (typeof AGGREGATES)[number];
