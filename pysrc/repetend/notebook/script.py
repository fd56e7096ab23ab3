"""The player's script, with its styles and fonts. The build writes it, and the wheel holds it."""

from pathlib import Path

from repetend.messages import say

SCRIPT = Path(__file__).parent / "built/player.js"


def read_script() -> str:
    try:
        return SCRIPT.read_text("utf-8")
    except FileNotFoundError:
        raise FileNotFoundError(
            say(
                "This copy lacks the notebook's player, which the build writes. In a clone, run "
                "once: python3 build.py site --out dist"
            )
        ) from None
