import gc
import os
import sys

from hypothesis import settings

# The runs make many objects and little garbage, so collecting often only wastes time.
gc.set_threshold(200_000, 50)

# Many tests start a Python of their own, which should not compile the package again.
sys.dont_write_bytecode = False
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

# nbformat would spend three seconds on this optional grammar, for a format that it never checks.
sys.modules["rfc3987_syntax"] = None

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def pytest_make_parametrize_id(val, argname):
    """A gzip or a zip holds the time, and all the workers must give a test the same name."""
    return argname if isinstance(val, bytes) else None


def pytest_collection_modifyitems(items):
    """Each worker takes a stretch of the tests, so those that share something stand together.

    Then one worker starts Firefox, one optimises axe's code, and one makes a chapter's searches
    and remembers them. A worker that has finished takes from the end of the other's stretch.
    """
    items.sort(key=_what_is_shared)


def _what_is_shared(item):
    given = getattr(getattr(item, "callspec", None), "params", {})
    if given.get("browser_name") == "firefox":
        return 0, "", ""
    if item.path.parent.name == "browser" and not item.get_closest_marker("shares_runs"):
        return 1 if "chapter" in given or "translated" in item.fixturenames else 2, "", ""
    if "run" in given.get("released", ()):
        return 3, given["released"]["run"]["lesson"], given["released"]["run"]["chapter"]
    if hasattr(given.get("chapter"), "name") and "lesson" in given:
        return 3, given["lesson"].name, given["chapter"].name
    return 3, item.path.stem.split("_")[1] if item.path.parent.name == "lessons" else "", ""
