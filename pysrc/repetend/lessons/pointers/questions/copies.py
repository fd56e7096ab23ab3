"""Which copy the encoder takes, and which token it emits."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from repetend.algorithms.pointers.encoder import Pointer, Searched, Token, best_of, match_length
from repetend.frames import Arc, Box, Placed, Question, Rich, Scene, Span, Tape, Track
from repetend.kit import answers, counts
from repetend.kit.answers import Form, RefusedError, Stretch, quoted
from repetend.kit.pointing import selectable
from repetend.kit.questions import ask_for
from repetend.kit.view import View
from repetend.messages import passage, say

from ..drawing import Artist


@dataclass(frozen=True)
class Search:
    """The encoder at a position, before it has looked for copies."""

    artist: Artist
    text: Sequence[str]
    b: int
    tokens: Sequence[Token]
    event: Searched

    def question(self) -> Question | None:
        position, best = self.event.position, best_of(self.event.copies)
        shown = range(*self._tape().columns)
        last = min(position + best.length, len(self.text) - 1)
        if best.length < 2 or position - best.distance not in shown or last not in shown:
            return None
        has_rivals = len(self.event.copies) > 1 and best.length >= self.b
        return self._which_copy(best, shown) if has_rivals else self._which_token(best)

    def _which_copy(self, best: Pointer, shown: range) -> Question:
        position = self.event.position
        start = position - best.distance
        ties = sum(copy.length == best.length for copy in self.event.copies)

        def played_out(ends: Stretch) -> Scene:
            if ends[0] >= position:
                raise RefusedError(
                    say("A copy must start before position {position}.", position=position)
                )
            return self._tried(Pointer(position - ends[0], ends[1] - ends[0] + 1), best)

        why = say(
            "The copy from {first} to {last} matches {symbols}. The encoder takes the longest "
            "copy, and of equally long ones the most recent.",
            first=start,
            last=start + best.length - 1,
            symbols=counts.symbols(best.length),
        )
        return ask_for(
            "copy: tie" if ties > 1 else "copy: longest",
            say("Which earlier stretch of the text does the encoder copy here? Select all of it."),
            self._scene(selectable(self._tape(), {str(at): at for at in shown})),
            answers.stretch(0, len(self.text) - 1),
            [(start, start + best.length - 1)],
            why,
            played_out,
        )

    def _which_token(self, best: Pointer) -> Question:
        symbol, is_literal = self.text[self.event.position], best.length < self.b
        token: Token = symbol if is_literal else best
        name = self.artist.token(token)
        if is_literal:
            why = say(
                "It emits the literal {token}. The best copy has length {length}, and a pointer "
                "needs at least b = {b}.",
                token=name,
                length=best.length,
                b=self.b,
            )
        else:
            why = say(
                "It emits {token}. The best copy has length {length}, which reaches b = {b}, and "
                "a pointer takes all that matches.",
                token=name,
                length=best.length,
                b=self.b,
            )

        def played_out(given: Token) -> Scene:
            if isinstance(given, Pointer):
                return self._tried(given, best)
            told = say(
                "A literal would move on by just one symbol, and leave this copy of {symbols} "
                "unused.",
                symbols=counts.symbols(best.length),
            )
            return self._scene(self._laid_under(best), told)

        return ask_for(
            "token: literal"
            if is_literal
            else "token: overlap"
            if best.length > best.distance
            else "token: pointer",
            say("Which token does the encoder emit here, with b = {b}?", b=self.b),
            self._scene(self._tape()),
            self._token_form(symbol),
            [token],
            why,
            played_out,
        )

    def _token_form(self, symbol: str) -> Form[Token]:
        glyph = self.artist.look.glyph(symbol)

        def read(typed: str) -> Token:
            if typed == symbol or typed.strip() in (symbol, glyph, f"[{glyph}]"):
                return symbol
            numbers = re.fullmatch(r"\s*[←<(-]*(\d{1,9})[^\d]{1,3}(\d{1,9})\)?\s*", typed)
            if not numbers:
                raise RefusedError(
                    say(
                        "{typed} is no token. Type the literal {symbol}, or a pointer's distance "
                        "and length, as in 7x5.",
                        typed=quoted(typed),
                        symbol=self.artist.token(symbol),
                    )
                )
            return Pointer(*(answers.read_whole(part, 1, 999) for part in numbers.groups()))

        def write(token: Token) -> str:
            return glyph if isinstance(token, str) else f"{token.distance}x{token.length}"

        how = say("Type the symbol for a literal. For the pointer ←7×5, type 7x5.")
        return Form(how, read, write)

    def _tried(self, copy: Pointer, best: Pointer) -> Scene:
        return self._scene(self._laid_under(copy), self._fault(copy, best))

    def _fault(self, copy: Pointer, best: Pointer) -> Rich:
        position, name = self.event.position, self.artist.token(copy)
        swapped = say("The distance comes first.") if copy == best[::-1] else ""
        if copy.distance > position:
            told = say("{pointer} would go back before the start of the text.", pointer=name)
            return passage(told, swapped)
        matching = match_length(self.text, position - copy.distance, position)
        if matching < copy.length:
            told = say(
                "{pointer} would write {symbols}, but from {start} the text matches for only "
                "{matching}.",
                pointer=name,
                symbols=counts.symbols(copy.length),
                start=position - copy.distance,
                matching=matching,
            )
            return passage(told, swapped)
        return passage(say("{pointer} would decode well.", pointer=name), self._loss(copy, best))

    def _loss(self, copy: Pointer, best: Pointer) -> str:
        if best.length < self.b:
            return say("But it is shorter than b = {b}, so the encoder does not use it.", b=self.b)
        if copy.distance == best.distance == copy.length:
            return say("But a copy need not stop there: it may run into the text that it writes.")
        if copy.distance == best.distance:
            return say("But it stops too soon: the next symbol matches too.")
        start = self.event.position - best.distance
        if copy.length < best.length:
            return say("But the copy at {start} is longer.", start=start)
        return say("But the copy at {start} is as long, and nearer.", start=start)

    def _laid_under(self, copy: Pointer) -> Tape:
        """What a pointer would write, under what the text has there."""
        tape, position, written = self._tape(), self.event.position, list(self.text)
        shown, start = range(*tape.columns), position - copy.distance
        under = []
        for at in range(position, min(position + copy.length, shown.stop)):
            written[at : at + 1] = [written[at - copy.distance] if start >= 0 else "?"]
            fits = start >= 0 and at < len(self.text) and written[at] == self.text[at]
            cell = self.artist.look.cell(written[at], "good" if fits else "bad")
            under.append(Placed(f"copy{at}", cell, at))
        tape = replace(tape, tracks=[tape.tracks[0], Track(say("Copy"), under)])
        if start not in shown:
            return tape
        source = Span(0, start, min(start + copy.length, shown.stop) - 1)
        arc = Arc("tried", Span(0, start, start), Span(0, position, position))
        return replace(tape, boxes=[Box("source", source, "solid", 0), *tape.boxes], arcs=[arc])

    def _tape(self) -> Tape:
        tape = self.artist.arcs(self.text, self.event.position, (), View())
        # The symbols ahead are what the reader must match, so they are not faint.
        cells = [replace(one, cell=replace(one.cell, mark="")) for one in tape.tracks[0].cells]
        return replace(tape, tracks=[replace(tape.tracks[0], cells=cells), tape.tracks[1]])

    def _scene(self, top: Tape, told: Rich = "") -> Scene:
        position = self.event.position
        here = say(
            "The encoder is at position {position}, on {symbol}.",
            position=position,
            symbol=self.artist.token(self.text[position]),
        )
        tokens = self.artist.tokens(self.tokens, View(), near=len(self.tokens))
        return Scene(told or here, [top, tokens], split=0.58)
