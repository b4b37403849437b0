export type { BoardRow, Booking, BookingDraft, LooseTask } from './board/board-row';
export { ResourceBoard } from './board/resource-board';
export { BucketChart, type ChartBucket } from './charts/bucket-chart';
export { type BucketSize, bucketSizeFor } from './charts/bucket-size';
export { SpanChart } from './charts/span-chart';
export type { TimeAxis as ChartAxis } from '@longpole/chart';
export { hostSize } from '../scrolling/host-size';
