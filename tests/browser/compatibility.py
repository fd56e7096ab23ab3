"""What the oldest browsers that we support lack, by MDN's data."""

import functools
import json
import re

from support import ROOT

OLDEST = {"safari": "16.4", "chrome": "112", "firefox": "114"}


@functools.cache
def _data():
    return json.loads((ROOT / "site/node_modules/@mdn/browser-compat-data/data.json").read_bytes())


def _version(text):
    return [int(part) for part in re.findall(r"\d+", text)] or [10**6]


def _is_lacking(feature):
    """The bundler adds prefixes, so a prefixed property counts."""

    def has(browser):
        ways = feature["__compat"]["support"][browser]
        return any(
            _version(way["version_added"] or "") <= _version(OLDEST[browser])
            and _version(way.get("version_removed", "")) > _version(OLDEST[browser])
            and not way.keys() & {"flags", "alternative_name"}
            for way in (ways if isinstance(ways, list) else [ways])
        )

    return "__compat" in feature and not all(map(has, OLDEST))


def lacking_in_scripts():
    """Paths such as ["Intl", "Segmenter"] and ["Array", "toSorted"]."""
    data = _data()
    owners = data["api"] | data["javascript"]["builtins"]
    owners |= {"WebAssembly": data["webassembly"]["api"]}
    paths = [[name] for name, owner in owners.items() if _is_lacking(owner)]
    return paths + [
        [name, member.removesuffix("_static")]
        for name, owner in owners.items()
        for member, feature in owner.items()
        if member != name and _is_lacking(feature)
    ]


def lacking_in_styles(styles):
    css = _data()["css"]
    functions = css["types"] | css["types"]["color"] | css["types"]["image"]
    used = {f"{name}()": functions.get(name) for name in re.findall(r"([a-z-]+)\(", styles)}
    used |= {f"@{name}": css["at-rules"].get(name) for name in re.findall(r"@([a-z-]+)", styles)}
    for selectors in re.findall(r"([^{};]+)\{", styles):
        names = re.findall(r":([a-z-]+)", selectors)
        used |= {f":{name}": css["selectors"].get(name) for name in names}
        if "&" in selectors:
            used["&"] = css["selectors"]["nesting"]
    for name, value in re.findall(r"(?<=[{;])([a-z-]+):([^;{}]+)(?=[;}])", styles):
        used[name] = feature = css["properties"].get(name, {})
        used |= {f"{name}: {word}": feature.get(word) for word in re.findall(r"[a-z-]+", value)}
    return {name for name, feature in used.items() if feature and _is_lacking(feature)}
