"""Which copy the encoder takes, and which token it emits."""

from collections.abc import Callable, Sequence

from repetend.algorithms.pointers.encoder import Pointer, Token, best_of
from repetend.frames import Cell, Choice, Question, Rich, Scene
from repetend.kit import counts
from repetend.kit.questions import ask, right, wrong
from repetend.messages import passage, say


def which_copy(position: int, copies: Sequence[Pointer], scene: Scene) -> Question | None:
    best = best_of(copies)
    oldest_tie = max(copies, key=lambda copy: (copy.length, copy.distance))

    def choice(copy: Pointer) -> Choice:
        start, symbols = position - copy.distance, counts.symbols(copy.length)
        if copy == best:
            why = say(
                "It matches {symbols}. None matches more, and none as long is nearer.",
                symbols=symbols,
            )
        elif copy.length == best.length:
            why = say(
                "It matches {symbols}, but so does a more recent one, which wins.", symbols=symbols
            )
        else:
            why = say(
                "It matches {symbols}, and another matches {most}. Length comes first.",
                symbols=symbols,
                most=best.length,
            )
        return Choice(say("At {start}", start=start), why, copy == best)

    case = "tie" if oldest_tie != best else "longest"
    prompt = say("Where does the copy that the encoder picks start? Choose, or point at the text.")
    return ask(f"copy: {case}", prompt, scene, map(choice, [best, oldest_tie, *copies[:-4:-1]]))


def which_token(
    symbol: str, best: Pointer, b: int, show: Callable[[Token], Cell], scene: Scene
) -> Question | None:
    def pointer(distance: int, length: int) -> Rich:
        return say("The pointer {pointer}", pointer=show(Pointer(distance, length)))

    distance, length = best
    literal = say("The literal {symbol}", symbol=show(symbol))
    fact = say("The best copy has length {length}.", length=length)
    if length < b:
        choices = [
            right(
                literal,
                say("The best copy has length {length}, under b = {b}.", length=length, b=b),
            ),
            wrong(pointer(*best), passage(fact, say("A pointer needs at least b = {b}.", b=b))),
        ]
    else:
        choices = [
            right(
                pointer(*best),
                say(
                    "The best copy has length {length}, which reaches b = {b}.", length=length, b=b
                ),
            ),
            wrong(literal, passage(fact, say("That reaches b = {b}, so a pointer is used.", b=b))),
            wrong(
                pointer(distance, min(best)),
                say("A copy need not stop here: it may run into the text that it is producing."),
            ),
            wrong(
                pointer(distance, b),
                say("b is only the least length. The pointer takes all that matches."),
            ),
            wrong(
                pointer(length, distance),
                say("The distance back comes first, and then the length."),
            ),
        ]
    case = "literal" if length < b else "overlap" if length > distance else "pointer"
    prompt = say("Which token is emitted here? A pointer is written ←distance×length.")
    return ask(f"token: {case}", prompt, scene, choices)
