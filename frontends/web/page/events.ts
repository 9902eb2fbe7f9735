// The events that frontends/web/feed sends. Styled text has the control characters of words/tools/drawing/picture.hpp.

export interface Text {
  text: string;
  changed: boolean;
}

export interface Stack {
  depth: number;
  /** The items in view, the top one last. */
  top: string[];
  /** How many items, from the bottom, the step has left alone. */
  kept: number;
  changed: boolean;
}

export interface Input {
  kind: 'ring' | 'string' | 'block';
  /** Of the ring, or 0. */
  size: number;
  ip: number;
  bytes: { address: number; text: string; state: 'past' | 'read' | 'ahead' | 'outside' }[];
}

/** A slot of :S, or a cell of code. */
export interface Slot {
  index: number;
  address?: string;
  text: string;
  kind: 'word' | 'number' | 'hole' | 'relative' | 'absolute';
  target: number | null;
  changed: boolean;
}

export interface MachineView {
  kind: 'machine';
  wasOpen: boolean;
  input: Input;
  parser: Text;
  level: Text | null;
  definition: { name: Text; slots: Slot[]; relocations: Stack; frames: Stack } | null;
  stack: Stack;
  floats: Stack;
  memp: Text;
}

export interface OptimiserView {
  kind: 'optimiser';
  rows: { before: string; after: string; joined: boolean; opens: boolean; differs: boolean }[];
}

export interface LinkView {
  kind: 'link';
  base: string;
  cells: Slot[];
  relocations: Stack;
  memp: Text;
}

export interface Step {
  type: 'step';
  title: string;
  /** Styled. */
  sentences: string[];
  view: MachineView | OptimiserView | LinkView;
  /** It is the first of its line, or the last that will be sent of a very long one. */
  first: boolean;
  cut: boolean;
  /** The user asked for it, with EXPLAIN. */
  explained: boolean;
  /** The machine waits for a key, and then sends `resumed`. */
  waits: boolean;
}

export interface Failure {
  type: 'error';
  message: string;
  hint: string;
  /** The lines of files that had a part in it. The one that is to blame has no note. */
  marks: { path: string; line: number; note: string }[];
}

export interface Lesson {
  number: number;
  name: string;
  title: string;
  /** A line that needs a shell comes with what it prints there. */
  steps: { line: string; shell: string }[];
  /** Why it cannot run here, if it cannot. Then it has styled text to read. */
  lack: string;
  reading: string;
}

/** Each machine sends this first. */
export interface Catalogue {
  type: 'catalogue';
  tracks: { title: string; lessons: Lesson[] }[];
  boot: Record<string, string>;
}

/** Comes before a lesson reads a line. In the exercise, the step is the number of steps. */
export interface Standing {
  type: 'lesson';
  name: string;
  said: string;
  step: number;
  solved: boolean;
}

export type MachineEvent = Step | Failure | Catalogue | Standing | { type: 'resumed' };
