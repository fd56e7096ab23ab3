"""How a number gets its Fibonacci code, in words."""

from collections.abc import Iterator

from repetend.algorithms.bits import fibonacci, fibonacci_numbers
from repetend.messages import say


def terms_of(number: int) -> list[int]:
    """The Fibonacci numbers that its code adds up, the smallest first."""
    pairs = zip(fibonacci(number)[:-1], fibonacci_numbers(), strict=False)
    return [term for bit, term in pairs if bit == "1"]


def sum_of(number: int) -> str:
    return " + ".join(f"{term:,}" for term in terms_of(number))


def fibonacci_working(number: int) -> Iterator[str]:
    yield say("The Fibonacci numbers are 1, 2, 3, 5, 8, 13, …: each is the sum of the two before.")
    left = number
    for term in reversed(terms_of(number)):
        yield say(
            "The largest that fits in {left} is {term}. Take it, which leaves {rest}.",
            left=left,
            term=term,
            rest=left - term,
        )
        left -= term
    code = fibonacci(number)
    yield say(
        "From the smallest up, write 1 for each that was taken and 0 for the others: {bits}.",
        bits=code[:-1],
    )
    yield say("One more 1 marks the end: {bits}.", bits=code)
