/** Where a plot's values fall on its picture, and where its ticks go. */

import { nice, ticks } from "d3-array";
import type { Axis, Mark, PlotView, Point } from "../protocol";

export interface Scale {
  /** Not finite for a value that a logarithmic axis cannot show. */
  pixel(value: number): number;
  ticks: number[];
}

/** The edges are those of the area inside the axes. */
export interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
  x: Scale;
  y: Scale;
}

export const NARROW = 300;
export const WIDE = 640;

function coordinates(mark: Mark, index: 0 | 1): number[] {
  switch (mark.kind) {
    case "label":
      return [mark.at[index]];
    case "arrow":
      return [mark.start[index], mark.end[index]];
    case "rule":
      return mark.axis === "xy"[index] ? [mark.value] : [];
    default:
      return mark.points.map((point) => point[index]);
  }
}

function extent(plot: PlotView, axis: Axis, index: 0 | 1): Point {
  const [from, to] = axis.domain ?? [0, 0];
  if (from !== to && (!axis.log || Math.min(from, to) > 0)) return [from, to];
  let [low, high] = [Infinity, -Infinity];
  for (const value of plot.marks.flatMap((mark) => coordinates(mark, index))) {
    if (value > 0 || !axis.log) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  if (low < high) return [low, high];
  if (low > high || low === 0) return axis.log ? [0.1, 10] : [-1, 1];
  return [low - Math.abs(low) / 2, high + Math.abs(high) / 2];
}

function logTicks([low, high]: Point, pixels: number): number[] {
  const decades = Math.log10(high) - Math.log10(low);
  const step = Math.ceil(decades / Math.max(2, pixels / 45));
  const multiples = decades < 0.7 ? [1, 1.5, 2, 3, 4, 5, 6, 8] : decades <= 2.1 ? [1, 2, 5] : [1];
  const first = Math.floor(Math.log10(low));
  return Array.from({ length: Math.ceil(decades) + 2 }, (_, index) => first + index)
    .filter((power) => power % step === 0)
    .flatMap((power) => multiples.map((multiple) => Number(`${multiple}e${power}`)))
    .filter((value) => value >= low && value <= high);
}

function scaleOf(axis: Axis, domain: Point, ends: Point, pixels: number, spacing: number): Scale {
  const along = axis.log ? Math.log : Number;
  const [low, high] = [along(domain[0]), along(domain[1])];
  const [start, end] = axis.reverse ? [ends[1], ends[0]] : ends;
  return {
    pixel: (value) =>
      Math.round(100 * (start + ((end - start) * (along(value) - low)) / (high - low))) / 100,
    ticks: axis.log
      ? logTicks(domain, pixels)
      : ticks(...domain, Math.max(3, (pixels - 60) / spacing)),
  };
}

export function frameOf(plot: PlotView, width: number): Frame {
  const { height } = plot;
  const [left, right, top, bottom] = plot.bare
    ? [10, width - 10, 16, height - 12]
    : [48, width - 14, 26, height - 36];
  const [across, down] = [right - left, bottom - top];
  const [x, y] = [extent(plot, plot.x, 0), extent(plot, plot.y, 1)];
  const unitsPerPixel = 1.04 * Math.max((x[1] - x[0]) / across, (y[1] - y[0]) / down);
  const domain = (axis: Axis, [low, high]: Point, pixels: number): Point => {
    const [middle, half] = [(low + high) / 2, (unitsPerPixel * pixels) / 2];
    if (plot.to_scale) return [middle - half, middle + half];
    return axis.domain || axis.log ? [low, high] : nice(low, high, 10);
  };
  return {
    left,
    right,
    top,
    bottom,
    x: scaleOf(plot.x, domain(plot.x, x, across), [left, right], width, 64),
    y: scaleOf(plot.y, domain(plot.y, y, down), [bottom, top], height, 40),
  };
}

/** The pixel of a point, unless it has none. */
export function place({ x, y }: Frame, point: Point): Point | undefined {
  const pixel: Point = [x.pixel(point[0]), y.pixel(point[1])];
  return Number.isFinite(pixel[0] + pixel[1]) ? pixel : undefined;
}
