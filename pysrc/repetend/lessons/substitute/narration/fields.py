"""What each field of the stream says, and why it has so many bits."""

from collections import Counter
from collections.abc import Mapping, Sequence

from repetend.algorithms.bits import Field, fibonacci_numbers
from repetend.algorithms.substitute.gain import Scheme
from repetend.frames import Cell, Rich
from repetend.kit import counts
from repetend.kit.prose import listed
from repetend.messages import passage, say, say_n

IN_FIBONACCI = ("phases", "length", "size", "count")


def field_read(field: Field, value: Cell, rebuilt: int) -> Rich:
    """`value` is what the field means, and `rebuilt` the length of the text so far."""
    if field.label == "flag":
        if field.value:
            return say("The bit 1 says that a pointer comes next.")
        return say("The bit 0 says that a plain symbol comes next.")
    if field.label in IN_FIBONACCI:  # Such a number has two bits or more.
        code = say(
            "The bits {bits} are the Fibonacci code of {code}.", bits=field.bits, code=field.value
        )
    else:
        code = say_n(
            "The bit {bits} is the number {code}.",
            "The bits {bits} are {code} in binary.",
            len(field.bits),
            bits=field.bits,
            code=field.value,
        )
    return passage(code, _meaning(field, value, rebuilt))


def _meaning(field: Field, value: Cell, rebuilt: int) -> Rich:
    match field.label:
        case "phases":
            return say(
                "That code cannot write 0, so the encoder added 1. The number of phases is "
                "{value}.",
                value=value,
            )
        case "length":
            return say(
                "Here too the encoder added 1, in case of 0. The text that the phases left has "
                "length {value}.",
                value=value,
            )
        case "size":
            return say("So a motif of {value} items follows.", value=value)
        case "count":
            return say("So this motif was cut out {value} times.", value=value)
        case "symbol":
            return say("That is the code of {value}, a symbol that no motif covered.", value=value)
        case "item":
            return say("That is the code of {value}, which is the motif's next item.", value=value)
        case "position" if rebuilt:
            return say(
                "That is where the next occurrence goes. With {symbols} rebuilt, it could be any "
                "position from 0 to {last}, which takes {bits}.",
                symbols=counts.symbols(rebuilt),
                last=rebuilt,
                bits=counts.bits(len(field.bits)),
            )
        case "position":
            return say("That is where the next occurrence goes. An empty text has no other place.")
        case "pointer":
            return say(
                "Codes count from 0, so that is the dictionary's motif {value}.", value=value
            )
        case "dash":
            return say(
                "A dash hides at least 1, so we add 1: here it stretches over {value}.", value=value
            )
    return say("That is the code of {value}, which fills a gap and so is not lost.", value=value)


def field_worked(field: Field, scheme: Scheme, rebuilt: int) -> list[Rich]:
    if field.label in IN_FIBONACCI:
        digits = list(zip(field.bits[:-1], fibonacci_numbers(), strict=False))
        return [
            say("The field ends at its first 11. The last 1 only marks the end."),
            say(
                "From the left, the other bits are worth: {worths}.",
                worths=", ".join(str(worth) for _, worth in digits),
            ),
            say(
                "Adding those that have a 1 gives {terms}.",
                terms=" + ".join(str(worth) for bit, worth in digits if bit == "1"),
            ),
        ]
    sigma = len(scheme.alphabet)
    match field.label:
        case "item":
            choices = sigma + 2
            what = say(
                "An item is one of Σ = {sigma} symbols, a don't care or a dash.", sigma=sigma
            )
        case "symbol" | "gap":
            choices, what = sigma, say("The alphabet has Σ = {sigma}.", sigma=sigma)
        case "position":
            choices = rebuilt + 1
            what = say("An occurrence can go before any symbol so far, or at the end.")
        case _:
            return []
    enough = say_n(
        "The number of choices is {choices}. With {n} bit we can tell {most} apart, and no field "
        "is shorter.",
        "The number of choices is {choices}. With {n} bits we can tell {most} apart, and fewer "
        "would not do.",
        len(field.bits),
        choices=choices,
        most=2 ** len(field.bits),
    )
    return [what, enough]


def bits_by_field(fields: Sequence[Field], names: Mapping[str, str]) -> Rich:
    sizes: Counter[str] = Counter()
    for field in fields:
        sizes[field.label] += len(field.bits)
    parts = [
        say("{bits} for “{field}”", bits=bits, field=names[kind]) for kind, bits in sizes.items()
    ]
    return say(
        "The real stream spends {parts}. That makes {total}.",
        parts=listed(parts, len(parts)),
        total=sizes.total(),
    )
