"""What each field of the stream says."""

from repetend.algorithms.bits import Field
from repetend.frames import Cell, Rich
from repetend.messages import say, say_n


def field_read(field: Field, value: Cell) -> Rich:
    """`value` is what the field means. A number in the Fibonacci code has two bits or more."""
    bits = field.bits
    match field.label:
        case "phases":
            return say(
                "The bits {bits} code {code}, one more than the number of phases, {value}. The "
                "closing 11 ends a number.",
                bits=bits,
                code=field.value,
                value=value,
            )
        case "length":
            return say(
                "The bits {bits} code {code}, one more than the length that the phases left, "
                "{value}.",
                bits=bits,
                code=field.value,
                value=value,
            )
        case "size":
            return say(
                "The bits {bits} say that a motif of {value} letters, dots and dashes follows.",
                bits=bits,
                value=value,
            )
        case "count":
            return say(
                "The bits {bits} say that this motif was cut out {value} times.",
                bits=bits,
                value=value,
            )
        case "flag" if field.value:
            return say("The bit 1 says that a pointer comes next.")
        case "flag":
            return say("The bit 0 says that a plain symbol comes next.")
    return _of_fixed_width(field.label, bits, value)


def _of_fixed_width(label: str, bits: str, value: Cell) -> Rich:
    match label:
        case "symbol":
            return say_n(
                "The bit {bits} is the symbol {value}, which no motif covered.",
                "The bits {bits} are the symbol {value}, which no motif covered.",
                len(bits),
                bits=bits,
                value=value,
            )
        case "item":
            return say_n(
                "The bit {bits} adds {value} to the motif.",
                "The bits {bits} add {value} to the motif.",
                len(bits),
                bits=bits,
                value=value,
            )
        case "position":
            return say_n(
                "The bit {bits} gives the position of the next occurrence, {value}.",
                "The bits {bits} give the position of the next occurrence, {value}.",
                len(bits),
                bits=bits,
                value=value,
            )
        case "pointer":
            return say_n(
                "The bit {bits} points at motif {value} of the dictionary.",
                "The bits {bits} point at motif {value} of the dictionary.",
                len(bits),
                bits=bits,
                value=value,
            )
        case "dash":
            return say_n(
                "The bit {bits} says that here the dash stretches over {value}.",
                "The bits {bits} say that here the dash stretches over {value}.",
                len(bits),
                bits=bits,
                value=value,
            )
    return say_n(
        "The bit {bits} fills a gap with {value}, so it is not lost.",
        "The bits {bits} fill a gap with {value}, so it is not lost.",
        len(bits),
        bits=bits,
        value=value,
    )
