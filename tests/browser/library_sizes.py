"""The lengths that zlib, bz2 and lzma give depend on their build. Ours do not."""

import copy
import json
import re

LIBRARIES = ("zlib", "bz2", "lzma")


def without_library_sizes(frame):
    frame = copy.deepcopy(frame)
    scene = frame["scene"]
    for bar in (bar for picture in scene["pictures"] for bar in picture.get("bars", ())):
        if any(name in str(bar["label"]) for name in LIBRARIES):
            bar.update(value=bar["value"] is not None, overhead=None, remark=None)
            if bar.get("mark") == "focus":
                scene["sentence"] = re.sub(r"\b\d[\d,]*", "0", json.dumps(scene["sentence"]))
    for chart in (picture for picture in scene["pictures"] if picture["kind"] == "chart"):
        ours = [series for series in chart["series"] if series["label"] != "zlib"]
        if ours != chart["series"]:
            chart.update(series=ours, y=None)
            scene["sentence"] = re.sub(r"needs [\d,]+", "needs", scene["sentence"])
    return frame
