"""The chapter that ranks the known texts against an unknown one."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from repetend.algorithms.cluster.distance import reaching_back
from repetend.algorithms.cluster.identify import Event, Ranked, Trial, Tried, Verdict, identify
from repetend.algorithms.steps import result_of
from repetend.api.cluster import strings_for, window_warning
from repetend.engines.cluster import runs
from repetend.engines.work import Metered
from repetend.errors import InputError
from repetend.frames import Bar, Bars, Question, Rich, Scene, Tape
from repetend.inputs import Reading, Text, read
from repetend.kit import counts
from repetend.kit.chapter import Algorithm, Chapter
from repetend.kit.paragraph import paragraph, paragraph_shape
from repetend.kit.view import View, columns_that_fit
from repetend.messages import passage, say

from ..examples import HAIL, UNKNOWNS
from ..narration import amount, named, names_in, unit_of_sizes
from ..options import METHOD, UNKNOWN
from ..questions.identify import what_is_level, which_match

LEAST_LEAD = {"sequitur": 3, "pointers": 16, "zlib": 3}  # docs/algorithms.md has the trial.
LONGEST_UNKNOWN, SHORT = 100_000, 100
BARS_ON_A_PAGE = 15
ASKED_TRIALS = (1, 3, 7)
MOST_TO_READ, LONGEST_TO_READ = 6, 36  # the texts among which a reader can pick by eye


class Identify(Chapter[Event, Verdict | None]):
    name, title = "identify", say("Which one is this?")
    about = (
        say("Which of the known texts is a new, unknown text most like?"),
        say(
            "Each step puts the unknown text after one known text. Watch the boxes, which show "
            "what it can copy. The more it copies, the less it adds, so the shortest bar wins."
        ),
    )
    why = (
        say(
            "After a known text, the compressor has a stock of its words and parts of words. An "
            "unknown text of the same kind can copy from that stock, so it adds little."
        ),
        say(
            "We rank by what is added, and not by the distance of chapter 1. Where the known texts "
            "are far longer than the sentence, every distance would be nearly 1."
        ),
        say(
            "Something always comes first, even if the right answer is not on the list. A longer "
            "known text has a larger stock, so keep them about equally long."
        ),
        say(
            "Pointers here spell every symbol with the same number of bits, whichever text is "
            "tried. So their sizes can differ from those of chapter 1."
        ),
    )
    examples, leading_examples = UNKNOWNS, (HAIL,)
    options = (UNKNOWN, METHOD)
    main_events, asked_events = (Ranked,), (Tried,)
    inputs_to_try = 8
    shown_locals = ("number", "alone")

    def prepare(self) -> None:
        self.method, self.names = self.settings[METHOD], names_in(self.input)
        unknown, self.problem = self.read_unknown()
        self.unknown, texts = unknown.symbols, [text for _, text in self.input.items]
        self.strings = strings_for(self.method, [*texts, unknown])
        if self.unknown:
            pairs = [(number, len(texts)) for number in range(len(texts))]
            names = [*self.names, UNKNOWN.label]
            warning = window_warning(self.method, names, self.strings, pairs)
            self.problem = passage(self.problem, warning)
        self.trials: list[Trial] = []

    def read_unknown(self) -> tuple[Text, str]:
        reading = Reading(self.input.unit, LONGEST_UNKNOWN + 1)
        try:
            text = read(self.settings[UNKNOWN], reading, LONGEST_UNKNOWN + 1)
        except InputError as error:
            return Text(""), passage(say("The unknown text cannot be read."), str(error))
        if len(text.symbols) <= LONGEST_UNKNOWN:
            return text, ""
        cut = say("Only the first {n} symbols of the unknown text are used.", n=LONGEST_UNKNOWN)
        return replace(text, symbols=text.symbols[:LONGEST_UNKNOWN]), cut

    def algorithm(self) -> Algorithm[Event]:
        return partial(identify, compress=runs.PLAIN[self.method])

    def steps(self) -> Metered[Event, Verdict | None]:
        *known, unknown = self.strings
        if not unknown:
            return None
        return (yield from runs.rank(known, unknown, self.method, LEAST_LEAD[self.method]))

    def follow(self, event: Event) -> None:
        if isinstance(event, Tried):
            self.trials.append(event.trial)

    def opening(self, view: View) -> Scene:
        sentence = say(
            "Which of the {n} known texts is the unknown one most like? We will compress it after "
            "each of them, and see how much it adds to the size. Less is a better match.",
            n=len(self.names),
        )
        if not self.unknown:
            sentence = say("Type a text in the box “Unknown text”, or drop a file on the page.")
        lengths = [
            Bar(name, len(text.symbols))
            for name, (_, text) in zip(self.names, self.input.items, strict=True)
        ]
        shown, pager = view.page("known", len(lengths), BARS_ON_A_PAGE)
        known = Bars(
            title=say("The known texts"),
            note=say("their lengths, in symbols"),
            bars=lengths[shown.start : shown.stop],
            pager=pager,
        )
        pictures = [self.tape(None, view), known] if self.unknown else [known]
        return Scene(sentence, pictures, split=0.28, problem=self.problem)

    def scene(self, event: Event, view: View) -> Scene:
        if isinstance(event, Ranked):
            best = event.ranking[0]
            sentence = say(
                "Now we sort the bars. The unknown text adds least after {name}: {added}. But is "
                "that well ahead of the next, or could it be luck?",
                added=amount(self.method, best.added),
                name=named(self.names[best.number]),
            )
            return self.draw(sentence, event.ranking, best, view)
        trial = event.trial
        sentence = say(
            "{name} alone compresses to {alone}. With the unknown text after it, the size is "
            "{together}. So the unknown text adds {together} − {before} = {added}.",
            name=named(self.names[trial.number]),
            alone=amount(self.method, trial.alone),
            before=trial.alone,
            together=trial.together.size,
            added=trial.added,
        )
        is_best = all(trial.added < earlier.added for earlier in self.trials[:-1])
        news = say("That is the least so far.") if is_best and trial.number else ""
        return self.draw(passage(sentence, news), self.trials, trial, view)

    def ending(self, verdict: Verdict | None, view: View) -> Scene:
        if not verdict:
            return self.opening(view)
        best, second = (named(self.names[trial.number]) for trial in verdict.ranking[:2])
        lead, least = (amount(self.method, n) for n in (verdict.lead, LEAST_LEAD[self.method]))
        if verdict.is_clear:
            sentence = say(
                "The unknown text is most like {best}, which leads {second} by {lead}. A lead of "
                "{least} or more is seldom luck. But the true answer may not be on the list.",
                best=best,
                second=second,
                lead=lead,
                least=least,
            )
            return self.judged(sentence, verdict, view)
        gap = say(
            "{best} and {second} differ by {lead}, and luck can give any lead under {least}.",
            best=best,
            second=second,
            lead=lead,
            least=least,
        )
        if not verdict.lead:
            gap = say("{best} and {second} are level.", best=best, second=second)
        doubt = (
            say("The unknown text is too short to tell. Try a longer one.")
            if len(self.unknown) < SHORT
            else say("It is too close to tell.")
        )
        return self.judged(passage(doubt, gap), verdict, view)

    def judged(self, sentence: Rich, verdict: Verdict, view: View) -> Scene:
        best, second = verdict.ranking[:2]
        working = [
            say(
                "The lead is the second bar less the first: {second} − {best} = {lead}.",
                second=second.added,
                best=best.added,
                lead=verdict.lead,
            ),
            say(
                "The limit of {least} comes from a small trial. We took pieces of text whose "
                "language we knew, and none with such a lead was given the wrong one.",
                least=amount(self.method, LEAST_LEAD[self.method]),
            ),
        ]
        return replace(self.draw(sentence, verdict.ranking, best, view), working=working)

    def question(self, event: Event) -> Question | None:
        number = self.trials[-1].number
        if number in ASKED_TRIALS:
            return what_is_level(self.names, self.trials, partial(self.draw, view=View()))
        *known, unknown = self.strings
        if number or len(known) > MOST_TO_READ or max(map(len, self.strings)) > LONGEST_TO_READ:
            return None
        verdict = result_of(runs.rank(known, unknown, self.method, LEAST_LEAD[self.method]))
        tape = partial(self.tape, view=View())
        if not verdict.is_clear or tape(None).pager:
            return None
        texts = [self.look.join(map(self.look.glyph, text.symbols)) for _, text in self.input.items]
        return which_match(self.names, texts, verdict.ranking, tape)

    def draw(self, sentence: Rich, trials: Sequence[Trial], lit: Trial, view: View) -> Scene:
        bars = [
            Bar(
                self.names[trial.number],
                trial.added,
                f"= {trial.together.size:,} − {trial.alone:,}",
                "focus" if trial is lit else "",
            )
            for trial in trials
        ]
        bars += [Bar(name, None, say("not tried yet")) for name in self.names[len(trials) :]]
        shown, pager = view.page("known", len(bars), BARS_ON_A_PAGE, trials.index(lit), fill=True)
        chart = Bars(
            title=say("What the unknown text adds"),
            note=say("together − alone, with {unit}", unit=unit_of_sizes(self.method)),
            bars=bars[shown.start : shown.stop],
            high=max(trial.added for trial in trials),
            pager=pager,
        )
        return Scene(sentence, [self.tape(lit, view), chart], split=0.28, problem=self.problem)

    def tape(self, trial: Trial | None, view: View) -> Tape:
        text, note = (
            self.unknown,
            say("{symbols} in all", symbols=counts.symbols(len(self.unknown))),
        )
        starts: dict[int, int] = {}
        if trial and self.method != "zlib":
            border = len(self.strings[trial.number])
            taken = reaching_back(trial.together.copies, border)
            starts = {copy.start - border: copy.length for copy in taken}
            note = say("Boxed: what is copied from {name}", name=self.names[trial.number])
        return paragraph(
            say("The unknown text"),
            len(text),
            lambda at: (str(at), self.look.cell(text[at])),
            view,
            key="unknown",
            stretches=[(at, at + length - 1, "focus", None) for at, length in starts.items()],
            shape=paragraph_shape(len(text), columns_that_fit(text, 0, 36), 2),
            note=note,
        )
