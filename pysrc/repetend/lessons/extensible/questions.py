"""Which cell two positions give, and which join keeps the quorum."""

from repetend.engines.extensible.miner import Miner, Node
from repetend.engines.extensible.patterns import DASH, Pattern
from repetend.frames import Question, Scene
from repetend.kit.prose import counted
from repetend.kit.questions import ask, right, wrong
from repetend.kit.symbols import Look

from .drawing import named


def which_cell(
    look: Look, cell: Pattern, between: tuple[str, ...], scene: Scene
) -> Question | None:
    (first, last), (dots,) = cell
    lie = f"{counted(dots, 'symbol')} {'lies' if dots == 1 else 'lie'} between them"
    mistakes = {
        Pattern(
            cell.letters, (dots + 1,)
        ): f"The dots count what is between the letters, not their distance: {lie}.",
        Pattern(
            (first, *between, last), (0,) * (dots + 1)
        ): "A cell has only two letters. What lies between becomes dots.",
        Pattern(
            cell.letters, (DASH,)
        ): "The scan makes only rigid cells. Dashes come later, by combining them.",
    }
    choices = [right(named(look, cell, 200), f"Its two letters stay, and {lie}.")]
    choices += [wrong(named(look, pattern, 200), why) for pattern, why in mistakes.items()]
    return ask(f"cell: {dots}", "Which cell do these two positions give?", scene, choices)


def which_join(look: Look, miner: Miner, node: Node, scene: Scene) -> Question | None:
    quorum, choices = miner.matcher.rules.quorum, []
    for (gap, letter), found in sorted(miner.following(node.spans).items()):
        kept = len({first for first, _, _ in found})
        name = named(look, Pattern((node.pattern.letters[-1], letter), (gap,)), 200)
        follows = f"It follows {counted(kept, 'of the starts', 'of the starts')}"
        choices.append(
            right(name, f"{follows}, which makes the quorum.")
            if kept >= quorum
            else wrong(name, f"{follows}, and the quorum is {quorum}.")
        )
    can_grow = any(choice.right for choice in choices)
    none = wrong("None", "One does. Look past the next letter too: a gap can hide what differs.")
    choices.insert(
        0, none if can_grow else right("None", "No cell follows enough of its occurrences.")
    )
    prompt = f"Joining which cell keeps the quorum of {quorum}?"
    return ask(f"join: {can_grow}", prompt, scene, choices)
