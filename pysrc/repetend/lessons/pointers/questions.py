"""Which copy the encoder takes, and which token it emits."""

from collections.abc import Callable, Sequence

from ...algorithms.pointers.encoder import Pointer, Token
from ...frames import Cell, Choice, Question, Scene
from ..kit.prose import counted
from ..kit.questions import ask, right, wrong


def which_copy(position: int, copies: Sequence[Pointer], scene: Scene) -> Question | None:
    best = max(copies, key=lambda copy: (copy.length, -copy.distance))
    oldest_tie = max(copies, key=lambda copy: (copy.length, copy.distance))

    def choice(copy: Pointer) -> Choice:
        start, matches = position - copy.distance, f"It matches {counted(copy.length, 'symbol')}"
        if copy == best:
            return right(
                f"At {start:,}",
                f"{matches}. None matches more, and none as long is nearer.",
                str(start),
            )
        if copy.length == best.length:
            return wrong(
                f"At {start:,}",
                f"{matches}, but so does a more recent one, which wins.",
                str(start),
            )
        return wrong(
            f"At {start:,}",
            f"{matches}, and another matches {best.length:,}. Length comes first.",
            str(start),
        )

    case = "copy: tie" if oldest_tie != best else "copy: longest"
    prompt = "Where does the copy that the encoder picks start? Choose, or point at the text."
    return ask(case, prompt, scene, map(choice, [best, oldest_tie, *copies[:-4:-1]]))


def which_token(
    symbol: str, best: Pointer, b: int, show: Callable[[Token], Cell], scene: Scene
) -> Question | None:
    length = f"The best copy has length {best.length:,}"
    literal, pointer = ("The literal ", show(symbol)), ("The pointer ", show(best))
    choices = [
        right(literal, f"{length}, under b = {b:,}."),
        wrong(pointer, f"{length}. A pointer needs at least b = {b:,}."),
    ]
    if best.length >= b:
        mistakes = {
            Pointer(
                best.distance, min(best.length, best.distance)
            ): "A copy need not stop here: it may run into the text that it is producing.",
            Pointer(
                best.distance, b
            ): "b is only the least length. The pointer takes all that matches.",
            Pointer(
                best.length, best.distance
            ): "The distance back comes first, and then the length.",
        }
        choices = [
            right(pointer, f"{length}, which reaches b = {b:,}."),
            wrong(literal, f"{length}. That reaches b = {b:,}, so a pointer is used."),
            *(wrong(("The pointer ", show(token)), why) for token, why in mistakes.items()),
        ]
    case = "literal" if best.length < b else "overlap" if best.length > best.distance else "pointer"
    return ask(
        f"token: {case}",
        "Which token is emitted here? (←d×n goes back d and copies n.)",
        scene,
        choices,
    )
