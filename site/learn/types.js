/**
 * An article, as pysrc/sitebuild/articles writes it. Its HTML is the build's own.
 * @import {Panel, Rich} from "../frame-types.js"
 * @typedef {{pictures: Panel[], lights: Record<string, string[]>[], link: string, value: string,
 *   html?: string, sentence?: Rich, working?: Rich[]}} Slide
 * @typedef {{kind: "figure", caption: string, slides: Slide[], slider: string, start: number,
 *   abreast: boolean}} Figure
 * @typedef {{kind: "question", ask: string, why: string, answers: string[],
 *   choices: {label: string, why: string, right: boolean}[]}} Question
 * @typedef {{kind: "prose", html: string} | Figure | Question} Block
 * @typedef {{sections: {title: string, blocks: Block[]}[]}} Article
 */
export {};
