import type { Instant } from '@longpole/calendar';
import { BAR_HEIGHT, MILESTONE_RADIUS } from './bar-shape';
import type { TimeAxis } from './time-axis';
import { clamp } from './time-scale';

export interface LinkEnd {
  /** Null if the task has no row, nor any ancestor that stands for it. */
  row: number | null;
  at: Instant;
  /** A hidden task lies somewhere within the summary bar of its row. */
  shape: 'BAR' | 'MILESTONE' | 'HIDDEN';
}

export interface Link {
  type: 'FS' | 'SS' | 'FF' | 'SF';
  from: LinkEnd;
  to: LinkEnd;
}

/** The rows that are drawn. The top of the first is at y = 0. */
export interface RowBand {
  first: number;
  count: number;
  rowHeight: number;
}

export type Point = [x: number, y: number];

export interface LinkRoute {
  /** From the predecessor to the successor, at right angles. */
  points: Point[];
  /** The end that stops short because its task has no row. */
  stub: 'from' | 'to' | null;
}

/** An end on the chart. `outward` is 1 at a finish and -1 at a start. */
interface Anchor {
  x: number;
  y: number;
  outward: number;
  shape: LinkEnd['shape'];
}

const CLEARANCE = 6;
const STUB_LENGTH = 16;
/** How far along its successor's bar a finish-to-start arrow lands. */
const LANDING = 3;
const ARROW_LENGTH = 4;
const ARROW_HALF_WIDTH = 2.5;
const RING_RADIUS = 2;

/** Null if nothing of the link can be seen. */
export function linkRoute(link: Link, axis: TimeAxis, band: RowBand): LinkRoute | null {
  if (link.from.row === link.to.row) return null;
  const from = anchorOf(link.from, link.type[0], axis, band);
  const to = anchorOf(link.to, link.type[1], axis, band);
  const route = from && to ? { points: between(from, to, band.rowHeight), stub: null } : stubOf(from, to);
  return route && isInSight(route.points, axis, band) ? route : null;
}

/** SVG path data for the line, its arrowhead, and a ring where a stub ends. */
export function linkPath({ points, stub }: LinkRoute): string {
  const line = `M${points.join('L')}`;
  const [before, tip] = points.slice(-2);
  if (stub === 'to') return line + ring(tip, before);
  return line + arrowhead(before, tip) + (stub === 'from' ? ring(points[0], points[1]) : '');
}

/** In pixels, to the nearest of its lines. */
export function distanceToRoute({ points }: LinkRoute, [x, y]: Point): number {
  const beyond = (value: number, a: number, b: number): number =>
    value - clamp(value, Math.min(a, b), Math.max(a, b));
  return Math.min(
    ...points
      .slice(1)
      .map(([toX, toY], at) => Math.hypot(beyond(x, points[at][0], toX), beyond(y, points[at][1], toY))),
  );
}

function anchorOf({ row, at, shape }: LinkEnd, side: string, axis: TimeAxis, band: RowBand): Anchor | null {
  if (row === null) return null;
  // A far row is brought to just outside the band, so the line heads toward it and ends out of sight.
  const y = (clamp(row - band.first, -2, band.count + 1) + 0.5) * band.rowHeight;
  return { x: axis.clippedX(at), y, outward: side === 'F' ? 1 : -1, shape };
}

function edgeOf({ x, outward, shape }: Anchor): number {
  return shape === 'MILESTONE' ? x + outward * MILESTONE_RADIUS : x;
}

function between(from: Anchor, to: Anchor, rowHeight: number): Point[] {
  const down = Math.sign(to.y - from.y);
  const tip = edgeOf(to) + to.outward;
  const exit = edgeOf(from) + from.outward * CLEARANCE;
  const entry = tip + to.outward * CLEARANCE;
  const followsClosely = from.outward > 0 && to.outward < 0 && to.x >= from.x && entry < exit;
  if (followsClosely || to.shape === 'HIDDEN') {
    const x = to.shape === 'BAR' ? to.x + LANDING : to.x;
    const reach = to.shape === 'MILESTONE' ? MILESTONE_RADIUS : BAR_HEIGHT / 2;
    return [
      [from.x, from.y],
      [x, from.y],
      [x, to.y - down * (reach + 1)],
    ];
  }
  // Turning at once keeps the line out of the predecessor's label.
  const turn = to.outward > 0 ? Math.max(exit, entry) : Math.min(exit, entry);
  if (from.outward === to.outward || turn === exit) {
    return [
      [from.x, from.y],
      [turn, from.y],
      [turn, to.y],
      [tip, to.y],
    ];
  }
  // The ends face away from each other, so the line doubles back between two rows.
  const gutter = to.y - (down * rowHeight) / 2;
  return [
    [from.x, from.y],
    [exit, from.y],
    [exit, gutter],
    [entry, gutter],
    [entry, to.y],
    [tip, to.y],
  ];
}

function stubOf(from: Anchor | null, to: Anchor | null): LinkRoute | null {
  const anchor = from ?? to;
  if (!anchor) return null;
  const near: Point = [edgeOf(anchor) + anchor.outward, anchor.y];
  const far: Point = [near[0] + anchor.outward * STUB_LENGTH, anchor.y];
  return from ? { points: [near, far], stub: 'to' } : { points: [far, near], stub: 'from' };
}

function isInSight(points: Point[], axis: TimeAxis, band: RowBand): boolean {
  const crosses = (values: number[], size: number): boolean =>
    Math.max(...values) >= 0 && Math.min(...values) <= size;
  return (
    crosses(
      points.map(([x]) => x),
      axis.width,
    ) &&
    crosses(
      points.map(([, y]) => y),
      band.count * band.rowHeight,
    )
  );
}

function arrowhead([fromX, fromY]: Point, [x, y]: Point): string {
  const dx = Math.sign(x - fromX);
  const dy = Math.sign(y - fromY);
  const corner = (side: number): Point => [
    x - dx * ARROW_LENGTH + side * dy * ARROW_HALF_WIDTH,
    y - dy * ARROW_LENGTH + side * dx * ARROW_HALF_WIDTH,
  ];
  const left = corner(1);
  const right = corner(-1);
  // The inner strokes fill the head, so that one unfilled path can draw the whole link.
  return `M${left}L${x},${y}L${right}ZM${corner(0.4)}L${x},${y}L${corner(-0.4)}`;
}

function ring([x, y]: Point, [towardX]: Point): string {
  const diameter = Math.sign(x - towardX) * 2 * RING_RADIUS;
  const half = (dx: number): string => `a${RING_RADIUS},${RING_RADIUS} 0 0 1 ${dx},0`;
  return `M${x},${y}${half(diameter)}${half(-diameter)}`;
}
