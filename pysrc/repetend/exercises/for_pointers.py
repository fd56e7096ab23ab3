from collections.abc import Callable, Sequence

from ..algorithms.pointers.encoder import Encoder, Pointer, Token, size_of
from ..algorithms.work import finish
from ..lessons.kit.questions import letters
from .task import Task, as_lists


def solve(text: str, b: int) -> object:
    return as_lists(finish(Encoder(text, b).encode()))


def picking(pick: Callable[[Sequence[Pointer]], Pointer]) -> Callable[[str, int], list[Token]]:
    """An encoder that picks among the copies, oldest first, in some other way."""

    def encode(text: str, b: int) -> list[Token]:
        encoder = Encoder(text, b)
        while encoder.position < len(text):
            best = pick(encoder.copies(range(encoder.position)) or [Pointer(1, 0)])
            encoder.tokens.append(best if best.length >= b else text[encoder.position])
            encoder.position += size_of(encoder.tokens[-1])
        return encoder.tokens

    return encode


def rewriting(form: Callable[[int, Pointer], object]) -> Callable[[str, int], list[object]]:
    def encode(text: str, b: int) -> list[object]:
        position, tokens = 0, []
        for token in finish(Encoder(text, b).encode()):
            tokens.append(form(position, token) if isinstance(token, Pointer) else token)
            position += size_of(token)
        return tokens

    return encode


def _length(copy: Pointer) -> int:
    return copy.length


TASKS = (
    Task(
        title="Encode with pointers",
        function="encode",
        statement=(
            "Return the tokens of the text. At each position find the longest copy that starts "
            "anywhere earlier, and of equally long ones the most recent. If it has at least b "
            "symbols, emit (distance, length) and skip past it. Otherwise emit the symbol itself.",
            "A copy may run into the text that it is producing: encode('aaaaa', 2) is ['a', "
            "(1, 4)].",
        ),
        starter=(
            "def encode(text, b):\n"
            '    """Return a list of letters and (distance, length) pairs."""\n'
            "    tokens = []\n"
            "    return tokens\n"
        ),
        hints=(
            "Write match_length(text, start, position) first. It counts equal symbols until the "
            "text ends.",
            "Try every start before the position. With >= in your comparison, a later start "
            "wins a tie.",
            "The distance is the position minus the start.",
        ),
        fixed=[
            ("abcabc", 3),
            ("", 4),
            ("a", 1),
            ("abxaby", 1),
            ("aaaaaaa", 2),
            ("abXabYab", 2),
            ("abcdXabcdYabcd", 4),
        ],
        invent=lambda dice: (
            letters(dice, dice.choice(["ab", "abc"]), dice.randint(2, 30)),
            dice.randint(1, 5),
        ),
        solve=solve,
        link=lambda text, b: {"text": text, "min-length": str(b)},
        mistakes={
            "The oldest copy was taken. Of equally long copies, take the most recent.": picking(
                lambda copies: max(copies, key=_length)
            ),
            "A copy was stopped at the current position. It may run into the text that it is "
            "producing.": picking(
                lambda copies: max(
                    (Pointer(back, min(back, length)) for back, length in reversed(copies)),
                    key=_length,
                )
            ),
            "A copy of exactly b symbols is long enough.": lambda text, b: solve(text, b + 1),
            "A pointer holds the distance back, not the position of the copy.": rewriting(
                lambda at, token: (at - token.distance, token.length)
            ),
            "A pointer is (distance, length), in that order.": rewriting(
                lambda _, token: token[::-1]
            ),
        },
    ),
)
