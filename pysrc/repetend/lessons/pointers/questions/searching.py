"""Where the dictionary sends the search, and what that costs."""

from collections.abc import Sequence
from dataclasses import replace

from repetend.algorithms.pointers.dictionary import Extended
from repetend.frames import Panel, Question, Rich, Row, Scene, Table, Tape
from repetend.kit import answers
from repetend.kit.paragraph import Stretch, paragraph, paragraph_shape
from repetend.kit.pointing import pointable
from repetend.kit.prose import listed
from repetend.kit.questions import ask_for
from repetend.kit.view import View, columns_that_fit
from repetend.messages import say

from ..drawing import Artist

MOST_COUNTED = 12  # comparisons: more would only be tedious
LINE = 20


def about_search(
    artist: Artist, text: Sequence[str], event: Extended, cost: int, dictionary: Panel
) -> Question | None:
    position, b = event.position, len(event.gram)
    starts = [position - copy.distance for copy in event.copies]
    lines, columns = paragraph_shape(len(text), columns_that_fit(text, position, LINE))
    if position + max(copy.length for copy in event.copies) >= lines * columns < len(text):
        return None
    gram = artist.phrase(event.gram)

    def drawn(*stretches: Stretch) -> Tape:
        return paragraph(
            say("The text"),
            len(text),
            lambda at: (str(at), artist.token(text[at])),
            View(),
            stretches=[(position, position + b - 1, "focus", None), *stretches],
            shape=(lines, columns),
        )

    if cost <= MOST_COUNTED:
        listing = drawn(*((start, start + b - 1, "solid", 0) for start in starts))
        told = say("The dictionary lists {gram} at {places}.", gram=gram, places=listed(starts))
        return _how_many(artist, text, event, cost, Scene(told, [listing, dictionary]))

    def played_out(start: int) -> Scene:
        told = say(
            "The piece at {start} is {other}, so it is not listed under {gram}. No copy from there "
            "can be {b} long, and the encoder never looks at it.",
            start=start,
            other=artist.phrase(text[start : start + b]),
            gram=gram,
            b=b,
        )
        return Scene(told, [drawn((start, start + b - 1, "bad", None)), dictionary])

    why = say(
        "It tries only {places}. Only where the same piece, {gram}, has started can a copy be long "
        "enough.",
        places=listed(starts),
        gram=gram,
    )
    earlier = pointable(drawn(), {str(at): at for at in range(position)})
    return ask_for(
        "tried",
        say("From which earlier position does the encoder try to copy?"),
        Scene(say("The encoder looks up the next {b} symbols.", b=b), [earlier, dictionary]),
        answers.position(0, position - 1),
        starts,
        why,
        played_out,
    )


def _how_many(
    artist: Artist, text: Sequence[str], event: Extended, cost: int, scene: Scene
) -> Question:
    position, b = event.position, len(event.gram)
    terms: list[tuple[Rich, int]] = [(say("Look up {gram}", gram=artist.phrase(event.gram)), b)]
    for distance, length in event.copies:
        start, more, fails = position - distance, length - b, position + length < len(text)
        what = say("From {start}, matching: {more}, and then the end", start=start, more=more)
        if fails:
            what = say("From {start}, matching: {more}, and different: 1", start=start, more=more)
        terms.append((what, more + fails))

    def played_out(given: int) -> Scene:
        rows = [Row(str(at), [what, str(count)]) for at, (what, count) in enumerate(terms)]
        rows += [
            Row("sum", [say("In all"), str(cost)], "good"),
            Row("given", [say("Your count"), str(given)], "bad"),
        ]
        told = say("The look-up has already compared the first {b}, for every listed copy.", b=b)
        if given < cost:
            told = say("Each listed copy is followed until a comparison fails, which counts too.")
        table = Table(title=say("The comparisons"), rows=rows, align="Lr")
        return replace(scene, sentence=told, pictures=[scene.pictures[0], table])

    why = say(
        "It takes {terms} = {cost}. The look-up reads b symbols. Each listed copy is then followed "
        "from there, up to the first symbol that differs.",
        terms=" + ".join(str(count) for _, count in terms),
        cost=cost,
    )
    prompt = say(
        "The look-up counts as {b} comparisons of two symbols. How many does the whole search at "
        "position {position} take?",
        b=b,
        position=position,
    )
    return ask_for("comparisons", prompt, scene, answers.whole(0, 999), [cost], why, played_out)
