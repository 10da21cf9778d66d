/** A figure, as plain data. */

export interface Axis {
  /** With its unit. */
  label: string;
  log?: boolean;
  /** What lies outside is cut off. */
  range?: [number, number];
}

export interface Point {
  series: string;
  x: number;
  y: number;
  /** The least and the most of the samples behind y: drawn as a bar. */
  range?: number[];
  /** Measured on a generated corpus: drawn hollow. */
  generated?: boolean;
  /** The thesis's figure: drawn dashed, in the colour of its series. */
  published?: boolean;
  /** A prediction: drawn dotted, in the colour of its series. */
  theory?: boolean;
}

export interface Figure {
  /** Its file is NAME.svg. */
  name: string;
  title: string;
  x: Axis;
  y: Axis;
  points: Point[];
  /** A level line to read the points against. */
  baseline?: { label: string; y: number };
  band?: { label: string; edges: { x: number; low: number; high: number }[] };
}
