// The shapes of pysrc/repetend/frames.py, which explains them. A field at its default is absent.

/**
 * @typedef {"focus" | "good" | "bad" | "solid" | "faint" | "unread" | "gone"} Mark
 * @typedef {"symbol" | "rule" | "gap" | "dash" | "pattern" | "text"} Shape
 * @typedef {Record<string, string>} Go
 * @typedef {{text: string, shape?: Shape, colour?: number, key?: string, mark?: Mark}} Cell
 * @typedef {{label: Rich, go: Go}} Link
 * @typedef {{length: number, [index: number]: Rich}} RichList
 * @typedef {string | Cell | Link | RichList} Rich
 * @typedef {{label: string, previous?: Go, next?: Go}} Pager
 * @typedef {{title: string, note?: Rich, pager?: Pager, weight?: number, empty?: string}} Heading
 */

/**
 * @typedef {{id: string, cell: Cell, column: number, span?: number, go?: Go}} Placed
 * @typedef {{label: Rich, cells: Placed[], rule?: boolean}} Track
 * @typedef {{track: number, first: number, last: number, tracks?: number}} Span
 * @typedef {{id: string, span: Span, mark?: Mark, colour?: number, label?: string, go?: Go}} Box
 * @typedef {{id: string, start: Span, end: Span, mark?: Mark, label?: string,
 *   straight?: boolean}} Arc
 * @typedef {{parent: string, child: string, dashed?: boolean}} Edge
 * @typedef {Heading & {kind: "tape", tracks: Track[], columns: [number, number], boxes?: Box[],
 *   arcs?: Arc[], edges?: Edge[], ruler?: [number, number], headroom?: boolean,
 *   drag?: string, wrapped_from?: number}} Tape
 */

/**
 * @typedef {{id: string, cells: Rich[], mark?: Mark, go?: Go}} Row
 * @typedef {Heading & {kind: "table", rows: Row[], head?: Rich[], align?: string, lanes?: number,
 *   height?: number}} Table
 * @typedef {Heading & {kind: "notes", notes: {text: Rich, mark?: Mark}[]}} Notes
 */

/**
 * @typedef {{grey?: number, mark?: Mark, label?: string}} Ink
 * @typedef {Heading & {kind: "grid", rows: number[][], inks: Ink[], top?: string[],
 *   left?: string[]}} Grid
 * @typedef {{label: string, items: Rich[], pager?: Pager}} Ring
 * @typedef {Heading & {kind: "rings", rings: Ring[]}} Rings
 */

/**
 * @typedef {{x: number, y: number, mark?: Mark, go?: Go}} Point
 * @typedef {{label: string, points: Point[], colour: number, law?: boolean}} Series
 * @typedef {{label: string, low: number, high: number, log?: boolean, whole?: boolean}} Axis
 * @typedef {Heading & {kind: "chart", x: Axis, y: Axis, series: Series[],
 *   guide?: [number, string]}} Chart
 * @typedef {{id: string, parent: string, cell: Cell, remark?: string}} Branch
 * @typedef {Heading & {kind: "tree", branches: Branch[]}} Tree
 * @typedef {{label: Rich, value: number | null, remark?: string, mark?: Mark,
 *   overhead?: number}} Bar
 * @typedef {Heading & {kind: "bars", bars: Bar[], high?: number, guide?: [number, string]}} Bars
 */

/**
 * @typedef {Tape | Table | Notes | Grid | Rings | Chart | Tree | Bars} Panel
 * @typedef {{sentence: Rich, line: string, pictures: Panel[], status?: Panel,
 *   split?: number, problem?: string, tables?: Record<string, string[][]>}} Scene
 * @typedef {{file: string, code: string, first: number, line: number, stack: string[],
 *   locals: [string, Rich][]}} Source
 * @typedef {{label: Rich, why: Rich, right?: boolean, cell?: string}} Choice
 * @typedef {{prompt: Rich, choices: Choice[], scene: Scene}} Question
 * @typedef {{scene: Scene, source: Source, question?: Question}} Frame
 */

export {};
