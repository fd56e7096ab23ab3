"""Puts the built site into the wheel, so that `serve` and `show` need no node and no network."""

import sys
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class SiteHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return
        sys.path.insert(0, str(Path(self.root, "pysrc")))
        from sitebuild.assemble import built_site  # noqa: PLC0415 - hatchling loads this file alone

        build_data["force_include"][str(built_site())] = "repetend/_site"
        # git ignores these, and so would hatchling.
        for made in ("repetend/inputs/library/fetched", "repetend/notebook/built"):
            build_data["force_include"][str(Path(self.root, "pysrc", made))] = made
