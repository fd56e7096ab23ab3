// Plays the notes that Python names. Nothing here runs until the reader presses something.
import { nothing } from "lit-html";

const NOTE_SECONDS = 0.32;
const LOUDNESS = 0.25;
const A4 = { note: 69, hertz: 440 };

/** @type {AudioContext | undefined} */
let audio;
/** @type {GainNode | undefined} */
let playing;

/** @param {readonly number[] | undefined} notes */
export function soundData(notes) {
  return notes?.length ? notes.join() : nothing;
}

/** @param {readonly number[]} notes as MIDI numbers. They cut short whatever was playing. */
export function play(notes) {
  if (!("AudioContext" in globalThis)) return;
  audio ??= new AudioContext();
  audio.resume();
  silence();
  playing = new GainNode(audio, { gain: LOUDNESS });
  playing.connect(audio.destination);
  for (const [at, note] of notes.entries()) {
    const start = audio.currentTime + 0.02 + at * NOTE_SECONDS;
    const [voice, fade] = [audio.createOscillator(), new GainNode(audio, { gain: 0 })];
    voice.type = "triangle";
    voice.frequency.value = A4.hertz * 2 ** ((note - A4.note) / 12);
    fade.gain.setTargetAtTime(1, start, 0.005);
    fade.gain.setTargetAtTime(0, start + NOTE_SECONDS / 3, NOTE_SECONDS / 5);
    voice.connect(fade).connect(playing);
    voice.start(start);
    voice.stop(start + 2 * NOTE_SECONDS);
  }
}

export function silence() {
  playing?.disconnect();
  playing = undefined;
}
