"""What the article computes."""

from functools import cache

from repetend.algorithms.cluster.compressors import by_sequitur
from repetend.algorithms.cluster.distance import distance_from
from repetend.algorithms.cluster.tree import Family, Group, forks, join_groups, mean_distance
from repetend.algorithms.steps import result_of
from repetend.api.cluster import MOST_TEXTS, strings_for
from repetend.engines.cluster import runs
from repetend.frames import Cell, Scene
from repetend.inputs import Reading
from repetend.inputs.library import content_of
from repetend.inputs.several import read_several
from repetend.messages import verbatim

from .chapters.identify import LEAST_LEAD
from .drawing.family import heat_map
from .examples import FIVE, HAIL, PAIRS
from .narration import named

__all__ = ["LEAST_LEAD", "distance_from", "named"]


def texts_in(typed: str) -> dict[str, str]:
    return {name: text for name, _, text in (line.partition(": ") for line in typed.splitlines())}


SENTENCES, SYNONYMS = texts_in(FIVE), texts_in(PAIRS[1].text)
UNKNOWN = HAIL.options["unknown"]
QUIZ = [[0, 0.2, 0.3, 0.8], [0.2, 0, 0.9, 0.8], [0.3, 0.9, 0, 0.5], [0.8, 0.8, 0.5, 0]]


def rule(number: int) -> Cell:
    return Cell(str(number), "rule", key=f"rule{number}")


def size(text: str) -> int:
    return by_sequitur(text).size


def distance(x: str, y: str) -> float:
    return distance_from(size(x), size(y), size(x + y))


def worked(x: str, y: str) -> str:
    smaller, larger = sorted((size(x), size(y)))
    return f"({size(x + y)} − {smaller}) ÷ {larger} = {distance(x, y):.3f}"


def square(one: str, other: str) -> float:
    """As in the table, where the earlier sentence is x."""
    return distance(*(text for name, text in SENTENCES.items() if name in (one, other)))


def mean(ones: list[str], others: list[str]) -> float:
    return sum(square(one, other) for one in ones for other in others) / len(ones) / len(others)


def full_table() -> Scene:
    table = result_of(runs.cluster(list(SENTENCES.values()), "sequitur")).table
    singles = [Group((number,)) for number in range(len(table))]
    return Scene("", [heat_map(list(SENTENCES), table, len(table), singles)])


def added(name: str) -> int:
    return size(SENTENCES[name] + UNKNOWN) - size(SENTENCES[name])


@cache
def family(data: str) -> tuple[list[str], Family]:
    """The sizes are remembered from the examples."""
    source = content_of(data)
    items = read_several(source, Reading("characters"), len(source), MOST_TEXTS).items
    strings = strings_for("sequitur", [text for _, text in items])
    return [name for name, _ in items], result_of(runs.cluster(strings, "sequitur"))


def has_group(data: str, *members: str) -> bool:
    names, (_, root) = family(data)
    return any({names[at] for at in fork.members} == set(members) for fork in forks(root))


ROMANCE = verbatim("French Spanish Portuguese Italian Romanian").split()

assert has_group("mammals", "human", "chimpanzee")
assert has_group("mammals", "human", "chimpanzee", "gorilla")
assert has_group("mammals", "horse", "donkey", "white_rhinoceros")
assert not has_group("mammals", "cat", "grey_seal", "harbour_seal")
assert has_group("languages", *ROMANCE)
assert has_group("languages", *ROMANCE, verbatim("English"))
assert [size(text) for text in ("blackbird", "blackout", "blackbirdblackout")] == [9, 8, 14]
assert mean(["fox"], ["rain", "snow"]) < mean(["fox"], ["cat", "dog"])
assert added("cat") == added("dog") == size(UNKNOWN)
assert sorted(SENTENCES, key=added)[:2] == ["rain", "snow"]
assert added("snow") - added("rain") >= LEAST_LEAD["sequitur"]
assert [part.members for part in result_of(join_groups(QUIZ)).parts] == [(0, 1), (2, 3)]
assert mean_distance(QUIZ, Group((0, 1)), Group((2,))) == 0.6
